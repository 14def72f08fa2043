// How a module enters each fragile cycle that it reaches.
import { summarize } from '../../base/components.js';
import { Form } from '../facts/facts.js';
import { isHeldTogether, type Component, type Module } from '../graph/module.js';
import { Routes } from '../graph/routes.js';
import { MOST_CYCLES, MOST_ROUTED } from '../limits.js';
import type { Cycle } from './cycle.js';
import { anyOf, mayLose, type Outcome } from './outcome.js';

export interface Entrance {
  /** More than one where it depends on the door to a cycle that lies in between. */
  outcomes: readonly Outcome[];
  /** No import on the way can be dropped or skipped. */
  isCertain: boolean;
}

/** Nothing where the cycles are too many to list. */
export type Entrances = ReadonlyMap<Cycle, Entrance> | undefined;

const NONE: Entrances = new Map();

export class Doors {
  private readonly byDoor = new WeakMap<Module, Entrances>();
  private readonly routes = new WeakMap<Entrance, Routes[]>();
  /** The cycles that a component's members enter, besides their own. */
  private readonly beyond = summarize<Component, Entrances>((it) => this.entrancesBeyond(it));

  constructor(private readonly cycleOf: (module: Module) => Cycle | undefined) {}

  /** For an import of a file that is outside of the module's cycle. */
  of(door: Module): Entrances {
    const beyond = this.beyond(door.component);
    if (!door.component.isCycle || !beyond) return beyond;
    if (!this.byDoor.has(door)) {
      const own = new Map<Cycle, Entrance>();
      for (const [cycle, it] of beyond)
        own.set(cycle, it.outcomes.length > 1 ? { ...it, outcomes: [anyOf(it.outcomes)] } : it);
      const cycle = this.cycleOf(door);
      if (cycle?.needs.length)
        own.set(cycle, {
          outcomes: [cycle.outcomeOf(door)],
          isCertain: isHeldTogether(door.component),
        });
      this.byDoor.set(door, own.size > 0 ? own : NONE);
    }
    return this.byDoor.get(door);
  }

  /** For a member's import of another member: what that can enter without passing the first. */
  within(member: Module, module: Module): Entrances {
    const { component } = member;
    const beyond = this.beyond(component);
    if (!beyond?.size) return beyond;
    const entrances = new Map<Cycle, Entrance>();
    for (const [cycle, entrance] of beyond) {
      const all = entrance.outcomes;
      const leaves = (it: Module, outcome: Outcome): boolean =>
        it.edges.some(
          ({ target }) =>
            target.component !== component && this.of(target)?.get(cycle)?.outcomes[0] === outcome,
        );
      let routes = this.routes.get(entrance);
      if (!routes && all.length <= MOST_ROUTED) {
        routes = all.map(
          (outcome) =>
            new Routes(
              component,
              component.members.filter((it) => leaves(it, outcome)),
            ),
        );
        this.routes.set(entrance, routes);
      }
      const outcomes = all.filter((_, index) => routes?.[index]?.leads(module, member) ?? true);
      if (outcomes.length > 0) entrances.set(cycle, { outcomes, isCertain: false });
    }
    return entrances;
  }

  private entrancesBeyond(component: Component): Entrances {
    const ways = new Map<Cycle, (Entrance & { place: number })[]>();
    const sources = new Set<Entrances>();
    let isWhole = true;
    for (const { edges, outline } of component.members) {
      for (const { target, isCertain, place } of edges) {
        const entrances = target.component === component ? NONE : this.of(target);
        if (!entrances) return undefined;
        if (target.component === component || entrances.size > 0) isWhole &&= isCertain;
        if (entrances.size > 0) sources.add(entrances);
        for (const [cycle, it] of entrances) {
          const list = ways.get(cycle) ?? [];
          // No fix takes an import across a bare one, so nothing below that can come first.
          const first = component.isCycle ? undefined : list.find((way) => way.isCertain);
          const between = first ? outline.loads.slice(first.place, place + 1) : [];
          if (between.some(({ form }) => form === Form.Bare)) continue;
          list.push({ outcomes: it.outcomes, isCertain: isCertain && it.isCertain, place });
          ways.set(cycle, list);
        }
      }
    }
    if (ways.size > MOST_CYCLES) return undefined;
    // Most modules add nothing, and share the map.
    if (sources.size === 0) return NONE;
    if (sources.size === 1 && isWhole && !component.isCycle) return [...sources][0];
    const joined = new Map<Cycle, Entrance>();
    for (const [cycle, list] of ways) {
      const isCertain =
        list.some((it) => it.isCertain) && (!component.isCycle || isHeldTogether(component));
      joined.set(cycle, { outcomes: outcomesOf(cycle, list, component.isCycle), isCertain });
    }
    return joined;
  }
}

/** The first import decides, as long as the module's own holds keep it first. */
function outcomesOf(cycle: Cycle, ways: readonly Entrance[], isInCycle: boolean): Outcome[] {
  const all = [...new Set(ways.flatMap(({ outcomes }) => outcomes))];
  // In a cycle, any member may be the first to leave it.
  if (all.length === 1 || isInCycle) return all;
  const loses = (a: Outcome, b: Outcome): boolean => cycle.needs.some((it) => mayLose(it, a, b));
  // A fix may mend such a pair, and no other file's holds may depend on whether it has.
  const isMendable = all.some((a, index) =>
    all.slice(0, index).some((b) => loses(a, b) !== loses(b, a)),
  );
  if (isMendable) return [anyOf(all)];
  const [first] = all as [Outcome];
  if (all.every((it) => !loses(first, it))) return [first];
  return ways.every(({ isCertain }) => isCertain) ? [first] : [anyOf(all)];
}
