// The members of the objects that the project's code makes.
import { append } from '../../base/multi-map.js';
import { Member, type Method } from '../facts/code.js';
import type { Need } from '../facts/loading.js';
import { ANY } from '../knowledge/subjects.js';
import { plainCall, type Key, type Machine } from './machine.js';
import { noteSharedRead, noteSharedWrite } from './shared.js';
import {
  Foreign,
  Host,
  Namespace,
  NONE,
  Thing,
  union,
  type Frame,
  type Instance,
  type Known,
  type Value,
} from './values.js';

const LONGEST_CHAIN = 24;

export function makeFunction(thing: Thing, routine: number, outer: Frame, isClass = false): Thing {
  const { instance } = outer;
  // CommonJS can export a function, and then go on to require.
  const isEarly = outer.isEarly || instance.loadsDone < instance.unit.outline.loads.length;
  thing.closure ??= {
    routine,
    outer,
    isEarly,
    isClass,
    calls: undefined,
    count: 0,
    depth: 0,
    isRecursive: false,
  };
  return thing;
}

const indexes = new WeakMap<readonly Method[], Map<string, Method[]>>();

export function giveMethods(thing: Thing, list: readonly Method[], outer: Frame): void {
  if (list.length === 0) return;
  let index = indexes.get(list);
  if (!index) {
    indexes.set(list, (index = new Map<string, Method[]>()));
    for (const method of list) append(index, method[1], method);
  }
  thing.methods ??= { list, index, outer, made: new Set() };
}

/** Whether the class has a method of that name. */
function unfold(thing: Thing, key: Key): boolean {
  if (thing.decorators) applyDecorators(thing.decorators, key);
  if (!thing.methods) return false;
  const { list, index, outer, made } = thing.methods;
  const methods = key === undefined ? list : index.get(key);
  if (!methods || made.size === list.length) return key !== undefined && methods !== undefined;
  for (const method of methods) {
    if (made.size === made.add(method).size) continue;
    const [kind, name, routine] = method;
    add(thing, kind, name, [makeFunction(new Thing('object', thing.owner, name), routine, outer)]);
  }
  return key !== undefined;
}

function applyDecorators(waiting: Map<string, (() => void)[]>, key: Key): void {
  for (const name of key === undefined ? [...waiting.keys()] : [key]) {
    const decorators = waiting.get(name);
    waiting.delete(name);
    for (const apply of decorators ?? []) apply();
  }
}

/** Returns whether that adds anything. */
export function add(thing: Thing, kind: Member, key: Key, value: Value): boolean {
  if (key === undefined && kind === Member.Value) {
    const old = thing.rest;
    return (thing.rest = union(old, value)) !== old;
  }
  const field = kind === Member.Getter ? 'getters' : kind === Member.Setter ? 'setters' : 'members';
  const members = (thing[field] ??= new Map<string, Value>());
  const old = members.get(key ?? ANY);
  const grown = union(old ?? NONE, value);
  members.set(key ?? ANY, grown);
  return grown !== old;
}

/** Like an assignment, but past any setter. */
export function define(machine: Machine, thing: Thing, kind: Member, key: Key, value: Value): void {
  noteSharedWrite(machine, thing, key ?? ANY, value);
  if (add(thing, kind, key, value)) machine.noteGrowth(thing);
  noteTiming(machine, thing, key, value);
}

export function noteTiming(machine: Machine, thing: Thing, key: Key, value: Value): void {
  const { owner } = thing;
  if (owner !== machine.loader || value.length === 0) return;
  if (owner.module) noteExport(thing, key);
  if (owner.loadsDone > thing.madeAfter)
    (thing.lateMembers ??= new Map()).set(key ?? ANY, owner.loadsDone);
}

/**
 *     module.exports = Animal;
 *     require('./herd');
 *     Animal.prototype.feed = …;
 */
function needLate(machine: Machine, { lateMembers, owner }: Thing, key: Key): void {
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
function noteExport(thing: Thing, key: Key): void {
  const { module, exportedAfter, loadsDone } = thing.owner;
  if (module?.members?.get('exports')?.includes(thing)) exportedAfter.set(key ?? ANY, loadsDone);
}

export function prototypeOf(thing: Thing): Value {
  const known = thing.members?.get('prototype');
  if (known) return known;
  const prototype = new Thing('object', thing.owner, `${thing.name}.prototype`);
  prototype.madeAfter = thing.madeAfter;
  add(prototype, Member.Value, 'constructor', [thing]);
  add(thing, Member.Value, 'prototype', [prototype]);
  return [prototype];
}

export function inheritedBy(machine: Machine, thing: Thing): Known {
  if (thing.parents.length > 0) {
    const inherited = machine.get(thing.parents, 'prototype');
    thing.prototypes = union(thing.prototypes, inherited);
    if (inherited.length > 0) thing.parents = NONE;
  }
  return machine.known(thing.prototypes);
}

const under = (members: Map<string, Value> | undefined, key: Key): Value => {
  if (!members) return NONE;
  if (key !== undefined) return union(members.get(key) ?? NONE, members.get(ANY) ?? NONE);
  let all: Value = NONE;
  for (const [name, value] of members)
    if (name !== 'constructor' && name !== 'prototype') all = union(all, value);
  return all;
};

/** With its getters run on `receiver`, if there is one, but nothing that it inherits. */
export function getOwn(
  machine: Machine,
  thing: Thing,
  key: Key,
  receiver: Thing | false = thing,
): Value {
  // To look for a collection's method is no read of its items.
  if (thing.shape === 'object' || key === undefined || thing.members?.has(key)) {
    machine.noteRead(thing);
    noteSharedRead(machine, thing, key);
  }
  if (thing.lateMembers && machine.counts) needLate(machine, thing, key);
  unfold(thing, key);
  if (key === 'prototype' && thing.closure) return prototypeOf(thing);
  const isItem = key === undefined || thing.shape === 'object';
  const value = union(under(thing.members, key), isItem && key !== 'prototype' ? thing.rest : NONE);
  if (value.length > 1) machine.tick(value.length);
  const getters = under(thing.getters, key);
  if (getters.length === 0 || !(receiver || thing.bound)) return value;
  const name = key === undefined ? [1 as const] : [key];
  // A proxy's trap is a getter for any key, and is told which.
  const call = { ...plainCall(thing, [thing], name), self: [receiver || thing] };
  return union(value, machine.call(getters, call));
}

/** Gives nothing at all where there is no such member. */
export function getMember(
  machine: Machine,
  thing: Thing,
  key: Key,
  runsGetters = true,
): Value | undefined {
  const bases: Foreign[] = [];
  const found = getInherited(machine, thing, key, runsGetters && thing, bases, 0);
  if (found || bases.length === 0) return found;
  // What a package's class has put there is this object's own, and no part of the package.
  const made = { owner: thing.owner, name: thing.name, held: NONE };
  return machine.get([(thing.foreign ??= new Foreign(bases[0]?.source ?? '', '()', made))], key);
}

/** Adds the packages' classes that it meets to `bases`. */
function getInherited(
  machine: Machine,
  thing: Thing,
  key: Key,
  receiver: Thing | false,
  bases: Foreign[],
  depth: number,
): Value | undefined {
  const own = getOwn(machine, thing, key, receiver);
  const isOwn = key !== undefined && (thing.members?.has(key) || thing.getters?.has(key));
  let value = own.length > 0 || isOwn ? own : undefined;
  // An assignment may lie in a branch, so only a method is sure to hide what is inherited.
  if (unfold(thing, key) || key === 'prototype' || depth > LONGEST_CHAIN) return value;
  if (isOwn && key === 'constructor') return value;
  for (const above of inheritedBy(machine, thing)) {
    let found: Value | undefined;
    if (above instanceof Thing)
      found = getInherited(machine, above, key, receiver, bases, depth + 1);
    else if (above instanceof Foreign) bases.push(above);
    else if (above instanceof Namespace || (above instanceof Host && above.path.at(-1) === 'env'))
      found = machine.get([above], key);
    if (found?.length) value = union(value ?? NONE, found);
  }
  return value;
}

export function setMember(machine: Machine, thing: Thing, key: Key, value: Value): void {
  const setters = settersOf(machine, thing, key, 0);
  if (setters.length > 0) machine.call(setters, { ...plainCall(thing, value), self: [thing] });
  if (key === '__proto__') thing.prototypes = union(thing.prototypes, value);
  else if (setters.length === 0 || key === undefined)
    define(machine, thing, Member.Value, key, value);
}

function settersOf(machine: Machine, thing: Thing, key: Key, depth: number): Value {
  if (key === undefined || thing.methods?.index.has(key)) unfold(thing, key);
  let setters = under(thing.setters, key);
  // A static member is seldom a parent's setter, and to look would run the parent's module.
  if (depth > LONGEST_CHAIN || thing.closure) return setters;
  for (const above of inheritedBy(machine, thing))
    if (above instanceof Thing) setters = union(setters, settersOf(machine, above, key, depth + 1));
  return setters;
}

export function ownKeys(machine: Machine, thing: Thing): Value {
  machine.noteRead(thing);
  noteSharedRead(machine, thing, undefined);
  const names = [
    ...(thing.methods?.list.map(([, name]) => name) ?? []),
    ...(thing.members?.keys() ?? []),
    ...(thing.getters?.keys() ?? []),
  ].filter((name) => name !== 'prototype');
  const isWhole = thing.rest.length === 0 && thing.shape === 'object' && names.length > 0;
  return names.reduce<Value>((all, name) => union(all, [name]), isWhole ? NONE : [1]);
}

/** Each own member by its key, as a spread takes them. */
export function ownEntries(machine: Machine, thing: Thing): [Key, Value][] {
  machine.noteRead(thing);
  noteSharedRead(machine, thing, undefined);
  const entries: [Key, Value][] = [...(thing.members ?? [])].filter(
    ([name]) => name !== 'prototype' && name !== 'constructor',
  );
  for (const name of thing.getters?.keys() ?? [])
    entries.push([name, getOwn(machine, thing, name)]);
  if (thing.rest.length > 0) entries.push([undefined, thing.rest]);
  return entries;
}

/** A member's own value or accessor, with no getter run. */
export function describedBy(thing: Thing, key: Key, kind: Member): Value {
  unfold(thing, key);
  if (kind === Member.Value) return union(under(thing.members, key), thing.rest);
  return under(kind === Member.Getter ? thing.getters : thing.setters, key);
}
