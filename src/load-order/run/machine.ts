// What the parts of an evaluation ask of each other: its state by job, and the operations on values,
// which lead back to each other and so are reached through here.
import type { Expr } from '../facts/code.js';
import type { Budget } from './budget.js';
import type { Cursor } from './cursor.js';
import type { Heap } from './heap.js';
import type { Instances } from './instances.js';
import type { Journal } from './journal.js';
import type { Instance, Known, Value } from './values.js';

export interface Call {
  self: Value;
  values: readonly Value[];
  /** Of `Calling`. */
  flags: number;
  /** Tells apart what the calls of one frame make. */
  node: unknown;
}

/** A key, or nothing where it may be any. */
export type Key = string | undefined;

export interface Machine {
  /** The module that the evaluation is about. */
  readonly self: Instance;
  readonly now: Cursor;
  readonly heap: Heap;
  readonly instances: Instances;
  readonly journal: Journal;
  readonly budget: Budget;

  evaluate(expr: Expr): Value;
  /** Looks up the bindings in a value. */
  known(value: Value): Known;
  get(value: Value, key: Key, runsGetters?: boolean): Value;
  set(target: Value, key: Key, value: Value): void;
  itemsOf(value: Value): Value;
  call(callee: Value, call: Call): Value;
  callMethod(receiver: Value, key: Key, call: Call): Value;
}

export const plainCall = (node: unknown, ...values: Value[]): Call => ({
  self: [],
  values,
  flags: 0,
  node,
});

/** Of several keys that a value may be, none is certain. */
export function forKeys({ now }: Machine, keys: readonly Key[], action: (key: Key) => void): void {
  if (keys.length === 1) action(keys[0]);
  else now.doubting('branch', () => keys.forEach(action));
}
