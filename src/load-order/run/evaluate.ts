// Runs one piece of code.
import { flatMap } from '../../base/flat-map.js';
import { groupBy } from '../../base/multi-map.js';
import {
  Calling,
  Member,
  Op,
  PLAIN,
  THIS_SLOT,
  type CallExpr,
  type Expr,
  type Property,
} from '../facts/code.js';
import { Form, Kind } from '../facts/facts.js';
import { LARGE_TABLE, LONGEST_KEY, MOST_JOINED } from '../limits.js';
import type { Commuting } from './cursor.js';
import { decorate } from './decorators.js';
import { forKeys, plainCall, type Call, type Machine } from './machine.js';
import { exportsOf, moduleOf, needWhole, readImport, variableOf } from './modules.js';
import { add, giveMethods, makeFunction, prototypeOf } from './objects.js';
import { noteImport } from './package-state.js';
import { coerce, entriesOf, keysIn, keysOf, lookFor, objectsIn } from './reflection.js';
import { keyIn, noteWriteTo, slotName } from './shared.js';
import {
  AbstractObject,
  Binding,
  External,
  Namespace,
  NONE,
  SOME,
  union,
  unionOver,
  type Frame,
  type Value,
} from './values.js';

export function evaluate(machine: Machine, expr: Expr): Value {
  if (typeof expr !== 'object') return expr === 0 ? NONE : expr === PLAIN ? SOME : [expr];
  const { now, heap } = machine;
  if (now.isSuspended) return NONE;
  machine.budget.tick();
  const { frame } = now;
  switch (expr[0]) {
    case Op.Local: {
      const owner = frameAt(frame, expr[1]);
      if (owner !== frame) heap.noteRead(owner);
      else if (expr[2] !== THIS_SLOT) frame.ownReads++;
      if (owner.owner !== machine.self && owner.sharedSlots.includes(expr[2]))
        machine.journal.read(keyIn(owner.owner, slotName(owner, expr[2]), ''));
      return owner.slots[expr[2]] ?? NONE;
    }
    case Op.SetLocal: {
      const value = assignedValue(machine, expr[3]);
      const owner = frameAt(frame, expr[1]);
      if (owner !== frame) noteWriteTo(machine, owner, slotName(owner, expr[2]), '', value);
      const old = owner.slots[expr[2]] ?? NONE;
      machine.budget.tick(old.length >> 5);
      if ((owner.slots[expr[2]] = union(old, value)) !== old) heap.noteGrowth(owner);
      return value;
    }
    case Op.Top:
      now.moveTo(expr[2]);
      return readTop(machine, expr[1]);
    case Op.SetTop:
      return writeTop(machine, expr[1], expr[2], expr[3]);
    case Op.Global:
      now.moveTo(expr[2]);
      if (expr[1] === 'module') return [frame.instance.moduleObject];
      if (expr[1] === 'exports') return exportsOf(machine, frame.instance);
      return machine.get([heap.global], expr[1]);
    case Op.SetGlobal: {
      const value = evaluate(machine, expr[2]);
      now.moveTo(expr[3]);
      if (!now.isSuspended) machine.set([heap.global], expr[1], value);
      return value;
    }
    case Op.Get: {
      const object = evaluate(machine, expr[1]);
      if (now.isSuspended) return NONE;
      if (typeof expr[2] === 'string') return (now.moveTo(expr[3]), machine.get(object, expr[2]));
      const keys = keysIn(machine, evaluate(machine, expr[2]));
      now.moveTo(expr[3]);
      return keys.reduce<Value>((all, key) => union(all, machine.get(object, key)), NONE);
    }
    case Op.Has: {
      const [object, key] = [evaluate(machine, expr[1]), evaluate(machine, expr[2])];
      now.moveTo(expr[3]);
      return lookFor(machine, object, key);
    }
    case Op.Set: {
      const object = onTheWay(machine, expr[1]);
      const keys = keysIn(machine, evaluate(machine, expr[2]));
      const value = assignedValue(machine, expr[3], memberValue);
      now.moveTo(expr[4]);
      frame.assignsOwn &&= typeof expr[2] === 'string';
      if (!now.isSuspended) forKeys(machine, keys, (key) => machine.set(object, key, value));
      return value;
    }
    case Op.Define:
      for (const it of machine.known(evaluate(machine, expr[1])))
        if (it instanceof AbstractObject) addProperty(machine, it, expr[2]);
      return NONE;
    case Op.Call:
      return evaluateCall(machine, expr);
    case Op.Function:
      return [makeFunction(heap.make(expr, 'object', `f${expr[1]}`), expr[1], frame)];
    case Op.Class: {
      const made = makeFunction(heap.make(expr, 'object', `f${expr[1]}`), expr[1], frame, true);
      const [prototype] = prototypeOf(made) as [AbstractObject];
      made.prototypes = prototype.parents = union(made.prototypes, evaluate(machine, expr[2]));
      giveMethods(prototype, expr[3], frame);
      giveMethods(made, expr[4], frame);
      return [made];
    }
    case Op.Object: {
      now.site = expr[2];
      const object = heap.make(expr, 'object');
      object.isOpen = expr[1].length === 0;
      addProperties(machine, object, expr[1]);
      return [object];
    }
    case Op.List: {
      now.site = expr[2];
      const list = heap.make(expr, 'list');
      list.isOpen = expr[1].length === 0;
      if (
        add(
          list,
          Member.Value,
          undefined,
          unionOver(expr[1], (it) => evaluate(machine, it)),
        )
      )
        heap.noteGrowth(list);
      return [list];
    }
    case Op.Element: {
      const element = heap.make(expr, 'element');
      add(element, Member.Value, 'type', evaluate(machine, expr[1]));
      add(element, Member.Value, 'props', evaluate(machine, expr[2]));
      return [element];
    }
    case Op.Last: {
      let value: Value = NONE;
      for (let index = 1; index < expr.length; index++)
        value = evaluate(machine, expr[index] as Expr);
      return value;
    }
    case Op.Any: {
      let value: Value = NONE;
      for (let index = 1; index < expr.length; index++)
        value = union(value, evaluate(machine, expr[index] as Expr));
      return value;
    }
    case Op.Join:
      return join(machine, expr.slice(1) as Expr[]);
    case Op.Branch:
      return evaluateBranch(machine, expr[1]);
    case Op.Repeat:
      for (
        let growth = -1;
        growth !== heap.growth && !(growth >= 0 && machine.budget.hasGuessedEnough);
      ) {
        ({ growth } = heap);
        evaluate(machine, expr[1]);
      }
      return NONE;
    case Op.Try:
      return now.with('isTrying', true, () => evaluateBranch(machine, expr[1]));
    case Op.Throw:
      if (add(heap.thrown, Member.Value, undefined, evaluate(machine, expr[1])))
        heap.noteGrowth(heap.thrown);
      return NONE;
    case Op.Caught:
      return union(SOME, machine.itemsOf([heap.thrown]));
    case Op.Test: {
      const value = evaluate(machine, expr[1]);
      for (const atom of value)
        if (atom instanceof Binding) for (const need of atom.needs) need.isTested = true;
      return value;
    }
    case Op.Items:
      return machine.itemsOf(evaluate(machine, expr[1]));
    case Op.Keys:
      return keysOf(machine, evaluate(machine, expr[1]));
    case Op.Return: {
      const value = evaluate(machine, expr[1]);
      const old = frame.result;
      if ((frame.result = union(old, value)) !== old) heap.noteGrowth(frame);
      frame.mayHaveReturned = true;
      return NONE;
    }
    case Op.Await: {
      const value = evaluate(machine, expr[1]);
      now.isSuspended = !now.loader.unit.names.awaits;
      if (now.isSuspended) return NONE;
      const objects = objectsIn(machine, value);
      machine.call(
        machine.get(objects, 'then').filter((it) => it instanceof AbstractObject),
        { ...plainCall(expr), self: objects },
      );
      return value;
    }
    case Op.Require:
    case Op.Import:
      now.moveTo(expr[2]);
      return load(machine, expr[1], expr[0] === Op.Require);
    case Op.Decorate:
      return decorate(machine, expr);
    case Op.Metadata:
      if (now.isRecorded && frame.instance.unit.mayEmitMetadata)
        now.doubting(expr[2] ? 'lazy-metadata' : 'metadata', () => evaluate(machine, expr[1]));
      return NONE;
  }
}

function frameAt(frame: Frame, up: number): Frame {
  let owner = frame;
  for (let steps = up; steps > 0; steps--) owner = owner.outer ?? owner;
  return owner;
}

function evaluateBranch(machine: Machine, expr: Expr): Value {
  const { doubt, frame } = machine.now;
  machine.now.doubt ??= 'branch';
  const value = evaluate(machine, expr);
  if (!frame.mayHaveReturned) machine.now.doubt = doubt;
  machine.now.isSuspended = false;
  return value;
}

function readTop(machine: Machine, name: string): Value {
  const { instance, isEarly } = machine.now.frame;
  const { imports, variables } = instance.unit.names;
  const link = imports.get(name);
  if (link) return readImport(machine, name, link);
  if (machine.now.isRecorded && instance !== machine.self) {
    const { kind, after: upTo, isShared } = variables.get(name) ?? {};
    if (isEarly && kind !== Kind.Hoisted && upTo !== 0)
      machine.journal.need({ on: instance.index, upTo }, name);
    if (isShared) machine.journal.read(keyIn(instance, name, ''));
  }
  return variableOf(machine, instance, name);
}

/** Notes whether any of the function's own variables goes into it. */
function assignedValue(machine: Machine, expr: Expr, valueOf = evaluate): Value {
  const { frame } = machine.now;
  const { ownReads } = frame;
  const value = valueOf(machine, expr);
  frame.assignsOwn = frame.ownReads > ownReads;
  return value;
}

function writeTop(machine: Machine, name: string, expr: Expr, site: number): Value {
  const { frame } = machine.now;
  const { instance } = frame;
  const { statement } = instance;
  if (frame === instance.frame) instance.statement ||= name;
  const value = assignedValue(machine, expr);
  instance.statement = statement;
  machine.now.moveTo(site);
  noteWriteTo(machine, instance, name, '', value);
  const old = instance.unit.names.variables.get(name)?.routine
    ? variableOf(machine, instance, name)
    : instance.variables.get(name);
  instance.variables.set(name, union(old ?? NONE, value));
  machine.budget.tick((old?.length ?? 0) >> 5);
  if (instance.variables.get(name) !== old) machine.heap.noteGrowth(instance);
  return value;
}

/** `axios.defaults` in `axios.defaults.timeout = 1` is no use of the package. */
function onTheWay(machine: Machine, expr: Expr): Value {
  if (typeof expr !== 'object' || expr[0] !== Op.Get || typeof expr[2] !== 'string')
    return evaluate(machine, expr);
  const object = machine.known(onTheWay(machine, expr[1]));
  machine.now.moveTo(expr[3]);
  machine.journal.isOnTheWay = object.every((it) => it instanceof External);
  const value = machine.get(object, expr[2]);
  machine.journal.isOnTheWay = false;
  return value;
}

/** In another module's run, a call that gives a member its value waits until that is wanted. */
function memberValue(machine: Machine, expr: Expr): Value {
  if (machine.now.isRecorded || typeof expr !== 'object' || expr[0] !== Op.Call)
    return evaluate(machine, expr);
  const { frame, loader } = machine.now;
  const { statement } = loader;
  const mark = machine.heap.make(expr[2], 'object', 'later');
  let value: Value | undefined;
  const open = (): Value =>
    (value ??= machine.instances.unrecorded(
      frame,
      () => evaluate(machine, expr),
      loader,
      statement,
    ));
  if (mark.rest.length === 0) mark.rest = [new Binding(open, [])];
  return mark.rest;
}

/** Of another module's large table, each member waits until it is wanted. */
function addProperties(machine: Machine, object: AbstractObject, all: Property[]): void {
  const { frame, loader, isRecorded } = machine.now;
  const { statement } = loader;
  const addAll = (list: Property[] = []): Value => {
    for (const property of list) addProperty(machine, object, property);
    return NONE;
  };
  if (isRecorded || all.length < LARGE_TABLE) return void addAll(all);
  const [unnamed, byKey] = frame.instance.unit.derived(all, () => {
    const named = all.filter(([, key]) => typeof key === 'string');
    return [
      all.filter(([, key]) => typeof key !== 'string'),
      groupBy(named, ([, key]) => key as string),
    ] as const;
  });
  addAll(unnamed);
  object.wait(byKey, (key) => {
    const unknown = machine.instances.unrecorded(
      frame,
      () => addAll(byKey.get(key)),
      loader,
      statement,
    );
    add(object, Member.Value, key, unknown);
  });
}

function addProperty(machine: Machine, object: AbstractObject, [kind, key, expr]: Property): void {
  if (kind === Member.Parent)
    return void (object.parents = union(object.parents, evaluate(machine, expr)));
  if (kind === Member.Prototype)
    return void (object.prototypes = union(object.prototypes, evaluate(machine, expr)));
  let hasGrown = false;
  if (kind === Member.Spread) {
    for (const [name, value] of entriesOf(machine, evaluate(machine, expr)))
      hasGrown = add(object, Member.Value, name, value) || hasGrown;
  } else {
    const keys = typeof key === 'string' ? [key] : keysIn(machine, evaluate(machine, key));
    const value = memberValue(machine, expr);
    for (const name of keys) hasGrown = add(object, kind, name, value) || hasGrown;
  }
  if (hasGrown) machine.heap.noteGrowth(object);
}

/** Texts are joined where each part is one of a few texts, since the result may be a key. */
function join(machine: Machine, parts: Expr[]): Value {
  let texts = [''];
  for (const part of parts) {
    const value = evaluate(machine, part);
    const ends = texts.length > 0 ? machine.known(value) : NONE;
    const isFew = texts.length * ends.length <= MOST_JOINED;
    texts =
      isFew && ends.every((it) => typeof it === 'string')
        ? flatMap(texts, (start) => ends.map((end) => start + end))
        : [];
    coerce(machine, value);
  }
  return texts.length > 0 && texts.every(({ length }) => length <= LONGEST_KEY)
    ? [...new Set(texts)]
    : SOME;
}

const LOGS = /^(?:log|info|warn|error|err|debug|trace|verbose)$/;
const LISTENS = /^(?:on|once|listen|subscribe\w*|watch\w*|add\w*Listener|register)$/;

/** A function's name says one thing only: that two such calls can come in either order. */
function commutingOf(
  machine: Machine,
  name: string,
  { values, flags }: Call,
): Commuting | undefined {
  if (flags & Calling.Discards && LOGS.test(name)) return { kind: 'log', callbacks: NONE };
  if (!LISTENS.test(name)) return undefined;
  // `register('a', f)` fills a registry, where `register(f)` only listens.
  const given = objectsIn(machine, values.slice(0, name === 'register' ? 1 : undefined).flat());
  const callbacks = given.filter((it) => it.isCallable && !it.closure?.isClass);
  return callbacks.length > 0 ? { kind: 'listener', callbacks } : undefined;
}

function evaluateCall(machine: Machine, expr: CallExpr): Value {
  const [, callee, given, written, site, self] = expr;
  const isDropped = written & Calling.Returned && machine.now.frame.discards;
  const flags = (written & ~Calling.Returned) | (isDropped ? Calling.Discards : 0);
  const isMethod = typeof callee === 'object' && callee[0] === Op.Get && self === undefined;
  const target = isMethod ? onTheWay(machine, callee[1]) : evaluate(machine, callee);
  const keys = isMethod ? keysIn(machine, evaluate(machine, callee[2])) : undefined;
  const values = given.map((it) => evaluate(machine, it));
  const call: Call = { self: evaluate(machine, self ?? 0), values, flags, node: expr };
  if (machine.now.isSuspended) return NONE;
  machine.now.moveTo(site);
  machine.now.frame.assignsOwn = false;
  const run = (): Value =>
    keys
      ? unionOver(keys, (key) => machine.callMethod(target, key, call))
      : machine.call(target, call);
  const name = keys?.[0] ?? (typeof callee === 'object' && callee[0] === Op.Top ? callee[1] : '');
  const commuting =
    machine.now.isRecorded && !machine.now.commuting && commutingOf(machine, name, call);
  return commuting ? machine.now.with('commuting', commuting, run) : run();
}

function load(machine: Machine, source: string, isRequire: boolean): Value {
  const { frame, loader } = machine.now;
  const value = moduleOf(machine, frame.instance, source, isRequire);
  const isDirect = isRequire && frame === frame.instance.frame;
  if (isDirect) loader.loadsDone++;
  if (!machine.now.isRecorded || !(isRequire || loader.unit.names.awaits)) return value;
  const isBare =
    isDirect &&
    frame.instance.unit.outline.loads.some((it) => it.source === source && it.form === Form.Bare);
  if (!value.some((it) => it instanceof Namespace)) noteImport(machine, source, isBare);
  for (const it of value) {
    if (!(it instanceof Namespace)) continue;
    if (!isDirect) machine.journal.loads(machine.instances.of(it.unit).index);
    needWhole(machine, it.unit, source, false);
  }
  return value;
}
