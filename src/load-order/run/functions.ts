// Calls of the project's own functions and classes.
import { flatMap } from '../../base/flat-map.js';
import {
  ARGUMENTS_SLOT,
  Calling,
  FIRST_PARAMETER,
  Member,
  THIS_SLOT,
  Trait,
  type Routine,
} from '../facts/code.js';
import type { Call, Machine } from './machine.js';
import { add, prototypeOf } from './objects.js';
import { AbstractObject, Frame, NONE, SOME, union, type Closure, type Value } from './values.js';

const DEEPEST = 120;
/** Past so many different calls of a function, and inside itself, its calls share one frame. */
const MOST_EXACT_CALLS = 16;
const SHARED = 'shared';
/** How often a recursive function goes round while its values grow. */
const MOST_TURNS = 2;
/** To find another module's values, calls that give none are followed only this deep. */
const DEEPEST_UNRECORDED = 4;

export function callObject(machine: Machine, object: AbstractObject, call: Call): Value {
  const { bound, closure } = object;
  if (bound) {
    if (machine.depth > DEEPEST) return giveUp(machine);
    machine.depth++;
    const self = bound.self.length > 0 ? bound.self : call.self;
    const result = machine.call(bound.callee, {
      ...call,
      self,
      values: [...bound.values, ...call.values],
    });
    machine.depth--;
    return result;
  }
  if (!closure) return NONE;
  if (!(call.flags & Calling.New)) return enter(machine, closure, call);

  const instance = machine.make(call.node, 'object');
  instance.prototypes = union(instance.prototypes, prototypeOf(object));
  const result = enter(machine, closure, { ...call, self: [instance] });
  return union<Value[number]>(
    [instance],
    result.filter((it) => typeof it === 'object'),
  );
}

function giveUp(machine: Machine): Value {
  if (machine.counts) machine.journal.loading.isPartial = true;
  return SOME;
}

function enter(machine: Machine, closure: Closure, call: Call): Value {
  const isIdle =
    (call.flags & ~Calling.Spreads) === Calling.Discards &&
    machine.depth - machine.floor > DEEPEST_UNRECORDED;
  if (isIdle && !machine.counts) return NONE;
  const { instance } = closure.outer;
  if (machine.hasGuessedEnough && instance !== machine.self) return SOME;
  const routine = instance.unit.routine(closure.routine);
  const calls = (closure.calls ??= new Map<string, Frame>());
  // Each call at the top level makes objects of its own.
  const isTop = machine.frame === machine.loader.frame;
  let signature = signatureOf(
    machine,
    call,
    isTop ? machine.make(call.node, 'object').id : machine.loader.id,
  );
  let frame = calls.get(signature);
  if (!frame) {
    if (machine.depth > DEEPEST) return giveUp(machine);
    const most = machine.isHurried ? 0 : machine.doubt === 'package' ? 2 : MOST_EXACT_CALLS;
    closure.isRecursive ||= closure.depth > 1;
    const isShared = !isTop && (closure.isRecursive || ++closure.count > most);
    if (isShared) frame = calls.get((signature = `${SHARED} ${machine.loader.id}`));
    if (!frame)
      calls.set(signature, (frame = new Frame(instance, closure.outer, closure.isEarly, closure)));
    const earlier = isShared ? flatMap(frame.values, functionsIn) : NONE;
    if (giveArguments(machine, frame, call, routine)) {
      frame.isStale = true;
      machine.noteGrowth(frame);
      // It will not run again, so the functions that it might have called run in its place.
      const onlyStores =
        earlier.length > 0 && earlier.every((it) => !(it as AbstractObject).closure?.calls);
      if (isSpent(machine, closure, frame) && !onlyStores)
        machine.handOver(call.values.map(functionsIn), 'a function');
    }
  }

  const isSurer = frame.doubt !== undefined && machine.doubt === undefined;
  if ((frame.isStale || isSurer) && !frame.isRunning && !isSpent(machine, closure, frame)) {
    const { frame: caller, doubt, site } = machine;
    frame.isRunning = true;
    frame.caller = caller;
    frame.doubt = doubt;
    // What `super()` makes is the caller's result.
    frame.discards =
      call.flags & Calling.Super ? caller.discards : !!(call.flags & Calling.Discards);
    machine.frame = frame;
    machine.depth++;
    closure.depth++;
    do {
      frame.runs++;
      frame.isStale = frame.mayHaveReturned = false;
      machine.evaluate(routine[0]);
      machine.isSuspended = false;
      machine.doubt = doubt;
    } while (frame.isStale && closure.isRecursive && !isSpent(machine, closure, frame));
    closure.depth--;
    machine.depth--;
    frame.isRunning = false;
    frame.caller = undefined;
    machine.frame = caller;
    machine.site = site;
  }
  machine.noteRead(frame);
  machine.journal.lazy.noteCall(closure);
  if (!(routine[2] & Trait.Generator)) return frame.result;
  const items = machine.make(frame, 'list');
  items.rest = union(items.rest, frame.result);
  return [items];
}

const isSpent = (machine: Machine, closure: Closure, frame: Frame): boolean =>
  frame.runs >= (machine.isHurried ? 1 : closure.isRecursive ? MOST_TURNS : Infinity);

const functionsIn = (value: Value): Value =>
  value.filter((it) => it instanceof AbstractObject && it.closure?.isClass === false);

/** Returns whether any is new to the frame. */
function giveArguments(
  machine: Machine,
  frame: Frame,
  call: Call,
  [, parameters, traits]: Routine,
): boolean {
  const { values, flags, self } = call;
  let hasGrown = false;
  const give = (slot: number, value: Value): void => {
    const old = frame.slots[slot] ?? NONE;
    if ((frame.slots[slot] = union(old, value)) !== old) hasGrown = true;
  };
  if (frame.runs === 0 || !machine.isHurried) frame.values = values;
  // In sloppy code, a plain call's `this` is the global object.
  give(THIS_SLOT, self.length === 0 && flags & Calling.Discards ? [machine.global] : self);
  const spreads = flags & Calling.Spreads;
  const any = spreads || traits & Trait.UsesArguments ? values.reduce(union, NONE) : NONE;
  for (let index = 0; index < parameters; index++)
    give(FIRST_PARAMETER + index, spreads ? any : (values[index] ?? NONE));
  if (traits & Trait.UsesArguments) {
    const { loader } = machine;
    const [list] = (frame.slots[ARGUMENTS_SLOT] ??= [
      new AbstractObject('list', loader, loader.statement),
    ]) as [AbstractObject];
    if (add(list, Member.Value, undefined, any)) {
      hasGrown = true;
      machine.noteGrowth(list);
    }
  }
  return hasGrown;
}

function signatureOf(machine: Machine, { self, flags, values }: Call, caller: number): string {
  let signature = `${caller}`;
  signature += ` ${flags & (Calling.Spreads | Calling.Discards)}${machine.isRendering ? '!' : ''}`;
  for (let index = -1; index < values.length; index++) {
    signature += ';';
    for (const atom of index < 0 ? self : (values[index] as Value))
      signature += typeof atom === 'object' ? `#${atom.id}` : ` ${atom}`;
  }
  return signature;
}
