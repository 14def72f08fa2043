// For each shape, its smaller size, and its files at a size. The file that is sorted imports `z.js`.

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const modules = (count, text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}.js`, text(index)]));

/** Each member uses the one before it, through the barrel. */
const barrel = (passOn, member) => (size) => ({
  'z.js': `${lines(size, passOn)}\nexport const z = 1;`,
  ...modules(size, (it) => (it === 0 ? 'export const v0 = () => 1;' : member(it, `v${it - 1}`))),
});
const star = (it) => `export * from './m${it}.js';`;
const named = (it) => `export { v${it} } from './m${it}.js';`;
const usesLater = (it, name) =>
  `import { ${name} } from './z.js';\nexport const v${it} = () => ${name}();`;
const usesAtOnce = (it) => `import { v0 } from './z.js';\nexport const v${it} = v0();`;
const usesWhole = (it, name) =>
  `import * as all from './z.js';\nexport const v${it} = () => all.${name}();`;

const chain = (link) => (size) => ({
  'z.js': `import { v${size - 1} as last } from './m0.js';\nexport const z = last();`,
  ...modules(
    size,
    (it) => `${it + 1 < size ? link(it + 1, size) : ''}\nexport const v${it} = () => 1;`,
  ),
});

const importersOf = (size, large, member) => ({
  'z.js': `${lines(size, (it) => `import './m${it}.js';`)}\nexport const z = 1;`,
  'large.js': large,
  ...modules(size, member),
});

export const SHAPES = {
  barrel: [500, barrel(star, usesLater)],
  'barrel-used-at-once': [500, barrel(star, usesAtOnce)],
  'barrel-of-names': [500, barrel(named, usesAtOnce)],
  'barrel-used-whole': [500, barrel(star, usesWhole)],
  'star-chain': [500, chain(star)],
  'name-chain': [500, chain((it, size) => `export { v${size - 1} } from './m${it}.js';`)],
  'star-ring': [
    500,
    (size) => ({
      'z.js': "import { lost } from './m0.js';\nexport const z = lost();",
      ...modules(
        size,
        (it) => `${star((it + 1) % size)}\n${star((it + 2) % size)}\nexport * from 'p${it}';`,
      ),
    }),
  ],
  'escaped-quotes': [20_000, (size) => ({ 'z.js': `export const z = \`${'\\"'.repeat(size)}\`;` })],
  'function-table': [
    2_000,
    (size) => ({
      'z.js': `const table = {\n${lines(size, (it) => `f${it}: (a) => a + ${it},`)}\n};
        export const z = Object.keys(table).map((key) => table[key](1));`,
    }),
  ],
  'large-neighbour': [
    200,
    (size) =>
      importersOf(
        size,
        `export const table = {};\n${lines(10 * size, (it) => `table.k${it} = { id: ${it} };`)}`,
        (it) => `import { table } from './large.js';\nexport const v${it} = table.k${it}.id;`,
      ),
  ],
  'large-registry': [
    200,
    (size) =>
      importersOf(
        size,
        `export const all = new Map();\nconst add = (key, make) => all.set(key, make);\n${lines(10 * size, (it) => `add('k${it}', () => ${it});`)}`,
        (it) => `import { all } from './large.js';\nexport const v${it} = all.get('k${it}')();`,
      ),
  ],
};
