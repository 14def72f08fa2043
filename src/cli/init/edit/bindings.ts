// The imports of a config that is a script.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Document } from './document.js';
import { quoted } from './print.js';
import { nodesIn, programOf, referencesTo, type Node } from './script.js';
import { pastLineComments, spliced, withoutSpan } from './splice.js';

interface Import {
  node: Node;
  source: string;
  names: string[];
  /** The name for the whole module. */
  whole?: string;
}

export const isModule = ({ text, path }: Document): boolean =>
  programOf(text, path).body.some(({ type }) => type.startsWith('Export'));

function importsOf({ text, path }: Document): Import[] {
  return programOf(text, path).body.flatMap((statement): Import[] => {
    const node = statement as Node;
    if (statement.type === 'ImportDeclaration') {
      const { specifiers, source } = statement;
      const whole = specifiers.find(({ type }) => type === 'ImportDefaultSpecifier')?.local.name;
      return [
        { node, source: source.value, names: specifiers.map(({ local }) => local.name), whole },
      ];
    }
    if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return [];
    const [{ id, init }] = statement.declarations as [TSESTree.VariableDeclarator];
    const call = init ? text.slice((init as Node).start, (init as Node).end) : '';
    const source = /^require\(\s*(['"])([^'"]+)\1\s*\)(?:\.\w+)*$/.exec(call)?.[2];
    const names = [...nodesIn(id)].flatMap((it) => (it.type === 'Identifier' ? it.name : []));
    return source
      ? [{ node, source, names, whole: id.type === 'Identifier' ? id.name : undefined }]
      : [];
  });
}

export const namesFrom = (document: Document, source: string): string[] =>
  importsOf(document).flatMap((it) => (it.source === source ? it.names : []));

export function removeUnusedImport(document: Document, source: string): void {
  const program = programOf(document.text, document.path);
  const isUnused = ({ node, names }: Import): boolean =>
    names
      .flatMap((name) => referencesTo(name, program))
      .every(({ start }) => node.start <= start && start < node.end);
  const unused = importsOf(document).filter((it) => it.source === source && isUnused(it));
  for (const { node } of unused.reverse()) document.text = withoutSpan(document.text, node);
}

/** Gives the name under which the module is there. */
export function addImport(document: Document, source: string, wanted: string): string {
  const { text, path, style } = document;
  const imports = importsOf(document);
  const present = imports.find((it) => it.source === source)?.whole;
  if (present) return present;
  const program = programOf(text, path);
  let name = wanted;
  while (referencesTo(name, program).length > 0) name += 'Plugin';

  const from = quoted(source, style);
  const isEsm = isModule(document);
  const statement =
    (isEsm ? `import ${name} from ${from}` : `const ${name} = require(${from})`) + style.semicolon;
  const alike = imports.filter(({ node }) => (node.type === 'ImportDeclaration') === isEsm);
  const packages = alike.filter((it) => !it.source.startsWith('.'));
  const above = packages.findLast((it) => it.source < source) ?? packages.at(-1) ?? alike.at(-1);
  if (above) {
    const end = pastLineComments(text, above.node.end);
    document.text = spliced(text, { start: end, end }, style.ending + statement);
    return name;
  }
  const first = program.body.find((it) => !('directive' in it && it.directive)) as Node;
  // A JSDoc comment belongs to the statement below it.
  const jsdoc = /\/\*\*(?:(?!\*\/)[^])*\*\/[ \t]*\r?\n?$/.exec(text.slice(0, first.start));
  const start = jsdoc?.index ?? first.start;
  document.text = spliced(text, { start, end: start }, statement + style.ending.repeat(2));
  return name;
}
