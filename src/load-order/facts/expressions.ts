// An expression -> code.
import type {
  AssignmentExpression,
  CallExpression,
  JSXElement,
  JSXFragment,
  MemberExpression,
  NewExpression,
  Node,
  ObjectExpression,
  TemplateLiteral,
} from 'oxc-parser';

import { nameOf, unwrap } from '../../base/parse/nodes.js';
import { LONGEST_KEY } from '../limits.js';
import {
  ARGUMENTS_SLOT,
  branch,
  Calling,
  inTurn,
  isInert,
  Member,
  NOTHING,
  Op,
  PLAIN,
  test,
  Trait,
  type Expr,
  type Property,
} from './code.js';
import { dynamicSourceOf } from './links.js';
import { inBranch, type Reader } from './reader.js';
import type { Scope } from './scope.js';

/** A text is kept where it may be a key. */

const textOf = (text: string): Expr =>
  text.length > LONGEST_KEY || text.includes(' ') ? PLAIN : text;

/** `flags` are for a call that gives the expression its value. */
export function readExpression(
  reader: Reader,
  node: Node | null | undefined,
  scope: Scope,
  flags = 0,
): Expr {
  if (!node) return NOTHING;
  switch (node.type) {
    case 'Identifier':
      return readName(reader, node, scope);
    case 'MemberExpression':
      return readMember(reader, node, scope, flags & Calling.Chained);
    case 'Literal':
      if (typeof node.value === 'string') return textOf(node.value);
      return node.raw === 'null' ? NOTHING : PLAIN;
    case 'CallExpression':
    case 'NewExpression':
      return readCall(reader, node, scope, flags);
    case 'ThisExpression':
    case 'Super': {
      const slot = scope.find(node.type === 'Super' ? 'super' : 'this');
      return slot ? scope.read(slot) : NOTHING;
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return readFunction(reader, node, scope);
    case 'ClassExpression':
      return reader.class(node, scope);
    case 'ObjectExpression':
      return readObject(reader, node, scope);
    case 'ArrayExpression':
      return [Op.List, [...new Set(readAll(reader, node.elements, scope))], reader.site(node)];
    case 'SpreadElement':
      return [Op.Items, readExpression(reader, node.argument, scope)];
    case 'AssignmentExpression':
      return readAssignment(reader, node, scope);
    case 'UpdateExpression':
      return reader.assign(
        node.argument,
        inTurn([readExpression(reader, node.argument, scope), PLAIN]),
        scope,
      );
    case 'LogicalExpression': {
      const left = test(readExpression(reader, node.left, scope));
      const right = inBranch(reader, () => readExpression(reader, node.right, scope, flags));
      return node.operator === '&&' ? inTurn([left, branch(right)]) : [Op.Any, left, branch(right)];
    }
    case 'ConditionalExpression': {
      const condition = test(readExpression(reader, node.test, scope));
      const sides = inBranch(reader, () =>
        [node.consequent, node.alternate].map((it) =>
          branch(readExpression(reader, it, scope, flags)),
        ),
      );
      return inTurn([condition, [Op.Any, ...sides]]);
    }
    case 'BinaryExpression': {
      const left = readExpression(reader, node.left, scope);
      const right = readExpression(reader, node.right, scope);
      if (node.operator === '+') return join([left, right]);
      if (node.operator === 'in')
        return inTurn([[Op.Test, [Op.Has, right, left, reader.site(node)]], PLAIN]);
      if (node.operator === 'instanceof') return inTurn([left, right, PLAIN]);
      if (!/^[=!]=/.test(node.operator)) return join([left, right, PLAIN]);
      return inTurn([test(left), test(right), PLAIN]);
    }
    case 'UnaryExpression': {
      if (node.operator === 'delete' && unwrap(node.argument).type === 'MemberExpression')
        return reader.assign(node.argument, NOTHING, scope);
      const isVoid = node.operator === 'void';
      const value = readExpression(reader, node.argument, scope, isVoid ? Calling.Discards : 0);
      if (isVoid) return inTurn([value, NOTHING]);
      return /^(?:!|typeof)$/.test(node.operator)
        ? inTurn([test(value), PLAIN])
        : join([value, PLAIN]);
    }
    case 'TemplateLiteral':
      return readTemplate(reader, node, scope);
    case 'TaggedTemplateExpression': {
      const tag = readExpression(reader, node.tag, scope);
      const values = readAll(reader, node.quasi.expressions, scope);
      return [Op.Call, tag, [PLAIN, ...values], flags, reader.site(node)];
    }
    case 'SequenceExpression':
      return inTurn(
        node.expressions.map((it, index, { length }) =>
          readExpression(reader, it, scope, index < length - 1 ? Calling.Discards : flags),
        ),
      );
    case 'AwaitExpression':
      reader.awaits ||= scope.frame.depth === 0;
      return [Op.Await, readExpression(reader, node.argument, scope, flags)];
    case 'YieldExpression': {
      const value = readExpression(reader, node.argument, scope);
      return branch([Op.Return, node.delegate ? [Op.Items, value] : value]);
    }
    case 'ImportExpression': {
      const source = dynamicSourceOf(node);
      if (source === undefined) return inTurn([readExpression(reader, node.source, scope), PLAIN]);
      reader.loads({ source, isRequire: false }, node, scope);
      return [Op.Import, source, reader.site(node)];
    }
    case 'MetaProperty':
      if (node.meta.name === 'import') return [Op.Global, 'import.meta', reader.site(node)];
      return get(
        reader,
        readExpression(reader, { ...node, type: 'ThisExpression' }, scope),
        'constructor',
        node,
      );
    case 'JSXElement':
    case 'JSXFragment':
      return readElement(reader, node, scope);
    case 'JSXIdentifier':
      return node.name === 'this'
        ? readExpression(reader, { ...node, type: 'ThisExpression' }, scope)
        : readName(reader, node, scope);
    case 'JSXMemberExpression':
      return get(reader, readExpression(reader, node.object, scope), node.property.name, node);
    case 'TSQualifiedName':
      return get(reader, readExpression(reader, node.left, scope), node.right.name, node);
    case 'JSXExpressionContainer':
    case 'JSXSpreadChild':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return readExpression(reader, node.expression, scope, flags);
    case 'PrivateIdentifier':
      return `#${node.name}`;
    default:
      return PLAIN;
  }
}

const readAll = (reader: Reader, nodes: readonly (Node | null)[], scope: Scope): Expr[] =>
  nodes.map((it) => readExpression(reader, it, scope));

export const get = (reader: Reader, object: Expr, key: Expr, node: { start: number }): Expr => [
  Op.Get,
  object,
  key,
  reader.site(node),
];

function readTemplate(reader: Reader, node: TemplateLiteral, scope: Scope): Expr {
  const parts: Expr[] = [];
  for (let index = 0; index < node.quasis.length; index++) {
    parts.push(textOf(node.quasis[index]?.value.cooked ?? ''));
    const part = node.expressions[index];
    if (part) parts.push(readExpression(reader, part, scope));
  }
  return join(parts);
}

function join(parts: Expr[]): Expr {
  if (!parts.includes(PLAIN)) return parts.length === 1 ? (parts[0] as Expr) : [Op.Join, ...parts];
  const active = parts.filter((it) => !isInert(it));
  return active.length > 0 ? [Op.Join, PLAIN, ...active] : PLAIN;
}

export function readName(
  reader: Reader,
  node: { name: string; start: number },
  scope: Scope,
): Expr {
  const { name } = node;
  const slot = scope.find(name);
  if (slot) {
    if (slot.index === ARGUMENTS_SLOT) slot.frame.traits |= Trait.UsesArguments;
    return scope.read(slot);
  }
  if (!reader.topNames.has(name))
    return name === 'undefined' ? NOTHING : [Op.Global, name, reader.site(node)];
  reader.valueNames.add(name);
  const source = reader.deferred.get(name);
  if (source !== undefined) {
    // Its module runs once a member is read, here or wherever the name is passed to.
    inBranch(reader, () => reader.loads({ source, isRequire: true }, node, scope));
    return branch([Op.Require, source, reader.site(node)]);
  }
  return [Op.Top, name, reader.site(node)];
}

export function readKey(reader: Reader, key: Node, isComputed: boolean, scope: Scope): Expr {
  if (key.type === 'Literal' && typeof key.value === 'string') return key.value;
  return isComputed || key.type !== 'Identifier' ? readExpression(reader, key, scope) : key.name;
}

export const readMemberKey = (reader: Reader, node: MemberExpression, scope: Scope): Expr =>
  readKey(reader, node.property, node.computed, scope);

function readMember(reader: Reader, node: MemberExpression, scope: Scope, flags: number): Expr {
  const object = readExpression(reader, node.object, scope, flags);
  const key = readMemberKey(reader, node, scope);
  return [Op.Get, node.optional ? test(object) : object, key, reader.site(node.property)];
}

function readFunction(reader: Reader, node: Parameters<Reader['routine']>[0], scope: Scope): Expr {
  if (!node.id) return [Op.Function, reader.routine(node, scope)];
  const inner = scope.inner();
  const slot = inner.declare(node.id.name);
  return inner.write(slot, [Op.Function, reader.routine(node, inner)]);
}

function readCall(
  reader: Reader,
  node: CallExpression | NewExpression,
  scope: Scope,
  given: number,
): Expr {
  const source = reader.requires.sourceOf(node);
  if (source !== undefined) {
    reader.loads({ source, isRequire: true }, node, scope);
    return [Op.Require, source, reader.site(node)];
  }

  const target = unwrap(node.callee);
  const name = target.type === 'MemberExpression' ? nameOf(target.property) : nameOf(target);
  if (name?.startsWith('use') && /^use[A-Z]/.test(name)) scope.frame.callsHook = true;
  const spreads = node.arguments.some(({ type }) => type === 'SpreadElement');
  const flags =
    given | (spreads ? Calling.Spreads : 0) | (node.type === 'NewExpression' ? Calling.New : 0);
  const chain = given & (Calling.Chained | Calling.Discards);
  const callee =
    target.type === 'MemberExpression'
      ? readMember(
          reader,
          target,
          scope,
          chain && (onlyWaits(name, node) ? chain : Calling.Chained),
        )
      : readExpression(reader, target, scope);
  const values = readAll(reader, node.arguments, scope);
  const site = reader.site(target.type === 'MemberExpression' ? target.property : node);
  const isSuper = target.type === 'Super';
  if (!isSuper && !(target.type === 'MemberExpression' && target.object.type === 'Super')) {
    const isOptional = node.type === 'CallExpression' && node.optional;
    const isTested = isOptional && target.type !== 'MemberExpression';
    return [Op.Call, isTested ? test(callee) : callee, values, flags, site];
  }

  const self = readExpression(reader, { ...node, type: 'ThisExpression' }, scope);
  if (!isSuper) return [Op.Call, callee, values, flags, site, self];
  const parent = readName(reader, { name: 'super()', start: node.start }, scope);
  const call: Expr = [Op.Call, parent, values, flags | Calling.Super, site, self];
  return inTurn([call, scope.frame.afterSuper ?? NOTHING]);
}

/** `start().catch(report)` and `start().then(() => go())` throw away what `start()` gives. */
function onlyWaits(name: string | undefined, call: CallExpression | NewExpression): boolean {
  if (name !== 'then') return name === 'catch' || name === 'finally';
  const [first] = call.arguments;
  return first !== undefined && 'params' in first && first.params.length === 0;
}

export const MEMBER_KINDS = { get: Member.Getter, set: Member.Setter } as Partial<
  Record<string, Member>
>;

function readObject(reader: Reader, node: ObjectExpression, scope: Scope): Expr {
  const properties = node.properties.map((it): Property => {
    if (it.type === 'SpreadElement')
      return [Member.Spread, NOTHING, readExpression(reader, it.argument, scope)];
    const key = readKey(reader, it.key, it.computed, scope);
    if (key === '__proto__')
      return [Member.Prototype, NOTHING, readExpression(reader, it.value, scope)];
    return [MEMBER_KINDS[it.kind] ?? Member.Value, key, readExpression(reader, it.value, scope)];
  });
  return [Op.Object, properties, reader.site(node)];
}

function readAssignment(reader: Reader, node: AssignmentExpression, scope: Scope): Expr {
  const { left, operator, right } = node;
  if (operator === '=') return reader.assign(left, readExpression(reader, right, scope), scope);
  const old = readExpression(reader, left, scope);
  if (!/^(?:\?\?|\|\||&&)=$/.test(operator))
    return reader.assign(left, join([old, readExpression(reader, right, scope), PLAIN]), scope);
  const value = inBranch(reader, () => readExpression(reader, right, scope));
  return [Op.Any, test(old), branch(reader.assign(left, value, scope))];
}

function readElement(reader: Reader, node: JSXElement | JSXFragment, scope: Scope): Expr {
  scope.frame.hasJsx = true;
  const opening = node.type === 'JSXElement' ? node.openingElement : undefined;
  const isComponent =
    opening && (opening.name.type !== 'JSXIdentifier' || !/^[a-z]/.test(opening.name.name));
  const component = isComponent ? readExpression(reader, opening.name, scope) : NOTHING;
  const props = (opening?.attributes ?? []).map((it): Property =>
    it.type === 'JSXSpreadAttribute'
      ? [Member.Spread, NOTHING, readExpression(reader, it.argument, scope)]
      : [
          Member.Value,
          it.name.type === 'JSXIdentifier' ? it.name.name : PLAIN,
          readExpression(reader, it.value, scope),
        ],
  );
  for (const child of node.children)
    if (child.type !== 'JSXText')
      props.push([Member.Value, 'children', readExpression(reader, child, scope)]);
  const active = props.filter(([, , value]) => !isInert(value));
  if (active.length === 0 && component === NOTHING) return PLAIN;
  return [Op.Element, component, [Op.Object, active, reader.site(node)]];
}
