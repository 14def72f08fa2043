// Calls of the project's own functions and classes.
import { basename } from 'node:path';

import {
  ARGUMENTS_SLOT,
  Calling,
  FIRST_PARAMETER,
  Member,
  THIS_SLOT,
  Trait,
  type Routine,
} from '../facts/code.js';
import { MOST_EXACT_CALLS, MOST_GUESSED_CALLS } from '../limits.js';
import { handOver } from './hand-over.js';
import { readData, writeData } from './handed-data.js';
import type { Call, Machine } from './machine.js';
import { add, prototypeOf } from './objects.js';
import { objectsIn } from './reflection.js';
import { AbstractObject, Frame, NONE, SOME, union, type Closure, type Value } from './values.js';

export function callObject(machine: Machine, object: AbstractObject, call: Call): Value {
  const { now } = machine;
  if (now.commuting?.callbacks.includes(object))
    return now.with('commuting', undefined, () => callObject(machine, object, call));
  const { bound, closure } = object;
  if (bound) {
    // `this.feed = this.feed.bind(this)` may stand for itself.
    const { caller } = bound;
    if (caller === now.frame) return NONE;
    bound.caller = now.frame;
    const self = bound.self.length > 0 ? bound.self : call.self;
    const result = machine.call(bound.callee, {
      ...call,
      self,
      values: [...bound.values, ...call.values],
    });
    bound.caller = caller;
    return result;
  }
  if (!closure) return NONE;
  if (!(call.flags & Calling.New)) return enter(machine, closure, call);

  const instance = machine.heap.make(call.node, 'object');
  instance.prototypes = union(instance.prototypes, prototypeOf(object));
  const result = enter(machine, closure, { ...call, self: [instance] });
  return union<Value[number]>(
    [instance],
    result.filter((it) => typeof it === 'object'),
  );
}

function enter(machine: Machine, closure: Closure, call: Call): Value {
  const { now, heap, budget } = machine;
  const { instance } = closure.outer;
  if (budget.hasGuessedEnough && instance !== machine.self) return SOME;
  const routine = instance.unit.routine(closure.routine);
  const frame = frameFor(machine, closure, call, routine);
  const isSurer = frame.doubt !== now.doubt && (!now.doubt || frame.doubt === 'package');
  const isSpent = frame.hasRun && budget.followsOnce;
  if (!frame.isRunning && (isSurer || (frame.isStale && !isSpent)))
    budget.deeper(() => runFrame(machine, frame, call, routine));
  else if (isSpent && frame.values === call.values) useAll(machine, call);
  heap.noteRead(frame);
  machine.journal.lazy.noteCall(closure);
  if (!(routine[2] & Trait.Generator)) return frame.result;
  const items = heap.make(frame, 'list');
  items.rest = union(items.rest, frame.result);
  return [items];
}

/** A function that is not followed again may do with new arguments what a package may. */
function useAll(machine: Machine, { values, flags }: Call): void {
  const given = values.flat();
  handOver(
    machine,
    [objectsIn(machine, given).filter((it) => it.isCallable)],
    'a function that is called often',
  );
  readData(machine, given);
  if (flags & Calling.Discards) writeData(machine, given, '', false);
}

/** Calls with the same arguments share a frame. So do all further ones once they are many, or recursive. */
function frameFor(machine: Machine, closure: Closure, call: Call, routine: Routine): Frame {
  const { now, heap } = machine;
  const calls = (closure.calls ??= new Map<string, Frame>());
  // Each call at the top level makes objects of its own.
  const isTop = now.frame === now.loader.frame;
  let signature = signatureOf(
    machine,
    call,
    heap.idOf(isTop ? heap.make(call.node, 'object') : now.loader),
  );
  let frame = calls.get(signature);
  if (frame) return frame;
  closure.isRecursive ||= closure.depth > 1;
  const most = now.doubt === 'package' ? MOST_GUESSED_CALLS : MOST_EXACT_CALLS;
  if (!isTop && (closure.isRecursive || ++closure.count > most || machine.budget.followsOnce))
    frame = calls.get((signature = `shared ${now.loader.index}`));
  if (!frame) {
    const { outer, isEarly } = closure;
    calls.set(signature, (frame = new Frame(outer.instance, now.loader, outer, isEarly, closure)));
    frame.sharedSlots = routine[3];
    frame.name = now.loader.statement;
  }
  if (giveArguments(machine, frame, call, routine)) {
    frame.isStale = true;
    heap.noteGrowth(frame);
  }
  return frame;
}

function runFrame(machine: Machine, frame: Frame, call: Call, [body]: Routine): Value {
  const { now, journal, budget } = machine;
  const { frame: caller, doubt, site, origin } = now;
  const closure = frame.closure as Closure;
  const mark = journal.mark();
  frame.isRunning = frame.hasRun = true;
  frame.caller = caller;
  frame.doubt = doubt;
  // What `super()` makes is the caller's result.
  frame.discards = call.flags & Calling.Super ? caller.discards : !!(call.flags & Calling.Discards);
  now.frame = frame;
  closure.depth++;
  do {
    frame.isStale = frame.mayHaveReturned = false;
    machine.evaluate(body);
    now.isSuspended = false;
    now.doubt = doubt;
  } while (frame.isStale && closure.isRecursive && !budget.followsOnce);
  closure.depth--;
  frame.isRunning = false;
  frame.caller = undefined;
  now.frame = caller;
  now.site = site;
  now.origin = origin;
  if ((frame.isLazy || closure.runsOnce) && call.values.length === 0)
    journal.markOnce(mark, `${basename(frame.instance.unit.path)} ${closure.routine}`);
  return NONE;
}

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
  frame.values = values;
  machine.budget.tick(frame.slots.reduce((sum, it = NONE) => sum + it.length, 0) >> 5);
  // In sloppy code, a plain call's `this` is the global object.
  give(THIS_SLOT, self.length === 0 && flags & Calling.Discards ? [machine.heap.global] : self);
  const spreads = flags & Calling.Spreads;
  const any = spreads || traits & Trait.UsesArguments ? values.reduce(union, NONE) : NONE;
  for (let index = 0; index < parameters; index++)
    give(FIRST_PARAMETER + index, spreads ? any : (values[index] ?? NONE));
  if (traits & Trait.UsesArguments) {
    const { loader } = machine.now;
    const [list] = (frame.slots[ARGUMENTS_SLOT] ??= [
      new AbstractObject('list', loader, loader.statement),
    ]) as [AbstractObject];
    if (add(list, Member.Value, undefined, any)) {
      hasGrown = true;
      machine.heap.noteGrowth(list);
    }
  }
  return hasGrown;
}

function signatureOf(machine: Machine, { self, flags, values }: Call, caller: number): string {
  let signature = `${caller}`;
  signature += ` ${flags & (Calling.Spreads | Calling.Discards)}${machine.now.isRendering ? '!' : ''}`;
  for (let index = -1; index < values.length; index++) {
    signature += ';';
    for (const atom of index < 0 ? self : (values[index] as Value))
      signature += typeof atom === 'object' ? `#${machine.heap.idOf(atom)}` : ` ${atom}`;
  }
  return signature;
}
