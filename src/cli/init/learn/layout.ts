// One arrangement of matchers into groups, and what a change to it would cost.
import type { Candidate } from './candidates.js';
import type { Graph } from './graph.js';
import { Tally, type Edge } from './tally.js';

export interface Move {
  cost: number;
  groups: Candidate[][];
}

/** Stylesheets keep their written order, and would go last in a shared group. */
export const keepsOrder = ({ matcher }: Candidate): boolean => matcher.kind === 'style';

export const priceOf = (groups: Candidate[][]): number =>
  groups.flat().reduce((sum, { price }) => sum + price, 0);

export class Layout {
  readonly groups: Candidate[][];
  /** By subject. */
  readonly owners: Candidate[] = [];
  readonly groupOf: number[] = [];
  readonly faults: number;
  /** Its faults, and the price of its matchers. */
  readonly cost: number;
  readonly startsSection: boolean[];
  private readonly tally: Tally;
  private readonly isFree: boolean[];

  constructor(
    readonly graph: Graph,
    groups: Candidate[][],
    readonly countsGaps: boolean,
  ) {
    this.groups = groups.filter((group) => group.length > 0);
    for (const [index, group] of this.groups.entries()) {
      for (const member of group) {
        for (const subject of member.subjects) {
          if (member.rank <= (this.owners[subject]?.rank ?? 0)) continue;
          this.owners[subject] = member;
          this.groupOf[subject] = index;
        }
      }
    }
    this.isFree = this.groups.map((group) => group.some(keepsOrder));
    // The last row and column are for imports that are on the move.
    this.tally = new Tally(this.groups.length + 1, countsGaps);
    for (const edge of graph.edges) this.count(this.tally, edge, 1);
    const { cost, startsSection } = this.tally.arrange([...this.groups.keys(), 0]);
    this.faults = cost;
    this.cost = cost + priceOf(this.groups);
    this.startsSection = startsSection;
  }

  with(groups: Candidate[][]): Layout {
    return new Layout(this.graph, groups, this.countsGaps);
  }

  without(members: Candidate[]): Candidate[][] {
    return this.groups.map((group) => group.filter((it) => !members.includes(it)));
  }

  owned(member: Candidate): number[] {
    return member.subjects.filter((subject) => this.owners[subject] === member);
  }

  /** The subjects that a candidate would take, were it added. */
  takenBy({ subjects, rank }: Candidate): number[] {
    return subjects.filter((subject) => rank > (this.owners[subject]?.rank ?? 0));
  }

  /** What is wrong with an edge, or with one pair if given its own numbers. */
  faultsOf({ above, below, count, gaps, inside }: Edge): number {
    const [from = 0, to = 0] = [this.groupOf[above], this.groupOf[below]];
    let faults = from > to ? count : 0;
    if (from === to && !this.isFree[from]) faults = inside;
    if (!this.countsGaps) return faults;
    for (let at = Math.min(from, to) + 1; at <= Math.max(from, to); at++)
      if (this.startsSection[at]) return faults + count - gaps;
    return faults + gaps;
  }

  /** The best place for `members`, which hold `subjects`: in a group of their own, or in another. */
  bestPlace(members: Candidate[], subjects: number[], replaced: Candidate[]): Move {
    const { length } = this.groups;
    const isFree = members.some(keepsOrder);
    const moving = new Set(subjects);
    const tally = this.tally.copy();
    for (const subject of subjects) {
      for (const edge of this.graph.edgesAt[subject] ?? []) {
        // An edge between two that move counts once.
        if (edge.above !== subject && moving.has(edge.above)) continue;
        const above = moving.has(edge.above) ? length : (this.groupOf[edge.above] ?? 0);
        const below = moving.has(edge.below) ? length : (this.groupOf[edge.below] ?? 0);
        this.count(tally, edge, -1);
        tally.add(edge, above, below, isFree && above === below ? 0 : edge.inside);
      }
    }

    let best = { cost: Infinity, at: 0, joins: false };
    // In a tie, a kind stands alone and a pattern joins a group, since that is shorter to write.
    for (const joins of members.some(({ matcher }) => matcher.kind)
      ? [false, true]
      : [true, false]) {
      for (let at = 0; at <= length; at++) {
        if (joins && (at === length || isFree || this.isFree[at])) continue;
        const positions = this.groups.map((_, index) => (joins || index < at ? index : index + 1));
        const { cost } = tally.arrange([...positions, at]);
        if (cost < best.cost - 1e-6) best = { cost, at, joins };
      }
    }
    const groups = this.without(replaced);
    if (best.joins) groups[best.at]?.push(...members);
    else groups.splice(best.at, 0, members);
    return { cost: best.cost + priceOf(groups), groups };
  }

  private count(tally: Tally, edge: Edge, sign: number): void {
    const [above = 0, below = 0] = [this.groupOf[edge.above], this.groupOf[edge.below]];
    tally.add(edge, above, below, above === below && this.isFree[above] ? 0 : edge.inside, sign);
  }
}
