// Corpus files cut down to what a sorter looks at, so that many tools can go over all of them.
import { join } from 'node:path';

import { CORPUS } from '../corpus/packages.js';
import { lint } from '../support/lint.js';
import { outlineOf } from '../support/outline.js';
import { randomFrom, shuffleImports } from '../support/shuffle.js';

/** ESLint's view of the text, with no rule run. */
export const parse = (code, setup) => lint(code, { ...setup, config: { rules: {} } }).source;

export const isPlainScript = ({ language }) =>
  ['espree', 'commonjs', 'typescript'].includes(language);

/**
 * `shipped` is the file with each stretch of other code replaced by one call.
 * `shuffled` is its imports alone, in a seeded order, with no barrier and no comment between them.
 */
export function sampleOf({ code, name, ...setup }) {
  const source = parse(code, setup);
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
  const shuffled = plain.length > 0 ? shuffleImports(parse(bare, setup), name) : undefined;
  return { name, setup, shipped, shuffled };
}

const MADE_UP = { file: join(CORPUS, 'made-up.ts'), language: 'typescript' };

const SOURCES = [
  ...[
    'fs',
    'path',
    'node:fs',
    'node:path',
    'fs/promises',
    'react',
    'react-dom',
    'react-dom/client',
    'vue',
    'clsx',
    'Zod',
  ],
  ...[
    'lodash',
    'lodash-es',
    'lodash/map',
    'lodash.get',
    'v2',
    'v10',
    'ra-core',
    '@mui/material',
    '@wordpress/data',
    '@a/b',
  ],
  ...[
    '@/api',
    '@/shared/a',
    '~/lib',
    '$lib/a',
    '.',
    '..',
    '../',
    './index',
    './a',
    './B',
    './a/b',
    './_x',
    './a-b',
    './a.b',
  ],
  ...[
    '../a',
    '../../a',
    '../internal/a',
    './internal/b',
    './a.module.css',
    '../b.scss',
    'pkg/style.css',
  ],
];

/** Made-up lists with what the corpus has few of: builtins, aliases, stylesheets and odd paths. */
export function madeUpSamples(count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`made up ${index}`);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const names = [];
    const name = () => (names.push(`${pick(['a', 'B', '_c', 'd'])}${names.length}`), names.at(-1));
    const clauses = [
      () => name(),
      () => `* as ${name()}`,
      () => `{ ${name()}, ${name()} }`,
      () => `type { ${name()} }`,
      () => `{ x as ${name()}, type ${name()} }`,
    ];
    const sources = new Set(Array.from({ length: 12 }, () => pick(SOURCES)));
    const imports = [...sources]
      .map((source) => `import ${pick(clauses)()} from '${source}';\n`)
      .join('');
    const code = `${imports}\nuse(${names.join(', ')});\n`;
    return { name: `made-up ${index}`, setup: MADE_UP, shipped: code, shuffled: code };
  });
}

const EFFECTS = [
  'effect',
  '@a/effect',
  '@/effect.css',
  './effect',
  '../effect.scss',
  'virtual:effect',
];
const ODD_SOURCES = [
  ...['bun', 'bun:test', 'npm:zod', 'virtual:icons', 'https://example.com/a.js', '#db', '#db/a'],
  ...['/root/a', '@app', '~icons/a', 'camelCase', '.prisma/client', './', './index.js', './a.svg'],
  ...['./b.svg?url', './$id', '../..', '@/a.css'],
];

/**
 * The same with odder sources, some of them twice, and with re-exports and side effects in the file
 * that the tool sorts first.
 */
export function oddSamples(count, seed = 0) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`${index} ${seed} odd`);
    const pick = (items) => items[Math.floor(random() * items.length)];
    let names = 0;
    const name = () => `${pick(['a', 'A', 'B', 'b', '_c', '$d'])}${names++}`;
    const list = () => `{ ${name()}, ${pick(['', 'type ', 'x as ', 'Y as '])}${name()} }`;
    // `..` and `../` are one source to us, and two to Biome.
    const sources = (length) => {
      const picked = Array.from({ length }, () => pick([...SOURCES, ...ODD_SOURCES]));
      return [...new Map(picked.map((source) => [source.replace(/\/$/, ''), source])).values()];
    };
    const imports = sources(16).flatMap((source) =>
      pick([
        [name()],
        [`* as ${name()}`],
        [list()],
        [`type { ${name()} }`],
        [list(), `type { ${name()} }`],
        [`type { ${name()} }`, name()],
      ]).map((clause) => `import ${clause} from '${source}';\n`),
    );
    const effects = [0, 1, 2].map(
      (at) => `import '${pick(EFFECTS).replace('effect', `effect${at}`)}';\n`,
    );
    const exports = sources(6).map(
      (source) => `export ${pick(['*', list(), `type { ${name()} }`])} from '${source}';\n`,
    );
    const shipped = [...imports.slice(0, 9), ...effects, ...imports.slice(9), '\n', ...exports];
    return {
      name: `odd ${index}`,
      setup: MADE_UP,
      shipped: shipped.join(''),
      shuffled: imports.join(''),
    };
  });
}

const sampleFrom = (name, ...lines) => {
  const code = `${lines.join('\n')}\n`;
  return { name, setup: MADE_UP, shipped: code, shuffled: code };
};

// The corpus's shuffled files have neither of these.
export const RE_EXPORTS = sampleFrom(
  're-exports',
  "export { shut, Open } from './gate';",
  "export * from 'zoo';",
  "export type { Lock } from './gate';",
  "export { default as map } from '../map';",
  "export { bolt as latch } from './gate';",
  "export { ant } from '@park/ants';",
  "export type { Key } from './gate';",
);
export const ATTRIBUTES = sampleFrom(
  'attributes',
  "import data from './data.json' with { type: 'json', locale: 'en' };",
  '',
  "export { default as map } from '../map.json' with { type: 'json', locale: 'en' };",
);
