// What takes a value as a whole: its keys, its members, its descriptors, its text.
import { Member } from '../facts/code.js';
import { exportedNames } from '../graph/exports.js';
import { isPlatformGlobal } from '../knowledge/subjects.js';
import { plainCall, type Key, type Machine } from './machine.js';
import { exportsOf, needExports } from './modules.js';
import { add, define, describedBy, getMember, getOwn, ownEntries, ownKeys } from './objects.js';
import {
  AbstractObject,
  namesOf,
  Namespace,
  NONE,
  SOME,
  union,
  unionOver,
  type Known,
  type Value,
} from './values.js';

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
  return unionOver(machine.known(value), (atom) => {
    if (atom instanceof AbstractObject) return ownKeys(machine, atom);
    machine.get([atom], undefined);
    return SOME;
  });
}

export function valuesOf(machine: Machine, value: Value): Value {
  return unionOver(machine.known(value), (atom) =>
    atom instanceof AbstractObject
      ? getOwn(machine, atom, undefined)
      : machine.get([atom], undefined),
  );
}

export function entriesOf(machine: Machine, value: Value): [Key, Value][] {
  const entries: [Key, Value][] = [];
  const atoms = new Set(machine.known(value));
  for (const atom of atoms) {
    if (atom instanceof AbstractObject)
      for (const it of ownEntries(machine, atom)) entries.push(it);
    else if (!(atom instanceof Namespace))
      entries.push([undefined, machine.get([atom], undefined)]);
    else if (!atom.unit.outline.isScript)
      for (const name of exportedNames(atom.unit)) entries.push([name, machine.get([atom], name)]);
    else {
      const instance = machine.instances.of(atom.unit);
      for (const it of machine.known(exportsOf(machine, instance))) atoms.add(it);
      needExports(machine, instance, undefined, atom.source || 'its exports');
    }
  }
  return entries;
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
  // `{ writable: false }` leaves what is there.
  const says = (name: string): boolean => objects.some((it) => it.members?.has(name));
  const isAttributes =
    objects.length > 0 &&
    !objects.some((it) => it.rest.length > 0) &&
    !PARTS.some(([name]) => says(name));
  const isThere = (atom: Known[number]): boolean =>
    atom instanceof AbstractObject
      ? !says('enumerable') && describedBy(atom, key, Member.Value).length > 0
      : atom !== machine.heap.global || isPlatformGlobal(key ?? '');
  for (const atom of machine.known(target)) {
    if (isAttributes && isThere(atom)) machine.get([atom], key, false);
    else if (!(atom instanceof AbstractObject)) machine.set([atom], key, parts[0]?.[1] ?? NONE);
    else
      for (const [kind, value] of parts)
        if (value.length > 0 || (kind === Member.Value && !says('get') && !says('set')))
          define(machine, atom, kind, key, value);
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
  const descriptor = machine.heap.make(node, 'object');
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
  for (const atom of machine.now.isRecorded ? machine.known(value) : NONE) {
    if (!(atom instanceof AbstractObject) || atom.shape !== 'object' || atom.closure) continue;
    for (const name of ['toString', 'valueOf', 'Symbol.toPrimitive']) {
      const methods = getMember(machine, atom, name)?.filter((it) => it instanceof AbstractObject);
      if (methods) machine.call(methods, { ...plainCall(atom), self: [atom] });
    }
  }
  return SOME;
}
