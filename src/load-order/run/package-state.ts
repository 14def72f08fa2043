// Which uses of a package read its state and which write it, by their shape and by the table of known ones.
import { remembered } from '../../base/bounded-map.js';
import { isCoreName, packageNameOf } from '../../base/module-names.js';
import { Calling } from '../facts/code.js';
import type { Write } from '../facts/loading.js';
import {
  behaviourOf,
  installedBy,
  isAsset,
  needsMainPart,
  readBy,
  stateHolderOf,
  type KnownCall,
} from '../knowledge/behaviour.js';
import type { Registry } from '../knowledge/known-packages.js';
import { ANY, ANY_ENV } from '../knowledge/subjects.js';
import { writeData } from './handed-data.js';
import type { Call, Key, Machine } from './machine.js';
import { keysIn } from './reflection.js';
import { keyIn } from './shared.js';
import {
  AbstractObject,
  External,
  Host,
  NONE,
  SOME,
  unionOver,
  type Allocation,
} from './values.js';

const isCore = remembered((source) => source.startsWith('node:') || isCoreName(source));
const subjectFor = remembered((source) => `package ${stateHolderOf(source)}`);
const packageKey = (source: string, key: string): string => `${subjectFor(source)}|${key}`;

const partOf = (source: string): string => source.slice(packageNameOf(source).length) || ANY;
/** Such a call is taken to be for the whole package, whichever part or instance it is made on. */
const SETS_UP = /conf|set|init|use|reg|add|able|extend|install|load|def|start|plugin|locale|mock/i;

const isRegistry = (writes: KnownCall['writes']): writes is Registry =>
  typeof writes === 'object' && 'entry' in writes;
const entryKey = (source: string, { entry }: Registry, key: Key): string =>
  `${subjectFor(source)} ${entry}|${key ?? ANY}`;

const GIVES_VALUE =
  /^(?:default|\(\)|\$|(?:create|make|build|new|get|find|fetch|read|query|select|from|of|clone|child|expect)(?![a-z])\w*|[A-Z]\w*)$/;

/** Methods that change their instance, also where their result is kept. */
const CHANGES =
  /^(?:add|set|remove|decorate|attach|enable|disable|append|inject|hasMany|hasOne|belongsTo)(?![a-z])/;
const STARTS = /^(?:start|install|register|enable|activate|patch|instrument|hook)$/;

/** What a package reads and installs by being loaded. */
export function noteImport({ journal }: Machine, source: string, isBare: boolean): void {
  const read = readBy(source);
  if (read && !isAsset(source)) journal.read(read);
  const method = `import ${source}`;
  for (const key of installedBy(source, isBare))
    journal.write({ key, method, sameAs: method, adds: key !== ANY_ENV && !needsMainPart(source) });
}

export function noteGet(machine: Machine, external: External, key: Key): void {
  const { source, made } = external;
  if (key !== undefined && (made || isCore(source))) machine.journal.readMember(key);
  if (!machine.journal.isOnTheWay && key !== 'prototype') noteUse(machine, external, key);
  // `sequelize.models.User`
  const { writes } = behaviourOf(source, external.name);
  if (key !== undefined && isRegistry(writes)) machine.journal.read(entryKey(source, writes, key));
}

export function noteUse(machine: Machine, { source, made, holder }: External, key: Key): void {
  if (source && !isCore(source)) machine.journal.read(packageKey(source, partOf(source)));
  if (made && made.owner !== machine.self)
    machine.journal.read(keyIn(made.owner, made.name, holder ? ANY : (key ?? ANY)));
}

export function noteSet(machine: Machine, external: External, key: Key): void {
  const { source, made } = external;
  if (!made && isCore(source)) machine.journal.write({ key: `member|${key ?? ANY}` });
  else noteWrite(machine, wholeOf(external), { key: (!made?.foundBy && key) || ANY });
}

const wholeOf = (external: External): External =>
  external.made?.foundBy ? wholeOf(external.made.foundBy) : external;

/** A value that the module has made itself is shared with nobody. */
function noteWrite(machine: Machine, { source, made }: External, write: Write): void {
  if (made?.owner === machine.self || machine.now.doubt === 'package') return;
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
  if (/^(?:on|once|subscribe|add\w*Listener)$/.test(name)) journal.write({ key, adds: true });
  else if (/^(?:emit|dispatchEvent|listenerCount|listeners)$/.test(name)) journal.read(key);
}

export function noteCall(
  machine: Machine,
  external: External,
  behaviour: KnownCall,
  call: Call,
): void {
  const { journal } = machine;
  const { source, name, made, holder } = external;
  const { writes, isNamed, resultReads } = behaviour;
  const [first = NONE, second = NONE] = call.values;
  if (!made && isCore(source)) journal.readMember(name);
  if (made && !holder && resultReads) journal.read(resultReads);
  // `app.use(plugin)` calls the plugin's `install`.
  for (const it of name === 'use' ? machine.known(first) : NONE)
    if (it instanceof External && behaviourOf(it.source, 'install').isNamed)
      noteCall(machine, it.member('install'), behaviourOf(it.source, 'install'), call);

  if (Array.isArray(writes) && (!made || isNamed)) {
    const sameAs = call.values.length === 0 ? `${source} ${name}` : undefined;
    for (const key of writes)
      journal.write(key === ANY_ENV && sameAs ? { key, method: sameAs, sameAs } : { key });
    if (source && !writes.some((key) => key === ANY_ENV || key.startsWith(subjectFor(source))))
      journal.write({ key: packageKey(source, ANY), method: name });
    return;
  }
  if (isRegistry(writes)) {
    for (const entry of keysIn(machine, first)) {
      const key = entryKey(source, writes, entry);
      if (call.values.length > 1) journal.write({ key });
      else journal.read(key);
    }
    // A model is compiled from its schema at once.
    for (const it of machine.known(second))
      if (it instanceof External) noteUse(machine, it, undefined);
  }
  const isThrownAway = !writes && isMadeForEffect(machine, external, call);
  if (isThrownAway && source && !isCore(source))
    writeData(machine, call.values.flat(), name, false);
  // `i18next.use(a).init()` is a call on the package.
  // So is `new Agent().start()`, which is not made for the agent's sake.
  const isStarted = isThrownAway && made?.owner === machine.self && STARTS.test(name);
  const target =
    (writes === 'package' || isStarted) && made ? new External(source, name) : wholeOf(external);
  const isListed = writes
    ? writes === 'package' || writes === 'adds' || (writes === 'receiver' && !isLookUp(name, call))
    : made && holder && CHANGES.test(name);
  // A decorator that goes through a package does what that package's own would, unless it gives a name.
  const isMarking =
    machine.now.commuting?.kind === 'decorator' && !made && typeof first[0] !== 'string';
  // `bindAll(store)` works on the module's own instance, where `setDefault(store)` does not.
  const isOnOwn =
    !writes &&
    !made &&
    !SETS_UP.test(name) &&
    first.some((it) => it instanceof External && it.made?.owner === machine.self);
  if (!(isThrownAway || isListed) || isMarking || isOnOwn || target.made?.owner === machine.self)
    return noteUse(machine, external, undefined);
  noteChange(machine, target, writes === 'adds', call);
}

/** `router.get('/', handle)` adds a route, where `container.get('zoo')` finds a value. */
export const isLookUp = (name: string, { values }: Call): boolean =>
  name === 'get' && values.length < 2;

/** `sdk.bind(a).to(b)` sets up, where `sdk.create().use(a)` works on a value of its own. */
function isMadeForEffect({ self: module }: Machine, { name, made }: External, call: Call): boolean {
  const { flags, self } = call;
  if (flags & Calling.Super) return false;
  if (flags & Calling.New) return (flags & Calling.Discards) !== 0;
  // A class that extends a package's works on itself.
  if (self.some((it) => it instanceof AbstractObject && it.owner === module)) return false;
  // So does a function that the package has made.
  const givesValue =
    (GIVES_VALUE.test(name) && (name !== 'get' || isLookUp(name, call))) ||
    (made && self.length === 0);
  return (flags & (givesValue ? Calling.Discards : Calling.Discards | Calling.Chained)) !== 0;
}

function noteChange(machine: Machine, target: External, adds: boolean, { values }: Call): void {
  const { source, name, made } = target;
  const given = machine.known(values.flat());
  const write: Write = { key: ANY, method: name };
  if (adds) {
    const items = machine.known(
      unionOver(given, (it) =>
        it instanceof AbstractObject && it.shape === 'list' ? it.rest : [it],
      ),
    );
    write.adds = true;
    // The same export of a package adds the same, whoever hands it over.
    if (items.every((it) => typeof it !== 'object' || (it instanceof External && !it.made)))
      write.sameAs = `${name} ${items.map((it) => (it instanceof External ? `${it.source} ${it.name}` : (it as string))).join()}`;
  }
  // On an instance the order counts whatever the keys, as with routes and middleware.
  const keys =
    adds || made
      ? [ANY]
      : partOf(source) !== ANY && !SETS_UP.test(name + partOf(source))
        ? [partOf(source)]
        : keysIn(machine, values[0]?.filter((it) => typeof it !== 'object') ?? NONE);
  for (const key of keys) noteWrite(machine, target, { ...write, key: key ?? ANY });
  // `Shop.hasMany(Loaf)` changes both, where `app.use(guard)` leaves the guard alone.
  for (const atom of made && !/^(?:hasMany|hasOne|belongsTo)/.test(name) ? [] : given) {
    // `addFormats(ajv)` changes the instance, where `listen(store.dispatch)` only takes a member.
    if (atom instanceof External && !(atom.made && atom.holder)) noteWrite(machine, atom, write);
    if (
      atom instanceof Host &&
      (atom === machine.heap.global || atom.name === 'process.env') &&
      source
    )
      machine.set([atom], undefined, SOME);
  }
}
