// npm run growth -- [shape ...] [--runs n]
// Inputs whose cost could grow faster than their size, each sorted at one size and at ten times that.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

import { SHAPES } from './growth-shapes.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, sort: { type: 'string' } },
});

/** Prints the processor time for one file, once a first one has loaded the parser. */
async function sortIn(folder) {
  const { sortImports } = await import('eslint-plugin-lineup/api');
  const sort = (path) => sortImports(readFileSync(path, 'utf8'), { path });
  sort(join(folder, 'first/main.js'));
  const before = process.cpuUsage();
  const { problems } = sort(join(folder, 'main.js'));
  const { user, system } = process.cpuUsage(before);
  const refusal = problems.find(({ fixable }) => !fixable);
  if (refusal) throw new Error(refusal.message);
  console.log((user + system) / 1000);
}

const MAIN = "import { z } from './z.js';\nimport { a } from './a.js';\n";
const FIRST = { 'first/main.js': MAIN, 'first/z.js': 'export const z = f();', 'first/a.js': '' };

/** The least of several fresh processes, in milliseconds. */
function timeOf(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'lineup-growth-')));
  try {
    const all = { ...FIRST, 'main.js': MAIN, 'a.js': 'export const a = 1;', ...files };
    for (const [name, text] of Object.entries(all)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const words = ['--max-old-space-size=512', fileURLToPath(import.meta.url), '--sort', folder];
    const env = { ...process.env, LINEUP_CACHE: 'off' };
    let least = Infinity;
    for (let run = 0; run < Number(values.runs); run++) {
      const { status, stdout, stderr, error } = spawnSync(process.execPath, words, {
        env,
        encoding: 'utf8',
        timeout: 20_000,
        killSignal: 'SIGKILL',
      });
      if (status !== 0) throw new Error(error?.code ?? /.*error.*/i.exec(stderr)?.[0] ?? stderr);
      least = Math.min(least, Number(stdout));
    }
    return least;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function compare(names) {
  const unknown = names.find((name) => !SHAPES[name]);
  if (unknown) throw new Error(`There is no ${unknown}: ${Object.keys(SHAPES).join(', ')}`);
  console.log(`Node ${process.version}; ${cpus().length} × ${cpus()[0].model}`);
  for (const name of names) {
    const [size, filesOf] = SHAPES[name];
    try {
      const [small, large] = [size, 10 * size].map((it) => timeOf(filesOf(it)));
      console.log(
        `${name}: ${small.toFixed(0)} ms for ${size}, ${large.toFixed(0)} ms for ${10 * size}: ${(large / small).toFixed(1)}×`,
      );
    } catch (error) {
      console.log(`${name}: failed with ${error.message}`);
      process.exitCode = 1;
    }
  }
}

if (values.sort) await sortIn(values.sort);
else compare(positionals.length > 0 ? positionals : Object.keys(SHAPES));
