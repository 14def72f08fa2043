// node tests/cache/histories.js <first seed> <count>
// Takes generated projects through random edits. After each, every file is checked with no cache, with
// the cache of the step before, with a damaged one, and by a plugin that has been loaded all along.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { register } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { generateGraph } from '../programs/graphs.js';
import { applyFixes } from '../support/fixes.js';
import { lint, RULE } from '../support/lint.js';
import { randomFrom } from '../support/shuffle.js';
import { EDITS, sourcesIn } from './edits.js';

const STEPS = 8;
const [first, count] = process.argv.slice(2).map(Number);

// The rule trusts what it has read for two seconds, so the clock skips those after each edit.
const realNow = Date.now;
let skipped = 0;
Date.now = () => realNow() + skipped;

// The build's shared files must be loaded afresh too, so they inherit their importer's query.
const hook = `export const resolve = (source, context, next) =>
  next(source.startsWith('.') ? source + new URL(context.parentURL).search : source, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

let loaded = 0;
/** As a new process would have it. */
const freshPlugin = async () => (await import(`../../dist/index.js?${++loaded}`)).default;

/** Each file's text after its fix. */
function fixesBy(lineup, cwd, isCached) {
  process.env.LINEUP_CACHE = isCached ? '' : 'off';
  const config = { plugins: { lineup }, rules: { [RULE]: ['error', { exports: true }] } };
  const fixes = sourcesIn(cwd).map((file) => {
    const code = readFileSync(join(cwd, file), 'utf8');
    return [file, applyFixes(code, lint(code, { cwd, file, config }).messages)];
  });
  // The cache is saved as a process ends.
  process.emit('exit', 0);
  // Node takes that for the end of an unfinished `await`.
  process.exitCode = 0;
  return Object.fromEntries(fixes);
}

const DAMAGES = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at) =>
    Buffer.concat([bytes.subarray(0, at), Buffer.from([bytes[at] ^ 1]), bytes.subarray(at + 1)]),
  (bytes) => Buffer.concat([Buffer.from('another build'), bytes]),
];

const result = { steps: 0, changedByEdit: 0, withCache: 0, faults: [] };
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lineup-cache-')));
try {
  for (let seed = first; seed < first + count; seed++) {
    const random = randomFrom(`history ${seed}`);
    const pick = (items) => items[Math.floor(random() * items.length)];
    const cwd = join(scratch, String(seed));
    const cache = join(cwd, 'node_modules/.cache/eslint-plugin-lineup/facts');
    mkdirSync(join(cwd, 'node_modules'), { recursive: true });
    for (const [file, code] of Object.entries(generateGraph(seed)))
      writeFileSync(join(cwd, file), code);
    const [lasting, history] = [await freshPlugin(), []];

    for (let step = 0, earlier; step < STEPS && sourcesIn(cwd).length > 2; step++) {
      const fixes = fixesBy(await freshPlugin(), cwd, false);
      const others = { lasting: fixesBy(lasting, cwd, false) };
      const bytes = existsSync(cache) && readFileSync(cache);
      if (bytes) {
        writeFileSync(cache, pick(DAMAGES)(bytes, Math.floor(random() * bytes.length)));
        others.damaged = fixesBy(await freshPlugin(), cwd, true);
        writeFileSync(cache, bytes);
      }
      others.warm = fixesBy(await freshPlugin(), cwd, true);

      for (const [name, other] of Object.entries(others))
        if (JSON.stringify(other) !== JSON.stringify(fixes))
          result.faults.push({ seed, name, history: history.join() });
      result.steps++;
      result.withCache += Number(Boolean(bytes));
      const file = pick(sourcesIn(cwd));
      // Another file's result has changed, which a stale cache would miss.
      const isMoved = ([name, text]) =>
        name !== earlier.file && earlier.fixes[name] && earlier.fixes[name] !== text;
      result.changedByEdit += Number(earlier !== undefined && Object.entries(fixes).some(isMoved));
      earlier = { file, fixes };
      history.push(pick(Object.keys(EDITS)));
      EDITS[history.at(-1)]({ cwd, file, fixes, random, pick });
      skipped += 2_100;
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
console.log(JSON.stringify(result));
