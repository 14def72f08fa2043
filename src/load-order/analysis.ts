// What is known of the project in this process, and how the file being linted fits into it.
import { BoundedMap } from '../base/bounded-map.js';
import { asWholeFile } from '../base/parse/scripts.js';
import { readTextFile } from '../project/text-file.js';
import { Cycles, type CycleCause } from './cycles/cycles.js';
import { Use } from './facts/facts.js';
import type { DiskCache } from './graph/disk-cache.js';
import { isValue, originsOf } from './graph/exports.js';
import { Files } from './graph/files.js';
import { Graph, type Rewiring } from './graph/graph.js';
import { chainTo, type Edge, type Import, type IsSettled, type Module } from './graph/module.js';
import { MOST_BYTES, type Verdict } from './graph/record.js';
import type { Unit } from './graph/unit.js';
import { MOST_MODULES } from './limits.js';
import { run } from './run/run.js';
import { SetUp, type SetUpCause } from './set-up/set-up.js';

export interface Judge {
  /** Why `below` must not load before `above`. The surest of each kind comes first. */
  between: (
    above: Import,
    below: Import,
    isSettled: IsSettled,
  ) => Iterable<CycleCause | SetUpCause>;
  /** Most imports reach no fragile cycle and no write, and two of those have no hold. */
  isActive: (it: Import) => boolean;
  /** Whether the module has loaded to its end once its import is done. */
  finishes: (module: Module) => boolean;
}

export interface View extends Judge {
  /** The module at each of the imported paths. */
  modules: Module[];
  /** The file's own module, if one of its imports leads back to it. */
  self: Module | undefined;
  cache: DiskCache | undefined;
  /** By a file's path, where there is no cache. */
  verdicts: BoundedMap<Verdict[]>;
  /** Whether TypeScript is sure to keep an import of the source, for these of its names. */
  keeps: (source: string, names: readonly string[]) => boolean;
}

class Analysis {
  private readonly verdicts = new BoundedMap<Verdict[]>(100);
  readonly graph: Graph;
  private readonly cycles: Cycles;
  private setUp: SetUp;

  constructor(
    readonly files: Files,
    rewiring?: Rewiring,
  ) {
    this.graph = new Graph(files, rewiring);
    this.cycles = new Cycles(this.graph);
    this.setUp = new SetUp(this.graph);
  }

  viewFrom(path: string, given: string, imported: readonly string[]): View {
    const { files } = this;
    files.refresh();
    if (files.hasUnsaved() !== path) files.useText(path, undefined);
    let modules = this.load(imported);
    if (this.selfAmong(modules, path)) {
      files.useText(path, wholeText(given, path));
      modules = this.load(imported);
    }
    let own: Unit | undefined;
    const keeps: View['keeps'] = (source, names) => {
      const unit = (own ??= files.unitWith(path, wholeText(given, path)));
      const isKept = (name: string): boolean =>
        names.includes(name) && originsOf(unit, source, name).every(isValue);
      const loads = unit.outline.loads.filter((it) => it.source === source);
      return loads.some((it) =>
        it.use === Use.Always ? loads.length === 1 : it.names?.some(isKept),
      );
    };
    const self = this.selfAmong(modules, path);
    return {
      modules,
      keeps,
      self,
      cache: files.cacheOf(path),
      verdicts: this.verdicts,
      ...this.judgeFor(self),
    };
  }

  private load(paths: readonly string[]): Module[] {
    if (this.graph.prune((module, edges) => this.keepsHolds(module, edges)))
      this.setUp = new SetUp(this.graph);
    return this.graph.load(paths);
  }

  private selfAmong(modules: readonly Module[], path: string): Module | undefined {
    const self = this.graph.find(this.files.known(path));
    if (!self || modules.some(({ component }) => component === self.component)) return self;
    // An import that is not saved yet can close a cycle.
    const higher = modules.filter(({ component }) => component.height > self.component.height);
    return chainTo(higher, self) && self;
  }

  private judgeFor(self: Module | undefined): Judge {
    const { cycles, setUp } = this;
    // Where the holds are remembered, nothing is asked.
    let judges: [ReturnType<Cycles['judge']>, ReturnType<SetUp['judge']>] | undefined;
    return {
      *between(above, below, isSettled) {
        judges ??= [cycles.judge(self), setUp.judge(self)];
        yield* judges[0](above, below, isSettled);
        yield* judges[1](above, below, isSettled);
      },
      isActive: ({ module }) =>
        module !== undefined && (this.cycles.reachesAny(module) || this.setUp.reachesWrite(module)),
      finishes: ({ component }) => component !== self?.component,
    };
  }

  /** Imports that change places within their holds, as under a fix, change no hold of any file. */
  private keepsHolds(module: Module, edges: readonly Edge[]): boolean {
    const { between, finishes } = this.judgeFor(module.component.isCycle ? module : undefined);
    const { loads } = module.unit.outline;
    const imports = module.outline.loads.flatMap(({ source }) => {
      const place = loads.findIndex((it) => it.source === source);
      const own = edges.filter((it) => it.source === source);
      const isSure = own.every(({ isCertain, target }) => isCertain && finishes(target));
      return (own.length > 0 ? own : [undefined]).map((it) => ({
        source,
        module: it?.target,
        place,
        isSure,
      }));
    });
    return imports.every((above, index) =>
      imports.slice(index + 1).every((below) => {
        if (below.place >= above.place || above.module === below.module) return true;
        const isSettled: IsSettled = (decides) => {
          const deciders = imports.filter((it) => it.isSure && it.module && decides(it.module));
          return (
            deciders.some((it) => imports.indexOf(it) < index) &&
            deciders.some((it) => it.place < below.place)
          );
        };
        return !firstOf(between(above, below, isSettled));
      }),
    );
  }
}

export function firstOf<Item>(items: Iterable<Item>): Item | undefined {
  for (const item of items) return item;
  return undefined;
}

/** oxlint hands over one script of a component alone, and the disk has its other one too. */
function wholeText(given: string, path: string): string {
  const text = asWholeFile(given, path);
  if (text === given) return text;
  const saved = readTextFile(path, MOST_BYTES).text;
  return saved.includes(given) ? saved : text;
}

/** All that is kept from one file to the next. A new one knows nothing. */
export class Session {
  private analysis: Analysis;

  /** Both are for asking what the holds would be after some changes to the project. */
  constructor(
    files = new Files(run),
    readonly rewiring?: Rewiring,
  ) {
    this.analysis = new Analysis(files, rewiring);
  }

  get graph(): Graph {
    return this.current.graph;
  }

  private get current(): Analysis {
    if (this.analysis.files.count > 3 * MOST_MODULES) this.analysis = new Analysis(new Files(run));
    return this.analysis;
  }

  /** The graph under the imports of a file, which has the given text whatever the disk says. */
  viewFrom(path: string, text: string, imported: readonly string[]): View {
    return this.current.viewFrom(path, text, imported);
  }
}
