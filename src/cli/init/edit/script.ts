// Finding one's way in a config that is a script.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Span } from '../../../base/model/model.js';
import { parse } from '../../../base/parse/parse.js';

/** The file cannot be edited without a risk, so the change is printed for pasting. */
export class Unsafe extends Error {}

export type Node = TSESTree.Node & Span;

export function programOf(text: string, path: string): TSESTree.Program {
  const parsed = parse(text, path);
  if (!parsed || parsed.errors[0]) throw new Unsafe('it does not parse');
  return parsed.program as unknown as TSESTree.Program;
}

export function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || value === null) return;
  if ('type' in value) yield value as Node;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

/** Where a name stands for a variable, rather than for a key or a member. */
export function referencesTo(name: string, program: TSESTree.Program): Node[] {
  const nodes = [...nodesIn(program)];
  const labels = new Set<unknown>(
    nodes.flatMap((node): unknown[] => {
      if (node.type === 'Property' && !node.computed && node.key !== node.value) return [node.key];
      return node.type === 'MemberExpression' && !node.computed ? [node.property] : [];
    }),
  );
  return nodes.filter(
    (node) => node.type === 'Identifier' && node.name === name && !labels.has(node),
  );
}

/** Looks through `as`, `satisfies`, `await`, and a name that is declared once and used nowhere else. */
export function unwrapped(node: TSESTree.Node, program: TSESTree.Program): Node {
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression')
    return unwrapped(node.expression, program);
  if (node.type === 'AwaitExpression') return unwrapped(node.argument, program);
  if (node.type !== 'Identifier') return node as Node;
  const declared = program.body
    .flatMap((it) => (it.type === 'VariableDeclaration' ? [...it.declarations] : []))
    .find(({ id }) => id.type === 'Identifier' && id.name === node.name);
  const isOnlyUse = referencesTo(node.name, program).length === 2;
  return declared?.init && isOnlyUse ? unwrapped(declared.init, program) : (node as Node);
}

/** The expression after `export default` or `module.exports =`. */
export function exportOf(program: TSESTree.Program, text: string): Node | undefined {
  const exported = program.body.flatMap((statement): TSESTree.Node[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration];
    if (statement.type === 'TSExportAssignment') return [statement.expression];
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (expression?.type !== 'AssignmentExpression') return [];
    const { start, end } = expression.left as Node;
    return text.slice(start, end) === 'module.exports' ? [expression.right] : [];
  });
  return exported.length === 1 ? (exported[0] as Node) : undefined;
}
