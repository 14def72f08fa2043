// Where an imported name is declared, past any re-exports.
import { Kind, type Variable } from '../facts/facts.js';
import type { Stars, Trail, Unit } from './unit.js';

export type Hop = Pick<Trail, 'unit' | 'source'>;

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

/**
 * What `unit` gets for a name of its import. A source can lead to a file for each platform. Past
 * `mostHops`, the origin is unknown.
 */
export function originsOf(
  unit: Unit,
  source: string,
  name: string | undefined,
  { isRelay = false, mostHops = Infinity } = {},
): Origin[] {
  const search = new Search(mostHops);
  search.follow(unit, source, name, isRelay ? extended(undefined, { unit, source }) : undefined);
  return search.finish();
}

export function exportOf(unit: Unit, name: string): Origin[] {
  return new Search(Infinity, [[unit, name, undefined]]).finish();
}

/** Whether TypeScript keeps an import for a name that comes from there. */
export const isValue = (origin: Origin): boolean =>
  origin.type === 'variable'
    ? origin.variable.kind !== Kind.Inlined
    : origin.type === 'module' || origin.type === 'script';

export function exportedNames(unit: Unit): string[] {
  return [...unit.names.exports.keys(), ...starsOf(unit, undefined).byName.keys()];
}

/** Without recursion, and past each re-export once, since they can form a long chain or a circle. */
class Search {
  private readonly origins: Origin[] = [];
  private passed: Set<string> | undefined;

  constructor(
    private readonly mostHops: number,
    private readonly pending: [unit: Unit, name: string, trail: Trail | undefined][] = [],
  ) {}

  finish(): Origin[] {
    for (const step of this.pending) this.look(...step);
    return this.origins;
  }

  follow(unit: Unit, source: string, name: string | undefined, trail?: Trail, but?: Unit): void {
    const targets = unit.targetsOf({ source, isRequire: false });
    if (name === undefined)
      this.origins.push({ type: 'module', unit, source, hops: hopsOf(trail) });
    else if (targets.length === 0)
      this.origins.push({ type: 'package', unit, source, name, hops: hopsOf(trail) });
    else for (const it of targets) if (it !== but) this.pending.push([it, name, trail]);
  }

  private look(unit: Unit, name: string, trail: Trail | undefined): unknown {
    const { origins } = this;
    const isComponent = /\.(?:vue|svelte|astro)$/.test(unit.path);
    if (unit.outline.isScript && !isComponent)
      return origins.push({ type: 'script', unit, name, hops: hopsOf(trail) });
    const { exports, variables } = unit.names;
    const local = exports.get(name);
    const variable = typeof local === 'string' && variables.get(local);
    if (variable)
      return origins.push({ type: 'variable', unit, name: local, variable, hops: hopsOf(trail) });

    const passed = (this.passed ??= new Set());
    const isNew = passed.size < passed.add(`${name} ${unit.path}`).size;
    if (!isNew || (trail?.length ?? 0) > this.mostHops)
      return origins.push({ type: 'unknown', unit, hops: hopsOf(trail) });
    if (typeof local === 'object')
      return this.follow(unit, local[0], local[1], extended(trail, { unit, source: local[0] }));
    if (name !== 'default' && this.followStars(unit, name, trail)) return;
    const type = isComponent || unit.outline.isPartial ? 'unknown' : 'type';
    return origins.push({ type, unit, hops: hopsOf(trail) });
  }

  /** Returns whether any may have the name. */
  private followStars(barrel: Unit, name: string, trail: Trail | undefined): boolean {
    const { byName, open, waysToOpen } = starsOf(barrel, name);
    const way = hopsOf(byName.get(name));
    for (const [index, hop] of way.entries())
      this.follow(hop.unit, hop.source, name, (trail = extended(trail, hop)), way[index + 1]?.unit);
    if (way.length > 0) return true;
    // A value that may come by any of them needs them all, which the first origin can say alone.
    for (const hop of waysToOpen) trail = extended(trail, hop);
    for (const [index, { unit, source }] of [...open].entries())
      this.follow(unit, source, name, index === 0 ? trail : undefined);
    return open.size > 0;
  }
}

const extended = (before: Trail | undefined, { unit, source }: Hop): Trail => ({
  unit,
  source,
  before,
  length: (before?.length ?? 0) + 1,
});

function hopsOf(trail: Trail | undefined): Hop[] {
  const hops: Hop[] = [];
  for (let it = trail; it; it = it.before) hops.push(it);
  return hops.reverse();
}

/** Breadth first, so that each name goes by its shortest way, and only until the name is found. */
function starsOf(barrel: Unit, wanted: string | undefined): Stars {
  const stars: Stars = (barrel.passedOn ??= {
    byName: new Map(),
    open: new Set(),
    waysToOpen: new Set(),
    reached: new Set([barrel]),
    queue: [[barrel, undefined]],
    done: 0,
  });
  const { byName, open, waysToOpen, reached, queue } = stars;
  const addOpen = (way: Trail): void => {
    open.add(way);
    for (let it: Trail | undefined = way; it && !waysToOpen.has(it); it = it.before)
      waysToOpen.add(it);
  };
  for (; stars.done < queue.length && (wanted === undefined || !byName.has(wanted)); stars.done++) {
    const [unit, way] = queue[stars.done] as Stars['queue'][number];
    if (way && (unit.outline.isScript || unit.outline.isPartial)) addOpen(way);
    for (const name of way ? unit.names.exports.keys() : [])
      if (name !== 'default' && !byName.has(name)) byName.set(name, way as Trail);
    for (const source of unit.stars) {
      const onward = extended(way, { unit, source });
      const targets = unit.targetsOf({ source, isRequire: false });
      if (targets.length === 0) addOpen(onward);
      for (const it of targets) if (reached.size < reached.add(it).size) queue.push([it, onward]);
    }
  }
  return stars;
}
