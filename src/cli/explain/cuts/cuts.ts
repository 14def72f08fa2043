// The one way into this folder: the held files -> the cuts that free them. Each cut is tried by
// working out the holds again without its imports, and only those counts are told.
import { pathsIn, type HeldFile } from '../held-file.js';
import { Estimate } from './estimate.js';
import { ImportGraph, type Vertex } from './import-graph.js';
import { knownHolds } from './known-holds.js';
import { Planner } from './plan.js';
import { Trial } from './trial.js';
import { gainOf, joined, Ways, type Change } from './ways.js';

export interface TriedCut {
  changes: Change[];
  /** The paths of the files that it frees, and of the held ones that lead to its imports. */
  freed: string[];
  touched: string[];
}

/**
 * The work is bounded by counts, not by the clock, so that the same project gives the same cuts.
 * They limit the search's steps, by the size of the graph and of its code, and how often the trials
 * may go through all of the graph's modules.
 */
const STEPS_AN_IMPORT = 1_500;
const STEPS_A_BYTE = 10;
const MOST_PASSES = 5;
/** A small project is searched to the end. */
const [FEWEST_STEPS, SMALLEST_GRAPH] = [2_000_000, 300];

const NO_CUT = { changes: [], touched: [] };

export interface Cuts {
  cuts: TriedCut[];
  /** The files that are held after all of the cuts, as that trial has them. */
  rest?: { trial: Trial; files: readonly HeldFile[] };
}

export function findCuts(files: readonly HeldFile[]): Cuts {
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
  const made: Change[] = [];
  let held = files;
  let trial: Trial | undefined;
  let rest: Cuts['rest'];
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
      made.push(...changes);
      const now = (trial = new Trial(joined(made), trial));
      modules -= reachedFrom(graph.at([...touched].flatMap(pathsIn))).size;
      const after = held.map((it) => (touched.has(it) ? now.check(it) : it));
      const freed = after.filter(({ chunks }) => chunks.length === 0).map(({ path }) => path);
      held = after.filter(({ chunks }) => chunks.length > 0);
      pending = {
        changes: joined([...pending.changes, ...changes]),
        touched: [...pending.touched, ...[...touched].map(({ path }) => path)],
      };
      if (freed.length === 0) continue;
      addCut(cuts, { ...pending, freed });
      [pending, rest] = [NO_CUT, { trial, files: held }];
    }
  }
  return { cuts, rest };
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
