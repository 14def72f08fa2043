// npm run fuzz -- [--files 200000] [--seed 1]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';

import { checkGeneratedFiles } from './promises.js';
import { compareWays } from './same-bytes.js';

const BATCH = 2_000;
const { values } = parseArgs({
  options: { files: { type: 'string', default: '200000' }, seed: { type: 'string', default: '1' } },
});
const [wanted, firstSeed] = [Number(values.files), Number(values.seed)];
if (!(wanted > 0) || !Number.isInteger(firstSeed))
  throw new Error('--files and --seed take whole numbers.');

const total = { parsed: 0, fixed: 0, rejected: 0, vouched: 0, twoPasses: 0 };
for (let seed = firstSeed; total.parsed < wanted; seed++) {
  const counts = checkGeneratedFiles({ seed, numRuns: Math.min(BATCH, wanted - total.parsed) });
  for (const name of Object.keys(total)) total[name] += counts[name];
  console.log(
    `seed ${seed}: ${total.parsed} files, ${total.fixed} fixed (${total.twoPasses} in two passes), ${total.vouched} texts passed by the quick path, no violation; ${total.rejected} more did not parse`,
  );
}

// Each of these goes through five programs, so there are fewer.
const folder = mkdtempSync(join(tmpdir(), 'lineup-ways-'));
const { counts, differences } = await compareWays(folder, {
  seed: firstSeed,
  numRuns: Math.ceil(wanted / 100),
});
rmSync(folder, { recursive: true });
console.log('Files compared with what sortImports gives:', counts);
for (const difference of differences) console.error(difference);
if (differences.length > 0) process.exitCode = 1;
