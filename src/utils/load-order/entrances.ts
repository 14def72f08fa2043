// By which of its members a module first enters each fragile cycle that it reaches.
import { summarize } from './components.js';
import type { Cycle } from './cycle.js';
import type { Component, Edge, Module } from './graph.js';

export interface Entrance {
  door: Module;
  /** Another door that it may be, with another outcome. */
  rival: Module | undefined;
  /** No import on the way can be dropped or skipped. */
  isCertain: boolean;
}

/** Nothing where the cycles are too many to list. */
export type Entrances = ReadonlyMap<Cycle, Entrance> | undefined;

type Way = Pick<Edge, 'target' | 'isCertain'>;

const MOST_CYCLES = 200;
const NONE: Entrances = new Map();

export class EntranceFinder {
  private readonly byDoor = new Map<Module, Entrances>();
  /** The cycles that a component's members enter, besides their own. */
  private readonly beyond = summarize<Component, Entrances>((component) => {
    let all = NONE;
    let loadsWhole = true;
    const certain = new Set<Cycle>();
    for (const member of component.members) {
      let own = NONE;
      for (const { target, isCertain } of this.waysOf(member)) {
        if (target?.component === component) loadsWhole &&= isCertain;
        else if (target?.component) own = join(own, this.of(target), isCertain);
      }
      if (!component.isCycle) return own;
      // In a cycle, any member may be the first to leave it.
      all = join(all, own, false);
      for (const [cycle, { isCertain }] of own ?? []) if (isCertain) certain.add(cycle);
    }
    if (!all || !loadsWhole) return all;
    return new Map(
      [...all].map(([cycle, it]) => [cycle, { ...it, isCertain: certain.has(cycle) }]),
    );
  });

  /** `waysOf` gives a module's imports. The first certain one that reaches a cycle settles its door. */
  constructor(
    private readonly cycleOf: (module: Module) => Cycle | undefined,
    private readonly waysOf: (module: Module) => readonly Way[],
  ) {}

  /** Without `own`, the cycle that the importer is in. */
  from(own: Cycle | undefined, module: Module): Entrances {
    return module.component === own?.component ? this.beyond(module.component) : this.of(module);
  }

  private of(door: Module): Entrances {
    const beyond = this.beyond(door.component);
    const cycle = this.cycleOf(door);
    if (!cycle?.isFragile || !beyond) return beyond;
    if (!this.byDoor.has(door))
      this.byDoor.set(
        door,
        join(beyond, new Map([[cycle, { door, rival: undefined, isCertain: true }]]), true),
      );
    return this.byDoor.get(door);
  }
}

/** Most imports add nothing, and then the map is shared. */
function join(earlier: Entrances, later: Entrances, isCertain: boolean): Entrances {
  if (!earlier || !later) return undefined;
  if (earlier.size === 0 && (isCertain || [...later.values()].every((it) => !it.isCertain)))
    return later;
  let copy: Map<Cycle, Entrance> | undefined;
  for (const [cycle, entrance] of later) {
    const known = earlier.get(cycle);
    if (known?.isCertain) continue;
    const [door, rival] = known
      ? (differingDoors(cycle, known, entrance) ?? [known.door])
      : [entrance.door, entrance.rival];
    const joined = { door, rival, isCertain: isCertain && entrance.isCertain };
    if (!known || joined.isCertain || (rival && !known.rival))
      (copy ??= new Map(earlier)).set(cycle, joined);
  }
  return copy && copy.size > MOST_CYCLES ? undefined : (copy ?? earlier);
}

export function differingDoors(
  cycle: Cycle,
  a: Entrance,
  b: Entrance,
): [Module, Module] | undefined {
  if (a.door !== b.door && cycle.outcomeOf(a.door) !== cycle.outcomeOf(b.door))
    return [a.door, b.door];
  if (a.rival) return [a.rival, b.door];
  return b.rival && [a.door, b.rival];
}
