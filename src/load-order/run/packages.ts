// What packages give, and what they do with the values that they are handed.
import { Calling, Member } from '../facts/code.js';
import { behaviourOf, type KnownCall } from '../knowledge/behaviour.js';
import { iterate, listOf } from './collections.js';
import { handOver } from './hand-over.js';
import { readData, writeData } from './handed-data.js';
import { noteStub } from './host.js';
import { plainCall, type Call, type Key, type Machine } from './machine.js';
import { add, prototypeOf } from './objects.js';
import { isLookUp, noteCall, noteEvents, noteGet, noteSet } from './package-state.js';
import { assignAll, keysIn, objectsIn, valuesOf } from './reflection.js';
import {
  AbstractObject,
  External,
  NONE,
  SOME,
  union,
  type Allocation,
  type Value,
} from './values.js';

/** `lodash/map` and `lodash.map` are the function `map`. */
function nameOf({ source, name, made }: External): string {
  const isWhole = name === 'default' && !made && /^(?:lodash|es-toolkit).*[./]/.test(source);
  return isWhole ? (/(\w+)(?:\.js)?$/.exec(source)?.[1] ?? name) : name;
}

export function getExternal(machine: Machine, external: External, key: Key): Value {
  const { source, made } = external;
  if (machine.now.isRecorded) noteGet(machine, external, key);
  // `computed(f).value`
  if (made && key === 'value') handOver(machine, [made.held], source);
  return [external.member(key)];
}

export function setExternal(machine: Machine, external: External, key: Key, value: Value): void {
  const { made } = external;
  if (made) made.held = union(made.held, value);
  else external.member(key).stored = union(external.member(key).stored, value);
  noteSet(machine, external, key);
}

export function callExternal(machine: Machine, external: External, call: Call): Value {
  const { source, made, holder } = external;
  const name = nameOf(external);
  const { values, flags, node } = call;
  const [first = NONE, second = NONE] = values;
  if (/^(?:vi|vitest|jest|rs|mock)$/.test(holder?.name ?? '') && noteStub(machine, name, call))
    return SOME;
  if (/^getGlobal(?:This|Object|Scope)?$/.test(name)) return [machine.heap.global];
  if (name === 'inherits') return inherit(machine, first, second);
  if (/^_*exportStar$/.test(name)) return assignAll(machine, second, [first]);

  const behaviour = behaviourOf(source, name);
  if (machine.now.isRecorded) noteCall(machine, external, behaviour, call);
  // A decorator is given a function so that it need not have the value yet.
  const isLater = flags & Calling.Decorates || machine.now.commuting?.kind === 'decorator';
  const code = codeOf(behaviour, machine, external, call) ?? (isLater ? 'keeps' : undefined);
  const results = machine.call(external.stored, call);
  // A package may use all that it is handed, also where it keeps the code for later.
  if (code && source && code !== 'element' && code !== 'replaces') readData(machine, values.flat());
  const isDeep = code === 'assigns' && /merge|Deep/.test(name);
  if ((code === 'changes' || isDeep) && !made) writeData(machine, first, name, true);
  const { runs } = behaviour;
  const eager = typeof runs === 'string' ? machine.get(first, runs) : (values[runs ?? -1] ?? NONE);
  if (eager.length > 0)
    handOver(machine, [objectsIn(machine, eager).filter((it) => it.isCallable)], source);
  for (const { closure } of /^(?:once|memoize)$/.test(name) ? objectsIn(machine, first) : [])
    if (closure) closure.runsOnce = true;
  if (code === 'returns' && !made) return typeof first[0] === 'object' ? first : second;

  if (code === 'assigns' && !made) return assignAll(machine, first, values.slice(1));
  if ((code === 'iterates' || code === 'changes') && !made) return iterateOver(machine, name, call);
  if (code === 'element') return elementOf(machine, call);

  if (code === 'replaces' && values.length > 0) return replace(machine, call);

  const receivers = receiversOf(external);
  if (machine.now.isRecorded) noteEvents(machine, receivers[0], name);
  const place = machine.heap.make(node, 'object');
  // A store and its middleware are one.
  const own = code === 'builds' ? place.name.replace(/@.*/, '@') : place.name;
  const foundBy = /^get[A-Z]/.test(name) && values.length < 2 ? external : undefined;
  const fresh = { owner: place.owner, name: own, held: made?.held ?? NONE, from: made, foundBy };
  const result = (place.external ??= new External(source, code === 'keeps' ? name : '()', fresh));
  const built = code === 'builds' ? build(machine, call, result) : undefined;
  if (!built && (code !== 'keeps' || (made && !holder && runsWhenCalled(external)))) {
    const given = flags & Calling.Super ? [...values, call.self] : values;
    machine.now.with('isRendering', machine.now.isRendering || code === 'renders', () =>
      handOver(machine, [...given, made?.held ?? NONE], source || name),
    );
  }
  // `observable(zoo).feed()` may be the method of what was wrapped.
  if (made && holder && machine.now.isRecorded) callHeld(machine, made.held, name, call);

  const given = values.reduce(union, built ?? NONE).filter((it) => typeof it === 'object');
  for (const it of receivers) it.held = union(it.held, given);
  // A timer is out of the program's hands.
  if (result.made && (source || code !== 'keeps'))
    result.made.held = union(result.made.held, given);
  return union<Value[number]>([result], results);
}

function codeOf(
  { code }: KnownCall,
  machine: Machine,
  { source, name }: External,
  call: Call,
): KnownCall['code'] {
  // A module that awaits may be waiting for this very timer.
  if (!source && machine.now.loader.unit.names.awaits) return undefined;
  return isLookUp(name, call) && code === 'keeps' ? undefined : code;
}

/** What a method is called on, and all that this was made from. */
function receiversOf({ made, holder }: External): Allocation[] {
  const receivers: Allocation[] = [];
  for (let it = made; it; it = holder && it.from) receivers.push(it);
  return receivers;
}

/** `debounce(f)()` may run `f`, where `styled(A)`…`` and `connect(f)(A)` only wrap again. */
const runsWhenCalled = ({ source, name }: External): boolean =>
  behaviourOf(source, '()').code !== 'keeps' ||
  /^(?:memo|forwardRef|observer|computed\w*)$/.test(name);

function callHeld(machine: Machine, held: Value, name: string, call: Call): void {
  for (const atom of held) {
    if (!(atom instanceof AbstractObject) || atom.shape !== 'object') continue;
    const owners = atom.closure?.isClass ? [atom, ...prototypeOf(atom)] : [atom];
    const methods = machine.get(owners, name).filter((it) => it instanceof AbstractObject);
    machine.call(methods, { ...call, self: owners });
  }
}

/** `jest.spyOn(clock, 'now')`, or `sinon.stub(clock)` for all of its methods. */
function replace(machine: Machine, { values: [target = NONE, key, ...fakes] }: Call): Value {
  const objects = machine
    .known(target)
    .filter((it) => key ?? (it instanceof AbstractObject && !it.isCallable));
  for (const name of keysIn(machine, key ?? NONE))
    machine.set(objects, name, fakes.reduce(union, SOME));
  return SOME;
}

/** Gives what the functions among the arguments return. Options may be put to use at once. */
function build(machine: Machine, { values, node }: Call, store: External): Value {
  const objects = objectsIn(machine, values.reduce(union, NONE));
  handOver(machine, [objects.filter((it) => !it.isCallable)], store.source);
  return machine.call(
    objects,
    plainCall(node, [store.member('setState')], [store.member('getState')]),
  );
}

function inherit(machine: Machine, child: Value, parent: Value): Value {
  for (const it of machine.known(machine.get(child, 'prototype')))
    if (it instanceof AbstractObject) it.parents = union(it.parents, parent);
  return NONE;
}

/** `_.map(list, f)`, `useMemo(f)` */
function iterateOver(machine: Machine, name: string, call: Call): Value {
  const known = call.values.map((it) => machine.known(it));
  const isFunction = (atom: Value[number]): boolean =>
    atom instanceof AbstractObject && atom.isCallable;
  const data = known.flat().filter((it) => !isFunction(it));
  const items = union(valuesOf(machine, data), SOME);
  const given = union(items, data);
  const results = known.reduce<Value>((all, it) => {
    const callbacks = it.filter(isFunction);
    const run = { ...call, values: [callbacks, given] };
    return union(
      all,
      /reduce|transform/.test(name)
        ? iterate(machine, 'reduce', items, run)
        : machine.call(callbacks, plainCall(call.node, items, SOME)),
    );
  }, NONE);
  const all = union(items, results);
  const whole = machine.heap.make(call.node, 'object');
  add(whole, Member.Value, undefined, all);
  return union(all, union<Value[number]>([whole], listOf(machine, whole, all)));
}

function elementOf(
  machine: Machine,
  { values: [component = NONE, props = NONE, ...children], node }: Call,
): Value {
  const element = machine.heap.make(node, 'element');
  add(element, Member.Value, 'type', component);
  add(element, Member.Value, 'props', props);
  add(element, Member.Value, 'children', children.reduce(union, NONE));
  return [element];
}
