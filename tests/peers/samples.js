// Corpus files cut down to what a sorter looks at, so that nine tools can go over all of them.
import { lint } from '../support/lint.js';
import { outlineOf } from '../support/outline.js';
import { shuffleImports } from '../support/shuffle.js';

export const isPlainScript = ({ language }) =>
  ['espree', 'commonjs', 'typescript'].includes(language);

/**
 * `shipped` is the file with each stretch of other code replaced by one call.
 * `shuffled` is its imports alone, in a seeded order, with no barrier and no comment between them.
 */
export function sampleOf({ code, name, ...setup }) {
  const { source } = lint(code, setup);
  if (!source) return undefined;
  const { text, imports: movable } = outlineOf(source, { exports: true, movable: ['side-effect'] });
  const statements = movable.filter(({ node }) => node.parent === source.ast);
  const isExport = ({ node }) => node.type.startsWith('Export');
  const imports = statements.filter((it) => !isExport(it) && it.bindings.length > 0);
  if (statements.length === 0) return undefined;

  const locals = imports.flatMap(({ bindings }) => bindings.map(({ local }) => local));
  const exported = statements
    .filter((it) => isExport(it) && !it.node.source)
    .flatMap(({ bindings }) => bindings.map((it) => it.name));
  const undeclared = [...new Set(exported)].filter((it) => !locals.includes(it));
  const uses = `\nuse(${locals.join(', ')});\n`;

  let shipped = '';
  let at = 0;
  for (const statement of statements) {
    const first = source.ast.body.find(({ range }) => range[0] >= at);
    const last = source.ast.body[source.ast.body.indexOf(statement.node) - 1];
    const hasCode = first !== statement.node;
    shipped += hasCode ? `${text.slice(at, first.range[0])}code();` : '';
    shipped += text.slice(hasCode ? last.range[1] : at, statement.end);
    at = statement.end;
  }
  shipped += `${/^[ \t]*\/\/.*/.exec(text.slice(at))?.[0] ?? ''}\n${uses}${undeclared.map((it) => `var ${it};\n`).join('')}`;

  const plain = imports.filter(({ node }) => source.getCommentsInside(node).length === 0);
  const bare = `${plain.map(({ start, end }) => text.slice(start, end)).join('\n')}\n${uses}`;
  const shuffled = plain.length > 0 ? shuffleImports(lint(bare, setup).source, name) : undefined;
  return { name, setup, shipped, shuffled };
}
