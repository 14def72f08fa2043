// Where caches are kept from one process to the next. Whatever goes wrong here is passed over in
// silence, since all in them can be worked out again.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, join, sep } from 'node:path';

import { BoundedMap } from '../base/bounded-map.js';
import { hashOf, parserVersion } from '../base/dependencies.js';
import { quietly, retrying } from '../base/retry.js';
import { withFile } from './disk.js';

/** A hash of the plugin's source, which the build fills in. */
declare const BUILD: string;

const roots = new BoundedMap<{ root: string | undefined }>(20_000);

/** The nearest folder with a `node_modules`. Nothing where there is none, or caches are switched off. */
export function cacheRootFor(folder: string): string | undefined {
  return /^(?:0|false|off|no)$/i.test(process.env.LINEUP_CACHE ?? '') ? undefined : rootAt(folder);
}

function rootAt(folder: string): string | undefined {
  const known = roots.get(folder);
  if (known) return known.root;
  let root = existsSync(`${folder}${sep}node_modules`) ? folder : undefined;
  if (dirname(folder) !== folder) root ??= rootAt(dirname(folder));
  return roots.set(folder, { root }).root;
}

const folderIn = (root: string): string =>
  join(root, 'node_modules', '.cache', 'eslint-plugin-lineup');

/** A file of another build, or a damaged one, does not start with this line. */
const headerOf = (body: Buffer): string => `${BUILD} ${parserVersion()} ${hashOf(body)}\n`;

export function readCacheFile(root: string, name: string): Buffer | undefined {
  const path = join(folderIn(root), name);
  const bytes = quietly(() => withFile(path, (file) => readFileSync(file), false));
  const start = (bytes?.indexOf('\n') ?? 0) + 1;
  const body = bytes?.subarray(start);
  return body && bytes?.toString('utf8', 0, start) === headerOf(body) ? body : undefined;
}

/** Whole or not at all. */
export function writeCacheFile(root: string, name: string, body: Buffer): void {
  const folder = folderIn(root);
  const scratch = join(folder, `${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  quietly(() => {
    // Never `node_modules` itself, which an install may have just removed.
    for (const it of [dirname(folder), folder]) if (!existsSync(it)) mkdirSync(it);
    removeLeftovers(folder);
    for (const part of [headerOf(body), body]) appendFileSync(scratch, part);
    retrying(() => renameSync(scratch, join(folder, name)));
  });
  quietly(() => rmSync(scratch, { force: true }));
}

/** A process that is killed while it saves leaves its file behind. */
function removeLeftovers(folder: string): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (name.endsWith('.tmp') && age > 60_000) quietly(() => rmSync(path, { force: true }));
  }
}
