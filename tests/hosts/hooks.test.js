// Each way of running the sorter, under real lint-staged.
import { delimiter, join } from 'node:path';

import { expect, it } from 'vitest';

import { CLI, commitAll } from '../support/command.js';
import { CONFIGS } from '../support/every-way.js';
import { createProject, ROOT } from '../support/project.js';

// Several reports share one fix in each of its two chunks.
const chunk = (...names) => names.map((it) => `import ${it} from '${it}';\n`).join('');
const UNSORTED = `${chunk('d', 'c', 'b', 'a')}import 'x';\n${chunk('h', 'g', 'f')}`;
const SORTED = `${chunk('a', 'b', 'c', 'd')}import 'x';\n${chunk('f', 'g', 'h')}`;

function prepare(more) {
  const files = { ...CONFIGS, '.gitignore': 'node_modules\n', ...more };
  const project = createProject(files, ['eslint-plugin-lineup']);
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const run = (command, ...words) => project.run(command, words, { env: { ...process.env, PATH } });
  return { project, run };
}

it.each([
  ['*.js', 'oxlint --fix'],
  ['*.js', 'eslint --fix'],
  ['*.js', 'prettier --write'],
  ['*', `node "${CLI}" fix`],
])('stages the sorted file for %s: %s', (glob, command) => {
  const { project, run } = prepare({ '.lintstagedrc.json': { [glob]: command } });
  const git = commitAll(project);
  project.write('a.js', UNSORTED);
  project.write('notes.md', 'Notes.\n');
  git('add', '--all');
  const { status, stderr } = run('lint-staged');
  expect(status, stderr).toBe(0);
  expect(git('show', ':a.js').stdout).toBe(SORTED);
});

it('gives every report while oxlint is not fixing, and those without a fix while it is', () => {
  const { run } = prepare({ 'a.js': UNSORTED, 'b/a.js': UNSORTED, 'b/tsconfig.json': '{ ]' });
  const reports = (...words) =>
    JSON.parse(run('oxlint', '--format', 'json', ...words).stdout).diagnostics;
  expect(reports('a.js')).toHaveLength(5);
  expect(reports('--fix', 'a.js', 'b')).toMatchObject([{ filename: 'b/a.js' }]);
});
