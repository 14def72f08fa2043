// The calls by which a bundler loads many files along with a module.
import type { CallExpression, Node, Program } from 'oxc-parser';

import type { Glob } from './facts.js';
import { calleeName, forEachNode, nameOf, stringOf, unwrap } from './nodes.js';

export const MAY_GLOB = /\bmeta\s*\.\s*glob|\brequire\s*\.\s*context/;

export function globsIn(program: Program, text: string): Glob[] {
  const globs: Glob[] = [];
  if (!MAY_GLOB.test(text)) return globs;
  forEachNode(program, (node) => {
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return;
    const owner = unwrap(node.callee.object);
    const glob =
      owner.type === 'MetaProperty'
        ? viteGlob(node, text)
        : nameOf(owner) === 'require' && webpackContext(node);
    if (glob) globs.push(glob);
  });
  return globs;
}

/** `import.meta.glob('./pages/*.js', { eager: true })` */
function viteGlob(call: CallExpression, text: string): Glob | undefined {
  const [first, second] = call.arguments;
  const options = second ? text.slice(second.start, second.end) : '';
  const isEager = calleeName(call) === 'globEager' || /\beager\W+true\b/.test(options);
  if (!isEager || /\b(?:raw|url|inline|\w*worker)\b/.test(options)) return undefined;
  const values: (Node | null | undefined)[] =
    first?.type === 'ArrayExpression' ? first.elements : [first];
  return { patterns: values.flatMap((it) => stringOf(it) ?? []), filter: undefined };
}

/** `require.context('./pages', true, /\.js$/)` */
function webpackContext(call: CallExpression): Glob | undefined {
  const [first, isDeep, filter, mode] = call.arguments;
  const folder = calleeName(call) === 'context' ? stringOf(first) : undefined;
  if (folder === undefined || (stringOf(mode) ?? 'sync') !== 'sync') return undefined;
  const isFlat = isDeep?.type === 'Literal' && !isDeep.value;
  return {
    patterns: [`${folder.replace(/\/$/, '')}/${isFlat ? '*' : '**/*'}`],
    filter: filter && 'regex' in filter ? filter.regex : undefined,
  };
}
