// Sends a read, a write or a call to the code for each kind of value.
import { Calling, Member } from '../facts/code.js';
import { behaviourOf } from '../knowledge/behaviour.js';
import { callCollection, callPromise, itemsIn, iterate, PROMISE_METHODS } from './collections.js';
import { callObject } from './functions.js';
import { isPlain } from './handed-data.js';
import { callHost, collectionMethod, getHost, setHost } from './host.js';
import { plainCall, type Call, type Key, type Machine } from './machine.js';
import { exportsOf, getNamespace, needExports } from './modules.js';
import { describedBy, getMember, getOwn, setMember } from './objects.js';
import { callExternal, getExternal, setExternal } from './packages.js';
import { lookFor } from './reflection.js';
import {
  AbstractObject,
  Binding,
  External,
  Host,
  Namespace,
  NONE,
  SOME,
  union,
  unionOver,
  type Known,
  type Value,
} from './values.js';

export function known(machine: Machine, value: Value): Known {
  if (!value.some(isBinding)) return value as Known;
  const atoms = new Set(value);
  for (const atom of atoms) {
    if (!isBinding(atom) || atom.isOpening) continue;
    atom.isOpening = true;
    for (const it of atom.open()) atoms.add(it);
    atom.isOpening = false;
  }
  machine.budget.tick(atoms.size);
  return [...atoms].filter((it) => !isBinding(it)) as Known;
}

const isBinding = (atom: Value[number]): atom is Binding => atom instanceof Binding;

/** Does something with each thing that a value may be. */
function each(machine: Machine, value: Value, action: (atom: Known[number]) => Value): Value {
  machine.budget.tick(value.length);
  return unionOver(known(machine, value), (atom) => {
    if (atom !== machine.heap.unknown) return action(atom);
    if (machine.now.isRecorded && machine.now.doubt !== 'package')
      machine.budget.giveUp('neighbours');
    return [atom];
  });
}

export function get(machine: Machine, value: Value, key: Key, runsGetters: boolean): Value {
  if (value.length === 0 && key !== undefined) machine.journal.readMember(key);
  return each(machine, value, (atom) => getFrom(machine, atom, key, runsGetters));
}

function getFrom(machine: Machine, atom: Known[number], key: Key, runsGetters = true): Value {
  if (atom instanceof Host) return getHost(machine, atom, key);
  if (atom instanceof External) return getExternal(machine, atom, key);
  if (atom instanceof Namespace) return getNamespace(machine, atom, key);
  const found =
    atom instanceof AbstractObject ? getMember(machine, atom, key, runsGetters) : undefined;
  if (found) return found;
  // `fields.set(Animal.name, …)`
  if (key === 'name' && atom instanceof AbstractObject && atom.closure?.isClass) {
    const [name = ''] = atom.name.split('@');
    if (atom.owner.variables.get(name)?.includes(atom) && name !== 'default') return [name];
  }
  if (key !== undefined) machine.journal.readMember(key);
  if (!(atom instanceof AbstractObject) || atom.shape === 'object')
    return atom instanceof AbstractObject ? NONE : SOME;
  // `names.forEach(all.add, all)`
  if (key === 'add' || key === 'push' || key === 'set') return collectionMethod(machine, key);
  // `size` and `length` depend on every item.
  if (key === 'size' || key === 'length') getOwn(machine, atom, undefined);
  return SOME;
}

export function set(machine: Machine, target: Value, key: Key, value: Value): void {
  each(machine, target, (atom) => {
    if (atom instanceof AbstractObject) setMember(machine, atom, key, value);
    else if (atom instanceof Host) setHost(machine, atom, key, value);
    else if (atom instanceof External) setExternal(machine, atom, key, value);
    else if (atom instanceof Namespace)
      machine.budget.deeper(() => (set(machine, wholeOf(machine, atom), key, value), NONE));
    return NONE;
  });
}

/** A script's exports, to be called or written as one object. */
function wholeOf(machine: Machine, { unit, source }: Namespace): Value {
  if (!unit.outline.isScript) return NONE;
  const instance = machine.instances.of(unit);
  const exports = exportsOf(machine, instance);
  if (unit.outline.replacesExports) needExports(machine, instance, undefined, source);
  return machine.known(exports).filter((it) => !(it instanceof Namespace) || it.unit !== unit);
}

export function itemsOf(machine: Machine, value: Value): Value {
  return each(machine, value, (atom) => {
    if (atom instanceof Namespace)
      return machine.budget.deeper(() => itemsOf(machine, wholeOf(machine, atom)));
    if (!(atom instanceof AbstractObject)) return getFrom(machine, atom, undefined);
    if (atom.shape !== 'object') return itemsIn(machine, atom);
    const iterate = (name: string, self: Value): Value =>
      machine.call(machine.get(self, name), { ...plainCall(atom), self });
    const iterator = machine.known(
      union(iterate('Symbol.iterator', [atom]), iterate('Symbol.asyncIterator', [atom])),
    );
    const lists = iterator.filter((it) => it instanceof AbstractObject && it.shape !== 'object');
    const steps = iterate(
      'next',
      iterator.filter((it) => !lists.includes(it)),
    );
    return union(atom.rest, union(itemsOf(machine, lists), machine.get(steps, 'value')));
  });
}

export function call(machine: Machine, callee: Value, given: Call): Value {
  return each(machine, callee, (atom) => {
    if (atom instanceof AbstractObject) return callObject(machine, atom, given);
    if (atom instanceof External) return callExternal(machine, atom, given);
    if (atom instanceof Namespace)
      return machine.budget.deeper(() => call(machine, wholeOf(machine, atom), given));
    return atom instanceof Host ? callGlobal(machine, atom, given) : NONE;
  });
}

function callGlobal(machine: Machine, host: Host, given: Call): Value {
  const known = callHost(machine, host, given);
  if (known) return known;
  // Another module may have put the function there.
  if (
    machine.now.isRecorded &&
    host.stored.length === 0 &&
    !behaviourOf('', host.path.at(-1) ?? '').code
  ) {
    machine.instances.startImports();
    call(
      machine,
      host.stored.filter((it) => !(it instanceof Host)),
      given,
    );
  }
  return callExternal(machine, new External('', host.path.at(-1) ?? ''), given);
}

export function callMethod(machine: Machine, receiver: Value, key: Key, given: Call): Value {
  const found = known(machine, receiver);
  return each(machine, found.length > 0 ? found : SOME, (atom) =>
    callOn(machine, atom, key, given),
  );
}

const REFLECTIVE = new Set(['call', 'apply', 'bind']);

function callOn(machine: Machine, atom: Known[number], key: Key, given: Call): Value {
  const onAtom = { ...given, self: [atom] };
  // `const isReady = install(hooks)` may have replaced the member.
  if (
    atom instanceof AbstractObject &&
    machine.now.isRecorded &&
    isPlain(atom) &&
    !machine.now.handedTo
  )
    machine.instances.runStatements(atom.owner);
  let found = atom instanceof AbstractObject ? getMember(machine, atom, key) : undefined;
  if (
    !found &&
    atom instanceof AbstractObject &&
    atom.owner !== machine.self &&
    atom.shape === 'object' &&
    machine.now.isRecorded
  ) {
    machine.instances.startImports();
    found = getMember(machine, atom, key);
  }
  const isCollection =
    atom instanceof AbstractObject && atom.shape !== 'object' && atom.shape !== 'element';
  if (found) return call(machine, found, onAtom);

  if (PROMISE_METHODS.has(key ?? '')) return callPromise(machine, [atom], given);
  const isFunction =
    atom instanceof AbstractObject
      ? atom.isCallable
      : typeof atom === 'object' &&
        !(atom instanceof Host && atom.name === 'Reflect') &&
        !(atom instanceof External && key === 'bind' && bindsToken(given));
  if (
    isFunction &&
    REFLECTIVE.has(key ?? '') &&
    !(atom instanceof Namespace && exportsName(machine, atom, key))
  )
    return callReflectively(machine, [atom], key, given);
  if (atom instanceof External) {
    if (key !== undefined && atom.made) machine.journal.readMember(key);
    return callExternal(machine, atom.member(key), onAtom);
  }
  if (atom instanceof Host || atom instanceof Namespace) {
    const member = getFrom(machine, atom, key);
    const isMissing =
      atom instanceof Namespace &&
      atom.unit.outline.isScript &&
      machine.known(member).every((it) => it === 1);
    return isMissing
      ? machine.budget.deeper(() => callMethod(machine, wholeOf(machine, atom), key, given))
      : call(machine, member, onAtom);
  }

  if (key !== undefined) machine.journal.readMember(key);
  const patched = machine.heap.patches.get(key ?? '');
  if (patched) return call(machine, patched, onAtom);
  if (key === 'hasOwnProperty') {
    lookFor(machine, [atom], given.values[0] ?? NONE);
    return SOME;
  }
  if (isCollection) return callCollection(machine, atom, key, given);
  // A value that is not known is most often a text or an array. Any other method is taken for a package's.
  if (
    key !== undefined &&
    (key in Array.prototype || key in String.prototype || key in Map.prototype || key === 'add')
  )
    return /^(?:push|unshift|set|add|get|splice|fill)$/.test(key) || atom instanceof AbstractObject
      ? SOME
      : iterate(machine, key, SOME, given);
  return atom instanceof AbstractObject &&
    key !== undefined &&
    !atom.isOpen &&
    atom.owner === machine.now.loader &&
    atom.prototypes.length === 0
    ? NONE
    : callExternal(machine, new External('', key ?? ''), given);
}

/** `container.bind('zoo')` and `container.bind(Zoo).toSelf()` bind no function. */
const bindsToken = ({ values, flags }: Call): boolean =>
  typeof values[0]?.[0] === 'string' || (flags & Calling.Chained) !== 0;

function exportsName(machine: Machine, { unit }: Namespace, key: Key): boolean {
  if (!unit.outline.isScript) return true;
  const exports = machine.known(exportsOf(machine, machine.instances.of(unit)));
  return exports.some(
    (it) => it instanceof AbstractObject && describedBy(it, key, Member.Value).length > 0,
  );
}

function callReflectively(machine: Machine, callee: Value, key: Key, given: Call): Value {
  const [self = NONE, ...values] = given.values;
  if (key === 'call')
    return call(machine, callee, {
      ...given,
      self,
      values: given.flags & Calling.Spreads ? given.values : values,
    });
  if (key === 'apply') {
    const items = itemsOf(machine, values[0] ?? NONE);
    return call(machine, callee, {
      ...given,
      self,
      values: [items],
      flags: given.flags | Calling.Spreads,
    });
  }
  const bound = machine.heap.make(given.node, 'object');
  const old = bound.bound;
  bound.bound = {
    callee: union(
      old?.callee ?? NONE,
      callee.filter((it) => it !== bound),
    ),
    self: union(old?.self ?? NONE, self),
    values,
  };
  return [bound];
}
