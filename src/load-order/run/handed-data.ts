// The data that a package is handed, which it may read and write whatever it does with the code.
import { ANY, ANY_ENV } from '../knowledge/subjects.js';
import type { Machine } from './machine.js';
import { getOwn } from './objects.js';
import { keyIn } from './shared.js';
import { AbstractObject, External, Host, Namespace, NONE, type Value } from './values.js';

/** A collection or an object literal, and no instance, function or element. */
export const isPlain = (it: AbstractObject): boolean =>
  it.shape !== 'element' && !it.isCallable && it.prototypes.length === 0;

/** Gives the value back. Of an instance, only one that is handed over itself is read. */
export function readData(machine: Machine, value: Value): Value {
  const { now, journal, self } = machine;
  if (!now.isRecorded) return value;
  now.doubting('package', () => {
    const direct = machine.known(value);
    const atoms = new Set(direct);
    for (const atom of atoms) {
      let members: Value = NONE;
      if (atom instanceof Namespace) members = machine.get([atom], undefined, false);
      else if (atom instanceof Host && atom.name === 'process.env') journal.read(ANY_ENV);
      else if (atom instanceof External && atom.made && !atom.holder && atom.made.owner !== self)
        journal.read(keyIn(atom.made.owner, atom.made.name, ANY));
      else if (atom instanceof AbstractObject && !atom.isRead && !atom.isCallable) {
        if (!isPlain(atom) && (atom.owner === self || !direct.includes(atom))) continue;
        atom.isRead = atom.owner !== self && !now.commuting;
        members = getOwn(machine, atom, undefined, false);
      }
      for (const it of machine.known(members)) atoms.add(it);
    }
  });
  return value;
}

/** An object that holds only functions is no data, unless the call is known to change what it is given. */
export function writeData(machine: Machine, value: Value, method: string, isKnown: boolean): void {
  const { now, journal, self } = machine;
  if (!now.isRecorded || now.doubt === 'package') return;
  const direct = machine.known(value);
  const atoms = new Set(direct);
  for (const atom of atoms) {
    if (atom instanceof Host && isKnown) machine.set([atom], undefined, NONE);
    const isSure = isKnown && direct.includes(atom);
    if (!(atom instanceof AbstractObject) || !(isSure || isPlain(atom))) continue;
    const members = machine.known(getOwn(machine, atom, undefined, false));
    const isCode =
      members.length > 0 && members.every((it) => it instanceof AbstractObject && it.isCallable);
    if (atom.owner !== self && (isSure || !isCode))
      journal.write({ key: keyIn(atom.owner, atom.name, ANY), method });
    for (const it of members) atoms.add(it);
  }
}
