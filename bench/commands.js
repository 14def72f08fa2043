// The programs that are timed, each as a function of the folder that it runs in.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { requireForEslint9 } from '../tests/support/languages.js';
import { write } from './workload.js';

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const binOf = (name, path, require = createRequire(import.meta.url)) =>
  join(dirname(require.resolve(`${name}/package.json`)), path);

/** Every tool starts through its package's own launcher, as `npx` would start it. Gives milliseconds. */
function timed(cwd, words, env) {
  const start = performance.now();
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  };
  const { status, stderr } = spawnSync(process.execPath, words, options);
  if (status !== 0 && status !== 1) throw new Error(`${words.join(' ')}\n${stderr}`);
  return performance.now() - start;
}

export const eslint = (contender) => (cwd) =>
  timed(
    cwd,
    [binOf('eslint', 'bin/eslint.js', requireForEslint9), '-c', here('contender.config.js'), 'src'],
    {
      CONTENDER: contender,
    },
  );

function oxlintWith(plugin, rules, cwd, words) {
  const config = {
    categories: { correctness: 'off' },
    plugins: [],
    jsPlugins: [here(plugin)],
    rules,
  };
  write(join(cwd, '.oxlintrc.json'), JSON.stringify(config));
  return timed(cwd, [binOf('oxlint', 'bin/oxlint'), '--silent', ...words]);
}

export const oxlint =
  (options = {}, words = ['src']) =>
  (cwd) =>
    oxlintWith('../dist/index.js', { 'lineup/import-order': ['error', options] }, cwd, words);

export const emptyOxlint = (cwd) =>
  oxlintWith('empty-plugin.js', { 'empty/visit': 'error' }, cwd, ['src']);

export const biome =
  (words = ['src']) =>
  (cwd) => {
    write(
      join(cwd, 'biome.json'),
      JSON.stringify({ formatter: { enabled: false }, linter: { enabled: false } }),
    );
    return timed(cwd, [binOf('@biomejs/biome', 'bin/biome'), 'check', ...words]);
  };

export const CLI = here('../dist/cli/main.js');

export const lineup = (words) => (cwd) => timed(cwd, [CLI, ...words]);

/** Gives milliseconds, and the most memory that the process had. */
export function checkWithMemory(cwd) {
  const report = join(cwd, 'memory.txt');
  const hook = `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)))`;
  write(join(cwd, 'node_modules/memory.cjs'), hook);
  const ms = timed(cwd, ['--require', './node_modules/memory.cjs', CLI, 'check']);
  return { ms, bytes: 1_024 * Number(readFileSync(report, 'utf8')) };
}

const SORTERS = {
  none: [],
  lineup: [here('../dist/prettier/index.js')],
  ianvs: [createRequire(import.meta.url).resolve('@ianvs/prettier-plugin-sort-imports')],
};

export const prettier = (sorter, mode) => (cwd) => {
  write(join(cwd, '.prettierrc.json'), JSON.stringify({ plugins: SORTERS[sorter] }));
  return timed(cwd, [binOf('prettier', 'bin/prettier.cjs'), mode, 'src']);
};

/** It cannot sort without formatting. */
export const oxfmt = (mode) => (cwd) => {
  write(join(cwd, '.oxfmtrc.json'), JSON.stringify({ sortImports: true }));
  return timed(cwd, [binOf('oxfmt', 'bin/oxfmt'), mode, 'src']);
};

export function measure(name, contender, folder, megabytes = 4_096) {
  const words = [
    '--expose-gc',
    `--max-old-space-size=${megabytes}`,
    here('measures.js'),
    name,
    contender,
    folder,
  ];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
}
