import { parse } from '@typescript-eslint/parser';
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
  ["import { set } from './helper';\nset(globalThis);", 'zoo;', true],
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
  [`// window${' as a)'.repeat(60)};`, 'zoo;', false],
];

const HELPER =
  "export const get = (name) => process.env[name];\nexport function set() { process.env.URL = 'a'; }";
const keepOrder = (above, below) => isHeld({ 'z.ts': above, 'a.ts': below, 'helper.ts': HELPER });

it.each(PAIRS)('%j above %j is held: %s', (above, below, held) => {
  expect(keepOrder(above, below)).toBe(held);
});

/** The same code, with the gap between any two tokens where a line may break. */
function spacedWith(gap, code) {
  const { tokens } = parse(code, { filePath: 'z.ts', range: true, tokens: true });
  return tokens
    .map(({ value }, at) => (at === 0 || /^(?:as|=>|!)$/.test(value) ? ' ' : gap) + value)
    .join('')
    .trim();
}

it.each([' ', '\n  ', ' /* why */ ', ' // why\r\n  '])(
  'a write counts with %j between its tokens',
  (gap) => {
    const missed = PAIRS.filter(
      ([above, below, held]) => held && !keepOrder(spacedWith(gap, above), below),
    );
    expect(missed).toEqual([]);
  },
);
