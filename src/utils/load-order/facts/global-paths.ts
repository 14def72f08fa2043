// Where an expression leads in the global object, under whatever name that is reached.
import type { Node } from 'oxc-parser';

import { calleeName, memberName, stringOf, unwrap } from './nodes.js';
import { GLOBAL_OBJECT, type Path } from './shared-state.js';

/** Takes where a bare name leads. */
export function pathOf(
  wrapped: Node,
  pathOfName: (name: string) => Path | undefined,
): Path | undefined {
  const node = unwrap(wrapped);
  switch (node.type) {
    case 'Identifier':
      return pathOfName(node.name);
    case 'MemberExpression': {
      const owner = pathOf(node.object, pathOfName);
      return owner && descend(owner, [memberName(node)]);
    }
    // `typeof window === 'undefined' ? global : window`
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
        .map((it) => pathOf(it, pathOfName))
        .find(isContainer);
    case 'LogicalExpression':
      return [node.left, node.right].map((it) => pathOf(it, pathOfName)).find(isContainer);
    case 'CallExpression':
      if (
        'arguments' in node.callee &&
        stringOf(node.callee.arguments[0])?.startsWith('return this')
      )
        return [];
      return /^getGlobal(?:This|Object|Scope)?$/.test(calleeName(node) ?? '') ? [] : undefined;
    default:
      return undefined;
  }
}

/** `globalThis.window.a` is `a`, but `globalThis.window` alone is a global that a shim can set. */
export function descend(start: Path, names: readonly (string | undefined)[]): Path {
  const path = [...start, ...names.map((name) => name ?? '*')];
  return path.length > 1 && GLOBAL_OBJECT.test(path[0] ?? '') ? path.slice(1) : path;
}

/** `const port = process.env.PORT` holds a value, where `const env = process.env` is another name. */
export function isContainer(path: Path | undefined): path is Path {
  return (
    path !== undefined &&
    (path.length === 0 || /^process(?:\.env)?$/.test(path.join('.')) || path.at(-1) === 'prototype')
  );
}
