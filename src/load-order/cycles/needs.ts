// What the members of a cycle use of each other while they load.
import { rankOf, type Doubt, type Need } from '../facts/loading.js';
import type { Graph } from '../graph/graph.js';
import type { Component, Module } from '../graph/module.js';

/** `by` may use a value of `on` while it loads. */
export interface CycleNeed extends Pick<Need, 'upTo' | 'isTested'> {
  by: Module;
  /** A member, unless there are relays. */
  on: Module;
  /**
   * Members that pass the value on while they are half-loaded. As ES modules, they have it as soon
   * as any module has loaded `on`.
   */
  relays: readonly Module[] | undefined;
  doubt: Doubt | undefined;
  /** Its place among the needs of `by`'s run. Nothing where no use shows it. */
  index: number | undefined;
}

/** The surest first. */
export function needsOf(cycle: Component, graph: Graph): CycleNeed[] {
  const needs: CycleNeed[] = [];
  for (const by of cycle.members) {
    const { loading } = by.result;
    const units = loading.needs.length > 0 ? graph.files.unitsOf(by.unit, by.result) : [];
    const moduleAt = (index: number): Module | undefined => graph.find(units[index]);
    for (const [index, { upTo, doubt, isTested, ...need }] of loading.needs.entries()) {
      const on = moduleAt(need.on);
      const relays = need.relays
        ?.map(moduleAt)
        .filter((it): it is Module => it?.component === cycle);
      if (on?.component === cycle)
        needs.push({ by, on, upTo, relays: undefined, doubt, isTested, index });
      if (on && relays?.length) needs.push({ by, on, relays, doubt, isTested, index });
    }
    for (const { target: on } of loading.gaveUp || by.outline.isPartial ? by.edges : [])
      if (on.component === cycle && on !== by)
        needs.push({
          by,
          on,
          relays: undefined,
          doubt: 'unknown',
          isTested: true,
          index: undefined,
        });
  }
  return withoutIdleMetadata(needs).sort((a, b) => rankOf(a.doubt) - rankOf(b.doubt));
}

/**
 * Two classes that each record the other's type cannot both have it, in any order. That program
 * runs only where a missing type does no harm, and its decorators take the functions instead.
 *
 *     @BelongsTo(() => Herd) herd: Herd;        // animal.ts
 *     @HasOne(() => Animal) leader: Animal;     // herd.ts
 */
function withoutIdleMetadata(needs: CycleNeed[]): CycleNeed[] {
  const lazy = needs.filter(({ doubt, relays }) => doubt === 'lazy-metadata' && !relays);
  const pairs = new Set(lazy.map(({ by, on }) => `${by.place} ${on.place}`));
  const isMutual = lazy.some(({ by, on }) => pairs.has(`${on.place} ${by.place}`));
  return isMutual ? needs.filter(({ doubt }) => doubt !== 'lazy-metadata') : needs;
}
