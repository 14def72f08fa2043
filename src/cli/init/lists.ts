import { groupBy } from '../../base/multi-map.js';

/** At most `count` items, from all over the list. */
export function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  // Steps of the golden ratio, since even ones can fall in with a pattern in the files' names.
  const jitter = (index: number): number => (index * 0.618034) % 1;
  return Array.from(
    { length: count },
    (_, index) =>
      items[
        Math.floor(
          Math.floor((index * items.length) / count) +
            jitter(index) * Math.floor(items.length / count),
        )
      ] as Item,
  );
}

/** The first, in a tie. */
export function lowest<Item>(items: Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.min(...scores))];
}

export function commonest<Value>(values: Value[]): Value | undefined {
  const alike = [...groupBy(values, (it) => JSON.stringify(it)).values()];
  return lowest(alike, ({ length }) => -length)?.[0];
}

export function neighboursIn<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((item, index) => [items[index] as Item, item]);
}

export const countFiles = (items: { file: unknown }[]): number =>
  new Set(items.map(({ file }) => file)).size;

/** Changes one setting after another while that lowers the score. An earlier choice wins a tie. */
export function descend<Settings extends object>(
  start: Settings,
  choices: Settings[][],
  scoreOf: (settings: Settings, limit: number) => number,
): Settings {
  let best = start;
  let score = scoreOf(start, Infinity);
  for (let before = Infinity; score > 0 && score < before;) {
    before = score;
    for (const alternatives of choices) {
      const base = best;
      for (const alternative of alternatives) {
        const trial = { ...base, ...alternative };
        const trialScore = score > 0 ? scoreOf(trial, score) : Infinity;
        if (trialScore < score) [best, score] = [trial, trialScore];
      }
    }
  }
  return withoutUndefined(best);
}

export const withoutUndefined = <Value>(value: Value): Value =>
  JSON.parse(JSON.stringify(value)) as Value;
