import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

import { describe, expect, it } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { orderAfterFix } from '../support/holds.js';
import { BLOCK_PARSER, createProject, ROOT } from '../support/project.js';

it('gives the same results with no cache, a warm one, a damaged one, and in a process that goes on', () => {
  const words = [join(ROOT, 'tests/cache/histories.js'), '1', '3'];
  const { faults, withCache, changedByEdit } = JSON.parse(execFileSync(process.execPath, words));
  expect(faults).toEqual([]);
  expect(withCache).toBeGreaterThan(10);
  expect(changedByEdit).toBeGreaterThan(0);
});

describe('the cache', () => {
  const CACHE = 'node_modules/.cache/eslint-plugin-lineup/facts';
  const FILES = {
    '.oxlintrc.json': {
      categories: { correctness: 'off' },
      jsPlugins: [join(ROOT, 'dist/index.js')],
      rules: { 'lineup/import-order': 'error' },
    },
    'block.cjs': BLOCK_PARSER,
    'z.js': "import './other.js';\nprocess.env.URL = 'a';",
    'a.js': 'process.env.URL;',
    'other.js': '',
    'main.js': importsOf('./z.js', './a.js'),
  };
  const check = (project, env) =>
    project.run(process.execPath, [join(ROOT, 'node_modules/oxlint/bin/oxlint'), 'main.js'], {
      env: { ...process.env, ...env },
    });
  const NO_PARSER = { NODE_OPTIONS: '--require ./block.cjs' };

  it('spares a fresh checkout in another folder all parsing', () => {
    const [project, other] = [
      createProject({ ...FILES, 'node_modules/a': '' }),
      createProject(FILES),
    ];
    expect(check(project).status).toBe(0);
    expect(check(other, NO_PARSER).stdout).toContain('oxc-parser cannot load');
    cpSync(project.path(CACHE), other.path(CACHE));
    expect(check(other, NO_PARSER).status).toBe(0);
  });

  it('forgets a deleted file', () => {
    const project = createProject({ ...FILES, 'node_modules/a': '' });
    check(project);
    expect(project.read(CACHE)).toContain('["other.js",');
    rmSync(project.path('other.js'));
    check(project);
    expect(project.read(CACHE)).not.toContain('["other.js",');
  });

  it.each([
    ['without node_modules', {}, {}],
    ['when switched off', { 'node_modules/a': '' }, { LINEUP_CACHE: 'off' }],
    ['where it cannot be', { 'node_modules/.cache': '' }, {}],
  ])('is not written %s', (_, more, env) => {
    const project = createProject({ ...FILES, ...more });
    expect(check(project, env)).toMatchObject({ status: 0, stderr: '' });
    expect(existsSync(project.path(CACHE))).toBe(false);
  });
});

it.each([0, 4_096])('waits for a neighbour of which %d bytes are written', async (written) => {
  const text = `${'// …\n'.padEnd(9_000)}\nprocess.env.URL = 'a';`;
  const project = createProject({ 'z.js': text, 'a.js': 'process.env.URL;', 'whole.txt': text });
  // The first run of the rule takes long enough for any writer.
  orderAfterFix(createProject({ 'z.js': '' }), importsOf('./z', './a'));
  await setTimeout(50);
  const writer = `const fs = require('fs'), bytes = fs.readFileSync('whole.txt'), file = fs.openSync('z.js', 'w');
    fs.writeSync(file, bytes.subarray(0, ${written}));
    setTimeout(() => fs.writeSync(file, bytes.subarray(${written})), 60);`;
  spawn(process.execPath, ['-e', writer], { cwd: project.folder });
  const isCut = () => statSync(project.path('z.js')).size === written;
  for (const end = Date.now() + 10_000; !isCut() && Date.now() < end;);
  expect(orderAfterFix(project, importsOf('./z', './a'))).toEqual(['./z', './a']);
  expect(readFileSync(project.path('z.js'), 'utf8')).toBe(text);
});
