// Adds an entry to the end of a flat config.
import type { TSESTree } from '@typescript-eslint/utils';

import { indentAt } from '../../../../base/text.js';
import { addImport, isModule, namesFrom } from '../../edit/bindings.js';
import { Document } from '../../edit/document.js';
import { Code, print } from '../../edit/print.js';
import { exportOf, programOf, Unsafe, unwrapped, type Node } from '../../edit/script.js';
import { spliced, withLast, type Brackets } from '../../edit/splice.js';
import { lowest } from '../../lists.js';
import type { Linter } from '../../model.js';

/** These take any number of entries. */
const HELPER =
  /^(?:(?:\w+\.)?defineConfig(?:WithVueTs)?|(?:tseslint|tsEslint|typescriptEslint|ts)\.config|withNuxt)$|\.append$/;
/** These take their own options first. */
const FACTORY = /^antfu$/;
const NEEDS_NO_PARENTHESES = /^(?:Identifier|(?:Call|Member|Object)Expression)$/;

export function addFlatBlock(
  document: Document,
  block: unknown,
  { shape, exported: name }: Linter,
): void {
  const { text, path, style } = document;
  const program = programOf(text, path);
  const exported = name ? listsIn(document, program).get(name) : exportOf(program, text);
  if (!exported) throw new Unsafe('what it exports cannot be found');
  const textOf = (node: TSESTree.Node): string =>
    text.slice((node as Node).start, (node as Node).end);
  const addTo = (brackets: Brackets): void =>
    void (document.text = withLast(text, brackets, undefined, block, style));
  const addToList = (list: TSESTree.ArrayExpression): void =>
    addTo({ ...(list as Node), items: list.elements.filter((it) => it !== null) as Node[] });

  const config = unwrapped(exported, program);
  const callee = config.type === 'CallExpression' ? textOf(config.callee) : '';
  if (config.type === 'ArrayExpression') return addToList(config);
  if (config.type === 'CallExpression') {
    const [first, second] = config.arguments;
    const start = text.indexOf('(', ((config.typeArguments ?? config.callee) as Node).end);
    if (HELPER.test(callee) && first?.type === 'ArrayExpression' && !second)
      return addToList(first);
    const takesAny =
      config.arguments.some(({ type }) => type === 'SpreadElement') ||
      namesFrom(document, 'typescript-eslint').includes(callee.replace(/\.config$/, ''));
    if (takesAny || HELPER.test(callee) || (FACTORY.test(callee) && first))
      return addTo({ start, end: config.end, items: config.arguments as Node[] });
  }

  if (shape === 'function' || /Function|Class/.test(config.type))
    throw new Unsafe('it exports a function');
  const indent = indentAt(text, exported.start);
  const operand = NEEDS_NO_PARENTHESES.test(exported.type)
    ? textOf(exported)
    : `(${textOf(exported)})`;
  if (shape === 'composer' || (config === exported && FACTORY.test(callee))) {
    // A chain that has a line for each call gets one more.
    const lead = [...operand.matchAll(/\n([ \t]*)\.\w+\(/g)].at(-1)?.[1];
    const call = `.append(${print(block, style, lead ?? indent, style.width)})`;
    document.text = spliced(
      text,
      exported,
      operand + (lead === undefined ? '' : style.ending + lead) + call,
    );
    return;
  }
  const mayBePromise = shape === 'promise' || (!shape && exported.type === 'CallExpression');
  if (shape === 'promise' && !isModule(document)) throw new Unsafe('it exports a promise');
  const isObject = shape === 'object' || config.type === 'ObjectExpression';
  const spread = `...${mayBePromise && isModule(document) ? `(await ${operand})` : operand}`;
  const list = [new Code(isObject ? operand : spread), block];
  document.text = spliced(text, exported, print(list, style, indent, 'export default '.length));
}

/** The lists of entries that a shared config exports, or that its functions return, by their names. */
function listsIn({ text }: Document, program: TSESTree.Program): Map<string, Node> {
  const exports = program.body.flatMap(
    (statement): [string, TSESTree.Node | null | undefined][] => {
      const declaration =
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : null;
      if (declaration?.type === 'FunctionDeclaration')
        return [[declaration.id?.name ?? '', declaration]];
      if (declaration?.type !== 'VariableDeclaration') return [];
      return declaration.declarations.map(({ id, init }) => [
        id.type === 'Identifier' ? id.name : '',
        init,
      ]);
    },
  );
  const listOf = (given: TSESTree.Node | null | undefined): Node | undefined => {
    const node = given && unwrapped(given, program);
    if (!node) return undefined;
    if (node.type === 'BlockStatement') return listOf(node.body.at(-1));
    if (node.type === 'ReturnStatement') return listOf(node.argument);
    if (node.type.includes('Function')) return listOf((node as TSESTree.FunctionExpression).body);
    if (node.type === 'ArrayExpression')
      return node.elements.some((it) => /Literal/.test(it?.type ?? '')) ? undefined : node;
    const callee = node.type === 'CallExpression' ? (node.callee as Node) : undefined;
    return callee && HELPER.test(text.slice(callee.start, callee.end)) ? node : undefined;
  };
  const all = [['default', exportOf(program, text)] as const, ...exports];
  return new Map(
    all.flatMap(([name, node]) => [listOf(node) ?? []].flat().map((list) => [name, list] as const)),
  );
}

/** The name of the one that has the old sorter's rules, or else of the one that most of these texts name. */
export function likeliestList(
  document: Document,
  ids: string[],
  importers: string[],
): string | undefined {
  const lists = [...listsIn(document, programOf(document.text, document.path))];
  return lowest(lists, ([name, { start, end }]) =>
    ids.some((id) => document.text.slice(start, end).includes(id))
      ? -Infinity
      : -importers.filter((it) => it.includes(name)).length,
  )?.[0];
}

/** `export { default } from 'x'` and `export { x as default }` become forms that can be added to. */
export function spellOutExport(document: Document): void {
  const reexport =
    /^export\s*\{\s*(default|(\w+)\s+as\s+default)\s*\}(?:\s*from\s*(['"])([^'"]+)\3)?/m;
  const [statement, , local, , source] = reexport.exec(document.text) ?? [];
  if (!statement || !!local === !!source) return;
  const name = local ?? addImport(document, source ?? '', 'base');
  document.text = document.text.replace(statement, () => `export default ${name}`);
}
