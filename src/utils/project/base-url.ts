import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { BoundedMap } from '../bounded-map.js';
import { stringsOf } from '../json.js';
import { isCoreName, packageNameOf } from '../module-names.js';
import { pathIn, type Tsconfig } from './tsconfig.js';
import { watch } from './watch.js';

const MODULE_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
/** Present on one machine and not on the next. */
const GENERATED = ['node_modules', 'dist', 'build', 'out', 'coverage'];

/** A source is under `baseUrl` if it names a file there, or starts with a folder there. */
export function baseUrlTest(
  config: Tsconfig,
  root: string,
): (source: string, dependencies: ReadonlySet<string>) => boolean {
  const out = config.settings.get('outDir');
  const outputs = stringsOf(out?.value).map((path) => pathIn(config, out?.folder ?? '', path));
  const ignored = [
    ...(root === config.folder ? GENERATED : ['node_modules']),
    ...outputs.filter((path) => dirname(path) === root).map((path) => basename(path)),
  ];
  const listings = new BoundedMap<Listing>(1_000);
  const list = (folder: string): Listing =>
    listings.get(folder) ?? listings.set(folder, readListing(folder));
  const namesFile = (source: string): boolean => {
    const path = join(root, source);
    return list(dirname(path)).modules.has(basename(path)) || list(path).modules.has('index');
  };

  return (source, dependencies) => {
    const [first = ''] = source.split('/', 1);
    if (ignored.includes(first)) return false;
    const { folders, modules } = list(root);
    if (!folders.has(first)) return modules.has(source);
    // A folder `redux` does not hide the package `redux`, unless it holds the very file.
    const mayBePackage = dependencies.has(packageNameOf(source)) || isCoreName(source);
    return !mayBePackage || namesFile(source);
  };
}

interface Listing {
  folders: Set<string>;
  /** The files by their names, and the scripts also without their extensions. */
  modules: Set<string>;
}

function readListing(folder: string): Listing {
  const listing: Listing = { folders: new Set(), modules: new Set() };
  watch(folder);
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (!entry.isFile()) listing.folders.add(entry.name);
      else listing.modules.add(entry.name).add(entry.name.replace(MODULE_EXTENSION, ''));
    }
  } catch {
    // A folder that is not there holds nothing.
  }
  return listing;
}
