// What the members of a cycle use of each other while they load.
import { compilesToCommonJs } from '../project/project.js';
import type { ImportBinding, Step } from './facts/facts.js';
import type { Component, Module } from './graph.js';
import { Tracer, type Observer, type Visit } from './trace.js';

/** `by` may use a value of `on` while it loads. `on` is a member, or is reached through one. */
export interface Need {
  by: Module;
  on: Module;
  /** How many of `by`'s loads are done by then. */
  loadsBefore: number;
  /** The use in `by`. Without one, `by` takes all of `on`'s exports at once, or cannot be read. */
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
    imports({ module, hops, loadsDone, origin }, { source, isRequire }, target) {
      const { place, isFirst } = loadOf(module, source);
      if (hops === 0 || place < loadsDone) return;
      // Compiled to CommonJS, even a hoisted function of a member is there only once that has begun.
      if (target?.component === cycle) {
        if (isRequire) add(module, origin);
        else add(target, origin);
        return;
      }
      const sources = found.relayed.get(module) ?? new Map<string, Need>();
      found.relayed.set(module, sources);
      if (!sources.has(source)) sources.set(source, needFor(module, origin));
      // A fix may move a package up unasked, so its place must not count.
      if (target && isFirst && (hops === 1 || isRequire)) return;
      add(module, origin);
      // Only an ES import has its value as soon as any module has loaded its source.
      if (target && !isRequire) add(target, origin);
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

interface LoadPlace {
  place: number;
  /** It comes before any import that can lead back into the cycle. */
  isFirst: boolean;
}

const loadPlaces = new WeakMap<Module, Map<string, LoadPlace>>();

function loadOf(module: Module, source: string): LoadPlace {
  let places = loadPlaces.get(module);
  if (!places) {
    const { edges, component } = module;
    const back = edges.findIndex(({ target }) => target?.component === component);
    const entries = edges.map(
      (edge, place) => [edge.source, { place, isFirst: place < back }] as const,
    );
    loadPlaces.set(module, (places = new Map(entries.reverse())));
  }
  // A require inside a function loads its source there and then.
  return places.get(source) ?? { place: -1, isFirst: true };
}

/** Needs that no use shows. */
function blindNeeds(by: Module): Need[] {
  return by.edges.flatMap(({ target: on }, index) => {
    if (on?.component !== by.component) return [];
    const isBlind =
      on.file.facts.replacesExports ||
      by.file.facts.isPartial ||
      by.indirect.has(on) ||
      copiesStars(by, on);
    return isBlind ? { by, on, loadsBefore: index + 1, origin: undefined } : [];
  });
}

/**
 * tsc turns `export *` into a copy of the names that are there by then, and a barrel's own come late.
 *
 *     export * from './on';    // by.ts
 *     export * from './more';  // on.ts, which leads back to by.ts
 */
function copiesStars(by: Module, on: Module): boolean {
  const { stars, imports } = by.file.facts;
  if (on.file.facts.stars.length === 0 || !compilesToCommonJs(by.file.path)) return false;
  return stars.some((star) => by.loadedTarget(imports.get(star) as ImportBinding) === on);
}
