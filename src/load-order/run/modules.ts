// What imports, requires and exports give, and what a module must have done for that.
import { isRelative } from '../../base/module-names.js';
import { Kind, type Link } from '../facts/facts.js';
import { EVERY_STAR, type Need } from '../facts/loading.js';
import { exportedNames, exportOf, originsOf, type Origin } from '../graph/exports.js';
import type { Unit } from '../graph/unit.js';
import { ANY } from '../knowledge/subjects.js';
import { MOST_STARS } from '../limits.js';
import type { Key, Machine } from './machine.js';
import { makeFunction, needUpTo } from './objects.js';
import { keyIn } from './shared.js';
import {
  AbstractObject,
  Binding,
  External,
  Namespace,
  NONE,
  SOME,
  union,
  unionOver,
  type Instance,
  type Value,
} from './values.js';

/** The whole of what a source leads to. */
export function moduleOf(
  machine: Machine,
  importer: Instance,
  source: string,
  isRequire: boolean,
): Value {
  const id = `${Number(isRequire)}${source}`;
  let value = importer.imports.get(id);
  if (!value) {
    const units = importer.unit.targetsOf({ source, isRequire });
    value =
      units.length > 0
        ? units.map((it) => new Namespace(it, importer, source))
        : packageOf(machine, source);
    importer.imports.set(id, value);
  }
  return value;
}

function packageOf(machine: Machine, source: string): Value {
  if (/^(?:node:)?process$/.test(source)) return machine.get([machine.heap.global], 'process');
  // A stylesheet, JSON, or a file that is not there.
  if (isRelative(source) || /^[~#]|^@\//.test(source)) return SOME;
  let known = machine.heap.packages.get(source);
  if (!known) machine.heap.packages.set(source, (known = [new External(source, 'default')]));
  return known;
}

/** A name that the running code's module imports. */
export function readImport(machine: Machine, local: string, [source, name]: Link): Value {
  const { instance, isEarly } = machine.now.frame;
  // A hoisted function can run before its module has come to this import.
  const isRelay = isEarly && instance !== machine.self;
  return once(machine, instance, `${local} ${Number(isRelay)}`, () =>
    unionOver(originsOf(instance.unit, source, name, { isRelay }), (it) =>
      valueAt(machine, it, local),
    ),
  );
}

/** The same bindings under the same circumstances, or a loop would find new values for ever. */
function once(
  { now, journal }: Machine,
  { imports }: Instance,
  name: string,
  find: () => Value,
): Value {
  const id = `${name} ${Number(now.isRecorded)} ${now.doubt ?? ''} ${Number(now.isTrying)}`;
  let value = imports.get(id);
  if (!value) imports.set(id, (value = find()));
  for (const atom of value)
    if (atom instanceof Binding) for (const need of atom.needs) journal.again(need);
  return value;
}

function valueAt(machine: Machine, origin: Origin, label: string): Value {
  const { hops, unit } = origin;
  machine.budget.tick(hops.length);
  const needs: Need[] = [];
  const need = (wanted: Need): void => {
    const noted = machine.journal.need(wanted, label);
    if (noted) needs.push(noted);
  };
  const relays = hops.map(({ unit: relay, source }) => {
    const on = machine.instances.of(relay).index;
    if (origin.type !== 'type') need({ on, upTo: source, doubt: 'compiled' });
    return on;
  });
  const instance = machine.instances.of(unit);
  switch (origin.type) {
    case 'type':
      return NONE;
    case 'module':
      return moduleOf(machine, instance, origin.source, false);
    case 'package':
      return packageOf(machine, origin.source).flatMap((whole): Value => {
        if (origin.name === 'default') return [whole];
        return whole instanceof External
          ? [whole.member(origin.name)]
          : machine.get([whole], origin.name);
      });
    case 'script':
      if (origin.name !== 'default') return getCommonJs(machine, instance, origin.name, label);
      return [new Binding(() => defaultOf(machine, instance), needs)];
    case 'unknown':
      need({ on: instance.index, doubt: unit.outline.isPartial ? 'unknown' : undefined });
      return SOME;
    case 'variable': {
      const { name, variable } = origin;
      const through = relays.length > 0 ? { relays } : {};
      if (variable.kind !== Kind.Hoisted) need({ on: instance.index, ...through });
      else if (!unit.hoistsExports) need({ on: instance.index, doubt: 'compiled' });
      if (variable.isShared && instance !== machine.self)
        machine.journal.read(keyIn(instance, name, ''));
      const open = (): Value => (
        machine.instances.start(instance),
        variableOf(machine, instance, name)
      );
      return [new Binding(open, needs)];
    }
  }
}

const NO_STATEMENTS: readonly number[] = [];

export function variableOf(machine: Machine, instance: Instance, name: string): Value {
  const { routine, statements, isShared } = instance.unit.names.variables.get(name) ?? {};
  // Any statement may call the function that assigns to it.
  const wanted = isShared && machine.now.isRecorded ? undefined : (statements ?? NO_STATEMENTS);
  if (!machine.instances.runStatements(instance, wanted)) return [machine.heap.unknown];
  if (isShared || !statements) machine.heap.noteRead(instance);
  const known = instance.variables.get(name);
  if (known || routine === undefined) return known ?? NONE;
  const object = makeFunction(
    new AbstractObject('object', instance, name),
    routine,
    instance.frame,
  );
  if (object.closure) object.closure.isEarly = true;
  object.madeAfter = instance.unit.outline.loads.filter(({ isRequire }) => !isRequire).length;
  instance.variables.set(name, [object]);
  return [object];
}

/** The default import of CommonJS is the whole, or its `default` if it was compiled from an ES module. */
function defaultOf(machine: Machine, instance: Instance): Value {
  machine.instances.start(instance);
  const isCompiled = instance.exportedAfter.has('__esModule');
  const whole = once(machine, instance, ' whole', () => [
    new Namespace(instance.unit, instance, ''),
  ]);
  return isCompiled
    ? union<Value[number]>(whole, getCommonJs(machine, instance, 'default', 'default'))
    : whole;
}

/** What `require` gives for a script. */
export function exportsOf(machine: Machine, instance: Instance): Value {
  machine.instances.start(instance);
  if (!instance.hasStarted || instance.isTooLong) return [machine.heap.unknown];
  const module = instance.moduleObject;
  machine.heap.noteRead(module);
  return module.members?.get('exports') ?? NONE;
}

function getCommonJs(machine: Machine, instance: Instance, key: Key, label: string): Value {
  const exports = exportsOf(machine, instance);
  const value = machine.get(exports, key);
  const need = needExports(machine, instance, key, label);
  const open = (): Value => machine.get(exportsOf(machine, instance), key);
  return need
    ? once(machine, instance, ` exports.${key}`, () => [new Binding(open, [need])])
    : value;
}

/** An export that is assigned above every require is there as soon as its module has begun. */
export function needExports(
  machine: Machine,
  instance: Instance,
  key: Key,
  label: string,
): Need | undefined {
  const { exportedAfter } = instance;
  const after = key === undefined || exportedAfter.has(ANY) ? undefined : exportedAfter.get(key);
  const need = needUpTo(instance, after);
  return need.upTo === 0 ? undefined : machine.journal.need(need, label);
}

export function getNamespace(machine: Machine, namespace: Namespace, key: Key): Value {
  const { unit, source } = namespace;
  const instance = machine.instances.of(unit);
  if (unit.outline.isScript) {
    const value = getCommonJs(machine, instance, key, key ?? (source || 'its exports'));
    // A compiler wraps the module to give it a `default`.
    const isWrapped = key === 'default' && !instance.exportedAfter.has('__esModule');
    return isWrapped ? union<Value[number]>(value, [namespace]) : value;
  }
  return unionOver(key === undefined ? exportedNames(unit) : [key], (name) =>
    once(machine, instance, ` .${name}`, () =>
      unionOver(exportOf(unit, name), (it) => valueAt(machine, it, name)),
    ),
  );
}

/** What a module needs of another just by loading it. */
export function needWhole(machine: Machine, target: Unit, source: string, isCopied: boolean): void {
  const on = machine.instances.of(target).index;
  const { isScript, replacesExports } = target.outline;
  if (replacesExports || (isCopied && isScript))
    machine.journal.need({ on, doubt: 'copy' }, source);
  // Compiled, `export *` and `import *` copy the names that are there by then. A star's come late.
  const stars = target.stars.length > MOST_STARS ? [EVERY_STAR] : target.stars;
  for (const upTo of isCopied ? stars : [])
    machine.journal.need({ on, upTo, doubt: 'copy' }, source);
}
