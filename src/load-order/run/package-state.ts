// Which uses of a package read its state and which write it, by their shape and by the table of known ones.
import { remembered } from '../../base/bounded-map.js';
import { isCoreName, packageNameOf } from '../../base/module-names.js';
import { Calling } from '../facts/code.js';
import type { Write } from '../facts/loading.js';
import { behaviourOf, type KnownCall } from '../knowledge/behaviour.js';
import type { Registry } from '../knowledge/known-packages.js';
import { ANY, ANY_ENV, INSTRUMENTS } from '../knowledge/subjects.js';
import type { Call, Key, Machine } from './machine.js';
import { keysIn } from './reflection.js';
import { keyIn } from './shared.js';
import { AbstractObject, External, Host, NONE, SOME, type Allocation } from './values.js';

const isCore = remembered((source) => source.startsWith('node:') || isCoreName(source));
const subjectFor = remembered((source) => `package ${packageNameOf(source)}`);
const packageKey = (source: string, key: string): string => `${subjectFor(source)}|${key}`;

const isRegistry = (writes: KnownCall['writes']): writes is Registry =>
  typeof writes === 'object' && 'entry' in writes;
const entryKey = (source: string, { entry }: Registry, key: Key): string =>
  `${subjectFor(source)} ${entry}|${key ?? ANY}`;

const GIVES_VALUE =
  /^(?:default|\(\)|\$|(?:create|make|build|new|get|find|fetch|read|query|select|from|of|clone|child|expect)(?![a-z])\w*|[A-Z]\w*)$/;

export function noteGet(machine: Machine, external: External, key: Key): void {
  const { source, made } = external;
  if (key !== undefined && (made || isCore(source))) machine.journal.readMember(key);
  if (!machine.journal.isOnTheWay && key !== 'prototype') noteUse(machine, external, key);
  // `sequelize.models.User`
  const { writes } = behaviourOf(source, external.name);
  if (key !== undefined && isRegistry(writes)) machine.journal.read(entryKey(source, writes, key));
}

export function noteUse(machine: Machine, { source, made, holder }: External, key: Key): void {
  if (source && !isCore(source)) machine.journal.read(packageKey(source, ANY));
  if (made && made.owner !== machine.self)
    machine.journal.read(keyIn(made.owner, made.name, holder ? ANY : (key ?? ANY)));
}

export function noteSet(machine: Machine, external: External, key: Key): void {
  const { source, made } = external;
  if (!made && isCore(source)) machine.journal.write({ key: `member|${key ?? ANY}` });
  else noteWrite(machine, external, { key: key ?? ANY });
}

/** A value that the module has made itself is shared with nobody. */
function noteWrite(machine: Machine, { source, made }: External, write: Write): void {
  if (made?.owner === machine.self || machine.doubt === 'package' || machine.isRegistering) return;
  if (made) machine.journal.write({ ...write, key: keyIn(made.owner, made.name, write.key) });
  else if (source && !isCore(source))
    machine.journal.write({ ...write, key: packageKey(source, write.key) });
}

/** Listeners can come in any order, but each must be there for an event. */
export function noteEvents(
  { journal, self }: Machine,
  emitter: Allocation | undefined,
  name: string,
): void {
  if (!emitter || emitter.owner === self) return;
  const key = keyIn(emitter.owner, `${emitter.name}@events`, 'listeners');
  if (/^(?:on|once|add\w*Listener)$/.test(name)) journal.write({ key, adds: true });
  else if (/^(?:emit|dispatchEvent|listenerCount|listeners)$/.test(name)) journal.read(key);
}

export function noteCall(
  machine: Machine,
  external: External,
  { writes, isNamed }: KnownCall,
  call: Call,
): void {
  const { journal } = machine;
  const { source, name, made } = external;
  const { values, flags } = call;
  const keys = (): string[] =>
    keysIn(machine, values[0]?.filter((it) => typeof it !== 'object') ?? NONE).map(
      (it) => it ?? ANY,
    );
  if (!made && isCore(source)) journal.readMember(name);

  if (Array.isArray(writes) && (!made || isNamed)) {
    for (const key of writes) {
      const once = key === ANY_ENV &&
        values.length === 0 && { isOnce: true, method: `${source} ${name}` };
      journal.write({ key, isForAll: key === ANY_ENV || key.startsWith(INSTRUMENTS), ...once });
    }
    if (source && !writes.includes(ANY_ENV))
      journal.write({ key: packageKey(source, ANY), method: name });
    return;
  }
  if (isRegistry(writes)) {
    for (const entry of keysIn(machine, values[0] ?? NONE)) {
      const key = entryKey(source, writes, entry);
      if (values.length > 1) journal.write({ key });
      else journal.read(key);
    }
    // A model is compiled from its schema at once.
    for (const it of machine.known(values[1] ?? NONE))
      if (it instanceof External) noteUse(machine, it, undefined);
  }
  // `sdk.bind(a).to(b)` sets up, where `sdk.create().use(a)` works on a value of its own. So does a
  // function that the package has made.
  const givesValue = GIVES_VALUE.test(name) || (made && call.self.length === 0);
  const isChained = flags & Calling.Chained && !givesValue;
  const isThrownAway =
    (flags & Calling.Discards || isChained) && !(flags & (Calling.Super | Calling.New));
  // A class that extends a package's works on itself.
  const isOnOwn = call.self.some((it) => it instanceof AbstractObject);
  const isWrite =
    writes === 'package' || writes === 'adds' || (!writes && Boolean(isThrownAway) && !isOnOwn);
  if (!isWrite) return noteUse(machine, external, undefined);

  // `i18next.use(a).init()` is a call on the package.
  const target = writes && made ? new External(source, name) : external;
  if (target.made?.owner === machine.self) return noteUse(machine, external, undefined);
  const adds = writes === 'adds' || undefined;
  const given = values.flatMap((it) => machine.known(it));
  const added =
    adds &&
    given
      .flatMap((it) => (it instanceof AbstractObject ? machine.known(it.rest) : it))
      .map((it) => (it instanceof External ? `${it.source} ${it.name}` : ''))
      .join();
  const method = added ? `${name} ${added}` : name;
  for (const key of adds ? [ANY] : keys()) noteWrite(machine, target, { key, method, adds });
  for (const atom of made ? [] : given) {
    // `addFormats(ajv)` changes the instance, where `listen(store.dispatch)` only takes a member.
    if (atom instanceof External && !(atom.made && atom.holder))
      noteWrite(machine, atom, { key: ANY, method, adds });
    if (atom instanceof Host && (atom === machine.global || atom.name === 'process.env') && source)
      machine.set([atom], undefined, SOME);
  }
}
