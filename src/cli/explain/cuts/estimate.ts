// A quick guess at the holds that outlast some changes. It goes by which modules reach which, and
// only guides the search: no count that is shown comes from here.
import type { ImportGraph, Vertex } from './import-graph.js';

/** Two modules whose order matters. */
export interface Hazard {
  /** It is a need within a cycle, and so ends with that. Else it is set-up. */
  isNeed: boolean;
  /** The module that is needed, or that writes. */
  first: Vertex;
  /** Its user. There is none where that is a package. */
  second: Vertex | undefined;
}

export interface KnownHold {
  /** What each of the two imports loads, with the changes that are made. */
  above: () => readonly Vertex[];
  below: () => readonly Vertex[];
  hazards: readonly Hazard[];
}

export interface Guess {
  /** How many files are free. */
  freed: number;
  /** The same, with a part for each file that has fewer hazards than at first. */
  progress: number;
  /** For each hazard that is left, its share in the files that it holds. */
  weights: Map<Hazard, number>;
}

/** What a file counts for that has lost nearly all of its hazards, but is still held. */
const PARTIAL = 0.5;

/** Sets of hazards are rows of bits. */
export class Estimate {
  private readonly hazards: Hazard[];
  private readonly words: number;
  private readonly files: { holds: (KnownHold & { bits: Int32Array })[]; count: number }[];
  /** Set-up whose one side imported the other from the start, but not for certain. */
  private readonly wasOrdered: Int32Array;
  /** The imports and holds that have been looked at. */
  steps = 0;

  constructor(
    private readonly graph: ImportGraph,
    files: readonly (readonly KnownHold[])[],
  ) {
    this.hazards = [...new Set(files.flat().flatMap(({ hazards }) => hazards))];
    this.words = Math.ceil(this.hazards.length / 32);
    const places = new Map(this.hazards.map((it, place) => [it, place]));
    const bitsOf = (hazards: readonly Hazard[]): Int32Array => {
      const bits = new Int32Array(this.words);
      for (const it of hazards) set(bits, 0, places.get(it) ?? 0);
      return bits;
    };
    this.files = files.map((holds) => ({
      holds: holds.map((it) => ({ ...it, bits: bitsOf(it.hazards) })),
      count: new Set(holds.flatMap(({ hazards }) => hazards)).size,
    }));
    const reach = this.reach();
    this.wasOrdered = bitsOf(this.hazards.filter((it, place) => isOrdered(it, place, reach)));
  }

  guess(wantsWeights = false): Guess {
    const { words, hazards } = this;
    const reach = this.reach();
    const { rowOf, firsts, seconds } = reach;
    const [live, unpaired] = [new Int32Array(words), new Int32Array(words)];
    for (const [place, hazard] of hazards.entries()) {
      const { isNeed, first, second } = hazard;
      if (!second) set(unpaired, 0, place);
      const isLive = isNeed
        ? rowOf(first) === rowOf(second ?? first)
        : has(this.wasOrdered, 0, place) || !isOrdered(hazard, place, reach);
      if (isLive) set(live, 0, place);
    }

    const guess: Guess = { freed: 0, progress: 0, weights: new Map() };
    const left = new Int32Array(words);
    for (const { holds, count } of this.files) {
      left.fill(0);
      for (const { above, below, bits } of holds) {
        for (let word = 0; word < words; word++) {
          const open = (bits[word] as number) & (live[word] as number) & ~(left[word] as number);
          if (open === 0) continue;
          const [uppers, lowers] = [above(), below()];
          const reached = (rows: Int32Array, from: readonly Vertex[]): number =>
            from.reduce((all, it) => all | (rows[rowOf(it) + word] as number), 0);
          const any = unpaired[word] as number;
          (left[word] as number) |=
            open &
            ((reached(firsts, uppers) & (reached(seconds, lowers) | any)) |
              (reached(firsts, lowers) & (reached(seconds, uppers) | any)));
        }
      }
      this.steps += holds.length * words;
      const remaining = left.reduce((sum, word) => sum + countBits(word), 0);
      if (remaining === 0) guess.freed++;
      guess.progress += remaining === 0 ? 1 : PARTIAL * (1 - remaining / count);
      for (const [place, it] of wantsWeights ? hazards.entries() : [])
        if (has(left, 0, place))
          guess.weights.set(it, (guess.weights.get(it) ?? 0) + 1 / remaining);
    }
    return guess;
  }

  private reach(): Reach {
    const { graph, words } = this;
    const components = graph.components();
    const rows = new Int32Array(graph.vertices.length);
    for (const [index, members] of components.entries())
      for (const { id } of members) rows[id] = index * words;
    const rowOf = ({ id }: Vertex): number => rows[id] as number;
    const firsts = new Int32Array(components.length * words);
    const seconds = new Int32Array(firsts.length);
    for (const [place, { first, second }] of this.hazards.entries()) {
      set(firsts, rowOf(first), place);
      if (second) set(seconds, rowOf(second), place);
    }
    for (const members of components) {
      for (const member of members) {
        const row = rowOf(member);
        this.steps += (member.next.length + 2) * (words + 4);
        for (const target of member.next) {
          const from = rowOf(target);
          for (let word = 0; from !== row && word < words; word++) {
            (firsts[row + word] as number) |= firsts[from + word] as number;
            (seconds[row + word] as number) |= seconds[from + word] as number;
          }
        }
      }
    }
    return { rowOf, firsts, seconds };
  }
}

/** For each module, the hazards whose first and whose second it reaches. A cycle shares one row. */
interface Reach {
  rowOf: (vertex: Vertex) => number;
  firsts: Int32Array;
  seconds: Int32Array;
}

/** One imports the other, and is not imported back. */
function isOrdered({ first, second }: Hazard, place: number, reach: Reach): boolean {
  const { rowOf, firsts, seconds } = reach;
  return !!second && has(firsts, rowOf(second), place) !== has(seconds, rowOf(first), place);
}

function set(bits: Int32Array, row: number, place: number): void {
  (bits[row + (place >> 5)] as number) |= 1 << place;
}

const has = (bits: Int32Array, row: number, place: number): boolean =>
  ((bits[row + (place >> 5)] as number) & (1 << place)) !== 0;

function countBits(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}
