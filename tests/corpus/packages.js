// Other people's code, as test input: fetched into an ignored folder and never committed.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { languageOf } from '../support/languages.js';

export const CORPUS = fileURLToPath(new URL('../../.corpus', import.meta.url));

/** `js` names the parser for `.js` files, where that is not espree. `main` is loaded after the fix. */
export const PACKAGES = [
  { name: 'ra-ui-materialui', version: '5.10.0', folder: 'src' },
  { name: 'effect', version: '3.17.7', folder: 'src' },
  { name: 'rxjs', version: '7.8.2', folder: 'src' },
  { name: 'three', version: '0.180.0', folder: 'src', main: 'src/Three.js' },
  { name: 'svelte', version: '5.38.6', folder: 'src' },
  { name: '@wordpress/block-editor', version: '15.2.0', folder: 'src' },
  { name: 'webpack', version: '5.101.3', folder: 'lib', js: 'commonjs', main: 'lib/Compiler.js' },
  { name: 'react-native', version: '0.81.1', folder: 'Libraries', js: 'flow' },
  { name: 'reka-ui', version: '2.5.0', folder: 'src' },
  { name: 'bits-ui', version: '2.9.4', folder: 'dist' },
  { name: '@astrojs/starlight', version: '0.35.2', folder: '.' },
  { name: 'jsdom', version: '26.1.0', folder: 'lib', js: 'commonjs', main: 'lib/api.js' },
  { name: 'yjs', version: '13.6.33', folder: 'src', main: 'src/index.js' },
  { name: 'semver', version: '7.7.2', folder: '.', js: 'commonjs', main: 'index.js' },
  { name: 'luxon', version: '3.7.2', folder: 'src', main: 'src/luxon.js' },
  { name: 'postcss', version: '8.5.6', folder: 'lib', js: 'commonjs', main: 'lib/postcss.js' },
  { name: 'sequelize', version: '5.22.5', folder: 'lib', js: 'commonjs', main: 'lib/sequelize.js' },
  { name: 'mongoose', version: '8.18.1', folder: 'lib', js: 'commonjs', main: 'lib/index.js' },
  { name: 'mobx', version: '6.13.7', folder: 'src', main: 'src/mobx.ts' },
];

export function packageNamed(name) {
  const found = PACKAGES.find((it) => it.name === name);
  if (found) return found;
  throw new Error(`${name} is not in the corpus: ${PACKAGES.map((it) => it.name).join(', ')}`);
}

/** Returns the package's folder. It appears whole or not at all. */
export function fetchPackage({ name, version }) {
  const root = join(CORPUS, `${name.replace('@', '').replace('/', '-')}-${version}`);
  if (existsSync(root)) return root;
  mkdirSync(CORPUS, { recursive: true });
  const scratch = mkdtempSync(join(CORPUS, 'fetching-'));
  try {
    const run = (command, ...words) =>
      execFileSync(command, words, { cwd: scratch, encoding: 'utf8' });
    run('npm', 'pack', '--silent', '--ignore-scripts', `${name}@${version}`);
    run('tar', '-xzf', readdirSync(scratch)[0]);
    if (!existsSync(root)) renameSync(join(scratch, 'package'), root);
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return root;
}

export function filesOf(entry) {
  const folder = join(fetchPackage(entry), entry.folder);
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile() && /\.([cm]?[jt]sx?|vue|svelte|astro|flow)$/.test(it.name))
    .map((it) => join(it.parentPath, it.name))
    .sort()
    .map((file) => ({
      file,
      name: `${entry.name}${file.slice(folder.length)}`,
      language: (file.endsWith('.js') && entry.js) || languageOf(file),
      code: readFileSync(file, 'utf8'),
    }));
}
