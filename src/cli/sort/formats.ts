// The three ways to print results.
import { styleText } from 'node:util';

import { loadDiff } from '../../base/dependencies.js';
import { pathFrom } from '../../base/path-from.js';
import { counted, printable, withCommas } from '../../base/text.js';
import type { Report } from '../../pipeline/report.js';
import { decode } from './encoding.js';
import type { Change, Result } from './result.js';

export interface Printing {
  command: 'check' | 'fix';
  cwd: string;
  showsDiff: boolean;
  isTerminal: boolean;
}

export interface Output {
  out: string;
  /** For standard error. */
  errors: string;
}

type Format = (results: Result[], printing: Printing) => Output;

const linesOf = (lines: string[]): string => lines.map((it) => `${it}\n`).join('');

function text(results: Result[], printing: Printing): Output {
  const { cwd, showsDiff, isTerminal } = printing;
  const paint = (colour: 'bold' | 'red' | 'green', words: string): string =>
    isTerminal && !process.env.NO_COLOR ? styleText(colour, words) : words;
  const lineOf = (path: string, { line, column, message }: NonNullable<Result['error']>): string =>
    `${paint('bold', printable(pathFrom(cwd, path)) + (line ? `:${line}:${column}:` : ':'))} ${printable(message)}`;
  // A terminal must not obey the file's text, but `git apply` needs it as it is.
  const shown = (diff: string): string =>
    diff
      .replace(/[^\t\r\n]+/g, printable)
      .replace(/^[+-].*/gm, (line) => paint(line.startsWith('+') ? 'green' : 'red', line));

  let [out, errors] = ['', ''];
  for (const { path, reports, error, change } of results) {
    if (error) errors += `Error: ${lineOf(path, error)}\n`;
    out += linesOf(reports.map((it) => lineOf(path, it)));
    const diff = showsDiff && change ? diffOf(pathFrom(cwd, path), change) : '';
    out += isTerminal ? shown(diff) : diff;
  }
  return { out: `${out}${closingLine(results, printing)}\n`, errors };
}

function json(results: Result[], { cwd, showsDiff }: Printing): Output {
  const files = results
    .filter((it) => it.reports.length > 0 || it.error || it.isWritten)
    .map(({ path, reports, error, change, isWritten = false }) => ({
      path: pathFrom(cwd, path),
      problems: reports,
      fixed: isWritten,
      error: error && { message: error.message, line: error.line, column: error.column },
      diff: showsDiff && change ? diffOf(pathFrom(cwd, path), change) : undefined,
    }));
  return { out: `${JSON.stringify({ files, summary: countsOf(results) }, null, 2)}\n`, errors: '' };
}

/** Workflow commands, which GitHub shows beside the lines of a pull request. */
function github(results: Result[], printing: Printing): Output {
  const escaped = (value: string, special: RegExp): string =>
    value.replace(special, (it) => encodeURIComponent(it));
  const annotation = (name: string, it: Partial<Report>, message: string): string => {
    const place = it.line
      ? `,line=${it.line},endLine=${it.endLine},col=${it.column},endColumn=${it.endColumn}`
      : '';
    return `::error file=${escaped(name, /[%\r\n:,]/g)}${place},title=lineup::${escaped(message, /[%\r\n]/g)}`;
  };
  // GitHub takes paths from the top of the checkout, whichever folder a step runs in.
  const { GITHUB_WORKSPACE: top = '' } = process.env;
  const root = top !== '' && !pathFrom(top, printing.cwd).startsWith('..') ? top : printing.cwd;
  const lines = results.flatMap(({ path, reports, error, change }) => {
    const name = pathFrom(root, path);
    const diff = printing.showsDiff && change ? `\n${diffOf(name, change)}` : '';
    return [...reports, ...(error ? [error] : [])].map((it, index) =>
      annotation(name, it, it.message + (index === 0 ? diff : '')),
    );
  });
  return { out: linesOf([...lines, closingLine(results, printing)]), errors: '' };
}

export const FORMATS = new Map<string, Format>(Object.entries({ text, json, github }));

function diffOf(name: string, { before, after }: Change): string {
  const diff = loadDiff();
  const [old, sorted] = [decode(before).text, decode(after).text];
  const options = { context: 3, headerOptions: diff.FILE_HEADERS_ONLY };
  return diff.createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    old,
    sorted,
    undefined,
    undefined,
    options,
  );
}

function countsOf(
  results: Result[],
): Record<'files' | 'problems' | 'fixed' | 'held' | 'errors', number> {
  const count = (test: (it: Result) => unknown): number => results.filter(test).length;
  return {
    files: count((it) => !it.error),
    problems: results.reduce((sum, it) => sum + it.reports.length, 0),
    fixed: count((it) => it.isWritten),
    held: count((it) => it.isHeld),
    errors: count((it) => it.error),
  };
}

function closingLine(results: Result[], { command }: Printing): string {
  const { files, problems, fixed, held, errors } = countsOf(results);
  const reported = results.filter((it) => it.reports.length > 0);
  const found = `${counted(problems, 'problem')} in ${counted(reported.length, 'file')}`;
  const sentences =
    command === 'check'
      ? [
          `Checked ${counted(files, 'file')}: ${problems > 0 ? found : 'no problems'}.`,
          reported.some((it) => it.change) && 'Run "npx eslint-plugin-lineup fix" to sort.',
        ]
      : [
          `Fixed ${withCommas(fixed)} of ${counted(files, 'file')}.`,
          problems > 0 && `Left without a fix: ${found}.`,
        ];
  if (errors > 0) sentences.push(`${counted(errors, 'path')} gave an error.`);
  if (command === 'fix' && held > 0)
    sentences.push(
      `In ${counted(held, 'file')}, an import is held out of place to keep the load order; "npx eslint-plugin-lineup explain" says why.`,
    );
  return sentences.filter(Boolean).join(' ');
}
