// Learns from half of a sorted code base, and lets oxlint try the options on the other half.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { randomFrom } from '../support/shuffle.js';

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

function fill(folder, files, field) {
  for (const file of files) {
    const path = join(folder, 'src', file.name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, file[field]);
  }
}

function run(cwd, script, ...words) {
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity };
  const { stdout, stderr } = spawnSync(process.execPath, [pathOf(script), ...words], options);
  if (!stdout.startsWith('{')) throw new Error(stdout + stderr);
  return JSON.parse(stdout);
}

function oxlintConfig(entries) {
  const overrides = entries.map(({ files = ['**'], options }) => ({
    files: files.map((glob) => `{held,shuffled}/${glob}`),
    rules: { 'lineup/import-order': ['error', options] },
  }));
  const jsPlugins = [{ name: 'lineup', specifier: pathOf('dist/index.js') }];
  return { plugins: [], categories: { correctness: 'off' }, jsPlugins, overrides };
}

/** Takes files as `{ name, sorted, shuffled }`. `isWrong` tells whether the tool objects to a shuffled one. */
export async function measureLearning(files, isWrong, { shuffles = 40 } = {}) {
  const random = randomFrom('halves');
  const [taught, held] = [[], []];
  for (const file of files) (random() < 0.5 ? held : taught).push(file);
  const tried = held.filter(({ shuffled }) => shuffled).slice(0, shuffles);
  const verdicts = await Promise.all(tried.map(isWrong));
  const wrong = tried.filter((_, index) => verdicts[index]);

  const cwd = mkdtempSync(join(tmpdir(), 'lineup-learning-'));
  try {
    fill(join(cwd, 'taught'), taught, 'sorted');
    const { entries } = run(
      join(cwd, 'taught'),
      'dist/cli/main.js',
      'init',
      '--from',
      'code',
      '--json',
    );
    fill(join(cwd, 'held'), held, 'sorted');
    fill(join(cwd, 'shuffled'), wrong, 'shuffled');
    writeFileSync(join(cwd, '.oxlintrc.json'), JSON.stringify(oxlintConfig(entries)));
    const { diagnostics } = run(
      cwd,
      'node_modules/oxlint/bin/oxlint',
      '--format=json',
      '--ignore-pattern=taught',
    );
    const reportsIn = (folder) => {
      const ours = diagnostics.filter(
        (it) => it.code === 'lineup(import-order)' && it.filename.startsWith(folder),
      );
      return [
        ...new Map(ours.map((it) => [it.filename, `${it.filename}: ${it.message}`])).values(),
      ];
    };
    const [changed, caught] = [reportsIn('held'), reportsIn('shuffled').length];
    return { entries, held: held.length, changed, shuffled: wrong.length, caught };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
