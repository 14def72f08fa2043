// The project's modules and the edges that load one, read as far as they are asked for.
import { componentsOf } from '../../base/components.js';
import { withCommas } from '../../base/text.js';
import { unlessUnreadable } from '../../project/disk.js';
import { Use } from '../facts/facts.js';
import { MOST_MODULES } from '../limits.js';
import type { Files } from './files.js';
import type { Component, Edge, Module } from './module.js';
import type { Unit } from './unit.js';

export class GraphTooLarge extends Error {}

/** By an importer's path and a source: the files that its import is taken to load instead. */
export type Rewiring = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

export class Graph {
  private readonly modules = new Map<Unit, Module>();
  /** Each after those that it reaches. */
  components: Component[] = [];
  private height = 0;
  private version = -1;

  constructor(
    readonly files: Files,
    private readonly rewiring?: Rewiring,
  ) {}

  /** The module, if it has been reached. */
  find(unit: Unit | undefined): Module | undefined {
    const module = unit && this.modules.get(unit);
    return module?.component ? module : undefined;
  }

  /** Reads all that the files reach. */
  load(paths: readonly string[]): Module[] {
    const isNew = (module: Module): boolean => !module.component;
    const roots = paths.map((it) => this.moduleAt(it));
    let count = 0;
    const found = componentsOf(roots.filter(isNew), (module) => {
      if (++count > MOST_MODULES)
        throw new GraphTooLarge(`they reach over ${withCommas(MOST_MODULES)} modules`);
      module.result = this.files.resultOf(module.unit);
      module.edges = this.edgesOf(module);
      return module.edges.map(({ target }) => target).filter(isNew);
    });
    for (const members of found) this.add(members);
    return roots;
  }

  /**
   * Forgets the modules that now do something else, and all that reach them. `isHarmless` is asked
   * of one whose imports have only changed places. Returns whether any is forgotten.
   */
  prune(isHarmless: (module: Module, edges: readonly Edge[]) => boolean): boolean {
    if (this.version === this.files.version) return false;
    this.version = this.files.version;
    const dropped = new Set<Component>();
    const holds = (module: Module): boolean => {
      const { result, unit, outline } = module;
      if (this.files.unitAt(unit.path) !== unit || this.files.resultOf(unit) !== result)
        return false;
      const edges = this.edgesOf(module);
      const [before, now] = [module.edges, edges].map((list) => list.map(describe)) as [
        string[],
        string[],
      ];
      const packages = [outline, unit.outline].map(({ loads }) =>
        loads.map((it) => `${it.form}${it.source}`),
      );
      if (before.join() === now.join() && packages[0]?.join() === packages[1]?.join()) return true;
      const isSorted =
        before.sort().join() === now.sort().join() &&
        packages[0]?.sort().join() === packages[1]?.sort().join();
      if (!isSorted || !isHarmless(module, edges)) return false;
      Object.assign(module, { edges, outline: unit.outline });
      return true;
    };
    for (const component of this.components)
      if (
        component.dependencies.some((it) => dropped.has(it)) ||
        !unlessUnreadable(() => component.members.every(holds))
      )
        dropped.add(component);
    for (const [unit, { component }] of this.modules)
      if (!component || dropped.has(component)) this.modules.delete(unit);
    this.components = this.components.filter((it) => !dropped.has(it));
    return dropped.size > 0;
  }

  private moduleAt(path: string): Module {
    const unit = this.files.unitAt(path);
    let module = this.modules.get(unit);
    if (!module) {
      // The rest is filled in once all that it reaches is read.
      const fresh = {
        unit,
        outline: unit.outline,
        result: undefined,
        edges: [],
        component: undefined,
        place: 0,
      };
      this.modules.set(unit, (module = fresh as unknown as Module));
    }
    return module;
  }

  private edgesOf({ unit, result }: Module): Edge[] {
    const { loads } = unit.outline;
    const { unsure, indirect } = result.loading;
    const edges: Edge[] = [];
    for (const [place, load] of loads.entries()) {
      const { source, use, form } = load;
      if (use === Use.AsTypes && unit.dropsTypeImports) continue;
      const paths = this.rewiring?.get(unit.path)?.get(source) ?? unit.pathsOf(load);
      const isKept = use === Use.Always || (use === Use.ByNames && !unsure.includes(source));
      const isCertain = isKept && paths.length === 1;
      for (const path of paths)
        edges.push({ source, target: this.moduleAt(path), isCertain, form, place });
    }
    const others = indirect.length > 0 ? this.files.unitsOf(unit, result) : [];
    for (const index of indirect) {
      const target = this.moduleAt((others[index] as Unit).path);
      edges.push({ source: '', target, isCertain: false, form: undefined, place: loads.length });
    }
    return edges.slice();
  }

  private add(members: Module[]): void {
    // The same whichever file asked first.
    members.sort((a, b) => (a.unit.path < b.unit.path ? -1 : 1));
    const dependencies = new Set<Component>();
    for (const { edges } of members)
      for (const { target } of edges) if (target.component) dependencies.add(target.component);
    const [first, second] = members;
    const component = {
      members,
      dependencies: [...dependencies],
      isCycle:
        second !== undefined || (first?.edges.some(({ target }) => target === first) ?? false),
      height: this.height++,
    };
    for (const [place, module] of members.entries()) Object.assign(module, { component, place });
    this.components.push(component);
  }
}

const describe = ({ source, target, isCertain }: Edge): string =>
  `${source} ${target.unit.path} ${Number(isCertain)}`;
