// What one statement of a module's top level declares, mentions and changes.
import type { Node } from 'oxc-parser';

import type { Span } from '../../../base/model/model.js';
import {
  childrenOf,
  declaredBy,
  memberName,
  nameOf,
  targetsOf,
  unwrap,
} from '../../../base/parse/nodes.js';
import { lexicalNames, variablesIn } from '../../../load-order/facts/scope.js';

export interface Mention {
  name: string;
  start: number;
  /** `b`, for `a.b`. */
  member: string | undefined;
  /** It is in a base class or an export, a decorator, the rest of the top level, or a function. */
  role: 'fixed' | 'decorator' | 'eager' | 'sync' | 'async';
}

/** One statement of the top level. Scopes are not told apart, which can only make it use more. */
export interface Part {
  span: Span;
  declares: string[];
  mentions: Mention[];
  /** The variables that it assigns to, or that it is there to change. */
  changes: string[];
  /** A decorator may read the types beside it as values. */
  isDecorated: boolean;
}

/** `isLazy` is for a component's code that runs for each instance. */
export function partOf(statement: Node, isLazy: boolean, exports: Map<string, unknown>): Part {
  const declares =
    statement.type === 'VariableDeclarator'
      ? declaredBy(statement.id)
      : [...lexicalNames(statement), ...variablesIn(statement)];
  if (statement.type === 'ExportDefaultDeclaration') declares.push('default');
  declares.push(...scriptExportsIn(statement, exports));
  const part: Part = {
    span: { start: statement.start, end: statement.end },
    declares,
    mentions: [],
    changes: [],
    isDecorated: false,
  };
  if (statement.type === 'ExpressionStatement') part.changes.push(rootOf(statement.expression));

  const pending: [Node, Mention['role'], member?: string][] = [
    [statement, isLazy ? 'sync' : 'eager'],
  ];
  for (const [node, role, member] of pending) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      part.mentions.push({ name: node.name, start: node.start, member, role });
    else if (node.type === 'Decorator') part.isDecorated = true;
    else if (node.type === 'UpdateExpression') part.changes.push(nameOf(node.argument) ?? '');
    else if (node.type === 'AssignmentExpression')
      part.changes.push(...targetsOf(node.left).flatMap((it) => nameOf(it) ?? []));
    const key = node.type === 'MemberExpression' ? memberName(node) : undefined;
    for (const child of childrenOf(node)) pending.push([child, roleOf(child, node, role), key]);
  }
  return part;
}

function roleOf(child: Node, parent: Node, role: Mention['role']): Mention['role'] {
  if (role === 'decorator' || child.type === 'Decorator') return 'decorator';
  const isField = parent.type === 'PropertyDefinition' && !parent.static && child === parent.value;
  if (parent.type.includes('Function')) return 'async' in parent && parent.async ? 'async' : 'sync';
  if (isField) return 'sync';
  if (role === 'sync' || role === 'async') return role;
  const isBase = 'superClass' in parent && child === parent.superClass;
  return isBase || parent.type === 'ExportSpecifier' ? 'fixed' : role;
}

/** `a`, for `a.b().c = d`. */
function rootOf(expression: Node): string {
  for (let node = unwrap(expression); ;) {
    if (node.type === 'MemberExpression') node = unwrap(node.object);
    else if (node.type === 'CallExpression') node = unwrap(node.callee);
    else if (node.type === 'AssignmentExpression') node = unwrap(node.left);
    else return node.type === 'Identifier' ? node.name : '';
  }
}

/** Notes CommonJS's `exports.a = …` and `module.exports = { a }`. Gives the names that stand for values there. */
function scriptExportsIn(statement: Node, exports: Map<string, unknown>): string[] {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  const isExports = (it: Node): boolean =>
    it.type === 'MemberExpression'
      ? nameOf(it.object) === 'module' && memberName(it) === 'exports'
      : nameOf(it) === 'exports';
  const name = memberName(node.left);
  if (name !== undefined && isExports(node.left.object)) {
    exports.set(name, `exports.${name}`);
    return [`exports.${name}`];
  }
  if (isExports(node.left) && node.right.type === 'ObjectExpression')
    for (const it of node.right.properties)
      if (it.type === 'Property' && it.value.type === 'Identifier')
        exports.set(nameOf(it.key, it.computed) ?? '', it.value.name);
  return [];
}
