import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { relative } from 'node:path';

import { expect, it, vi } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { createProject } from '../support/project.js';
import { CLI, init, snapshot } from './support.js';

// Every sorter below puts relative imports first, unlike the recommended config.
const [GOOD, BAD] = [importsOf('./a', 'z'), importsOf('z', './a')];
const SOURCES = { 'src/good.js': GOOD, 'src/bad.js': BAD };
const projectWith = (files, packages = ['eslint']) =>
  createProject({ ...SOURCES, ...files }, ['eslint-plugin-lineup', ...packages]);

const SORTER = 'eslint-plugin-simple-import-sort';
const TRIVAGO = '@trivago/prettier-plugin-sort-imports';
const PRETTIERRC = { plugins: [TRIVAGO], importOrder: ['^[.]', '<THIRD_PARTY_MODULES>'] };

const ESLINT = ['--host', 'eslint'];

function write(project, words = [], options) {
  const { status, stderr } = init(project, ['--write', ...words], options);
  expect(status, stderr).toBe(0);
  return stderr;
}

function reported(project, words = [], options) {
  const { stdout, stderr, status } = project.eslint(['--format', 'json', ...words, '.'], options);
  expect(status, stderr).toBeLessThan(2);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) => [
    ...new Set(messages.map(({ ruleId }) => `${relative(project.folder, filePath)} ${ruleId}`)),
  ]);
}
const ONLY_BAD = ['src/bad.js lineup/import-order'];

it('replaces a sorter in a flat config, so that it can be uninstalled, and then rests', () => {
  const project = projectWith(
    {
      'package.json': { type: 'module', devDependencies: { [SORTER]: '14' } },
      'pnpm-lock.yaml': '',
      'eslint.config.js': [
        '// Our rules.',
        `import sorter from "${SORTER}"`,
        '',
        'const groups = [["^\\\\.", "^"]]',
        '',
        'export default [',
        '\t{',
        '\t\tplugins: { "simple-import-sort": sorter },',
        '\t\trules: {',
        '\t\t\t"no-debugger": "error", // always',
        '\t\t\t"simple-import-sort/imports": ["error", { groups }]',
        '\t\t}',
        '\t}',
        ']',
        '',
      ].join('\r\n'),
      'src/held.js': `const text = '// eslint-disable-line simple-import-sort/imports';\n/* eslint-disable simple-import-sort/imports -- why */\n${BAD}`,
    },
    ['eslint', SORTER],
  );
  const report = write(project);
  expect(report).toMatch(/Wrote:\n {2}- eslint.config.js: .*\n {2}- src\/held.js: .*\n/);
  expect(report).toContain(`pnpm remove ${SORTER}`);
  expect(project.read('eslint.config.js').split('\r\n').slice(0, 11)).toEqual([
    '// Our rules.',
    'import lineup from "eslint-plugin-lineup"',
    '',
    'export default [',
    '\t{',
    '\t\trules: {',
    '\t\t\t"no-debugger": "error" // always',
    '\t\t}',
    '\t},',
    '\t{',
    '\t\tplugins: { lineup },',
  ]);
  expect(project.read('src/held.js')).toMatch(
    /'\/\/ eslint-disable-line simple-import-sort\/imports';\n\/\* eslint-disable lineup\/import-order -- why \*\//,
  );

  rmSync(project.path(`node_modules/${SORTER}`));
  expect(reported(project)).toEqual(ONLY_BAD);
  const files = snapshot(project);
  expect(write(project)).toContain('No file needed an edit');
  expect(snapshot(project)).toEqual(files);
});

const COMPOSER = `const compose = (list) => Object.assign(Promise.resolve(list), { append: (...more) => compose([...list, ...more]) });`;

it.each([
  [
    'defineConfig',
    "import { defineConfig } from 'eslint/config';\nexport default defineConfig({ rules: {} });",
    'rules: {} },',
  ],
  ['a name', 'const config = [{}];\nexport default config;', 'export default config;'],
  [
    'a factory',
    `${COMPOSER}\nconst make = () => compose([{}]);\nexport default make();`,
    'make().append({',
  ],
  ['a promise', 'const make = async () => [{}];\nexport default make();', '...(await make()),'],
  ['a re-export', "export { default } from './base.mjs';", '...base,'],
])('adds to a flat config that is %s, and takes the sorter out of Prettier', (_, config, part) => {
  const project = projectWith({
    'eslint.config.mjs': config,
    'base.mjs': 'export default [{}];',
    '.prettierrc': `# Ours\nsemi: false\nplugins:\n  - "${TRIVAGO}"\nimportOrder:\n  - "^[.]"\n  - <THIRD_PARTY_MODULES>\n`,
  });
  write(project, ESLINT);
  expect(project.read('eslint.config.mjs')).toContain(part);
  expect(project.read('.prettierrc')).toBe('# Ours\nsemi: false\n');
  expect(reported(project)).toEqual(ONLY_BAD);
});

it('turns off what a preset has on underneath, and keeps a plugin that is still needed', () => {
  const project = projectWith(
    {
      'package.json': { devDependencies: { [SORTER]: '14' } },
      'preset.cjs': `module.exports = { plugins: { s: require('${SORTER}') }, rules: { 's/imports': 2 } };`,
      'eslint.config.cjs': `module.exports = [require('./preset.cjs'), { ignores: ['x'], rules: { 's/imports': [2, { groups: [['^\\\\.', '^']] }] } }];`,
    },
    ['eslint', SORTER],
  );
  expect(write(project)).not.toContain('uninstall');
  expect(project.read('eslint.config.cjs')).toMatch(
    /ignores: \['x'\], rules: \{\}[^]*'s\/imports': 'off'/,
  );
  expect(reported(project)).toEqual(ONLY_BAD);
});

it.each([
  [
    '.eslintrc.json',
    '{\n  // Ours\n  "root": true,\n  "parserOptions": { "sourceType": "module", "ecmaVersion": 2022 },\n  "rules": {\n    "sort-imports": "error"\n  }\n}\n',
  ],
  [
    '.eslintrc.yml',
    '# Ours\nroot: true\nparserOptions: { sourceType: module, ecmaVersion: 2022 }\nrules:\n  sort-imports:\n    - error\n  no-debugger: error\n',
  ],
  [
    '.eslintrc.cjs',
    "// Ours\nmodule.exports = { parserOptions: { sourceType: 'module', ecmaVersion: 2022 }, plugins: [], rules: { 'sort-imports': 2 } };\n",
  ],
])('adds to %s under ESLint 8, with a cascade below it', (name, config) => {
  const project = projectWith(
    {
      [name]: config,
      'src/good.js': "import a from 'z';\nimport b from 'y';\n",
      'src/bad.js': "import b from 'y';\nimport a from 'z';\n",
      'src/old/.eslintrc': '{ "rules": { "sort-imports": "off" } }',
      'src/old/a.js': "import b from 'y';\nimport a from 'z';\n",
    },
    ['eslint8'],
  );
  write(project);
  expect(project.read(name)).toMatch(/ Ours\n/);
  expect(project.read(name)).not.toContain('sort-imports');
  expect(reported(project)).toEqual(ONLY_BAD);
});

it('serves an oxlint project, and turns off oxfmt', () => {
  const project = projectWith(
    {
      '.oxlintrc.json': '{\n  // Ours\n  "categories": { "correctness": "off" }\n}\n',
      '.oxfmtrc.json':
        '{ "semi": false, "sortImports": { "groups": ["sibling", "unknown"], "newlinesBetween": false } }',
    },
    ['oxlint'],
  );
  write(project);
  expect(project.read('.oxlintrc.json')).toContain('// Ours');
  expect(project.read('.oxfmtrc.json')).toBe('{ "semi": false }');
  const { stdout } = project.run(process.execPath, [
    'node_modules/oxlint/bin/oxlint',
    '-f',
    'json',
    'src',
  ]);
  expect(JSON.parse(stdout).diagnostics).toMatchObject([
    { filename: 'src/bad.js', code: 'lineup(import-order)' },
  ]);
});

it('says what to install, then makes a config that covers TypeScript, and turns off Biome', () => {
  const files = {
    'biome.json': '{\n  "linter": { "enabled": true }\n}\n',
    'yarn.lock': '',
    'src/good.js': BAD,
    'src/bad.js': `// biome-ignore-all assist/source/organizeImports: why\n${GOOD}`,
    'src/a.ts': `${GOOD}// eslint-disable-next-line react/no-danger, no-debugger\nlet a: A;\n`,
    '.yarn/releases/yarn.cjs': 'syntax error',
  };
  const bare = projectWith(files, []);
  const before = snapshot(bare);
  expect(init(bare, ['--write', ...ESLINT])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('yarn add --dev eslint typescript-eslint typescript'),
  });
  expect(snapshot(bare)).toEqual(before);

  const project = projectWith(files, ['eslint', 'typescript-eslint']);
  write(project);
  expect(JSON.parse(project.read('biome.json')).assist.actions.source.organizeImports).toBe('off');
  expect(reported(project)).toEqual(['src/a.ts lineup/import-order']);
  expect(project.eslint(['--fix']).status).toBe(0);
  expect(project.read('src/a.ts')).toContain(
    '// eslint-disable-next-line react/no-danger, no-debugger',
  );
});

it('adds to each package of a monorepo its own options', () => {
  const project = projectWith({
    'eslint.config.mjs': 'export default [{}];\n',
    '.prettierrc': PRETTIERRC,
    'b/package.json': { prettier: { ...PRETTIERRC, importOrder: ['^[.]'] } },
    'b/eslint.config.mjs': 'export default [{}];\n',
    'b/good.js': BAD,
    'b/bad.js': GOOD,
  });
  write(project);
  expect(project.read('b/package.json')).toBe(
    '{"prettier":{"plugins":["eslint-plugin-lineup/prettier"]}}',
  );
  expect(reported(project)).toEqual(['b/bad.js lineup/import-order', ...ONLY_BAD]);
});

it('reaches no further than the package that it runs in', () => {
  const project = projectWith({
    'eslint.config.mjs': 'export default [{}];\n',
    'package.json': { prettier: PRETTIERRC },
    'other/bad.js': BAD,
  });
  expect(write(project, [], { cwd: project.path('src') })).toContain(
    'Turn off trivago in ../package.json yourself',
  );
  expect(reported(project)).toEqual(ONLY_BAD);
});

it('prints what it cannot edit safely, and leaves the old sorter on until then', () => {
  const project = projectWith(
    {
      '.eslintrc.cjs': 'const base = { rules: {} };\nmodule.exports = { ...base };',
      '.prettierrc': PRETTIERRC,
    },
    ['eslint8'],
  );
  const before = snapshot(project);
  const { stdout, stderr } = init(project, ['--write', ...ESLINT]);
  expect(stderr).toMatch(/Add the config below to .eslintrc.cjs yourself, since .* spread/);
  expect(JSON.parse(stdout).rules).toHaveProperty(['lineup/import-order']);
  expect(snapshot(project)).toEqual(before);
});

/** A config that runs the code once it has been edited. */
const onceEdited = (code) => ({
  'eslint.config.mjs': `import fs from 'node:fs';\nif (fs.readFileSync('eslint.config.mjs', 'utf8').includes('line' + 'up')) { ${code} }\nexport default [{}];\n`,
  '.prettierrc': PRETTIERRC,
});

it.each([
  ['the config', "throw new Error('no way');"],
  ['the linter', "if (process.argv[1].endsWith('eslint.js')) throw new Error('no way');"],
])('restores every file if %s fails', (_, code) => {
  const project = projectWith(onceEdited(code));
  const before = snapshot(project);
  expect(init(project, ['--write'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no way'),
  });
  expect(snapshot(project)).toEqual(before);
});

it('restores every file when it is interrupted', async () => {
  const project = projectWith(
    onceEdited(
      "fs.writeFileSync('node_modules/reached', ''); await new Promise((go) => setTimeout(go, 60_000));",
    ),
  );
  const before = snapshot(project);
  const child = spawn(process.execPath, [CLI, 'init', '--write'], {
    cwd: project.folder,
    stdio: 'ignore',
  });
  await vi.waitUntil(() => existsSync(project.path('node_modules/reached')), { timeout: 200_000 });
  expect(snapshot(project)).not.toEqual(before);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([130, null]);
  expect(snapshot(project)).toEqual(before);
});

it.skipIf(process.platform === 'win32')('cuts no file off where the disk takes no more', () => {
  const project = projectWith({
    'eslint.config.mjs': "export default [{ rules: { 'sort-imports': 2 } }];\n",
    'src/long.js': `// eslint-disable-next-line sort-imports\n${GOOD}${'// more\n'.repeat(600)}`,
  });
  const before = snapshot(project);
  const words = ['-c', 'ulimit -f 2; exec "$0" "$1" init --write', process.execPath, CLI];
  expect(project.run('sh', words)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/Cannot write src.long.js: EFBIG.*\nEvery file is restored/),
  });
  expect(snapshot(project)).toEqual(before);
});

it("gives its own lines the linter's style, and leaves the author's alone", () => {
  const rules = "{ rules: { 'no-useless-computed-key': 2, 'no-var': 2, 'quote-props': 2 } }";
  const project = projectWith({
    'eslint.config.mjs': `var a;\nexport default [\n  ${rules},\n];\n`,
    '.prettierrc': PRETTIERRC,
  });
  write(project, ESLINT);
  expect(project.read('eslint.config.mjs')).toContain(`var a;\nexport default [\n  ${rules},`);
  expect(project.read('eslint.config.mjs')).toMatch(/["']plugins["']: /);
});

it('refuses an ESLint that is too old', () => {
  const project = projectWith(
    { '.eslintrc.json': '{}', 'package.json': { devDependencies: { eslint: '^7.32.0' } } },
    [],
  );
  expect(init(project, ['--write'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/ESLint 7 is too old.*npm install --save-dev eslint@8.57/),
  });
  expect(project.read('.eslintrc.json')).toBe('{}');
});

it("carries the old config's globs over, for files that are not there yet, and notes a computed severity", () => {
  const setting = "[process.env.CI ? 'error' : 'warn', { groups: [['^[.]', '^']] }]";
  const project = projectWith(
    {
      'eslint.config.mjs': `import sorter from '${SORTER}';
export default [
  { plugins: { sorter }, rules: { 'sorter/imports': ${setting} } },
  { files: ['**/*.gen.js'], rules: { 'sorter/imports': 'off' } },
];
`,
    },
    ['eslint', SORTER],
  );
  expect(write(project)).toContain("was worked out by `process.env.CI ? 'error' : 'warn'`");
  project.write('src/new.gen.js', BAD);
  expect(reported(project)).toEqual(ONLY_BAD);
});

it('switches an oxlint config and one that extends it', () => {
  const rules = { 'simple-import-sort/imports': 'error' };
  const project = projectWith(
    {
      '.oxlintrc.json': { jsPlugins: [SORTER], rules },
      'src/.oxlintrc.json': { extends: ['../.oxlintrc.json'] },
      'a.js': GOOD,
    },
    ['oxlint', SORTER],
  );
  write(project);
  expect(project.read('.oxlintrc.json') + project.read('src/.oxlintrc.json')).not.toContain(
    'simple-import-sort',
  );
});

it("keeps Biome's groups under an override, its format, and its sorter where no linter runs", () => {
  const assist = (organizeImports) => ({ assist: { actions: { source: { organizeImports } } } });
  const root = {
    ...assist({ level: 'on', options: { groups: [':PATH:', '**'] } }),
    overrides: [{ includes: ['src/**'], ...assist('on') }],
  };
  const other = JSON.stringify({ root: false, ...assist('on') });
  const project = projectWith(
    {
      'biome.json': root,
      'src/.oxlintrc.json': '{}\n',
      'other/biome.json': other,
      'other/a.js': BAD,
    },
    ['oxlint', '@biomejs/biome'],
  );
  expect(JSON.parse(init(project, ['--from', 'biome', '--json']).stdout).changed).toEqual([
    'src/bad.js',
  ]);
  write(project, ['--host', 'oxlint']);
  expect(project.read('other/biome.json')).toBe(other);
  expect(project.read('src/.oxlintrc.json')).toContain('\n\t"jsPlugins"');
});
