// Learns `sort` and `specifiers` from neighbours that must be in order.
import type { SortOptions, SpecifierOptions, TextOptions } from '../../../index.js';
import { configFor, type Config } from '../../../utils/options/config.js';
import { interleave } from '../../../utils/arrange/interleave.js';
import type { Measurer } from '../../../utils/options/orders.js';
import type { Statement } from '../../../base/model/model.js';
import { countFiles, descend, lowest, neighboursIn, spread } from '../lists.js';
import { sourcesOf, type Item, type Pair } from './evidence.js';

type Group = Config['groups'][number];

/** More pairs than this teach nothing new that matters. */
const MOST_PAIRS = 2000;

/** The orders of characters that sorters use, the plainest first. */
const ALPHABETS: TextOptions[] = [
  { collation: undefined, alphabet: undefined },
  { collation: 'ascii', alphabet: undefined },
  { collation: 'unicode', alphabet: undefined },
  { collation: 'ascii', alphabet: '/' },
  { collation: 'paired', alphabet: undefined },
  { collation: 'ascii', alphabet: '0' },
  { collation: 'unicode', alphabet: './_-' },
];

const TEXT: TextOptions[][] = [
  [{ caseSensitive: false }, { caseSensitive: true }],
  [{ numeric: true }, { numeric: false }],
  ALPHABETS.flatMap((it) => [false, true].map((caseSensitive) => ({ ...it, caseSensitive }))),
];

const DETAILS: SortOptions[][] = [
  (['first', 'text', 'before-siblings', 'interleaved'] as const).map((parents) => ({ parents })),
  ...TEXT,
  (['last', 'first', 'keep'] as const).map((types) => ({ types })),
];

const inBothDirections = <Key>(keys: Key[]): { by: Key; order?: 'desc' }[] => [
  ...keys.map((by) => ({ by })),
  ...keys.map((by) => ({ by, order: 'desc' as const })),
];

const RARE_KEYS = inBothDirections(['source', 'name', 'names', 'length', 'size', 'depth'] as const);
const TIE_BREAKS = inBothDirections(['source', 'name'] as const).map((then) => ({ then }));

const NAMES: SpecifierOptions[][] = [
  [{ by: 'name' }, { by: 'alias' }],
  (['last', 'mixed', 'first'] as const).map((types) => ({ types })),
  ...TEXT,
  (['name', 'alias', 'length'] as const).flatMap((by) => [
    { by, order: 'asc' },
    { by, order: 'desc' },
  ]),
  [{ first: ['default'] }],
  [{ then: { by: 'name' } }, { then: { by: 'alias' } }],
];

export const AS_WRITTEN: Measurer = {
  measure: ({ entry }) => entry.end - entry.start,
  isMultiline: ({ isMultiline }) => isMultiline,
};

/** -1 where the sort has a pair as it is written, 1 where it would swap it, and 0 for a tie. */
export function judgeFor(sort: SortOptions): (pair: Pair) => number {
  const [{ order }] = configFor({ sort }).groups as [Group];
  const plain = (a: Statement, b: Statement): number => order.compare(a, b, AS_WRITTEN);
  const compare = order.interleave === 0 ? plain : interleave(plain, order.interleave).neighbours;
  return ({ above, below }) => Math.sign(compare(above.statement, below.statement));
}

/** A tie costs a little, so that a setting which decides it is worth having. */
export const costOf = (verdict: number, isAlike = false): number =>
  verdict === 0 && !isAlike ? 0.03 : Number(verdict > 0);

/** The settings with the fewest faults. Each of them must mend some to earn its place. */
function fit<Settings extends SortOptions | SpecifierOptions, Each>(
  start: Settings,
  choices: Settings[][],
  all: Each[],
  costUnder: (settings: Settings) => (each: Each) => number,
): Settings {
  const pairs = spread(all, MOST_PAIRS);
  return descend(start, choices, (settings, limit) => {
    const { by, order, alphabet = '', then, parents }: SortOptions = settings as SortOptions;
    const isRare = order === 'desc' || by === 'length';
    let total =
      (isRare ? 6 : 0) +
      0.6 * alphabet.length +
      (parents === 'interleaved' ? 2 : 0) +
      (then ? 0.05 : 0);
    const cost = costUnder(settings);
    for (const pair of pairs) if ((total += cost(pair)) >= limit) break;
    return total;
  });
}

/** Adds to a key how its texts compare, and what decides its ties. */
export function learnSort({ by, order, then }: SortOptions, pairs: Pair[]): SortOptions {
  const choices = by && by !== 'source' ? [...DETAILS, TIE_BREAKS] : DETAILS;
  return fit({ by, order, then }, choices, pairs, (sort) => {
    const judge = judgeFor(sort);
    return (pair) => costOf(judge(pair), pair.above.subject.source === pair.below.subject.source);
  });
}

/** A key that clearly wins over `usual`, on the pairs that tell the two apart. A tie is no evidence. */
export function rareKeyOf(all: Pair[], usual: SortOptions): SortOptions | undefined {
  const pairs = spread([...new Map(all.map((it) => [sourcesOf(it), it])).values()], 200);
  const isUsual = judgeFor(usual);
  const rankOf = ({ statement }: Item): number => statement.placement.group;
  const unexplained = pairs.filter(
    (it) => (rankOf(it.above) - rankOf(it.below) || isUsual(it)) > 0,
  );
  if (unexplained.length < 0.2 * pairs.length) return undefined;
  const rivals = RARE_KEYS.flatMap((key) => {
    const plain = { ...usual, order: undefined, ...key };
    // What leaves so much open is no order, unless A to Z decides the rest.
    const isOpen = pairs.map(judgeFor(plain)).filter((it) => it === 0).length > pairs.length / 3;
    const then = isOpen ? { by: 'source' as const } : undefined;
    const judge = judgeFor({ ...plain, then });
    const wins = unexplained.filter((pair) => judge(pair) < 0);
    const losses = pairs.filter((pair) => judge(pair) > 0).length;
    const isClear =
      wins.length >= Math.max(6, 3 * losses, unexplained.length / 3) && countFiles(wins) >= 4;
    return isClear
      ? { key: { ...key, ...(then && { then }) }, lead: wins.length - 2 * losses }
      : [];
  });
  return lowest(rivals, ({ lead }) => -lead)?.key;
}

export function learnSpecifiers(items: Item[], sort: SortOptions): SpecifierOptions {
  const pairs = items.flatMap(({ statement }) => neighboursIn(statement.specifiers));
  return fit({}, NAMES, pairs, (specifiers) => {
    const order = configFor({ specifiers, sort }).specifiers;
    return ([a, b]) => costOf(order?.compare(a, b) ?? 0, specifiers.by !== 'length');
  });
}
