// Older majors that people still run. They are installed into the corpus folder when first needed.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import { CORPUS } from '../corpus/packages.js';

const NAMES = { biome: '@biomejs/biome', dprint: '@dprint/typescript' };

/** What they load besides their own dependencies: their helpers cannot load ESLint 10. */
const PEERS = {
  perfectionist: ['eslint@8.57.1'],
  'import-x': ['eslint@8.57.1'],
  sort: ['eslint@8.57.1'],
};

/** A `require` that finds this version of the tool. Its folder appears whole or not at all. */
export function requireForVersion(tool, version) {
  const root = join(CORPUS, `sorter-${tool}-${version}`);
  if (!existsSync(root)) {
    mkdirSync(CORPUS, { recursive: true });
    const scratch = mkdtempSync(join(CORPUS, 'fetching-'));
    try {
      writeFileSync(join(scratch, 'package.json'), '{ "private": true }');
      const name = NAMES[tool] ?? `eslint-plugin-${tool}`;
      const flags = ['--silent', '--ignore-scripts', '--legacy-peer-deps', '--no-audit'];
      execFileSync('npm', ['install', ...flags, `${name}@${version}`, ...(PEERS[tool] ?? [])], {
        cwd: scratch,
      });
      if (!existsSync(root)) renameSync(scratch, root);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return createRequire(join(root, 'package.json'));
}
