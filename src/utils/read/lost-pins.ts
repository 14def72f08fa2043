// ESLint's `--fix` deletes a directive for another sorter once that rule is off, and the next pass
// would move the import. A rule cannot tell which rules are on, and a file whose directive is still
// in use must stay as it is. So each pass remembers such pins, and the next looks for what is left.
import { BoundedMap } from '../../base/bounded-map.js';
import { bindingsOf } from '../../base/model/clause.js';
import type { Comment, Entry, LostPin, Run } from '../../base/model/model.js';
import { isLineBreak } from '../../base/text.js';
import { eslintDirective, isOtherSorter } from './vocabulary/directives.js';

interface Remembered extends Omit<LostPin, 'entry'> {
  /** What ESLint leaves of the directive. */
  remains: RegExp;
}

interface Pass {
  keys: ReadonlySet<string>;
  pins: ReadonlyMap<string, Remembered>;
}

const files = new BoundedMap<Pass | undefined>(100);

export function findLostPins(filename: string, runs: readonly Run[], text: string): LostPin[] {
  const before = files.get(filename);
  if (!before && !runs.some((run) => run.entries.some((entry) => entry.foreignPin))) return [];
  if (before) runs[0]?.applyWishes();
  const entries = runs.flatMap((run) => run.entries);
  // Of two like imports, one may have the directive and the other never had one.
  const stillPinned = new Set(entries.filter(({ foreignPin }) => foreignPin).map(keyOf));
  const lost = entries.flatMap((entry) => {
    const key = keyOf(entry);
    const pin = entry.pinned || stillPinned.has(key) ? undefined : before?.pins.get(key);
    return pin?.remains.test(text) ? { ...pin, entry } : [];
  });
  if (before && lost.length > 0 && isSameFile(before, entries)) return lost;

  const pins = entries.flatMap((entry) =>
    entry.foreignPin ? [[keyOf(entry), remember(entry.foreignPin, text)] as const] : [],
  );
  if (pins.length > 0)
    files.set(filename, { keys: new Set(entries.map(keyOf)), pins: new Map(pins) });
  else if (before) files.set(filename, undefined);
  return [];
}

/** Other text can come under the same name, from standard input or another branch. */
function isSameFile({ keys }: Pass, entries: readonly Entry[]): boolean {
  return 2 * entries.filter((entry) => keys.has(keyOf(entry))).length >= entries.length;
}

function keyOf(entry: Entry): string {
  return JSON.stringify([
    entry.source,
    bindingsOf(entry)
      .map(({ alias }) => alias)
      .sort()[0],
  ]);
}

/** ESLint puts one space in the place of a comment, or takes the unused rules out of its list. */
function remember({ start, end, value, isLine }: Comment, text: string): Remembered {
  const { rules = [], reason = '' } = eslintDirective(value, isLine) ?? {};
  const [spaceBefore = ''] = /[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start)) ?? [];
  const [spaceAfter = ''] = /^[ \t]*/.exec(text.slice(end, end + 200)) ?? [];
  const edge = (at: number, lineEdge: string): string =>
    at < 0 || at >= text.length || isLineBreak(text.charCodeAt(at)) ? lineEdge : '\\S';
  const blank = `${edge(start - spaceBefore.length - 1, '^')}${spaceBefore} ${spaceAfter}${edge(end + spaceAfter.length, '$')}`;
  const others = rules
    .filter((rule) => !isOtherSorter(rule))
    .map((rule) => rule.replace(/[^\w/@-]/g, '.'));
  const shortened =
    others.length > 0
      ? `|eslint-disable\\S*\\s+(?:(?:${others.join('|')})[, ]*)+(?:--|\\*/|$)`
      : '';
  const closing = others.length === 0 ? `/* eslint-enable ${rules.join(', ')} */` : undefined;
  return { remains: new RegExp(blank + shortened, 'm'), reason, closing };
}
