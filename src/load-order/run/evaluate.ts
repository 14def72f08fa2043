// Runs one piece of code.
import { flatMap } from '../../base/flat-map.js';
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
import { Kind } from '../facts/facts.js';
import { decorate } from './decorators.js';
import { doubting, forKeys, plainCall, type Call, type Machine } from './machine.js';
import {
  exportsOf,
  moduleObjectOf,
  moduleOf,
  needWhole,
  readImport,
  variableOf,
} from './modules.js';
import { add, giveMethods, makeFunction, prototypeOf } from './objects.js';
import { coerce, entriesOf, keysIn, keysOf, lookFor, objectsIn } from './reflection.js';
import { keyIn, noteWriteTo } from './shared.js';
import {
  AbstractObject,
  Binding,
  External,
  Namespace,
  NONE,
  SOME,
  union,
  type Frame,
  type Value,
} from './values.js';

const MOST_TURNS = 4;
const MOST_JOINED = 4;

export function evaluate(machine: Machine, expr: Expr): Value {
  if (typeof expr !== 'object') return expr === 0 ? NONE : expr === PLAIN ? SOME : [expr];
  if (machine.isSuspended) return NONE;
  machine.tick();
  const { frame } = machine;
  switch (expr[0]) {
    case Op.Local: {
      const owner = frameAt(frame, expr[1]);
      if (owner !== frame) machine.noteRead(owner);
      else if (expr[2] !== THIS_SLOT) frame.ownReads++;
      return owner.slots[expr[2]] ?? NONE;
    }
    case Op.SetLocal: {
      const value = evaluate(machine, expr[3]);
      const owner = frameAt(frame, expr[1]);
      const old = owner.slots[expr[2]] ?? NONE;
      if ((owner.slots[expr[2]] = union(old, value)) !== old) machine.noteGrowth(owner);
      return value;
    }
    case Op.Top:
      machine.at(expr[2]);
      return readTop(machine, expr[1]);
    case Op.SetTop:
      return writeTop(machine, expr[1], expr[2], expr[3]);
    case Op.Global:
      machine.at(expr[2]);
      if (expr[1] === 'module') return [moduleObjectOf(frame.instance)];
      if (expr[1] === 'exports') return exportsOf(machine, frame.instance);
      return machine.get([machine.global], expr[1]);
    case Op.SetGlobal: {
      const value = evaluate(machine, expr[2]);
      machine.at(expr[3]);
      machine.set([machine.global], expr[1], value);
      return value;
    }
    case Op.Get: {
      const object = evaluate(machine, expr[1]);
      if (typeof expr[2] === 'string') return (machine.at(expr[3]), machine.get(object, expr[2]));
      const keys = keysIn(machine, evaluate(machine, expr[2]));
      machine.at(expr[3]);
      return keys.reduce<Value>((all, key) => union(all, machine.get(object, key)), NONE);
    }
    case Op.Has: {
      const [object, key] = [evaluate(machine, expr[1]), evaluate(machine, expr[2])];
      machine.at(expr[3]);
      return lookFor(machine, object, key);
    }
    case Op.Set: {
      const object = onTheWay(machine, expr[1]);
      const keys = keysIn(machine, evaluate(machine, expr[2]));
      const { ownReads } = frame;
      const value = memberValue(machine, expr[3]);
      machine.at(expr[4]);
      frame.assignsOwn = frame.ownReads > ownReads && typeof expr[2] === 'string';
      if (!machine.isSuspended) forKeys(machine, keys, (key) => machine.set(object, key, value));
      frame.assignsOwn = false;
      return value;
    }
    case Op.Define:
      for (const it of machine.known(evaluate(machine, expr[1])))
        if (it instanceof AbstractObject) addProperty(machine, it, expr[2]);
      return NONE;
    case Op.Call:
      return evaluateCall(machine, expr);
    case Op.Function:
      return [makeFunction(machine.make(expr, 'object', `f${expr[1]}`), expr[1], frame)];
    case Op.Class: {
      const made = makeFunction(machine.make(expr, 'object', `f${expr[1]}`), expr[1], frame, true);
      const [prototype] = prototypeOf(made) as [AbstractObject];
      made.prototypes = prototype.parents = union(made.prototypes, evaluate(machine, expr[2]));
      giveMethods(prototype, expr[3], frame);
      giveMethods(made, expr[4], frame);
      return [made];
    }
    case Op.Object: {
      machine.site = expr[2];
      const object = machine.make(expr, 'object');
      object.isOpen = expr[1].length === 0;
      for (const property of expr[1]) addProperty(machine, object, property);
      return [object];
    }
    case Op.List: {
      machine.site = expr[2];
      const list = machine.make(expr, 'list');
      list.isOpen = expr[1].length === 0;
      for (const it of expr[1])
        if (add(list, Member.Value, undefined, evaluate(machine, it))) machine.noteGrowth(list);
      return [list];
    }
    case Op.Element: {
      const element = machine.make(expr, 'element');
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
      for (let turn = 0, growth = -1; turn < MOST_TURNS && growth !== machine.growth; turn++) {
        ({ growth } = machine);
        evaluate(machine, expr[1]);
      }
      return NONE;
    case Op.Try: {
      const { isTrying } = machine;
      machine.isTrying = true;
      evaluateBranch(machine, expr[1]);
      machine.isTrying = isTrying;
      return NONE;
    }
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
      if ((frame.result = union(old, value)) !== old) machine.noteGrowth(frame);
      frame.mayHaveReturned = true;
      return NONE;
    }
    case Op.Await: {
      const value = evaluate(machine, expr[1]);
      machine.isSuspended = !machine.loader.unit.names.awaits;
      const objects = machine.isSuspended ? NONE : objectsIn(machine, value);
      machine.call(
        machine.get(objects, 'then').filter((it) => it instanceof AbstractObject),
        { ...plainCall(expr), self: objects },
      );
      return value;
    }
    case Op.Require:
    case Op.Import:
      machine.at(expr[2]);
      return load(machine, expr[1], expr[0] === Op.Require);
    case Op.Decorate:
      return decorate(machine, expr);
    case Op.Metadata:
      if (machine.counts && frame.instance.unit.mayEmitMetadata)
        doubting(machine, expr[2] ? 'lazy-metadata' : 'metadata', () => evaluate(machine, expr[1]));
      return NONE;
  }
}

function frameAt(frame: Frame, up: number): Frame {
  let owner = frame;
  for (let steps = up; steps > 0; steps--) owner = owner.outer ?? owner;
  return owner;
}

function evaluateBranch(machine: Machine, expr: Expr): Value {
  const { doubt, frame } = machine;
  machine.doubt ??= 'branch';
  const value = evaluate(machine, expr);
  if (!frame.mayHaveReturned) machine.doubt = doubt;
  machine.isSuspended = false;
  return value;
}

function readTop(machine: Machine, name: string): Value {
  const { instance, isEarly } = machine.frame;
  const { imports, variables } = instance.unit.names;
  const link = imports.get(name);
  if (link) return readImport(machine, name, link);
  if (machine.counts && instance !== machine.self) {
    const { kind, after: upTo, isShared } = variables.get(name) ?? {};
    if (isEarly && kind !== Kind.Hoisted && upTo !== 0)
      machine.journal.need({ on: instance.index, upTo }, name);
    if (isShared) machine.journal.read(keyIn(instance, name, ''));
  }
  return variableOf(machine, instance, name);
}

function writeTop(machine: Machine, name: string, expr: Expr, site: number): Value {
  const { frame } = machine;
  const { instance, ownReads } = frame;
  if (frame === instance.frame) instance.statement ||= name;
  const value = evaluate(machine, expr);
  machine.at(site);
  if (machine.counts && instance !== machine.self) {
    frame.assignsOwn = frame.ownReads > ownReads;
    noteWriteTo(machine, instance, name, '', value);
    frame.assignsOwn = false;
  }
  const old = instance.unit.names.variables.get(name)?.routine
    ? variableOf(machine, instance, name)
    : instance.variables.get(name);
  instance.variables.set(name, union(old ?? NONE, value));
  if (instance.variables.get(name) !== old) machine.noteGrowth(instance);
  return value;
}

/** `axios.defaults` in `axios.defaults.timeout = 1` is no use of the package. */
function onTheWay(machine: Machine, expr: Expr): Value {
  if (typeof expr !== 'object' || expr[0] !== Op.Get || typeof expr[2] !== 'string')
    return evaluate(machine, expr);
  const object = machine.known(onTheWay(machine, expr[1]));
  machine.at(expr[3]);
  machine.journal.isOnTheWay = object.every((it) => it instanceof External);
  const value = machine.get(object, expr[2]);
  machine.journal.isOnTheWay = false;
  return value;
}

/** In another module's run, a call that gives a member its value waits until that is wanted. */
function memberValue(machine: Machine, expr: Expr): Value {
  if (machine.counts || typeof expr !== 'object' || expr[0] !== Op.Call)
    return evaluate(machine, expr);
  const { frame, loader } = machine;
  const { statement } = loader;
  const mark = machine.make(expr[2], 'object', 'later');
  let value: Value | undefined;
  const open = (): Value =>
    (value ??= machine.unrecorded(frame, () => evaluate(machine, expr), loader, statement));
  if (mark.rest.length === 0) mark.rest = [new Binding(open, [])];
  return mark.rest;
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
  if (hasGrown) machine.noteGrowth(object);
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
  return texts.length > 0 && texts.every(({ length }) => length < 100) ? [...new Set(texts)] : SOME;
}

const LOGS = new Set(['log', 'info', 'warn', 'error', 'err', 'debug', 'trace', 'verbose']);
const LISTENS = /^(?:on|once|listen|subscribe\w*|watch\w*|add\w*Listener|register)$/;

/** `register('a', f)` fills a registry, where `register(f)` only listens. */
function subscribes(name: string, values: readonly Value[]): boolean {
  const isListener = (it: Value[number]): boolean =>
    it instanceof AbstractObject && it.isCallable && !it.closure?.isClass;
  const given = name === 'register' ? values.slice(0, 1) : values;
  return (
    LISTENS.test(name) &&
    given.some((value) =>
      value.some((it) => isListener(it) || (it instanceof Binding && !it.needs.length)),
    )
  );
}

function evaluateCall(machine: Machine, expr: CallExpr): Value {
  const [, callee, given, written, site, self] = expr;
  const isDropped = written & Calling.Returned && machine.frame.discards;
  const flags = (written & ~Calling.Returned) | (isDropped ? Calling.Discards : 0);
  const isMethod = typeof callee === 'object' && callee[0] === Op.Get && self === undefined;
  const target = isMethod ? onTheWay(machine, callee[1]) : evaluate(machine, callee);
  const keys = isMethod ? keysIn(machine, evaluate(machine, callee[2])) : undefined;
  const values = given.map((it) => evaluate(machine, it));
  const call: Call = { self: evaluate(machine, self ?? 0), values, flags, node: expr };
  if (machine.isSuspended) return NONE;
  machine.at(site);
  const { isRegistering, isLogging } = machine;
  const name = keys?.[0] ?? (typeof callee === 'object' && callee[0] === Op.Top ? callee[1] : '');
  machine.isRegistering ||= values.length > 0 && subscribes(name, values);
  machine.isLogging ||= (flags & Calling.Discards) !== 0 && LOGS.has(name);
  let result = keys ? NONE : machine.call(target, call);
  for (const key of keys ?? []) result = union(result, machine.callMethod(target, key, call));
  machine.isRegistering = isRegistering;
  machine.isLogging = isLogging;
  return result;
}

function load(machine: Machine, source: string, isRequire: boolean): Value {
  const { frame, loader, journal } = machine;
  const value = moduleOf(machine, frame.instance, source, isRequire);
  const isDirect = isRequire && frame === frame.instance.frame;
  if (isDirect) loader.loadsDone++;
  if (!machine.counts || !(isRequire || loader.unit.names.awaits)) return value;
  machine.noteInstalls(source, isDirect);
  for (const it of value) {
    if (!(it instanceof Namespace)) continue;
    if (!isDirect) journal.loads(machine.instanceOf(it.unit).index);
    needWhole(machine, it.unit, source, false);
  }
  return value;
}
