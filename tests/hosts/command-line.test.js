import { describe, expect, it } from 'vitest';

import { importsOf, lines } from '../support/expect-fix.js';
import { configWith, createProject, RECOMMENDED } from '../support/project.js';

const [UNSORTED, SORTED] = [importsOf('./z', 'a'), importsOf('a', '', './z')];
const projectFor = (eslint, files) =>
  createProject({ 'eslint.config.mjs': RECOMMENDED, 'a.js': UNSORTED, ...files }, [
    eslint,
    'eslint-plugin-lineup',
  ]);

describe.each([
  ['eslint9', /^v9\.15\./],
  ['eslint', /^v10\./],
])('%s', (eslint, version) => {
  it('is a gate, and --fix opens it', () => {
    const project = projectFor(eslint);
    expect(project.eslint(['--version']).stdout).toMatch(version);
    expect(
      [['a.js'], ['--fix', 'a.js'], ['a.js']].map((words) => project.eslint(words).status),
    ).toEqual([1, 0, 0]);
    expect(project.read('a.js')).toBe(SORTED);
  });

  it('gives the fix without writing, from a file and from standard input', () => {
    const project = projectFor(eslint, {
      'tsconfig.json': { compilerOptions: { paths: { b: ['./b'] } } },
    });
    const output = (words, input) =>
      JSON.parse(
        project.eslint(['--fix-dry-run', '--format', 'json', ...words], { input }).stdout,
      )[0].output;
    expect(output(['a.js'])).toBe(SORTED);
    expect(output(['--stdin'], UNSORTED)).toBe(SORTED);
    expect(output(['--stdin', '--stdin-filename', 'new/b.js'], importsOf('b', 'c'))).toBe(
      importsOf('c', '', 'b'),
    );
    expect(project.read('a.js')).toBe(UNSORTED);
  });

  it('works with --cache, which sees a change of options', () => {
    const project = projectFor(eslint, { 'a.js': SORTED });
    expect([1, 2].map(() => project.eslint(['--cache', 'a.js']).status)).toEqual([0, 0]);
    project.write('eslint.config.mjs', configWith({ groups: ['relative'] }));
    expect(project.eslint(['--cache', 'a.js']).status).toBe(1);
  });

  it('pins by the name that it is registered under, and the directive survives --fix', () => {
    const config =
      "import lineup from 'eslint-plugin-lineup';\nexport default [{ plugins: { '@my/tidy': lineup }, rules: { '@my/tidy/import-order': 2 } }];";
    const held =
      importsOf('z') + lines('// eslint-disable-next-line @my/tidy/import-order') + importsOf('m');
    const project = projectFor(eslint, {
      'eslint.config.mjs': config,
      'a.js': held + importsOf('b', 'a'),
    });
    expect(project.eslint(['--fix', '--max-warnings', '0', 'a.js']).status).toBe(0);
    expect(project.read('a.js')).toBe(held + importsOf('a', 'b'));
  });

  it('stops at a wrong option with a few lines', () => {
    const { status, stderr } = projectFor(eslint, {
      'eslint.config.mjs': configWith({ groups: ['builtins'] }),
    }).eslint(['a.js']);
    expect(status).toBe(2);
    expect(stderr).toContain('groups[0]: "builtins" is not allowed. Write "builtin" instead.');
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

it('runs in threads', () => {
  const names = ['a.js', 'b.js', 'c.js', 'd.js'];
  const project = projectFor('eslint', Object.fromEntries(names.map((name) => [name, UNSORTED])));
  expect(project.eslint(['--concurrency', '2', '--fix', ...names]).status).toBe(0);
  expect(names.map(project.read)).toEqual(names.map(() => SORTED));
});

it('gates only new disorder under bulk suppressions', () => {
  const project = projectFor('eslint');
  expect(project.eslint(['--suppress-rule', 'lineup/import-order']).status).toBe(0);
  expect(project.eslint([]).status).toBe(0);
  project.write('b.js', UNSORTED);
  expect(project.eslint([])).toMatchObject({
    status: 1,
    stdout: expect.not.stringContaining('a.js'),
  });
});
