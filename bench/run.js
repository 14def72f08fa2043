// npm run bench -- [contender ...] [--every n] [--runs n]
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

import { requireForEslint9 } from '../tests/support/languages.js';
import { CONTENDERS } from './contenders.js';
import { median } from './harness.js';
import { writeWorkload } from './workload.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'string', default: '4' }, runs: { type: 'string', default: '3' } },
});
const unknown = positionals.find((name) => !CONTENDERS[name]);
if (unknown) throw new Error(`No contender ${unknown}: ${Object.keys(CONTENDERS).join(', ')}`);
const names =
  positionals.length > 0 ? [...new Set(['lineup', ...positionals])] : Object.keys(CONTENDERS);

const here = (file) => fileURLToPath(new URL(file, import.meta.url));
const node = (...words) => JSON.parse(execFileSync(process.execPath, words, { encoding: 'utf8' }));
const round = (value, digits = 1) => value && Number(value.toFixed(digits));

function wholeRun(name, cwd) {
  const eslint = join(dirname(requireForEslint9.resolve('eslint/package.json')), 'bin/eslint.js');
  const start = performance.now();
  const { stderr, status } = spawnSync(
    process.execPath,
    [eslint, '--quiet', '-c', here('whole-run.config.js'), 'src'],
    {
      cwd,
      env: { ...process.env, CONTENDER: name },
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe'],
    },
  );
  if (status > 1) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: /peak (\d+)/.exec(stderr)[1] / 1024,
  };
}

function fixAndRun(name, scratch) {
  const folder = join(scratch, name);
  cpSync(join(scratch, 'shuffled'), folder, { recursive: true });
  return {
    name,
    ...node('--max-old-space-size=8192', here('measures.js'), 'fix', name, folder),
    ...wholeRun(name, folder),
  };
}

function checkAndLoad(name, scratch) {
  const { plugin } = CONTENDERS[name];
  return {
    ...node(here('measures.js'), 'check', name, join(scratch, name)),
    load: plugin && median(Array.from({ length: 3 }, () => node(here('load.js'), plugin))),
  };
}

const scratch = mkdtempSync(join(tmpdir(), 'lineup-bench-'));
try {
  const count = writeWorkload(join(scratch, 'shuffled'), Number(values.every));
  console.log(`${count} files; Node ${process.version}; ${cpus().length} × ${cpus()[0].model}`);

  const fixed = names.map((name) => (console.error(`fixing: ${name}`), fixAndRun(name, scratch)));
  // Contenders take turns, so that a slow minute of the machine hits them all.
  const runs = Array.from({ length: Number(values.runs) }, () =>
    names.map((name) => (console.error(`checking: ${name}`), checkAndLoad(name, scratch))),
  );
  const results = fixed.map((result, index) => ({
    ...result,
    ...Object.fromEntries(
      Object.keys(runs[0][index]).map((key) => [key, median(runs.map((run) => run[index][key]))]),
    ),
  }));
  const table = (rows, cells) =>
    console.table(Object.fromEntries(rows.map((row) => [row.name, cells(row)])));
  table(results, (it) => ({
    'check, first (ms)': round(it.checkFirst),
    'check, warm (ms)': round(it.checkWarm),
    'fix, first (ms)': round(it.fixFirst),
    'fix, warm (ms)': round(it.fixWarm),
    'most passes': it.mostPasses,
    'files unfinished': it.unfinished,
    'load (ms)': round(it.load),
    'eslint (s)': round(it.seconds),
    'peak (MB)': round(it.megabytes, 0),
  }));

  const ours = results.find(({ name }) => name === 'lineup');
  console.log("lineup's time as a multiple of each peer's:");
  table(
    results.filter((it) => it !== ours && it.load),
    (it) => ({
      'check, first': round(ours.checkFirst / it.checkFirst, 2),
      'check, warm': round(ours.checkWarm / it.checkWarm, 2),
      'fix, first': round(ours.fixFirst / it.fixFirst, 2),
      'fix, warm': round(ours.fixWarm / it.fixWarm, 2),
      load: round(ours.load / it.load, 2),
    }),
  );

  const limited = (measure) =>
    node(
      '--expose-gc',
      '--max-old-space-size=512',
      here('measures.js'),
      measure,
      'lineup',
      join(scratch, 'lineup'),
    );
  for (const { shape, small, large } of limited('scale')) {
    console.log(
      `10,000 reversed, commented ${shape} against 1,000, under a 512 MB heap: ` +
        `${round(large.ms / small.ms)}× the time (${round(large.ms)} ms), ${round(large.bytes / small.bytes)}× the memory allocated`,
    );
  }
  const { firstHalf, secondHalf } = limited('growth');
  console.log(
    `Largest heap over 100,000 files: ${round(firstHalf / 2 ** 20)} MB in the first half, ${round(secondHalf / 2 ** 20)} MB in the second`,
  );
} finally {
  rmSync(scratch, { recursive: true });
}
