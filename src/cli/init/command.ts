import { tools } from '../../migrate/index.js';
import { readFlags } from '../flags.js';
import { init } from './init.js';
import { HOSTS } from './model.js';

const SOURCES = ['code', ...tools];

const HELP = `Usage: eslint-plugin-lineup init [--write] [--json] [--from <tool>] [--host <name>]

Fits the rule's options to the project in the current folder: to the order of its imports,
with the settings of its present sorter as the first guess. The config goes to standard
output and the report to standard error. Without --write, no file is written.

Options:
  --write        Put our sorter wherever the old one ran: in the configs of linters and of
                 Prettier, in scripts and in git hooks. If that fails, every file is put back.
  --host <name>  Set up only this: ${HOSTS.join(', ')}
  --json         Print { host, sorter, entries, checked, changed, held, notes } instead
  --from code    Learn from the files alone
  --from <tool>  Translate that sorter's settings exactly:
                 ${tools.slice(0, 6).join(', ')},
                 ${tools.slice(6).join(', ')}
  -h, --help     Show this text
`;

export async function runInit(args: string[]): Promise<void> {
  const { values } = readFlags('init', {
    args,
    options: {
      from: { type: 'string' },
      host: { type: 'string' },
      json: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return void process.stdout.write(HELP);
  if (values.from !== undefined && !SOURCES.includes(values.from))
    throw new Error(`--from does not know "${values.from}". Write one of ${SOURCES.join(', ')}.`);
  const host = HOSTS.find((it) => it === values.host);
  if (values.host !== host)
    throw new Error(
      `--host does not know "${values.host ?? ''}". Write one of ${HOSTS.join(', ')}.`,
    );
  await init(process.cwd(), { ...values, host });
}
