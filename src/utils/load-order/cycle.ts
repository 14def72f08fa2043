// A cycle, and what becomes of its needs when it is entered by each of its members.
import { summarize, union } from './components.js';
import type { Component, Module } from './graph.js';
import { needsOf, type Need, type Needs } from './needs.js';

/** Doors with the same outcome share one of these. */
export interface Outcome {
  /** The needs that are not met. Nothing where that is not worked out. */
  unmet: readonly Need[] | undefined;
}

/** Past this many steps for all its doors, each door of a cycle counts as different. */
const MOST_STEPS = 20_000_000;

export class Cycle {
  readonly needs: readonly Need[];
  readonly relayed: Needs['relayed'];
  /** The modules outside it that a member needs, among those that a component reaches. */
  readonly awaitedIn: (component: Component) => ReadonlySet<Module>;
  private readonly awaited: ReadonlySet<Module>;
  private readonly isPredictable: boolean;
  private readonly byDoor = new Map<Module, Outcome>();
  private readonly byStates = new Map<string, Outcome>();

  constructor(readonly component: Component) {
    const { needs, relayed, isComplete } = needsOf(component);
    this.needs = needs;
    this.relayed = relayed;
    this.awaited = new Set(needs.map(({ on }) => on).filter((on) => on.component !== component));
    const none = new Set<Module>();
    const reached = summarize<Component, ReadonlySet<Module>>(({ members, dependencies }, below) =>
      union([new Set(members.filter((it) => this.awaited.has(it))), ...dependencies.map(below)]),
    );
    this.awaitedIn = this.awaited.size > 0 ? reached : () => none;

    const { members } = component;
    const edges = members.flatMap((member) => member.edges);
    const areCertain = edges.every(
      ({ target, isCertain }) => isCertain || target?.component !== component,
    );
    const steps = members.length * (edges.length + needs.length);
    this.isPredictable = isComplete && areCertain && steps < MOST_STEPS;
  }

  get isFragile(): boolean {
    return this.needs.length > 0;
  }

  outcomeOf(door: Module): Outcome {
    let outcome = this.byDoor.get(door);
    if (!outcome)
      this.byDoor.set(
        door,
        (outcome = this.isPredictable ? this.predict(door) : { unmet: undefined }),
      );
    return outcome;
  }

  private predict(door: Module): Outcome {
    const { loadedAt, loadsDoneAt } = this.simulate(door);
    // Of a half-loaded CommonJS module, it matters how far it has come.
    const states = this.needs.map(({ by, on, loadsBefore }) => {
      const now = loadsDoneAt.get(by)?.[loadsBefore] ?? 0;
      if ((loadedAt.get(on) ?? Infinity) <= now) return 'met';
      if (!on.file.facts.loads.some(({ isRequire }) => isRequire)) return 'unmet';
      const pause = loadsDoneAt.get(on)?.findLastIndex((time) => time <= now) ?? -1;
      return `at ${on.edges[pause]?.source ?? ''}`;
    });
    const key = states.join();
    const unmet = this.needs.filter((_, index) => states[index] !== 'met');
    const outcome = this.byStates.get(key) ?? { unmet };
    this.byStates.set(key, outcome);
    return outcome;
  }

  /** Loads the cycle as a runtime does: depth first, passing over a module that has begun. */
  private simulate(door: Module): {
    loadedAt: Map<Module, number>;
    loadsDoneAt: Map<Module, number[]>;
  } {
    const loadedAt = new Map<Module, number>();
    /** When it began, and when each of its loads was done. */
    const loadsDoneAt = new Map<Module, number[]>([[door, [0]]]);
    const stack = [door];
    let clock = 0;
    for (let module = stack.at(-1); module; module = stack.at(-1)) {
      const times = loadsDoneAt.get(module) ?? [];
      const edge = module.edges[times.length - 1];
      const target = edge?.target;
      if (!edge) {
        loadedAt.set(module, ++clock);
        stack.pop();
      } else if (target?.component === this.component && !loadsDoneAt.has(target)) {
        loadsDoneAt.set(target, [++clock]);
        stack.push(target);
      } else {
        times.push(++clock);
        if (!target?.component || target.component === this.component || !edge.isCertain) continue;
        for (const awaited of this.awaitedIn(target.component))
          if (!loadedAt.has(awaited)) loadedAt.set(awaited, clock);
      }
    }
    return { loadedAt, loadsDoneAt };
  }
}
