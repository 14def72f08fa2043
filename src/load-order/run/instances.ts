// The modules of one evaluation. Another module's top level runs only as far as its values are wanted.
import { groupBy } from '../../base/multi-map.js';
import { NOTHING, Op, THIS_SLOT, type Expr } from '../facts/code.js';
import { Form } from '../facts/facts.js';
import type { Unit } from '../graph/unit.js';
import { LARGE_TABLE, MOST_NEIGHBOUR_STATEMENTS, MOST_NESTED_MODULES } from '../limits.js';
import type { Cursor } from './cursor.js';
import type { Heap } from './heap.js';
import { AbstractObject, Instance, type Frame, type Value } from './values.js';

/** The top level is a `Last`, whose own mark comes first. */
export const statementsOf = (unit: Unit): readonly Expr[] => unit.routine(0)[0] as Expr[];

/** Many statements of the form `table.key = …`, by their key. */
interface Table {
  target: Expr;
  byKey: Map<string, number[]>;
}

/** It gives a variable a literal, which can wait until that is wanted. */
function onlyDeclares(expr: Expr = NOTHING): boolean {
  const value = typeof expr === 'object' && expr[0] === Op.SetTop ? expr[2] : expr;
  return typeof value !== 'object' || [Op.Function, Op.Object, Op.List].includes(value[0]);
}

/** The statements, with one entry for all that fill a large table. */
function withTables(statements: readonly Expr[], numbers: readonly number[]): (number | Table)[] {
  const assignmentAt = (number: number): [target: Expr, key: string] | undefined => {
    const expr = statements[number];
    const isSet = typeof expr === 'object' && expr[0] === Op.Set;
    return isSet && typeof expr[2] === 'string' ? [expr[1], expr[2]] : undefined;
  };
  const nameOf = (expr: Expr = NOTHING): string => {
    if (typeof expr !== 'object') return '';
    if (expr[0] === Op.Get && typeof expr[2] === 'string')
      return nameOf(expr[1]) && `${nameOf(expr[1])}.${expr[2]}`;
    return expr[0] === Op.Top || expr[0] === Op.Global ? expr[1] : '';
  };
  const tasks = new Map<number, number | Table>(numbers.map((it) => [it, it]));
  for (const [name, all] of groupBy(numbers, (it) => nameOf(assignmentAt(it)?.[0]))) {
    if (name === '' || all.length < LARGE_TABLE) continue;
    const [first, ...rest] = all as [number, ...number[]];
    const byKey = groupBy(all, (it) => assignmentAt(it)?.[1] ?? '');
    tasks.set(first, { target: assignmentAt(first)?.[0] ?? NOTHING, byKey });
    for (const number of rest) tasks.delete(number);
  }
  return [...tasks.values()];
}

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
    const list = numbers ?? statements;
    if (done.has(list)) return !instance.isTooLong;
    const all = (): readonly number[] =>
      numbers ??
      [...statements.keys()].filter(
        (it) => it > 0 && (list.length < LARGE_TABLE || !onlyDeclares(statements[it])),
      );
    const tasks =
      list.length < LARGE_TABLE ? all() : unit.derived(list, () => withTables(statements, all()));
    if ((instance.isTooLong ||= tasks.length > MOST_NEIGHBOUR_STATEMENTS)) return false;
    for (const task of tasks) {
      if (done.has(task)) continue;
      if (this.isFull) return false;
      done.add(task);
      if (typeof task === 'object') this.fillLater(instance, task);
      else this.unrecorded(frame, () => this.evaluate(statements[task] as Expr));
    }
    done.add(list);
    return true;
  }

  private fillLater(instance: Instance, { target, byKey }: Table): void {
    const tables = this.unrecorded(instance.frame, () => this.evaluate(target));
    const fill = (key: string): boolean =>
      byKey.get(key)?.every((it) => this.runStatements(instance, [it])) ?? true;
    for (const it of tables) {
      if (!(it instanceof AbstractObject)) for (const key of byKey.keys()) fill(key);
      else it.wait(byKey, (key) => fill(key) || (it.rest = [...it.rest, this.heap.unknown]));
    }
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
