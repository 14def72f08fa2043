// The calls that load a module, however `require` is reached.
import type { Node, Program } from 'oxc-parser';

import {
  calleeName,
  childrenOf,
  forEachNode,
  memberName,
  nameOf,
  stringOf,
  unwrap,
} from '../../base/parse/nodes.js';

const INTEROP = /^_*(?:interopRequire(?:Default|Wildcard)|import(?:Default|Star)|toESM)$/;

/** `require` under each name that the module gives it. */
export class Requires {
  private readonly names = new Set(['require']);
  private readonly makers = new Set(['createRequire']);
  private readonly isMentioned: boolean;

  constructor(program: Program, text: string) {
    // A name can be spelt with escapes.
    this.isMentioned = text.includes('equire') || text.includes('\\u');
    if (!this.isMentioned || !/createRequire|=\s*require\b(?!\s*[(.])/.test(text)) return;
    const declarators: [string, Node][] = [];
    forEachNode(program, (node) => {
      if (node.type === 'ImportSpecifier' && nameOf(node.imported) === 'createRequire')
        this.makers.add(node.local.name);
      if (node.type === 'Property' && nameOf(node.key) === 'createRequire')
        this.makers.add(nameOf(node.value) ?? 'createRequire');
      if (node.type === 'VariableDeclarator' && node.id.type === 'Identifier' && node.init)
        declarators.push([node.id.name, node.init]);
    });
    for (const [name, value] of declarators) if (this.isRequire(value)) this.names.add(name);
  }

  /** The source of `require('x')`, also inside a compiler's wrapper. */
  sourceOf(wrapped: Node): string | undefined {
    if (!this.isMentioned) return undefined;
    const node = unwrap(wrapped);
    if (node.type !== 'CallExpression' || !node.arguments[0]) return undefined;
    const first = node.arguments[0];
    if (this.isRequire(node.callee)) return stringOf(first) ?? resolved(first) ?? besideFile(first);
    return INTEROP.test(calleeName(node) ?? '') ? this.sourceOf(first) : undefined;
  }

  /** `require`, `module.require` and `createRequire(import.meta.url)`. */
  private isRequire(wrapped: Node): boolean {
    const node = unwrap(wrapped);
    if (node.type === 'CallExpression') return this.makers.has(calleeName(node) ?? '');
    // `typeof require === 'function' ? require : createRequire(import.meta.url)`
    if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression')
      return childrenOf(node).some((it) => this.isRequire(it));
    if (node.type === 'MemberExpression')
      return nameOf(node.object) === 'module' && memberName(node) === 'require';
    return node.type === 'Identifier' && this.names.has(node.name);
  }
}

/** `require.resolve('./a')` is `./a`. */
function resolved(node: Node): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  return nameOf(node.callee.object) === 'require' ? stringOf(node.arguments[0]) : undefined;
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
