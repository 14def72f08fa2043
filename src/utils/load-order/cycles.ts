// Whether the order of two imports decides how a cycle loads.
import { Cycle } from './cycle.js';
import { differingDoors, EntranceFinder, type Entrances } from './entrances.js';
import type { Component, Module } from './graph.js';
import type { Need } from './needs.js';

export interface CycleConflict {
  cycle: Cycle;
  need: Need;
  /** The members by which the two imports enter it. */
  doors: Module[];
}

export class Cycles {
  private readonly cycles = new Map<Component, Cycle>();
  /** Takes any import of a module for its first, and so needs no deep reading. */
  private readonly rough = new EntranceFinder(
    (module) => this.cycleOf(module),
    ({ targets }) => targets.map((target) => ({ target, isCertain: false })),
  );
  /** Relies on each module's own holds, which keep the outcome of its first import. */
  private readonly exact = new EntranceFinder(
    (module) => this.cycleOf(module),
    (module) => (this.reachesAny(module, this.cycleOf(module)) ? module.edges : []),
  );

  cycleOf({ component }: Module): Cycle | undefined {
    if (!component.isCycle) return undefined;
    let cycle = this.cycles.get(component);
    if (!cycle) this.cycles.set(component, (cycle = new Cycle(component)));
    return cycle;
  }

  /** Whether the import can be in any conflict that `between` finds. `own` is the importer's cycle. */
  reachesAny(module: Module, own: Cycle | undefined): boolean {
    return this.rough.from(own, module)?.size !== 0;
  }

  /** For cycles that the importer is not in. `"unknown"`: one of them reaches too many to tell. */
  between(a: Module, b: Module, own: Cycle | undefined): CycleConflict | 'unknown' | undefined {
    const conflictBy = (finder: EntranceFinder): CycleConflict | 'unknown' | undefined => {
      const [left, right] = [finder.from(own, a), finder.from(own, b)];
      if (!left || !right) return 'unknown';
      return byDoors(left, right) ?? byPreloading(left, b) ?? byPreloading(right, a);
    };
    const suspected = conflictBy(this.rough);
    return typeof suspected === 'object' ? conflictBy(this.exact) : suspected;
  }
}

function byDoors(
  left: NonNullable<Entrances>,
  right: NonNullable<Entrances>,
): CycleConflict | undefined {
  for (const [cycle, entrance] of left) {
    const other = right.get(cycle);
    const doors = other && differingDoors(cycle, entrance, other);
    if (!doors) continue;
    const [first, second] = doors.map((door) => new Set(cycle.outcomeOf(door).unmet));
    const differing = [...(second ?? []), ...(first ?? [])].filter(
      (it) => first?.has(it) !== second?.has(it),
    );
    return { cycle, need: mostTelling(differing.length > 0 ? differing : cycle.needs), doors };
  }
  return undefined;
}

/** A cycle can work only because an earlier import has loaded a module that it needs. */
function byPreloading(entrances: NonNullable<Entrances>, other: Module): CycleConflict | undefined {
  for (const [cycle, { door, rival }] of entrances) {
    const awaited = cycle.awaitedIn(other.component);
    if (awaited.size === 0) continue;
    const unmet = rival ? undefined : cycle.outcomeOf(door).unmet;
    const need = (unmet ?? cycle.needs).find(({ on }) => awaited.has(on));
    if (need) return { cycle, need, doors: [door] };
  }
  return undefined;
}

/** One with a line to point at, if there is one. */
export function mostTelling(needs: readonly Need[]): Need {
  return needs.find(({ origin }) => origin) ?? (needs[0] as Need);
}
