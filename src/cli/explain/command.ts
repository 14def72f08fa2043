import { statSync } from 'node:fs';
import { resolve } from 'node:path';

import { loadParser } from '../../base/dependencies.js';
import { append } from '../../base/multi-map.js';
import { pathFrom } from '../../base/path-from.js';
import { printable, withCommas } from '../../base/text.js';
import { Accounts } from '../../load-order/accounts.js';
import { sourceFiles } from '../files/source-files.js';
import { readFlags } from '../flags.js';
import { showProgress } from '../progress.js';
import { check } from './check.js';
import { FORMATS } from './formats.js';
import { explainFile } from './one-file.js';
import { ruleOptionsIn, type RuleOptions } from './rule-options.js';
import { Summarizer, type Summary } from './summary.js';

const HELP = `Usage: eslint-plugin-lineup explain [path...] [--format <name>]

With a folder, or with no path, it gives one page for the project: how many files are held, and
the lines of code that hold them. With files, it lists each import with its kind and group, says
what holds or pins it, and shows what a fix would give.

The options are those that the project's ESLint or oxlint config gives each file. No source file
is written.

Options:
  --format <name>  text, json or mermaid. The last two give the project's page, for files too.
  -h, --help       Show this text
`;

type OptionsFor = (path: string) => Promise<RuleOptions>;

export async function runExplain(args: string[]): Promise<void> {
  const { values, positionals } = readFlags('explain', {
    args,
    allowPositionals: true,
    options: { format: { type: 'string', default: 'text' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) return void process.stdout.write(HELP);
  const format = FORMATS.get(values.format);
  if (!format)
    throw new Error(`--format does not know "${values.format}". Write text, json or mermaid.`);
  loadParser();

  const cwd = process.cwd();
  const paths = (positionals.length > 0 ? positionals : ['.']).map((it) => resolve(cwd, it));
  const optionsFor = ruleOptionsIn(cwd, (text) => say('Warning', text));
  if (values.format !== 'text' || paths.some(isFolder))
    return void process.stdout.write(format(await summarize(paths, optionsFor, cwd)));

  const accounts = new Accounts();
  let gap = '';
  for (const path of paths) {
    const found = await optionsFor(path);
    orComplain(path, cwd, () => {
      const lines = explainFile(check(path, found, cwd), accounts, cwd);
      process.stdout.write(`${gap}${lines.map(printable).join('\n')}\n`);
      gap = '\n';
    });
  }
}

async function summarize(paths: string[], optionsFor: OptionsFor, cwd: string): Promise<Summary> {
  const named = new Set(paths.filter((it) => !isFolder(it)));
  const all = new Set([...named, ...paths.filter(isFolder).flatMap((it) => sourceFiles(it).files)]);
  if (all.size === 0) say('Note', 'There is no source file here that git does not ignore.');
  const found: [string, RuleOptions][] = [];
  for (const path of all) {
    if (found.length % 100 === 0)
      showProgress(`Reading configs: ${withCommas(found.length)} of ${withCommas(all.size)} files`);
    found.push([path, await optionsFor(path)]);
  }
  // Before a project has the rule, all of its files count.
  const isAdopted = found.some(([, { isOn }]) => isOn);
  const files = found.filter(([path, { isOn }]) => isOn || !isAdopted || named.has(path));
  if (!isAdopted && files.length > 0)
    say('Note', 'No config turns the rule on, so these are the default options.');

  const skipped = new Map<string, string[]>();
  const summarizer = new Summarizer(new Accounts(), cwd);
  for (const [index, [path, options]] of files.entries()) {
    if (index % 20 === 0)
      showProgress(`Checking: ${withCommas(index)} of ${withCommas(files.length)} files`);
    orComplain(
      path,
      cwd,
      () => summarizer.add(check(path, options, cwd, true)),
      named.has(path) ? undefined : skipped,
    );
  }
  for (const [message, [name = '', ...others]] of skipped)
    say(
      'Skipped',
      `${name}${others.length > 0 ? ` and ${withCommas(others.length)} more` : ''}: ${message}`,
    );
  showProgress('');
  return summarizer.summary();
}

const isFolder = (path: string): boolean => {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
};

function say(kind: string, text: string): void {
  showProgress('');
  process.stderr.write(`${kind}: ${printable(text)}\n`);
}

/** The other files are still worth explaining. */
function orComplain(
  path: string,
  cwd: string,
  action: () => void,
  skipped?: Map<string, string[]>,
): void {
  try {
    action();
  } catch (error) {
    const [{ message }, name] = [error as Error, pathFrom(cwd, path)];
    if (skipped) return append(skipped, message, name);
    process.exitCode = 2;
    say('Error', `${name}: ${message}`);
  }
}
