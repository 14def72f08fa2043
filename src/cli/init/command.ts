import { parseArgs } from 'node:util';

import { tools, type Tool } from '../../migrate/index.js';
import { init } from './init.js';

const HELP = `Usage: eslint-plugin-lineup init [--from <tool>]

Finds the import sorter of the project in the current folder, and prints an ESLint flat
config that keeps its order. The config goes to standard output and the report to standard
error. No file is written.

Options:
  --from <tool>  The sorter to translate, where there are several or none is found:
                 ${tools.slice(0, 6).join(', ')},
                 ${tools.slice(6).join(', ')}
  -h, --help     Show this text

In a project that has no ESLint config yet:
  npx eslint-plugin-lineup init > eslint.config.js
`;

export async function runInit(args: string[]): Promise<void> {
  const { values } = parseArgs({
    args,
    options: { from: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return void process.stdout.write(HELP);
  const from = values.from as Tool | undefined;
  if (from !== undefined && !tools.includes(from)) {
    throw new Error(`--from does not know "${from}". Write one of ${tools.join(', ')}.`);
  }

  // The project's config files are run, and what they log must not end up in the printed config.
  const print = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  print(await init(process.cwd(), from));
}
