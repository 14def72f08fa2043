// Learns from half of a sorted code base, and tries the options on the other half.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { minimatch } from 'minimatch';

import { lint } from '../support/lint.js';
import { randomFrom } from '../support/shuffle.js';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export function optionsFor(name, entries) {
  const matches = (globs) => globs.some((glob) => minimatch(name, glob, { dot: true }));
  return entries.findLast(({ files }) => !files || matches(files)).options;
}

/** Takes files as `{ name, sorted, shuffled }`. `isReported` tells whether the tool objects to a shuffled one. */
export async function measureLearning(files, isReported, { shuffles = 40 } = {}) {
  const random = randomFrom('halves');
  const halves = [[], []];
  for (const file of files) halves[Number(random() < 0.5)].push(file);
  const [taught, held] = halves;

  const cwd = mkdtempSync(join(tmpdir(), 'lineup-learning-'));
  try {
    for (const { name, sorted } of taught) {
      mkdirSync(dirname(join(cwd, 'src', name)), { recursive: true });
      writeFileSync(join(cwd, 'src', name), sorted);
    }
    const words = [CLI, 'init', '--from', 'code', '--json'];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd,
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(stderr);
    const { entries } = JSON.parse(stdout);
    const reports = (name, code) => {
      const file = `src/${name}`;
      const options = optionsFor(file, entries);
      return lint(code, { file, cwd, options, ...(name.endsWith('.js') && { language: 'espree' }) })
        .messages;
    };

    const changed = held.flatMap(({ name, sorted }) => {
      const [first] = reports(name, sorted);
      return first ? `${name}: ${first.message}` : [];
    });
    const wrong = [];
    for (const file of held)
      if (wrong.length < shuffles && file.shuffled && (await isReported(file))) wrong.push(file);
    const caught = wrong.filter(({ name, shuffled }) => reports(name, shuffled).length > 0);
    return { entries, held: held.length, changed, shuffled: wrong.length, caught: caught.length };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
