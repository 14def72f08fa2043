// Each way to cut is carried out: `after` is what it says to write, and must free the promised files.
import { expect, it } from 'vitest';

import { importsOf, lines } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { CLI, heldIn, inFolders, summaryIn, takeOut } from './support.js';

const MAIN = { 'main.js': importsOf('./z.js', './a.js') };
const NEEDS_A = { ...MAIN, 'z.js': "import { A } from './a.js';\nexport class Z extends A {}" };
const PAGES = ['p', 'q', 'r', 's'];
const each = (names, textOf) => Object.fromEntries(names.map((it) => [`${it}.js`, textOf(it)]));
const page = (source) => () => `import { client } from '${source}';\nexport default () => client;`;
const CLIENT = lines('const retries = 2;', 'export const client = { retries };');
const ENTRY = lines("import app from './app.js';", 'app.render();');

const CASES = [
  {
    name: 'a utility that imports the router',
    before: {
      'router.js': "import page from './page.js';\nexport default [page];",
      'page.js':
        "import link from './link.js';\nimport button from './button.js';\nexport default { link, button };",
      'button.js': "import { go } from './utils.js';\nexport default { go: () => go() };",
      'link.js': "import { go } from './utils.js';\nexport default { go: () => go() };",
      'utils.js':
        "// Helpers.\nimport\n  router from './router.js';\nexport const go = async () => router;",
      'main.js': importsOf('./router.js', './button.js', './link.js'),
    },
    imports: ['utils.js:2'],
    advice: /Only async functions use them, so load them there/,
    after: { 'utils.js': "export const go = async () => (await import('./router.js')).default;" },
  },
  {
    name: 'many imports of one name from the entry',
    before: {
      'entry.js': ENTRY + CLIENT,
      'app.js': `${PAGES.map((it) => `import ${it} from './${it}.js';\n`).join('')}export default { render() {}, pages: [${PAGES}] };`,
      ...each(PAGES, page('./entry.js')),
      'main.js': importsOf('./entry.js', './app.js'),
    },
    imports: PAGES.map((it) => `${it}.js:1`),
    advice: /^Move client, along with retries, out of \d+\/entry\.js into a new module/,
    after: { 'entry.js': ENTRY, 'client.js': CLIENT, ...each(PAGES, page('./client.js')) },
  },
  {
    name: 'a barrel that its own modules import',
    before: {
      'index.js':
        "export * from './size.js';\nexport * from './a.js';\nexport * from './b.js';\nexport * from './c.js';",
      'c.js': "import { b } from './index.js';\nexport const c = b;",
      'size.js': 'export const size = 1;',
      'a.js': "import { size } from './index.js';\nexport const a = size;",
      'b.js': "import { a } from './index.js';\nexport const b = a;",
      'main.js': importsOf('./index.js', './b.js', './a.js'),
    },
    imports: ['a.js:1', 'b.js:1'],
    advice: /not through \d+\/index\.js: size from \d+\/size\.js and a from \d+\/a\.js\.$/,
    after: {
      'a.js': "import { size } from './size.js';\nexport const a = size;",
      'b.js': "import { a } from './a.js';\nexport const b = a;",
    },
  },
  {
    name: 'a name that CommonJS exports beside the app',
    before: {
      'z.js':
        "const a = require('./a.js');\nconst port = 80;\nmodule.exports = { port, all: [a.name] };",
      'a.js': "const z = require('./z.js');\nexports.name = () => z.port;",
      'main.js': "const z = require('./z.js');\nconst a = require('./a.js');",
    },
    imports: ['a.js:1'],
    advice: /^Move port out of/,
    after: {
      'port.js': 'exports.port = 80;',
      'a.js': "const { port } = require('./port.js');\nexports.name = () => port;",
    },
  },
  {
    name: 'a require that can wait',
    before: {
      'z.js': "const A = require('./a.js');\nmodule.exports = class extends A {};",
      'a.js':
        "const Z = require('./z.js');\nmodule.exports = class { make() { return new Z(); } };",
      'main.js': "const z = require('./z.js');\nconst a = require('./a.js');",
    },
    imports: ['a.js:1'],
    advice: /Move the require\(\) into the functions/,
    after: { 'a.js': "module.exports = class { make() { return new (require('./z.js'))(); } };" },
  },
  {
    name: 'a type that is imported as a value',
    before: {
      ...NEEDS_A,
      'tsconfig.json': { compilerOptions: { verbatimModuleSyntax: true } },
      'a.ts': "import { Z } from './z.js';\nexport class A { z?: Z }",
    },
    imports: ['a.ts:1'],
    advice: /Write "import type"/,
    after: { 'a.ts': "import type { Z } from './z.js';\nexport class A { z?: Z }" },
  },
  {
    name: 'a use that cannot await',
    before: {
      ...NEEDS_A,
      'a.js': "import { Z } from './z.js';\nexport class A { make() { return new Z(); } }",
    },
    imports: ['a.js:1'],
    advice: /Code that cannot await uses them, so pass them in/,
    after: { 'a.js': 'export class A { make(Z) { return new Z(); } }' },
  },
  {
    name: 'an async function that the cycle awaits while it loads',
    before: {
      ...MAIN,
      'z.js': `${NEEDS_A['z.js']}\nawait A.make();`,
      'a.js': "import { Z } from './z.js';\nexport class A { static async make() { return Z; } }",
    },
    imports: ['a.js:1'],
    advice: /Pass them in as arguments\. The cycle has a top-level await/,
    after: { 'a.js': 'export class A { static async make(Z) { return Z; } }' },
  },
  {
    name: 'a bare import',
    before: {
      ...MAIN,
      'z.js': "import * as a from './a.js';\nexport default { ...a };",
      'a.js': "import './z.js';\nexport class A {}",
    },
    imports: ['a.js:1'],
    advice: /Move it to the entry/,
    after: { 'a.js': 'export class A {}', 'entry.js': "import './z.js';" },
  },
  {
    name: 'a use at the top level, where nothing else can go',
    before: {
      ...NEEDS_A,
      'a.js':
        "import * as z from './z.js';\nexport const kinds = [z];\nexport class A { all = kinds }",
    },
    imports: ['a.js:1'],
    advice: /^Line 2 uses this import while the file loads/,
    after: {
      'a.js': "export const kinds = async () => [await import('./z.js')];\nexport class A {}",
    },
  },
  {
    name: 'a relation in a decorator',
    before: {
      ...NEEDS_A,
      'a.ts': "import { Z } from './z.js';\nexport class A { @many(() => Z) all; }",
    },
    imports: ['a.ts:1'],
    advice: /^A decorator uses these names/,
    after: { 'a.ts': "export class A { @many('Z') all; }" },
  },
];

it('finds each cut, and its files are free once it is made', () => {
  const [project, deleted] = [0, 1].map(() => createProject(inFolders(CASES, 'before')));
  const { cuts } = summaryIn(project.folder);
  for (const [name, text] of Object.entries(inFolders(CASES, 'after'))) project.write(name, text);
  expect.soft(heldIn(summaryIn(project.folder))).toEqual([]);

  for (const [index, { name, imports, advice }] of CASES.entries()) {
    const own = cuts.filter((it) => it.imports[0].file.startsWith(`${index}/`));
    const places = own.map((it) => it.imports.map(({ file, line }) => `${file}:${line}`));
    expect.soft(places, name).toEqual([imports.map((it) => `${index}/${it}`)]);
    expect.soft(own[0]?.freed, name).toEqual([`${index}/main.js`]);
    expect.soft(own[0]?.steps[0].advice, name).toMatch(advice);
  }
  takeOut(
    deleted.folder,
    cuts.flatMap(({ imports }) => imports),
  );
  expect(heldIn(summaryIn(deleted.folder))).toEqual([]);
});

const pair = (first, second) => ({
  [`${first}.js`]: `import { A } from './${second}.js';\nexport class Z extends A {}`,
  [`${second}.js`]: `import { Z } from './${first}.js';\nexport class A { z = () => Z }`,
});

it('puts the best cut first, and counts each with those before it made', () => {
  const { folder } = createProject({
    ...pair('b', 'a'),
    ...pair('z', 'y'),
    ...each(['one'], () => importsOf('./b.js', './a.js')),
    ...each(['two', 'three', 'four'], () => importsOf('./z.js', './y.js')),
    'both.js': importsOf('./z.js', './y.js', './b.js', './a.js'),
  });
  expect(summaryIn(folder)).toMatchObject({
    held: 5,
    cuts: [
      { imports: [{ file: 'y.js', line: 1 }], freed: ['four.js', 'three.js', 'two.js'], cycle: 0 },
      { imports: [{ file: 'a.js', line: 1 }], freed: ['both.js', 'one.js'], cycle: 1 },
    ],
    cycles: [{ members: ['y.js', 'z.js'] }, { members: ['a.js', 'b.js'] }],
    causesAfterCuts: [],
  });
});

it('promises no file that something else holds too', () => {
  const { folder } = createProject({
    ...pair('z', 'y'),
    'env.js': 'process.env.A = 1;',
    'main.js': importsOf('./z.js', './y.js', './env.js', 'express'),
  });
  expect(summaryIn(folder)).toMatchObject({ held: 1, cuts: [] });
});

it('counts a cut by the code as it would then run, and leaves no trace of that in the cache', () => {
  const { folder } = createProject({
    'node_modules/.keep': '',
    'z.js':
      "import { A } from './a.js';\nexport class Z extends A {}\nexport function write() { globalThis.on = A; }",
    'a.js': "import { write } from './z.js';\nexport class A { static set = () => write() }",
    'y.js': "import { A } from './a.js';\nA.set();",
    'x.js': 'export default globalThis.on;',
    'main.js': importsOf('./z.js', './a.js'),
    'other.js': importsOf('./y.js', './x.js'),
  });
  const summary = summaryIn(folder);
  // Without the import, y.js no longer comes to the write.
  expect(summary.cuts).toMatchObject([
    { imports: [{ file: 'a.js', line: 1 }], freed: ['main.js', 'other.js'] },
  ]);
  expect(summaryIn(folder)).toEqual(summary);
});

it('shows a few of the many causes of two files', () => {
  const names = Array.from({ length: 30 }, (_, index) => `w${99 - index}`);
  const all = importsOf(...names.map((it) => `./${it}.js`), './read.js');
  const project = createProject({
    ...each(names, (it) => `globalThis.${it} = 1;`),
    'read.js': `export default [${names}];`,
    ...each(['one', 'two'], () => all),
  });
  const { stdout } = project.run(process.execPath, [CLI, 'explain']);
  expect(stdout.match(/holds one\.js and two\.js/g)).toHaveLength(3);
  expect(stdout).toContain('Not shown: 27 more causes.');
});
