// `check` and `fix`.
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';

import { pathFrom } from '../../base/path-from.js';
import { ignoredAmong, stagedFiles } from '../files/git.js';
import { isOwnSource } from '../files/source-files.js';
import { readFlags } from '../flags.js';
import { checkFiles, jobsFor } from './check-files.js';
import { FORMATS, type Printing } from './formats.js';
import { afterFix, resultOf, type Result } from './result.js';
import { describeMissing, leadsElsewhere, targetsOf } from './targets.js';

type Command = Printing['command'];

const helpFor = (command: Command): string => `Usage: eslint-plugin-lineup ${command} [path...]

${command === 'fix' ? 'Sorts, groups and merges the imports of' : 'Reports the imports that are out of order in'} the given files, folders or globs, or of
the current folder. It skips node_modules, and what git or "ignores" in .lineuprc.json ignores.

The options come from the nearest .lineuprc.json, else from a linter's config that turns the rule
on, else they are the defaults.

Options:
  --diff                   ${command === 'fix' ? 'Also show what was changed' : 'Also show what a fix would change'}
  --format <name>          text, json or github
  --staged                 Take only the files that are staged in git
  --stdin-filepath <path>  ${command === 'fix' ? 'Sort standard input as this file, and print it' : 'Check standard input as this file'}
  -h, --help               Show this text

It exits with 0 if all is in order${command === 'fix' ? ' now, with 1 if a problem has no fix' : ', with 1 if there is a problem'}, and with 2 for a wrong flag,
option or path, or a file that cannot be ${command === 'fix' ? 'read, parsed or written' : 'read or parsed'}.
`;

export async function runSort(command: Command, args: string[]): Promise<void> {
  const { values, positionals } = readFlags(command, {
    args,
    allowPositionals: true,
    options: {
      diff: { type: 'boolean', default: false },
      format: { type: 'string', default: 'text' },
      staged: { type: 'boolean', default: false },
      'stdin-filepath': { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return void process.stdout.write(helpFor(command));
  const format = FORMATS.get(values.format);
  if (!format)
    throw new Error(`--format does not know "${values.format}". Write text, json or github.`);
  const piped = values['stdin-filepath'];
  if (piped === '') throw new Error('--stdin-filepath needs a path, such as src/a.ts.');
  if (piped !== undefined && (positionals.length > 0 || values.staged))
    throw new Error('With --stdin-filepath, give no other path, and no --staged.');

  const cwd = process.cwd();
  const results = await (piped === undefined
    ? sortFiles(command, positionals, values.staged, cwd)
    : sortInput(command, resolve(cwd, piped), cwd));
  process.exitCode = results.some((it) => it.error)
    ? 2
    : Number(results.some((it) => it.reports.length > 0));

  // There, standard output holds the text alone.
  const isFilter = piped !== undefined && command === 'fix';
  if (isFilter && process.exitCode === 0 && !values.diff && values.format === 'text') return;
  const stream = isFilter ? process.stderr : process.stdout;
  const printing = { command, cwd, showsDiff: values.diff, isTerminal: stream.isTTY };
  const { out, errors } = format(results, printing);
  if (errors) process.stderr.write(errors);
  stream.write(out);
}

async function sortFiles(
  command: Command,
  words: string[],
  onlyStaged: boolean,
  cwd: string,
): Promise<Result[]> {
  const { paths, missing } = targetsOf(words.length > 0 ? words : ['.'], cwd);
  const staged = onlyStaged && new Set(stagedFiles(cwd));
  const named = new Set(words.map((it) => resolve(cwd, it)));
  const chosen = staged ? paths.filter((it) => staged.has(it)) : paths;
  const results = await checkFiles(chosen, command === 'fix', (path) =>
    leadsElsewhere(path, named.has(path), cwd),
  );
  const errors = missing.map((word) => ({
    path: resolve(cwd, word),
    reports: [],
    isHeld: false,
    error: { message: describeMissing(word) },
  }));
  return [...errors, ...results];
}

/** An editor takes what is printed for the file, so `fix` prints the text whatever happens. */
async function sortInput(command: Command, path: string, cwd: string): Promise<Result[]> {
  let bytes: Buffer = await buffer(process.stdin);
  try {
    const isSource = isOwnSource(pathFrom(cwd, path)) && ignoredAmong([path], cwd).size === 0;
    const [job] = await jobsFor(isSource ? [path] : []);
    if (!job) return [];
    const result = resultOf(bytes, job);
    if (command === 'check' || !result.change) return [result];
    bytes = result.change.after;
    return [afterFix(result, job)];
  } finally {
    if (command === 'fix') process.stdout.write(bytes);
  }
}
