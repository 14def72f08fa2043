// After `init --write`, each place that sorted or checked imports does so still.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';

import { expect, it, vi } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { CLI, init, reportOf, runLastLine, snapshot } from './support.js';

// The old sorters here put relative imports first, unlike the defaults.
const [GOOD, BAD] = [importsOf('./a', 'z'), importsOf('z', './a')];
const TRIVAGO = '@trivago/prettier-plugin-sort-imports';
const OURS = 'eslint-plugin-lineup/prettier';
const ORDER = { singleQuote: true, importOrder: ['^[.]', '<THIRD_PARTY_MODULES>'] };
const PRETTIERRC = { plugins: [TRIVAGO], ...ORDER };
const organizeImports = { level: 'on', options: { groups: [':PATH:', '**'] } };
const BIOME = {
  'biome.json': {
    linter: { enabled: false },
    files: { includes: ['src/**'] },
    javascript: { formatter: { quoteStyle: 'single' } },
    assist: { actions: { source: { organizeImports } } },
  },
};
const FLAT = { 'eslint.config.mjs': 'export default [{}];\n' };

const projectWith = (files, packages = []) =>
  createProject({ 'src/good.js': GOOD, 'src/bad.js': BAD, ...files }, [
    'eslint-plugin-lineup',
    ...packages,
  ]);
const jsonIn = (project, name) => JSON.parse(project.read(name));

function write(project, ...words) {
  const { status, stderr } = init(project, ['--write', ...words]);
  expect(status, stderr).toBe(0);
  return stderr;
}

function editedBy(project, action) {
  const before = snapshot(project);
  action();
  return Object.entries(snapshot(project)).flatMap(([name, text]) =>
    before[name] === text ? [] : name,
  );
}

/** Runs a command line as a package manager would. */
function shell(project, command) {
  const programs = {
    lineup: CLI,
    biome: 'node_modules/@biomejs/biome/bin/biome',
    prettier: 'node_modules/prettier/bin/prettier.cjs',
  };
  const define = ([name, script]) => `${name}() { "${process.execPath}" "${script}" "$@"; }; `;
  return project.run('sh', ['-c', Object.entries(programs).map(define).join('') + command]);
}

it("puts our plugin last in the place of Prettier's sorter, and the options in one place", () => {
  const project = projectWith(
    {
      ...FLAT,
      '.prettierrc': { ...PRETTIERRC, plugins: [TRIVAGO, 'prettier-plugin-tailwindcss'] },
      '.prettierignore': 'src/vendor\npnpm-lock.yaml\n*.gen.ts\n',
      'src/vendor/a.js': BAD,
      // ESLint does not check this one.
      'src/typed.ts': BAD,
    },
    ['eslint', 'prettier', TRIVAGO, 'prettier-plugin-tailwindcss'],
  );
  const report = write(project);
  expect(jsonIn(project, '.prettierrc')).toEqual({
    singleQuote: true,
    plugins: ['prettier-plugin-tailwindcss', OURS],
  });
  expect(jsonIn(project, '.lineuprc.json').ignores).toEqual(['src/vendor/**', '**/*.gen.ts']);
  expect(project.read('eslint.config.mjs')).toContain('lineup.configs.recommended');
  expect(report).toContain('2 of 4 files would change: src/bad.js, src/typed.ts');
  expect(report.split('\n').length).toBeLessThan(25);
  expect(project.eslint(['src/bad.js']).stdout).toContain('lineup/import-order');
  expect(shell(project, 'prettier src/bad.js').stdout).toBe(GOOD);
  expect(editedBy(project, () => runLastLine(project, report))).toEqual([
    'src/bad.js',
    'src/typed.ts',
  ]);
  expect(editedBy(project, () => write(project))).toEqual([]);
});

it('edits a shared Prettier config, and lists ours again after the plugins that a package adds', () => {
  const project = projectWith({
    'tools/style.mjs': `export default { plugins: ['${TRIVAGO}'], importOrder: ['^[.]', '<THIRD_PARTY_MODULES>'] };\n`,
    'prettier.config.mjs': "export { default } from './tools/style.mjs';\n",
    'src/prettier.config.mjs':
      "import base from '../tools/style.mjs';\nexport default { ...base, plugins: [...base.plugins, 'other'] };\n",
  });
  expect(write(project)).not.toContain('by hand');
  expect(project.read('tools/style.mjs')).toBe(`export default { plugins: ['${OURS}'] };\n`);
  expect(project.read('src/prettier.config.mjs')).toContain(
    `[...base.plugins, 'other', '${OURS}']`,
  );
});

it('leaves the options of a sorter that an installed config lists', () => {
  const project = projectWith({
    'node_modules/style/index.js': `module.exports = { plugins: ['${TRIVAGO}'] };`,
    '.prettierrc.cjs': `module.exports = { ...require('style'), ...${JSON.stringify(ORDER)} };`,
  });
  expect(write(project)).toContain('Turn off trivago in .prettierrc.cjs yourself');
  expect(project.read('.prettierrc.cjs')).toContain('importOrder');
});

it('gives a folder its own order and leaves a committed build alone', () => {
  const project = projectWith({
    '.prettierrc': { ...PRETTIERRC, printWidth: 100 },
    'src/old/.prettierrc': { plugins: [TRIVAGO], importOrder: ['^[.]'] },
    'src/old/a.js': GOOD,
    'src/old/b.js': BAD,
    'dist/a.js': BAD,
    '.gitignore': 'node_modules\n',
  });
  const report = write(project);
  expect(editedBy(project, () => runLastLine(project, report))).toEqual([
    'src/bad.js',
    'src/old/a.js',
  ]);
  expect(project.read('src/old/a.js')).toBe(BAD);
});

it('moves our plugin behind one that would silence it', () => {
  const project = projectWith({
    '.prettierrc': { plugins: [OURS, 'prettier-plugin-tailwindcss'] },
  });
  write(project);
  expect(jsonIn(project, '.prettierrc').plugins).toEqual(['prettier-plugin-tailwindcss', OURS]);
});

it('runs the command beside Prettier 2, once', () => {
  const project = projectWith({
    'package.json': {
      devDependencies: { prettier: '^2.8.0', [TRIVAGO]: '4' },
      scripts: { format: 'prettier --write "src/**/*.js"', docs: 'prettier --check "*.md"' },
      'lint-staged': { '*.js': 'prettier --write' },
      prettier: ORDER,
    },
  });
  expect(write(project)).toContain(`npm uninstall ${TRIVAGO}`);
  expect(jsonIn(project, 'package.json')).toMatchObject({
    scripts: {
      format: 'lineup fix "src/**/*.js" && prettier --write "src/**/*.js"',
      docs: 'prettier --check "*.md"',
    },
    'lint-staged': { '*.js': ['lineup fix', 'prettier --write'] },
  });
  expect(project.read('package.json')).not.toMatch(/importOrder|lineup\/prettier/);
  expect(editedBy(project, () => write(project))).toEqual([]);
});

it.skipIf(process.platform === 'win32')("keeps Biome's scripts checking and mending", () => {
  const scripts = {
    lint: 'biome ci src',
    format: 'biome check --write',
    style: 'biome format --write',
  };
  const project = projectWith({ ...BIOME, 'package.json': { scripts } }, ['@biomejs/biome']);
  expect(editedBy(project, () => write(project))).toEqual([
    '.lineuprc.json',
    'biome.json',
    'package.json',
  ]);
  const { lint, format, style } = jsonIn(project, 'package.json').scripts;
  expect(style).toBe(scripts.style);
  expect([lint, format, lint].map((it) => shell(project, it).status)).toEqual([1, 0, 0]);
  expect(project.read('src/bad.js')).toBe(GOOD);
});

const NPX = 'npx eslint-plugin-lineup';
const RUNNERS = {
  '.lintstagedrc.json': [
    '{ "*.{js,ts}": ["tsc", "biome check --write"], "*.json": "biome check" }',
    '{ "*.{js,ts}": ["tsc", "lineup fix", "biome check --write"], "*.json": "biome check" }',
  ],
  '.lintstagedrc.yml': [
    "'*':\n  - biome check --write\n",
    "'*':\n  - lineup fix\n  - biome check --write\n",
  ],
  'lint-staged.config.mjs': [
    "export default { '*.js': (files) => `biome check --write ${files.join(' ')}` };",
    "export default { '*.js': (files) => [`lineup fix ${files.join(' ')}`, `biome check --write ${files.join(' ')}`] };",
  ],
  'lefthook.yml': [
    'pre-commit:\n  jobs:\n    - run: npx @biomejs/biome check --write {staged_files}\n      stage_fixed: true\n',
    `pre-commit:\n  jobs:\n    - run: ${NPX} fix {staged_files} && npx @biomejs/biome check --write {staged_files}\n      stage_fixed: true\n`,
  ],
  '.husky/pre-commit': [
    'npx biome check --staged --write\ngit update-index --again\n',
    `${NPX} fix --staged\nnpx biome check --staged --write\ngit update-index --again\n`,
  ],
  '.husky/post-merge': [
    '(cd src && npx biome check bad.js)\n',
    `(cd src && ${NPX} check bad.js && npx biome check bad.js)\n`,
  ],
  '.husky/pre-push': [
    'git diff --name-only | xargs pnpm biome check || exit 1\n',
    'git diff --name-only | xargs pnpm lineup check && git diff --name-only | xargs pnpm biome check || exit 1\n',
  ],
  'package.json': [
    '{ "simple-git-hooks": { "pre-commit": "npx biome check --staged" }, "scripts": { "a": "biome check", "b": "npm run a -- --write" } }',
    `{ "simple-git-hooks": { "pre-commit": "${NPX} check --staged && npx biome check --staged" }, "scripts": { "a": "lineup check && biome check", "b": "lineup fix && npm run a -- --write" } }`,
  ],
};

it('sorts in each kind of hook that did', () => {
  const texts = (at) =>
    Object.fromEntries(Object.entries(RUNNERS).map(([name, pair]) => [name, pair[at]]));
  const project = projectWith({ 'biome.json': {}, ...texts(0) });
  expect(write(project)).toMatch(/^Next.*\n {2}npx simple-git-hooks$/m);
  expect(snapshot(project)).toMatchObject(texts(1));
});

it.each([
  ['.oxfmtrc.json', { sortImports: {} }, 'oxfmt', 'oxfmt --check src'],
  ['dprint.json', { typescript: {} }, 'dprint fmt', 'dprint check src'],
])('runs the command beside the formatter of %s', (name, config, format, lint) => {
  const project = projectWith({ [name]: config, 'package.json': { scripts: { format, lint } } });
  write(project);
  expect(jsonIn(project, 'package.json').scripts).toEqual({
    format: `lineup fix && ${format}`,
    lint: `lineup check src && ${lint}`,
  });
  expect(reportOf(project).sorter).toBe(null);
});

it('overrules the sorting that oxfmt gets from a shared config', () => {
  const project = projectWith({
    'node_modules/style/index.js': 'module.exports = { sortImports: {} };',
    'node_modules/jiti/index.js':
      "exports.createJiti = () => ({ import: async (file) => import(`data:text/javascript,${require('fs').readFileSync(file, 'utf8').replace('style', require('url').pathToFileURL(require.resolve('style')))}`) });",
    'oxfmt.config.mts': "import shared from 'style';\nexport default { ...shared, semi: false };\n",
  });
  expect(write(project)).not.toContain('by hand');
  expect(project.read('oxfmt.config.mts')).toContain('semi: false, sortImports: false }');
});

it('names first the workflow and the editor setting, with the lines to add', () => {
  const files = {
    '.github/workflows/ci.yml':
      'jobs:\n  a:\n    steps:\n      - name: biome ci\n        run: biome ci .\n',
    '.vscode/settings.json': {
      'editor.codeActionsOnSave': { 'source.organizeImports.biome': 'explicit' },
    },
  };
  const project = projectWith({ ...BIOME, ...FLAT, ...files }, ['eslint']);
  const [steps] = write(project).split('\n\n');
  expect(steps).toMatch(/^To do by hand:/);
  expect(steps).toMatch(/ci\.yml:5, .* add: npx eslint-plugin-lineup check \.$/m);
  expect(steps).toMatch(/settings\.json, .*"source\.fixAll\.eslint": "explicit"$/m);
  expect(project.read('.github/workflows/ci.yml')).toBe(files['.github/workflows/ci.yml']);
});

it('names a next lint that will not read the config', () => {
  const manifest = { scripts: { lint: 'next lint' }, dependencies: { next: '14.2.0' } };
  const { notes } = reportOf(projectWith({ 'package.json': manifest }, ['eslint']));
  expect(notes.join()).toContain('next lint reads no flat config before Next 15');
});

it('gives a project with nothing its options and two scripts', () => {
  const lock = { 'pnpm-lock.yaml': 'packages:\n  eslint@9.0.0:\n' };
  // This ESLint came with another package.
  for (const project of [
    projectWith({ 'package.json': {} }),
    projectWith({ 'package.json': {}, ...lock }, ['eslint']),
  ]) {
    expect(editedBy(project, () => write(project))).toEqual(['.lineuprc.json', 'package.json']);
    expect(jsonIn(project, 'package.json').scripts).toEqual({
      'lint:imports': 'lineup check',
      'format:imports': 'lineup fix',
    });
    expect(editedBy(project, () => write(project))).toEqual([]);
  }
});

it.each([
  ['eslint', ['.prettierrc', 'eslint.config.mjs']],
  ['oxlint', ['.oxlintrc.json', '.prettierrc', 'eslint.config.mjs']],
  ['prettier', ['.lineuprc.json', '.prettierrc', 'eslint.config.mjs']],
  ['command', ['.lineuprc.json', '.prettierrc', 'eslint.config.mjs', 'package.json']],
])('sets up %s alone under --host, and turns the old sorters off', (host, names) => {
  const project = projectWith(
    {
      'eslint.config.mjs': "export default [{ rules: { 'sort-imports': 2, semi: 2 } }];\n",
      '.prettierrc': PRETTIERRC,
      'package.json': { scripts: { lint: 'eslint src', format: 'prettier -w .' } },
    },
    ['eslint', 'oxlint', 'prettier', TRIVAGO],
  );
  expect(editedBy(project, () => write(project, '--host', host))).toEqual(names);
  const files = snapshot(project);
  expect(JSON.stringify(files)).not.toMatch(/sort-imports|importOrder/);
  expect([/lineup/.test(files['eslint.config.mjs']), /lineup/.test(files['.prettierrc'])]).toEqual([
    host === 'eslint',
    host === 'prettier',
  ]);
  if (host === 'command')
    expect(jsonIn(project, 'package.json').scripts).toEqual({
      lint: 'lineup check src && eslint src',
      format: 'lineup fix . && prettier -w .',
    });
});

it.each([
  [{}, []],
  [{ lint: 'oxlint' }, ['eslint(no-debugger)']],
])('creates an oxlint config with no rule that the scripts %j did not run', (scripts, codes) => {
  const project = projectWith({ 'package.json': { scripts }, 'a.js': 'debugger;\n' }, ['oxlint']);
  write(project);
  const { stdout } = project.run(process.execPath, [
    'node_modules/oxlint/bin/oxlint',
    '-f',
    'json',
    'a.js',
  ]);
  expect(JSON.parse(stdout).diagnostics.map(({ code }) => code)).toEqual(codes);
});

it.each([
  [['--host', 'xo'], 1, 'npm install --save-dev xo'],
  [['--host', 'prettier'], 1, 'npm install --save-dev prettier@3'],
  [['--host', 'biome'], 2, '--host does not know "biome"'],
])('writes nothing for %j, where that cannot run', (words, status, message) => {
  const project = projectWith(BIOME);
  const run = () =>
    expect(init(project, ['--write', ...words])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  expect(editedBy(project, run)).toEqual([]);
});

it("moves the rule's options to .lineuprc.json once a formatter needs them too", () => {
  const options = { groups: ['relative', 'external'] };
  const project = projectWith(
    {
      '.prettierrc': PRETTIERRC,
      '.oxlintrc.json': {
        jsPlugins: ['eslint-plugin-lineup'],
        rules: { 'lineup/import-order': ['warn', options] },
      },
    },
    ['oxlint'],
  );
  write(project);
  expect(jsonIn(project, '.lineuprc.json')).toMatchObject(options);
  expect(jsonIn(project, '.oxlintrc.json').rules).toEqual({ 'lineup/import-order': ['warn'] });
});

function workspaceWith(shared, configOf, packages) {
  const files = {
    'package.json': {},
    'tools/loose.js': BAD,
    'lint/package.json': { name: '@acme/lint', exports: { './*': './*' } },
    ...shared,
  };
  for (const name of ['a', 'b', 'c'])
    Object.assign(files, configOf(name), {
      [`apps/${name}/package.json`]: {},
      [`apps/${name}/x.js`]: name === 'c' ? GOOD : BAD,
    });
  const project = createProject(files, ['eslint-plugin-lineup', ...packages]);
  mkdirSync(project.path('node_modules/@acme'));
  symlinkSync(project.path('lint'), project.path('node_modules/@acme/lint'), 'junction');
  return project;
}

const SORTER = 'eslint-plugin-simple-import-sort';
const SETTING = "'simple-import-sort/imports': [2, { groups: [['^[.]', '^']] }]";

it('edits once the config package that all packages spread, and sorts only what they lint', () => {
  const project = workspaceWith(
    {
      'lint/base.mjs': `import sorter from '${SORTER}';\n\nexport const names = ['x'];\nexport const base = [{ plugins: { 'simple-import-sort': sorter }, rules: { semi: 2, ${SETTING} } }];\n`,
      'lint/web.mjs': "import { base } from './base.mjs';\n\nexport default [...base];\n",
    },
    (name) => ({
      [`apps/${name}/eslint.config.mjs`]: "export { default } from '@acme/lint/web.mjs';\n",
    }),
    ['eslint', SORTER],
  );
  let report;
  expect(editedBy(project, () => (report = write(project)))).toEqual(['lint/base.mjs']);
  expect(project.read('lint/base.mjs')).not.toContain('simple-import-sort');
  expect(editedBy(project, () => runLastLine(project, report))).toEqual([
    'apps/a/x.js',
    'apps/b/x.js',
  ]);
  expect(project.read('apps/a/x.js')).toBe(GOOD);
});

const PARSER = { parserOptions: { sourceType: 'module', ecmaVersion: 2022 } };

it('edits once the .eslintrc that all packages extend', () => {
  const project = workspaceWith(
    { 'lint/base.json': { ...PARSER, rules: { 'sort-imports': 2 } } },
    (name) => ({
      [`apps/${name}/.eslintrc.json`]: { root: true, extends: ['../../lint/base.json'] },
    }),
    ['eslint8'],
  );
  expect(editedBy(project, () => write(project))).toEqual(['lint/base.json']);
});

it('counts and sorts under a root that ignores all files, as in Nx, installed or not', () => {
  const files = {
    '.eslintrc.json': { root: true, ignorePatterns: ['**/*'], ...PARSER, rules: { 'no-var': 2 } },
    'libs/a/.eslintrc.json': { extends: ['../../.eslintrc.json'], ignorePatterns: ['!**/*'] },
    'libs/a/x.js': `${importsOf('z', 'a')}var b;\n`,
    'jest.preset.js': importsOf('z', 'a'),
  };
  expect(reportOf(createProject(files))).toMatchObject({ checked: 1, changed: ['libs/a/x.js'] });
  const project = createProject(files, ['eslint-plugin-lineup', 'eslint8']);
  const report = write(project);
  expect(editedBy(project, () => runLastLine(project, report))).toEqual(['libs/a/x.js']);
  expect(project.read('libs/a/x.js')).toBe(`${importsOf('a', 'z')}var b;\n`);
});

it('keeps the reach of an override, and exceptions in configs that extend the root', () => {
  const heir = { extends: ['../../.eslintrc.json'], ignorePatterns: ['!**/*'] };
  const unsorted = "import b from 'b';\nimport a from 'a';\n";
  const overrides = [
    { files: ['*.mjs'], excludedFiles: '*.spec.mjs', rules: { 'sort-imports': 2 } },
    { files: ['*.js'], rules: {} },
  ];
  const project = createProject(
    {
      '.eslintrc.json': { root: true, ignorePatterns: ['**/*'], ...PARSER, overrides },
      'libs/a/.eslintrc.json': heir,
      ...{ 'libs/a/x.mjs': unsorted, 'libs/a/legacy.js': unsorted, 'libs/a/x.spec.mjs': unsorted },
      'libs/b/.eslintrc.json': {
        ...heir,
        overrides: [{ files: ['old/*'], rules: { 'sort-imports': 0 } }],
      },
      ...{ 'libs/b/x.mjs': unsorted, 'libs/b/old/x.mjs': unsorted },
    },
    ['eslint-plugin-lineup', 'eslint8'],
  );
  expect(write(project)).toContain('Found sort-imports in .eslintrc.json, libs/b');
  expect(jsonIn(project, '.eslintrc.json').overrides[0].rules).toHaveProperty([
    'lineup/import-order',
  ]);
  expect(editedBy(project, () => project.run(process.execPath, [CLI, 'fix']))).toEqual([
    'libs/a/x.mjs',
    'libs/b/x.mjs',
  ]);
});

it('leaves alone the files that no config of the old sorter covered', () => {
  const overrides = [{ files: '*.test.js', options: { importOrder: ['^[.]'] } }];
  const project = projectWith({
    'src/.prettierrc': { ...PRETTIERRC, overrides },
    'scripts/a.js': BAD,
  });
  const report = write(project);
  expect(report).toMatch(/No file matches \*\.test\.js yet.* It was: \["\^\[\.\]"\]/);
  expect(jsonIn(project, '.lineuprc.json')).not.toHaveProperty('ignores');
  expect(editedBy(project, () => runLastLine(project, report))).toEqual(['src/bad.js']);
});

it('keeps a hook to the staged files, where it handed them to a script', () => {
  const project = projectWith({
    ...BIOME,
    'package.json': {
      scripts: { check: 'biome check', all: 'tsc && biome check' },
      'lint-staged': { '*.js': 'npm run check -- --write' },
    },
    '.husky/pre-commit': 'npm run check -- --write --staged\n',
    '.husky/pre-push': 'npm run all -- --staged\n',
    'lefthook.yml':
      'pre-commit:\n  jobs:\n    - run: >\n        pnpm check\n        {staged_files}\n',
  });
  expect(write(project)).toMatch(
    /^To do by hand:\n {2}- .husky.pre-push:1 hands the staged files.*\n\n/,
  );
  expect(jsonIn(project, 'package.json')['lint-staged']['*.js']).toEqual([
    'lineup fix',
    'biome check --write',
  ]);
  expect(project.read('.husky/pre-commit')).toBe(
    `${NPX} fix --staged\nnpx biome check --write --staged\n`,
  );
  expect(project.read('lefthook.yml')).toContain(
    `>\n        ${NPX} check {staged_files} && npx biome check\n        {staged_files}\n`,
  );
});

it("turns xo's own sorter off without importing our plugin", () => {
  const project = projectWith({
    'package.json': { devDependencies: { xo: '^1.0.0' }, scripts: { test: 'xo' } },
  });
  write(project, '--host', 'command');
  expect(project.read('xo.config.mjs')).toMatch(/^const xoConfig = [^]*'import-x\/order': 'off'/);
});

it('says nothing of a config in an ignored folder', () => {
  const project = projectWith(
    {
      'eslint.config.mjs': "export default [{ ignores: ['examples/**'] }];\n",
      'examples/a/package.json': {},
      'examples/a/eslint.config.mjs': "export { default } from 'absent';\n",
      'examples/a/.prettierrc': '"absent-too"',
      'examples/a/x.js': BAD,
    },
    ['eslint'],
  );
  expect(init(project).stderr).not.toMatch(/Cannot|absent/);
});

it('goes on where the linter failed before the edit too', () => {
  const config =
    "if (process.argv[1].endsWith('eslint.js')) throw new Error('no way');\nexport default [{}];\n";
  const project = projectWith({ 'eslint.config.mjs': config }, ['eslint']);
  expect(write(project)).toMatch(/Mend eslint, .*also without our edit: .*no way/);
  expect(project.read('eslint.config.mjs')).toContain('lineup');
});

it('finishes a run that was killed, and keeps what was edited since', async () => {
  const files = {
    ...BIOME,
    'package.json': { scripts: { lint: 'biome check' } },
    'eslint.config.mjs': `import fs from 'node:fs';

if (fs.existsSync('.lineuprc.json') && fs.existsSync('node_modules/wait')) {
  fs.rmSync('node_modules/wait');
  await new Promise((go) => setTimeout(go, 60_000));
}
export default [{}];
`,
  };
  const [whole, killed] = [
    projectWith(files, ['eslint']),
    projectWith({ ...files, 'node_modules/wait': '' }, ['eslint']),
  ];
  write(whole);
  const child = spawn(process.execPath, [CLI, 'init', '--write'], {
    cwd: killed.folder,
    stdio: 'ignore',
  });
  await vi.waitUntil(() => !existsSync(killed.path('node_modules/wait')), { timeout: 200_000 });
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(init(killed).stderr).toContain('was cut off');
  const manifest = killed.read('package.json');
  killed.write('package.json', manifest.replace('biome check', 'biome ci'));
  const stop = () =>
    expect(init(killed, ['--write'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('package.json has been edited since'),
    });
  expect(editedBy(killed, stop)).toEqual([]);

  killed.write('package.json', manifest);
  killed.write(
    'eslint.config.mjs',
    killed.read('eslint.config.mjs').replace('  await new', '  // Ours\n  await new'),
  );
  expect(write(killed)).toMatch(/cut off[^]*Found biome[^]*Wrote:/);
  expect(killed.read('eslint.config.mjs')).toContain('// Ours');
  killed.write('eslint.config.mjs', killed.read('eslint.config.mjs').replace('  // Ours\n', ''));
  expect(snapshot(killed)).toEqual(snapshot(whole));
});
