// The methods of arrays, maps, sets and promises.
import { basename } from 'node:path';

import { Calling, Member } from '../facts/code.js';
import { ANY } from '../knowledge/subjects.js';
import { forKeys, plainCall, type Call, type Key, type Machine } from './machine.js';
import { add, describedBy, getOwn, noteTiming } from './objects.js';
import { coerce } from './reflection.js';
import { noteSharedRead, noteSharedWrite } from './shared.js';
import { AbstractObject, namesOf, NONE, SOME, union, type Known, type Value } from './values.js';

const ADDS = new Set(['push', 'unshift', 'add', 'splice', 'fill']);
const REMOVES = new Set(['pop', 'shift', 'delete', 'clear', 'sort', 'reverse']);
const GIVES_ITEM = new Set(['pop', 'shift', 'at', 'find', 'findLast', 'get', 'deref']);
const GIVES_RESULTS = new Set(['map', 'flatMap', 'mapValues', 'times']);
const GIVES_PLAIN =
  /^(?:forEach|some|every|includes|\w*[iI]ndex(?:Of)?|join|has\w*|replace\w*|to(?!Sorted|Reversed|Spliced|Array)\w+|test|\w+With)$/;

export const PROMISE_METHODS = new Set(['then', 'catch', 'finally']);

/** A promise stands for its value. Its callbacks run once loading is over, unless that waits. */
export function callPromise(machine: Machine, promised: Value, { values, node }: Call): Value {
  if (!machine.now.loader.unit.names.awaits) return SOME;
  return values.reduce(
    (all, it) =>
      union(all, machine.call(it, plainCall(node, union(promised, machine.heap.thrown.rest)))),
    promised,
  );
}

export function listOf(machine: Machine, node: unknown, items: Value): Value {
  const list = machine.heap.make(node, 'list');
  if (add(list, Member.Value, undefined, items)) machine.heap.noteGrowth(list);
  return [list];
}

/** A map's items are pairs, and a pair is a list of its two parts. */
export function itemsIn(machine: Machine, object: AbstractObject): Value {
  const values = getOwn(machine, object, undefined);
  return object.shape === 'map' ? listOf(machine, object, union(values, keysIn(object))) : values;
}

const keysIn = (map: AbstractObject): Value => union(map.keys, SOME);

/** A map's entries are members under a mark, so that `get` is not taken for one. */
function entryKeys(key: Known): string[] | undefined {
  // A class is a key of its own, by its file and its name there.
  const named = key.map((it) =>
    it instanceof AbstractObject && it.closure?.outer === it.owner.frame
      ? `${it.name} ${basename(it.owner.unit.path)}`
      : it,
  );
  return namesOf(named)?.map((name) => `=${name}`);
}

export function callCollection(
  machine: Machine,
  object: AbstractObject,
  method: Key,
  call: Call,
): Value {
  const [first = NONE, second = NONE] = call.values;
  const name = method ?? '';
  machine.budget.tick((object.rest.length + first.length + second.length) >> 5);
  const isKeyed = /^(?:get|set|has|delete|add)$/.test(name);
  const keys = (isKeyed && entryKeys(machine.known(first))) || [undefined];
  const put = (key: Key, value: Value, under = key): void => {
    noteSharedWrite(machine, object, key ?? ANY, value);
    noteTiming(machine, object, undefined, value);
    if (add(object, Member.Value, under, value)) machine.heap.noteGrowth(object);
  };

  if (name === 'set' && object.shape === 'map') {
    object.keys = union(object.keys, first);
    forKeys(machine, keys, (key) => put(key, second));
    return [object];
  }
  if (ADDS.has(name)) {
    for (const key of keys) put(key, call.values.reduce(union, NONE), undefined);
    return [object];
  }
  if (REMOVES.has(name)) for (const key of keys) put(key, NONE);
  if (isKeyed) {
    // Where a package only may run the code, a key that is not known is a guess upon a guess.
    for (const key of keys) if (key ?? !machine.now.handedTo) noteSharedRead(machine, object, key);
    machine.heap.noteRead(object);
    if (name !== 'get') return SOME;
    const found = keys.map((key) =>
      key ? (object.members?.get(key) ?? NONE) : describedBy(object, key, Member.Value),
    );
    return found.reduce(union, object.rest);
  }

  const items = getOwn(machine, object, undefined);
  if (name === 'join') return coerce(machine, items);
  if (name === 'next') {
    const step = machine.heap.make(call.node, 'object');
    add(step, Member.Value, 'value', items);
    return [step];
  }
  if (name === 'keys') return listOf(machine, call.node, keysIn(object));
  if (name === 'entries')
    return listOf(machine, call.node, listOf(machine, object, union(items, keysIn(object))));
  return iterate(machine, name, items, call, [object], keysIn(object));
}

/** Runs the functions among the arguments over the items. */
export function iterate(
  machine: Machine,
  name: string,
  items: Value,
  { values, node }: Call,
  whole: Value = NONE,
  keys: Value = SOME,
): Value {
  const [first = NONE, second = NONE] = values;
  const run = (...given: Value[]): Value =>
    machine.now.doubting('branch', () =>
      machine.call(first, {
        node,
        values: given,
        self: second,
        flags: name === 'forEach' ? Calling.Discards : 0,
      }),
    );
  if (name.startsWith('reduce')) {
    const start = values.length > 1 ? second : items;
    // The second turn sees what the first has built.
    const built = union(start, run(start, items, keys));
    return union(built, run(built, items, keys));
  }
  if (name === 'concat' || name === 'flat' || name === 'with' || name === 'toSpliced') {
    const all = values.reduce(union, items);
    const lists = machine
      .known(all)
      .filter((it) => it instanceof AbstractObject && it.shape === 'list');
    return listOf(machine, node, union(all, machine.itemsOf(lists)));
  }
  if (name.startsWith('replace')) machine.call(second, plainCall(node, SOME, SOME, SOME));
  const isSearch = name === 'includes' || name.endsWith('ndexOf');
  const callable = !isSearch && machine.known(first).some((it) => typeof it === 'object');
  const results = callable ? run(items, /sort/i.test(name) ? items : keys, whole) : NONE;
  if (GIVES_ITEM.has(name)) return items;
  if (name === 'flatMap') return listOf(machine, node, union(results, machine.itemsOf(results)));
  if (GIVES_RESULTS.has(name)) return listOf(machine, node, results);
  return GIVES_PLAIN.test(name) || (items === SOME && !callable && name !== 'split')
    ? SOME
    : listOf(machine, node, items);
}
