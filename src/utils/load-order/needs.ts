// What the members of a cycle use of each other while they load.
import type { Step } from './facts/facts.js';
import type { Component, Module } from './graph.js';
import { Tracer, type Observer, type Visit } from './trace.js';

/** `by` may use a value of `on` while it loads. `on` is a member, or is reached through one. */
export interface Need {
  by: Module;
  on: Module;
  /** How many of `by`'s loads are done by then. */
  loadsBefore: number;
  /** The use in `by`. Without one, `on` replaces its exports, or one of them cannot be read. */
  origin: Visit['origin'] | undefined;
}

export interface Needs {
  needs: Need[];
  /** For each member, the sources that others use through it while it may be half-loaded. */
  relayed: Map<Module, Map<string, Need>>;
  /** Each use is listed for every member that makes it, and not only for the first. */
  isComplete: boolean;
}

/** Past this many visits, members share one trace, so that time stays linear. */
const MOST_VISITS = 200_000;

export function needsOf(cycle: Component): Needs {
  const found: Needs = { needs: [], relayed: new Map(), isComplete: true };
  let by: Module;
  let step: Step;
  let listed = new Set<Module>();
  const needFor = (on: Module, origin: Need['origin']): Need => ({
    by,
    on,
    loadsBefore: step.loadsBefore,
    origin,
  });
  const add = (on: Module, origin: Need['origin']): void => {
    if (listed.size < listed.add(on).size) found.needs.push(needFor(on, origin));
  };

  const observer: Observer = {
    enters: (module) => module.component === cycle,
    needs: ({ module, origin }) => add(module, origin),
    imports({ module, hops, origin }, { source }, target) {
      if (hops === 0) return;
      // Compiled to CommonJS, even a hoisted function of a member is there only once that has begun.
      if (target?.component === cycle) return add(target, origin);
      const sources = found.relayed.get(module) ?? new Map<string, Need>();
      found.relayed.set(module, sources);
      if (!sources.has(source)) sources.set(source, needFor(module, origin));
      // A fix may move a package up unasked, so its place must not count.
      if (target && hops === 1 && loadsFirst(module, source)) return;
      add(module, origin);
      if (target) add(target, origin);
    },
  };

  let tracer = new Tracer(observer);
  let visits = 0;
  for (by of cycle.members) {
    let loadsBefore = -1;
    for (step of by.file.facts.steps) {
      if (step.loadsBefore !== loadsBefore) {
        ({ loadsBefore } = step);
        listed = new Set();
        if (found.isComplete) visits += tracer.count;
        found.isComplete = visits < MOST_VISITS;
        if (found.isComplete) tracer = new Tracer(observer);
      }
      tracer.trace(step.code, by);
    }
    found.needs.push(...blindNeeds(by));
  }
  return found;
}

const firstBackEdges = new WeakMap<Module, Set<string>>();

/** Whether the module loads the source before any of its imports can lead back into the cycle. */
function loadsFirst(module: Module, source: string): boolean {
  let early = firstBackEdges.get(module);
  if (!early) {
    const { edges, component } = module;
    const back = edges.findIndex(({ target }) => target?.component === component);
    firstBackEdges.set(module, (early = new Set(edges.slice(0, back).map((edge) => edge.source))));
  }
  return early.has(source);
}

/** Needs that no use shows. */
function blindNeeds(by: Module): Need[] {
  return by.edges.flatMap(({ target: on }, index) => {
    if (on?.component !== by.component) return [];
    const isBlind = on.file.facts.replacesExports || by.file.facts.isPartial;
    return isBlind ? { by, on, loadsBefore: index + 1, origin: undefined } : [];
  });
}
