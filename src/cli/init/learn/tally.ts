// What an order of groups would cost, from counts of which group stands above which.

/** Equal pairs of neighbours, counted together. */
export interface Edge {
  /** Indexes of subjects. */
  above: number;
  below: number;
  count: number;
  /** How many of them have a blank line between them. */
  gaps: number;
  /** Their cost if both are in one group. */
  inside: number;
}

export interface Arrangement {
  cost: number;
  /** By position: whether a blank line goes above it. */
  startsSection: boolean[];
}

export class Tally {
  private readonly cells: Float64Array;

  constructor(
    private readonly size: number,
    private readonly countsGaps: boolean,
    cells?: Float64Array,
  ) {
    this.cells = cells ?? new Float64Array(3 * size * size);
  }

  copy(): Tally {
    return new Tally(this.size, this.countsGaps, this.cells.slice());
  }

  /** `sign` is -1 to take the edge out again. */
  add(edge: Edge, above: number, below: number, inside: number, sign = 1): void {
    const { cells } = this;
    const at = 3 * (above * this.size + below);
    cells[at] = (cells[at] ?? 0) + sign * edge.count;
    cells[at + 1] = (cells[at + 1] ?? 0) + sign * edge.gaps;
    cells[at + 2] = (cells[at + 2] ?? 0) + sign * inside;
  }

  /** Groups at one position sort as one. The blank lines are put where they cost least. */
  arrange(positions: number[]): Arrangement {
    const { cells, size } = this;
    const length = Math.max(...positions) + 1;
    /** What it costs to have two positions in one section, rather than in two. */
    const together = new Float64Array(length * length);
    let cost = 0;
    for (let above = 0; above < size; above++) {
      for (let below = 0; below < size; below++) {
        const at = 3 * (above * size + below);
        const count = cells[at] ?? 0;
        if (count === 0) continue;
        const [from, to] = [positions[above] ?? 0, positions[below] ?? 0];
        if (from >= to) cost += from > to ? count : (cells[at + 2] ?? 0);
        if (!this.countsGaps) continue;
        const gaps = cells[at + 1] ?? 0;
        const cell = Math.min(from, to) * length + Math.max(from, to);
        cost += count - gaps;
        together[cell] = (together[cell] ?? 0) + gaps - (count - gaps);
      }
    }
    if (!this.countsGaps) return { cost, startsSection: [] };
    const sections = cheapestSections(together, length);
    return { cost: cost + sections.cost, startsSection: sections.startsSection };
  }
}

/** In a tie, sections are short. */
function cheapestSections(together: Float64Array, length: number): Arrangement {
  const best = [0];
  const startOf: number[] = [];
  /** By its first position: the cost of one section that reaches down to `end`. */
  const section = new Float64Array(length);
  for (let end = 0; end < length; end++) {
    let added = 0;
    let least = Infinity;
    for (let start = end; start >= 0; start--) {
      added += together[start * length + end] ?? 0;
      section[start] = (section[start] ?? 0) + added;
      const cost = (best[start] ?? 0) + (section[start] ?? 0);
      if (cost < least) [least, startOf[end]] = [cost, start];
    }
    best.push(least);
  }
  const startsSection: boolean[] = [];
  for (let end = length - 1; end >= 0; end = (startOf[end] ?? 0) - 1)
    startsSection[startOf[end] ?? 0] = true;
  return { cost: best[length] ?? 0, startsSection };
}
