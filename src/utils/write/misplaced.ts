/** An item outside a longest sorted subsequence, and an item inside it that it must pass. */
export interface Misplaced<Item> {
  item: Item;
  side: 'before' | 'after';
  other: Item;
}

/** The fewest items whose moves explain the disorder, in written order. */
export function findMisplaced<Item>(
  written: readonly Item[],
  sorted: readonly Item[],
): Misplaced<Item>[] {
  const rankOf = new Map(sorted.map((item, rank) => [item, rank]));
  const ranks = written.map((item) => rankOf.get(item) ?? 0);
  const steady = longestIncreasing(ranks);
  const steadyRanks = steady.map((index) => ranks[index] ?? 0);

  const misplaced: Misplaced<Item>[] = [];
  let passed = 0;
  for (const [index, item] of written.entries()) {
    if (steady[passed] === index) {
      passed++;
      continue;
    }
    const home = countBelow(steadyRanks, ranks[index] ?? 0);
    const side = home < passed ? 'before' : 'after';
    const other = written[steady[side === 'before' ? home : home - 1] ?? 0] as Item;
    misplaced.push({ item, side, other });
  }
  return misplaced;
}

/** Indexes of the subsequence. Built from the right, so that of two swapped items the later is blamed. */
function longestIncreasing(ranks: readonly number[]): number[] {
  // By length: the index at which the best subsequence starts, and its rank negated.
  const heads: number[] = [];
  const negatedRanks: number[] = [];
  const next = new Array<number>(ranks.length);
  for (let index = ranks.length - 1; index >= 0; index--) {
    const negated = -1 - (ranks[index] ?? 0);
    const length = countBelow(negatedRanks, negated);
    next[index] = length > 0 ? (heads[length - 1] ?? -1) : -1;
    heads[length] = index;
    negatedRanks[length] = negated;
  }
  const indexes: number[] = [];
  for (let index = heads.at(-1) ?? -1; index >= 0; index = next[index] ?? -1) indexes.push(index);
  return indexes;
}

function countBelow(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
