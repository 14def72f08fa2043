import { resolve } from 'node:path';

import { loadParser } from '../../base/dependencies.js';
import { append } from '../../base/multi-map.js';
import { pathFrom } from '../../base/path-from.js';
import { printable, withCommas } from '../../base/text.js';
import { Accounts } from '../../load-order/accounts.js';
import type { Job } from '../../pipeline/sort-text.js';
import { stampOf, UnreadableFile } from '../../project/disk.js';
import { readFlags } from '../flags.js';
import { showProgress } from '../progress.js';
import { jobOf } from '../sort/check-files.js';
import { optionsOfFiles, type FileOptions } from '../sort/file-options.js';
import { targetsOf } from '../sort/targets.js';
import { check, checkHolds } from './check.js';
import { asMermaid } from './diagram.js';
import { heldFileOf, type HeldFile } from './held-file.js';
import { explainFile } from './one-file.js';
import { asText } from './page.js';
import { summaryOf, type Summary } from './summary.js';
import { bySource, prettierWarnings, unresolvedIn } from './warnings.js';

const HELP = `Usage: eslint-plugin-lineup explain [path...] [--format <name>]

With a folder, or with no path, it gives one page for the project: how many files are held, the
imports to take out so that they sort, and the lines of code that hold them. With files, it lists
each import with its kind and group, says what holds or pins it, and shows what a fix would give.

It takes the files and the options that check does. No source file is written.

Options:
  --format <name>  text, json or mermaid. The last two give the project's page, for files too.
  -h, --help       Show this text
`;

const asJson = (summary: Summary): string =>
  `${JSON.stringify(summary, null, 2).split('\n').map(printable).join('\n')}\n`;

const FORMATS = new Map([
  ['text', asText],
  ['json', asJson],
  ['mermaid', asMermaid],
]);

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
  const folders = paths.filter((it) => stampOf(it)?.startsWith('folder'));
  const named = new Set(paths.filter((it) => !folders.includes(it)));
  const all = [...new Set([...named, ...targetsOf(folders, cwd).paths])];
  if (all.length === 0) say('Note', 'There is no source file here that git does not ignore.');

  const warnings = new Set<string>();
  const found = await optionsOfFiles(all, ({ message }) =>
    warnings.add(`${message.replace(/\.?$/, '.')} Going on with the default options.`),
  );
  for (const it of [...warnings, ...(await prettierWarnings(all, cwd))]) say('Warning', it);
  const files = [...found].filter(([path, { isIgnored }]) => !isIgnored || named.has(path));
  const jobs = files.map(([path, options]) => jobOf(path, options));
  if (values.format === 'text' && folders.length === 0) return explainEach(jobs, found, cwd);

  if (warnings.size === 0 && files.length > 0 && files.every(([, { origin }]) => !origin))
    say('Note', 'No config gives options, so these are the default ones.');
  process.stdout.write(format(summarize(jobs, named, cwd)));
}

function explainEach(jobs: Job[], found: Map<string, FileOptions>, cwd: string): void {
  const accounts = new Accounts();
  let gap = '';
  for (const job of jobs) {
    try {
      const lines = explainFile(check(job), found.get(job.path) as FileOptions, accounts, cwd);
      process.stdout.write(`${gap}${lines.map(printable).join('\n')}\n`);
      gap = '\n';
    } catch (error) {
      complain(job.path, error, cwd);
    }
  }
}

function summarize(jobs: Job[], named: ReadonlySet<string>, cwd: string): Summary {
  const held: HeldFile[] = [];
  const unresolved = new Map<string, string[]>();
  const skipped = new Map<string, string[]>();
  for (const [index, job] of jobs.entries()) {
    if (index % 20 === 0)
      showProgress(`Checking: ${withCommas(index)} of ${withCommas(jobs.length)} files`);
    try {
      const checked = checkHolds(job);
      unresolved.set(job.path, unresolvedIn(checked));
      if (checked.chunks.length > 0) held.push(heldFileOf(checked));
    } catch (error) {
      if (named.has(job.path)) complain(job.path, error, cwd);
      else append(skipped, messageOf(error, cwd), pathFrom(cwd, job.path));
    }
  }
  for (const [message, [name = '', ...others]] of skipped)
    say(
      'Skipped',
      `${name}${others.length > 0 ? ` and ${withCommas(others.length)} more` : ''}: ${message}`,
    );
  showProgress('Looking for cuts');
  const counts = { checked: unresolved.size, unresolved: bySource(unresolved, cwd) };
  const summary = summaryOf(held, counts, cwd);
  showProgress('');
  return summary;
}

function say(kind: string, text: string): void {
  showProgress('');
  process.stderr.write(`${kind}: ${printable(text)}\n`);
}

const messageOf = (error: unknown, cwd: string): string =>
  error instanceof UnreadableFile ? `${error.sentence(cwd)}.` : (error as Error).message;

/** The other files are still worth explaining. */
function complain(path: string, error: unknown, cwd: string): void {
  process.exitCode = 2;
  say('Error', `${pathFrom(cwd, path)}: ${messageOf(error, cwd)}`);
}
