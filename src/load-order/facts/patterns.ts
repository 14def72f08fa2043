// The target of an assignment or a declaration -> code that gives it a value.
import type { Node } from 'oxc-parser';

import { memberName, nameOf, unwrap } from '../../base/parse/nodes.js';
import { branch, inTurn, Member, NOTHING, Op, test, type Expr } from './code.js';
import { get, readKey, readMemberKey } from './expressions.js';
import { inBranch, type Reader } from './reader.js';
import type { Scope } from './scope.js';

export function assign(reader: Reader, wrapped: Node, value: Expr, scope: Scope): Expr {
  const target = unwrap(wrapped);
  switch (target.type) {
    case 'Identifier': {
      const slot = scope.find(target.name);
      if (slot) return scope.write(slot, value);
      if (scope.frame.depth > 0) reader.sharedNames.add(target.name);
      const op = reader.topNames.has(target.name) ? Op.SetTop : Op.SetGlobal;
      return [op, target.name, value, reader.site(target)];
    }
    case 'MemberExpression': {
      if (nameOf(target.object) === 'module' && memberName(target) === 'exports')
        reader.replacesExports(target);
      const object = reader.expression(target.object, scope);
      const key = readMemberKey(reader, target, scope);
      return [Op.Set, object, key, value, reader.site(target)];
    }
    case 'AssignmentPattern': {
      // A default of `null` can go into a key, as its text.
      const isNull = target.right.type === 'Literal' && target.right.raw === 'null';
      const fallback = isNull
        ? 'null'
        : inBranch(reader, () => reader.expression(target.right, scope));
      return assign(reader, target.left, [Op.Any, test(value), branch(fallback)], scope);
    }
    case 'TSParameterProperty':
      return assign(reader, target.parameter, value, scope);
    case 'ObjectPattern': {
      const whole = scope.spare();
      const parts = target.properties.map((it) => {
        if (it.type === 'RestElement') {
          const copy: Expr = [
            Op.Object,
            [[Member.Spread, NOTHING, scope.read(whole)]],
            reader.site(it),
          ];
          return assign(reader, it.argument, copy, scope);
        }
        const key = readKey(reader, it.key, it.computed, scope);
        return assign(reader, it.value, get(reader, scope.read(whole), key, it), scope);
      });
      return inTurn([scope.write(whole, value), ...parts, scope.read(whole)]);
    }
    case 'ArrayPattern': {
      const item = scope.spare();
      const parts = target.elements.map((it) => {
        if (it?.type !== 'RestElement')
          return it ? assign(reader, it, scope.read(item), scope) : NOTHING;
        return assign(reader, it.argument, [Op.List, [scope.read(item)], reader.site(it)], scope);
      });
      return inTurn([scope.write(item, [Op.Items, value]), ...parts, NOTHING]);
    }
    default:
      return value;
  }
}
