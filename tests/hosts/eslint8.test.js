import lineup from 'eslint-plugin-lineup';
import { expect, it } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { createProject, RECOMMENDED } from '../support/project.js';

const parserOptions = { sourceType: 'module', ecmaVersion: 2022 };
const options = { sort: { order: 'desc' } };

it.each([
  [
    '.eslintrc.json',
    { parserOptions, extends: 'plugin:lineup/recommended-legacy' },
    ['a', 'm', 'z'],
  ],
  [
    '.eslintrc',
    { parserOptions, plugins: ['lineup'], rules: { 'lineup/import-order': [2, options] } },
    ['z', 'm', 'a'],
  ],
  ['eslint.config.mjs', RECOMMENDED, ['a', 'm', 'z']],
])('fixes under ESLint 8.57 with %s', (name, config, order) => {
  const files = { [name]: config, 'a.js': importsOf('m', 'z', 'a') };
  const project = createProject(files, ['eslint8', 'eslint-plugin-lineup']);
  expect(project.eslint(['--fix', 'a.js'])).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('a.js')).toBe(importsOf(...order));
});

it('tells an older ESLint what it needs', () => {
  const context = { options: [], getSourceCode: () => ({}), getFilename: () => 'a.js' };
  expect(() => lineup.rules['import-order'].create(context)).toThrow('needs ESLint 8.57 or later');
});
