// What `init` takes from the tools around the rule, and what it tells the team.
import { expect, it } from 'vitest';

import { describe } from '../../src/cli/init/report/describe.ts';
import { importsOf } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { init, reportOf, runLastLine, snapshot } from './support.js';

const [GOOD, BAD] = [importsOf('a', 'z'), importsOf('z', 'a')];
const FLAT = { 'eslint.config.mjs': 'export default [{}];\n' };
const projectWith = (files, packages = ['eslint']) =>
  createProject(files, ['eslint-plugin-lineup', ...packages]);
const optionsFor = (files) =>
  reportOf(createProject({ 'src/a.js': GOOD, ...files })).entries[0].options;

function write(project) {
  const { status, stderr } = init(project, ['--write']);
  expect(status, stderr).toBe(0);
  return stderr;
}

const EDITOR = { '.editorconfig': '[*]\nmax_line_length = 90\n[*.md]\nmax_line_length = 70\n' };

it.each([
  [
    120,
    { ...EDITOR, '.prettierrc': { overrides: [{ files: '*.js', options: { printWidth: 120 } }] } },
  ],
  [90, { ...EDITOR, '.prettierrc': { semi: false } }],
  [undefined, { ...EDITOR, 'src/.editorconfig': '[**.{js,ts}]\nmax_line_length = off\n' }],
  [
    110,
    {
      'biome.json': { formatter: { lineWidth: 60 }, javascript: { formatter: { lineWidth: 110 } } },
    },
  ],
  [
    70,
    {
      'biome.json': { formatter: { enabled: false, lineWidth: 60 } },
      '.prettierrc': { printWidth: 70 },
    },
  ],
  [100, { '.oxfmtrc.json': {} }],
  [
    120,
    { ...EDITOR, 'dprint.json': { typescript: { 'module.sortImportDeclarations': 'maintain' } } },
  ],
  [99, { 'deno.jsonc': '{ "fmt": { "lineWidth": 99 } } // ours' }],
])('takes the width %s from %j', (width, files) => {
  expect(optionsFor(files).lineWidth).toBe(width);
});

it.each([
  [true, { '.prettierrc': { trailingComma: 'es5' } }],
  [true, { 'biome.json': { javascript: { formatter: { trailingCommas: 'es5' } } } }],
  [
    undefined,
    {
      '.oxfmtrc.json': {
        trailingComma: 'es5',
        overrides: [{ files: ['*.js'], options: { trailingComma: 'none' } }],
      },
    },
  ],
])('sets trailingComma to %s for %j', (comma, files) => {
  expect(optionsFor(files).trailingComma).toBe(comma);
});

it.each([
  { 'deno.json': {} },
  { 'dprint.json': { typescript: { 'module.sortImportDeclarations': 'maintain' } } },
])('orders names as the formatter in %j does', (files) => {
  const names = (list) => `import { ${list} } from 'a';\n`;
  const project = createProject({
    ...files,
    'theirs.ts': names('a10, a2, type B, b, c'),
    'ours.ts': names('a2, a10, b, c, type B'),
  });
  const { changed, notes } = reportOf(project);
  expect(changed).toEqual(['ours.ts']);
  expect(notes.join()).toContain('sorts the names in braces too');
});

it("lists a bundler's aliases that would count as packages", () => {
  expect(
    optionsFor({
      'package.json': {},
      'vite.config.js':
        "export default { resolve: { alias: { '@': '/src', lib: './src/lib', spare: './src' } } };",
      'src/lib/a.js': "import z from 'z';\n\nimport b from 'lib/b';\n",
    }),
  ).toEqual({ internal: ['lib{,/**}'] });
});

it('describes the order, shows a fix, counts holds, and names what stays unchecked', () => {
  const project = createProject({
    '.prettierrc': {
      plugins: ['@ianvs/prettier-plugin-sort-imports'],
      importOrder: ['^z$', '', '<THIRD_PARTY_MODULES>', '^[.]'],
      importOrderSeparation: true,
      importOrderSortByLength: 'asc',
    },
    'bad.js': importsOf('./b.js', 'y', 'a'),
    'held.js': importsOf('./set-up.js', './reader.js'),
    'set-up.js': "process.env.MODE = 'test';\nexport default 1;\n",
    'reader.js': 'export default process.env.MODE;\n',
    'old.cjs': "const y = require('y');\nconst a = require('a');\n",
  });
  expect(reportOf(project)).toMatchObject({ changed: ['bad.js'], held: ['held.js'] });
  const { stderr } = init(project);
  expect(stderr).toMatch(
    /numbered blocks:\n {2}1\. z\n {2}2\. other imports\n {2}3\. relative paths\n/,
  );
  expect(stderr).toMatch(/^The fix for bad\.js:\n[^]*^ {2}\+import /m);
  expect(stderr).toMatch(/In 1 of the files, moving an import .*eslint-plugin-lineup explain$/m);
  expect(stderr).toMatch(
    /"requires": false leaves .* in 1 of the files unchecked, such as old\.cjs/,
  );
  expect(stderr).not.toContain('importOrder');
});

it.each([
  [
    {},
    `Imports will stand in this order, with a blank line between the numbered blocks:
  1. built-in modules
  2. packages
  3. aliases
  4. relative paths
  5. stylesheets
Inside a group, imports go from A to Z, and so do the names in braces.`,
  ],
  [
    {
      groups: [{ glob: 'react' }, ['builtin', 'external'], { kind: 'relative', type: true }],
      sort: { by: 'length', order: 'desc' },
      specifiers: false,
    },
    `Imports will stand in this order, with no blank lines:
  react, then built-in modules and packages, then types from relative paths, then other imports
Inside a group, imports go from long to short, and the names in braces stay as they are.`,
  ],
])('puts %j into words', (options, words) => {
  expect(describe(options).join('\n')).toBe(words);
});

it.each([
  [{ devDependencies: { '@acme/lint': '1' } }, 'pnpm install'],
  [{}, 'pnpm add --save-dev @acme/lint'],
])('leads with the package that a config lacks', (manifest, command) => {
  const { stderr } = init(
    projectWith({
      'package.json': manifest,
      'pnpm-lock.yaml': '',
      'eslint.config.mjs': "export { default } from '@acme/lint/flat';",
    }),
  );
  expect(stderr.split('\n')[0]).toBe(
    `Cannot load eslint.config.mjs without @acme/lint. Install first, then run init again: ${command}`,
  );
  expect(stderr).not.toContain('Found no import sorter');
});

it.each([
  [
    'eslint8',
    {
      '.eslintrc.json': {
        parserOptions: { sourceType: 'module', ecmaVersion: 2022 },
        rules: { semi: 2, 'no-var': 2 },
      },
    },
  ],
  [
    'eslint',
    {
      'eslint.config.mjs':
        "export default [{ files: ['**/*.jsx'], rules: { semi: 2, 'no-var': 2 } }];\n",
    },
  ],
  ['oxlint', { '.oxlintrc.json': { rules: { 'no-var': 'error' } } }],
])('prints a command that sorts under %s, and changes nothing else', (linter, files) => {
  const code = 'var b = 1\nexport { b };\n';
  const project = projectWith({ ...files, 'src/a.jsx': BAD + code }, [linter]);
  expect(runLastLine(project, write(project)).status).toBe(0);
  expect(project.read('src/a.jsx')).toBe(GOOD + code);
});

it('says first that nothing checks the order once a formatter has stopped', () => {
  const files = { ...FLAT, 'biome.json': {}, 'a.js': BAD };
  const reportWith = (lint) =>
    init(projectWith({ ...files, 'package.json': { scripts: { lint } } }), ['--host', 'eslint'])
      .stderr;
  expect(reportWith('biome check')).toMatch(
    /^.*by hand:\n {2}- No script runs eslint, so once biome stops sorting/,
  );
  expect(reportWith('biome check && eslint .')).not.toContain('by hand');
});

it.each([
  ['eslint e2e *.mjs', { 'src/a.ts': BAD }, /No linter checks 1 of the files .* src\/a\.ts/],
  [
    'eslint e2e eslint.config.mjs',
    { 'src/a.js': BAD },
    /No script runs eslint on 1 of the files, such as src\/a\.js/,
  ],
  [
    'eslint --config=ci.mjs .',
    { 'ci.mjs': 'export default [];' },
    /package.json:1 runs eslint with ci\.mjs/,
  ],
])('lists as a step the files that %s would leave unchecked', (lint, files, step) => {
  const manifest = { 'package.json': { scripts: { lint } } };
  const project = projectWith({
    ...FLAT,
    ...manifest,
    'biome.json': {},
    'e2e/a.js': BAD,
    ...files,
  });
  expect(init(project, ['--host', 'eslint']).stderr.split('Found')[0]).toMatch(step);
});

it('prints for xo only what can stand beside its own plugins', () => {
  const { stdout, stderr } = init(
    createProject({
      'package.json': { xo: {}, devDependencies: { xo: '^1.0.0' } },
      'a.js': `${BAD}// eslint-disable-next-line unicorn/no-null\n`,
    }),
  );
  expect(stdout).toContain('lineup');
  expect(stdout).not.toContain('unicorn');
  expect(stderr).toContain("package.json: xo's settings move to a script");
});

it("edits the root alone where the packages spread the root's config", () => {
  const spreading = (list) =>
    `import root from '../../eslint.config.mjs';\nexport default ${list};\n`;
  const project = projectWith({
    'eslint.config.mjs': "export default [{ rules: { 'sort-imports': 2, semi: 2 } }];\n",
    ...{ 'packages/a/eslint.config.mjs': spreading('[...root]'), 'packages/a/a.js': BAD },
    ...{ 'packages/b/eslint.config.mjs': spreading('root'), 'packages/b/b.js': GOOD },
    // This one takes too little of it.
    ...{ 'packages/c/eslint.config.mjs': spreading('[root[0]]'), 'packages/c/c.js': BAD },
  });
  const before = snapshot(project);
  write(project);
  const edited = Object.entries(snapshot(project)).filter(([name, text]) => before[name] !== text);
  expect(edited.map(([name]) => name)).toEqual([
    'eslint.config.mjs',
    'packages/c/eslint.config.mjs',
  ]);
  const results = JSON.parse(project.eslint(['--format', 'json', 'packages']).stdout);
  expect(results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual(
    Array(2).fill('lineup/import-order'),
  );
});
