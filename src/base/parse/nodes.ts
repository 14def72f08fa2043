// Small questions about ESTree nodes, from any parser.
import type { CallExpression, MemberExpression, Node } from 'oxc-parser';

import { flatMap } from '../flat-map.js';

/** Fields that hold no code that runs. */
const SKIPPED = new Set([
  ...['type', 'start', 'end', 'range', 'loc', 'parent', 'tokens', 'comments', 'label', 'meta'],
  ...['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType', 'superTypeArguments'],
  ...['implements', 'closingElement', 'exported', 'regex'],
]);
const TYPES = new Set(['TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'TSDeclareFunction']);

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && 'type' in value;

export function isTypeOnly(node: Node): boolean {
  return TYPES.has(node.type) || ('declare' in node && node.declare === true);
}

/** Without types, and without the `b` of `a.b` and of `{ b: a }`. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  if (isTypeOnly(node)) return children;
  const fields = node as unknown as Record<string, unknown>;
  for (const key of Object.keys(fields)) {
    const value = SKIPPED.has(key) ? undefined : fields[key];
    if (typeof value !== 'object') continue;
    if ((key === 'property' || key === 'key') && !fields.computed) continue;
    if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
    if (isNode(value)) children.push(value);
  }
  return children;
}

export function forEachNode(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const child of childrenOf(node)) pending.push(child);
  }
}

/** The names that the code mentions as values, whatever they stand for. */
export function namesIn(root: Node, names = new Set<string>()): Set<string> {
  forEachNode(root, (node) => {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
  });
  return names;
}

/** The names that a pattern declares. */
export function declaredBy(pattern: Node | null): string[] {
  if (pattern?.type === 'Identifier') return [pattern.name];
  return flatMap(targetsOf(pattern), (it) => (it.type === 'Identifier' ? [it.name] : []));
}

/** What a pattern assigns to: `a` and `b.c` in `[a, { key: b.c }]`. */
export function targetsOf(pattern: Node | null): Node[] {
  switch (pattern?.type) {
    case 'ObjectPattern':
      return flatMap(pattern.properties, targetsOf);
    case 'ArrayPattern':
      return flatMap(pattern.elements, targetsOf);
    case 'Property':
      return targetsOf(pattern.value);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'TSParameterProperty':
      return targetsOf(pattern.parameter);
    default:
      return pattern ? [pattern] : [];
  }
}

/** Past `as`, `!`, `?.` and the `(0, f)` of compiled code. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    case 'SequenceExpression': {
      const [first, second, third] = node.expressions;
      return first?.type === 'Literal' && second && !third ? unwrap(second) : node;
    }
    default:
      return node;
  }
}

export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The text of a name that may be spelt as a string. */
export function nameOf(node: Node, isComputed = false): string | undefined {
  return node.type === 'Identifier' && !isComputed ? node.name : stringOf(node);
}

export function memberName({ property, computed }: MemberExpression): string | undefined {
  return nameOf(property, computed);
}

/** `f` for `f()` and for `a.b.f()`. */
export function calleeName({ callee }: Pick<CallExpression, 'callee'>): string | undefined {
  const inner = unwrap(callee);
  return inner.type === 'MemberExpression' ? memberName(inner) : nameOf(inner);
}
