// Where an imported name is declared, past any re-exports.
import { flatMap } from '../../base/flat-map.js';
import { Kind, type Link, type Variable } from '../facts/facts.js';
import type { Unit } from './unit.js';

/** A module that passes a value on, and the import that it has it from. */
export interface Hop {
  unit: Unit;
  source: string;
}

export type Origin = { unit: Unit; hops: readonly Hop[] } & (
  | { type: 'variable'; name: string; variable: Variable }
  /** The whole of what `unit` imports from `source`. */
  | { type: 'module'; source: string }
  | { type: 'package'; source: string; name: string }
  /** An export of CommonJS. */
  | { type: 'script'; name: string }
  /** A component's file, or one that is half typed, can have exports that it does not show. */
  | { type: 'unknown' }
  | { type: 'type' }
);

const LONGEST_CHAIN = 200;

/** What `unit` gets for a name of its import. A source can lead to a file for each platform. */
export function originsOf(
  unit: Unit,
  source: string,
  name: string | undefined,
  hops: readonly Hop[],
): Origin[] {
  if (name === undefined) return [{ type: 'module', unit, source, hops }];
  const targets = unit.targetsOf({ source, isRequire: false });
  if (targets.length === 0) return [{ type: 'package', unit, source, name, hops }];
  return flatMap(targets, (it) => exportOf(it, name, hops));
}

export function exportOf(unit: Unit, name: string, hops: readonly Hop[] = []): Origin[] {
  const isComponent = /\.(?:vue|svelte|astro)$/.test(unit.path);
  if (unit.outline.isScript && !isComponent) return [{ type: 'script', unit, name, hops }];
  const { exports, variables } = unit.names;
  const local = exports.get(name);
  const variable = typeof local === 'string' && variables.get(local);
  if (variable) return [{ type: 'variable', unit, name: local, variable, hops }];

  const links =
    typeof local === 'object' ? [local] : starsWith(name, unit).map((it): Link => [it, name]);
  const isCircle = hops.length > LONGEST_CHAIN || hops.filter((it) => it.unit === unit).length > 2;
  if (links.length === 0 || isCircle)
    return [{ type: isComponent || unit.outline.isPartial ? 'unknown' : 'type', unit, hops }];
  return flatMap(links, ([source, inner]) =>
    originsOf(unit, source, inner, [...hops, { unit, source }]),
  );
}

/** Whether TypeScript keeps an import for a name that comes from there. */
export const isValue = (origin: Origin): boolean =>
  origin.type === 'variable'
    ? origin.variable.kind !== Kind.Inlined
    : origin.type === 'module' || origin.type === 'script';

interface Stars {
  byName: Map<string, string>;
  /** Those whose names cannot all be known: a package, CommonJS, a half-typed file. */
  open: string[];
  shape: string;
}

/** By a unit's names, so that it goes with them. */
const indexes = new WeakMap<object, Stars>();

function starsWith(name: string, unit: Unit): readonly string[] {
  if (name === 'default') return [];
  const { byName, open } = starsOf(unit);
  const source = byName.get(name);
  return source === undefined ? open : [source];
}

function starsOf(barrel: Unit): Stars {
  const known = indexes.get(barrel.names);
  if (known?.shape === barrel.shape) return known;
  const stars: Stars = { byName: new Map(), open: [], shape: barrel.shape };
  // Breadth first, so that in a circle of barrels each name goes by its shortest way.
  const reached = new Map<Unit, string | undefined>([[barrel, undefined]]);
  for (const [unit, first] of reached) {
    const open = (source: string | undefined): void => {
      if (source !== undefined && !stars.open.includes(source)) stars.open.push(source);
    };
    if (unit.outline.isScript || unit.outline.isPartial) open(first);
    for (const name of first === undefined ? [] : unit.names.exports.keys())
      if (!stars.byName.has(name)) stars.byName.set(name, first as string);
    for (const source of unit.stars) {
      const targets = unit.targetsOf({ source, isRequire: false });
      if (targets.length === 0) open(first ?? source);
      for (const it of targets) if (!reached.has(it)) reached.set(it, first ?? source);
    }
  }
  indexes.set(barrel.names, stars);
  return stars;
}

export function exportedNames(unit: Unit): string[] {
  const passedOn = [...starsOf(unit).byName.keys()].filter((name) => name !== 'default');
  return [...unit.names.exports.keys(), ...passedOn];
}
