// npm run fuzz -- [--files 200000] [--seed 1]
import { parseArgs } from 'node:util';

import { checkGeneratedFiles } from './promises.js';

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
