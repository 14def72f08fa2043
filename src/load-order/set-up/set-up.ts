// The one way into this room: whether the order of two imports decides what a module finds in
// shared state.
import { isNamedIn, isPackage, mayLoad } from '../knowledge/behaviour.js';
import { summarize } from '../../base/components.js';
import { POLYFILL } from '../knowledge/subjects.js';
import { packageNameOf } from '../../base/module-names.js';
import { Form } from '../facts/facts.js';
import { has, NO_BITS, unionOf, type Bits } from '../../base/bits.js';
import type { Graph } from '../graph/graph.js';
import type { Component, Import, IsSettled, Module } from '../graph/module.js';
import { Routes } from '../graph/routes.js';
import { hasTrait, readBy } from '../knowledge/behaviour.js';
import { Conflicts, MOST_SHOWN, type Conflict, type Party, type Effect } from './conflicts.js';

import { ANY, INSTRUMENTS, nameIn, subjectOf } from '../knowledge/subjects.js';

export interface SetUpCause {
  type: 'set-up';
  write: Effect;
  /** What another module does with it. Without that, the package that may read it, if one is known. */
  other: Effect | string | undefined;
  /** As the imports are written, the other module comes first. */
  isWriteLast?: boolean;
  /** The write is a bare import of a package's part, and `other` is its main part, which must load first. */
  needsMainPart?: boolean;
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
    const { conflicts, mocks, outward, parts } = this.effects;
    const writers = [
      ...conflicts.keys(),
      ...[...mocks, ...outward, ...parts.map(([it]) => it)].map((it) => it.module),
    ];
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
      const isOpposed = conflict.givenUp
        ? this.effects.reachOf(module).may.length > 0
        : conflict.parties.some((it) => reaches(it.module, it.bit));
      if (isOpposed) reached.opposed.add(conflict);
    }
    return reached;
  }

  private *causes(
    above: Import,
    below: Import,
    self: Module | undefined,
    reachedBy: (module: Module) => Reached,
    isSettled: IsSettled,
  ): Generator<SetUpCause> {
    const [a, b] = [above.module, below.module];
    if (b) yield* this.forParts(above, b, self, isSettled);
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
      // A file of the project that is not found may load it too.
      const isMocked =
        mocked === ANY || mayLoad(below.source, mocked) || /^[.~#/$]|^@\//.test(below.source);
      if (isMocked && this.reaches(a, write.module, self))
        yield { type: 'set-up', write, other: below.source };
    }
    yield* this.forPackages(a, above.leadsPackages === true, below, self);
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
    const { writer } = conflict;
    const beforeOf = (module: Module): Before =>
      module.component === self?.component
        ? { surely: NO_BITS, lostAt: module }
        : this.before(module, writer);
    const reaches = this.reachesFrom(second, self);
    const a = beforeOf(first);
    const b = reaches(writer, conflict.bit) ? beforeOf(second) : undefined;
    const told: Effect[] = [];
    for (const party of a === b ? [] : this.effects.partiesOf(conflict)) {
      const { module, bit, pairs } = party;
      if (!reaches(module, bit)) continue;
      if (told.length >= MOST_SHOWN && pairs.every(([write]) => told.includes(write))) continue;
      const isAlike = b ? this.sideOf(bit, a) === this.sideOf(bit, b) : has(a.surely, bit);
      if (isAlike || isSettled(this.loads(bit))) continue;
      if (b && this.deciderOf(first, conflict, party) === this.deciderOf(second, conflict, party))
        continue;
      told.push(...new Set(pairs.map(([write]) => write)));
      for (const [write, other] of pairs) yield { type: 'set-up', write, other };
    }
  }

  /** The last module that lies on every way from `start` to the writer and to the party. Its order decides theirs. */
  private deciderOf(start: Module, { writer, bit }: Conflict, party: Party): Module {
    const leads = ({ members: [first] }: Component): boolean =>
      [bit, party.bit].some((it) => has(this.effects.reachOf(first as Module).may, it));
    party.deciders ??= summarize<Component, Module | undefined>((component, below) => {
      if (component === writer.component || component === party.module.component) return undefined;
      const exits = component.members.flatMap(({ edges }) => edges.map(({ target }) => target));
      const [first, ...rest] = exits
        .filter((it) => it.component !== component && leads(it.component))
        .map((it) => below(it.component) ?? it);
      return rest.every((it) => it === first) ? first : undefined;
    }, leads);
    return party.deciders(start.component) ?? start;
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

  /** `import 'painter/languages/sql'` may count on another module having imported `painter`. */
  private *forParts(
    above: Import,
    below: Module,
    self: Module | undefined,
    isSettled: IsSettled,
  ): Generator<SetUpCause> {
    const { effects } = this;
    for (const [write, name] of effects.parts) {
      const bit = effects.mainParts.get(name) ?? -1;
      const loadsMain = above.module
        ? has(effects.reachOf(above.module).may, bit)
        : packageNameOf(above.source) === name;
      if (
        loadsMain &&
        this.reaches(below, write.module, self) &&
        !this.loads(bit)(write.module) &&
        !isSettled(this.loads(bit))
      )
        yield { type: 'set-up', write, other: name, needsMainPart: true };
    }
  }

  /**
   * Packages are never read, so only an import that is there to do the set-up counts: the module that
   * writes, or one that stands right in front of it. It may always rise. A write that any package may
   * depend on holds wherever it stands, and any other where it is written above them all.
   */
  private *forPackages(
    above: Module,
    leadsPackages: boolean,
    { source, module }: Import,
    self: Module | undefined,
  ): Generator<SetUpCause> {
    const { effects } = this;
    for (const [write, distance] of this.offersOf(above)) {
      if (write.module === self) continue;
      const subject = subjectOf(write.key);
      const isMeant = leadsPackages && distance === 0;
      const mayRead = (name: string): boolean =>
        isMeant || write.write?.isForAll
          ? !hasTrait(name, 'pure')
          : subject === 'global' && isNamedIn(nameIn(write.key), name);
      const hooks = subject === INSTRUMENTS;
      if (!module) {
        // No package may rise above it, or the next fix would no longer find it first.
        const isAll = isMeant || (subject === 'env' && distance === 0);
        if (isPackage(source) ? isAll || mayRead(source) : hooks)
          yield { type: 'set-up', write, other: source };
        continue;
      }
      const { may, must } = effects.reachOf(module);
      if (distance > 0 || (!hooks && has(must, effects.bitOf(write.module)))) continue;
      const loaded = effects.reachOf(write.module).must;
      const unread = [...effects.packages].filter(
        ([name, bit]) => has(may, bit) && !has(loaded, bit) && mayRead(name),
      );
      const [other] = unread.map(([name]) => name).sort();
      if (other || (write.key === POLYFILL && may.length > 0))
        yield { type: 'set-up', write, other };
    }
    const read = module ? undefined : readBy(source);
    for (const write of read ? effects.writesTo(read) : [])
      if (this.reaches(above, write.module, self)) yield { type: 'set-up', write, other: source };
  }

  /** The writes for packages that a module does or passes on, and those one import further. */
  private offersOf(start: Module): [Effect, distance: number][] {
    let offers = this.offers.get(start);
    if (offers) return offers;
    this.offers.set(start, (offers = []));
    const near = this.effects.outward.filter((it) => this.reaches(start, it.module, undefined));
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
