// What `check` and `fix` remember of clean files.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, it } from 'vitest';

import { HELD, lineup, SORTED, UNSORTED } from '../support/command.js';
import { createProject, ROOT } from '../support/project.js';

const SPY = `const fs = require('node:fs');
const { openSync } = fs;
fs.openSync = (path, ...rest) => (console.error(require('node:path').basename(String(path))), openSync(path, ...rest));
require('node:module').syncBuiltinESMExports();`;

/** A project whose files `check` has found clean. */
function checked(files) {
  const project = createProject({ ...files, 'node_modules/spy.cjs': SPY });
  const env = { ...process.env, NODE_OPTIONS: '--require ./node_modules/spy.cjs' };
  const check = () => {
    const { stdout, stderr } = lineup(project, ['check', '--format', 'json'], { env });
    const { files: found, summary } = JSON.parse(stdout);
    const read = stderr.split('\n').filter((it) => it in files && /\.[jt]s$/.test(it));
    return { faulty: found.map((it) => it.path), held: summary.held, read: [...new Set(read)] };
  };
  expect(check().faulty).toEqual([]);
  return { ...project, check, write: (name, text) => writeFileSync(project.path(name), text) };
}

it('reads no file that is unchanged, and still counts the held ones', () => {
  const project = checked({ ...HELD, 'plain.js': SORTED });
  expect(project.check()).toEqual({ faulty: [], held: 1, read: [] });
  project.write('plain.js', UNSORTED);
  for (const time of [1, 2])
    expect(project.check(), time).toEqual({ faulty: ['plain.js'], held: 1, read: ['plain.js'] });
});

it('reads a held file again only after an edit that bears on its holds', () => {
  const project = checked(HELD);
  appendFileSync(project.path('z.js'), 'export const later = () => 2;\n');
  expect(project.check()).toEqual({ faulty: [], held: 1, read: ['z.js'] });
  project.write('z.js', 'export const z = 1;\n');
  expect(project.check()).toMatchObject({ faulty: ['main.js'], held: 0 });
});

it.each([
  ['a file far below', 'deep.js', 'export const set = () => {};'],
  ['a file behind two barrels', 'inner.js', "export * from './empty.js';"],
  ['the held file itself', 'main.js', "import './z.js';\nimport b from 'b';\nimport a from 'a';\n"],
])('sees an edit of %s', (_, name, text) => {
  const project = checked({
    ...HELD,
    'z.js': "import { set } from './outer.js';\nset();\nexport const z = 1;\n",
    'outer.js': "export * from './inner.js';",
    'inner.js': "export * from './deep.js';",
    'deep.js': 'export const set = () => { globalThis.zoo = {}; };',
    'empty.js': 'export const set = () => {};',
  });
  project.write(name, text);
  expect(project.check().faulty).toEqual(['main.js']);
});

it('sees a file that takes the place of another, or goes', () => {
  const project = checked({
    'main.js': HELD['main.js'].replace('./z.js', './z'),
    'a.js': HELD['a.js'],
    'z/index.js': HELD['z.js'],
  });
  project.write('z.js', 'export const z = 1;');
  expect(project.check().faulty).toEqual(['main.js']);
  rmSync(project.path('z.js'));
  expect(project.check()).toMatchObject({ faulty: [], held: 1 });
});

it.each([
  ['.lineuprc.json', '{ "sort": { "order": "desc" } }'],
  ['src/tsconfig.json', '{ "compilerOptions": { "paths": { "a": ["./own"] } } }'],
  ['tsconfig.json', '{ "compilerOptions": { "paths": { "a": ["./own"] } } }'],
])('sees a config that comes or changes: %s', (name, text) => {
  const project = checked({ 'src/plain.js': SORTED, 'tsconfig.json': '{}' });
  project.write(name, text);
  expect(project.check().faulty).toEqual(['src/plain.js']);
});

it('passes over a damaged cache', () => {
  const project = checked(HELD);
  const name = 'node_modules/.cache/eslint-plugin-lineup/results';
  project.write(name, readFileSync(project.path(name), 'utf8').replace('"isHeld"', '"isKept"'));
  expect(project.check()).toMatchObject({ faulty: [], held: 1 });
});

it('gives the same with the cache as without, through random edits', () => {
  const words = [join(ROOT, 'tests/cache/command-histories.js'), '3', '1'];
  const { faults, held } = JSON.parse(execFileSync(process.execPath, words));
  expect(faults).toEqual([]);
  expect(held).toBeGreaterThan(0);
});

it('sees a link that leads to another file', () => {
  const project = checked({ 'one.js': HELD['z.js'], 'two.js': '', 'a.js': HELD['a.js'] });
  symlinkSync('one.js', project.path('z.js'));
  project.write('main.js', HELD['main.js']);
  expect(project.check().held).toBe(1);
  rmSync(project.path('z.js'));
  symlinkSync('two.js', project.path('z.js'));
  expect(project.check().faulty).toEqual(['main.js']);
});
