// The modules of one evaluation. Another module's top level runs only as far as its values are wanted.
import { THIS_SLOT, type Expr } from '../facts/code.js';
import { Form } from '../facts/facts.js';
import type { Unit } from '../graph/unit.js';
import { MOST_NESTED_MODULES } from '../limits.js';
import type { Cursor } from './cursor.js';
import type { Heap } from './heap.js';
import { Instance, type Frame, type Value } from './values.js';

/** The top level is a `Last`, whose own mark comes first. */
export const statementsOf = (unit: Unit): readonly Expr[] => unit.routine(0)[0] as Expr[];

export class Instances {
  readonly all: Map<Unit, Instance>;
  private nested = 0;
  private hasStartedImports = false;

  constructor(
    private readonly now: Cursor,
    private readonly heap: Heap,
    private readonly evaluate: (expr: Expr) => Value,
  ) {
    this.all = new Map([[now.self.unit, now.self]]);
  }

  of(unit: Unit): Instance {
    let instance = this.all.get(unit);
    if (!instance) this.all.set(unit, (instance = new Instance(unit, this.all.size)));
    return instance;
  }

  /** No further module can run inside those that do. */
  get isFull(): boolean {
    return this.nested >= MOST_NESTED_MODULES;
  }

  begin(instance: Instance): void {
    const { loads, isScript } = instance.unit.outline;
    instance.hasStarted = true;
    instance.frame.sharedSlots = instance.unit.routine(0)[3];
    instance.loadsDone = loads.filter(({ isRequire }) => !isRequire).length;
    const exports = isScript && instance.moduleObject.members?.get('exports');
    if (exports) instance.frame.slots[THIS_SLOT] = [...exports, this.heap.global];
  }

  /** Runs the statements that are there for what they do, if that has not begun. */
  start(instance: Instance): void {
    if (instance.hasStarted || this.isFull) return;
    const { outline, names } = instance.unit;
    this.begin(instance);
    // What CommonJS has exported by each of its requires depends on the order of its statements.
    const hasRequires = outline.loads.some(({ isRequire }) => isRequire);
    this.runStatements(instance, hasRequires ? undefined : names.effectStatements);
  }

  /** Runs those of them that have not run; by default, all. Returns whether that could be done. */
  runStatements(instance: Instance, numbers?: readonly number[]): boolean {
    const { done, unit, frame } = instance;
    if (instance === this.now.self || !instance.hasStarted) return instance.hasStarted;
    const statements = statementsOf(unit);
    if (done.size === statements.length - 1) return true;
    for (const number of numbers ?? statements.keys()) {
      if (number === 0 || done.has(number)) continue;
      if (this.isFull) return false;
      done.add(number);
      this.unrecorded(frame, () => this.evaluate(statements[number] as Expr));
    }
    return true;
  }

  /** Runs code of another module's loading, only to find its values. */
  unrecorded(frame: Frame, action: () => Value, loader = frame.instance, name = ''): Value {
    const { now, heap } = this;
    if (this.isFull) return [heap.unknown];
    const [outer, { statement }] = [{ ...now }, loader];
    Object.assign(now, { loader, frame, site: 0, doubt: undefined, commuting: undefined });
    now.isRecorded = now.isRendering = now.isSuspended = false;
    loader.statement = name;
    this.nested++;
    const value = action();
    this.nested--;
    loader.statement = statement;
    Object.assign(now, outer);
    return value;
  }

  /** Starts the modules that `self` imports, which may have added to another's object. */
  startImports(): void {
    if (this.hasStartedImports) return;
    this.hasStartedImports = true;
    const own = this.now.self.unit;
    const units = new Set([own]);
    for (const unit of units) {
      const loads = unit.outline.loads.filter((it) => unit === own || it.form === Form.Bare);
      for (const load of loads.toSorted((a, b) => (a.source < b.source ? -1 : 1)))
        for (const it of unit.targetsOf(load)) units.add(it);
      const instance = this.of(unit);
      if (unit.names.effectStatements.length > 0) this.start(instance);
    }
  }
}
