// Finds the groups: makes the one change that mends most, again and again.
import { countFiles, lowest } from '../lists.js';
import { BASE_KINDS, type Candidate } from './candidates.js';
import type { Graph } from './graph.js';
import { Layout, type Move } from './layout.js';

const MOST_STEPS = 60;
const MOST_MATCHERS = 28;
/** Of the candidates, those that touch most faults are tried in each step. */
const TRIED = 50;

const isBase = ({ matcher }: Candidate): boolean =>
  Object.keys(matcher).length === 1 && BASE_KINDS.some((kind) => kind === matcher.kind);

/** `costs` holds what each pair costs inside one group. */
export function searchLayout(graph: Graph, costs: number[], countsGaps: boolean): Layout {
  const kinds = graph.candidates.filter(
    ({ price, subjects }) => price === 0 && subjects.length > 0,
  );
  let best = improve(
    new Layout(
      graph,
      kinds.map((kind) => [kind]),
      countsGaps,
    ),
    true,
  );
  // One step at a time cannot always get from kinds that stand apart to kinds that mix.
  if (best.faults > 0 || best.cost > 3) {
    const fromOneGroup = improve(best.with([kinds]), true);
    if (fromOneGroup.cost < best.cost - 1e-6) best = fromOneGroup;
  }
  return withoutAccidents(best, costs);
}

function improve(start: Layout, mayAdd: boolean): Layout {
  let layout = start;
  for (let step = 0; step < MOST_STEPS && layout.cost > 0; step++) {
    const moves = [...rearrangements(layout), ...(mayAdd ? additions(layout) : [])];
    const move = lowest(moves, ({ cost }) => cost);
    const next = move && layout.with(move.groups);
    if (!next || next.cost > layout.cost - 1e-6) break;
    layout = next;
  }
  return layout;
}

function* rearrangements(layout: Layout): Generator<Move> {
  for (const group of layout.groups) {
    for (const members of group.length > 1 ? [group, ...group.map((it) => [it])] : [group]) {
      const subjects = members.flatMap((it) => layout.owned(it));
      yield layout.bestPlace(members, subjects, members);
    }
    for (const member of group) if (!isBase(member)) yield layout.with(layout.without([member]));
  }
}

function additions(layout: Layout): Move[] {
  const { edges, candidates, subjects: all } = layout.graph;
  const members = layout.groups.flat();
  if (members.length >= MOST_MATCHERS) return [];
  const faultsAt = new Float64Array(all.length);
  const pairsAt = new Float64Array(all.length);
  for (const edge of edges) {
    const faults = layout.faultsOf(edge);
    for (const end of [edge.above, edge.below]) {
      faultsAt[end] = (faultsAt[end] ?? 0) + faults;
      pairsAt[end] = (pairsAt[end] ?? 0) + edge.count;
    }
  }
  const sum = (counts: Float64Array, subjects: number[]): number =>
    subjects.reduce((total, subject) => total + (counts[subject] ?? 0), 0);

  // Amid much disorder, any matcher mends a little by chance.
  const leastGain = 0.02 * layout.cost;
  const promising = [];
  for (const candidate of candidates) {
    if (sum(faultsAt, candidate.subjects) <= candidate.price + leastGain) continue;
    const subjects = layout.takenBy(candidate);
    const faults = sum(faultsAt, subjects);
    const promise = faults ** 1.5 / sum(pairsAt, subjects) ** 0.5;
    if (faults > candidate.price + leastGain) promising.push({ candidate, subjects, promise });
  }
  return promising
    .sort((a, b) => b.promise - a.promise)
    .filter(({ candidate }, index) => index < TRIED || candidate.price < 1)
    .map(({ candidate, subjects }) => {
      const twins = members.filter(({ matcher }) => matcher === candidate.matcher);
      return layout.bestPlace([candidate], subjects, twins);
    })
    .filter(({ cost }) => cost < layout.cost - leastGain);
}

function faultyFiles(layout: Layout, costs: number[]): number {
  const { pairs, edgeOf } = layout.graph;
  return countFiles(
    pairs.filter(({ hasGap }, index) => {
      const { above = 0, below = 0 } = edgeOf[index] ?? {};
      const inside = costs[index] ?? 0;
      return layout.faultsOf({ above, below, count: 1, gaps: Number(hasGap), inside }) >= 1;
    }),
  );
}

/** Drops each matcher that only explains away a stray file or two. */
function withoutAccidents(start: Layout, costs: number[]): Layout {
  let layout = start;
  const files = countFiles(layout.graph.pairs);
  for (const member of start.groups.flat().sort((a, b) => b.price - a.price)) {
    if (isBase(member) || !layout.groups.flat().includes(member)) continue;
    const rest = layout.with(layout.without([member]));
    const saved = faultyFiles(rest, costs) - faultyFiles(layout, costs);
    const isKind = member.price < 1;
    // Where groups are not sorted inside, a kind mends nothing, and makes the order stricter.
    const isNeeded = isKind
      ? saved > 0 || rest.cost > layout.cost + 1
      : saved >= Math.max(2, files / 400);
    if (!isNeeded) layout = rest;
  }
  return layout === start ? layout : improve(layout, false);
}
