// Reads and writes of what another module has made.
import { PLAIN, THIS_SLOT } from '../facts/code.js';
import type { Write } from '../facts/loading.js';
import { ANY } from '../knowledge/subjects.js';
import type { Key, Machine } from './machine.js';
import { AbstractObject, External, Frame, Instance, SOME, type Value } from './values.js';

export const keyIn = ({ index }: Instance, name: string, key: string): string =>
  `object ${index} ${name}|${key}`;

/** A variable of a function that has returned functions, as a factory does. */
export const slotName = ({ name, closure }: Frame, slot: number): string =>
  `${name}@f${closure?.routine ?? 0}.${slot}`;

export function noteSharedRead(machine: Machine, object: AbstractObject, key: Key): void {
  if (!machine.now.isRecorded || object.owner === machine.self || key === 'prototype') return;
  if (object.isOpen) {
    // `const ant = register('ant')`
    machine.instances.runStatements(object.owner);
    machine.instances.startImports();
  }
  machine.journal.read(keyIn(object.owner, object.name, key ?? ANY));
}

export function noteSharedWrite(
  machine: Machine,
  object: AbstractObject,
  key: string,
  value: Value,
): void {
  if (!machine.now.isRecorded || object.owner === machine.self) return;
  // `Animal.prototype.isAnimal = true` in its own constructor is the same whoever runs it.
  const isOwnMark =
    machine.now.frame.instance === object.owner && object.name.endsWith('.prototype');
  if (isOwnMark && value === SOME && machine.now.frame.slots[THIS_SLOT]?.length) return;
  noteWriteTo(machine, object, object.name, key, value);
}

/** For a variable, the store is its module or its frame, and the key is empty. */
export function noteWriteTo(
  machine: Machine,
  store: AbstractObject | Instance | Frame,
  name: string,
  key: string,
  value: Value,
): void {
  const { frame, doubt, isRecorded, isSuspended } = machine.now;
  const owner = store instanceof Instance ? store : store.owner;
  if (!isRecorded || isSuspended || owner === machine.self) return;
  const write: Write = { key: keyIn(owner, name, key) };
  const hasLooked = store.readers?.includes(frame) === true;
  if (hasLooked && isBookkeeping(machine, key, value)) {
    adopt(machine, value, owner, `${key ? `${name}.${key}` : name}@`);
    write.adds = write.isLazy = true;
    frame.isLazy ||= doubt !== undefined;
  }
  // Where the last caller's argument wins, two calls are in an order whatever their name.
  const isList = store instanceof AbstractObject && store.shape === 'list';
  const commutes = hasLooked || isList || key === ANY || !isGiven(frame, value);
  // Of what a package only may run, the module's own code counts, and a cache that it fills for itself.
  if (doubt !== 'package' || write.isLazy || frame.instance === machine.self)
    machine.journal.write(write, commutes);
}

/**
 * A cache, a counter or a lazy instance serves whoever comes first alike. Its function looks before
 * it writes, and is called for its result or with nothing to put there. What is made from the first
 * caller's arguments, other than its key, is set-up.
 *
 *     static get instance() { return (this.made ??= new Zoo()); }
 */
function isBookkeeping({ now: { frame }, self }: Machine, key: string, value: Value): boolean {
  const { instance, values, discards } = frame;
  // `logger('app', 'debug')`
  if (instance === self || (values.length > 1 && values[0]?.includes(key.replace(/^=/, ''))))
    return false;
  const made = value.filter((it) => it !== PLAIN);
  return !isGiven(frame, made) && (!discards || values.length === 0);
}

/** Whether the caller's arguments go into the value that is being stored. */
const isGiven = ({ values, assignsOwn }: Frame, value: Value): boolean =>
  value.some((atom) =>
    values.some((given) => assignsOwn || (typeof atom === 'object' && given.includes(atom))),
  );

/** A lazy instance is its holder's, whichever module first asks for it. */
function adopt(machine: Machine, value: Value, owner: Instance, name: string): void {
  for (const atom of value) {
    const made =
      atom instanceof External
        ? atom.made
        : atom instanceof AbstractObject && !atom.closure && atom;
    if (!made || made.owner !== machine.self) continue;
    Object.assign(made, { owner, name });
    for (const [key, member] of (made instanceof AbstractObject && made.members) || [])
      adopt(machine, member, owner, `${name}.${key}`);
  }
}
