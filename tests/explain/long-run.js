// npm run cuts -- folder...: makes the cuts that `explain` gives for each application, in a copy,
// and counts the promised files that are then free. Fails below nine in ten.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

import { heldIn, summaryIn, takeOut } from './support.js';

const MOST_TRIED = 3;

for (const application of process.argv.slice(2)) {
  const folder = mkdtempSync(join(tmpdir(), 'lineup-cuts-'));
  try {
    const filter = (path) => !['node_modules', '.git'].includes(basename(path));
    cpSync(application, folder, { recursive: true, filter });
    writeFileSync(join(folder, '.lineuprc.json'), '{}');
    const { held, cuts } = summaryIn(folder);
    console.log(`${basename(application)}: ${held} held, ${cuts.length} cuts`);
    for (const { imports, freed } of cuts.slice(0, MOST_TRIED)) {
      takeOut(folder, imports);
      const left = heldIn(summaryIn(folder));
      const free = freed.filter((it) => !left.includes(it)).length;
      console.log(
        `  ${imports.length} imports: ${free} of ${freed.length} promised files are free, ${left.length} held`,
      );
      if (free < 0.9 * freed.length) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
