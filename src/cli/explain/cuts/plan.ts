// Looks for the changes that free most files for the least work.
//
// A file is free only once its last hazard has gone, so single steps often free nothing. They are
// chosen greedily by the hazards that they end, and then bundled up to the points where they pay.
import { append } from '../../../base/multi-map.js';
import type { Estimate, Guess, Hazard } from './estimate.js';
import type { ImportGraph, Vertex } from './import-graph.js';
import { MOST_COST, Separator } from './separator.js';
import { costOf, gainOf, jobOf, joined, type Change, type Ways } from './ways.js';

/** The hazards that each step tries to end. */
const MOST_AIMS = 4;
/** A cut that costs more for each file is not worth telling. */
const MOST_COST_A_FILE = 50;

export class Planner {
  private steps = 0;

  constructor(
    private readonly graph: ImportGraph,
    private readonly ways: Ways,
    private readonly estimate: Estimate,
    private readonly budget: number,
  ) {}

  get spent(): number {
    return this.steps + this.estimate.steps;
  }

  /** The best first, each on top of those before it. It leaves the graph as it was. */
  plan(): Change[][] {
    const steps = this.graph.trying(() => this.greedySteps());
    const bundles = this.graph.trying(() => this.bundled(steps));
    return this.graph.trying(() => this.bestFirst(bundles));
  }

  private greedySteps(): Step[] {
    const steps: Step[] = [];
    const hopeless = new Set<Hazard>();
    // The cost of the steps so far, less what the files that they free are worth.
    let debt = 0;
    while (this.spent < this.budget && debt <= MOST_COST) {
      const guess = this.estimate.guess(true);
      const aims = [...guess.weights]
        .filter(([it]) => !hopeless.has(it))
        .sort((a, b) => b[1] - a[1])
        .map(([it]) => it);
      if (aims.length === 0) break;
      const step = this.bestStep(aims, guess, hopeless);
      if (!step) continue;
      steps.push(step);
      debt = Math.max(
        0,
        debt + costOf(step.changes) - MOST_COST_A_FILE * (step.freed - guess.freed),
      );
      this.graph.change(step.changes);
    }
    return steps;
  }

  private bundled(steps: Step[]): Change[][] {
    const bundles: Change[][] = [];
    let { freed } = this.estimate.guess();
    // What one bundle can do without, a later one may need.
    for (let spare: Change[] = []; steps.length > 0;) {
      let cost = costOf(spare);
      const gains = steps.map((it) => (it.freed - freed) / (cost += costOf(it.changes)));
      const taken = steps.splice(0, gains.indexOf(Math.max(...gains)) + 1);
      const goal = taken.at(-1)?.freed ?? freed;
      if (goal <= freed) break;
      const all = [...spare, ...taken.flatMap(({ changes }) => changes)];
      const bundle = this.pruned(all, goal);
      if (costOf(bundle) > MOST_COST_A_FILE * (goal - freed)) break;
      bundles.push(...this.byCycle(bundle, freed, goal));
      this.graph.change(bundle);
      spare = all.filter((it) => !bundle.some(({ link }) => link === it.link));
      freed = goal;
    }
    return bundles;
  }

  /** A bundle's changes to several cycles are cuts of their own, unless a file needs more than one. */
  private byCycle(bundle: Change[], freed: number, goal: number): Change[][] {
    const parts = new Map<unknown, Change[]>();
    for (const it of bundle) append(parts, it.link.from.module.component, it);
    if (parts.size === 1) return [bundle];
    const gains = [...parts.values()].map((it) => this.guessWith(it).freed - freed);
    const isSum = !gains.includes(0) && gains.reduce((sum, it) => sum + it, freed) >= goal;
    return isSum ? [...parts.values()] : [bundle];
  }

  private bestFirst(bundles: Change[][]): Change[][] {
    const ordered: Change[][] = [];
    while (bundles.length > 1 && this.spent < 1.5 * this.budget) {
      const { freed } = this.estimate.guess();
      const gains = bundles.map((it) => gainOf(this.guessWith(it).freed - freed, it));
      const [best = []] = bundles.splice(gains.indexOf(Math.max(...gains)), 1);
      ordered.push(best);
      this.graph.change(best);
    }
    return [...ordered, ...bundles];
  }

  /** Adds to `hopeless` the aims that no cut helps with. */
  private bestStep(aims: Hazard[], now: Guess, hopeless: Set<Hazard>): Step | undefined {
    let best: (Step & { gain: number }) | undefined;
    const tried = new Map<string, number>();
    const weigh = (changes: Change[]): number => {
      const key = changes.map(({ link, way }) => `${link.from.id}${way}${link.source}`).join();
      let gain = tried.get(key);
      if (gain !== undefined) return gain;
      const { progress, freed } = this.guessWith(changes);
      tried.set(key, (gain = (progress - now.progress) / costOf(changes)));
      if (gain > (best?.gain ?? 0)) best = { changes, freed, gain };
      return gain;
    };

    const cycles = new Map<Vertex, Vertex[]>();
    for (const members of this.graph.components())
      if (members.length > 1) for (const it of members) cycles.set(it, members);
    const separators = new Map<Vertex[], Separator>();
    const separate = (cycle: Vertex[], starts: Vertex[], ends: Vertex[]): boolean => {
      const separator = separators.get(cycle) ?? new Separator(cycle, this.ways);
      separators.set(cycle, separator);
      return [...separator.between(starts, ends)].map(weigh).some((gain) => gain > 0);
    };

    const needs = new Map<Vertex[], Hazard[]>();
    let count = 0;
    for (const hazard of aims) {
      const { first, second = first, isNeed } = hazard;
      const cycle = cycles.get(first);
      if (!cycle || first === second || cycle !== cycles.get(second)) {
        hopeless.add(hazard);
        continue;
      }
      if (isNeed) append(needs, cycle, hazard);
      if (count++ >= MOST_AIMS) continue;
      const helps = [separate(cycle, [first], [second]), separate(cycle, [second], [first])];
      if (!helps.includes(true)) hopeless.add(hazard);
    }
    // One cut may end all the needs of a cycle.
    for (const [cycle, own] of needs) {
      if (own.length < 2 || !separators.has(cycle)) continue;
      const users = new Set(own.flatMap(({ second }) => second ?? []));
      const needed = new Set(own.map(({ first }) => first).filter((it) => !users.has(it)));
      separate(cycle, [...needed], [...users]);
    }
    for (const { network } of separators.values()) this.steps += network.steps;
    return best;
  }

  /** Without each change that frees no file of its own. Imports of one name go or stay together. */
  private pruned(all: Change[], goal: number): Change[] {
    let kept = joined(all);
    const jobs = new Map<unknown, Change[]>();
    for (const it of kept) append(jobs, jobOf(it), it);
    for (const job of [...jobs.values()].sort((a, b) => costOf(b) - costOf(a))) {
      if (this.spent > 1.5 * this.budget) break;
      const rest = kept.filter((it) => !job.includes(it));
      if (rest.length > 0 && this.guessWith(rest).freed >= goal) kept = rest;
    }
    return kept;
  }

  private guessWith(changes: readonly Change[]): Guess {
    return this.graph.trying(() => {
      this.graph.change(changes);
      return this.estimate.guess();
    });
  }
}

interface Step {
  changes: Change[];
  /** With the steps before it. */
  freed: number;
}
