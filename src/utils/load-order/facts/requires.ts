// The calls that load a module, however `require` is reached.
import type { Node } from 'oxc-parser';

import { calleeName, memberName, nameOf, stringOf, unwrap } from './nodes.js';

const INTEROP = /^_*(?:interopRequire(?:Default|Wildcard)|import(?:Default|Star)|toESM)$/;

/** The source of `require('x')`, also inside a compiler's wrapper. Takes the names that `require` has. */
export function requiredBy(wrapped: Node, names: ReadonlySet<string>): string | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'CallExpression' || !node.arguments[0]) return undefined;
  const [first] = node.arguments;
  if (isRequire(node.callee, names)) return stringOf(first) ?? besideFile(first);
  return INTEROP.test(calleeName(node) ?? '') ? requiredBy(first, names) : undefined;
}

/** `require`, `module.require` and `createRequire(import.meta.url)`. */
export function isRequire(wrapped: Node, names: ReadonlySet<string>): boolean {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return calleeName(node) === 'createRequire';
  if (node.type === 'MemberExpression')
    return nameOf(node.object) === 'module' && memberName(node) === 'require';
  return node.type === 'Identifier' && names.has(node.name);
}

/** `__dirname + '/a'` and `path.join(__dirname, 'a')` are `./a`. */
function besideFile(node: Node | undefined): string | undefined {
  if (
    node?.type === 'TemplateLiteral' &&
    node.quasis[0]?.value.raw === '' &&
    node.expressions.length === 1
  )
    return nameOf(node.expressions[0] as Node) === '__dirname'
      ? `.${node.quasis[1]?.value.raw ?? ''}`
      : undefined;
  const isJoin =
    node?.type === 'CallExpression' && /^(?:join|resolve)$/.test(calleeName(node) ?? '');
  const [first, ...rest] = isJoin
    ? node.arguments
    : node?.type === 'BinaryExpression'
      ? [node.left, node.right]
      : [];
  const parts = rest.map(stringOf);
  const isKnown =
    first?.type === 'Identifier' && first.name === '__dirname' && !parts.includes(undefined);
  return isKnown ? `./${parts.join('/')}` : undefined;
}
