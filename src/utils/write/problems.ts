// How a chunk differs from its arrangement, in words.
import { isExport } from '../../base/model/clause.js';
import type {
  Arrangement,
  Change,
  Chunk,
  Entry,
  Placement,
  Specifier,
  Statement,
} from '../../base/model/model.js';
import { nextLineStart, quote } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { findWrongHeadings } from './headings.js';
import type { Problem } from './messages.js';
import { findMisplaced, type Misplaced } from './misplaced.js';
import { blankLinesAtChange, blankLinesFor, spacingIn, wantsBlankUnderHeader } from './spacing.js';

export const MOST_REPORTS = 25;

/** A problem whose words wait until it is known to be among those shown. */
interface Finding {
  start: number;
  describe: () => Problem;
}

const byStart = (a: { start: number }, b: { start: number }): number => a.start - b.start;

export function findProblems(
  chunk: Chunk,
  arrangement: Arrangement,
  text: string,
  config: Config,
): Problem[] {
  const { changes, written, sorted } = arrangement;
  const findings = findWrongGaps(chunk, arrangement, text, config);
  if (changes.length === 0 && sorted === written) {
    const wrongHeadings = config.headings.size > 0 ? findWrongHeadings(arrangement) : [];
    for (const problem of wrongHeadings)
      findings.push({ start: problem.start, describe: () => problem });
    if (findings.length === 0) return [];
  }

  for (const change of changes)
    findings.push({ start: change.entry.start, describe: () => describeChange(change) });
  if (sorted !== written) {
    for (const misplaced of findMisplaced(
      written.filter((it) => !it.isSplitOff),
      sorted,
    )) {
      findings.push({
        start: misplaced.item.entry.start,
        describe: () => describeMisplaced(misplaced, config),
      });
    }
  }

  findings.sort(byStart);
  const problems = findings
    .slice(0, MOST_REPORTS)
    .map(({ describe }) => describe())
    .sort(byStart);
  for (const { data } of problems) data.more = '';
  const hidden = findings.length - problems.length;
  if (hidden > 0) {
    const count = hidden === 1 ? 'is 1 more problem' : `are ${hidden} more problems`;
    (problems.at(-1) as Problem).data.more = ` There ${count} in these imports.`;
  }
  return problems;
}

export function describeChange(change: Change): Problem {
  const { entry } = change;
  switch (change.type) {
    case 'duplicate':
    case 'joined': {
      const messageId = change.type === 'joined' ? 'unmergedType' : 'duplicate';
      return {
        start: entry.start,
        end: entry.end,
        messageId,
        data: { source: quote(entry.source) },
      };
    }
    case 'unused': {
      const { start, end, alias } = change.binding;
      return { start, end, messageId: 'unused', data: { name: quote(alias) } };
    }
    case 'split': {
      const { start, end, name } = change.specifier;
      return { start, end, messageId: 'inlineType', data: { name: quote(name) } };
    }
    case 'specifiers': {
      const { item, side, other } = findMisplaced(
        change.written,
        change.sorted,
      )[0] as Misplaced<Specifier>;
      const data = { name: spell(item, entry), side, other: spell(other, entry) };
      return { start: item.start, end: item.end, messageId: 'unsortedSpecifiers', data };
    }
  }
}

function spell({ kind, name, alias }: Specifier, { syntax }: Entry): string {
  const renamed = alias === name ? '' : `${syntax === 'require' ? ':' : ' as'} ${alias}`;
  return quote(`${kind === 'value' ? '' : `${kind} `}${name}${renamed}`);
}

function describeMisplaced({ item, side, other }: Misplaced<Statement>, config: Config): Problem {
  const data = {
    name: withReason(item, other, config),
    side,
    other: withReason(other, item, config),
  };
  return { start: item.entry.start, end: item.entry.end, messageId: 'misplaced', data };
}

/** The source, and what puts it on its side of the rival. */
function withReason(statement: Statement, rival: Statement, config: Config): string {
  const { syntax, kind, source, placement } = statement;
  const ranksApart =
    config.requires?.last && (syntax === 'require') !== (rival.syntax === 'require');
  const isGrouped = !isExport(statement) || config.exports?.grouped;
  let reason = isGrouped ? placement.words : 'export';
  if (ranksApart) reason += syntax === 'require' ? ', require' : '';
  else if (isGrouped && needsNumbers(placement, rival.placement))
    reason += `, group ${placement.group + 1}`;
  if (kind !== 'value' && source === rival.source && !reason.includes('type'))
    reason += `, ${kind}`;
  return `${quote(source)} (${reason})`;
}

/** Two groups that the words alone do not lead to are named by their place in `groups`. */
function needsNumbers(a: Placement, b: Placement): boolean {
  return a.group !== b.group && (a.words !== a.label || b.words !== b.label);
}

/** Only gaps between statements that stay neighbours: any other goes with a move that is reported. */
function findWrongGaps(
  chunk: Chunk,
  arrangement: Arrangement,
  text: string,
  config: Config,
): Finding[] {
  const { sorted } = arrangement;
  const findings: Finding[] = [];
  const { statements, headerEnd } = chunk;
  const first = statements[0] as Statement;
  if (headerEnd !== undefined && wantsBlankUnderHeader(chunk, config)) {
    findings.push({ start: headerEnd, describe: () => missingBlankLine(first) });
  }

  let successors: Map<Entry, Statement | undefined> | undefined;
  for (let index = 1; index < statements.length; index++) {
    const above = statements[index - 1] as Statement;
    const below = statements[index] as Statement;
    const { blankLinesAbove: written, from } = below.entry;
    const wanted = blankLinesFor(spacingIn(arrangement, above, below, config), written);
    if (wanted === written) continue;
    successors ??= new Map(sorted.map((it, at) => [it.entry, sorted[at + 1]]));
    if (successors.get(above.entry)?.entry !== below.entry) continue;
    const describe = (): Problem => {
      if (blankLinesAtChange(above, below, config)) return wrongGapBelow(above.entry, wanted);
      return wanted > written
        ? missingBlankLine(below)
        : extraBlankLines(above, below, wanted, text);
    };
    findings.push({ start: from, describe });
  }
  return findings;
}

export function wrongGapBelow({ start, end, syntax }: Entry, wanted: number): Problem {
  const count = ['no blank line', 'one blank line'][wanted] ?? `${wanted} blank lines`;
  const statement = syntax === 'require' ? 'require' : 'import';
  return { start, end, messageId: 'blankLinesAfter', data: { count, statement, more: '' } };
}

function missingBlankLine({ entry: { start, end, source } }: Statement): Problem {
  return { start, end, messageId: 'missingBlankLine', data: { source: quote(source) } };
}

function extraBlankLines(
  above: Statement,
  { entry }: Statement,
  wanted: number,
  text: string,
): Problem {
  const firstBlank = nextLineStart(text, above.entry.to);
  return {
    start: wanted === 0 ? firstBlank : nextLineStart(text, firstBlank),
    end: entry.from,
    messageId: 'extraBlankLine',
    data: { source: quote(entry.source), allowed: wanted === 0 ? 'no' : 'only one' },
  };
}
