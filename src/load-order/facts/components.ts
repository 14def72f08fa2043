// A Vue, Svelte or Astro file -> the module that its compiler makes of it.
import type { Node, Program } from 'oxc-parser';

import { calleeName, forEachNode } from '../../base/parse/nodes.js';
import { instanceScriptOf } from '../../base/parse/scripts.js';

/** Vue lifts the arguments of these out of `<script setup>`. */
const LIFTED = /^(?:define(?:Props|Emits|Options|Model)|withDefaults)$/;

/** Puts the instance script into a function, which is the default export and runs only in a render. */
export function asCompiled(program: Program, text: string, path: string): Program {
  const [start, end] = instanceScriptOf(text, path) ?? [];
  if (start === undefined || end === undefined) return program;
  const isSvelte = path.endsWith('.svelte');
  const [body, instance]: [Node[], Node[]] = [[], []];
  for (const node of program.body) {
    const isExport = node.type.startsWith('Export');
    // Svelte's `export let` declares a prop.
    const isProp = isSvelte && node.type === 'ExportNamedDeclaration' && !node.source;
    const isInside = node.start >= start && node.end <= end && node.type !== 'ImportDeclaration';
    (isInside && (!isExport || isProp) ? instance : body).push(node);
  }
  const at = { start, end };
  for (const statement of path.endsWith('.vue') ? instance : []) {
    forEachNode(statement, (node) => {
      if (node.type !== 'CallExpression' || !LIFTED.test(calleeName(node) ?? '')) return;
      for (const expression of node.arguments)
        body.push({ type: 'ExpressionStatement', expression, ...at } as Node);
    });
  }
  const block = { type: 'BlockStatement', body: instance, ...at };
  const declaration = {
    type: 'ArrowFunctionExpression',
    params: [],
    body: block,
    isComponent: true,
    ...at,
  };
  body.push({ type: 'ExportDefaultDeclaration', declaration, ...at } as unknown as Node);
  return { ...program, body: body as Program['body'] };
}
