// One file -> the lines that say where each of its imports goes, and why.
import { hasBindings, isExport } from '../../base/model/clause.js';
import type { Entry, Pin, Run, Statement } from '../../base/model/model.js';
import { pathFrom } from '../../base/path-from.js';
import { countLineBreaks, quote, skipSpaceBack } from '../../base/text.js';
import type { Options } from '../../index.js';
import type { Accounts } from '../../load-order/accounts.js';
import { BrokenFile } from '../../project/json-file.js';
import { NO_PROJECT, projectOf } from '../../project/project.js';
import { placeEntries } from '../../utils/classify/chunks.js';
import { kindsOf } from '../../utils/classify/kinds.js';
import { placerFor } from '../../utils/classify/placer.js';
import { configFor, type Config } from '../../utils/options/config.js';
import { readRuns } from '../../utils/read/runs.js';
import type { FileOptions } from '../sort/file-options.js';
import type { Checked } from './check.js';
import { describeHolds } from './holds.js';
import { unresolvedIn } from './warnings.js';

const PINS: Record<Pin, string> = {
  directive: 'a directive',
  range: 'a range in which sorting is switched off',
  marker: "a tool's marker in the statement or on its line",
  'order-comment': 'a comment about its order',
  'declaration-tag': 'a JSDoc tag above it that cannot travel',
  'declaration-order': 'its name, which is "require" or is declared twice',
  'unused-with-comment': 'a comment that keeps an unused import',
  mdx: 'MDX, where only a plain import can start a paragraph',
};

export function explainFile(
  checked: Checked & { fixed: string },
  found: FileOptions,
  accounts: Accounts,
  cwd: string,
): string[] {
  const { path, code, config, chunks } = checked;
  const { ruleId } = found;
  const own = config.project ? projectOf(path) : NO_PROJECT;
  const project = own instanceof BrokenFile ? NO_PROJECT : own;
  const holds = chunks.flatMap((it) => (it.importer.code === code ? it.holds : []));
  const unresolved = unresolvedIn(checked);
  const runs = readRuns(code, ruleId, config, path);
  const lineAt = (offset: number): number => countLineBreaks(code.text, 0, offset) + 1;
  const width = runs
    .flatMap(({ entries }) => entries)
    .reduce((most, it) => Math.min(48, Math.max(most, quote(it.source).length)), 0);
  const describe = ({ entry, source, placement, kind }: Statement): string => {
    const kinds = [...kindsOf(source, config, project), ...(kind === 'value' ? [] : [kind])].join(
      ', ',
    );
    const isGrouped = !isExport(entry) || config.exports?.grouped;
    const group = isGrouped ? `group ${placement.group + 1} (${placement.label})` : 're-export';
    const what =
      entry.syntax === 'local-export'
        ? 'export { }'
        : `${quote(source).padEnd(width)}  ${kinds}; ${group}`;
    return `${String(lineAt(entry.start)).padStart(5)}  ${what}`;
  };

  const lines = [`${pathFrom(cwd, path)}, with ${originOf(found, cwd)}`];
  const telling = { cwd, path, lineAt, accounts, told: new Set<string>() };
  for (const [index, run] of runs.entries()) {
    if (index > 0)
      lines.push(
        `       -- ${barrierAbove(run, runs[index - 1]?.entries.at(-1), lineAt, code.text)}: nothing crosses it`,
      );
    for (const statement of placeEntries(run, placerFor(config, project))) {
      const held = holds.filter(({ below }) => below.start === statement.entry.start);
      const notes = [...whyItStays(statement, config), ...describeHolds(held, telling)];
      if (unresolved.includes(statement.source))
        notes.push('leads to no file, so its load order is not checked');
      lines.push(describe(statement), ...notes.map((note) => `         ${note}`));
    }
  }
  if (runs.length === 0) return [...lines, `  ${whyNothing(checked, found)}`];
  const isInline = code
    .getAllComments()
    .some(({ value }) => /^\s*eslint\s/.test(value) && value.includes(ruleId));
  const inline =
    "  The file's own /* eslint */ comment sets the rule too, and is not taken into account here.";
  return [...lines, ...resultOf(code.text, checked.fixed, found), ...(isInline ? [inline] : [])];
}

function originOf({ origin, options, isIgnored }: FileOptions, cwd: string): string {
  if (!origin) return 'the default options';
  const name = pathFrom(cwd, origin);
  if (!isIgnored) return `the options from ${name}`;
  return Object.keys(options).length > 0
    ? `the options from ${name}, which leaves this file out`
    : `the default options: ${name} leaves this file out`;
}

function whyNothing({ path, code, config }: Checked, { ruleId, options }: FileOptions): string {
  const hasAny = (more: Options): boolean =>
    readRuns(code, ruleId, configFor({ ...options, ...more }), path).length > 0;
  if (!config.requires && hasAny({ requires: true }))
    return 'It has only requires, which the option "requires": false leaves alone.';
  if (!config.exports && hasAny({ exports: true }))
    return 'It has only exports, which are sorted under the option "exports".';
  return code.ast.body.some(({ type }) => type === 'ImportDeclaration')
    ? 'A comment switches sorting off for it.'
    : 'It has no imports.';
}

/** The lines that a fix changes, as it would leave them. */
function resultOf(text: string, fixed: string, { isIgnored }: FileOptions): string[] {
  const start = `  ${isIgnored ? 'If it were not left out, a fix' : 'A fix'} would`;
  if (fixed === text) return [`${start} leave this order as it is.`];
  const [before = [], after = []] = [text, fixed].map((it) => it.split(/\r\n|[\r\n]/));
  const first = after.findIndex((it, index) => it !== before[index]);
  const last = after.findLastIndex(
    (it, index) => it !== before[before.length - after.length + index],
  );
  const [line, lines] = [first + 1, after.slice(first, Math.max(first, last) + 1)];
  return [
    `${start} give, from line ${line}:`,
    ...lines.map((it) => `    ${it.replaceAll('\t', '  ')}`.trimEnd()),
  ];
}

function barrierAbove(
  { entries }: Run,
  previous: Entry | undefined,
  lineAt: (offset: number) => number,
  text: string,
): string {
  const { follows, from, previousCode, syntax } = entries[0] as Entry;
  if (follows !== 'entry' || !previous) return `other code, up to line ${lineAt(previousCode)}`;
  const aboveEnd = skipSpaceBack(text, from);
  if (aboveEnd > previous.to) return `a comment that stays, on line ${lineAt(aboveEnd)}`;
  return (isExport(previous) && previous.syntax !== syntax) ||
    isExport(previous) !== isExport(entries[0] as Entry)
    ? 'a change between imports and exports'
    : 'a blank line, by the options';
}

function whyItStays({ entry, placement }: Statement, config: Config): string[] {
  if (entry.pinned) return [`pinned by ${PINS[entry.pinned]}`];
  if (isExport(entry)) return [];
  if (placement.isBarrier)
    return [
      hasBindings(entry) || config.movable.length > 0
        ? 'a barrier, by the options'
        : 'a barrier: it is imported for its side effects',
    ];
  return placement.keepsOrder ? ['keeps its written order within its group'] : [];
}
