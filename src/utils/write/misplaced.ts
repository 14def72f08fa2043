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
  const rankAt = (position: number): number => ranks[steady[position] ?? 0] ?? 0;

  const misplaced: Misplaced<Item>[] = [];
  let passed = 0;
  for (const [index, item] of written.entries()) {
    if (steady[passed] === index) {
      passed++;
      continue;
    }
    const home = firstWhere(steady.length, (position) => rankAt(position) > (ranks[index] ?? 0));
    const side = home < passed ? 'before' : 'after';
    const other = written[steady[side === 'before' ? home : home - 1] ?? 0] as Item;
    misplaced.push({ item, side, other });
  }
  return misplaced;
}

/** Indexes of the subsequence. Built from the right, so that of two swapped items the later is blamed. */
function longestIncreasing(ranks: readonly number[]): number[] {
  const heads: number[] = [];
  const next = new Array<number | undefined>(ranks.length);
  for (let index = ranks.length - 1; index >= 0; index--) {
    const length = firstWhere(
      heads.length,
      (at) => (ranks[heads[at] ?? 0] ?? 0) < (ranks[index] ?? 0),
    );
    next[index] = length > 0 ? heads[length - 1] : undefined;
    heads[length] = index;
  }
  const indexes: number[] = [];
  for (let index = heads.at(-1); index !== undefined; index = next[index]) indexes.push(index);
  return indexes;
}

function firstWhere(length: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
