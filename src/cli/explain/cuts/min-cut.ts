// Cheapest cuts in a directed graph, by maximum flow.

export const UNCUTTABLE = 1 << 28;

export class FlowNetwork {
  /** Arc `n ^ 1` is the reverse of arc `n`. */
  private readonly heads: number[] = [];
  private readonly capacities: number[] = [];
  private readonly arcsFrom: number[][] = [];
  /** The arcs that have been looked at. */
  steps = 0;

  addNode(): number {
    return this.arcsFrom.push([]) - 1;
  }

  addArc(from: number, to: number, capacity: number): void {
    this.arcsFrom[from]?.push(this.heads.length);
    this.arcsFrom[to]?.push(this.heads.length + 1);
    this.steps += STEPS_TO_ADD;
    this.heads.push(to, from);
    this.capacities.push(capacity, 0);
  }

  /**
   * Yields cuts that leave no way from `starts` to `ends`: the cheapest, and then each time the
   * cheapest that lies beyond the last, from either side. A cut tells the nodes on the side of `starts`.
   */
  *cuts(starts: number[], ends: number[], mostCost: number): Generator<(node: number) => boolean> {
    for (const side of this.sweep(starts, ends, mostCost, 0)) yield (node) => side[node] !== UNSEEN;
    for (const side of this.sweep(ends, starts, mostCost, 1)) yield (node) => side[node] === UNSEEN;
  }

  private *sweep(
    sources: readonly number[],
    sinks: readonly number[],
    mostCost: number,
    reversal: 0 | 1,
  ): Generator<Int32Array> {
    const { heads, arcsFrom } = this;
    const room = new Int32Array(heads.length).map((_, arc) => this.capacities[arc ^ reversal] ?? 0);
    const isSink = new Uint8Array(arcsFrom.length);
    for (const it of sinks) isSink[it] = 1;
    for (let [flow, count, from] = [0, 0, sources]; flow <= mostCost && count < MOST_A_SWEEP;) {
      // Breadth first. Each node keeps the arc that it was reached by.
      const arrivals = new Int32Array(arcsFrom.length).fill(UNSEEN);
      const [queue, last]: [number[], number[]] = [[...from], []];
      for (const it of from) arrivals[it] = START;
      for (const node of queue) {
        const arcs = arcsFrom[node] as number[];
        this.steps += arcs.length;
        for (const arc of arcs) {
          const head = heads[arc] as number;
          if (room[arc] === 0 || arrivals[head] !== UNSEEN) continue;
          if (isSink[head]) last.push(arc);
          else arrivals[queue[queue.push(head) - 1] as number] = arc;
        }
      }
      for (const arc of last) if (flow <= mostCost) flow += this.augment(arc, arrivals, room);
      if (last.length > 0) continue;

      yield arrivals;
      count++;
      const beyond = new Set<number>();
      for (const node of queue)
        for (const arc of arcsFrom[node] as number[]) {
          const head = heads[arc] as number;
          if (arc % 2 === reversal && arrivals[head] === UNSEEN && !isSink[head]) beyond.add(head);
        }
      if (beyond.size === 0) return;
      from = [...queue, ...beyond];
    }
  }

  private augment(last: number, arrivals: Int32Array, room: Int32Array): number {
    const path: number[] = [];
    let amount = UNCUTTABLE;
    for (let arc = last; arc !== START && amount > 0;) {
      path.push(arc);
      amount = Math.min(amount, room[arc] as number);
      arc = arrivals[this.heads[arc ^ 1] as number] as number;
    }
    for (const arc of path) {
      (room[arc] as number) -= amount;
      (room[arc ^ 1] as number) += amount;
    }
    return amount;
  }
}

const [UNSEEN, START] = [-2, -1];
const MOST_A_SWEEP = 6;
/** Building the network takes much longer than going through it. */
const STEPS_TO_ADD = 30;
