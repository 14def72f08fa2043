// One file, with its facts and where its imports lead.
import { componentsOf } from '../../base/components.js';
import { shortHashOf } from '../../base/dependencies.js';
import { flatMap } from '../../base/flat-map.js';
import type { PackedLists } from '../../base/packed-lists.js';
import { filesMatching } from '../../project/glob-files.js';
import { compilingOf, type Compiling } from '../../project/project.js';
import { resolveSources } from '../../project/resolve.js';
import type { Routine } from '../facts/code.js';
import { Form, type Link, type Outline, type Request, type Variable } from '../facts/facts.js';
import type { Loading, Need, Place, StateKey, Write } from '../facts/loading.js';
import type { DiskCache } from './disk-cache.js';
import { codeIn, namesIn, type FileRecord } from './record.js';

export interface Evaluation {
  loading: Loading;
  /** The modules that it names or has looked at, and whether the code of each has run. */
  units: Unit[];
  ran: boolean[];
  places: ReadonlyMap<Need | Write | StateKey, Place>;
}

export interface Units {
  unitAt(path: string): Unit;
  /** Told of each unit that has been unpacked, so that it can be let go again. */
  unpacked(unit: Unit): void;
}

interface Unpacked {
  code: PackedLists<Routine> | undefined;
  derived: Map<object, unknown>;
  imports: Map<string, Link>;
  variables: Map<string, Variable>;
  exports: Map<string, string | Link>;
  awaits: boolean;
  effectStatements: number[];
}

/** A module that passes a value on and the import that it has it from, after those before it. */
export interface Trail {
  unit: Unit;
  source: string;
  before: Trail | undefined;
  length: number;
}

/** What a module passes on by `export *`, as far as that has been walked. */
export interface Stars {
  byName: Map<string, Trail>;
  /** Those that end where not all names can be known: a package, CommonJS, a half-typed file. */
  open: Set<Trail>;
  waysToOpen: Set<Trail>;
  reached: Set<Unit>;
  queue: [Unit, Trail | undefined][];
  done: number;
}

const NO_SOURCES: readonly string[] = [];

export class Unit {
  private unpacked: Unpacked | undefined;
  private settings: Compiling | undefined;
  private state: string | undefined;
  private starSources: readonly string[] | undefined;
  passedOn: Stars | undefined;

  constructor(
    readonly path: string,
    public record: FileRecord,
    readonly cache: DiskCache | undefined,
    private readonly units: Units,
  ) {}

  get outline(): Outline {
    return this.record.outline;
  }

  /** The sources of its `export *`. */
  get stars(): readonly string[] {
    if (this.starSources) return this.starSources;
    const stars = this.outline.loads.filter(({ form }) => form === Form.Star);
    return (this.starSources = stars.length > 0 ? stars.map((it) => it.source).sort() : NO_SOURCES);
  }

  get names(): Omit<Unpacked, 'code'> {
    return this.unpack();
  }

  get dropsTypeImports(): boolean {
    return this.compiling.dropsTypeImports;
  }

  private get compiling(): Compiling {
    return (this.settings ??= compilingOf(this.path));
  }

  get mayEmitMetadata(): boolean {
    return this.compiling.mayEmitMetadata;
  }

  /** Up to version 5.4, TypeScript exports a function only below the requires. */
  get hoistsExports(): boolean {
    return /\.m?jsx?$/.test(this.path) && !this.compiling.compilesScripts;
  }

  routine(number: number): Routine {
    return (this.unpack().code ??= codeIn(this.record)).list(number);
  }

  /** What follows from a piece of its code alone, and so is the same in every evaluation. */
  derived<Result>(code: object, derive: () => Result): Result {
    const { derived } = this.unpack();
    if (!derived.has(code)) derived.set(code, derive());
    return derived.get(code) as Result;
  }

  unitAt(path: string): Unit {
    return this.units.unitAt(path);
  }

  pathsOf({ source, isRequire }: Request): readonly string[] {
    return resolveSources(source, this.path, isRequire);
  }

  targetsOf(request: Request): Unit[] {
    return this.pathsOf(request).map((it) => this.unitAt(it));
  }

  /** A hash of all that another module's run can learn of this one without running its code. */
  get shape(): string {
    if (this.state !== undefined) return this.state;
    if (this.stars.length === 0) return (this.state = shortHashOf(this.describe()));
    const behind = (unit: Unit): Unit[] =>
      flatMap(unit.stars, (source) => unit.targetsOf({ source, isRequire: false }));
    const isNew = (unit: Unit): boolean => unit.state === undefined && unit.stars.length > 0;
    // Each barrel after those that it passes on, and those of a circle together.
    for (const members of componentsOf<Unit>([this], (it) => behind(it).filter(isNew))) {
      const parts = members.map(
        (unit) =>
          unit.describe() +
          behind(unit)
            .map((it) => (isNew(it) ? '' : it.shape))
            .join(),
      );
      const shape = shortHashOf(parts.toSorted().join());
      for (const [index, unit] of members.entries()) unit.state = shortHashOf(shape + parts[index]);
    }
    return this.shape;
  }

  private describe(): string {
    const { cache } = this;
    const { loads, later = [], globs = [] } = this.outline;
    const named = (paths: readonly string[]): string =>
      (cache ? paths.map((it) => cache.nameOf(it)) : paths).join();
    const targets = [...loads, ...later].map((it) => `${it.source} ${named(this.pathsOf(it))}`);
    const globbed = globs.map((it) => named(filesMatching(it, this.path)));
    const settings = `${Number(this.mayEmitMetadata)}${Number(this.hoistsExports)}`;
    return `${this.record.shape} ${settings} ${targets.sort().join()} ${globbed.join()}`;
  }

  /** Another file has changed, or a setting. */
  forgetShape(): void {
    this.state = this.settings = this.starSources = this.passedOn = undefined;
  }

  letGo(): void {
    this.unpacked = undefined;
  }

  private unpack(): Unpacked {
    if (this.unpacked) return this.unpacked;
    const { imports, variables, exports, awaits, effectStatements } = namesIn(this.record);
    this.units.unpacked(this);
    return (this.unpacked = {
      code: undefined,
      derived: new Map(),
      imports: new Map(imports),
      variables: new Map(variables),
      exports: new Map(exports),
      awaits,
      effectStatements,
    });
  }
}

/** All that `import defer` of a module fetches. Those of them that await cannot wait, and run at once. */
export function loadedWith(start: Unit): Unit[] {
  const units = new Set([start]);
  for (const unit of units) {
    const { loads, later = [] } = unit.outline;
    for (const request of [...loads, ...later.filter((it) => it.isDeferred)])
      for (const it of unit.targetsOf(request)) units.add(it);
  }
  return [...units];
}
