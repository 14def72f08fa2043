import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { filesOf, PACKAGES } from '../tests/corpus/packages.js';
import { lint } from '../tests/support/lint.js';
import { shuffleImports } from '../tests/support/shuffle.js';

/** Writes a project with aliases: corpus folders, evenly picked, with their imports shuffled. */
export function writeWorkload(folder, every) {
  const modules = PACKAGES.filter(({ js }) => !js)
    .flatMap(filesOf)
    .filter(({ file, code }) => /(?<!\.d)\.(js|tsx?)$/.test(file) && /^import /m.test(code));
  // Runs of neighbouring files, so that folders are as full as in a real project.
  const picked = modules.filter((_, index) => Math.floor(index / 20) % every === 0);
  let count = 0;
  for (const { code, name, ...setup } of picked) {
    const { source } = lint(code, setup);
    if (!source) continue;
    const file = join(folder, 'src', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, shuffleImports(source, name, { requires: false }));
    count++;
  }
  const paths = {
    '@/*': ['./src/*'],
    '@wordpress/*': ['./src/@wordpress/*'],
    'ra-core': ['./src/ra-core'],
  };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { paths }, include: ['src'] }),
  );
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'workload', dependencies: { svelte: 'workspace:*' } }),
  );
  return count;
}
