// node tests/cache/command-histories.js <first seed> <count>
// Takes generated projects through random edits. After each, `check` runs with its cache and without.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { generateGraph } from '../programs/graphs.js';
import { randomFrom } from '../support/shuffle.js';
import { EDITS, sourcesIn } from './edits.js';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const STEPS = 6;
// Edits within files are the ones that leave the cache something to keep.
const KINDS = [...Object.keys(EDITS), 'rewrite', 'dropLine', 'dropLine', 'addExport'];
const [first, count] = process.argv.slice(2).map(Number);

function run(cwd, command, cache) {
  const env = { ...process.env, LINEUP_CACHE: cache };
  const words = [CLI, command, '--diff', '--format', 'json'];
  return spawnSync(process.execPath, words, { cwd, env, encoding: 'utf8' }).stdout;
}

const result = { steps: 0, held: 0, freedByOthers: 0, faults: [] };
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lineup-results-')));
try {
  for (let seed = first; seed < first + count; seed++) {
    const random = randomFrom(`command ${seed}`);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const cwd = join(scratch, String(seed));
    mkdirSync(join(cwd, 'node_modules'), { recursive: true });
    const files = {
      ...generateGraph(seed),
      '.lineuprc.json': '{ "exports": true, "requires": true }',
    };
    for (const [file, code] of Object.entries(files)) writeFileSync(join(cwd, file), code);
    const history = [];

    for (let step = 0, isSorted = false; step < STEPS && sourcesIn(cwd).length > 2; step++) {
      if (!isSorted) for (const command of ['fix', 'check']) run(cwd, command, '');
      const file = pick(sourcesIn(cwd));
      history.push(pick(KINDS));
      EDITS[history.at(-1)]({ cwd, file, fixes: {}, random, pick });
      const fresh = run(cwd, 'check', 'off');
      if (run(cwd, 'check', '') !== fresh) result.faults.push({ seed, history: history.join() });
      const { files: found, summary } = JSON.parse(fresh);
      isSorted = !found.some((it) => it.diff);
      result.steps++;
      result.held += Number(summary.held > 0);
      result.freedByOthers += Number(found.some((it) => it.diff && it.path !== file));
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(JSON.stringify(result));
