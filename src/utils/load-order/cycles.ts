// Whether the order of two imports decides how a cycle loads.
import { summarize } from './components.js';
import { Cycle, type Outcome } from './cycle.js';
import type { Component, Module } from './graph.js';
import type { Need } from './needs.js';

/** How a module may first enter a cycle. */
interface Entrance {
  door: Module;
  /** Another door, with another outcome. */
  rival: Module | undefined;
}

/** For each fragile cycle that is reached. Nothing where those are too many to list. */
type Entrances = ReadonlyMap<Cycle, Entrance> | undefined;

export interface CycleConflict {
  cycle: Cycle;
  need: Need;
  /** The members by which the two imports enter it, if they are outside it. */
  doors: Module[];
}

const MOST_CYCLES = 200;
const NONE: Entrances = new Map();

export class Cycles {
  private readonly cycles = new Map<Component, Cycle>();
  private readonly byDoor = new Map<Module, Entrances>();
  /** The cycles that a component's members enter, besides their own. */
  private readonly beyond = summarize<Component, Entrances>((component) => {
    const targets = component.members
      .flatMap((it) => it.targets)
      .filter((it) => it.component !== component);
    return this.join(targets.map((it) => this.entrancesOf(it)));
  });

  cycleOf({ component }: Module): Cycle | undefined {
    if (!component.isCycle) return undefined;
    let cycle = this.cycles.get(component);
    if (!cycle) this.cycles.set(component, (cycle = new Cycle(component)));
    return cycle;
  }

  /** Whether the import can be in any conflict that `between` finds. `own` is the importer's cycle. */
  reachesAny(module: Module, own: Cycle | undefined): boolean {
    return this.seenFrom(own, module)?.size !== 0;
  }

  /** For cycles that the importer is not in. `"unknown"`: both reach too many to tell. */
  between(a: Module, b: Module, own: Cycle | undefined): CycleConflict | 'unknown' | undefined {
    const [left, right] = [this.seenFrom(own, a), this.seenFrom(own, b)];
    if (!left || !right) return 'unknown';
    for (const [cycle, entrance] of left) {
      const other = right.get(cycle);
      const doors = other && this.differingDoors(cycle, entrance, other);
      if (doors) return { cycle, need: this.needThatDiffers(cycle, doors), doors };
    }
    return this.preloading(left, b) ?? this.preloading(right, a);
  }

  private seenFrom(own: Cycle | undefined, module: Module): Entrances {
    return module.component === own?.component
      ? this.beyond(module.component)
      : this.entrancesOf(module);
  }

  private entrancesOf(door: Module): Entrances {
    const beyond = this.beyond(door.component);
    const cycle = this.cycleOf(door);
    if (!cycle?.isFragile || !beyond) return beyond;
    if (!this.byDoor.has(door)) {
      const entrances = new Map([...beyond, [cycle, { door, rival: undefined }]]);
      this.byDoor.set(door, entrances.size > MOST_CYCLES ? undefined : entrances);
    }
    return this.byDoor.get(door);
  }

  private join(all: Entrances[]): Entrances {
    let joined = NONE;
    for (const entrances of new Set(all)) {
      if (!entrances || !joined) return undefined;
      if (joined.size === 0) joined = entrances;
      let copy: Map<Cycle, Entrance> | undefined;
      for (const [cycle, entrance] of joined === entrances ? [] : entrances) {
        const known = joined.get(cycle);
        if (known?.rival) continue;
        const doors = known && this.differingDoors(cycle, known, entrance);
        if (known && !doors) continue;
        (copy ??= new Map(joined)).set(
          cycle,
          doors ? { door: doors[0], rival: doors[1] } : entrance,
        );
      }
      joined = copy && copy.size > MOST_CYCLES ? undefined : (copy ?? joined);
    }
    return joined;
  }

  private differingDoors(cycle: Cycle, a: Entrance, b: Entrance): [Module, Module] | undefined {
    if (a.door !== b.door && cycle.outcomeOf(a.door) !== cycle.outcomeOf(b.door))
      return [a.door, b.door];
    if (a.rival) return [a.rival, b.door];
    return b.rival && [a.door, b.rival];
  }

  private needThatDiffers(cycle: Cycle, doors: Module[]): Need {
    const [left = [], right = []] = doors.map((door) => cycle.outcomeOf(door).unmet);
    const [inLeft, inRight] = [new Set(left), new Set(right)];
    const differing = [...right, ...left].filter((need) => inLeft.has(need) !== inRight.has(need));
    return mostTelling(differing.length > 0 ? differing : cycle.needs);
  }

  /** A cycle can work only because an earlier import has loaded a module that it needs. */
  private preloading(entrances: NonNullable<Entrances>, other: Module): CycleConflict | undefined {
    for (const [cycle, { door, rival }] of entrances) {
      const awaited = cycle.awaitedIn(other.component);
      if (awaited.size === 0) continue;
      const outcome: Outcome = rival ? cycle.unknownOutcome() : cycle.outcomeOf(door);
      const need = (outcome.unmet ?? cycle.needs).find(({ on }) => awaited.has(on));
      if (need) return { cycle, need, doors: [door] };
    }
    return undefined;
  }
}

/** One with a line to point at, if there is one. */
export function mostTelling(needs: readonly Need[]): Need {
  return needs.find(({ origin }) => origin) ?? (needs[0] as Need);
}
