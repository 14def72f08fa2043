// The ways to do without one import, and how much work each is.
import { addTo } from '../../../base/multi-map.js';
import { Use } from '../../../load-order/facts/facts.js';
import { originsOf } from '../../../load-order/graph/exports.js';
import type { ImportGraph, Link, Redirect, Vertex } from './import-graph.js';
import type { Imported } from './module-text.js';

/** A plain import that is loaded later costs 10. The costs only rank the cuts. */
const COSTS = {
  /** Its names are only types, or are not used. */
  unused: 6,
  /** Only functions use it, and those run later. */
  later: 10,
  /** It takes no names. */
  effects: 25,
  /** A function that uses it may run while a module loads. */
  called: 12,
  /** The top level uses it. */
  eager: 45,
  /** A decorator uses it, or reads it as a type. */
  decorator: 45,
  /** Its names are taken from elsewhere. The move, or the barrel, is paid for once. */
  elsewhere: 1,
};
/** Each use of an import that is loaded later is a line to change. */
const MOST_COUNTED_USES = 5;

/** Where a name can be taken from: the module that declares it, or a new one. */
export interface NewSource {
  name: string;
  /** The same for all the imports that one piece of work serves. */
  key: string;
  /** For a name that the imported module only passes on. */
  declarer: Vertex | undefined;
  /** For a name that moves, those that go with it. */
  companions: string[];
  to: Vertex[];
}

export interface Change extends Redirect {
  way: keyof typeof COSTS;
  cost: number;
  imported: Imported;
  sources: NewSource[];
}

/** For all the imports that it serves. */
export const sharedCostOf = ({ companions }: NewSource): number => 9 + 2 * companions.length;

export function costOf(changes: readonly Change[]): number {
  const shared = new Map(
    changes.flatMap(({ sources }) => sources).map((it) => [it.key, sharedCostOf(it)]),
  );
  return [...shared.values(), ...changes.map(({ cost }) => cost)].reduce((sum, it) => sum + it, 0);
}

/** What ranks whole cuts: files for each piece of work, of which a move or a barrel is one. */
export function gainOf(freed: number, changes: readonly Change[]): number {
  const jobs = new Set(changes.map(jobOf));
  return freed / (jobs.size + costOf(changes) / 1_000);
}

export const jobOf = (change: Change): unknown => change.sources[0]?.key ?? change;

/** Of two changes to one import, the later one counts. */
export const joined = (changes: readonly Change[]): Change[] => [
  ...new Map(changes.map((it) => [it.link, it])).values(),
];

export class Ways {
  private readonly known = new Map<Link, { removal?: Change; rerouting?: Change }>();
  /** For a module, those whose values its code may use while some module loads. */
  private readonly needed = new Map<Vertex, Set<Vertex>>();

  constructor(private readonly graph: ImportGraph) {
    for (const user of graph.vertices) {
      const { unit, result, component } = user.module;
      if (!component.isCycle) continue;
      const others = result.paths.map((it) => graph.at([unit.cache?.pathOf(it) ?? it])[0]);
      const runners = others.filter((_, index) => result.ran[index] === '1');
      for (const { on, doubt } of result.loading.needs)
        for (const runner of doubt === 'package' ? [user] : [user, ...runners])
          if (runner && others[on]) addTo(this.needed, runner, others[on]);
    }
  }

  /** The import goes, and nothing takes its place. */
  removalOf(link: Link): Change | undefined {
    return this.of(link).removal;
  }

  /** Its names come from elsewhere. One that moves must not take the cycle with it. */
  reroutingOf(link: Link, cycle: ReadonlySet<Vertex>): Change | undefined {
    const { rerouting } = this.of(link);
    const isFree = ({ declarer, to }: NewSource): boolean =>
      declarer !== undefined || !to.some((it) => cycle.has(it));
    return !link.instead && rerouting?.sources.every(isFree) ? rerouting : undefined;
  }

  private of(link: Link): { removal?: Change; rerouting?: Change } {
    let ways = this.known.get(link);
    if (ways) return ways;
    this.known.set(link, (ways = {}));
    const imported = this.graph.textOf(link.from).imports.get(link.source);
    // A re-export serves other modules, which would all have to change.
    if (!imported || imported.isPassedOn) return ways;

    const found = (imported.names ?? []).map((name) => this.newSourceOf(name, link));
    const sources = found.flatMap((it) => (it === 'type' ? [] : (it ?? [])));
    const way = this.wayOut(link, imported, sources);
    const extra = way === 'unused' ? 0 : Math.min(imported.uses, MOST_COUNTED_USES);
    if (!imported.isFixed)
      ways.removal = { link, imported, way, cost: COSTS[way] + extra, to: [], sources: [] };
    if (way !== 'unused' && sources.length > 0 && !found.includes(undefined)) {
      const to = [...new Set(sources.flatMap((it) => it.to))];
      ways.rerouting = { link, imported, way: 'elsewhere', cost: COSTS.elsewhere, to, sources };
    }
    return ways;
  }

  private wayOut(link: Link, imported: Imported, sources: NewSource[]): Change['way'] {
    const { from, source, to } = link;
    if (imported.isInDecorator) return 'decorator';
    if (imported.eagerLine !== undefined) return 'eager';
    const loads = from.module.outline.loads.filter((it) => it.source === source);
    if (loads.every(({ use }) => use === Use.AsTypes)) return 'unused';
    if (imported.locals.length === 0) return 'effects';
    const givers = [...to, ...sources.flatMap(({ declarer }) => declarer ?? [])];
    if (givers.some((it) => this.needed.get(from)?.has(it)))
      return imported.uses > 0 ? 'called' : 'decorator';
    return imported.uses === 0 && /\.[cm]?[jt]sx?$/.test(from.path) ? 'unused' : 'later';
  }

  private newSourceOf(name: string, { from, source, to }: Link): NewSource | 'type' | undefined {
    const [target, other] = to;
    if (!target || other) return undefined;
    const [origin, second] = originsOf(from.module.unit, source, name);
    if (!origin || second) return undefined;
    if (origin.type === 'type') return 'type';
    if (origin.hops.length > 0) {
      const [declarer] = origin.type === 'variable' ? this.graph.at([origin.unit.path]) : [];
      return declarer && { name, key: target.path, declarer, companions: [], to: [declarer] };
    }
    const declaration = this.graph.textOf(target).declarationOf(name);
    return (
      declaration && {
        name,
        key: `${name} ${target.path}`,
        declarer: undefined,
        companions: declaration.companions,
        to: declaration.sources.flatMap((it) => target.links.get(it)?.to ?? []),
      }
    );
  }
}
