import { chmodSync, linkSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { commitAll, HELD, lineup, SORTED, UNSORTED } from '../support/command.js';
import { configWith, createProject, RECOMMENDED } from '../support/project.js';

const DESCENDING = { sort: { order: 'desc' } };
const all = (names, text) => Object.fromEntries(names.map((name) => [name, text]));
const sortedAmong = (project, names) => names.filter((name) => project.read(name) === SORTED);

it('reports disorder, fixes it in every language, and then finds nothing', () => {
  const forms = {
    'a.js': (it) => it,
    'b.tsx': (it) => `${it}const x = <p>{a as string}</p>;\n`,
    'c.vue': (it) => `<script setup lang="ts">\n${it.replaceAll(';', '')}</script>\n<template />`,
    'd.svelte': (it) => `<script module>\n${it}</script>\n<script>\n${it}</script>\n`,
    'e.astro': (it) => `---\n${it}---\n<script>\n${it}</script>\n`,
    'f.gts': (it) => `${it}export default <template>{{a}}</template>;\n`,
  };
  const filled = (text) => Object.entries(forms).map(([name, form]) => [name, form(text)]);
  const project = createProject(Object.fromEntries(filled(UNSORTED)));

  const found = lineup(project, ['check']);
  expect(found.stdout).toContain("a.js:2:1: 'a' (external) should come before 'b' (external).\n");
  expect(found.stdout).toContain('Checked 6 files: 8 problems in 6 files.');
  expect([found.status, project.read('a.js')]).toEqual([1, UNSORTED]);

  expect(lineup(project, ['fix'])).toMatchObject({ status: 0, stdout: 'Fixed 6 of 6 files.\n' });
  for (const [name, text] of filled(SORTED)) expect(project.read(name)).toBe(text);
  const clean = { status: 0, stdout: 'Checked 6 files: no problems.\n' };
  expect(lineup(project, ['check'])).toMatchObject(clean);
});

it('keeps a hold, counts it, and exits with 1 for a problem that has no fix', () => {
  const project = createProject(HELD);
  const { status, stdout } = lineup(project, ['fix']);
  expect([status, project.read('main.js')]).toEqual([0, HELD['main.js']]);
  expect(stdout).toMatch(/In 1 file, an import is held.*explain/);

  project.write('.lineuprc.json', { loadOrder: 'report' });
  project.write('main.js', `import c from 'c';\nimport { d } from 'c';\n\n${HELD['main.js']}`);
  const reported = lineup(project, ['fix']);
  expect(reported.stdout).toMatch(/^main.js:4:1: .* stays below/);
  expect(reported.status).toBe(1);
});

it('names each file that it cannot parse, and does the others', () => {
  const files = {
    'flow.js': `// @flow\n${UNSORTED}type A = {| a: ?string |};\n`,
    'sorted.ts': `${SORTED}\nfoo(,);\n`,
    'modifier.ts': `${UNSORTED}class A { public public a = 1 }\n`,
  };
  const project = createProject(files);
  const { status, stderr } = lineup(project, ['fix', '.', 'nowhere']);
  expect(stderr).toMatch(/flow.js:4:\d+: The file cannot be parsed: .*Flow/);
  expect(stderr).toContain('sorted.ts:4:5: The file cannot be parsed');
  expect(stderr).toContain('nowhere: There is no such file or folder.');
  expect([status, project.read('flow.js')]).toEqual([2, files['flow.js']]);
  expect(project.read('modifier.ts').startsWith(SORTED)).toBe(true);
});

describe.each(['with git', 'without git'])('files %s', (mode) => {
  const NAMES = ['a.js', 'src/[id].js', 'build/b.js', 'out/c.js', 'gen/d.js', 'node_modules/e.js'];
  const prepare = () => {
    const project = createProject({
      ...all([...NAMES, 'notes.md'], UNSORTED),
      '.gitignore': 'out\nnode_modules\n',
      '.lineuprc.json': { ignores: ['gen'] },
    });
    if (mode === 'with git') commitAll(project);
    return project;
  };

  it.each([
    [[], NAMES.slice(0, 3)],
    [[...NAMES, 'notes.md', 'out', 'node_modules'], NAMES.slice(0, 3)],
    [['src/**/*.{js,ts}', '*.md', 'out/*.js'], ['src/[id].js']],
  ])('takes %j', (words, expected) => {
    const project = prepare();
    expect(lineup(project, ['fix', ...words]).status).toBe(0);
    expect(sortedAmong(project, [...NAMES, 'notes.md'])).toEqual(expected);
  });
});

it('takes the staged files alone', () => {
  const project = createProject({ 'old.js': UNSORTED });
  const git = commitAll(project);
  project.write('new.js', UNSORTED);
  git('add', 'new.js');
  lineup(project, ['fix', '--staged']);
  expect(sortedAmong(project, ['old.js', 'new.js'])).toEqual(['new.js']);
});

it.each([
  [['check', '--frmat'], 'check has no flag "--frmat"'],
  [['fix', '--format', 'xml'], 'Write text, json or github'],
  [['fix', '--stdin-filepath', 'a.js', 'b.js'], 'give no other path'],
  [['check', '**/*.jss'], 'No file matches'],
])('refuses %j', (words, message) => {
  const { status, stderr } = lineup(createProject({ 'a.js': SORTED }), words);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe("a linter's config", () => {
  it('gives the options, and keeps out the files that it does not sort', () => {
    const more =
      "{ ignores: ['gen/**'] }, { files: ['off.js'], rules: { 'lineup/import-order': 0 } }";
    const names = ['a.js', 'gen/b.js', 'off.js'];
    const files = { ...all(names, SORTED), 'eslint.config.mjs': configWith(DESCENDING, more) };
    const project = createProject(files, ['eslint', 'eslint-plugin-lineup']);
    project.write('off.js', UNSORTED);
    expect(lineup(project, ['check', 'off.js']).status).toBe(0);
    lineup(project, ['fix']);
    expect(sortedAmong(project, names)).toEqual(['gen/b.js']);
  });

  it('counts for nothing where it does not turn the rule on', () => {
    const project = createProject({
      'a.js': UNSORTED,
      '.oxlintrc.json': { ignorePatterns: ['a.js'] },
    });
    expect(lineup(project, ['check']).status).toBe(1);
  });

  it('stops all writing if it cannot be loaded, unless .lineuprc.json has the options', () => {
    const project = createProject({ 'a.js': UNSORTED, 'z/b.js': UNSORTED });
    project.write('z/eslint.config.mjs', RECOMMENDED);
    const { status, stderr } = lineup(project, ['fix']);
    expect([status, project.read('a.js')]).toEqual([2, UNSORTED]);
    expect(stderr).toContain('z/eslint.config.mjs');
    project.write('.lineuprc.json', {});
    expect(lineup(project, ['fix']).status).toBe(0);
  });
});

describe('output', () => {
  it('has a diff that git applies', () => {
    const project = createProject({
      'a b.js': UNSORTED,
      'c.js': UNSORTED.replaceAll('\n', '\r\n'),
    });
    const input = lineup(project, ['check', '--diff']).stdout;
    expect(project.run('git', ['apply'], { input }).status).toBe(0);
    expect(project.read('a b.js')).toBe(SORTED);
    expect(project.read('c.js')).toBe(SORTED.replaceAll('\n', '\r\n'));
  });

  it('has JSON', () => {
    const project = createProject({ 'a.js': UNSORTED, 'b.js': '(', 'c.js': SORTED });
    expect(JSON.parse(lineup(project, ['check', '--format', 'json']).stdout)).toMatchObject({
      files: [
        { path: 'a.js', problems: [{ line: 2, column: 1, messageId: 'misplaced', fixable: true }] },
        { path: 'b.js', error: { line: 1 } },
      ],
      summary: { files: 2, problems: 1, fixed: 0, held: 0, errors: 1 },
    });
  });

  it("has annotations, in which a file's name and text stay text", () => {
    const project = createProject({ 'a,%.js': `${UNSORTED}/*\n::error::x\n*/\n` });
    const { stdout } = lineup(project, ['check', '--format', 'github', '--diff']);
    expect(stdout).toMatch(/^::error file=a%2C%25.js,line=2,endLine=2,col=1,.*\nChecked.*\n$/);
  });
});

it.each([
  ['sorted', 'new/a.ts', UNSORTED, SORTED, 0],
  ['with its holds', 'main.js', HELD['main.js'], HELD['main.js'], 0],
  ['as it is, if it is ignored', 'gen/a.js', UNSORTED, UNSORTED, 0],
  ['as it is, if it does not parse', 'a.js', `${UNSORTED}(`, `${UNSORTED}(`, 2],
  ['as it is, if the options are wrong', 'bad/a.js', UNSORTED, UNSORTED, 2],
])('prints standard input %s', (_, name, input, stdout, status) => {
  const settings = { '.lineuprc.json': { ignores: ['gen/**'] }, 'bad/.lineuprc.json': '{' };
  const project = createProject({ ...HELD, ...settings });
  const result = lineup(project, ['fix', '--stdin-filepath', name], { input });
  expect(result).toMatchObject({ stdout, status });
});

it('keeps the encoding, the mode and the links of a file', () => {
  const encodings = {
    'mark.js': (it) => Buffer.from(`\uFEFF${it}`),
    'little.js': (it) => Buffer.from(`\uFEFF${it}// é`, 'utf16le'),
    'big.js': (it) => Buffer.from(`\uFEFF${it}// é`, 'utf16le').swap16(),
    'latin.js': () => Buffer.from(`${UNSORTED}// é`, 'latin1'),
  };
  const project = createProject(all(['run.js', 'real.js', 'hard.js'], UNSORTED));
  for (const [name, encode] of Object.entries(encodings)) project.write(name, encode(UNSORTED));
  chmodSync(project.path('run.js'), 0o751);
  symlinkSync('real.js', project.path('link.js'));
  linkSync(project.path('hard.js'), project.path('twin.txt'));

  const { status, stdout } = lineup(project, ['fix']);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^latin.js:2:1: .*not valid UTF-8/)]);
  for (const [name, encode] of Object.entries(encodings))
    expect(readFileSync(project.path(name))).toEqual(encode(SORTED));
  expect(statSync(project.path('run.js')).mode & 0o777).toBe(0o751);
  expect(lstatSync(project.path('link.js')).isSymbolicLink()).toBe(true);
  expect(sortedAmong(project, ['run.js', 'real.js', 'twin.txt'])).toHaveLength(3);
});

describe("a linter's config that is code", () => {
  const projectWith = (line) =>
    createProject({ 'eslint.config.mjs': `${RECOMMENDED}\n${line}`, 'a.js': UNSORTED }, [
      'eslint',
      'eslint-plugin-lineup',
    ]);

  it('prints to standard error, and cannot keep the command alive', () => {
    const project = projectWith(
      "console.log('loaded'); setInterval(() => {}, 1000); process.on('exit', () => console.log('done'));",
    );
    const words = ['fix', '--stdin-filepath', 'a.js'];
    const { status, stdout, stderr } = lineup(project, words, { input: UNSORTED });
    expect([status, stdout, stderr]).toEqual([0, SORTED, 'loaded\ndone\n']);
  });

  it('cannot pass its exit off as a clean check', () => {
    const { status, stderr } = lineup(projectWith('process.exit(0);'), ['check']);
    expect([status, stderr]).toEqual([2, expect.stringContaining('has ended the process')]);
  });
});

it("takes a severity alone in oxlint's config for the default options, as oxlint does", () => {
  const project = createProject({
    '.oxlintrc.json': {
      rules: { 'lineup/import-order': ['error', DESCENDING] },
      overrides: [{ files: ['a.js'], rules: { 'lineup/import-order': 'warn' } }],
    },
    ...all(['a.js', 'b.js'], UNSORTED),
  });
  lineup(project, ['fix']);
  expect(sortedAmong(project, ['a.js', 'b.js'])).toEqual(['a.js']);
});

it("skips a project's only file, if oxlint's config ignores it", () => {
  const config = { rules: { 'lineup/import-order': 'error' }, ignorePatterns: ['a.js'] };
  const project = createProject({ '.oxlintrc.json': config, 'a.js': UNSORTED });
  expect(lineup(project, ['check']).stdout).toContain('Checked 0 files');
});

it('writes through no link to a package, and through one to the outside only if it is named', () => {
  const names = ['app/node_modules/p/a.js', 'outside.js', 'app/one.js'];
  const project = createProject(all(names, UNSORTED));
  symlinkSync('node_modules/p/a.js', project.path('app/package.js'));
  symlinkSync('../outside.js', project.path('app/out.js'));
  symlinkSync('node_modules/p', project.path('app/linked'));
  linkSync(project.path('app/one.js'), project.path('app/two.js'));
  const cwd = project.path('app');
  expect(lineup(project, ['fix'], { cwd }).status).toBe(0);
  expect(sortedAmong(project, names)).toEqual(['app/one.js']);
  expect(lineup(project, ['fix', 'package.js', 'linked', 'out.js'], { cwd }).status).toBe(0);
  expect(sortedAmong(project, names)).toEqual(names.slice(1));
});

it('takes an empty path for a mistake, and a glob for one whatever it starts with', () => {
  const project = createProject({ '#a.js': UNSORTED, '.lineuprc.json': { ignores: [''] } });
  expect(lineup(project, ['fix', ''])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('A path is empty.'),
  });
  expect(lineup(project, ['check', '#*.js']).status).toBe(1);
});
