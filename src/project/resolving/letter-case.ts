// macOS and Windows load `./Herd.js` from `herd.js`. The holds must be the same on Linux.
import { sep } from 'node:path';

import { append } from '../../base/multi-map.js';
import { listingOf, type Listing } from '../listing.js';
import { nameOf, parentOf, pathTo } from '../paths.js';

/** macOS also takes an accent that is a character of its own for the accented letter. */
const folded = (name: string): string => name.normalize().toLowerCase();

const stemOf = (name: string): string => folded(name.split('.', 1)[0] ?? '');

const indexes = new WeakMap<Listing, Map<string, string[]>>();

function namesLike(name: string, folder: string): string[] {
  const listing = listingOf(folder);
  let index = indexes.get(listing);
  if (!index) {
    indexes.set(listing, (index = new Map<string, string[]>()));
    for (const it of [...listing.files, ...listing.folders].sort()) append(index, stemOf(it), it);
  }
  return index.get(stemOf(name)) ?? [];
}

function foldersLike(path: string): string[] {
  const [name, parent] = [nameOf(path), parentOf(path)];
  const { files, folders } = listingOf(path);
  if (parent === path || files.size + folders.size > 0) return [path];
  return foldersLike(parent).flatMap((folder) =>
    namesLike(name, folder)
      .filter((it) => folded(it) === folded(name))
      .map((it) => pathTo(folder, it)),
  );
}

/** The path as the disk spells it. Its extension may be missing, or be that of the compiled file. */
export function respellingsOf(path: string): string[] {
  const parts = nameOf(path).split('.');
  const respelt = (name: string): string => {
    const real = name.split('.');
    return parts.map((it, at) => (folded(real[at] ?? '') === folded(it) ? real[at] : it)).join('.');
  };
  const paths = foldersLike(parentOf(path)).flatMap((folder) =>
    path.endsWith(sep)
      ? folder + sep
      : namesLike(nameOf(path), folder).map((it) => pathTo(folder, respelt(it))),
  );
  return [...new Set(paths)];
}
