// A chunk's imports of modules -> the holds among them.
import { flatMap } from '../base/flat-map.js';
import { hasBindings } from '../base/model/clause.js';
import type { Entry, Hold } from '../base/model/model.js';
import { append } from '../base/multi-map.js';
import { firstOf, type View } from './analysis.js';
import type { CycleCause } from './cycles/cycles.js';
import type { Import, IsSettled, Module } from './graph/module.js';
import { loadedWith } from './graph/unit.js';
import { MOST_PAIRS } from './limits.js';
import type { SetUpCause } from './set-up/set-up.js';

export interface Item {
  entry: Entry;
  /** One for each file that it may load. */
  imports: Import[];
  /** The same for two imports of one module. */
  key: unknown;
  loadsSurely: () => boolean;
}

type Causes = () => Iterable<CycleCause | SetUpCause>;
type ProjectHold = Hold & { causes: Causes };

const TOO_MANY: Causes = () => [{ type: 'too-many' }];

export function itemOf(
  entry: Entry,
  modules: readonly Module[],
  leadsPackages: boolean,
  view: View,
  path: string,
): Item {
  const { source, syntax, specifiers, defaultBinding } = entry;
  let isSure = entry.isInert ? false : undefined;
  const running = entry.isInert
    ? modules.filter(({ unit }) => loadedWith(unit).some((it) => it.names.awaits))
    : modules.length > 0
      ? modules
      : [undefined];
  // TypeScript drops an import whose names are not values, or are not used.
  const mayBeDropped =
    /\.[cm]?tsx?$/.test(path) &&
    syntax !== 'require' &&
    (hasBindings(entry) || syntax !== 'import');
  const isKept = (): boolean =>
    view.keeps(source, [
      ...specifiers.map(({ name }) => name),
      ...(defaultBinding ? ['default'] : []),
    ]);
  return {
    entry,
    imports: running.map((module) => ({
      source,
      module,
      leadsPackages,
    })),
    key: running[0] ?? source,
    loadsSurely: () =>
      (isSure ??= modules.length < 2 && (!mayBeDropped || modules.length === 0 || isKept())),
  };
}

/** What is known of the fix. */
export interface Plan {
  /** The order that it would give without holds. */
  sorted: readonly Entry[];
  /** It may remove imports or keep them for their holds, so `sorted` does not tell all that can move. */
  removes: boolean;
  /** The holds that need no other file. */
  known: readonly Hold[];
}

/** The imports of one module. A later one loads nothing, and only must not rise above what holds the first. */
type Group = Item & { entries: Entry[] };

/**
 * `earlier` are the imports above the chunk. An import is held only by the first to decide a matter,
 * and which one is first can change with the fix. So this goes on to the order that a second fix
 * would leave as it is, and gives the holds of that.
 */
export function projectHolds(
  earlier: readonly Item[],
  items: readonly Item[],
  view: View,
  plan: Plan,
): ProjectHold[] {
  const own = items.filter(({ imports }) => imports[0]?.module);
  if (own.length * items.length > 2 * MOST_PAIRS) {
    if (!own.some(({ imports }) => imports.some(view.isActive))) return [];
    return items
      .slice(1)
      .map((it, at) => ({ above: (items[at] as Item).entry, below: it.entry, causes: TOO_MANY }));
  }

  let order = grouped(items, view);
  const places = new Map(plan.sorted.map((entry, rank) => [entry, rank]));
  const ranks = new Map(
    order.map((it) => [it, Math.min(...it.entries.map((entry) => places.get(entry) ?? 0))]),
  );
  const rankOf = (group: Group): number => ranks.get(group) ?? 0;
  // Two groups of one module may yet be merged, which only holds in the written order are sure to allow.
  const isExact = new Set(order.map(({ key }) => key)).size === order.length;
  const isPlain =
    isExact && !plan.removes && plan.known.length === 0 && order.length === items.length;
  const groupOf = (entry: Entry): Group =>
    order.find(({ entries }) => entries.includes(entry)) as Group;
  const known = plan.known.map(({ above, below }): Pair => [
    groupOf(above),
    groupOf(below),
    TOO_MANY,
  ]);
  const judge = judgeOf(view);
  for (;;) {
    const pairs = pairsIn(order, earlier, judge, view, isPlain ? rankOf : () => 0, isExact);
    const all = [...pairs, ...known.filter(([a, b]) => order.indexOf(a) < order.indexOf(b))];
    const next = isExact && pairs.length > 0 ? nearestOrder(order, all, rankOf) : order;
    if (next.every((it, index) => it === order[index]))
      return flatMap(pairs, ([holder, held, causes]) =>
        flatMap(holder.entries, (above) => held.entries.map((below) => ({ above, below, causes }))),
      );
    order = next;
  }
}

function grouped(items: readonly Item[], view: View): Group[] {
  const groups: Group[] = [];
  const latest = new Map<unknown, Group>();
  for (const item of items) {
    const first = latest.get(item.key);
    const isHeld = (holder: Item): boolean =>
      firstOf(causesOf(holder, item, view, () => false)) !== undefined;
    if (first && (first.loadsSurely() || !groups.slice(groups.indexOf(first) + 1).some(isHeld))) {
      const { loadsSurely } = first;
      first.entries.push(item.entry);
      first.loadsSurely = () => loadsSurely() || item.loadsSurely();
    } else {
      const group = { ...item, entries: [item.entry] };
      latest.set(item.key, group);
      groups.push(group);
    }
  }
  return groups;
}

function* causesOf(holder: Item, held: Item, view: View, isSettled: IsSettled): ReturnType<Causes> {
  for (const above of holder.imports)
    for (const below of held.imports) yield* view.between(above, below, isSettled);
}

type Pair = [above: Group, below: Group, Causes];

type IsHeld = (holder: Group, held: Group, isSettled: IsSettled) => boolean;

/** A pair for which it never mattered what stands above it has the same answer in every order. */
function judgeOf(view: View): IsHeld {
  const answers = new Map<Group, Map<Group, boolean>>();
  return (holder, held, isSettled) => {
    if (!holder.imports[0]?.module && !held.imports[0]?.module) return false;
    const known = answers.get(holder) ?? new Map<Group, boolean>();
    let [answer, hasAsked] = [known.get(held), false];
    answer ??= !!firstOf(causesOf(holder, held, view, (it) => ((hasAsked = true), isSettled(it))));
    if (!hasAsked) answers.set(holder, known.set(held, answer));
    return answer;
  };
}

function pairsIn(
  order: readonly Group[],
  earlier: readonly Item[],
  isHeld: IsHeld,
  view: View,
  rankOf: (item: Group) => number,
  isExact: boolean,
): Pair[] {
  const before = [...earlier, ...(isExact ? order : [])];
  const modules = before.map(
    ({ imports: [first] }) => first?.module && view.finishes(first.module) && first.module,
  );
  const settlers = order.map((_, at): IsSettled => (decides) => {
    const count = isExact ? earlier.length + at : earlier.length;
    for (let index = 0; index < count; index++) {
      const module = modules[index];
      if (module && decides(module) && before[index]?.loadsSurely()) return true;
    }
    return false;
  });
  // An import ends up no lower than the lowest of itself and all that hold it.
  const lowest = order.map(rankOf);
  const pairs: Pair[] = [];
  for (const [index, held] of order.entries()) {
    for (let at = 0; at < index; at++) {
      const holder = order[at] as Group;
      if ((lowest[at] as number) < rankOf(held) || holder.key === held.key) continue;
      const isSettled = settlers[at] as IsSettled;
      if (!isHeld(holder, held, isSettled)) continue;
      lowest[index] = Math.max(lowest[index] as number, lowest[at] as number);
      pairs.push([holder, held, () => causesOf(holder, held, view, isSettled)]);
    }
  }
  return pairs;
}

/** Each place goes to the first in rank of those whose holders are all placed, as it does in a fix. */
function nearestOrder(
  items: readonly Group[],
  pairs: readonly Pair[],
  rankOf: (item: Group) => number,
): Group[] {
  const waiting = items.toSorted((a, b) => rankOf(a) - rankOf(b));
  const holders = new Map<Group, Group[]>();
  for (const [above, below] of pairs) append(holders, below, above);
  const placed = new Set<Group>();
  while (waiting.length > 0) {
    const index = waiting.findIndex(
      (it) => holders.get(it)?.every((above) => placed.has(above)) ?? true,
    );
    placed.add(waiting.splice(index, 1)[0] as Group);
  }
  return [...placed];
}
