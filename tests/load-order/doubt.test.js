// The five rules of docs/load-order.md, each with the programs that it must hold and those that it must not.
import { describe, expect, it } from 'vitest';

import { holds, repeat, sorted } from './support.js';

const SET = "process.env.GATE = 'open';";
const GET = 'export const gate = process.env.GATE;';

describe('a name hides no code that we can read', () => {
  const NAMES =
    'subscribe watchSettings on once listen addListener register log info warn error debug trace';
  describe.each(NAMES.split(' '))('%s', (name) => {
    it.each([
      [
        `export const o = {}; export const NAME = (f) => { f(o.a); };`,
        's.o.a = 1;',
        's.NAME(() => {});',
      ],
      [
        `export const o = {}; export function NAME(k, v) { o[k] = v; }`,
        "s.NAME('a', [1]);",
        's.o.a.length;',
      ],
      [`export let v; export const NAME = (f) => { v = f; };`, 's.NAME(() => 1);', 's.v();'],
      [
        `export let v; export const NAME = (f) => { v = f; };`,
        's.NAME(() => 1);',
        's.NAME(() => 2);',
      ],
      [`export const o = { NAME(f) { ${SET} } };`, 's.o.NAME(() => {});', GET],
      [
        `const all = []; export const NAME = (f) => { all.push(f); }, count = () => all.length;`,
        's.NAME(() => {});',
        'export const n = s.count();',
      ],
      [
        `class B { all = []; NAME(f) { this.all.push(f); } emit() { this.all.forEach((f) => f()); } }\nexport const b = new B();`,
        's.b.NAME(() => {});',
        's.b.emit();',
      ],
      [
        `export const o = {}; export const NAME = (k, f) => { o[k] = f; };`,
        "s.NAME('a', () => {});",
        "s.NAME('b', () => {}); s.o.a();",
      ],
      [
        `export const o = {}; export const NAME = (f) => { f(); };`,
        's.NAME(() => { s.o.a = 1; });',
        's.NAME(() => { s.o.a; });',
      ],
    ])('%s %s %s', (...codes) => {
      expect(holds(...codes.map((it) => it.replaceAll('NAME', name)))).toBe(true);
    });
  });

  it.each([
    [
      'const all = new Set(); export const subscribe = (f) => { all.add(f); return () => all.delete(f); };',
      'export const off = s.subscribe(() => {});',
    ],
    [
      'const all = {}; export const on = (k, f) => { (all[k] ??= []).push(f); };',
      "s.on('a', () => {});",
    ],
    ['let all = []; export const on = (f) => { all = [...all, f]; };', 's.on(() => {});'],
    [
      'const all = new Map(); export const on = (k, f) => { if (!all.has(k)) all.set(k, []); all.get(k).push(f); };',
      "s.on('a', () => {});",
    ],
    [
      'export const logger = { lines: [], info(line) { this.lines.push(line); } };',
      "s.logger.info('a');",
    ],
    ['let count = 0; export const log = (line) => { console.log(++count, line); };', "s.log('a');"],
  ])('two listeners or logs come in either order: %s', (shared, call) => {
    expect(holds(shared, call, call)).toBe(false);
  });
});

describe('what is hard to follow is followed, or held', () => {
  const chain = (count, last) =>
    `${repeat(count, (n) => `function f${n}() { return f${n + 1}(); }`)}\nfunction f${count}() { ${last} }`;
  it.each([
    ...[6, 30, 130, 3_000].flatMap((depth) => [
      [`a write ${depth} calls down`, '', `${chain(depth, SET)}\nf0();`, GET],
      [`a read ${depth} calls down`, '', SET, `${chain(depth, 'process.env.GATE;')}\nf0();`],
      [
        `a hook set ${depth} calls down`,
        `export const o = {};\n${chain(depth, `o.f = () => { ${SET} };`)}\nf0();`,
        's.o.f();',
        GET,
      ],
      [
        `a value from ${depth} calls down`,
        `${chain(depth, `return () => { ${SET} };`)}\nexport const f = f0();`,
        's.f();',
        GET,
      ],
    ]),
    [
      'a hook set by a declaration',
      `export const o = {};\nconst done = (() => { o.f = () => { ${SET} }; })();`,
      's.o.f();',
      GET,
    ],
    [
      'a hook that replaces one',
      `export const o = { f() {} };\nconst done = (() => { o.f = () => { ${SET} }; })();`,
      's.o.f();',
      GET,
    ],
    [
      'a variable set by a declaration',
      `export let f;\nconst done = (() => { f = () => { ${SET} }; })();`,
      's.f();',
      GET,
    ],
    [
      'a thrown function',
      `export const f = () => { throw () => { ${SET} }; };`,
      'try { s.f(); } catch (mend) { mend(); }',
      GET,
    ],
    [
      'a thrown instance',
      `export class Fault extends Error { mend() { ${SET} } }`,
      'try { throw new s.Fault(); } catch ({ mend }) { mend(); }',
      GET,
    ],
    [
      'a thrown object that is written',
      'export const o = {};',
      'try { throw s.o; } catch (it) { it.a = 1; }',
      's.o.a;',
    ],
    [
      'a cause',
      '',
      `try { throw new Error('a', { cause: () => { ${SET} } }); } catch (it) { it.cause(); }`,
      GET,
    ],
    [
      'a member of an error',
      '',
      `try { throw Object.assign(new Error('a'), { mend() { ${SET} } }); } catch (it) { it.mend(); }`,
      GET,
    ],
    [
      'a rejection',
      '',
      `try { await Promise.reject({ mend() { ${SET} } }); } catch (it) { it.mend(); }`,
      GET,
    ],
    [
      'a rejection in a callback',
      '',
      `await new Promise((_, no) => no({ mend() { ${SET} } })).catch((it) => it.mend());`,
      GET,
    ],
    [
      'one key of many',
      `export const o = { ${repeat(60, (n) => `k${n}() {},`)} last() { ${SET} } };`,
      'for (const key in s.o) s.o[key]();',
      GET,
    ],
    [
      'a long key',
      'export const o = {};',
      `s.o['${'k'.repeat(200)}'] = 1;`,
      `s.o.${'k'.repeat(200)};`,
    ],
    [
      'a long path on the host',
      '',
      `globalThis.a.b.c.d.e.f = () => { ${SET} }; a.b.c.d.e.f();`,
      GET,
    ],
    [
      'one call of many',
      'export const run = (f) => f();',
      `function all() { ${repeat(60, () => 's.run(() => {});')} s.run(() => { ${SET} }); }\nall();`,
      GET,
    ],
    ['a long sum', '', `export const x = ${'y + '.repeat(20_000)}(() => { ${SET} })();`, GET],
    [
      'deep nesting',
      '',
      `export const x = ${'['.repeat(5_000)}(() => { ${SET} })()${']'.repeat(5_000)};`,
      GET,
    ],
    ['a huge file', '', `${'x(1);\n'.repeat(400_000)}${SET}`, GET],
    [
      'what follows much guessing',
      `export const set = () => { ${SET} };`,
      `import { run } from 'p';\nconst x = run(() => { ${'y.z;'.repeat(4_000)} });\ns.set();`,
      GET,
    ],
  ])('%s', (_, shared, z, a) => {
    expect(holds(shared, z, a)).toBe(true);
  });

  it.each([10, 40])('a function that comes through %i modules', (count) => {
    const files = { 'z.ts': "import { f } from './m0';\nf();", 'a.ts': GET };
    for (let n = 0; n < count; n++)
      files[`m${n}.ts`] = `import { f as g } from './m${n + 1}';\nexport const f = [g][0];`;
    files[`m${count}.ts`] = `export const f = () => { ${SET} };`;
    expect(sorted(files, ['./z', './a'])).toEqual(['./z', './a']);
  });

  it.each([
    ['a literal', (all) => `export const table = { ${all((key, f) => `${key}: ${f},`)} };`],
    [
      'assignments',
      (all) => `export const table = {};\n${all((key, f) => `table.${key} = ${f};`)}`,
    ],
  ])('a large table that is filled by %s keeps its keys apart', (_, fill) => {
    const table = fill((entry) =>
      repeat(3_000, (n) => entry(`k${n}`, `() => { ${n === 7 ? SET : ''} }`)),
    );
    expect(holds(table, 's.table.k7();', GET)).toBe(true);
    expect(holds(table, 's.table.k8();', GET)).toBe(false);
    expect(holds(table, 'Object.values(s.table).forEach((f) => f());', GET)).toBe(true);
  });

  it('a module that is given up on stays above packages, wherever it stands', () => {
    const files = { 'z.ts': `${chain(130, '')}\nf0();` };
    expect(sorted(files, ['b', './z', 'a']).slice(-2)).toEqual(['./z', 'a']);
  });
});

describe('a package may use all that it is handed', () => {
  const DATA =
    "export const list = ['a'], deep = { en: { a: 1 } }, parts = { a() {} }, map = new Map();";
  it.each([
    ["s.list.push('b');", "import { z } from 'zod';\nexport default z.enum(s.list);"],
    [
      "s.list.push('b');",
      "import * as yup from 'yup';\nexport default yup.string().oneOf(s.list);",
    ],
    [
      's.deep.en.b = 1;',
      "import i18next from 'i18next';\nexport default i18next.init({ resources: s.deep });",
    ],
    [
      's.parts.b = () => {};',
      "import { createSlice } from '@reduxjs/toolkit';\nexport default createSlice({ reducers: s.parts });",
    ],
    [
      's.deep.en.b = 1;',
      "import { createContext } from 'react';\nexport default createContext(s.deep);",
    ],
    [
      's.deep.en.b = 1;',
      "import styled from 'styled-components';\nexport default styled.a(s.deep);",
    ],
    ['s.deep.en.b = 1;', "import { print } from 'p';\nexport default print([{ all: s.deep }]);"],
    ["s.map.set('a', 1);", "import { print } from 'p';\nexport default print(s.map);"],
    ['s.deep.en.b = 1;', "import { inspect } from 'node:util';\nexport default inspect(s.deep);"],
    ['s.deep.en.b = 1;', "import { get } from 'lodash';\nexport default get(s.deep, 'en.b');"],
    [
      "s.list.push('b');",
      "import { IsIn } from 'class-validator';\nexport class A { @IsIn(s.list) a; }",
    ],
    ["import { set } from 'lodash';\nset(s.deep, 'en.a', 2);", 's.deep.en.a;'],
    ["import set from 'lodash/set';\nexport default set(s.deep, ['en', 'a'], 2);", 's.deep.en.a;'],
    ["import _ from 'lodash';\n_.pull(s.list, 'a');", 's.list.length;'],
    ["import _ from 'lodash';\n_.merge(s.deep, { en: { a: 2 } });", 's.deep.en.a;'],
    [
      "import _ from 'lodash';\n_.defaultsDeep(s.deep, { en: { b: 2 } });",
      'const { en } = s.deep; en.b;',
    ],
    ["import { dset } from 'dset';\ndset(s.deep, 'en.a', 2);", 's.deep.en.a;'],
    ["import { fill } from 'p';\nvoid fill({ into: s.list });", 's.list[1];'],
    ["import { fill } from 'p';\nawait fill(s.map);", "s.map.get('a');"],
    ["import { Filler } from 'p';\nnew Filler(s.list);", 's.list[1];'],
    ["import { Filler } from 'p';\nnew Filler().fill(s.list);", 's.list[1];'],
    ["import { fill } from 'p';\nconst go = (it) => fill(it);\ngo(s.list);", 's.list[1];'],
    ["import { fill } from 'p';\n[s.list].forEach(fill);", 's.list[1];'],
  ])('%s before %s', (z, a) => {
    expect(holds(DATA, z, a)).toBe(true);
  });

  it.each([
    ["import { print } from 'p';\nexport default print(s.list);", 's.list[1];'],
    ["import { use } from 'p';\nuse(s.parts);", 's.parts.a;'],
    ["import { info } from 'p';\ninfo(s.deep);", 's.deep.en;'],
    ["import { forEach } from 'lodash';\nforEach(s.list, () => {});", 's.list[1];'],
  ])('but %s writes nothing for %s', (z, a) => {
    expect(holds(DATA, z, a)).toBe(false);
  });

  it.each([
    ["import { watch } from 'p';\nexport default watch(() => { s.deep.en = 1; });", 's.deep.en;'],
    ["import 'p';\nimport 'p/c';", "import 'p';\nimport 'p/cpp';"],
    [
      "import m from 'mongoose';\nexport default m.model('A', {}).discriminator('B', {});",
      "import m from 'mongoose';\nexport default m.model('B');",
    ],
    [
      "import { loggers } from 'winston';\nexport default loggers.add('a', {});",
      "import { loggers } from 'winston';\nexport default loggers.get('a');",
    ],
    [
      "import { faker } from '@faker-js/faker';\nexport default faker.seed(1);",
      "import { faker } from '@faker-js/faker';\nexport default faker.word.noun();",
    ],
  ])('%j is set-up for %j', (z, a) => {
    expect(holds(DATA, z, a)).toBe(true);
  });

  const APP =
    "import make from 'p';\nexport const app = make(), all = { app: new make.App() };\nexport const route = (path) => { app.get(path, () => {}); };";
  it.each([
    ["s.app.get('/a', f);", "s.app.get('/:b', f);", true],
    ['s.app.use(f);', "s.app.post('/b', f);", true],
    ["s.all.app.command('a');", "s.all.app.command('b');", true],
    ["s.app.route('/a').get(f);", "s.app.route('/b').get(f);", true],
    ["s.route('/a');", "s.route('/b');", true],
    ["export default s.app.addRoute('/a');", "export default s.app.hasRoute('/a');", true],
    ["s.app.getMap('a').set('b', 1);", "export default s.app.getMap('a').get('b');", true],
    ["s.app.on('a', () => {});", "s.app.on('b', () => {});", false],
    ["s.app.info('a');", "s.app.warn('b');", false],
    ["export default s.app.child('a');", "export default s.app.child('b');", false],
  ])('on a shared instance, %s holds %s: %s', (z, a, expected) => {
    expect(holds(APP, z, a)).toBe(expected);
  });
});

describe('for packages, the written position is evidence', () => {
  const stays = (code, sources) => {
    const files = { 'z.ts': code, 'set-up.ts': "import { configure } from 'p';\nconfigure();" };
    const order = sorted(files, sources);
    return order.indexOf('./z') < order.indexOf(sources.at(-1));
  };
  it.each([
    [SET, 'always'],
    ['globalThis.fetch = () => {};', 'always'],
    ['window.ResizeObserver ??= class {};', 'always'],
    ["Object.defineProperty(window, 'matchMedia', { value() {} });", 'always'],
    ["import $ from 'jquery';\nwindow.$ = window.jQuery = $;", 'always'],
    ["import * as L from 'leaflet';\nObject.assign(window, { L });", 'always'],
    ["global.React = require('react');", 'always'],
    ["import { Buffer } from 'buffer';\nwindow.Buffer = Buffer;", 'always'],
    ["import 'core-js/stable';", 'always'],
    ['Array.prototype.at = () => {};', 'always'],
    [
      "import { GlobalRegistrator } from '@happy-dom/global-registrator';\nGlobalRegistrator.register();",
      'always',
    ],
    ["window.WIDGETS_BASE_URL = '/';", 'always'],
    ['window.parkInspector = {};', 'first'],
    ['globalThis.__DEV__ = true;', 'first'],
    ["import { make } from 'p';\nwindow.store = make();", 'first'],
    ['console.log = () => {};', 'first'],
    ["for (const name of ['warn', 'error']) console[name] = () => {};", 'first'],
    ["import { configure } from 'p';\nconfigure({});", 'first'],
    ["import p from 'p';\np.defaults.a = 1;", 'first'],
    ["import p from 'p';\np();", 'first'],
    ["import { Agent } from 'p';\nnew Agent().start();", 'first'],
    ["import { Agent } from 'p';\nnew Agent();", 'first'],
    ["import 'zone.js';", 'first'],
    ["import '@angular/localize/init';", 'first'],
    ["import 'p';", 'first'],
    ["import './set-up';", 'first'],
    [
      "import dayjs from 'dayjs';\nimport utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);",
      'never',
    ],
    ["import { make } from 'p';\nexport const a = make();", 'never'],
    ["import { Router } from 'p';\nexport const a = Router();\na.use(f);", 'never'],
    ["import 'p/style.css';", 'never'],
    ["import { Agent, setDefault } from 'p';\nsetDefault(new Agent());", 'first'],
    ["import { bindAll, Store } from 'p';\nbindAll(new Store());", 'never'],
    ["console.log('a');", 'never'],
  ])('%j stays above a package: %s', (code, when) => {
    expect(stays(code, ['node:fs', './z', 'widgets'])).toBe(when !== 'never');
    expect(stays(code, ['react', './z', 'widgets'])).toBe(when === 'always');
  });

  it.each([
    './logo.png',
    './logo.svg?url',
    './a.module.css',
    'p/font.woff2',
    './clip.mov',
    './a.pdf',
  ])("webpack's public path is set-up for %s", (asset) => {
    const files = {
      'z.js': '__webpack_public_path__ = root;',
      'a.js': `import it from '${asset}';`,
    };
    expect(sorted(files, ['react', './z', './a']).slice(1)).toEqual(['./z', './a']);
    expect(sorted(files, ['./z', asset])).toEqual(['./z', asset]);
  });

  it.each([
    ["import p from 'p';\np.a;", "import 'p/languages/sql';", true],
    ["require('@scope/p');", "require('@scope/p/sql');", true],
    ["import p from 'p';", "import 'p';\nimport 'p/languages/sql';", false],
    ["import p from 'p';", "import 'p/style.css';", false],
    ["import p from 'p';", "import sql from 'p/languages/sql';", false],
    ["import { a } from 'p/a';\na();", "import { b } from 'p/b';\nexport default b();", false],
    ["import { a } from 'p/a';\na();", "import { b } from 'p';\nexport default b();", true],
    ["import { a } from 'p/a';\na();", "import { b } from 'p/a';\nexport default b();", true],
    ["import { a } from 'p';\na('x');", "import { b } from 'p/b';\nexport default b();", true],
    [
      "import { setTheme } from 'p/a';\nsetTheme();",
      "import { b } from 'p/b';\nexport default b();",
      true,
    ],
  ])('%j is needed by %j: %s', (z, a, expected) => {
    expect(holds('', z, a)).toBe(expected);
  });

  it.each([
    ["jest.mock('react-router');", 'react-router-dom', true],
    ["vi.mock('@mui/material');", '@mui/lab', true],
    ["vi.mock('p/part');", 'p', true],
    ["jest.doMock('node:fs');", 'node:fs', true],
    ["jest.mock('fs');", 'node:fs', true],
    ["jest.mock('react-router');", 'redux', false],
  ])('the helper %j holds %s: %s', (code, source, expected) => {
    expect(stays(code, ['react', './z', source])).toBe(expected);
  });
});

describe('no more is said than is known', () => {
  it.each([
    ["Object.defineProperty(window, 'Number', { writable: false });", 'Number.EPSILON;', false],
    ["Reflect.defineProperty(Array.prototype, 'at', { enumerable: false });", '[].at(1);', false],
    ['Object.defineProperties(globalThis, { fetch: { configurable: false } });', 'fetch;', false],
    ["Object.defineProperty(s.o, 'a', { writable: false });", 's.o.a;', false],
    [
      "import p from 'p';\nObject.defineProperty(p, 'a', { writable: false });",
      "import p from 'p';\np.a;",
      false,
    ],
    ["Object.defineProperty(s.o, 'a', { writable: false });", 's.o.a = 2;', true],
    ["Object.defineProperty(s.o, 'a', { enumerable: false });", 'Object.keys(s.o);', true],
    ["Object.defineProperty(s.o, 'a', { value: undefined });", 's.o.a;', true],
    ["Object.defineProperty(window, 'Number', { get: () => 1 });", 'Number.EPSILON;', true],
    ["Object.defineProperty(window, 'Number', descriptor);", 'Number.EPSILON;', true],
  ])('%j holds %j: %s', (z, a, expected) => {
    expect(holds('export const o = { a: 1 };', z, a)).toBe(expected);
  });

  it.each([
    ["async function f() { return (await import('./a')).title; }\nf();", false],
    ["(async () => { const { title } = await import('./a'); title.length; })();", false],
    ["async function f() { if (x) { const a = await import('./a'); a.title; } }\nf();", false],
    [
      "async function f() { let a; try { a = await import('./a'); } catch {} a.title; }\nf();",
      false,
    ],
    [
      "const load = () => import('./a');\nasync function f() { (await load()).title; }\nf();",
      false,
    ],
    ["import('./a').then(({ title }) => title);", false],
    ["async function f() { return (await import('./a')).title; }\nawait f();", true],
    ["async function f() { title.length; await import('./a'); }\nf();", true],
    ["async function f() { if (x) await import('./a'); title.length; }\nf();", true],
  ])('in a cycle, %j is a need: %s', (code, expected) => {
    const files = {
      'z.js': `import { title } from './a';\n${code}`,
      'a.js': "import z from './z';\nexport const title = 'a';",
    };
    expect(sorted(files, ['./z', './a'])[0] === './z').toBe(expected);
  });

  const LAZY = "import { connect, configure } from 'p';\nlet it;\n";
  it.each([
    ['export function get() { if (!it) { configure(1); it = connect(); } return it; }', false],
    [
      'export function get() { if (it) return it; configure(1); it = connect(); it.use(1); return it; }',
      false,
    ],
    [
      'const make = () => { configure(1); return connect(); };\nexport const get = () => (it ??= make());',
      false,
    ],
    [
      'class A { static it; static get() { if (!A.it) { configure(1); A.it = new A(); } return A.it; } }\nexport const get = () => A.get();',
      false,
    ],
    ['export function get() { if (it) return; it = true; configure(1); }', false],
    [
      "import { once } from 'lodash';\nexport const get = once(() => { configure(1); return connect(); });",
      false,
    ],
    ['export function get() { it = connect(); configure(it); return it; }', true],
  ])('two callers of %j hold each other: %s', (code, expected) => {
    const call = 'export default s.get();';
    expect(holds(LAZY + code, call, call)).toBe(expected);
  });

  it('a lazy instance is still set-up for a module that goes past it', () => {
    const code = `${LAZY}export function get() { if (!it) { configure(1); it = connect(); } return it; }`;
    expect(holds(code, 's.get();', "import { connect } from 'p';\nexport default connect();")).toBe(
      true,
    );
  });

  it.each([
    "module.exports = { ...require('./tools.cjs') };",
    "Object.assign(exports, require('./tools.cjs'));",
    "const tools = require('./tools.cjs');\nmodule.exports = Object.assign({}, tools, { more: 1 });",
    "const { other, ...rest } = require('./tools.cjs');\nmodule.exports = rest;",
  ])('%j keeps the names apart', (all) => {
    const orderWith = (name) => {
      const files = {
        'tools.cjs': `exports.open = () => { ${SET} };\nexports.pad = () => 1;`,
        'all.cjs': all,
        'z.cjs': `require('./all.cjs').${name}();`,
        'a.cjs': 'process.env.GATE;',
      };
      return sorted(files, ['./z.cjs', './a.cjs'], { file: 'main.cjs' })[0];
    };
    expect(['open', 'pad'].map(orderWith)).toEqual(['./z.cjs', './a.cjs']);
  });

  it.each([
    ['one module', { 'z.ts': "import './a';\nimport './boot';", 'a.ts': "import './z';" }],
    [
      'one module that both import',
      { 'z.ts': "import './a';\nimport './boot';", 'a.ts': "import './z';\nimport './boot';" },
    ],
    [
      'a longer way',
      {
        'z.ts': "import './a';\nimport './way';",
        'a.ts': "import './z';",
        'way.ts': "import './boot';",
      },
    ],
  ])('a writer and its reader behind %s hold nothing in the cycle above', (_, cycle) => {
    const files = { 'set.ts': SET, 'get.ts': GET, 'boot.ts': "import './set';\nimport './get';" };
    expect(sorted({ ...files, ...cycle }, ['./z', './a'])).toEqual(['./a', './z']);
  });
});
