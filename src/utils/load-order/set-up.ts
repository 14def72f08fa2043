// Whether the order of two imports decides what a module finds in `process.env`, a global or a built-in.
import { summarize, union } from './components.js';
import { EffectFinder, type Effect } from './effects.js';
import { keysMeet, MOCKS } from './facts/shared-state.js';
import { mayTouch, mayWrite } from './facts/suspects.js';
import { chainTo, type Component, type Module } from './graph.js';

export interface SetUpConflict {
  write: Effect;
  /** Nothing for a mock, which may stand in for any module. */
  other: Effect | undefined;
}

const MOST_WRITES = 200;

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
