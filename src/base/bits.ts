// Sets of small numbers. One is never changed once it is made, so modules can share it.
export type Bits = Readonly<Uint32Array>;

export const NO_BITS: Bits = new Uint32Array(0);

export const has = (bits: Bits, bit: number): boolean =>
  (((bits[bit >>> 5] ?? 0) >>> (bit & 31)) & 1) === 1;

/** Gives the longest itself where the others add nothing. */
export function unionOf(sets: readonly Bits[], bits: readonly number[] = []): Bits {
  const longest = sets.reduce((a, b) => (b.length > a.length ? b : a), NO_BITS);
  const all = new Uint32Array(
    bits.reduce((most, bit) => Math.max(most, (bit >>> 5) + 1), longest.length),
  );
  for (const set of sets)
    for (let index = 0; index < set.length; index++) (all[index] as number) |= set[index] as number;
  for (const bit of bits) (all[bit >>> 5] as number) |= 1 << (bit & 31);
  return all.length === longest.length && all.every((word, at) => word === longest[at])
    ? longest
    : all;
}
