// The one way into this room: whether the order of two imports decides a need of a cycle.
import type { Graph } from '../graph/graph.js';
import type { Component, Import, IsSettled, Module } from '../graph/module.js';
import { Cycle } from './cycle.js';
import { Doors, type Entrances } from './doors.js';
import { needsOf, type CycleNeed } from './needs.js';
import { mayLose, type Outcome } from './outcome.js';

export type CycleCause =
  /** The importer is outside of the cycle, and its two imports enter it with these outcomes. */
  | { type: 'door'; need: CycleNeed; outcomes: Outcome[] }
  /** The importer is a member. */
  | { type: 'cycle'; need: CycleNeed }
  | { type: 'too-many' };

export class Cycles {
  private readonly cycles = new WeakMap<Component, Cycle>();
  private readonly doors = new Doors((module) => this.cycleOf(module));

  constructor(private readonly graph: Graph) {}

  private cycleOf({ component }: Module): Cycle | undefined {
    if (!component.isCycle) return undefined;
    let cycle = this.cycles.get(component);
    if (!cycle)
      this.cycles.set(component, (cycle = new Cycle(component, needsOf(component, this.graph))));
    return cycle;
  }

  reachesAny(module: Module): boolean {
    return module.component.isCycle || this.doors.of(module)?.size !== 0;
  }

  /** For the imports of one file. `self` is that file, if one of them leads back to it. */
  judge(
    self: Module | undefined,
  ): (above: Import, below: Import, isSettled: IsSettled) => Generator<CycleCause> {
    const lost = self && this.cycleOf(self)?.lostIn(self);
    const known = new Map<Module, Entrances>();
    const entrancesOf = (module: Module): Entrances => {
      if (module.component !== self?.component) return this.doors.of(module);
      if (!known.has(module)) known.set(module, this.doors.within(self, module));
      return known.get(module);
    };
    const enters =
      (cycle: Cycle) =>
      (module: Module): boolean =>
        this.doors.of(module)?.get(cycle)?.isCertain === true;
    return function* (above, below, isSettled) {
      const isOpen = (cycle: Cycle): boolean => !isSettled(enters(cycle));
      if (lost) for (const need of lost(above, below)) yield { type: 'cycle', need };
      if (!above.module || !below.module) return;
      const [first, second] = [entrancesOf(above.module), entrancesOf(below.module)];
      if (!first || !second) {
        yield { type: 'too-many' };
        return;
      }
      if (first.size > 0 && second.size > 0) yield* byDoors(first, second, isOpen);
      if (second.size > 0) yield* byPreloading(above.module, second, false);
      if (first.size > 0) yield* byPreloading(below.module, first, true);
    };
  }
}

function* byDoors(
  first: NonNullable<Entrances>,
  second: NonNullable<Entrances>,
  isOpen: (cycle: Cycle) => boolean,
): Generator<CycleCause> {
  if (first === second && [...first.values()].every(({ outcomes }) => outcomes.length === 1))
    return;
  for (const [cycle, { outcomes: before }] of first) {
    const after = second.get(cycle)?.outcomes;
    if (!after || (before.length + after.length === 2 && before[0] === after[0]) || !isOpen(cycle))
      continue;
    for (const need of cycle.needs) {
      for (const a of before) {
        const b = after.find((it) => mayLose(need, a, it));
        if (!b) continue;
        yield { type: 'door', need, outcomes: [a, b] };
        break;
      }
    }
  }
}

/** A cycle can work only because an earlier import has loaded a module that a barrel passes on. */
function* byPreloading(
  loader: Module,
  entrances: NonNullable<Entrances>,
  isLater: boolean,
): Generator<CycleCause> {
  for (const [cycle, { outcomes }] of entrances) {
    for (const need of cycle.relayed) {
      if ((isLater && !need.isTested) || !cycle.loads(loader, need.on)) continue;
      const outcome = outcomes.find((it) => it.statusOf(need) !== 'met');
      if (outcome) yield { type: 'door', need, outcomes: [outcome] };
    }
  }
}
