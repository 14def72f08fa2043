// What takes a value as a whole: its keys, its members, its descriptors, its text.
import { Member } from '../facts/code.js';
import { plainCall, type Key, type Machine } from './machine.js';
import { add, define, describedBy, getMember, getOwn, ownEntries, ownKeys } from './objects.js';
import { noteSharedRead } from './shared.js';
import { AbstractObject, namesOf, Namespace, NONE, SOME, union, type Value } from './values.js';

/** How many levels of an object a deep copy is taken to read. */
export const DEEP = 4;

export const objectsIn = (machine: Machine, value: Value): AbstractObject[] =>
  machine.known(value).filter((it) => it instanceof AbstractObject);

/** The keys that a value may be. */
export function keysIn(machine: Machine, key: Value): readonly Key[] {
  const names = namesOf(machine.known(key));
  if (!names) coerce(machine, key);
  return names ?? [undefined];
}

/** Like a read, but of an object's getters it runs only a proxy's traps. */
export function lookFor(machine: Machine, value: Value, key: Value): Value {
  let all: Value = NONE;
  for (const name of keysIn(machine, key)) all = union(all, machine.get(value, name, false));
  return all;
}

export function keysOf(machine: Machine, value: Value): Value {
  return machine.known(value).reduce<Value>((all, atom) => {
    if (atom instanceof AbstractObject) return union(all, ownKeys(machine, atom));
    machine.get([atom], undefined);
    return union(all, SOME);
  }, NONE);
}

/** Gives the value back, whose state a copy or a freeze has taken as it is now. */
export function readWhole(machine: Machine, value: Value, levels: number): Value {
  const objects = machine.counts ? objectsIn(machine, value) : [];
  for (const it of objects) noteSharedRead(machine, it, undefined);
  const data = levels > 1 ? objects.filter((it) => !it.isCallable) : [];
  if (data.length > 0) readWhole(machine, valuesOf(machine, data), levels - 1);
  return value;
}

export function valuesOf(machine: Machine, value: Value): Value {
  return machine
    .known(value)
    .reduce<Value>(
      (all, atom) =>
        union(
          all,
          atom instanceof AbstractObject
            ? getOwn(machine, atom, undefined)
            : machine.get([atom], undefined),
        ),
      NONE,
    );
}

export function entriesOf(machine: Machine, value: Value): [Key, Value][] {
  return machine.known(value).flatMap((atom): [Key, Value][] => {
    if (atom instanceof AbstractObject) return ownEntries(machine, atom);
    const names = atom instanceof Namespace && atom.unit.names.exports;
    if (names && names.size > 0 && atom.unit.stars.length === 0)
      return [...names.keys()].map((name) => [name, machine.get([atom], name)]);
    return [[undefined, machine.get([atom], undefined)]];
  });
}

export function assignAll(machine: Machine, target: Value, sources: readonly Value[]): Value {
  for (const source of sources)
    for (const [key, value] of entriesOf(machine, source)) machine.set(target, key, value);
  return target;
}

const PARTS = [
  ['value', Member.Value],
  ['get', Member.Getter],
  ['set', Member.Setter],
] as const;

export function defineBy(machine: Machine, target: Value, key: Key, descriptor: Value): void {
  const objects = objectsIn(machine, descriptor);
  const parts = PARTS.map(([name, kind]): [Member, Value] => [
    kind,
    objects.reduce<Value>((all, it) => union(all, getOwn(machine, it, name)), NONE),
  ]);
  for (const atom of machine.known(target)) {
    if (!(atom instanceof AbstractObject)) machine.set([atom], key, parts[0]?.[1] ?? NONE);
    else
      for (const [kind, value] of parts)
        if (value.length > 0) define(machine, atom, kind, key, value);
  }
}

export function defineAll(machine: Machine, target: Value, descriptors: Value): Value {
  for (const [key, it] of entriesOf(machine, descriptors)) defineBy(machine, target, key, it);
  return target;
}

export function descriptorOf(
  machine: Machine,
  value: Value,
  keys: readonly Key[],
  node: unknown,
): AbstractObject {
  const descriptor = machine.make(node, 'object');
  for (const atom of machine.known(value)) {
    for (const key of keys) {
      if (!(atom instanceof AbstractObject))
        add(descriptor, Member.Value, 'value', machine.get([atom], key));
      else
        for (const [name, kind] of PARTS)
          add(descriptor, Member.Value, name, describedBy(atom, key, kind));
    }
  }
  return descriptor;
}

/** `${a}` and `a + 1` call these without naming them. */
export function coerce(machine: Machine, value: Value): Value {
  for (const atom of machine.counts ? machine.known(value) : NONE) {
    if (!(atom instanceof AbstractObject) || atom.shape !== 'object' || atom.closure) continue;
    for (const name of ['toString', 'valueOf', 'Symbol.toPrimitive']) {
      const methods = getMember(machine, atom, name)?.filter((it) => it instanceof AbstractObject);
      if (methods) machine.call(methods, { ...plainCall(atom), self: [atom] });
    }
  }
  return SOME;
}
