// What a folder holds. One listing answers for every spelling that an import may stand for.
import { readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

import { stampOf } from './watch.js';

export interface Listing {
  files: ReadonlySet<string>;
  folders: ReadonlySet<string>;
  /** Those of the names that are links. */
  links: ReadonlySet<string>;
  /** The folder's path with its links followed. */
  real: string;
}

const EMPTY: ReadonlySet<string> = new Set();
const listings = new Map<string, { stamp: string | undefined; listing: Listing }>();

export function listingOf(folder: string): Listing {
  let known = listings.get(folder);
  if (!known) {
    const stamp = stampOf(folder);
    const listing = stamp?.startsWith('folder') ? read(folder) : nothingAt(folder);
    listings.set(folder, (known = { stamp, listing }));
  }
  return known.listing;
}

export function listingCount(): number {
  return listings.size;
}

export function forgetListings(): void {
  listings.clear();
}

/** A save can replace a file, which touches its folder. Only other names count as a change. */
export function anyListingChanged(): boolean {
  for (const [folder, known] of listings) {
    const stamp = stampOf(folder);
    if (stamp === known.stamp) continue;
    known.stamp = stamp;
    if (namesOf(read(folder)) !== namesOf(known.listing)) return true;
  }
  return false;
}

function namesOf({ files, folders, links, real }: Listing): string {
  return JSON.stringify([real, ...[files, folders, links].map((names) => [...names].sort())]);
}

function nothingAt(real: string): Listing {
  return { files: EMPTY, folders: EMPTY, links: EMPTY, real };
}

function read(folder: string): Listing {
  const [files, folders, links] = [new Set<string>(), new Set<string>(), new Set<string>()];
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const { name } = entry;
      const target = entry.isSymbolicLink() ? stampOf(join(folder, name)) : undefined;
      if (target) links.add(name);
      if (entry.isFile() || target?.startsWith('file')) files.add(name);
      else if (entry.isDirectory() || target) folders.add(name);
    }
    return { files, folders, links, real: realpathSync.native(folder) };
  } catch {
    // A folder that is gone or may not be entered holds nothing.
    return nothingAt(folder);
  }
}
