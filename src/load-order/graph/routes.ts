// Which members of a cycle lie on every way from another to a goal: the dominators of the reversed
// graph, by the algorithm of Cooper, Harvey and Kennedy.
import type { Component, Module } from './module.js';

/** For each member, the places of those that load it. */
function importersIn(component: Component): number[][] {
  const lists = component.members.map((): number[] => []);
  for (const { edges, place } of component.members)
    for (const { target } of edges)
      if (target.component === component) lists[target.place]?.push(place);
  return lists;
}

export class Routes {
  /** Each member's span in a walk of the tree. A member's span holds those of all that must pass it. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly hasGoal: boolean;

  constructor(component: Component, goals: readonly Module[]) {
    const count = component.members.length;
    const importers = [
      ...(component.importers ??= importersIn(component)),
      goals.map(({ place }) => place),
    ];
    this.hasGoal = goals.length > 0;

    // Breadth first from a root behind the goals. A dominator then always has the lower rank.
    const order = [count];
    const ranks = new Int32Array(count + 1).fill(-1);
    const above = new Int32Array(count + 1);
    ranks[count] = 0;
    for (const node of order) {
      for (const next of importers[node] as number[]) {
        if (ranks[next] !== -1) continue;
        ranks[next] = order.push(next) - 1;
        above[order.length - 1] = ranks[node] as number;
      }
    }
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (let rank = 0; rank < order.length; rank++) {
        for (const next of importers[order[rank] as number] as number[]) {
          const target = ranks[next] as number;
          let [a, b] = [above[target] as number, rank];
          while (a !== b) {
            if (a > b) a = above[a] as number;
            else b = above[b] as number;
          }
          if (a !== above[target]) [above[target], hasChanged] = [a, true];
        }
      }
    }

    const sizes = new Int32Array(order.length).fill(1);
    for (let rank = order.length - 1; rank > 0; rank--)
      (sizes[above[rank] as number] as number) += sizes[rank] as number;
    const free = new Int32Array(order.length).fill(1);
    this.starts = new Int32Array(count);
    this.ends = new Int32Array(count);
    for (let rank = 1; rank < order.length; rank++) {
      const [parent, node, size] = [
        above[rank] as number,
        order[rank] as number,
        sizes[rank] as number,
      ];
      const start = free[parent] as number;
      free[parent] = start + size;
      free[rank] = start + 1;
      this.starts[node] = start;
      this.ends[node] = start + size;
    }
  }

  /** Whether some way from `from` to a goal does not pass `avoided`. */
  leads(from: Module, avoided: Module): boolean {
    const start = this.starts[from.place] as number;
    const isBehind =
      start >= (this.starts[avoided.place] as number) &&
      start < (this.ends[avoided.place] as number);
    return this.hasGoal && !isBehind;
  }
}
