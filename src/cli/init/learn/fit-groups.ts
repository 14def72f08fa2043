// Learns the groups and the comparison inside them. Each depends on the other, so they take turns.
import { groupBy } from '../../../base/multi-map.js';
import type { Options, SortOptions } from '../../../index.js';
import { difference } from '../../../migrate/shorten.js';
import * as defaults from '../../../utils/options/defaults.js';
import { countFiles } from '../lists.js';
import { costOf, judgeFor, learnSort, rareKeyOf } from './comparison.js';
import type { Pair } from './evidence.js';
import type { Graph } from './graph.js';
import { groupsOption } from './groups-option.js';
import { keepsOrder, type Layout } from './layout.js';
import { searchLayout } from './search.js';

export interface Reading {
  options: Options;
  /** In how many files it decides the order of two imports. */
  decides: number;
}

/** What a pair costs whose order is not enforced, where one in the wrong order costs 1. */
const LEFT_OPEN = 0.08;

/** Neighbours of one kind, which most configs put in one group. */
export function alikeIn(pairs: Pair[]): Pair[][] {
  const alike = pairs.filter(
    ({ above: { subject: upper }, below: { subject: lower }, hasGap }) =>
      !hasGap &&
      upper.kinds[0] === lower.kinds[0] &&
      upper.isType === lower.isType &&
      ![...upper.kinds, ...lower.kinds].includes('style'),
  );
  return [...groupBy(alike, ({ above }) => above.subject.kinds[0]).values()];
}

/** Gives nothing where the imports are plainly not sorted by the key, whatever their groups. */
export function fitGroups(
  graph: Graph,
  key: SortOptions,
  countsGaps: boolean,
): Reading | undefined {
  const { pairs } = graph;
  if (key.by === 'none') {
    const layout = searchLayout(
      graph,
      pairs.map(() => LEFT_OPEN),
      countsGaps,
    );
    const inside = new Set(pairsByGroup(layout).flat());
    const decides = countFiles(pairs.filter((pair) => !inside.has(pair)));
    return { options: { groups: groupsOption(layout, []), sort: key }, decides };
  }

  const kinds = alikeIn(pairs);
  const sortFor = (sets: Pair[][]): SortOptions =>
    learnSort(key, sets.filter((set) => !ownSortOf(set, key)).flat());
  let sort = sortFor(kinds);
  let layout = searchLayout(graph, costsUnder(pairs, sort, kinds), countsGaps);
  const groups = pairsByGroup(layout);
  sort = sortFor(groups);
  const costs = costsUnder(pairs, sort, [...kinds, ...groups]);
  if (layout.faults > 0.3 * pairs.length + 3) return undefined;
  layout = searchLayout(graph, costs, countsGaps);
  const sorts = pairsByGroup(layout).map((group) => ownSortOf(group, sort));
  return { options: { groups: groupsOption(layout, sorts), sort }, decides: countFiles(pairs) };
}

/** What one group must override, if its neighbours plainly follow another key than the rest. */
function ownSortOf(pairs: Pair[], shared: SortOptions): SortOptions | undefined {
  const key = rareKeyOf(pairs, shared);
  const own =
    key &&
    difference<SortOptions>({ order: 'asc', ...key }, { ...defaults.DEFAULT_SORT, ...shared });
  if (!own?.by && !own?.order) return undefined;
  const judge = judgeFor({ ...shared, ...own });
  return pairs.filter((pair) => judge(pair) > 0).length < 0.05 * pairs.length ? own : undefined;
}

/** What each pair costs inside one group. One of the `sets` that follows another key is judged by that. */
function costsUnder(pairs: Pair[], sort: SortOptions, sets: Pair[][]): number[] {
  const shared = judgeFor(sort);
  const judges = new Map<Pair, typeof shared>();
  for (const set of sets) {
    const own = ownSortOf(set, sort);
    const judge = own && judgeFor({ ...sort, ...own });
    if (judge) for (const pair of set) judges.set(pair, judge);
  }
  return pairs.map((pair) =>
    costOf(
      (judges.get(pair) ?? shared)(pair),
      pair.above.subject.source === pair.below.subject.source,
    ),
  );
}

function pairsByGroup({ graph, groups, groupOf }: Layout): Pair[][] {
  const pairs = groups.map((): Pair[] => []);
  for (const [index, { above, below }] of graph.edgeOf.entries()) {
    const group = groupOf[above] ?? 0;
    if (group === groupOf[below] && !groups[group]?.some(keepsOrder))
      pairs[group]?.push(graph.pairs[index] as Pair);
  }
  return pairs;
}
