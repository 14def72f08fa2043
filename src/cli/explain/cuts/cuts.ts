// The one way into this folder: the held files -> the cuts that free them. Each cut is tried by
// working out the holds again without its imports, and only those counts are told.
import type { Entry } from '../../../base/model/model.js';
import { holdsAmong, type Rewiring } from '../../../load-order/holds.js';
import { bindingAmong } from '../../../pipeline/chunk-stages.js';
import { realPathOf } from '../../../project/resolve.js';
import { pathsIn, withCauses, type HeldFile } from '../held-file.js';
import { Estimate } from './estimate.js';
import { ImportGraph, type Vertex } from './import-graph.js';
import { knownHolds } from './known-holds.js';
import { Planner } from './plan.js';
import { gainOf, joined, Ways, type Change } from './ways.js';

export interface TriedCut {
  changes: Change[];
  /** The paths of the files that it frees, and of the held ones that lead to its imports. */
  freed: string[];
  touched: string[];
}

/**
 * The work is bounded by counts, not by the clock, so that the same project gives the same cuts.
 * They keep it below the cost of a check: the search's steps, by the size of the graph and of its
 * code, and how often the trials may go through all of the graph's modules.
 */
const STEPS_AN_IMPORT = 1_500;
const STEPS_A_BYTE = 10;
const MOST_PASSES = 5;
/** A small project is searched to the end. */
const [FEWEST_STEPS, SMALLEST_GRAPH] = [2_000_000, 300];

const NO_CUT = { changes: [], touched: [] };

/** Also gives the files that are held after all of the cuts, with the holds that are left. */
export function findCuts(files: readonly HeldFile[]): { cuts: TriedCut[]; left: HeldFile[] } {
  const graph = new ImportGraph(files.flatMap(pathsIn));
  const ways = new Ways(graph);
  const { vertices } = graph;
  let steps = vertices.reduce(
    (sum, { next, module }) =>
      sum + STEPS_AN_IMPORT * next.length + STEPS_A_BYTE * module.unit.record.bytes.length,
    FEWEST_STEPS,
  );
  let modules = MOST_PASSES * (vertices.length + SMALLEST_GRAPH);

  const cuts: TriedCut[] = [];
  let [held, left] = [files, [...files]];
  let pending: Omit<TriedCut, 'freed'> = NO_CUT;
  while (steps > 0 && modules > 0) {
    const planner = new Planner(graph, ways, new Estimate(graph, knownHolds(held, graph)), steps);
    const plan = planner.plan();
    if (plan.length === 0) break;
    steps -= planner.spent;
    for (const changes of plan) {
      if (modules <= 0) break;
      const affected = reachersOf(changes, graph);
      const touched = new Set(
        held.filter((it) => graph.at(pathsIn(it)).some((at) => affected.has(at))),
      );
      graph.change(changes);
      const rewiring = rewiringOf(graph);
      modules -= reachedFrom(graph.at([...touched].flatMap(pathsIn))).size;
      const after = held.map((it) => (touched.has(it) ? heldUnder(rewiring, it) : it));
      const freed = after.filter(({ chunks }) => chunks.length === 0).map(({ path }) => path);
      held = after.filter(({ chunks }) => chunks.length > 0);
      pending = {
        changes: joined([...pending.changes, ...changes]),
        touched: [...pending.touched, ...[...touched].map(({ path }) => path)],
      };
      if (freed.length === 0) continue;
      addCut(cuts, { ...pending, freed });
      [pending, left] = [NO_CUT, [...held]];
    }
  }
  return { cuts, left };
}

/** Keeps the best first. A cut becomes a part of the next, if the two gain more than it does alone. */
function addCut(cuts: TriedCut[], cut: TriedCut): void {
  const last = cuts.pop();
  if (!last) return void cuts.push(cut);
  const both = {
    changes: joined([...last.changes, ...cut.changes]),
    freed: [...last.freed, ...cut.freed],
    touched: [...last.touched, ...cut.touched],
  };
  if (gainOf(last.freed.length, last.changes) >= gainOf(both.freed.length, both.changes)) {
    cuts.push(last, cut);
  } else if (cut.freed.some((it) => last.touched.includes(it))) {
    addCut(cuts, both);
  } else {
    addCut(cuts, cut);
    cuts.push(last);
  }
}

function reachedFrom(
  starts: Iterable<Vertex>,
  next = (it: Vertex): readonly Vertex[] => it.next,
): Set<Vertex> {
  const reached = new Set(starts);
  for (const vertex of reached) for (const it of next(vertex)) reached.add(it);
  return reached;
}

function reachersOf(changes: readonly Change[], { vertices }: ImportGraph): Set<Vertex> {
  const importers = vertices.map((): Vertex[] => []);
  for (const from of vertices) for (const { id } of from.next) importers[id]?.push(from);
  return reachedFrom(
    changes.map(({ link }) => link.from),
    ({ id }) => importers[id] ?? [],
  );
}

function rewiringOf({ vertices }: ImportGraph): Rewiring {
  const rewiring = new Map<string, Map<string, string[]>>();
  for (const { path, links } of vertices) {
    for (const { source, instead } of links.values()) {
      if (!instead) continue;
      const paths = instead.map((it) => it.path);
      rewiring.set(path, (rewiring.get(path) ?? new Map<string, string[]>()).set(source, paths));
    }
  }
  return rewiring;
}

function heldUnder(rewiring: Rewiring, file: HeldFile): HeldFile {
  const own = rewiring.get(realPathOf(file.path));
  const stays = ({ source }: Entry): boolean => own?.get(source)?.length !== 0;
  const chunks = file.chunks.flatMap((chunk) => {
    const [written, sorted] = [chunk.written.filter(stays), chunk.sorted.filter(stays)];
    const importer = { ...chunk.importer, entries: chunk.importer.entries.filter(stays), rewiring };
    const holds = bindingAmong(holdsAmong(importer, written, sorted), sorted);
    return holds.length > 0 ? { ...chunk, holds: holds.map(withCauses) } : [];
  });
  return { ...file, chunks };
}
