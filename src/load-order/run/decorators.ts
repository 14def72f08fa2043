// Applies a decorator. The arguments suit both the standard's decorators and TypeScript's older ones.
import { Calling, Member, NOTHING, PLAIN, type Expr, type Op } from '../facts/code.js';
import { hasTrait } from '../knowledge/behaviour.js';
import { DECORATORS } from '../knowledge/known-packages.js';
import { plainCall, type Machine } from './machine.js';
import { define } from './objects.js';
import { defineBy, descriptorOf, keysIn, objectsIn } from './reflection.js';
import { AbstractObject, External, SOME, union, type Value } from './values.js';

type Decoration = Extract<Expr, { 0: Op.Decorate }>;

export function decorate(machine: Machine, expr: Decoration): Value {
  const [, , owner, key] = expr;
  const target = machine.evaluate(owner);
  const applyNow = (): Value =>
    machine.now.with('commuting', { kind: 'decorator', callbacks: [] }, () =>
      apply(machine, expr, target),
    );
  if (machine.now.isRecorded || key === NOTHING) return applyNow();
  const { frame } = machine.now;
  const later = (): Value => machine.instances.unrecorded(frame, applyNow);
  for (const it of target)
    if (it instanceof AbstractObject && typeof key === 'string')
      it.wait(new Map([[key, expr]]), later);
  return target;
}

function apply(machine: Machine, expr: Decoration, target: Value): Value {
  const decorators = machine.known(machine.evaluate(expr[1]));
  machine.now.moveTo(expr[4]);
  // A package's decorator registers or wraps, and runs nothing of the class.
  const external = decorators.filter((it) => it instanceof External);
  machine.get(external, undefined);
  if (external.some(({ source }) => !hasTrait(source, 'self-sufficient')))
    machine.journal.read(DECORATORS);
  const own = decorators.filter((it) => it instanceof AbstractObject);
  let result = target;
  if (own.length > 0 && expr[3] !== NOTHING) applyToMember(machine, expr, own, target);
  else if (own.length > 0)
    result = union(
      target,
      machine.call(own, plainCall(expr, target, SOME)).filter((it) => it !== PLAIN),
    );

  return result;
}

function applyToMember(machine: Machine, expr: Decoration, decorator: Value, target: Value): void {
  const [, , owner, key] = expr;
  const name = machine.evaluate(key);
  const keys = key === PLAIN ? [] : keysIn(machine, name);
  const descriptor = descriptorOf(machine, target, keys, owner);
  const method = descriptor.members?.get('value') ?? [];
  const call = {
    ...plainCall(expr, union(target, method), name, [descriptor]),
    flags: Calling.Discards,
  };
  const results = objectsIn(machine, machine.call(decorator, call));
  const wrappers = results.filter((it) => it.isCallable);
  for (const each of keys) {
    defineBy(machine, target, each, [descriptor, ...results.filter((it) => !it.isCallable)]);
    for (const it of wrappers.length > 0 ? machine.known(target) : [])
      if (it instanceof AbstractObject) define(machine, it, Member.Value, each, wrappers);
  }
}
