import { expect, it } from 'vitest';

import { isHeld } from '../support/holds.js';

/** The module above, the one below, and whether they keep that order. */
const PAIRS = [
  ["process.env.URL = 'a';", 'export const url = process.env.URL;', true],
  ["process.env.URL ??= 'a';", 'export const { URL } = process.env;', true],
  ["process.env.URL = 'a';", 'export const port = process.env.PORT;', false],
  ["process.env.URL = 'a';", 'export const url = () => process.env.URL;', false],
  ["export const set = () => (process.env.URL = 'a');", 'process.env.URL;', false],
  ["process.env.URL = 'a';", "import './z';\nprocess.env.URL;", false],
  ["import 'dotenv/config';", "import { get } from './helper';\nget('URL');", true],
  ["import 'dotenv/config';", "import 'dotenv/config';\nprocess.env.URL;", false],
  ["require('dotenv').config();", "require('dotenv').config();\nprocess.env.URL;", false],
  ["require('dotenv').config();", "process.env.URL;\nrequire('dotenv').config();", true],
  ["require('dotenv').config();", "if (a) require('dotenv').config();\nprocess.env.URL;", true],
  ["require('dotenv').config({ path: 'a' });", "require('dotenv').config();", true],
  ["process.env.URL = 'a';", "import 'dotenv/config';\nprocess.env.URL;", true],
  ["require('dotenv').config();", "import { env } from 'node:process';\nenv.URL;", true],
  ["import { set } from './helper';\nset();", 'process.env.URL;', true],
  ["Object.assign(process.env, { URL: 'a' });", 'const env = process.env;\nenv.URL;', true],
  ['globalThis.zoo = 1;', 'zoo;', true],
  ['const all = globalThis as any;\nall.zoo = 1;', 'window.zoo;', true],
  ["Object.defineProperty(window, 'zoo', {});", "'zoo' in self;", true],
  ['(global as any).zoo = 1;', 'const zoo = 2;\nzoo;', false],
  ['Array.prototype.last = function () {};', '[1].last();', true],
  ['globalThis.zoo = 1;', 'globalThis.zoo = 2;', true],
  ['zoo;', 'globalThis.zoo = 2;', true],
  ['globalThis.document = {};', 'document.body;', true],
  ["document.title = 'a';", 'document.body;', false],
  ['global.window = {};', "typeof window === 'object';", true],
  ['(Array.prototype as any).last = 1;', '[1].last;', true],
  ['(function (root) { root.zoo = 1; })(globalThis);', 'zoo;', true],
  ['(function (root) { root.zoo; })(globalThis);', 'zoo;', false],
  ["(typeof window === 'object' ? window : global).zoo = 1;", 'zoo;', true],
  ["function load(env = process.env) { env.URL = 'a'; }\nload();", 'process.env.URL;', true],
  ["import { install } from './helper';\ninstall(globalThis);", 'zoo;', true],
  ["import { set } from './helper';\nset(globalThis);", 'zoo;', false],
  ['(function () { this.zoo = 1; }).call(globalThis);', 'zoo;', true],
  ["const all = Function('return this')();\nall.zoo = 1;", 'zoo;', true],
  ['[Array].forEach((Type) => { Type.prototype.last = 1; });', '[].last;', true],
  ["const fs = require('fs');\nfs.readJson = 1;", "require('fs').readJson;", true],
  ["process.chdir('..');", 'process.cwd();', true],
  ['require(`${__dirname}/helper`).set();', 'process.env.URL;', true],
  ["process.env.TZ = 'UTC';", 'new Date().getHours();', true],
  ['BigInt.prototype.toJSON = String;', 'JSON.stringify(1n);', true],
  ['module.exports = logger = {};', 'logger;', true],
  ["vi.stubEnv('URL', 'a');", 'process.env.URL;', true],
  ["vi.mock('./oven');", '', true],
  ['for (const pair of all) process.env[pair[0]] = pair[1];', 'process.env.URL;', true],
  ["const { env: all } = process;\nall.URL = 'a';", 'process.env.URL;', true],
  ["const host = process;\nhost.env.URL = 'a';", 'process.env.URL;', true],
  ["process['env'].URL = 'a';", 'process.env.URL;', true],
  ["const all = process['env'];\nall.URL = 'a';", 'process.env.URL;', true],
  ['(<any>window).zoo = 1;', 'zoo;', true],
  ['(window.zoo as any) = 1;', 'zoo;', true],
  ['window!.zoo -= 1;', 'zoo;', true],
  ['--window.zoo;', 'zoo;', true],
  ['delete Array.prototype.last;', '[].last;', true],
  ['({ url: process.env.URL } = all);', 'process.env.URL;', true],
  ['({ url: process.env.PORT } = all);', 'process.env.URL;', false],
  ["[first, globalThis['zoo'], ...rest] = all;", 'zoo;', true],
  ['for (process.env.URL of all);', 'process.env.URL;', true],
  ['window.process = { env: {} };', 'process.env.URL;', true],
  ['window.process = { env: {} };', 'export const all = process.env;', true],
  ['global.window = {};', 'export const all = window;', true],
  ['process.browser = true;', 'process.browser;', true],
  ['process.exitCode = 1;', 'process.exitCode = 2;', false],
  ["import fs from 'node:fs';\nif (a) fs.existsSync = b;", "require('fs').existsSync();", true],
  ["require('fs').readJson = 1;", "require('fs').readJson;", true],
  ["process.title = 'a';", '({}).title;', false],
  ["process.on('exit', () => (process.env.URL = 'a'));", 'process.env.URL;', false],
  ['for (const key of keys) globalThis[key] = dom[key];', 'document.body;', true],
  ['Object.assign(globalThis, dom);', 'navigator.language;', true],
  ['globalThis[key] = new Map();', 'new Map();', false],
  [
    "import cp from 'node:child_process';\ncp.execSync = a;",
    "import { execSync } from 'child_process';\nexecSync();",
    true,
  ],
  ["const files = require('fs');\nfiles.open = a;", "const { open } = require('fs');", true],
  ["process.chdir('..');", "import 'dotenv/config';", true],
  ["process.chdir('..');", "import fs from 'fs';\nfs.readFileSync('a');", true],
  ["process.argv.push('--a');", 'process.argv.slice(2);', true],
  ["process.env.TZ = 'UTC';", 'new Intl.DateTimeFormat();', true],
  ['process.stdout.write = a;', 'console.log(1);', true],
  ['AbortSignal.any = a;', 'AbortSignal.any([]);', true],
  [
    "import { createRequire as make } from 'node:module';\nconst load = make(a);\nload('dotenv').config();",
    'process.env.URL;',
    true,
  ],
  ["import files from 'fs';\nObject.assign(files, { open });", "require('fs').open();", true],
  ["import files from 'fs';\nfiles[name] = a;", "require('fs').open();", true],
  ["process.argv.push('--a');", "import { parseArgs } from 'util';\nparseArgs();", true],
  ['function Kid() {}\n((kid) => (kid.prototype = {}))(Kid);', 'Object.prototype.valueOf;', false],
  ['class Zoo { static serve() { global.zoo = 1; } static f() {} }\nZoo.f();', 'zoo;', false],
  ['Object.prototype[name] = 1;', 'enum Kind { Ant }\nKind.Ant;', false],
];

const HELPER =
  "export const get = (name) => process.env[name];\nexport function set() { process.env.URL = 'a'; }\nexport const install = (root) => { root.zoo = 1; };";
const keepOrder = (above, below) => isHeld({ 'z.ts': above, 'a.ts': below, 'helper.ts': HELPER });

it.each(PAIRS)('%j above %j is held: %s', (above, below, held) => {
  expect(keepOrder(above, below)).toBe(held);
});

const DAYJS = "import dayjs from 'dayjs';\n";
const SDK = "import sdk from 'unheard-of';\n";
const MONGOOSE = "import { model, Schema } from 'mongoose';\n";

it.each([
  [`${SDK}sdk.configure({});`, `${SDK}export const client = sdk.connect();`, true],
  [`${SDK}sdk.configure({});`, `${SDK}export const client = () => sdk.connect();`, false],
  [`${SDK}export const a = sdk.create();`, `${SDK}export const b = sdk.create();`, false],
  [`${SDK}sdk.start().catch(() => {});`, `${SDK}export const a = sdk.key();`, true],
  [`${SDK}sdk.start().then(() => 1).finally(end);`, `${SDK}export const a = sdk.key();`, true],
  [
    `${SDK}const go = () => sdk.start();\ngo().catch(end);`,
    `${SDK}export const a = sdk.key();`,
    true,
  ],
  [`${SDK}sdk.fetch().then((all) => all);`, `${SDK}export const a = sdk.key();`, false],
  [`${SDK}export const a = sdk.load().catch(end);`, `${SDK}export const a = sdk.key();`, false],
  [`${SDK}sdk.bind('a').to(1);`, `${SDK}export const a = sdk.get('a');`, true],
  [`${SDK}sdk.bind(class {}).toSelf();`, `${SDK}export const a = sdk.get('a');`, true],
  [`${SDK}sdk('a').hide();`, `${SDK}export const a = sdk('b');`, false],
  ["jest.spyOn(Date, 'now').mockReturnValue(1);", 'Date.now();', true],
  ["jest.spyOn(Date, 'now').mockReturnValue(1);", "Date.parse('');", false],
  ["import { vi } from 'vitest';\nvi.useFakeTimers().setSystemTime(1);", 'new Date();', true],
  [`${SDK}sdk.create().use(1);`, `${SDK}export const b = sdk.create();`, false],
  [`${SDK}sdk.defaults.port = 1;`, `${SDK}export const { port } = sdk.defaults;`, true],
  [`${SDK}sdk.defaults.port = 1;`, `${SDK}sdk.defaults.host = 1;`, false],
  [`${SDK}sdk.set('a', 1);`, `${SDK}sdk.set('b', 1);`, false],
  [`${SDK}sdk.set('a', 1);`, `${SDK}sdk.set('a', 2);`, true],
  [`${SDK}sdk.init('a');`, `${SDK}sdk.start('b');`, true],
  [`${SDK}sdk.use(1).use(2);`, `${SDK}export const b = sdk.create();`, true],
  [`${SDK}[1].forEach((it) => sdk.use(it));`, `${SDK}export const b = sdk.create();`, true],
  [`${SDK}sdk.warn('a');`, `${SDK}sdk.connect().a;`, false],
  [
    `${SDK}const start = () => { sdk.init(); };\nstart();`,
    "import { a } from 'unheard-of/part';\nclass B extends a() {}",
    true,
  ],
  [
    `${SDK}import { z } from 'zod';\nsdk(z);`,
    "import { z } from 'zod';\nexport const a = z.string();",
    true,
  ],
  [
    `${DAYJS}import utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);`,
    `${DAYJS}import week from 'dayjs/plugin/week';\ndayjs.extend(week);`,
    false,
  ],
  [
    `${DAYJS}import utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);`,
    `${DAYJS}import utc from 'dayjs/plugin/utc';\ndayjs.extend(utc);\nexport default dayjs.utc();`,
    false,
  ],
  [
    "import { extend } from 'colord';\nimport a from 'colord/plugins/a';\nextend([a]);",
    "import { colord, extend } from 'colord';\nimport a from 'colord/plugins/a';\nextend([a]);\nexport default colord();",
    false,
  ],
  [
    "import { extend } from 'colord';\nimport a from 'colord/plugins/a';\nextend([a]);",
    "import { colord, extend } from 'colord';\nimport b from 'colord/plugins/b';\nextend([b]);\nexport default colord();",
    true,
  ],
  ["import 'dayjs/locale/de';", `${DAYJS}export default dayjs().locale('de');`, true],
  ["import 'dayjs/theme.css';", `${DAYJS}export default dayjs();`, false],
  [
    `${MONGOOSE}export default model('Ant', new Schema());`,
    `${MONGOOSE}export default model('Ant');`,
    true,
  ],
  [
    `${MONGOOSE}export default model('Ant', new Schema());`,
    `${MONGOOSE}export default model('Bee', new Schema());`,
    false,
  ],
  [
    "import { initializeApp } from 'firebase/app';\nexport default initializeApp();",
    "import { getAuth } from 'firebase/auth';\nexport default getAuth();",
    true,
  ],
  ["import 'reflect-metadata';", `${SDK}@sdk() class A {}`, true],
  ["import 'reflect-metadata';", `import 'reflect-metadata';\n${SDK}@sdk() class A {}`, false],
  [
    "import 'reflect-metadata';",
    "import { observable } from 'mobx';\nclass A { @observable a; }",
    false,
  ],
  ["import 'dotenv/config';", "import 'unheard-of';", true],
  ["import 'dotenv/config';", "import './z';\nimport 'unheard-of';", false],
  ["import 'dotenv/config';", "import 'lodash';", false],
  ["import * as Sentry from '@sentry/node';\nSentry.init();", "import 'express';", true],
])('through a package, %j above %j is held: %s', (above, below, held) => {
  expect(keepOrder(above, below)).toBe(held);
});

const SHARED = `import make from 'pkg';
  export const kinds = new Map(), list = [], settings = { port: 1, http: {} }, client = make();
  export const stub = require('sinon').stub();
  export class Animal { static get one() { return (Animal.made ??= new Animal()); } }
  export class Marked { constructor() { Marked.prototype.isMarked = true; } }
  let chosen, count = 0;
  const known = new Map();
  export const choose = (it) => { chosen = it; }, choice = () => chosen, nextId = () => ++count;
  export function cached(key) { if (!known.has(key)) known.set(key, [key]); return known.get(key); }
  let pool, root;
  export const open = (url) => (pool ??= { url }), opened = () => pool;
  export const child = (name) => [(root ??= {}), name];
  export class Zoo { static of(options = {}) { return (Zoo.one ??= { ...options }); } }
  export let db;
  export const connect = () => (db ??= {}), total = () => count;
  export const isOpen = () => connect() && db.open, isShut = () => connect() && db.shut;
  export const logger = (name, level) => (settings[name] ??= { level });
  export function spy(it, key) { const old = it[key]; it[key] = 1; return old; }
  export const log = (text) => { if (settings.level) list.push(text); };
  export class Counted { constructor(name) { this.id = [name, count++]; } }
  export const enter = (home, name = null) => { kinds.set(\`\${home}/\${name}\`, home); };
  export const listed = (it) => { list.push(it); }, subscribe = listed;`;
const COUNTS = 'class A extends Counted { constructor() { super(1); } }\nexport default new A();';

it.each([
  ["kinds.set('ant', 1);", 'kinds.size;', true],
  ["kinds.set('ant', 1);", "kinds.get('ant');", true],
  ["kinds.set('ant', 1);", "kinds.get('bee');", false],
  ["kinds.set('ant', 1);", "kinds.set('bee', 1);", false],
  ["kinds.set('ant', 1);", 'export const size = () => kinds.size;', false],
  ['list.push(1);', 'list.push(2);', true],
  ['list.push(1);', '[...list];', true],
  ['@listed class A {}', '@listed class B {}', false],
  ['@listed class A {}', 'list.length;', true],
  ['settings.port = 2;', 'const { port } = settings;', true],
  ['Object.assign(settings, { host: 2 });', 'settings.port;', false],
  ['Animal.prototype.feed = () => 1;', 'new Animal().feed();', true],
  ['Animal.prototype.feed = () => 1;', 'class Ant extends Animal {}', false],
  ['Animal.one.legs = 4;', 'Animal.one.legs;', true],
  ['export default listed(class {});', 'list.length;', true],
  ["client.on('a', () => 1);", "export default client.emit('a');", true],
  ["client.on('a', () => 1);", "client.on('a', () => 2);", false],
  ['subscribe(() => 1);', 'subscribe(() => 2);', false],
  ['kinds.set(class Ant {}, 1);', 'class Bee {}\nkinds.set(Bee, 1);', false],
  ['kinds.set(Animal, 1);', 'kinds.get(Animal);', true],
  ['new Marked();', 'new Marked();', false],
  ['choose(1);', 'choice();', true],
  ['client.interceptors.use(1);', 'export const a = client.fetch();', true],
  ['export const a = Animal.one;', 'export const b = Animal.one;', false],
  ["export const a = cached('a');", "export const b = cached('a');", false],
  ["export const a = open('a');", 'export const b = opened();', true],
  ['export const a = Zoo.of({ size: 1 });', 'export const b = Zoo.of();', true],
  ['export const a = Zoo.of();', 'export const b = Zoo.of();', false],
  ["export const a = child('a');", "export const b = child('b');", false],
  ["client.command('a').action(1);", '[...client.commands];', true],
  ["client.command('a').action(1);", "client.command('b').action(1);", true],
  ['const { unlock } = client;\nunlock(1).add(2);', 'export const a = client.unlock(3);', false],
  ["require('plugin')(client);", 'export const a = client.compile();', true],
  ["require('plugin')(client.send);", 'export const a = client.compile();', false],
  ["export const spy = require('sinon').stub(settings, 'port');", 'settings.port;', true],
  ["export const spy = require('sinon').stub(settings, 'host');", 'settings.port;', false],
  ['export const a = nextId();', 'export const b = nextId();', false],
  ['export const a = nextId();', 'total();', true],
  ['connect();', 'db.open;', true],
  ['connect();', 'connect();\ndb.open;', false],
  ['connect();', 'db.open;\nconnect();', true],
  ['connect();', 'if (isAlone) connect();\ndb.open;', true],
  ['connect();', 'if (isAlone) connect().open;', false],
  ['connect();', 'if (isAlone) [isOpen(), isShut()];', false],
  ['settings.http.retries = 2;', 'export const a = structuredClone(settings);', true],
  ['settings.http.retries = 2;', "export const a = require('lodash').merge({}, settings);", true],
  ['settings.http.retries = 2;', 'Object.freeze(settings);', false],
  ["stub.returns('a');", 'export const a = stub();', true],
  ["export const a = require('sinon').mock(settings);", 'settings.port;', true],
  ["['ant'].forEach(list.push, list);", 'list.length;', true],
  ['connect();', "require('pkg').run(() => connect().open);", false],
  ['export const a = Zoo.of();', 'Zoo.one.size;', true],
  ["export const a = logger('app');", "export const b = logger('db');\nsettings.app;", true],
  ["export const a = logger('app');", "export const b = logger('app');", false],
  ["export const a = logger('app', 'debug');", "export const b = logger('app');", true],
  ["export const a = logger('app', 'debug');", "export const b = logger('db', 'info');", false],
  ["export const a = spy(settings, 'port');", 'settings.port;', true],
  ["export const a = require('sinon').stub(settings);", 'settings.port;', true],
  ["require('node:test').mock.method(settings, 'port');", 'settings.port;', true],
  ["require('node:test').mock.timers.enable();", 'Date.now();', true],
  ['settings.port = 2;', 'Object.freeze(settings);', true],
  ['settings.port = 2;', "export const a = require('lodash').cloneDeep(settings);", true],
  ['client.add(1);', "export const a = require('other').print(client);", true],
  ['client.add(1);', "export const a = require('mongoose').model('a', client);", true],
  ["log('a');", "log('b');", false],
  ['settings.level = 1;', "log('b');", true],
  [COUNTS, COUNTS, false],
  ["enter('ant');", "enter('bee', 'queen');", false],
  ["enter('ant', 'queen');", "kinds.get('ant/queen');", true],
  ["enter('ant');", "kinds.get('ant/null');", true],
])("in the project's own object, %j above %j is held: %s", (above, below, held) => {
  const names =
    'Animal, cached, child, choice, choose, client, connect, Counted, db, enter, isOpen, isShut, kinds, list, listed, log, logger, Marked, nextId, open, opened, settings, spy, stub, subscribe, total, Zoo';
  const head = `import { ${names} } from './shared';\n`;
  // With another import, the two runs meet the shared module at different places.
  const files = {
    'shared.js': SHARED,
    'z.js': head + above,
    'a.js': `import './b';\n${head}${below}`,
    'b.js': '',
  };
  expect(isHeld(files)).toBe(held);
});

it.each([
  ["process.env.URL = 'a';", 'unheard-of', true],
  ["process.env.URL = 'a';", 'node:fs', false],
  ["export * from './env';", 'unheard-of', true],
  ["import { a } from './env';", 'unheard-of', true],
  ["import { a } from './env';", 'date-fns', false],
  ["import { a } from './near';", 'unheard-of', false],
  ["import { a } from './near';", 'config', true],
  ['window.jQuery = () => 1;', 'unheard-of', true],
  ['class Store {}\nwindow.store = new Store();', 'unheard-of', true],
  ['window.zoo = {};', 'clsx', false],
  ["export default class Zoo { +size: ?number }\nZoo.title = 'a';", 'unheard-of', false],
  ["class Zoo { +size: ?number }\nprocess.env.URL = 'a';", 'unheard-of', true],
  ["import 'some-polyfill';", 'unheard-of', true],
  ["import tracer from 'dd-trace';\ntracer.init();", 'node:http', true],
  ["jest.mock('axios');", 'axios', true],
  ["import { mock } from 'node:test';\nmock.module('axios');", 'axios', true],
  ["jest.mock('axios');", 'unheard-of', false],
  ["import sdk from 'unheard-of';\nsdk.init();", 'unheard-of', true],
])('%j stays above the package %s: %s', (code, source, held) => {
  const files = {
    'z.js': code,
    'env.js': "process.env.URL = 'a';",
    'near.js': "import { a } from './env';",
  };
  expect(isHeld(files, 'main.js', ['./z', source])).toBe(held);
});

it('follows a function that one module stores and another calls', () => {
  const files = {
    'hooks.js': 'export const hooks = [];',
    'hook.js': "import { A } from './a';\nimport { hooks } from './hooks';\nhooks.push(() => A);",
    'a.js': "import './z';\nexport class A {}",
    'z.js': "import './hook';\nimport { hooks } from './hooks';\nhooks[0]();",
  };
  expect(isHeld(files)).toBe(true);
});
