import { rmSync, symlinkSync } from 'node:fs';

import { afterEach, describe, expect, it, vi } from 'vitest';

import { importsOf, lines } from '../support/expect-fix.js';
import { isHeld, orderAfterFix } from '../support/holds.js';
import { lint } from '../support/lint.js';
import { BLOCK_PARSER, createProject, RECOMMENDED } from '../support/project.js';

const A =
  "import { z } from './z';\nexport class A { static f() { return z; } }\nexport function hoisted() {}";
const cycleWith = (code) => ({ 'a.tsx': A, 'z.tsx': `import { A, hoisted } from './a';\n${code}` });

describe('a cycle', () => {
  it.each([
    'class Z extends A {}',
    'class Z { static a = A; }',
    'class Z { static { A.f(); } }',
    '@A class Z {}',
    '@inject() class Z { constructor(a: A) {} }',
    'class Z { @field a: A | null; }',
    'enum Z { a = A.size }',
    'namespace Z { export const a = A.size; }',
    'const z = <A />;',
    'const z = { [A.key]: 1 };',
    '(() => A)();',
    '[1].map(() => A);',
    'function f() { return g(); }\nconst g = () => A;\nf();',
    'const make = (K) => new K();\nclass Z { a = A; }\nmake(Z);',
    'class Z { constructor() { this.init(); } init() { A; } }\nnew Z();',
    'function Z() { this.init(); }\nZ.prototype.init = function () { A; };\nnew Z();',
    'const z = { get a() { return A; } };\nz.a;',
    'const z = { toString() { return A; } };\n`${z}`;',
    'const { a = A } = {};',
    'function f(a = A) {}\nf();',
    "import { run } from 'pkg';\nrun(() => A);",
    'export default A;',
    'const z = ((;',
    // Up to version 5.4, TypeScript exports a function only below the requires.
    'hoisted();',
    'class Z { constructor(t) { this.t = t; this.t.ask(); } }\nnew Z({ ask: () => A });',
    'const z = { set a(it) { A; } };\nz.a = 1;',
    'class Y { set a(it) { A; } }\nclass Z extends Y { constructor() { super(); this.a = 1; } }\nnew Z();',
    'for (const { a = A } of [{}]);',
    'try { run(); } catch ({ a = A }) {}',
    'let a;\n[a = A] = [];',
    "import { toHtml } from 'pkg';\nconst Z = () => <b id={A} />;\ntoHtml(<p><Z /></p>);",
    "import { memo } from 'react';\nimport { render } from 'pkg';\nconst Z = memo(() => { const a = useA(); return <b id={A} />; });\nrender(<Z />);",
    'class Z { @field f(a: A = null) {} }',
    'class Z { @field f(...a: A[]) {} }',
    'const all = [];\nall.push(() => A);\nall.forEach((it) => it());',
    "const all = new Map([['a', () => A]]);\nfor (const [, it] of all) it();",
    'const run = () => all.map((it) => it()), all = [];\nrun();\nall.push(() => A);\nrun();',
    'let z = { next: { next: { f: () => A } } };\nwhile (z.next) z = z.next;\nz.f();',
    'function* f() { yield () => A; }\nfor (const it of f()) it();',
    'const z = { *[Symbol.iterator]() { yield A; } };\n[...z];',
    'new Promise(() => A);',
    'await Promise.resolve().then(() => A);',
    'const z = new Proxy({}, { get: () => A });\nz.a;',
    "'a' in new Proxy({}, { has: () => A });",
    "import * as all from './a';\nObject.prototype.hasOwnProperty.call(all, 'A');",
    "import { createSharedComposable } from '@vueuse/core';\ncreateSharedComposable(() => A)();",
    'Reflect.apply((() => A).bind(null), null, []);',
    'const wrap = (_, __, it) => { const f = it.value; it.value = () => A ?? f(); };\nclass Z { @wrap static f() {} }\nZ.f();',
    'function f(n) { return n ? f(n - 1) : A; }\nf(3);',
    'JSON.stringify({ toJSON: () => A });',
    "import { EventEmitter } from 'events';\nconst z = new EventEmitter();\nz.on('a', () => A);\nz.emit('a');",
    "import { EventEmitter } from 'events';\nclass Z extends EventEmitter {}\nconst z = new Z();\nz.on('a', () => A);\nz.emit('a');",
    "import { computed } from 'vue';\ncomputed(() => A).value;",
    "new Map([['a', () => A]]).values().next().value();",
    'class Z { constructor() { new.target.f(); } static f() { A; } }\nnew Z();',
    '[{ toString: () => A }].join();',
    'await new Promise((done) => setTimeout(() => done(A)));',
    '({ __proto__: { f: () => A } }).f();',
    'Array.prototype.zoo = () => A;\n[].zoo();',
  ])('is fragile with %j', (code) => expect(isHeld(cycleWith(code))).toBe(true));

  it.each([
    'export const z = () => A;',
    'export class Z { a = A; f() { A; } }',
    'class Z { f() { A; } }\nexport const z = new Z();',
    'export const z = { f() { return A; } };',
    'const f = (A) => A;\nf(1);\nexport const z = () => A;',
    'export { A };',
    'const once = (f) => () => f();\nexport const z = once(() => A);',
    "import { memo } from 'react';\nexport const z = memo(() => <A />);",
    "import { wrap } from 'pkg';\nexport const z = wrap(() => { const a = useA(); return <A />; });",
    'setTimeout(() => A);',
    "import { acceptHMRUpdate, defineStore } from 'pinia';\nconst useZ = defineStore('z', () => A);\nimport.meta.hot.accept(acceptHMRUpdate(useZ, import.meta.hot));",
    "import { createSharedComposable } from '@vueuse/core';\ncreateSharedComposable(() => A);",
    "class Z { get a() { return A; } }\nkey in Z.prototype;\n'a' in new Z();",
    "const z = { get a() { return A; } };\nObject.hasOwn(z, 'a');\nz.hasOwnProperty('a');",
    'let z: A = 1 as A;',
    'class Z { static f() {} static g() { A; } }\nZ.f();',
    'class Y { f() { A; } }\nclass Z extends Y { f() {} }\nnew Z().f();',
    'const all = [];\nall.push(() => A, class { a = A; });',
    "const all = new Map();\nall.set('a', () => A).set('b', () => 1);\nall.get('b')();",
    'const register = (it) => { all[it.name] = it; }, all = {};\nregister(class Z { a = A; });',
    "import pkg from 'pkg';\npkg.hooks.where = () => A;",
    'async function f() { await ready(); A; }\nf();',
    'fetch().then(() => A);',
    "import { EventEmitter } from 'events';\nnew EventEmitter().on('a', () => A);",
    "import { Relation } from 'pkg';\nclass Z { @Relation(() => A) a: unknown; }",
    'const Z = () => <A />;\nexport const z = <Z />;',
    "import { render } from 'pkg';\nrender(<b onClick={() => A} />);",
  ])('is harmless with %j', (code) => expect(isHeld(cycleWith(code))).toBe(false));

  it.each([
    ["import type { Z } from './z';", {}, false],
    ["const z = () => import('./z');", {}, false],
    ["const z = () => require('./z');", {}, false],
    ["const z = () => require('./z');\nz();", {}, true],
    ["import { Z } from './z';\nlet z: Z;", {}, false],
    ["import { type Z } from './z';", { verbatimModuleSyntax: true }, true],
    ["export * from './z';", {}, true],
    ["import './z.js?again';", {}, true],
    ["import './z.js?raw';", {}, false],
    ["import './%7A.js#again';", {}, true],
    ["import './100%.js';", {}, false],
    ["run();\nexport {} from './z';", { verbatimModuleSyntax: true }, true],
    ["export { /* none */ } from './z';", { verbatimModuleSyntax: true }, true],
    ["require(path.join(__dirname, 'z'));", {}, true],
    ["require /* early */ ('./z');", {}, true],
    ["(require)('./z');", {}, true],
    ["require?.('./z');", {}, true],
    ["module.require('./z');", {}, true],
    ["other.require('./z');", {}, false],
    ["createRequire(import.meta.url)('./z');", {}, true],
    ["const load = createRequire(import.meta.url);\nload('./z');", {}, true],
    ["const load = require\nconst { Z } = load('./z');", {}, true],
    ["const { createRequire: make } = a;\nmake(b)('./z');", {}, true],
    ["const load = a ? require : createRequire(b);\nload('./z');", {}, true],
    ["(import.meta as any).glob('./*.(js|ts)', { eager: true });", {}, true],
    ["import.meta.webpackContext('.', { regExp: /z/ });", {}, true],
    ["import.meta.webpackContext('.', { regExp: /y/ });", {}, false],
    ["require(require.resolve('./z'));", {}, true],
    ["function f() { const load = createRequire(a); load('./z'); }\nf();", {}, true],
    ["function f() { require('./z'); }\nf();", {}, true],
    ["exports.f = () => { require('./z'); };\nexports.f();", {}, true],
    ["exports.f = () => { require('./z'); };", {}, false],
    ["import.meta.glob('./*.ts', { eager: true });", {}, true],
    ["import.meta.glob('./*.ts');", {}, false],
    ["await import('./z');", {}, true],
    ["import('./z');", {}, false],
    ["import.meta.glob('./*.ts', { eager: true, query: '?raw' });", {}, false],
    ["import.meta.glob('./*.js', { eager: true });", {}, false],
    ["import.meta.glob<Z>('/**/{y,z}.ts', { eager: true });", {}, true],
    ["import.meta.glob('@/*.ts', { eager: true });", { paths: { '@/*': ['./*'] } }, true],
    ["import.meta.glob(['./*.ts', '!**/z.ts'], { eager: true });", {}, false],
    ["require.context('.', false, /z\\.ts$/);", {}, true],
    ["require.context('./', true, /\\.js$/);", {}, false],
    ["require.context('.', true, /z/, 'lazy');", {}, false],
    ["const lazy = { get z() { return require('./z'); } };", {}, false],
    ["const lazy = { get z() { return require('./z'); } };\nlazy.z;", {}, true],
    ["const lazy = { z: () => require('./z') };\nlazy.z();", {}, true],
    ["const run = (f) => f();\nconst z = () => run(() => require('./z'));\nz();", {}, true],
  ])('is closed by %j under %j: %s', (code, compilerOptions, isClosed) => {
    const files = {
      'tsconfig.json': { compilerOptions },
      'a.ts': `${code}\nexport class A {}`,
      'z.ts': "import { A } from './a';\nexport class Z extends A {}",
    };
    expect(isHeld(files)).toBe(isClosed);
  });

  it.each([
    ['.mjs', {}, false],
    ['.js', {}, false],
    ['.js', { allowJs: true }, true],
  ])(
    'that calls a hoisted function in %s under %j is fragile: %s',
    (end, compilerOptions, held) => {
      const { 'a.tsx': a, 'z.tsx': z } = cycleWith('hoisted();');
      expect(isHeld({ 'tsconfig.json': { compilerOptions }, [`a${end}`]: a, [`z${end}`]: z })).toBe(
        held,
      );
    },
  );

  it.each(['commonjs', 'esnext'])('of barrels is fragile, with %s in the tsconfig', (module) => {
    const files = {
      'tsconfig.json': { compilerOptions: { module } },
      'z.ts': "export * from './a';",
      'a.ts': "import { b } from './z';\nexport * from './b';\nexport const a = () => b;",
      'b.ts': 'export const b = 1;',
    };
    expect(isHeld(files)).toBe(true);
  });

  it.each([
    ["require('./load')();", "module.exports = () => { require('./z'); };", true],
    ["const { load } = require('./load');\nload();", "exports.load = () => require('./z');", true],
    ["require('./load').f();", "function f() { require('./z'); }\nmodule.exports = { f };", true],
    ["require('./load')();", "module.exports = require('./inner');", true],
    ["require('./load')();", "module.exports = () => require('./inner')();", true],
    ["require('./load').z;", "module.exports = { get z() { return require('./z'); } };", true],
    [
      "require('./load')(B);",
      "module.exports = (B) => { B.prototype.f = () => require('./z'); };",
      false,
    ],
    ["import all from './load';\nall.load();", "exports.load = () => require('./z');", true],
    ["const { load } = require('./load');", "exports.load = () => require('./z');", false],
    [
      "require('./load').other();",
      "exports.load = () => require('./z');\nexports.other = () => 1;",
      false,
    ],
  ])('is closed by %j, where that module has %j: %s', (call, load, isClosed) => {
    const files = {
      'a.js': `${call}\nexports.A = class {};`,
      'load.js': load,
      'inner.js': "module.exports = () => require('./z');",
      'z.js': "const { A } = require('./a');\nnew A();",
    };
    expect(isHeld(files)).toBe(isClosed);
  });

  it.each([
    ["module.exports = A;\nrequire('./z');\nA.prototype.f = () => 1;", true],
    ["module.exports = A;\nA.prototype.f = () => 1;\nrequire('./z');", false],
  ])('of CommonJS that exports early, as %j, is fragile: %s', (code, held) => {
    const files = {
      'a.js': `function A() {}\n${code}`,
      'z.js': "const A = require('./a');\nnew A().f();",
    };
    expect(isHeld(files)).toBe(held);
  });

  it('keeps an unused import that another needs above it', () => {
    const code = lines(
      "import { z } from './z';",
      "import { A } from './a';",
      "import b from './b';",
      'A;',
    );
    expect(
      orderAfterFix(createProject(cycleWith('A.f();')), code, 'main.js', { removeUnused: true }),
    ).toEqual(['./z', './a']);
  });

  it('holds nothing between imports that enter it by the same door', () => {
    const user = "import './cycle/z';\nimport './cycle/a';";
    const files = {
      'cycle/a.js': A,
      'cycle/z.js': "import { A } from './a';\nA.f();",
      'a.js': user,
      'z.js': user,
    };
    expect(isHeld(files)).toBe(false);
  });

  it.each([
    ['A.f();', ['./y', './z']],
    ['if (A) A.f();', ['./z', './y']],
    ['try { A.f(); } catch {}', ['./z', './y']],
    ['const copy = A;\ntypeof copy;', ['./z', './y']],
  ])('that fails as written, at %j, gives %j', (use, order) => {
    const project = createProject({
      'cycle/a.js': A,
      'cycle/z.js': `import { A } from './a';\n${use}`,
      'y.js': "import './cycle/z';",
      'z.js': "import './cycle/a';",
    });
    expect(orderAfterFix(project, importsOf('./z', './y'))).toEqual(order);
  });

  it.each([
    ["import './z';", ['./b', './c']],
    ["import a from './a';", ['./a', './b', './c']],
    ["import z from './z';", ['./c', './b', './z']],
    ['', ['./c', './b']],
  ])('is decided by the first import that enters it, such as %j', (first, order) => {
    const project = createProject({
      'a.js': "import './z';\nexport class A {}",
      'z.js': "import { A } from './a';\nA.f();",
      'b.js': "import './a';",
      'c.js': "import './z';",
    });
    expect(orderAfterFix(project, `${first}\n${importsOf('./c', './b')}`)).toEqual(order);
  });

  it('holds no imports of a member that cannot change which end of a need comes first', () => {
    const main = importsOf('./y', './x');
    const project = createProject({
      'a.js': "import './z';\nimport './main';\nexport class A {}",
      'z.js': "import { A } from './a';\nA.f();",
      'y.js': "import './z';",
      'x.js': "import './main';",
      'main.js': main,
    });
    expect(orderAfterFix(project, main)).toEqual(['./x', './y']);
  });

  it.each([
    ['export const enum Size { Big }', 'Size.Big;', true],
    ['export type Size = 1;', 'export { Size };', true],
    ['export class Size {}', 'const f = (Size) => ({ Size: Size.Size } as Size);', true],
    ['export enum Size { Big }', 'Size.Big;', false],
  ])('is not sure to be entered by an import of %j for %j: %s', (size, use, held) => {
    const files = {
      'tsconfig.json': {},
      'cycle/a.ts': "import './z';\nexport class A {}",
      'cycle/z.ts': `import { A } from './a';\nA.f();\n${size}`,
      'z.ts': "import './cycle/z';",
      'a.ts': `import { Size } from './cycle/z';\nimport './cycle/a';\n${use}`,
    };
    expect(isHeld(files)).toBe(held);
  });

  it('keeps a module above the barrel that needs it loaded', () => {
    const files = {
      'a.js': "export * from './camel';\nexport * from './z';",
      'camel.js': "import { Mammal } from './a';\nexport class Camel extends Mammal {}",
      'z.js': 'export class Mammal {}',
    };
    expect(isHeld(files)).toBe(true);
  });

  it('lets a held import go no lower than it must, and still merges', () => {
    const project = createProject({ ...cycleWith('A.f();'), 'zz.js': '', 'b.js': '' });
    const code = importsOf('./zz', './z', './a', './b') + lines("import { more } from './z';");
    expect(orderAfterFix(project, code)).toEqual(['./b', './z', './a', './zz']);
  });

  it('merges nothing upward that TypeScript would load only further down', () => {
    const code = lines(
      "import { Kind } from './a';",
      "import { z } from './z';",
      "import { A } from './a';",
      'z(A as Kind);',
    );
    expect(orderAfterFix(createProject(cycleWith('A.f();')), code, 'main.ts')).toEqual([
      './a',
      './z',
      './a',
    ]);
  });

  it('gives no report for either gap between two groups', () => {
    const { folder } = createProject({
      ...cycleWith('A.f();'),
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    });
    for (const gap of [[], ['']])
      expect(
        lint(importsOf('./z', ...gap, '@/a'), { cwd: folder, file: 'main.ts' }).messages,
      ).toEqual([]);
  });

  it('spaces the types that are split off a held import like any others', () => {
    const project = createProject(cycleWith('A.f();'));
    const code = lines(
      "import { z } from './z';",
      "import { p } from 'p';",
      "import { A, type T } from './a';",
    );
    const groups = ['external', '', { type: true }, '', 'sibling'];
    expect(orderAfterFix(project, code, 'main.ts', { groups, typeImports: 'separate' })).toEqual([
      'p',
      './a',
      './z',
      './a',
    ]);
  });
});

describe('follows', () => {
  const NEEDY = "import { A } from '../a.js';\nA.f();";
  it.each([
    [
      'baseUrl',
      'lib/z',
      { 'tsconfig.json': { compilerOptions: { baseUrl: '.' } }, 'lib/z.ts': NEEDY },
    ],
    ['an index file', './lib/', { 'lib.js': '', 'lib/index.jsx': NEEDY }],
    [
      '#imports',
      '#z',
      {
        'package.json': { imports: { '#*': { types: './no.d.ts', default: './lib/*.js' } } },
        'lib/z.js': NEEDY,
      },
    ],
    [
      'its own name',
      'own/z',
      { 'package.json': { name: 'own', exports: { './z': './dist/z.js' } }, 'src/z.ts': NEEDY },
    ],
    [
      'Vue',
      './lib/z.vue',
      { 'lib/z.vue': `<template><a /></template>\n<script lang="ts">\n${NEEDY}</script>` },
    ],
    [
      'Svelte',
      './lib/z.svelte',
      { 'lib/z.svelte': `<script module>${NEEDY}</script>\n{#if a}<b />{/if}` },
    ],
    [
      'Astro',
      './lib/z.astro',
      { 'lib/z.astro': "---\nimport './code';\n---\n<a />", 'lib/code.js': NEEDY },
    ],
    [
      'Astro below a comment',
      './lib/z.astro',
      { 'lib/z.astro': "<!-- a -->\n---\nimport './code';\n---", 'lib/code.js': NEEDY },
    ],
    [
      "Vue's linked script",
      './lib/z.vue',
      { 'lib/z.vue': '<script lang="ts" src="./code.ts" />', 'lib/code.ts': NEEDY },
    ],
    ...[
      '<a title="<!--" />',
      "{{ '<script>' }}",
      "<!-- it's <script> -->",
      '<script src="a" />',
    ].map((markup) => [
      `a script below ${markup}`,
      './lib/z.svelte',
      { 'lib/z.svelte': `<b>${markup}</b>\n<script module>${NEEDY}</script><!-- end -->` },
    ]),
    [
      'a script above one that does not parse',
      './lib/z.svelte',
      {
        'lib/z.svelte': `<script module>${NEEDY}</script>\n{@html \`\n<script>a = \${b};</script>\`}`,
      },
    ],
    ['UTF-16', './lib/z', { 'lib/z.js': Buffer.from(`\uFEFF${NEEDY}`, 'utf16le') }],
    ['Latin-1', './lib/z', { 'lib/z.js': Buffer.from(`// café\n${NEEDY}`, 'latin1') }],
    ['a huge file', './lib/z', { 'lib/z.js': `${NEEDY}\n${'x(1);\n'.repeat(400_000)}` }],
    [
      'deep nesting',
      './lib/z',
      { 'lib/z.js': `${NEEDY}\nx = ${'['.repeat(50_000)}${']'.repeat(50_000)};` },
    ],
    ['a long chain', './lib/z', { 'lib/z.js': `${NEEDY}\nx = ${'a + '.repeat(200_000)}a;` }],
  ])('%s', (_, source, files) => {
    const project = createProject({ ...files, 'a.js': A.replace('./z', source) });
    const options = { groups: [{ regex: 'a$' }], project: false };
    expect(orderAfterFix(project, importsOf(source, './a'), 'main.js', options)).toEqual([
      source,
      './a',
    ]);
  });

  it.each([
    ['z.vue', `<script setup>${NEEDY}</script>`, false],
    ['z.vue', `<script setup>${NEEDY.replace('A.f()', 'defineProps({ a: A })')}</script>`, true],
    ['z.svelte', `<script>${NEEDY}</script>`, false],
    ['z.astro', `---\n${NEEDY}\n---`, false],
  ])("what %s runs at load, and not an instance's script: %j", (name, code, held) => {
    const files = { [`lib/${name}`]: code, 'a.js': A.replace('./z', `./lib/${name}`) };
    expect(isHeld(files, 'main.js', [`./lib/${name}`, './a'])).toBe(held);
  });

  it('nothing into node_modules, and no link in a circle', () => {
    const project = createProject({
      'node_modules/z.js': NEEDY,
      'a.js': A.replace('./z', './node_modules/z'),
    });
    symlinkSync('loop.js', project.path('loop.js'));
    symlinkSync('.', project.path('here'));
    const sources = ['./node_modules/z', './loop', './here/here/gone', './a'];
    expect(orderAfterFix(project, importsOf(...sources))).toEqual(sources.toReversed());
  });

  it("the linter's text of the file, and not the disk's", () => {
    const project = createProject({
      'a.js': "import { z } from './main';\nexport const f = z;",
      'z.js': 'export const z = 1;',
      'main.js': '',
    });
    const imports = lines("import { z } from './z';", "import { f } from './a';");
    expect(orderAfterFix(project, `${imports}export { z };`)).toEqual(['./z', './a']);
    expect(orderAfterFix(project, `${imports}export const y = z;`)).toEqual(['./a', './z']);
  });
});

describe('a mock', () => {
  it.each([
    ["vi.mock('./oven', () => ({ heat: fake }));", ['./z', './a']],
    ["jest.mock('./oven', make);\nfunction make() { return fake; }", ['./z', './a']],
    ["vi.mock(import('./oven'), async () => fake);", ['./z', './a']],
    ["vi.mock('./oven', () => ({ fake: 1 }));", ['./a', './z']],
    ["vi.mock('./oven');", ['./a', './z']],
  ])('%j', (mock, order) => {
    const code = lines("import { fake } from './z';", "import { bake } from './a';", mock);
    expect(orderAfterFix(createProject(), code, 'main.js', { loadOrder: 'ignore' })).toEqual(order);
  });

  it('also keeps the mocked package below, and those of its family', () => {
    const code = lines(
      "import { fake } from './z';",
      "import a from 'a';",
      "import b from 'b';",
      "import dom from 'a-dom';",
      "vi.mock('a', () => fake);",
    );
    expect(orderAfterFix(createProject(), code)).toEqual(['b', './z', 'a', 'a-dom']);
  });
});

describe('in a long-lived process', () => {
  afterEach(() => vi.useRealTimers());

  it('an edited, a deleted and a new neighbour are seen', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const project = createProject(cycleWith(''));
    const later = () => (
      vi.advanceTimersByTime(2_100),
      orderAfterFix(project, importsOf('./z', './a'))[0]
    );
    expect(later()).toBe('./a');
    project.write('z.tsx', cycleWith('A.f();')['z.tsx']);
    expect(later()).toBe('./z');
    rmSync(project.path('z.tsx'));
    expect(later()).toBe('./a');
    project.write('z/index.js', "import { A } from '../a';\nA.f();");
    expect(later()).toBe('./z');
  });

  it.each([
    ['a pause', (check) => (vi.advanceTimersByTime(2_100), check('last.js'))],
    ['two seconds on one file', (check) => [0, 1, 2].map(() => check('again.js')).at(-1)],
  ])('a run over many files keeps to one look at the disk, until %s', (_, finish) => {
    vi.useFakeTimers({ toFake: ['Date'] });
    vi.advanceTimersByTime(2_100);
    const project = createProject(cycleWith(''));
    const first = (file) => orderAfterFix(project, importsOf('./z', './a'), file)[0];
    const check = (file) => (vi.advanceTimersByTime(1_100), first(file));
    for (let count = 0; count < 60; count++) first(`${count}.js`);
    project.write('z.tsx', cycleWith('A.f();')['z.tsx']);
    expect(['b.js', 'c.js', 'd.js'].map(check)).toEqual(['./a', './a', './a']);
    expect(finish(check)).toBe('./z');
  });
});

describe('without the native parser', () => {
  const lintWithout = (code) => {
    const files = {
      ...cycleWith(''),
      'block.cjs': BLOCK_PARSER,
      'eslint.config.mjs': RECOMMENDED,
      'main.js': code,
    };
    const project = createProject(files, ['eslint', 'eslint-plugin-lineup']);
    const env = { ...process.env, NODE_OPTIONS: '--require ./block.cjs' };
    const [{ messages }] = JSON.parse(
      project.eslint(['--fix', '--format', 'json', 'main.js'], { env }).stdout,
    );
    return { messages: messages.map(({ message }) => message), output: project.read('main.js') };
  };

  it('packages still sort among themselves, since that reads no other file', () => {
    expect(lintWithout(importsOf('c', 'b', './a', './z'))).toEqual({
      messages: [],
      output: importsOf('b', 'c', '', './a', './z'),
    });
  });

  it('project imports get one report and no fix', () => {
    const output =
      importsOf('./z', './a') + lines('run();', "import y from './z';", "import b from './a';");
    const messages = [
      expect.stringMatching(/oxc-parser cannot load \(No binding\).*"loadOrder": "ignore"/),
    ];
    expect(lintWithout(output)).toEqual({ messages, output });
  });
});
