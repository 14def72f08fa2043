// Packages with cycles are fixed whole, by oxlint with all files at once, and then loaded.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { buildSync } from 'esbuild';

import { fixAll } from './copies.js';
import { fetchPackage, filesOf } from './packages.js';

const ORDERS = {
  default: {},
  descending: { sort: { order: 'desc' } },
  exports: { exports: true },
};

/** Returns the node_modules folder with what the package needs to run. */
export function installDependencies(root) {
  const folder = `${root}-dependencies`;
  if (!existsSync(folder)) {
    const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    const scratch = mkdtempSync(`${folder}-`);
    mkdirSync(join(scratch, 'node_modules'));
    writeFileSync(join(scratch, 'package.json'), JSON.stringify({ dependencies }));
    execFileSync(
      'npm',
      ['install', '--silent', '--ignore-scripts', '--no-audit', '--legacy-peer-deps'],
      {
        cwd: scratch,
      },
    );
    renameSync(scratch, folder);
  }
  return join(folder, 'node_modules');
}

/** The names that the entry exports, with their types, or nothing if it throws. */
export function load(copy, main) {
  let file = join(copy, main);
  // A bundle keeps the order in which modules load.
  if (main.endsWith('.ts')) {
    const settings = {
      bundle: true,
      format: 'esm',
      define: { __DEV__: 'true' },
      logLevel: 'error',
    };
    buildSync({ ...settings, entryPoints: [file], outfile: (file = join(copy, 'bundle.mjs')) });
  }
  const script = `const all = await import(${JSON.stringify(pathToFileURL(file))});
    const named = Object.entries({ ...all, ...all.default });
    console.log(named.map(([name, value]) => name + ' ' + typeof value).sort().join());`;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', script],
    { encoding: 'utf8' },
  );
  // Node only warns where CommonJS reads what a half-loaded module lacks.
  return status === 0 && !stderr.includes('circular dependency') ? stdout : undefined;
}

function fixAndLoad(entry, options) {
  const root = fetchPackage(entry);
  const copy = mkdtempSync(join(tmpdir(), 'lineup-loading-'));
  try {
    cpSync(root, copy, { recursive: true });
    if (options) fixAll(copy, [entry.folder], options);
    const changed = filesOf(entry).filter(
      ({ file, code }) => readFileSync(file.replace(root, copy), 'utf8') !== code,
    );
    symlinkSync(installDependencies(root), join(copy, 'node_modules'), 'junction');
    return { changed: changed.length, names: load(copy, entry.main) };
  } finally {
    rmSync(copy, { recursive: true });
  }
}

export function stillLoads(entry) {
  const { names: before } = fixAndLoad(entry);
  const results = Object.entries(ORDERS).map(([name, options]) => {
    const { changed, names } = fixAndLoad(entry, options);
    const breaksUnheld = fixAndLoad(entry, { ...options, loadOrder: 'ignore' }).names !== before;
    const verdict = names === before ? 'loads' : 'DOES NOT LOAD';
    return {
      holds: changed > 0 && names === before,
      summary: `${name}: ${changed} files fixed, ${verdict}${breaksUnheld ? ' (not under "ignore")' : ''}`,
    };
  });
  return {
    holds: before !== undefined && results.every(({ holds }) => holds),
    summary:
      before === undefined
        ? 'it does not load as shipped'
        : results.map(({ summary }) => summary).join('; '),
  };
}
