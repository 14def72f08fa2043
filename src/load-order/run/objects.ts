// The members of the objects that the project's code makes.
import { groupBy } from '../../base/multi-map.js';
import { Member, PLAIN, type Method } from '../facts/code.js';
import type { Need } from '../facts/loading.js';
import { ANY } from '../knowledge/subjects.js';
import { plainCall, type Key, type Machine } from './machine.js';
import { noteSharedRead, noteSharedWrite } from './shared.js';
import {
  AbstractObject,
  External,
  Host,
  Namespace,
  NONE,
  union,
  unionOver,
  type Frame,
  type Instance,
  type Known,
  type Value,
} from './values.js';

export function makeFunction(
  object: AbstractObject,
  routine: number,
  outer: Frame,
  isClass = false,
): AbstractObject {
  const { instance } = outer;
  // CommonJS can export a function, and then go on to require.
  const isEarly = outer.isEarly || instance.loadsDone < instance.unit.outline.loads.length;
  object.closure ??= {
    routine,
    outer,
    isEarly,
    isClass,
    calls: undefined,
    count: 0,
    depth: 0,
    isRecursive: false,
  };
  return object;
}

export function giveMethods(object: AbstractObject, list: readonly Method[], outer: Frame): void {
  const byName = outer.instance.unit.derived(list, () => groupBy(list, ([, name]) => name));
  const make = (key: string): void => {
    for (const [kind, , routine] of byName.get(key) ?? [])
      add(object, kind, key, [
        makeFunction(new AbstractObject('object', object.owner, key), routine, outer),
      ]);
  };
  object.wait(byName, make, true);
}

const hasMethod = ({ waiting }: AbstractObject, key: Key): boolean =>
  key !== undefined && !!waiting?.some((it) => it.areMethods && it.keys.has(key));

function unfold({ waiting = [] }: AbstractObject, key: Key): void {
  for (const { keys, make, made } of waiting)
    for (const name of key === undefined ? keys.keys() : keys.has(key) ? [key] : [])
      if (made.size !== made.add(name).size) make(name);
}

/** Returns whether that adds anything. */
export function add(object: AbstractObject, kind: Member, key: Key, value: Value): boolean {
  if (key === undefined && kind === Member.Value) {
    const old = object.rest;
    return (object.rest = union(old, value)) !== old;
  }
  const field = kind === Member.Getter ? 'getters' : kind === Member.Setter ? 'setters' : 'members';
  const members = (object[field] ??= new Map<string, Value>());
  const old = members.get(key ?? ANY);
  const grown = union(old ?? NONE, value);
  members.set(key ?? ANY, grown);
  return grown !== old;
}

/** Like an assignment, but past any setter. */
export function define(
  machine: Machine,
  object: AbstractObject,
  kind: Member,
  key: Key,
  value: Value,
): void {
  noteSharedWrite(machine, object, key ?? ANY, value);
  if (add(object, kind, key, value)) machine.heap.noteGrowth(object);
  noteTiming(machine, object, key, value);
}

export function noteTiming(machine: Machine, object: AbstractObject, key: Key, value: Value): void {
  const { owner } = object;
  if (owner !== machine.now.loader || value.length === 0) return;
  if (owner.module) noteExport(object, key);
  if (owner.loadsDone > object.madeAfter)
    (object.lateMembers ??= new Map()).set(key ?? ANY, owner.loadsDone);
}

/**
 *     module.exports = Animal;
 *     require('./herd');
 *     Animal.prototype.feed = …;
 */
function needLate(machine: Machine, { lateMembers, owner }: AbstractObject, key: Key): void {
  for (const [name, upTo] of lateMembers ?? [])
    if (key === undefined || name === key || name === ANY)
      machine.journal.need(needUpTo(owner, upTo), name);
}

/** A load that no top-level `require` names has no place among the others. */
export function needUpTo({ index, unit }: Instance, upTo: number | undefined): Need {
  const { loads, later, globs, isPartial } = unit.outline;
  const isExact = upTo !== undefined && !isPartial && !later && !globs;
  return isExact && upTo < loads.length ? { on: index, upTo } : { on: index };
}

/** Of a half-loaded CommonJS module, an importer gets what has been assigned so far. */
function noteExport(object: AbstractObject, key: Key): void {
  const { module, exportedAfter, loadsDone } = object.owner;
  if (module?.members?.get('exports')?.includes(object)) exportedAfter.set(key ?? ANY, loadsDone);
}

export function prototypeOf(object: AbstractObject): Value {
  const known = object.members?.get('prototype');
  if (known) return known;
  const prototype = new AbstractObject('object', object.owner, `${object.name}.prototype`);
  prototype.madeAfter = object.madeAfter;
  add(prototype, Member.Value, 'constructor', [object]);
  add(object, Member.Value, 'prototype', [prototype]);
  return [prototype];
}

export function inheritedBy(machine: Machine, object: AbstractObject): Known {
  if (object.parents.length > 0) {
    const inherited = machine.get(object.parents, 'prototype');
    object.prototypes = union(object.prototypes, inherited);
    if (inherited.length > 0) object.parents = NONE;
  }
  return machine.known(object.prototypes);
}

const under = (members: Map<string, Value> | undefined, key: Key): Value => {
  if (!members) return NONE;
  if (key !== undefined) return union(members.get(key) ?? NONE, members.get(ANY) ?? NONE);
  return unionOver([...members], ([name, value]) =>
    name === 'constructor' || name === 'prototype' ? NONE : value,
  );
};

/** With its getters run on `receiver`, if there is one, but nothing that it inherits. */
export function getOwn(
  machine: Machine,
  object: AbstractObject,
  key: Key,
  receiver: AbstractObject | false = object,
): Value {
  // To look for a collection's method is no read of its items.
  if (object.shape === 'object' || key === undefined || object.members?.has(key)) {
    machine.heap.noteRead(object);
    noteSharedRead(machine, object, key);
  }
  unfold(object, key);
  if (object.lateMembers && machine.now.isRecorded) needLate(machine, object, key);
  if (key === 'prototype' && object.closure) return prototypeOf(object);
  const isItem = key === undefined || object.shape === 'object';
  const value = union(
    under(object.members, key),
    isItem && key !== 'prototype' ? object.rest : NONE,
  );
  machine.budget.tick(value.length >> 3);
  const getters = under(object.getters, key);
  if (getters.length === 0 || !(receiver || object.bound)) return value;
  const name = key === undefined ? [1 as const] : [key];
  // A proxy's trap is a getter for any key, and is told which.
  const call = { ...plainCall(object, [object], name), self: [receiver || object] };
  return union(value, machine.call(getters, call));
}

/** Gives nothing at all where there is no such member. */
export function getMember(
  machine: Machine,
  object: AbstractObject,
  key: Key,
  runsGetters = true,
): Value | undefined {
  const bases: External[] = [];
  const found = getInherited(machine, object, key, runsGetters && object, bases, [object]);
  if (found || bases.length === 0) return found;
  if (bases.includes(machine.heap.unknown)) return machine.get([machine.heap.unknown], key);
  // What a package's class has put there is this object's own, and no part of the package.
  const made = { owner: object.owner, name: object.name, held: NONE };
  return machine.get([(object.external ??= new External(bases[0]?.source ?? '', '()', made))], key);
}

/** Adds the packages' classes that it meets to `bases`. */
function getInherited(
  machine: Machine,
  object: AbstractObject,
  key: Key,
  receiver: AbstractObject | false,
  bases: External[],
  seen: AbstractObject[],
): Value | undefined {
  const own = getOwn(machine, object, key, receiver);
  const isOwn = key !== undefined && (object.members?.has(key) || object.getters?.has(key));
  let value = own.length > 0 || isOwn ? own : undefined;
  // An assignment may lie in a branch, so only a method is sure to hide what is inherited.
  if (hasMethod(object, key) || key === 'prototype') return value;
  if (isOwn && key === 'constructor') return value;
  for (const above of inheritedBy(machine, object)) {
    let found: Value | undefined;
    if (above instanceof AbstractObject) {
      if (!seen.includes(above))
        found = getInherited(machine, above, key, receiver, bases, (seen.push(above), seen));
    } else if (above instanceof External) bases.push(above);
    else if (above instanceof Namespace || (above instanceof Host && above.path.at(-1) === 'env'))
      found = machine.get([above], key);
    if (found?.length) value = union(value ?? NONE, found);
  }
  return value;
}

export function setMember(machine: Machine, object: AbstractObject, key: Key, value: Value): void {
  const setters = settersOf(machine, object, key);
  if (setters.length > 0) machine.call(setters, { ...plainCall(object, value), self: [object] });
  if (key === '__proto__') object.prototypes = union(object.prototypes, value);
  else if (setters.length === 0 || key === undefined)
    define(machine, object, Member.Value, key, value);
}

function settersOf(machine: Machine, start: AbstractObject, key: Key): Value {
  let setters: Value = NONE;
  const chain = [start];
  for (const object of chain) {
    if (key === undefined || hasMethod(object, key)) unfold(object, key);
    setters = union(setters, under(object.setters, key));
    // A static member is seldom a parent's setter, and to look would run the parent's module.
    for (const above of object.closure ? NONE : inheritedBy(machine, object))
      if (above instanceof AbstractObject && !chain.includes(above)) chain.push(above);
  }
  return setters;
}

export function ownKeys(machine: Machine, object: AbstractObject): Value {
  machine.heap.noteRead(object);
  noteSharedRead(machine, object, undefined);
  const names: Value = [
    ...(object.waiting?.flatMap(({ keys }) => [...keys.keys()]) ?? []),
    ...(object.members?.keys() ?? []),
    ...(object.getters?.keys() ?? []),
  ].filter((name) => name !== 'prototype');
  machine.budget.tick(names.length >> 3);
  const isWhole = object.rest.length === 0 && object.shape === 'object' && names.length > 0;
  return unionOver<Value[number]>(isWhole ? names : [...names, PLAIN], (name) => [name]);
}

/** Each own member by its key, as a spread takes them. */
export function ownEntries(machine: Machine, object: AbstractObject): [Key, Value][] {
  machine.heap.noteRead(object);
  noteSharedRead(machine, object, undefined);
  unfold(object, undefined);
  const entries: [Key, Value][] = [...(object.members ?? [])].filter(
    ([name]) => name !== 'prototype' && name !== 'constructor',
  );
  for (const name of object.getters?.keys() ?? [])
    entries.push([name, getOwn(machine, object, name)]);
  if (object.rest.length > 0) entries.push([undefined, object.rest]);
  machine.budget.tick(entries.length);
  return entries;
}

/** A member's own value or accessor, with no getter run. */
export function describedBy(object: AbstractObject, key: Key, kind: Member): Value {
  unfold(object, key);
  if (kind === Member.Value) return union(under(object.members, key), object.rest);
  return under(kind === Member.Getter ? object.getters : object.setters, key);
}
