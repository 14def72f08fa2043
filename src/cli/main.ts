#!/usr/bin/env node
import { parseArgs } from 'node:util';

import { tools, type Tool } from '../migrate/index.js';
import { printable } from '../utils/text.js';
import { init } from './init/init.js';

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

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { from: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return void process.stdout.write(HELP);
  if (positionals.join(' ') !== 'init') {
    const problem =
      positionals.length > 0
        ? `There is no command "${positionals.join(' ')}"`
        : 'The command is missing';
    throw new Error(`${problem}. Write "eslint-plugin-lineup init", or see --help.`);
  }
  const from = values.from as Tool | undefined;
  if (from !== undefined && !tools.includes(from)) {
    throw new Error(`--from does not know "${from}". Write one of ${tools.join(', ')}.`);
  }

  // The project's config files are run, and what they log must not end up in the printed config.
  const print = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  print(await init(process.cwd(), from));
}

main().catch((error: unknown) => {
  // Node's advice for an unknown flag is about positional arguments, of which there are none.
  const message = (error instanceof Error ? error.message : String(error)).replace(
    /To specify a positional argument.*/,
    'See --help.',
  );
  process.stderr.write(`Error: ${message.split('\n').map(printable).join('\n')}\n`);
  process.exitCode = 2;
});
