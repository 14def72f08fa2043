// The headings of `groups` outside chunks: which one is in force, and which are to go.
import type { Arrangement, Entry, Run } from '../base/model/model.js';
import { skipSpace } from '../base/text.js';
import { extraHeading, removeHeadings } from '../utils/write/headings.js';
import type { Verdict } from './verdict.js';

/** The last entry so far, and the heading that it ends up under. */
export interface Passed {
  entry: Entry;
  heading: string | undefined;
}

/** A heading reaches past barriers and fences, but not past code. */
export function headingOver(entry: Entry, passed: Passed | undefined): string | undefined {
  const isNeighbour = entry.previousCode === passed?.entry.end;
  return entry.fencedHeading ?? (isNeighbour ? passed.heading : undefined);
}

export function lastHeadingIn({ headings }: Arrangement): string | undefined {
  return headings.size > 0 ? [...headings.values()].at(-1)?.at(-1) : undefined;
}

/** A barrier's heading stays, unless it repeats the one above and no directive may aim at its line. */
export function checkBarrierHeading(
  entry: Entry,
  passed: Passed | undefined,
  text: string,
): Verdict | undefined {
  const { headings, from } = entry;
  const [first] = headings;
  if (headings.length !== 1 || first?.start !== from) return undefined;
  const isPlain = passed && !passed.entry.pinned && skipSpace(text, passed.entry.to) === from;
  if (!isPlain || first.heading !== headingOver(entry, passed)) return undefined;
  const fix = { start: from, end: skipSpace(text, first.end), text: '' };
  return { problems: [extraHeading(first)], fix };
}

export function checkStrayHeadings({ strayHeadings }: Run, text: string): Verdict | undefined {
  if (strayHeadings.length === 0) return undefined;
  return { problems: strayHeadings.map(extraHeading), fix: removeHeadings(strayHeadings, text) };
}
