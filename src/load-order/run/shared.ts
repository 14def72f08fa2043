// Reads and writes of what another module has made.
import { PLAIN, THIS_SLOT } from '../facts/code.js';
import type { Write } from '../facts/loading.js';
import { ANY } from '../knowledge/subjects.js';
import type { Key, Machine } from './machine.js';
import { AbstractObject, SOME, type Instance, type Store, type Value } from './values.js';

export const keyIn = ({ index }: Instance, name: string, key: string): string =>
  `object ${index} ${name}|${key}`;

export function noteSharedRead(machine: Machine, object: AbstractObject, key: Key): void {
  if (!machine.counts || object.owner === machine.self || key === 'prototype') return;
  if (object.isOpen) {
    // `const ant = register('ant')`
    machine.runStatements(object.owner);
    machine.startImports();
  }
  if (!machine.isRegistering) machine.journal.read(keyIn(object.owner, object.name, key ?? ANY));
}

export function noteSharedWrite(
  machine: Machine,
  object: AbstractObject,
  key: string,
  value: Value,
): void {
  if (!machine.counts || object.owner === machine.self) return;
  // `Animal.prototype.isAnimal = true` in its own constructor is the same whoever runs it.
  const isOwnMark = machine.frame.instance === object.owner && object.name.endsWith('.prototype');
  if (isOwnMark && value === SOME && machine.frame.slots[THIS_SLOT]?.length) return;
  noteWriteTo(machine, object, object.name, key, value);
}

/** For a module's variable, the store is the module and the key is empty. */
export function noteWriteTo(
  machine: Machine,
  store: AbstractObject | Instance,
  name: string,
  key: string,
  value: Value,
): void {
  // The order of a logger's history is no set-up.
  if (
    machine.isLogging &&
    [store, ...value].some((it) => it instanceof AbstractObject && it.shape === 'list')
  )
    return;
  const owner = store instanceof AbstractObject ? store.owner : store;
  const write: Write = { key: keyIn(owner, name, key) };
  if (isBookkeeping(machine, store, key, value)) {
    adopt(machine, value, owner, key ? `${name}.${key}` : name);
    write.adds = write.isLazy = true;
  } else if (machine.isRegistering) write.adds = true;
  // What a package may or may not run is not taken for set-up, but it does fill a cache for itself.
  if (machine.doubt !== 'package' || write.isLazy) machine.journal.write(write);
}

/**
 * A cache, a counter or a lazy instance serves whoever comes first alike. Its function looks before
 * it writes, and is called for its result or with nothing to put there. What is made from the first
 * caller's arguments, other than its key, is set-up.
 *
 *     static get instance() { return (this.made ??= new Zoo()); }
 */
function isBookkeeping({ frame, self }: Machine, store: Store, key: string, value: Value): boolean {
  if (frame.instance === self || !store.readers?.includes(frame)) return false;
  // `logger('app', 'debug')`
  if (frame.values.length > 1 && frame.values[0]?.includes(key.replace(/^=/, ''))) return false;
  const isGiven = value.some(
    (atom) =>
      atom !== PLAIN &&
      frame.values.some(
        (given) => frame.assignsOwn || (typeof atom === 'object' && given.includes(atom)),
      ),
  );
  return !isGiven && (!frame.discards || frame.values.length === 0);
}

/** A lazy instance is its holder's, whichever module first asks for it. */
function adopt(machine: Machine, value: Value, owner: Instance, name: string, depth = 0): void {
  for (const atom of value) {
    if (
      !(atom instanceof AbstractObject) ||
      atom.owner !== machine.self ||
      atom.closure ||
      depth > 2
    )
      continue;
    Object.assign(atom, { owner, name });
    for (const [key, member] of atom.members ?? [])
      adopt(machine, member, owner, `${name}.${key}`, depth + 1);
  }
}
