// One file's diff, so that a person can see the order before saying yes to it.
import { structuredPatch } from 'diff';

import type { Change } from '../count.js';
import { lowest, spread } from '../lists.js';

/** Enough lines to show the groups, and few enough to take in at once. */
const IDEAL_LINES = 8;
const MOST_LINES = 10;

function linesOf({ before, after }: Change): string[] {
  const options = { context: 2, maxEditLength: 200, stripTrailingCr: true };
  const { hunks = [] } = structuredPatch('', '', before, after, '', '', options) ?? {};
  return hunks.flatMap(({ lines }, index) => (index > 0 ? [' …', ...lines] : lines));
}

export function exampleAmong(changes: Change[]): Change | undefined {
  return lowest(
    spread(changes, 30),
    // A held file would show something else than the order.
    (it) => Math.abs((linesOf(it).length || 1000) - IDEAL_LINES) + (it.isHeld ? 100 : 0),
  );
}

export function diffOf(change: Change): string[] {
  const lines = linesOf(change).map((line) => line.replaceAll('\t', '  ').trimEnd().slice(0, 160));
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), ' …'] : lines;
}
