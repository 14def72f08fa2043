// The calls by which a bundler loads many files along with a module.
import type { CallExpression, Node, Program } from 'oxc-parser';

import { NOT_RUN } from '../../base/module-names.js';
import { calleeName, forEachNode, nameOf, stringOf, unwrap } from '../../base/parse/nodes.js';
import type { Glob } from '../../project/glob-files.js';

export const MAY_GLOB = /\.\s*(?:glob|globEager|context|webpackContext)\s*[<(]/;

export function globsIn(program: Program, text: string): Glob[] {
  const globs: Glob[] = [];
  if (!MAY_GLOB.test(text)) return globs;
  forEachNode(program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
    const owner = unwrap(node.callee.object);
    const name = `${owner.type === 'MetaProperty' ? 'meta' : (nameOf(owner) ?? '')}.${calleeName(node) ?? ''}`;
    const glob = /^meta\.glob(?:Eager)?$/.test(name)
      ? viteGlob(node, text)
      : /^(?:require\.context|meta\.webpackContext)$/.test(name) && webpackContext(node);
    if (glob) globs.push(glob);
  });
  return globs;
}

/** `import.meta.glob('./pages/*.js', { eager: true })` */
function viteGlob(call: CallExpression, text: string): Glob | undefined {
  const [first, second] = call.arguments;
  const options = second ? text.slice(second.start, second.end) : '';
  const isEager = calleeName(call) === 'globEager' || /\beager\W+true\b/.test(options);
  if (!isEager || NOT_RUN.test(options)) return undefined;
  const values: (Node | null | undefined)[] =
    first?.type === 'ArrayExpression' ? first.elements : [first];
  return { patterns: values.flatMap((it) => stringOf(it) ?? []), filter: undefined };
}

/** `require.context('./pages', true, /\.js$/)`, or the same with an object of options. */
function webpackContext({ arguments: [first, ...rest] }: CallExpression): Glob | undefined {
  const named = rest[0]?.type === 'ObjectExpression' ? rest[0].properties : undefined;
  const option = (key: string): Node | undefined =>
    named?.flatMap((it) => (it.type === 'Property' && nameOf(it.key) === key ? it.value : []))[0];
  const [isDeep, filter, mode] = named ? ['recursive', 'regExp', 'mode'].map(option) : rest;
  const folder = stringOf(first);
  if (folder === undefined || (stringOf(mode) ?? 'sync') !== 'sync') return undefined;
  const isFlat = isDeep?.type === 'Literal' && !isDeep.value;
  return {
    patterns: [`${folder.replace(/\/$/, '')}/${isFlat ? '*' : '**/*'}`],
    filter: filter && 'regex' in filter ? filter.regex : undefined,
  };
}
