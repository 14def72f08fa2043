// The global object, and the functions of the language that move values about.
import { Calling, Member } from '../facts/code.js';
import {
  ANY,
  GLOBAL_OBJECTS,
  keyWrittenBy,
  MOCKS,
  readKey,
  writeKey,
} from '../knowledge/subjects.js';
import { LONGEST_PATH } from '../limits.js';
import { iterate, listOf } from './collections.js';
import { readData } from './handed-data.js';
import { plainCall, type Call, type Key, type Machine } from './machine.js';
import { add, inheritedBy } from './objects.js';
import {
  assignAll,
  coerce,
  defineAll,
  defineBy,
  descriptorOf,
  keysIn,
  keysOf,
  lookFor,
  objectsIn,
  valuesOf,
} from './reflection.js';
import { noteSharedRead } from './shared.js';
import { External, Host, NONE, SOME, union, type Value } from './values.js';

function memberOf(machine: Machine, host: Host, key: string): Host {
  if (host === machine.heap.global && GLOBAL_OBJECTS.has(key)) return host;
  if (host.path.length >= LONGEST_PATH) return host;
  const members = (host.members ??= new Map<string, Host>());
  let member = members.get(key);
  if (!member) members.set(key, (member = new Host([...host.path, key])));
  return member;
}

/** A method of an array, a set or a map as a value. It works on whatever it is called on. */
export const collectionMethod = (machine: Machine, name: string): Value => [
  ['Array', 'prototype', name].reduce(
    (host, key) => memberOf(machine, host, key),
    machine.heap.global,
  ),
];

export function getHost(machine: Machine, host: Host, key: Key): Value {
  const read = readKey([...host.path, key ?? ANY]);
  if (read) machine.journal.read(read);
  if (host.name === 'process.env') return SOME;
  if (key !== undefined && host.path.length > 0) machine.journal.readMember(key);
  const member = memberOf(machine, host, key ?? ANY);
  return member.stored.length > 0 ? union<Value[number]>([member], member.stored) : [member];
}

export function setHost(machine: Machine, host: Host, key: Key, value: Value): void {
  const member = memberOf(machine, host, key ?? ANY);
  if (member !== machine.heap.global) member.stored = union(member.stored, value);
  if (key && host.path[1] === 'prototype' && !(key in Array.prototype))
    machine.heap.patches.set(key, member.stored);
  const written = writeKey([...host.path, key ?? ANY]);
  if (!written || !machine.now.isRecorded) return;
  // `window.jQuery = $` is there for other packages, and a built-in's new member may be a polyfill.
  const isForAll = written.startsWith('global|')
    ? machine.known(value).some((it) => it instanceof External && it.source && !it.made)
    : !/^(?:console|process\.std)/.test(host.name);
  machine.journal.write(isForAll ? { key: written, isForAll } : { key: written });
}

type Model = (machine: Machine, first: Value, call: Call) => Value;

const second = ({ values }: Call): Value => values[1] ?? NONE;
const third = ({ values }: Call): Value => values[2] ?? NONE;
const same: Model = (_, first) => first;
const freeze: Model = (machine, first) => {
  for (const it of machine.now.isRecorded ? objectsIn(machine, first) : [])
    noteSharedRead(machine, it, undefined);
  return first;
};
const plain: Model = () => SOME;

const collection =
  (shape: 'list' | 'map'): Model =>
  (machine, first, { flags, node, self }) => {
    const [own] = flags & Calling.Super ? objectsIn(machine, self) : [];
    const object = own ?? machine.heap.make(node, shape);
    const items = machine.itemsOf(first);
    Object.assign(object, { shape, isOpen: first.length === 0 });
    add(object, Member.Value, undefined, shape === 'map' ? machine.itemsOf(items) : items);
    return [object];
  };

const keys: Model = (machine, first, { node }) => listOf(machine, node, keysOf(machine, first));
const inherit: Model = (machine, first, call) => {
  for (const it of objectsIn(machine, first)) it.prototypes = union(it.prototypes, second(call));
  return first;
};
const prototypes: Model = (machine, first) =>
  objectsIn(machine, first).reduce<Value>((all, it) => union(all, inheritedBy(machine, it)), NONE);
const defineProperty: Model = (machine, first, call) => {
  for (const key of keysIn(machine, second(call))) defineBy(machine, first, key, third(call));
  return first;
};
const describe: Model = (machine, first, call) => [
  descriptorOf(machine, first, keysIn(machine, second(call)), call.node),
];
const stringify: Model = (machine, first, call) => {
  coerce(machine, first);
  const objects = new Set(machine.now.isRecorded ? objectsIn(machine, first) : []);
  for (const it of objects) {
    if (it.isCallable) continue;
    machine.call(machine.get([it], 'toJSON'), { ...plainCall(call.node), self: [it] });
    for (const inner of objectsIn(machine, valuesOf(machine, [it]))) objects.add(inner);
  }
  machine.call(second(call), plainCall(call.node, SOME, first));
  return SOME;
};
const has: Model = (machine, first, call) => {
  lookFor(machine, first, second(call));
  return SOME;
};

const MODELS = new Map<string, Model>(
  Object.entries({
    'Object.assign': (machine, first, { values }) => assignAll(machine, first, values.slice(1)),
    'Object.defineProperty': defineProperty,
    'Reflect.defineProperty': defineProperty,
    'Object.defineProperties': (machine, first, call) => defineAll(machine, first, second(call)),
    'Object.create': (machine, first, call) => {
      const object = machine.heap.make(call.node, 'object');
      object.prototypes = union(object.prototypes, first);
      object.isOpen = first.length === 0;
      return defineAll(machine, [object], second(call));
    },
    'Object.setPrototypeOf': inherit,
    'Reflect.setPrototypeOf': inherit,
    'Object.getPrototypeOf': prototypes,
    'Reflect.getPrototypeOf': prototypes,
    'Object.keys': keys,
    'Object.getOwnPropertyNames': keys,
    'Reflect.ownKeys': keys,
    'Object.values': (machine, first, { node }) => listOf(machine, node, valuesOf(machine, first)),
    'Object.entries': (machine, first, { node, values }) =>
      listOf(machine, node, listOf(machine, values[0], union(valuesOf(machine, first), SOME))),
    'Object.fromEntries': (machine, first, { node }) => {
      const object = machine.heap.make(node, 'object');
      add(object, Member.Value, undefined, machine.itemsOf(machine.itemsOf(first)));
      return [object];
    },
    'Object.getOwnPropertyDescriptor': describe,
    'Reflect.getOwnPropertyDescriptor': describe,
    'Object.getOwnPropertyDescriptors': (machine, first, { node }) =>
      listOf(machine, node, [descriptorOf(machine, first, [undefined], first)]),
    'Object.hasOwn': has,
    'Reflect.has': has,
    'Object.prototype.hasOwnProperty': (machine, first, { self }) => {
      lookFor(machine, self, first);
      return SOME;
    },
    'Object.groupBy': (machine, first, call) => {
      const values = call.values.slice(1);
      return listOf(
        machine,
        first,
        iterate(machine, 'filter', machine.itemsOf(first), { ...call, values }),
      );
    },
    Object: same,
    'Object.freeze': freeze,
    'Object.seal': freeze,
    'Object.preventExtensions': freeze,
    'Promise.resolve': same,
    'Promise.reject': (machine, first, call) =>
      machine.callMethod([machine.heap.thrown], 'push', { ...call, values: [first] }),
    'Promise.all': same,
    structuredClone: (machine, first, { node }) =>
      assignAll(machine, [machine.heap.make(node, 'object')], [readData(machine, first)]),
    'Reflect.get': (machine, first, call) =>
      keysIn(machine, second(call)).reduce<Value>(
        (all, it) => union(all, machine.get(first, it)),
        NONE,
      ),
    'Reflect.set': (machine, first, call) => {
      for (const key of keysIn(machine, second(call))) machine.set(first, key, third(call));
      return SOME;
    },
    'Reflect.deleteProperty': (machine, first, call) => {
      for (const key of keysIn(machine, second(call))) machine.set(first, key, NONE);
      return SOME;
    },
    'Reflect.apply': (machine, first, call) =>
      machine.callMethod(first, 'apply', { ...call, values: call.values.slice(1) }),
    'Reflect.construct': (machine, first, call) =>
      machine.call(first, {
        ...call,
        values: [machine.itemsOf(second(call))],
        flags: Calling.New | Calling.Spreads,
      }),
    'Array.from': (machine, first, call) => {
      const [items, values] = [union(machine.itemsOf(first), SOME), call.values.slice(1)];
      return iterate(machine, values.length > 0 ? 'map' : 'slice', items, { ...call, values });
    },
    'Array.of': (machine, _, { node, values }) => listOf(machine, node, values.reduce(union, NONE)),
    Array: collection('list'),
    Set: collection('list'),
    WeakSet: collection('list'),
    Map: collection('map'),
    WeakMap: collection('map'),
    WeakRef: (machine, first, { node }) => listOf(machine, node, first),
    Promise: (machine, first, { node }) => {
      const settled = machine.heap.make(node, 'list');
      const settlers = [settled, machine.heap.thrown].map((list) => {
        const settle = machine.heap.make(list, 'object');
        settle.bound = { callee: collectionMethod(machine, 'push'), self: [list], values: [] };
        return [settle];
      });
      machine.call(first, plainCall(node, ...settlers));
      return union(settled.rest, SOME);
    },
    Proxy: (machine, first, call) => {
      const proxy = machine.heap.make(call.node, 'object');
      const trap = (name: string): Value => machine.get(second(call), name);
      proxy.prototypes = first;
      add(proxy, Member.Getter, undefined, ['get', 'has', 'ownKeys'].map(trap).reduce(union));
      add(proxy, Member.Setter, undefined, trap('set'));
      proxy.bound = {
        callee: union(trap('apply'), trap('construct')),
        self: NONE,
        values: [first],
      };
      return union<Value[number]>([proxy], first);
    },
    Symbol: (machine, _, { node }) => [`Symbol ${machine.heap.make(node, 'object').name}`],
    'Symbol.for': same,
    // `Function('return this')()`
    Function: (machine, _, { node }) => {
      const getter = machine.heap.make(node, 'object');
      const callee = [memberOf(machine, machine.heap.global, 'Object')];
      getter.bound = { callee, self: NONE, values: [[machine.heap.global]] };
      return [getter];
    },
    String: (machine, first) => coerce(machine, first),
    Number: (machine, first) => coerce(machine, first),
    'JSON.stringify': stringify,
    'JSON.parse': (machine, _, call) => {
      const data = machine.heap.make(call.node, 'object');
      add(data, Member.Value, undefined, [data, 1]);
      return union<Value[number]>(
        [data, 1],
        machine.call(second(call), plainCall(call.node, SOME, SOME)),
      );
    },
    'Reflect.metadata': plain,
  } satisfies Record<string, Model>),
);

/** These keep no code, and run none. */
const INERT =
  /^(?:Object|Reflect|Array|Math|Date|Number|String|Boolean|BigInt|RegExp|Intl|URL\w*|Buffer|console|process|\w*Error|\w+Array|parse\w+|\w+codeURI\w*|is[A-Z]\w+)(?:\.|$)/;

/** Gives nothing for a function that is not known, which is then taken for a package's. */
export function callHost(machine: Machine, host: Host, call: Call): Value | undefined {
  const { name, path } = host;
  const model = MODELS.get(name);
  if (model) return model(machine, call.values[0] ?? NONE, call);
  // `Array.prototype.forEach.call(list, f)`
  if (path[1] === 'prototype' && path.length === 3 && /^(?:Array|Function)$/.test(path[0] ?? ''))
    return machine.callMethod(
      call.self.filter((it) => !(it instanceof Host)),
      path[2],
      call,
    );
  const written = path[0] === 'process' && keyWrittenBy(name);
  if (written) machine.journal.write({ key: written });
  if (/^(?:vi|jest|rs)$/.test(path[0] ?? '') && noteStub(machine, path[1], call)) return SOME;
  if (/^\w*Error$/.test(name))
    return assignAll(machine, [machine.heap.make(call.node, 'object')], [second(call)]);
  if (!INERT.test(name)) return undefined;
  if (path[0] === 'console') readData(machine, call.values.flat());
  if (/^(?:Math|RegExp|Date|URL|parse|\w+codeURI)/.test(name))
    for (const it of call.values) coerce(machine, it);
  return SOME;
}

/** `vi.mock`, `vi.stubEnv` and `vi.stubGlobal` in a helper of the tests. Returns whether it is one. */
export function noteStub(machine: Machine, method: Key, { values: [first = NONE] }: Call): boolean {
  const subject = /^(?:mock|doMock|unstable_mockModule|mockRequire|module)$/.test(method ?? '')
    ? MOCKS
    : method === 'stubEnv'
      ? 'env'
      : method === 'stubGlobal' && 'global';
  if (!subject) return false;
  for (const key of keysIn(machine, first))
    machine.journal.write({ key: `${subject}|${key ?? ANY}` });
  return true;
}
