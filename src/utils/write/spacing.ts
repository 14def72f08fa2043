// The blank lines that belong between two statements. Reports and fixes both ask here.
import { isExport } from '../../base/model/clause.js';
import type { Arrangement, Chunk, Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';

/** An exact number, at least one, or as written. */
export type Spacing = number | 'some' | 'any';

export function spacingBetween(above: Statement, below: Statement, config: Config): Spacing {
  const asked = blankLinesAtChange(above, below, config);
  if (asked !== undefined) return asked;
  const { groups } = config;
  const { blankLines, grouped = true } = (isExport(above) && config.exports) || {
    blankLines: config.blankLines,
  };
  if (blankLines === 'ignore' || below.entry.keepsSection) return 'any';
  if (
    grouped &&
    groups[above.placement.group]?.section !== groups[below.placement.group]?.section
  ) {
    return blankLines === 'exact' ? 1 : 'some';
  }
  // Other rules want a blank line where imports and requires meet.
  return blankLines === 'at-least' || changesSyntax(above, below) ? 'any' : 0;
}

function changesSyntax(above: Statement, below: Statement): boolean {
  return (above.syntax === 'require') !== (below.syntax === 'require');
}

/** Imports also end at a `require`, and requires at an import. Only code makes a blank line go. */
export function blankLinesAtChange(
  above: Statement,
  below: Statement,
  { blankLinesAfter }: Config,
): number | undefined {
  if (!blankLinesAfter || !changesSyntax(above, below)) return undefined;
  // A blank line would end the section that a comment heads or pins.
  return below.entry.keepsSection || below.entry.pinned ? undefined : blankLinesAfter;
}

/** A hold gives no report, so where one joins two groups, the author's gap stands. */
export function spacingIn(
  { held }: Arrangement,
  above: Statement,
  below: Statement,
  config: Config,
): Spacing {
  const spacing = spacingBetween(above, below, config);
  const isHeldThere = held.has(below) && below.entry.previousCode === above.entry.end;
  const joinsGroups = isHeldThere && above.placement.group !== below.placement.group;
  return joinsGroups ? (blankLinesAtChange(above, below, config) ?? 'any') : spacing;
}

/** The allowed number of blank lines that is nearest to the written one. */
export function blankLinesFor(spacing: Spacing, written: number): number {
  if (spacing === 'any') return written;
  return spacing === 'some' ? Math.max(1, written) : spacing;
}

export function wantsBlankUnderHeader({ opensBlock, statements }: Chunk, config: Config): boolean {
  const first = statements[0] as Statement;
  return config.blankUnderHeader && opensBlock && !isExport(first) && !first.entry.keepsSection;
}
