// A class -> code. Its constructor is a routine that also gives the fields their values, and all
// that is static or decorated runs where the class stands.
import type { Class, ClassElement, MethodDefinition, Node } from 'oxc-parser';

import { declaredBy } from '../../base/parse/nodes.js';
import {
  ARGUMENTS_SLOT,
  Calling,
  inTurn,
  isInert,
  Member,
  NOTHING,
  Op,
  THIS_SLOT,
  Trait,
  type Expr,
  type Method,
} from './code.js';
import { decorate } from './decorators.js';
import { get, MEMBER_KINDS, readKey } from './expressions.js';
import { addRoutine, openFunction, readBody } from './functions.js';
import type { Reader } from './reader.js';
import type { Scope } from './scope.js';

type Field = Extract<ClassElement, { type: `${string}Property${string}` }>;

const isField = (member: ClassElement): member is Field =>
  (member.type === 'PropertyDefinition' || member.type === 'AccessorProperty') && !member.declare;

export function readClass(reader: Reader, node: Class, outer: Scope): Expr {
  const scope = outer.inner();
  const self = node.id ? scope.declare(node.id.name) : scope.spare();
  const [parent, inherited] = [scope.declare('super()'), scope.declare('super')];
  const statics = scope.inner();
  statics.bind('this', self);
  statics.bind('super', parent);
  const ownerOf = (member: ClassElement): Expr =>
    'static' in member && member.static
      ? scope.read(self)
      : get(reader, scope.read(self), 'prototype', member);

  const before: Expr[] = node.superClass
    ? [
        scope.write(parent, reader.expression(node.superClass, scope)),
        // The parent is not looked into until one of its members is wanted.
        scope.write(inherited, [Op.Object, [[Member.Parent, NOTHING, scope.read(parent)]], 0]),
      ]
    : [];
  const [methods, staticMethods]: [Method[], Method[]] = [[], []];
  const after: Expr[] = [];
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') {
      after.push(reader.block(member.body, statics.inner()));
    } else if (member.type === 'MethodDefinition') {
      if (member.kind === 'constructor' || !member.value.body) continue;
      const key = readKey(reader, member.key, member.computed, scope);
      const routine = reader.routine(member.value, member.static ? statics : scope);
      const kind = MEMBER_KINDS[member.kind] ?? Member.Value;
      if (typeof key === 'string')
        (member.static ? staticMethods : methods).push([kind, key, routine]);
      else after.push([Op.Define, ownerOf(member), [kind, key, [Op.Function, routine]]]);
    } else if (isField(member) && member.static) {
      after.push(setField(reader, member, scope.read(self), statics));
    } else if (isField(member) && member.computed) {
      after.push(readKey(reader, member.key, true, scope));
    }
  }

  const routine = readConstructor(reader, node, scope);
  const base = node.superClass ? scope.read(parent) : NOTHING;
  const made = scope.write(self, [Op.Class, routine, base, methods, staticMethods]);
  // Its own static code may reach it by the name that the module gives it.
  const named = node.type === 'ClassDeclaration' && node.id;
  const decorations = decorate(reader, node, scope, self, ownerOf);
  return inTurn([
    ...before,
    named ? reader.assign(named, made, outer) : made,
    ...after,
    ...decorations,
    named && decorations.length > 0
      ? reader.assign(named, scope.read(self), outer)
      : scope.read(self),
  ]);
}

function setField(reader: Reader, field: Field, owner: Expr, scope: Scope): Expr {
  if (!field.value) return NOTHING;
  const key = readKey(reader, field.key, field.computed, scope);
  return [Op.Set, owner, key, reader.expression(field.value, scope), reader.site(field)];
}

function readConstructor(reader: Reader, node: Class, outer: Scope): number {
  const written = node.body.body.find(
    (it): it is MethodDefinition =>
      it.type === 'MethodDefinition' && it.kind === 'constructor' && it.value.body !== null,
  )?.value;
  const parameters: readonly Node[] = written?.params ?? [];
  const scope = openFunction(outer, parameters.length, false);
  const { frame } = scope;
  const self = scope.read({ frame, index: THIS_SLOT });

  return addRoutine(reader, scope, parameters.length, () => {
    const fields = node.body.body.flatMap((it) =>
      isField(it) && !it.static ? [setField(reader, it, self, scope)] : [],
    );
    if (written) {
      return readBody(reader, written, scope.inner(), (inner) => {
        const properties = parameters
          .flatMap((it) => (it.type === 'TSParameterProperty' ? declaredBy(it) : []))
          .map((name): Expr => [Op.Set, self, name, inner.read(inner.declare(name)), 0]);
        const all = inTurn([...properties, ...fields]);
        if (!node.superClass || isInert(all)) return all;
        frame.afterSuper = all;
        return NOTHING;
      });
    }
    if (!node.superClass) return inTurn(fields);
    frame.traits |= Trait.UsesArguments;
    const values: Expr = [Op.Items, scope.read({ frame, index: ARGUMENTS_SLOT })];
    const parent = scope.read(outer.declare('super()'));
    const flags = Calling.Super | Calling.Spreads;
    return inTurn([[Op.Call, parent, [values], flags, reader.site(node), self], ...fields]);
  });
}
