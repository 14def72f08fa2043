import { closeSync, openSync, readdirSync } from 'node:fs';

import { expect, it } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { CLI, init } from './support.js';

// Every sorter below is set up to put relative imports first, unlike the recommended config.
const SOURCES = { 'src/good.js': importsOf('./a', 'z'), 'src/bad.js': importsOf('z', './a') };
const projectWith = (files, packages = []) =>
  createProject({ ...SOURCES, ...files }, ['eslint', 'eslint-plugin-lineup', ...packages]);

const SIMPLE = { 'simple-import-sort/imports': ['error', { groups: [['^\\.', '^']] }] };
const flat = (head, tail) =>
  `${head}\nconsole.log('noise');\n${tail} [{ plugins: { 'simple-import-sort': sorter }, rules: ${JSON.stringify(SIMPLE)} }];`;
const ESM = flat("import sorter from 'eslint-plugin-simple-import-sort';", 'export default');
const TRIVAGO = {
  plugins: ['@trivago/prettier-plugin-sort-imports'],
  importOrder: ['^[.]', '<THIRD_PARTY_MODULES>'],
};

it.each([
  [
    'simple-import-sort in eslint.config.mjs',
    { 'eslint.config.mjs': ESM },
    ['eslint-plugin-simple-import-sort'],
  ],
  ['simple-import-sort in eslint.config.mjs', { 'eslint.config.mjs': ESM }, []],
  [
    'simple-import-sort in eslint.config.js',
    {
      'eslint.config.js': flat(
        "const sorter = require('eslint-plugin-simple-import-sort');",
        'module.exports =',
      ),
    },
    [],
  ],
  [
    'perfectionist in eslint.config.mjs',
    {
      'eslint.config.mjs':
        "import { configs } from 'eslint-plugin-perfectionist';\nexport default [configs['recommended-natural'], { rules: { 'perfectionist/sort-imports': [2, { groups: [] }] } }];",
    },
    [],
  ],
  [
    'import/order in .eslintrc.yml',
    {
      '.eslintrc.yml': 'extends: ./base.json\nrules:\n  import/order: warn\n',
      'base.json': { rules: { 'import/order': [2, { groups: ['sibling'] }] } },
    },
    [],
  ],
  ['trivago in .prettierrc', { '.prettierrc': TRIVAGO }, []],
  ['trivago in package.json', { 'package.json': { prettier: TRIVAGO } }, []],
  [
    'ianvs in .prettierrc',
    {
      '.prettierrc':
        'plugins: ["@ianvs/prettier-plugin-sort-imports"]\nimportOrder: ["^[.]", <THIRD_PARTY_MODULES>]',
    },
    [],
  ],
  [
    'trivago in prettier.config.cjs',
    {
      'prettier.config.cjs': `module.exports = { ...${JSON.stringify(TRIVAGO)}, plugins: [require.resolve('${TRIVAGO.plugins}')] };`,
    },
    [],
  ],
  [
    'format-imports in import-sorter.json',
    {
      'import-sorter.json': {
        groupRules: ['^[.]'],
        emptyLinesBetweenGroups: 0,
        keepUnused: ['.*'],
      },
    },
    [],
  ],
])('finds %s, and its config keeps the order (%#)', (found, files, packages) => {
  const project = projectWith(files, packages);
  const before = readdirSync(project.folder);
  const { status, stdout, stderr } = init(project);
  expect(status, stderr).toBe(0);
  expect(stderr).toContain(`Found ${found}.`);
  expect(stderr).toMatch(/^1 of \d files would change: src\/bad\.js$/m);
  expect(readdirSync(project.folder)).toEqual(before);

  project.write('new.config.mjs', stdout);
  expect(project.eslint(['--config', 'new.config.mjs', '--fix', 'src']).status).toBe(0);
  expect(['good', 'bad'].map((name) => project.read(`src/${name}.js`))).toEqual([
    SOURCES['src/good.js'],
    SOURCES['src/good.js'],
  ]);
});

it.each([{}, { type: 'module' }, { type: 'commonjs' }])(
  'makes a whole config through `> eslint.config.js` with %j',
  (manifest) => {
    const importOrder = ["^it's \\\\ `${a}` */\u2028", ...TRIVAGO.importOrder];
    const files = {
      'package.json': manifest,
      '.prettierrc': { ...TRIVAGO, importOrder },
      'src/a.ts': `${SOURCES['src/bad.js']}let a: A;`,
    };
    const project = projectWith(files, ['typescript-eslint']);
    const output = openSync(project.path('eslint.config.js'), 'w');
    const { stderr } = init(project, [], { stdio: ['ignore', output, 'pipe'] });
    closeSync(output);
    expect(stderr).toContain('2 of 4 files would change');
    expect(project.eslint(['--fix', 'src'])).toMatchObject({ status: 0, stderr: '' });
    expect(project.read('src/a.ts')).toBe(`${SOURCES['src/good.js']}let a: A;`);
  },
);

it('prints the recommended config where there is no sorter', () => {
  const { status, stdout, stderr } = init(projectWith({ 'src/a.ts': '' }));
  expect(status).toBe(0);
  expect(stdout).toMatch(/lineup\.configs\.recommended,\n\];\n$/);
  expect(stderr).toMatch(/install typescript-eslint[^]*Found no import sorter/);
});

it('keeps the scope, the severity and a plugin under another name', () => {
  const config = `import sorter from 'eslint-plugin-simple-import-sort';
    export default [{ files: ['src/**/*.js'], plugins: { tidy: sorter }, rules: { 'tidy/imports': 'warn' } }];`;
  const project = projectWith({ 'eslint.config.mjs': config, 'scripts/a.js': importsOf('z', 'a') });
  const { stdout, stderr } = init(project);
  expect(stdout).toMatch(/ignores: \['eslint.config.mjs', 'scripts\/\*\*'\][^]*'warn'/);
  expect(stderr).toMatch(/our rule in place of tidy\/imports/);
  expect(stderr).not.toContain('scripts/a.js');
});

it('leaves alone what was ignored or generated, and counts as ESLint will', () => {
  const unsorted = SOURCES['src/bad.js'];
  const project = projectWith({
    ...{
      '.prettierrc': TRIVAGO,
      '.prettierignore': '# old\nvendor\n',
      '.gitignore': 'lib\n',
      '.eslintrc.json': { ignorePatterns: ['old/'] },
    },
    ...{ 'src/vendor/a.js': unsorted, 'lib/a.js': unsorted, 'old/a.js': unsorted },
  });
  project.run('git', ['init']);
  const { stdout, stderr } = init(project, ['--host', 'eslint']);
  expect(init(project).stdout).toBe(stdout);
  expect(stderr).toMatch(/Move your other rules out of .eslintrc.json[^]*^1 of/m);
  project.write('eslint.config.mjs', stdout);
  const reported = JSON.parse(project.eslint(['--format', 'json']).stdout).filter(
    ({ messages }) => messages.length > 0,
  );
  expect(reported.map(({ filePath }) => filePath)).toEqual([project.path('src/bad.js')]);
});

it('shows progress on a terminal only', () => {
  const project = projectWith({ 'terminal.cjs': 'process.stderr.isTTY = true;' });
  expect(
    project.run(process.execPath, ['--require', './terminal.cjs', CLI, 'init']).stderr,
  ).toContain('Checking 1 of 3 files');
  expect(init(project).stderr).not.toContain('Checking');
  const { stderr } = project.run(process.execPath, [
    '--require',
    './terminal.cjs',
    CLI,
    'init',
    '--write',
  ]);
  expect(stderr).toMatch(/Checking the new configs[^]*Running eslint with .* \(1 of 1\)/);
});

it("translates eslint-plugin-sort's preset alike, installed or not", () => {
  const files = {
    'eslint.config.mjs':
      "import sort from 'eslint-plugin-sort';\nexport default [sort.configs['flat/recommended']];",
  };
  const [installed, missing] = [['eslint-plugin-sort'], []].map((packages) =>
    init(projectWith(files, packages)),
  );
  expect(missing.stdout).toBe(installed.stdout);
  for (const { stderr } of [installed, missing])
    expect(stderr).toContain('sort/exports.groups is not carried over');
});

it('takes the sorter that fits best of several', () => {
  const project = projectWith({ 'eslint.config.mjs': ESM, '.prettierrc': TRIVAGO });
  expect(init(project).stderr).toMatch(/Found simple-import-sort[^]*Found trivago/);
  project.write('.prettierrc', { ...TRIVAGO, importOrder: ['<THIRD_PARTY_MODULES>', '^[.]'] });
  project.write('src/bad.js', importsOf('z', './a'));
  project.write('src/good.js', importsOf('y', './a'));
  expect(JSON.parse(init(project, ['--json']).stdout)).toMatchObject({
    sorter: 'trivago',
    changed: [],
  });
  expect(init(project, ['--from', 'trivago']).stderr).toContain('Found trivago');
});

it("reads the editor's preferences for TypeScript's organizer", () => {
  const settings =
    '{ // comment\n "typescript.preferences.organizeImports": { "caseSensitivity": "caseSensitive", "typeOrder": "first" } }';
  expect(
    init(projectWith({ '.vscode/settings.json': settings }), ['--from', 'typescript']).stdout,
  ).toMatch(/caseSensitive: true[^]*by: 'alias', types: 'first'/);
});

it.each([
  [{ 'eslint.config.mjs': 'export default [' }, 'Cannot read eslint.config.mjs'],
  [{ 'eslint.config.mjs': 'process.exit(3);' }, 'ends the process with code 3'],
  [{ 'eslint.config.mjs': 'await new Promise(() => {});' }, 'never finishes'],
  [{ '.prettierrc.json': '{ "a": ' }, 'Cannot read .prettierrc.json'],
  [{ 'import-sorter.json': '{ a }' }, 'Cannot read import-sorter.json'],
  [{ 'package.json': '{' }, 'Cannot read package.json'],
  [{ '.prettierrc': { ...TRIVAGO, importOrder: ['('] } }, 'importOrder must be a valid regex'],
])('notes what it cannot load in %j, and goes on', (files, message) => {
  const { status, stdout } = init(projectWith(files), ['--json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).notes.join()).toContain(message);
});

it.each([
  [{ '.prettierrc.json': '{ "a": ' }, ['--from', 'trivago'], 'Cannot read .prettierrc.json'],
  [
    { '.prettierrc': { ...TRIVAGO, importOrder: ['('] } },
    ['--from', 'trivago'],
    'importOrder must be a valid regex',
  ],
  [{}, ['--from', 'isort'], '--from does not know "isort"'],
  [{}, ['--from', 'sort'], 'Found no config for sort'],
  [{}, ['--form'], 'init has no flag "--form"'],
])('fails clearly for %j %j', (files, words, message) => {
  const { status, stdout, stderr } = init(projectWith(files), words);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('has help', () => {
  expect(init(projectWith({}), ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--from <tool>'),
  });
});
