// One cycle: which imports of a member decide a need, and what becomes of the needs by each door.
//
// Modules load depth first, and one that has begun is passed over. So `by` finds `on` unfinished
// just when `on` is entered first, and leads on to `by`.
import { summarize } from '../../base/components.js';
import { groupBy } from '../../base/multi-map.js';
import { EVERY_STAR } from '../facts/loading.js';
import { isHeldTogether, type Component, type Import, type Module } from '../graph/module.js';
import { Routes } from '../graph/routes.js';
import { MOST_CYCLE_STEPS, MOST_MENDED_MEMBERS } from '../limits.js';
import type { CycleNeed } from './needs.js';
import type { Outcome, Status } from './outcome.js';

/** Which end of a need an import may reach first. */
type Lead = 'neither' | 'by' | 'on' | 'either';

export class Cycle {
  /** Those that some order of the imports outside of their `on` can leave unmet. */
  readonly needs: readonly CycleNeed[];
  /** Those of them on a module outside, which another import may have loaded before. */
  readonly relayed: readonly CycleNeed[];
  private readonly open: ReadonlySet<CycleNeed>;
  private byUser: Map<Module, CycleNeed[]> | undefined;
  private special: readonly CycleNeed[] | undefined;
  /** The members that the open needs are on. */
  private readonly awaited: readonly Module[];
  /** By the goal's place. */
  private readonly routes: (Routes | undefined)[];
  private readonly outcomes = new Map<Module, Outcome>();
  private readonly loaders = new Map<Module, (component: Component) => boolean>();
  private readonly edgeCount: number;
  private readonly isTooLarge: boolean;
  private predictable: boolean | undefined;

  constructor(
    readonly component: Component,
    private readonly all: readonly CycleNeed[],
  ) {
    this.routes = component.members.map(() => undefined);
    this.edgeCount = component.members.reduce((sum, { edges }) => sum + edges.length, 0);
    this.isTooLarge =
      new Set(all.flatMap(({ by, on }) => [by, on])).size * this.edgeCount > MOST_CYCLE_STEPS;
    const open = all.filter((it) => !it.relays && !this.isMetByOrder(it));
    const isOpen = (by: Module, relay: Module): boolean =>
      open.some((it) => it.by === by && it.on === relay && it.upTo !== undefined);
    const kept = new Set(open);
    this.needs = all.filter(
      (it) => kept.has(it) || it.relays?.some((relay) => isOpen(it.by, relay)),
    );
    this.open = new Set(this.needs);
    this.awaited = [...new Set(open.map(({ on }) => on))];
    this.relayed = this.needs.filter(({ on }) => on.component !== component);
  }

  /** `on` has the value before any of its imports leads to `by`, and its own holds keep it so. */
  private isMetByOrder({ by, on, upTo }: CycleNeed): boolean {
    if (upTo === undefined) return false;
    const done = doneAt(on, upTo);
    return on.edges.every(
      (it) => (it.place >= done && it.source !== '') || !this.leads(it.target, by, on),
    );
  }

  /** Whether `from` can come to the member `goal` while `avoided` is being loaded. */
  private leads(from: Module | undefined, goal: Module, avoided: Module): boolean {
    if (from?.component !== this.component || from === avoided) return false;
    if (from === goal || this.isTooLarge) return true;
    return (this.routes[goal.place] ??= new Routes(this.component, [goal])).leads(from, avoided);
  }

  /** Whether loading the module loads the other, which lies outside of this cycle or in it. */
  loads(module: Module, goal: Module): boolean {
    if (module.component.height <= goal.component.height)
      return module.component === goal.component;
    let reaches = this.loaders.get(goal);
    if (!reaches) {
      reaches = summarize<Component, boolean>(
        (it, below) => it === goal.component || it.dependencies.some(below),
      );
      this.loaders.set(goal, reaches);
    }
    return reaches(module.component);
  }

  private leadOf(module: Module | undefined, { by, on }: CycleNeed, member?: Module): Lead {
    if (!module || (member && !this.leads(module, on, member))) return 'neither';
    if (!this.leads(module, on, by)) return 'by';
    return this.leads(module, by, on) ? 'either' : 'on';
  }

  /** Gives the needs that may be lost if the member loads `below` before `above`. */
  lostIn(member: Module): (above: Import, below: Import) => Generator<CycleNeed> {
    const mends = this.component.members.length <= MOST_MENDED_MEMBERS;
    const isInside = (it: Import): boolean => it.module?.component === this.component;
    // Any other need is decided only by two imports that both lead to its `on`.
    const special = (this.special ??= this.all.filter((it) => it.relays ?? it.upTo)).filter((it) =>
      it.relays ? it.relays.includes(member) || this.open.has(it) : it.on === member,
    );
    const reaching = new Map<Module | undefined, boolean>();
    const reachesAny = ({ module }: Import): boolean => {
      const reaches =
        reaching.get(module) ?? this.awaited.some((on) => this.leads(module, on, member));
      reaching.set(module, reaches);
      return reaches;
    };
    const isLost = (need: CycleNeed, above: Import, below: Import): boolean =>
      this.decides(need, member, above, below) ||
      (!(mends && this.isMendable(need, member)) && this.decides(need, member, below, above));
    const { all } = this;
    return function* (above, below) {
      if (!isInside(above) && !isInside(below)) return;
      const areBothIn =
        isInside(above) && isInside(below) && reachesAny(above) && reachesAny(below);
      for (const need of areBothIn ? all : special) if (isLost(need, above, below)) yield need;
    };
  }

  private isMendable({ isTested, upTo, relays, on }: CycleNeed, member: Module): boolean {
    return !isTested && upTo === undefined && !relays && on !== member;
  }

  /** Whether the need may be met with `first` before `second`, and not the other way round. */
  private decides(need: CycleNeed, member: Module, first: Import, second: Import): boolean {
    const { by, on, upTo, relays } = need;
    if (member === by) return false;
    if (relays) {
      const isOpen = relays.includes(member) || this.open.has(need);
      const { module } = first;
      const isInside = module?.component === this.component && on.component === this.component;
      if (!isOpen || !module || !this.leads(second.module, by, member)) return false;
      return isInside ? this.leads(module, on, member) : this.loads(module, on);
    }
    if (member === on)
      return (
        (first.source === upTo || upTo === EVERY_STAR) && this.leads(second.module, by, member)
      );
    if (!this.open.has(need)) return false;
    const early = this.leadOf(first.module, need, member);
    if (early === 'neither' || (early === 'on' && upTo === undefined)) return false;
    const late = this.leadOf(second.module, need, member);
    if (late === 'neither' || late === 'by' || (early === 'on' && late === 'on')) return false;
    return this.leads(on, by, member);
  }

  outcomeOf(door: Module): Outcome {
    let outcome = this.outcomes.get(door);
    if (!outcome) {
      let statuses: Map<CycleNeed, Status> | undefined;
      const statusOf = (need: CycleNeed): Status =>
        (this.isPredictable
          ? (statuses ??= this.simulate(door)).get(need)
          : this.bound(door, need)) ?? 'unknown';
      this.outcomes.set(door, (outcome = { door, statusOf }));
    }
    return outcome;
  }

  /** What holds for a door in whatever order the members import. */
  private bound(door: Module, need: CycleNeed): Status {
    const { by, upTo, relays } = need;
    if (relays) return relays.every((it) => !this.leads(door, it, by)) ? 'met' : 'unknown';
    const lead = this.leadOf(door, need);
    if (lead === 'by') return 'met';
    return lead === 'on' && upTo === undefined && isHeldTogether(this.component)
      ? 'unmet'
      : 'unknown';
  }

  /** Every edge loads, and the members' holds keep each need as it is, whether met or not. */
  private get isPredictable(): boolean {
    const { component, needs } = this;
    const inside = (member: Module): Module['edges'] =>
      member.edges.filter(({ target }) => target.component === component);
    const canMend = (member: Module): boolean => {
      const imports = inside(member).map(({ source, target }) => ({ source, module: target }));
      const isOneSided = (need: CycleNeed): boolean =>
        imports.some((a) =>
          imports.some(
            (b) => a !== b && this.decides(need, member, a, b) && !this.decides(need, member, b, a),
          ),
        );
      return needs.some((need) => this.isMendable(need, member) && isOneSided(need));
    };
    const { members } = component;
    return (this.predictable ??=
      members.length * (this.edgeCount + needs.length) < MOST_CYCLE_STEPS / 5 &&
      members.every((it) => inside(it).every(({ isCertain }) => isCertain)) &&
      !(members.length <= MOST_MENDED_MEMBERS && members.some(canMend)));
  }

  /** Loads the cycle as a runtime does. */
  private simulate(door: Module): Map<CycleNeed, Status> {
    const { component } = this;
    const statuses = new Map<CycleNeed, Status>();
    const byUser = (this.byUser ??= groupBy(this.needs, ({ by }) => by));
    /** For each member that has begun, the edge that it is at. */
    const at = new Int32Array(component.members.length).fill(-1);
    const loadsDone = (module: Module): number =>
      at[module.place] === -1 ? 0 : (module.edges[at[module.place] as number]?.place ?? Infinity);
    const stack = [door];
    at[door.place] = 0;
    for (let module = stack.at(-1); module; module = stack.at(-1)) {
      const target = module.edges[at[module.place] as number]?.target;
      if (target?.component === component && at[target.place] === -1) {
        at[target.place] = 0;
        stack.push(target);
      } else if (target) {
        (at[module.place] as number)++;
      } else {
        stack.pop();
        const own = byUser.get(module) ?? [];
        const isMet = ({ on, upTo }: CycleNeed): boolean =>
          loadsDone(on) >= (upTo === undefined ? Infinity : doneAt(on, upTo));
        for (const need of own) {
          const isPassedOn = (relay: Module): boolean =>
            own.every((it) => it.relays || it.on !== relay || it.upTo === undefined || isMet(it));
          if (need.relays) statuses.set(need, need.relays.every(isPassedOn) ? 'met' : 'unknown');
          else
            statuses.set(
              need,
              isMet(need) ? 'met' : need.upTo === EVERY_STAR ? 'unknown' : 'unmet',
            );
        }
      }
    }
    return statuses;
  }
}

/** How many of the module's loads are done by then. */
function doneAt({ outline: { loads } }: Module, upTo: number | string): number {
  if (typeof upTo === 'number') return upTo;
  return loads.findLastIndex(({ source }) => source === upTo) + 1 || Infinity;
}
