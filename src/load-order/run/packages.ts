// What packages give, and what they do with the values that they are handed.
import { Calling, Member } from '../facts/code.js';
import { behaviourOf, type KnownCall } from '../knowledge/behaviour.js';
import { iterate, listOf } from './collections.js';
import { noteStub } from './host.js';
import { plainCall, type Call, type Key, type Machine } from './machine.js';
import { add, prototypeOf } from './objects.js';
import { noteCall, noteEvents, noteGet, noteSet } from './package-state.js';
import { assignAll, DEEP, keysIn, objectsIn, readWhole, valuesOf } from './reflection.js';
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

export function memberOf(external: External, key: Key): External {
  // `Class.prototype.method.bind` and longer chains say no more than their start.
  if (key === undefined || external.holder?.holder?.holder?.holder) return external;
  const members = (external.members ??= new Map<string, External>());
  let member = members.get(key);
  if (!member)
    members.set(key, (member = new External(external.source, key, external.made, external)));
  return member;
}

export function getExternal(machine: Machine, external: External, key: Key): Value {
  const { source, made } = external;
  if (machine.counts) noteGet(machine, external, key);
  // `computed(f).value`
  if (made && key === 'value') machine.handOver([made.held], source);
  return [memberOf(external, key)];
}

export function setExternal(machine: Machine, external: External, key: Key, value: Value): void {
  const { made } = external;
  if (made) made.held = union(made.held, value);
  else memberOf(external, key).stored = union(memberOf(external, key).stored, value);
  noteSet(machine, external, key);
}

export function callExternal(machine: Machine, external: External, call: Call): Value {
  const { source, made, holder } = external;
  const name = nameOf(external);
  const { values, flags, node } = call;
  const [first = NONE, second = NONE] = values;
  if (/^(?:vi|vitest|jest|rs|mock)$/.test(holder?.name ?? '') && noteStub(machine, name, call))
    return SOME;
  if (/^getGlobal(?:This|Object|Scope)?$/.test(name)) return [machine.global];
  if (name === 'inherits') return inherit(machine, first, second);
  if (/^_*exportStar$/.test(name)) return assignAll(machine, second, [first]);

  const behaviour = behaviourOf(source, name);
  if (machine.counts) noteCall(machine, external, behaviour, call);
  // A decorator is given a function so that it need not have the value yet.
  const isLater = flags & Calling.Decorates || machine.isRegistering;
  const code = codeOf(behaviour, machine, external, call) ?? (isLater ? 'keeps' : undefined);
  const results = machine.call(external.stored, call);
  if (code === 'returns' && !made) return typeof first[0] === 'object' ? first : second;
  if (code === 'copies' && !made) return readWhole(machine, first, DEEP);
  if (code === 'assigns' && !made)
    return assignAll(
      machine,
      first,
      values.slice(1).map((it) => readWhole(machine, it, DEEP)),
    );
  if (code === 'iterates' && !made) return iterateOver(machine, name, call);
  if (code === 'element') return elementOf(machine, call);

  if (code === 'replaces' && values.length > 0) return replace(machine, call);

  const receivers = receiversOf(external);
  if (machine.counts) noteEvents(machine, receivers[0], name);
  const built = code === 'builds' ? build(machine, call, source) : undefined;
  if (!built && (code !== 'keeps' || (made && !holder && runsWhenCalled(external)))) {
    const given = flags & Calling.Super ? [...values, call.self] : values;
    const { isRendering } = machine;
    machine.isRendering ||= code === 'renders';
    machine.handOver([...given, ...receivers.slice(0, 1).map(({ held }) => held)], source || name);
    machine.isRendering = isRendering;
  }
  // `observable(zoo).feed()` may be the method of what was wrapped.
  if (made && holder && machine.counts) callHeld(machine, made.held, name, call);

  const given = values.reduce(union, built ?? NONE).filter((it) => typeof it === 'object');
  for (const it of receivers) it.held = union(it.held, given);
  const place = machine.make(node, 'object');
  const { owner } = place;
  const fresh = { owner, name: place.name, held: made?.held ?? NONE, from: made };
  const result = (place.external ??= new External(source, code === 'keeps' ? name : '()', fresh));
  // A timer is out of the program's hands.
  if (result.made && (source || code !== 'keeps'))
    result.made.held = union(result.made.held, given);
  return union<Value[number]>([result], results);
}

function codeOf(
  { code }: KnownCall,
  machine: Machine,
  { source, name }: External,
  { values }: Call,
): KnownCall['code'] {
  // A module that awaits may be waiting for this very timer.
  if (!source && machine.loader.unit.names.awaits) return undefined;
  // `router.get('/', handle)` keeps, where `container.get('zoo')` builds.
  return name === 'get' && values.length < 2 && code === 'keeps' ? undefined : code;
}

/** What a method is called on, and all that this was made from. */
function receiversOf({ made, holder }: External): Allocation[] {
  const receivers: Allocation[] = [];
  for (let it = made; it && receivers.length < 8; it = holder && it.from) receivers.push(it);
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
function build(machine: Machine, { values, node }: Call, source: string): Value {
  const objects = objectsIn(machine, values.reduce(union, NONE));
  machine.handOver([objects.filter((it) => !it.isCallable)], source);
  return machine.call(objects, plainCall(node, SOME, SOME));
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
  const whole = machine.make(call.node, 'object');
  add(whole, Member.Value, undefined, all);
  return union(all, union<Value[number]>([whole], listOf(machine, whole, all)));
}

function elementOf(
  machine: Machine,
  { values: [component = NONE, props = NONE, ...children], node }: Call,
): Value {
  const element = machine.make(node, 'element');
  add(element, Member.Value, 'type', component);
  add(element, Member.Value, 'props', props);
  add(element, Member.Value, 'children', children.reduce(union, NONE));
  return [element];
}
