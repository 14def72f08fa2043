// The one way into this room: a module's facts -> what it does while it loads.
//
// It runs the module's top level on values that stand for all that they may be. Where the code puts
// another module's export to use, that module's top level runs too, unrecorded, to find the value.
// Every run starts afresh, so its result depends on nothing but the facts that it looks at.
import { THIS_SLOT, type Expr, type Site } from '../facts/code.js';
import { Form } from '../facts/facts.js';
import type { Doubt, Place } from '../facts/loading.js';
import { isValue, originsOf } from '../graph/exports.js';
import { filesMatching } from '../graph/glob-files.js';
import type { Evaluation, Unit } from '../graph/unit.js';
import { installedBy, readBy } from '../knowledge/behaviour.js';
import { POLYFILL } from '../knowledge/known-packages.js';
import { ANY_ENV, INSTRUMENTS } from '../knowledge/subjects.js';
import { call, callMethod, get, itemsOf, set } from './dispatch.js';
import { evaluate } from './evaluate.js';
import { handOver } from './hand-over.js';
import { Journal, type Witness } from './journal.js';
import { doubting, type Call, type Key, type Machine } from './machine.js';
import { exportsOf, needWhole } from './modules.js';
import {
  AbstractObject,
  atomsUnited,
  Binding,
  Host,
  Instance,
  SOME,
  union,
  type Frame,
  type Known,
  type Shape,
  type Store,
  type Value,
} from './values.js';

/** Past this many steps, a module is taken to need all that it imports. */
const MOST_STEPS = 1_000_000;
const MOST_UNITED = 20 * MOST_STEPS;
/** How many steps one statement may take before it is followed less exactly. */
const PATIENCE = 8_000;
const MOST_GUESSES = 3_000;
/** Past so many objects from one place in a function, the last stands for all that follow. */
const MOST_ALIKE = 12;
/** Modules that are run inside each other to find one value. This keeps a long chain linear. */
const MOST_NESTED = 24;
const MOST_STARTED_IMPORTS = 200;

class OutOfSteps extends Error {}

/** The top level is a `Last`, whose own mark comes first. */
const statementsOf = (unit: Unit): readonly Expr[] => unit.routine(0)[0] as Expr[];

export function run(unit: Unit): Evaluation {
  const machine = new Runner(unit);
  const { loading, places } = machine.journal;
  try {
    machine.runSelf();
  } catch (error) {
    if (!(error instanceof OutOfSteps || error instanceof RangeError)) throw error;
    loading.isPartial = true;
  }
  machine.journal.lazy.settle();
  loading.isPartial ||= unit.outline.isPartial;
  const instances = [...machine.instances.values()];
  return {
    loading,
    places,
    units: instances.map(({ unit }) => unit),
    ran: instances.map((it) => it.hasStarted),
  };
}

class Runner implements Machine, Witness {
  readonly journal = new Journal(this);
  readonly global = new Host([]);
  readonly instances = new Map<Unit, Instance>();
  readonly packages = new Map<string, Value>();
  readonly patches = new Map<string, Value>();
  readonly handed = new Set<number>();
  readonly self: Instance;
  loader: Instance;
  frame: Frame;
  counts = true;
  site: Site = 0;
  doubt: Doubt | undefined;
  depth = 0;
  floor = 0;
  isHurried = false;
  growth = 0;
  isSuspended = false;
  isRendering = false;
  isRegistering = false;
  isLogging = false;
  isTrying = false;
  origin: Site = 0;
  private handedTo: string | undefined;
  private steps = 0;
  private readonly mostUnited = atomsUnited() + MOST_UNITED;
  /** The count of steps at which the present statement is hurried. */
  private patience = 0;
  private guesses = 0;
  private nested = 0;
  private readonly makes = new Map<unknown, AbstractObject[]>();
  private hasStartedImports = false;

  constructor(unit: Unit) {
    this.self = this.loader = this.instanceOf(unit);
    this.frame = this.self.frame;
  }

  runSelf(): void {
    const { unit } = this.self;
    const { loads, globs = [] } = unit.outline;
    for (const { source, form, isRequire, names } of loads.toSorted((a, b) =>
      a.source < b.source ? -1 : 1,
    )) {
      if (isRequire) continue;
      const targets = unit.targetsOf({ source, isRequire });
      if (targets.length > 0 && names && !names.some((name) => this.isValue(source, name)))
        this.journal.loading.unsure.push(source);
      if (targets.length === 0) this.noteInstalls(source, form === Form.Bare);
      for (const it of targets)
        needWhole(this, it, source, form === Form.Star || form === Form.Whole);
    }
    for (const path of globs.flatMap((glob) => filesMatching(glob, unit.path))) {
      const on = this.instanceOf(unit.unitAt(path)).index;
      this.journal.loads(on);
      this.journal.need({ on, doubt: 'copy' }, 'a glob');
    }
    for (const statement of this.begin(this.self).slice(1)) {
      this.self.statement = '';
      this.patience = Math.min(this.steps, 3 * PATIENCE) + PATIENCE;
      evaluate(this, statement);
    }
  }

  private isValue(source: string, name: string): boolean {
    return originsOf(this.self.unit, source, name, []).every((origin) => {
      for (const { unit } of [...origin.hops, origin]) this.instanceOf(unit);
      return isValue(origin);
    });
  }

  noteInstalls(source: string, mayBeBare: boolean): void {
    const { unit } = this.frame.instance;
    const isBare =
      mayBeBare && unit.outline.loads.some((it) => it.source === source && it.form === Form.Bare);
    if (source.startsWith('.') || unit.targetsOf({ source, isRequire: false }).length > 0) return;
    const read = readBy(source);
    if (read) this.journal.read(read);
    for (const key of installedBy(source, isBare)) {
      const isForAll =
        key === ANY_ENV ||
        key === POLYFILL ||
        key.startsWith('global|') ||
        key.startsWith(INSTRUMENTS);
      const isOnce = key === ANY_ENV;
      this.journal.write({ key, method: `import ${source}`, adds: !isOnce, isOnce, isForAll });
    }
  }

  private begin(instance: Instance): readonly Expr[] {
    const { unit, frame } = instance;
    instance.hasStarted = true;
    instance.loadsDone = unit.outline.loads.filter(({ isRequire }) => !isRequire).length;
    if (unit.outline.isScript)
      frame.slots[THIS_SLOT] = union<Value[number]>(exportsOf(this, instance), [this.global]);
    return statementsOf(unit);
  }

  instanceOf(unit: Unit): Instance {
    let instance = this.instances.get(unit);
    if (!instance) this.instances.set(unit, (instance = new Instance(unit, this.instances.size)));
    return instance;
  }

  start(instance: Instance): void {
    if (instance.hasStarted || this.nested >= MOST_NESTED) return;
    const { outline, names } = instance.unit;
    const all = [...this.begin(instance).keys()].slice(1);
    instance.waiting = new Set(all);
    // What CommonJS has exported by each of its requires depends on the order of its statements.
    this.runStatements(
      instance,
      outline.loads.some(({ isRequire }) => isRequire) ? all : names.effectStatements,
    );
  }

  runStatements(instance: Instance, numbers: Iterable<number> = instance.waiting ?? []): void {
    if (!instance.waiting?.size || this.nested >= MOST_NESTED) return;
    for (const number of numbers) {
      if (!instance.waiting.delete(number)) continue;
      this.unrecorded(instance.frame, () =>
        evaluate(this, statementsOf(instance.unit)[number] as Expr),
      );
    }
  }

  unrecorded(inner: Frame, action: () => Value, owner = inner.instance, name = ''): Value {
    if (this.nested >= MOST_NESTED) return SOME;
    const { loader, frame, counts, doubt, site, isRendering, isTrying, isSuspended, floor } = this;
    const { statement } = owner;
    const patienceLeft = this.patience - this.steps;
    this.patience = this.steps + PATIENCE / 4;
    this.floor = this.depth;
    this.site = 0;
    this.loader = owner;
    this.frame = inner;
    this.counts = this.isRendering = this.isSuspended = false;
    this.doubt = undefined;
    owner.statement = name;
    this.nested++;
    const value = action();
    this.nested--;
    owner.statement = statement;
    this.patience = this.steps + patienceLeft;
    this.floor = floor;
    this.site = site;
    this.loader = loader;
    this.frame = frame;
    this.counts = counts;
    this.isRendering = isRendering;
    this.isSuspended = isSuspended;
    this.isTrying = isTrying;
    this.doubt = doubt;
    return value;
  }

  startImports(): void {
    if (this.hasStartedImports) return;
    this.hasStartedImports = true;
    const units = new Set([this.self.unit]);
    for (const unit of units) {
      const loads = unit.outline.loads.filter(
        (it) => unit === this.self.unit || it.form === Form.Bare,
      );
      for (const load of loads.toSorted((a, b) => (a.source < b.source ? -1 : 1)))
        for (const it of unit.targetsOf(load)) if (units.size < MOST_STARTED_IMPORTS) units.add(it);
      const instance = this.instanceOf(unit);
      if (unit.names.effectStatements.length > 0) this.start(instance);
    }
  }

  tick(count = 1): void {
    this.isHurried = (this.steps += count) > this.patience;
    if (this.handedTo !== undefined) this.guesses += count;
    if (this.steps > MOST_STEPS || atomsUnited() > this.mostUnited) throw new OutOfSteps();
  }

  get hasGuessedEnough(): boolean {
    return this.guesses > MOST_GUESSES && this.doubt === 'package';
  }

  at(site: Site): void {
    this.site = site;
    if (this.frame.instance === this.self && site !== 0) this.origin = site;
  }

  loadsDone(): number {
    return this.self.loadsDone;
  }

  place(name: string): Place {
    const { origin, site, handedTo, doubt } = this;
    return { origins: [origin], doubt, path: this.frame.instance.unit.path, site, name, handedTo };
  }

  known(value: Value): Known {
    let index = 0;
    while (index < value.length && !(value[index] instanceof Binding)) index++;
    if (index === value.length) return value as Known;
    let all = value.slice(0, index) as Known;
    for (const atom of index === 0 ? value : value.slice(index)) {
      this.tick();
      if (!(atom instanceof Binding)) {
        all = union(all, [atom]);
      } else if (!atom.isOpening) {
        atom.isOpening = true;
        all = union(all, this.known(atom.open()));
        atom.isOpening = false;
      }
    }
    return all;
  }

  make(node: unknown, shape: Shape, place?: string): AbstractObject {
    const { frame } = this;
    const made =
      shape === 'object'
        ? (frame.objects ??= new Map<unknown, AbstractObject>())
        : (frame.others ??= new Map<unknown, AbstractObject>());
    let object = made.get(node);
    if (object) return object;
    // Each function has a frame of its own around it, so none stands for another.
    const alike = place === undefined && frame.outer ? (this.makes.get(node) ?? []) : undefined;
    const last = alike?.[MOST_ALIKE - 1];
    if (last?.owner === this.loader && last.shape === shape) object = last;
    else
      object = new AbstractObject(
        shape,
        this.loader,
        `${this.loader.statement}@${place ?? this.site}`,
      );
    if (alike && !last && alike.push(object) === 1) this.makes.set(node, alike);
    made.set(node, object);
    return object;
  }

  noteRead(store: Store): void {
    const { frame } = this;
    if (!frame.outer) return;
    if (!store.readers) store.readers = [frame];
    else if (store.readers.at(-1) !== frame) store.readers.push(frame);
  }

  noteGrowth(store: Store): void {
    this.growth++;
    for (const pending = store.readers ? [store] : []; pending.length > 0;) {
      const grown = pending.pop() as Store;
      for (const reader of grown.readers ?? []) {
        if (!reader.isStale) pending.push(reader);
        reader.isStale = true;
      }
      grown.readers = grown.readers?.filter(({ isRunning }) => isRunning);
    }
  }

  deeper(action: () => Value): Value {
    if (this.depth > 150) return SOME;
    this.depth += 10;
    const value = action();
    this.depth -= 10;
    return value;
  }

  evaluate(expr: Expr): Value {
    return evaluate(this, expr);
  }

  get(value: Value, key: Key, runsGetters = true): Value {
    this.tick(value.length);
    return get(this, value, key, runsGetters);
  }

  set(target: Value, key: Key, value: Value): void {
    set(this, target, key, value);
  }

  itemsOf(value: Value): Value {
    return itemsOf(this, value);
  }

  call(callee: Value, given: Call): Value {
    this.tick(callee.length);
    return call(this, callee, given);
  }

  callMethod(receiver: Value, key: Key, given: Call): Value {
    this.tick(receiver.length);
    return callMethod(this, receiver, key, given);
  }

  handOver(values: readonly Value[], to: string): void {
    if (!this.counts || values.every((value) => value.every((it) => typeof it !== 'object')))
      return;
    const outer = this.handedTo;
    this.handedTo ??= to;
    doubting(this, 'package', () => handOver(this, values));
    this.handedTo = outer;
  }
}
