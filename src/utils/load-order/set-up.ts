// Whether the order of two imports decides what a module finds in `process.env`, a global or a built-in.
import { summarize } from './components.js';
import { union } from './cycle.js';
import { DEEP, type Code } from './facts/facts.js';
import { keysMeet, mayTouch, mayWrite, MOCKS } from './facts/shared-state.js';
import { chainTo, type Component, type Module } from './graph.js';
import { Tracer } from './trace.js';

/** Something that a module does to shared state while it loads. */
export interface Effect {
  module: Module;
  key: string;
  isWrite: boolean;
  /** How many of the module's loads are done by then. */
  loadsBefore: number;
  /** Where the code is, which may be a function of another module. */
  site: { module: Module; offset: number };
}

export interface SetUpConflict {
  write: Effect;
  /** Nothing for a mock, which may stand in for any module. */
  other: Effect | undefined;
}

/** Past these, a module is taken to touch the state, and imports to be in conflict. */
const MOST_VISITS = 2_000;
const MOST_WRITES = 200;

/** Finds one kind of effect, reading deeply only the modules whose text or imports could have it. */
class EffectFinder {
  constructor(
    private readonly mentions: (text: string) => boolean,
    private readonly pick: (code: Code) => [key: string, offset: number, isWrite: boolean][],
  ) {}

  /** The first such effect in code that others can call, by which they would have it too. */
  private readonly offered: (component: Component) => Effect | undefined = summarize<
    Component,
    Effect | undefined
  >((component) => {
    if (!this.isSuspect(component)) return undefined;
    for (const module of component.members) {
      const { units, imports, exports, stars } = module.file.facts;
      const names = new Set([...exports.values(), ...stars]);
      for (const { code } of units.values()) {
        const [effect] = this.effectsIn(code[DEEP], module, module, 0);
        if (effect) return effect;
        for (const { name } of code[DEEP].uses) names.add(name);
      }
      for (const [name, binding] of imports) {
        const target = names.has(name) ? module.loadedTarget(binding)?.component : undefined;
        const effect = target && target !== component ? this.offered(target) : undefined;
        if (effect) return effect;
      }
    }
    return undefined;
  });

  effectsOf(component: Component): Effect[] {
    return this.isSuspect(component) ? component.members.flatMap((it) => this.trace(it)) : [];
  }

  private isSuspect({ members, dependencies }: Component): boolean {
    return (
      dependencies.some((it) => this.offered(it)) ||
      members.some(({ file }) => this.mentions(file.text))
    );
  }

  private trace(module: Module): Effect[] {
    const effects: Effect[] = [];
    let loadsBefore = 0;
    const tracer = new Tracer(
      {
        enters: ({ component }) => this.offered(component) !== undefined,
        runs: (code, owner) =>
          void effects.push(...this.effectsIn(code, owner, module, loadsBefore)),
      },
      MOST_VISITS,
    );
    for (const step of module.file.facts.steps) {
      ({ loadsBefore } = step);
      if (tracer.trace(step.code, module)) continue;
      const offered = this.offered(module.component);
      if (offered) effects.push({ ...offered, module, loadsBefore });
    }
    return effects;
  }

  private effectsIn(code: Code, owner: Module, module: Module, loadsBefore: number): Effect[] {
    return this.pick(code).map(([key, offset, isWrite]) => ({
      module,
      key,
      isWrite,
      loadsBefore,
      site: { module: owner, offset },
    }));
  }
}

/** Nothing where they are too many to list. */
type Writes = ReadonlySet<Effect> | undefined;

export class SetUp {
  private readonly writeFinder = new EffectFinder(mayWrite, ({ writes }) =>
    [...writes].map(([key, offset]) => [key, offset, true]),
  );

  private readonly writesIn = summarize<Component, Writes>((component, writesIn) => {
    const below = component.dependencies.map(writesIn);
    if (below.includes(undefined)) return undefined;
    const inherited = union([new Set<Effect>(), ...below.flatMap((it) => (it ? [it] : []))]);
    // To use `const config = loadEnv()` of another module is not to run `loadEnv` again.
    const isRepeat = ({ key, site, module }: Effect): boolean =>
      site.module !== module &&
      [...inherited].some((it) => it.key === key && it.module === site.module);
    const own = this.writeFinder.effectsOf(component).filter((it) => !isRepeat(it));
    const distinct = new Map(own.map((it) => [`${it.key} ${it.module.file.path}`, it]));
    const all = union([inherited, new Set(distinct.values())]);
    return all.size > MOST_WRITES ? undefined : all;
  });

  private readonly touches = new Map<string, (component: Component) => Effect[]>();
  private readonly rivals = new Map<Effect, (component: Component) => Effect | undefined>();

  reachesWrite({ component }: Module): boolean {
    return this.writesIn(component)?.size !== 0;
  }

  /** `"unknown"`: one of them reaches too many writes to tell. */
  between(a: Module, b: Module): SetUpConflict | 'unknown' | undefined {
    for (const [writer, reader] of [
      [a, b],
      [b, a],
    ] as const) {
      const writes = this.writesIn(writer.component);
      if (!writes) return 'unknown';
      for (const write of writes) {
        if (write.key === MOCKS && !this.writesIn(reader.component)?.has(write))
          return { write, other: undefined };
        const other = write.key === MOCKS ? undefined : this.rivalsOf(write)(reader.component);
        if (other) return { write, other };
      }
    }
    return undefined;
  }

  /** The first effect on the same state, among all that a component reaches, that may come before or after the write. */
  private rivalsOf(write: Effect): (component: Component) => Effect | undefined {
    const known = this.rivals.get(write);
    if (known) return known;
    const touchesIn = this.touchesOf(write.key);
    const rivals = summarize<Component, Effect | undefined>(
      (component, below) =>
        component.dependencies.map(below).find(Boolean) ??
        touchesIn(component).find((other) => areUnordered(write, other)),
    );
    this.rivals.set(write, rivals);
    return rivals;
  }

  private touchesOf(key: string): (component: Component) => Effect[] {
    const known = this.touches.get(key);
    if (known) return known;
    const among = (touched: Map<string, number>, isWrite: boolean): [string, number, boolean][] =>
      [...touched]
        .filter(([other]) => keysMeet(key, other))
        .map(([other, offset]) => [other, offset, isWrite]);
    const finder = new EffectFinder(
      (text) => mayTouch(text, key),
      ({ reads, writes }) => [...among(reads, false), ...among(writes, true)],
    );
    const touches = summarize((component: Component) => finder.effectsOf(component));
    this.touches.set(key, touches);
    return touches;
  }
}

function areUnordered(write: Effect, other: Effect): boolean {
  // One helper that keeps its data under `globalThis[id]` is a cache, whoever fills it first.
  const isCache =
    write.key === 'global:*' && other.key === write.key && other.site.module === write.site.module;
  return (
    other.module !== write.module && !isCache && !follows(other, write) && !follows(write, other)
  );
}

/** Whether the later effect's module has imported the earlier one's by then, which settles their order. */
function follows({ module, loadsBefore }: Effect, earlier: Effect): boolean {
  if (module.component.height <= earlier.module.component.height) return false;
  const loaded = module.edges
    .slice(0, loadsBefore)
    .flatMap(({ target, isCertain }) =>
      isCertain && target?.component && target.component !== module.component ? target : [],
    );
  return chainTo(loaded, earlier.module) !== undefined;
}
