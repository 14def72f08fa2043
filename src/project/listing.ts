// What a folder holds. One listing answers for every spelling that an import may stand for.
import { join } from 'node:path';

import {
  assertKnown,
  entriesIn,
  settled,
  stampOf,
  UnreadableFile,
  withLinksFollowed,
} from './disk.js';

export interface Listing {
  files: ReadonlySet<string>;
  folders: ReadonlySet<string>;
  /** Those of the names that are links. */
  links: ReadonlySet<string>;
  /** The folder's path with its links followed. */
  real: string;
}

const EMPTY: ReadonlySet<string> = new Set();

interface Known {
  stamp: string | undefined;
  listing: Listing;
  /** Where set, no other names have been asked for. */
  only: RegExp | undefined;
}

const listings = new Map<string, Known>();

export function listingOf(folder: string): Listing {
  const known = listings.get(folder) ?? list(folder, undefined);
  known.only = undefined;
  return known.listing;
}

/** Other files may come and go there, as in a home folder, and count as no change. */
export function filesLike(folder: string, pattern: RegExp): string[] {
  const known = listings.get(folder) ?? list(folder, pattern);
  if (known.only !== pattern) known.only = undefined;
  return matching(known.listing, pattern);
}

/** Set for a folder of which only `filesLike` has been asked. */
export const patternFor = (folder: string): RegExp | undefined => listings.get(folder)?.only;

export function knownListingOf(folder: string): Listing | undefined {
  return listings.get(folder)?.listing;
}

export const isListed = (folder: string): boolean => listings.has(folder);

/** Text that changes with the folder's names, or with those that match, and with its links. It keeps no listing. */
export function namesIn(folder: string, only: RegExp | undefined): string {
  const listing = knownListingOf(folder) ?? read(folder, stampOf(folder));
  const targets = only ? [] : [...listing.links].map((it) => withLinksFollowed(join(folder, it)));
  return namesOf({ listing, only }) + targets.sort().join();
}

function list(folder: string, only: RegExp | undefined): Known {
  const stamp = stampOf(folder);
  const known = { stamp: settled(stamp), listing: read(folder, stamp), only };
  listings.set(folder, known);
  return known;
}

function matching({ files }: Listing, pattern: RegExp): string[] {
  const names: string[] = [];
  for (const name of files) if (pattern.test(name)) names.push(name);
  return names.sort();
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
    const before = namesOf(known);
    known.stamp = settled(stamp);
    try {
      known.listing = read(folder, stamp);
    } catch (error) {
      if (error instanceof UnreadableFile) return true;
      throw error;
    }
    if (namesOf(known) !== before) return true;
  }
  return false;
}

function namesOf({ listing, only }: Omit<Known, 'stamp'>): string {
  if (only) return JSON.stringify(matching(listing, only));
  const { files, folders, links, real } = listing;
  return JSON.stringify([real, ...[files, folders, links].map((names) => [...names].sort())]);
}

function read(folder: string, stamp: string | undefined): Listing {
  assertKnown(folder, stamp);
  if (!stamp?.startsWith('folder'))
    return { files: EMPTY, folders: EMPTY, links: EMPTY, real: folder };
  const [files, folders, links] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const entry of entriesIn(folder)) {
    const { name } = entry;
    const target = entry.isSymbolicLink() ? stampOf(join(folder, name)) : undefined;
    if (target) links.add(name);
    // A pipe, or a link that cannot be followed, is listed as a file: to read it tells what is wrong.
    if (entry.isDirectory() || target?.startsWith('folder')) folders.add(name);
    else if (target || !entry.isSymbolicLink()) files.add(name);
  }
  return { files, folders, links, real: withLinksFollowed(folder) };
}
