// npm run same-bytes -- <folder>: sorts copies of an application in each way, and compares the trees.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const [application] = process.argv.slice(2);
if (!application) throw new Error('Give the folder of an application.');

const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const { resolve: pluginAt } = createRequire(import.meta.url);
const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'];
// The application's own linters would fix other things, and its Prettier may need plugins.
const LEFT_OUT = /^(?:\.git|node_modules|\.oxlintrc\.json|\.eslintignore|\.prettierignore)$/;
const OXLINT = {
  categories: { correctness: 'off' },
  jsPlugins: [here('dist/index.js')],
  rules: { 'lineup/import-order': 'error' },
};

const scratch = mkdtempSync(join(tmpdir(), 'lineup-same-bytes-'));

/** Gives the source files of a copy, after the commands have run in it. */
function treeAfter(...commands) {
  const cwd = mkdtempSync(join(scratch, 'copy-'));
  const filter = (path) => !LEFT_OUT.test(basename(path));
  cpSync(resolve(application), cwd, { recursive: true, filter });
  writeFileSync(join(cwd, '.lineuprc.json'), '{}');
  writeFileSync(join(cwd, '.oxlintrc.json'), JSON.stringify(OXLINT));
  // oxlint reads .gitignore only in a repository.
  spawnSync('git', ['init'], { cwd });
  for (const words of commands) spawnSync(process.execPath, words, { cwd, stdio: 'ignore' });
  const names = readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile() && EXTENSIONS.includes(it.name.split('.').at(-1)))
    .map((it) => join(it.parentPath, it.name).slice(cwd.length + 1));
  return new Map(names.map((name) => [name, readFileSync(join(cwd, name), 'latin1')]));
}

const differing = (a, b) => [...a.keys()].filter((name) => a.get(name) !== b.get(name));

const FIX = [here('dist/cli/main.js'), 'fix'];
const prettier = (...plugins) => [
  here('node_modules/prettier/bin/prettier.cjs'),
  ...['--no-config', '--write', `**/*.{${EXTENSIONS.join()}}`],
  ...[pluginAt('prettier-plugin-svelte'), ...plugins].map((it) => `--plugin=${it}`),
];

try {
  const fixed = treeAfter(FIX);
  console.log(`fix changes ${differing(fixed, treeAfter()).length} of ${fixed.size} files.`);
  for (const [title, a, b] of [
    ['fix and oxlint --fix', fixed, treeAfter([here('node_modules/oxlint/bin/oxlint'), '--fix'])],
    [
      'Prettier after fix, and Prettier with the plugin',
      treeAfter(FIX, prettier()),
      treeAfter(prettier(here('dist/prettier/index.js'))),
    ],
  ]) {
    const names = differing(a, b);
    console.log(`${title}: ${names.length} files differ. ${names.join(' ')}`);
    if (names.length > 0) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
