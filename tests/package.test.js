// The package as users get it. These tests install from the registry.

import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { expect, it } from 'vitest';

import { importsOf } from './support/expect-fix.js';
import { createProject, RECOMMENDED, ROOT } from './support/project.js';

// npm hands its own settings, such as the project's folder, to the programs that it starts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_(registry|cache|userconfig))/i.test(name),
  ),
);

function succeed(project, command, ...words) {
  const { status, stdout, stderr } = project.run(command, words, { env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Packs a copy, since packing builds, and other tests are using the build. */
function pack() {
  const copy = createProject();
  for (const name of ['dist', 'docs', 'CONTRIBUTING.md', 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), copy.path(name), { recursive: true });
  cpSync(join(ROOT, 'package.json'), copy.path('package.json'));
  succeed(copy, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return copy.path(succeed(copy, 'npm', 'pack', '--silent').trim());
}

it('installs from a tarball and works by import and by require, without TypeScript', () => {
  const project = createProject({
    'package.json': { private: true },
    'import.config.mjs': RECOMMENDED,
    'require.config.cjs': "module.exports = [require('eslint-plugin-lineup').configs.recommended];",
  });
  succeed(project, 'npm', 'install', '--prefer-offline', '--save-dev', 'eslint', pack());
  expect(
    readdirSync(project.path('node_modules')).filter((name) => name.includes('typescript')),
  ).toEqual([]);
  const installed = (path) => project.path(`node_modules/eslint-plugin-lineup/${path}`);
  const links = [...readFileSync(installed('README.md'), 'utf8').matchAll(/\]\((?!http)([^)#]+)/g)];
  expect(links.length).toBeGreaterThan(5);
  expect(links.map(([, path]) => path).filter((path) => !existsSync(installed(path)))).toEqual([]);
  for (const config of ['import.config.mjs', 'require.config.cjs']) {
    project.write('a.js', importsOf('z', 'a'));
    succeed(project, 'npx', 'eslint', '--config', config, '--fix', 'a.js');
    expect(project.read('a.js')).toBe(importsOf('a', 'z'));
  }
  expect(succeed(project, 'npx', 'eslint-plugin-lineup', 'init')).toContain(
    'lineup.configs.recommended',
  );
  expect(
    succeed(
      project,
      'node',
      '-p',
      "require('eslint-plugin-lineup/migrate').translate('trivago').options.merge",
    ),
  ).toContain('false');
}, 900_000);

it('brings no ESLint into an oxlint project, and switches it over', () => {
  const project = createProject({ 'package.json': { private: true }, 'a.ts': importsOf('z', 'a') });
  succeed(project, 'npm', 'install', '--prefer-offline', '--save-dev', 'oxlint', pack());
  expect(existsSync(project.path('node_modules/eslint'))).toBe(false);
  succeed(project, 'npx', 'eslint-plugin-lineup', 'init', '--write');
  project.run('npx', ['oxlint', '--fix', 'a.ts'], { env });
  expect(project.read('a.ts')).toBe(importsOf('a', 'z'));
}, 900_000);

it('runs as a command and as a function, with no linter and no formatter', () => {
  const project = createProject({ 'package.json': { private: true }, 'a.ts': importsOf('z', 'a') });
  succeed(project, 'npm', 'install', '--prefer-offline', '--save-dev', pack());
  expect(readdirSync(project.path('node_modules')).join()).not.toMatch(/\beslint,|prettier|oxlint/);
  expect(project.run('npx', ['eslint-plugin-lineup', 'check'], { env }).status).toBe(1);
  const call =
    "require('eslint-plugin-lineup/api').sortImports(fs.readFileSync('a.ts', 'utf8'), { path: 'a.ts' }).text";
  expect(succeed(project, 'node', '-p', call)).toBe(`${importsOf('a', 'z')}\n`);
  succeed(project, 'npx', '--no', 'lineup', 'fix');
  expect(project.read('a.ts')).toBe(importsOf('a', 'z'));
}, 900_000);

it('has a JSON Schema that a validator can use', () => {
  const require = createRequire(import.meta.url);
  // ESLint's own validator.
  const Ajv = createRequire(require.resolve('eslint'))('ajv');
  const isValid = new Ajv().compile(require('eslint-plugin-lineup/schema.json'));
  expect(
    isValid({ groups: ['// Ours', ['parent', { glob: 'a' }], ''], removeUnused: { fix: false } }),
  ).toBe(true);
  for (const wrong of [{ group: [] }, { groups: ['ours'] }, { sort: { by: 'colour' } }])
    expect(isValid(wrong)).toBe(false);
  const isSettings = new Ajv().compile(require('eslint-plugin-lineup/lineuprc.schema.json'));
  const overrides = [{ files: ['scripts/**'], requires: true }];
  expect(isSettings({ $schema: 'a', merge: false, ignores: ['a/**'], overrides })).toBe(true);
  for (const wrong of [{ ignore: [] }, { overrides: [{ merge: false }] }])
    expect(isSettings(wrong)).toBe(false);
});

it('passes publint and Are the Types Wrong', () => {
  const project = createProject();
  const tarball = pack();
  expect(
    succeed(project, join(ROOT, 'node_modules/.bin/publint'), 'run', tarball, '--strict'),
  ).toContain('All good');
  // That profile leaves out `require` under Node 16's rules, which cannot load ES modules.
  succeed(project, join(ROOT, 'node_modules/.bin/attw'), tarball, '--profile', 'esm-only');
});

it.each(['eslint', 'eslint9'])(
  'type-checks in a config for %s, with nothing from typescript-eslint',
  (eslint) => {
    const wrapper =
      eslint === 'eslint'
        ? "import { defineConfig } from 'eslint/config';"
        : "const defineConfig = (it: import('eslint').Linter.Config[]) => it;";
    const project = createProject(
      {
        'eslint.config.mts': `${wrapper}
        import lineup, { type Options } from 'eslint-plugin-lineup';
        import { translate } from 'eslint-plugin-lineup/migrate';
        import { sortImports, type Problem } from 'eslint-plugin-lineup/api';
        export const problems: Problem[] = sortImports('', { path: 'a.ts', options: { merge: false } }).problems;
        const options: Options = { ...translate('sort').options, groups: ['builtin', '', { glob: 'a' }] };
        // @ts-expect-error
        export const wrong: Options = { groups: ['built-in'] };
        export default defineConfig([lineup.configs.recommended, { plugins: { lineup }, rules: { 'lineup/import-order': ['error', options] } }]);`,
      },
      [eslint],
    );
    for (const name of ['dist', 'package.json'])
      cpSync(join(ROOT, name), project.path(`node_modules/eslint-plugin-lineup/${name}`), {
        recursive: true,
      });
    succeed(
      project,
      join(ROOT, 'node_modules/.bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'eslint.config.mts',
    );
  },
);
