// The one way into this room: whether the order of two imports decides what a module finds in
// shared state.
import { packageNameOf } from '../../base/module-names.js';
import { Form } from '../facts/facts.js';
import { has, NO_BITS, unionOf, type Bits } from '../graph/bits.js';
import type { Graph } from '../graph/graph.js';
import type { Component, Import, IsSettled, Module } from '../graph/module.js';
import { Routes } from '../graph/routes.js';
import { hasTrait, readBy } from '../knowledge/behaviour.js';
import { Conflicts, isPackage, type Conflict, type Effect } from './conflicts.js';
import { POLYFILL } from '../knowledge/known-packages.js';
import { ANY, INSTRUMENTS, nameIn, subjectOf } from '../knowledge/subjects.js';

export interface SetUpCause {
  type: 'set-up';
  write: Effect;
  /** What another module does with it. Without that, the package that may read it, if one is known. */
  other: Effect | string | undefined;
  /** As the imports are written, the other module comes first. */
  isWriteLast?: boolean;
}

/** What has run before a module, when another is loaded that reaches it. */
interface Before {
  surely: Bits;
  /** From this module on, the order is not known. */
  lostAt: Module | undefined;
}

/** The conflicts whose writer an import reaches, and those of which it reaches a party. */
interface Reached {
  written: Conflict[];
  opposed: Set<Conflict>;
}

/** Whether loading a module may load one with effects, which is given with its bit. */
type Reaches = (goal: Module, bit: number) => boolean;

export class SetUp {
  private readonly effects: Conflicts;
  private readonly befores = new Map<Module, Map<Module, Before>>();
  /** By the goal's bit. */
  private readonly routes = new Map<Component, (Routes | undefined)[]>();
  private readonly offers = new Map<Module, [Effect, distance: number][]>();
  private readonly reached = new Map<Module, Reached>();

  constructor(graph: Graph) {
    this.effects = new Conflicts(graph);
  }

  reachesWrite(module: Module): boolean {
    if (this.effects.update()) this.reached.clear();
    const { conflicts, mocks, forAll } = this.effects;
    const writers = [...conflicts.keys(), ...[...mocks, ...forAll].map((it) => it.module)];
    return writers.some((it) => this.reaches(module, it, undefined));
  }

  /** For the imports of one file. `self` is that file, if one of them leads back to it. */
  judge(
    self: Module | undefined,
  ): (above: Import, below: Import, isSettled: IsSettled) => Generator<SetUpCause> {
    if (this.effects.update()) this.reached.clear();
    const own = new Map<Module, Reached>();
    const reachedBy = (module: Module): Reached => {
      const known = module.component === self?.component ? own : this.reached;
      let reached = known.get(module);
      if (!reached) known.set(module, (reached = this.reachedBy(module, self)));
      return reached;
    };
    return (above, below, isSettled) => this.causes(above, below, self, reachedBy, isSettled);
  }

  private reachedBy(module: Module, self: Module | undefined): Reached {
    const reaches = this.reachesFrom(module, self);
    const reached: Reached = { written: [], opposed: new Set() };
    for (const conflict of this.effects.conflicts.values()) {
      if (reaches(conflict.writer, conflict.bit)) reached.written.push(conflict);
      if (conflict.parties.some((it) => reaches(it.module, it.bit))) reached.opposed.add(conflict);
    }
    return reached;
  }

  private *causes(
    { module: a }: Import,
    below: Import,
    self: Module | undefined,
    reachedBy: (module: Module) => Reached,
    isSettled: IsSettled,
  ): Generator<SetUpCause> {
    const b = below.module;
    if (!a) return;
    for (const [first, second] of b ? [[a, b] as const, [b, a] as const] : []) {
      const { opposed } = reachedBy(second);
      for (const conflict of opposed.size > 0 ? reachedBy(first).written : [])
        if (opposed.has(conflict) && !isSettled(this.loads(conflict.bit)))
          for (const cause of this.reordered(conflict, first, second, self, isSettled))
            yield { ...cause, isWriteLast: first !== a };
      for (const write of this.effects.mocks)
        if (this.reaches(first, write.module, self) && !this.reaches(second, write.module, self))
          yield { type: 'set-up', write, other: undefined };
    }
    for (const write of b ? [] : this.effects.mocks) {
      const mocked = nameIn(write.key);
      const isMocked = mocked === ANY || packageNameOf(mocked) === packageNameOf(below.source);
      if (isMocked && this.reaches(a, write.module, self))
        yield { type: 'set-up', write, other: below.source };
    }
    yield* this.forUnreadCode(a, below, self);
  }

  /** Tells the modules that cannot load without the one of that bit. */
  private loads(bit: number): (module: Module) => boolean {
    return (module) => has(this.effects.reachOf(module).must, bit);
  }

  private reaches(from: Module, goal: Module, self: Module | undefined): boolean {
    return this.reachesFrom(from, self)(goal, this.effects.bitOf(goal));
  }

  /** While `self` is being loaded, no way leads on through it. */
  private reachesFrom(from: Module, self: Module | undefined): Reaches {
    const { effects } = this;
    const { may } = effects.reachOf(from);
    if (from.component !== self?.component) return (_, bit) => has(may, bit);
    const { component } = self;
    const routes = this.routes.get(component) ?? [];
    this.routes.set(component, routes);
    const routesTo = (goal: Module, bit: number): Routes => {
      const leaves = ({ edges }: Module): boolean =>
        edges.some(
          ({ target }) => target.component !== component && has(effects.reachOf(target).may, bit),
        );
      return new Routes(
        component,
        goal.component === component ? [goal] : component.members.filter(leaves),
      );
    };
    return (goal, bit) => has(may, bit) && (routes[bit] ??= routesTo(goal, bit)).leads(from, self);
  }

  /** `first` reaches the writer. Gives the parties that run before it in one order, and after it in the other. */
  private *reordered(
    conflict: Conflict,
    first: Module,
    second: Module,
    self: Module | undefined,
    isSettled: IsSettled,
  ): Generator<SetUpCause> {
    const { writer, parties } = conflict;
    const beforeOf = (module: Module): Before =>
      module.component === self?.component
        ? { surely: NO_BITS, lostAt: module }
        : this.before(module, writer);
    const reaches = this.reachesFrom(second, self);
    const a = beforeOf(first);
    const b = reaches(writer, conflict.bit) ? beforeOf(second) : undefined;
    for (const { module, bit, pairs } of a === b ? [] : parties) {
      if (!reaches(module, bit)) continue;
      const isAlike = b ? this.sideOf(bit, a) === this.sideOf(bit, b) : has(a.surely, bit);
      if (isAlike || isSettled(this.loads(bit))) continue;
      for (const [write, other] of pairs) yield { type: 'set-up', write, other };
    }
  }

  /** Whether a party runs before the writer, or the module that decides that. */
  private sideOf(bit: number, { surely, lostAt }: Before): Module | boolean {
    return (
      has(surely, bit) || (lostAt && has(this.effects.reachOf(lostAt).may, bit) ? lostAt : false)
    );
  }

  /** This goes by the written order, which each module's own holds keep wherever it matters. */
  private before(start: Module, writer: Module): Before {
    const { effects } = this;
    let known = this.befores.get(writer);
    if (!known) this.befores.set(writer, (known = new Map<Module, Before>()));
    const bit = effects.bitOf(writer);
    const way: [Module, Bits[]][] = [];
    let end: Before | undefined;
    for (let module = start; !(end = known.get(module));) {
      const { edges, component } = module;
      const next = edges.findIndex(({ target }) => has(effects.reachOf(target).may, bit));
      const earlier = edges
        .slice(0, next < 0 ? undefined : next)
        .map((it) => ({ ...it, ...effects.reachOf(it.target) }));
      const isKnown =
        !component.isCycle &&
        module !== writer &&
        edges.every(
          ({ isCertain, target }) => isCertain || effects.reachOf(target).may.length === 0,
        ) &&
        earlier.every(({ may, must }) => may === must);
      if (isKnown) way.push([module, earlier.map(({ must }) => must)]);
      else known.set(module, { surely: NO_BITS, lostAt: module });
      if (isKnown) module = edges[next]?.target ?? writer;
    }
    for (const [module, sets] of way.reverse())
      known.set(module, (end = { surely: unionOf([end.surely, ...sets]), lostAt: end.lostAt }));
    return end;
  }

  /**
   * A package may read the environment or a global, and an instrumenter patches what loads after it.
   * No code shows that, so only an import that is there to do the set-up counts: the module that
   * writes, or one that stands right in front of it. It may always rise.
   */
  private *forUnreadCode(
    above: Module,
    { source, module }: Import,
    self: Module | undefined,
  ): Generator<SetUpCause> {
    const { effects } = this;
    for (const [write, distance] of this.offersOf(above)) {
      if (write.module === self) continue;
      const hooks = subjectOf(write.key) === INSTRUMENTS;
      if (!module) {
        const isFar = (distance > 0 || subjectOf(write.key) !== 'env') && hasTrait(source, 'pure');
        if ((hooks || isPackage(source)) && !isFar) yield { type: 'set-up', write, other: source };
        continue;
      }
      const { may, must } = effects.reachOf(module);
      if (distance > 0 || (!hooks && has(must, effects.bitOf(write.module)))) continue;
      const loaded = effects.reachOf(write.module).must;
      const unread = [...effects.packages].filter(([, bit]) => has(may, bit) && !has(loaded, bit));
      const [other] = unread.flatMap(([name]) => (hasTrait(name, 'pure') ? [] : name)).sort();
      if (other || (write.key === POLYFILL && may.length > 0))
        yield { type: 'set-up', write, other };
    }
    const read = module ? undefined : readBy(source);
    for (const write of read ? effects.writesTo(read) : [])
      if (this.reaches(above, write.module, self)) yield { type: 'set-up', write, other: source };
  }

  /** The writes for unread code that a module does or passes on, and those one import further. */
  private offersOf(start: Module): [Effect, distance: number][] {
    let offers = this.offers.get(start);
    if (offers) return offers;
    this.offers.set(start, (offers = []));
    const near = this.effects.forAll.filter((it) => this.reaches(start, it.module, undefined));
    const distances = new Map<Module, number>(near.length > 0 ? [[start, 0]] : []);
    for (const round of [0, 1]) {
      for (const [{ edges }, distance] of distances) {
        for (const { target, form } of edges) {
          const isPassedOn = form === Form.Bare || form === Form.Star || form === Form.PassedOn;
          const next = distance + Number(!isPassedOn);
          if (next === round && !distances.has(target)) distances.set(target, next);
        }
      }
    }
    for (const write of near) {
      const distance = distances.get(write.module);
      if (distance !== undefined) offers.push([write, distance]);
    }
    return offers;
  }
}
