// Learns the order of statements: the groups, the comparison inside them, and the blank lines.
import type { Options, SortOptions } from '../../../utils/options/types.js';
import { countFiles, groupBy, lowest } from '../lists.js';
import { countChanged, type SourceFile } from '../source-file.js';
import { comparatorFor, costOf, learnOwnSort, learnSort } from './comparison.js';
import { evidenceOf, type Pair } from './evidence.js';
import { graphOf, weigh, type Graph } from './graph.js';
import { groupsOption } from './groups-option.js';
import { keepsOrder, type Layout } from './layout.js';
import { searchLayout } from './search.js';
import { straysAllowed } from './strays.js';

interface Fit {
  options: Options;
  changed: number;
  /** In how many files it decides the order of two imports. */
  decides: number;
}

const UNSORTED: SortOptions = { by: 'none' };

/** Gives options that enforce the order of statements alone, or nothing if the files follow none. */
export function learnOrder(files: SourceFile[]): Options | undefined {
  const imports = files.flatMap((file) => evidenceOf(file).imports);
  const requires = files.flatMap((file) => evidenceOf(file).requires);
  // Many sorters leave requires alone, so they only speak where there is little else.
  const readsRequires = imports.length < Math.min(20, requires.length);
  const pairs = readsRequires ? [...imports, ...requires] : imports;
  const shown = countFiles(pairs);
  if (pairs.length < 6 || shown < 3) return undefined;

  const rest: Options = {
    specifiers: false,
    merge: false,
    requires: readsRequires && { members: false },
  };
  const graph = graphOf(pairs);
  const strictest = (isSorted: boolean, mostChanged: number): Fit | undefined => {
    const fits: Fit[] = [];
    for (const { options, decides } of readings(graph, isSorted)) {
      const changed = countChanged(files, { ...options, ...rest }, mostChanged * decides);
      const isTelling = decides >= (isSorted ? 3 : 8) && decides >= shown / 4;
      if (isTelling && changed <= mostChanged * decides)
        fits.push({ options: { ...options, ...rest }, changed, decides });
      if (fits.length > 0 && changed <= straysAllowed(shown, 'detail')) break;
    }
    const least = Math.min(...fits.map(({ changed }) => changed));
    return fits.find(({ changed }) => changed <= least + straysAllowed(shown, 'detail'));
  };

  const sorted = strictest(true, 0.25);
  const allowed = straysAllowed(shown, 'order');
  if (sorted && sorted.changed <= allowed) return sorted.options;
  const grouped = strictest(false, 0.1);
  return (grouped && grouped.changed + allowed < (sorted?.changed ?? Infinity) ? grouped : sorted)
    ?.options;
}

/** Ways to read the blank lines, the strictest first. */
function* readings(graph: Graph, isSorted: boolean): Generator<Omit<Fit, 'changed'>> {
  const spaced = fitGroups(graph, isSorted, true);
  if (!spaced) return;
  const but = (fit: Omit<Fit, 'changed'>, options: Options): Omit<Fit, 'changed'> => ({
    ...fit,
    options: { ...fit.options, ...options },
  });
  const wide = graph.pairs.filter(({ below }) => below.statement.entry.blankLinesAbove > 1);
  const hasWideGaps = countFiles(wide) > straysAllowed(countFiles(graph.pairs), 'rare');
  yield hasWideGaps ? but(spaced, { blankLines: 'only-between' }) : spaced;
  if (!graph.pairs.some(({ hasGap }) => hasGap)) return;
  if (spaced.options.groups?.includes('')) yield but(spaced, { blankLines: 'at-least' });
  const unspaced = fitGroups(graph, isSorted, false);
  if (unspaced) yield but(unspaced, { blankLines: 'ignore' });
  if (!isSorted) return;

  const touching = graph.pairs.filter(({ hasGap, hasComment }) => !hasGap && !hasComment);
  const partitioned = touching.length >= 6 && fitGroups(graphOf(touching), true, false);
  if (!partitioned) return;
  yield but(partitioned, { partitionByNewLine: true });
  yield but(partitioned, { partitionByNewLine: true, partitionByComment: true });
}

/** Neighbours of one kind, which most configs have in one group. */
function alikeKind({ above, below, hasGap }: Pair): string | undefined {
  const [upper, lower] = [above.subject, below.subject];
  const isAlike = !hasGap && upper.kinds[0] === lower.kinds[0] && upper.isType === lower.isType;
  return isAlike && !upper.kinds.includes('style') && !lower.kinds.includes('style')
    ? upper.kinds[0]
    : undefined;
}

function fitGroups(
  graph: Graph,
  isSorted: boolean,
  countsGaps: boolean,
): Omit<Fit, 'changed'> | undefined {
  const search = (costs: number[]): Layout => {
    weigh(graph, costs);
    return searchLayout(graph, costs, countsGaps);
  };
  if (!isSorted) {
    const layout = search(costsUnder(graph.pairs, UNSORTED));
    const inside = new Set(pairsByGroup(layout).flat());
    const decides = countFiles(graph.pairs.filter((pair) => !inside.has(pair)));
    return { options: { groups: groupsOption(layout, []), sort: UNSORTED }, decides };
  }

  // The comparison and the groups each depend on the other, so they are learned in turn.
  const refine = (first: SortOptions): { sort: SortOptions; layout: Layout }[] => {
    let sort = first;
    let costs = costsUnder(graph.pairs, sort);
    let layout = search(costs);
    for (let round = 0; round < 2; round++) {
      const sharing = pairsByGroup(layout).filter((pairs) => !learnOwnSort(pairs, sort));
      const touching = sharing.flat().filter(({ hasGap }) => !hasGap);
 const better = learnSort(touching, first.by || first.order ? 'any' : 'source');
      if (better.faults > 0.12) return [];
      sort = better.sort;
      const next = costsUnder(graph.pairs, sort);
      if (next.every((cost, index) => cost === costs[index])) break;
      layout = search((costs = next));
    }
    return [{ sort, layout }];
  };
  // Groups that are not known yet can make another key look better than it is.
  const alike = graph.pairs.filter((pair) => alikeKind(pair) ?? areBothPaths(pair));
  const bySource = learnSort(alike, 'source');
  const byAnyKey = bySource.faults > 0.02 ? learnSort(alike, 'any') : bySource;
  const starts = [bySource, ...(byAnyKey.sort.by || byAnyKey.sort.order ? [byAnyKey] : [])]
    .filter(({ faults }) => faults <= 0.35 && faults <= 0.1 + 3 * byAnyKey.faults)
    .flatMap(({ sort }) => refine(sort));
  const best = lowest(starts, ({ layout }) => layout.cost);
  if (!best) return undefined;
  const { sort, layout } = best;
  const sorts = pairsByGroup(layout).map((pairs) => learnOwnSort(pairs, sort));
  return {
    options: { groups: groupsOption(layout, sorts), sort },
    decides: countFiles(graph.pairs),
  };
}

const areBothPaths = ({ above, below, hasGap }: Pair): boolean =>
  !hasGap &&
  above.subject.isType === below.subject.isType &&
  [above, below].every(({ subject }) => subject.kinds.at(-1) === 'relative');

/** What each pair costs inside one group. A kind that follows another key is judged by that. */
function costsUnder(pairs: Pair[], sort: SortOptions): number[] {
  const shared = comparatorFor(sort);
  const comparators = new Map(
    [...groupBy(pairs, alikeKind)].map(([kind, alike]) => {
      const own = kind && sort !== UNSORTED && learnOwnSort(alike, sort);
      return [kind, own ? comparatorFor({ ...sort, ...own }) : shared];
    }),
  );
  return pairs.map((pair) => costOf(pair, comparators.get(alikeKind(pair)) ?? shared));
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
