// What the parts of a run ask of each other.
import type { Expr, Site } from '../facts/code.js';
import type { Doubt } from '../facts/loading.js';
import type { Unit } from '../graph/unit.js';
import type { Journal } from './journal.js';
import type {
  AbstractObject,
  Frame,
  Host,
  Instance,
  Known,
  Shape,
  Store,
  Value,
} from './values.js';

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
  readonly journal: Journal;
  readonly global: Host;
  /** The module that the run is about. */
  readonly self: Instance;
  /** The module whose top level is running. Another's runs only to find its values. */
  loader: Instance;
  /** Whether that is `self`, so that what happens counts. */
  readonly counts: boolean;
  frame: Frame;
  site: Site;
  doubt: Doubt | undefined;
  /** How many calls are under way, and how many of them were when `loader` began. */
  depth: number;
  readonly floor: number;
  /** It has taken many steps, and from now on runs each function once at most. */
  readonly isHurried: boolean;
  /** Code that a package only may run has taken many steps, and is no longer followed into other modules. */
  readonly hasGuessedEnough: boolean;
  /** The function has come to an `await`, and goes on once the module has loaded. */
  isSuspended: boolean;
  isRendering: boolean;
  /** Inside a decorator or a subscription, which files something for later and does no more. */
  isRegistering: boolean;
  /** Inside a call such as `log.warn(…)`. */
  isLogging: boolean;
  /** Inside a `try`. */
  isTrying: boolean;
  /** How often a variable or a member has gained a value. */
  readonly growth: number;
  /** The methods that the project's code has put on a built-in's prototype. */
  readonly patches: Map<string, Value>;
  readonly packages: Map<string, Value>;
  /** What has been handed to a package, and is not gone through again. */
  readonly handed: Set<number>;

  /** Counts a step, and ends a run that takes too many. */
  tick(count?: number): void;
  /** Says where in the code the run is. */
  at(site: Site): void;
  /** For an action that may lead back to itself with no function in between. */
  deeper(action: () => Value): Value;
  /** Notes what a package installs by being loaded. */
  noteInstalls(source: string, mayBeBare: boolean): void;
  instanceOf(unit: Unit): Instance;
  /** Runs the module's top level, if that has not begun. */
  start(instance: Instance): void;
  /** Runs those of its statements that still wait; by default, all. */
  runStatements(instance: Instance, numbers?: Iterable<number>): void;
  /** Runs code of another module's loading, only to find its values. */
  unrecorded(frame: Frame, action: () => Value, loader?: Instance, statement?: string): Value;
  /** Starts the modules that `self` imports, which may have added to another's object. */
  startImports(): void;
  known(value: Value): Known;
  /** The same object for the same node, however often the frame runs. Every run names it alike, by its place. */
  make(node: unknown, shape: Shape, place?: string): AbstractObject;
  noteRead(store: Store): void;
  noteGrowth(store: Store): void;

  evaluate(expr: Expr): Value;
  get(value: Value, key: Key, runsGetters?: boolean): Value;
  set(target: Value, key: Key, value: Value): void;
  itemsOf(value: Value): Value;
  call(callee: Value, call: Call): Value;
  callMethod(receiver: Value, key: Key, call: Call): Value;
  /** Runs all that code which is not read may run of the values. */
  handOver(values: readonly Value[], to: string): void;
}

export const plainCall = (node: unknown, ...values: Value[]): Call => ({
  self: [],
  values,
  flags: 0,
  node,
});

/** Runs the action under a doubt, unless there is one already. */
export function doubting<Result>(machine: Machine, doubt: Doubt, action: () => Result): Result {
  const outer = machine.doubt;
  if (outer === undefined || (outer === 'branch' && doubt !== 'branch')) machine.doubt = doubt;
  const result = action();
  machine.doubt = outer;
  return result;
}

/** Of several keys that a value may be, none is certain. */
export function forKeys(machine: Machine, keys: readonly Key[], action: (key: Key) => void): void {
  if (keys.length === 1) action(keys[0]);
  else doubting(machine, 'branch', () => keys.forEach(action));
}
