// How a chunk differs from its arrangement, in words.
import { isExport } from '../clause.js';
import type { Arrangement, Change, Chunk, Specifier, Statement } from '../model.js';
import type { Config } from '../options/config.js';
import { nextLineStart, printable, quote } from '../text.js';
import type { Problem } from './messages.js';
import { findMisplaced, type Misplaced } from './misplaced.js';
import { blankLinesFor, spacingBetween, wantsBlankUnderHeader } from './spacing.js';

const MOST_REPORTS = 25;

/** A problem whose words wait until it is known to be among those shown. */
interface Finding {
  start: number;
  describe: () => Problem;
}

export function findProblems(
  chunk: Chunk,
  arrangement: Arrangement,
  text: string,
  config: Config,
): Problem[] {
  const { changes, written, sorted } = arrangement;
  const findings: Finding[] = [];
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
  findWrongGaps(chunk, sorted, text, config, findings);
  if (findings.length === 0) return [];

  const shown = findings
    .sort((a, b) => a.start - b.start)
    .slice(0, MOST_REPORTS)
    .map(({ describe }) => describe());
  const hidden = findings.length - shown.length;
  return shown
    .sort((a, b) => a.start - b.start)
    .map((problem, index) => {
      const saysMore = hidden > 0 && index === shown.length - 1;
      const more = saysMore
        ? ` There ${hidden === 1 ? 'is 1 more problem' : `are ${hidden} more problems`} in these imports.`
        : '';
      return { ...problem, data: { ...problem.data, more } };
    });
}

function describeChange(change: Change): Problem {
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
      const data = { name: spell(item), side, other: spell(other) };
      return { start: item.start, end: item.end, messageId: 'unsortedSpecifiers', data };
    }
  }
}

function spell({ kind, name, alias }: Specifier): string {
  return quote(
    `${kind === 'value' ? '' : `${kind} `}${name}${alias === name ? '' : ` as ${alias}`}`,
  );
}

function describeMisplaced({ item, side, other }: Misplaced<Statement>, config: Config): Problem {
  const reasonFor = (statement: Statement, rival: Statement): string => {
    const { syntax, kind, source, placement } = statement;
    const words = [isExport(statement) ? 'export' : printable(placement.label)];
    if (syntax === 'require' && rival.syntax !== 'require' && config.requires?.last)
      words.push('require');
    if (source === rival.source && kind !== 'value' && !placement.label.includes('type'))
      words.push(kind);
    return words.join(', ');
  };
  const data = {
    source: quote(item.source),
    reason: reasonFor(item, other),
    side,
    other: quote(other.source),
    otherReason: reasonFor(other, item),
  };
  return { start: item.entry.start, end: item.entry.end, messageId: 'misplaced', data };
}

/** Only gaps between statements that stay neighbours: any other goes with a move that is reported. */
function findWrongGaps(
  chunk: Chunk,
  sorted: readonly Statement[],
  text: string,
  config: Config,
  findings: Finding[],
): void {
  const { statements, headerEnd } = chunk;
  const first = statements[0] as Statement;
  if (headerEnd !== undefined && wantsBlankUnderHeader(chunk, config)) {
    findings.push({ start: headerEnd, describe: () => missingBlankLine(first) });
  }

  const successors =
    sorted === statements
      ? undefined
      : new Map(sorted.map((it, index) => [it.entry, sorted[index + 1]]));
  for (let index = 1; index < statements.length; index++) {
    const above = statements[index - 1] as Statement;
    const below = statements[index] as Statement;
    const { blankLinesAbove: written, from } = below.entry;
    const wanted = blankLinesFor(spacingBetween(above, below, config), written);
    if (wanted === written || (successors && successors.get(above.entry)?.entry !== below.entry))
      continue;
    const describe = (): Problem =>
      wanted > written ? missingBlankLine(below) : extraBlankLines(above, below, wanted, text);
    findings.push({ start: from, describe });
  }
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
