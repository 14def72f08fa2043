// Which `export *` of a module a name comes from.
import type { Module } from './graph.js';

interface Index {
  byName: Map<string, string>;
  /** Those whose names cannot all be known: a package, CommonJS, a half-typed file. */
  open: string[];
}

const indexes = new WeakMap<Module, Index>();

/** Gives the local names of the imports behind them. */
export function starsWith(name: string, module: Module): readonly string[] {
  if (module.file.facts.stars.length === 0) return [];
  let index = indexes.get(module);
  if (!index) indexes.set(module, (index = indexOf(module)));
  const star = index.byName.get(name);
  return star === undefined ? index.open : [star];
}

function indexOf(module: Module): Index {
  const index: Index = { byName: new Map(), open: [] };
  const seen = new Set([module]);
  for (const star of module.file.facts.stars) {
    const pending = [targetOf(star, module)];
    let isOpen = false;
    for (const source of pending) {
      isOpen ||= !source || source.file.facts.isCommonJs || source.file.facts.isPartial;
      if (!source || seen.has(source)) continue;
      seen.add(source);
      const { exports, stars } = source.file.facts;
      for (const name of exports.keys())
        if (name !== 'default' && !index.byName.has(name)) index.byName.set(name, star);
      for (const inner of stars) pending.push(targetOf(inner, source));
    }
    if (isOpen) index.open.push(star);
  }
  return index;
}

function targetOf(star: string, module: Module): Module | undefined {
  const binding = module.file.facts.imports.get(star);
  return binding && module.loadedTarget(binding);
}
