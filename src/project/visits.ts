// The folders that have been looked at, and when what was read from the disk is dropped.
import { dirname } from 'node:path';

import { settled, stampOf } from './disk.js';
import { NO_FOLDER, projectFilesIn, readFolder, type Folder } from './folder.js';
import { anyListingChanged, forgetListings, listingCount } from './listing.js';
import { anyChanged, forgetWatched, watchedCount } from './watch.js';

/** How long a look at the disk is trusted, in milliseconds. */
const FRESH_FOR = 2_000;
/** A run over many files keeps to one look for up to this long, and so does not read its own fixes again. */
const LONGEST_RUN = 60_000;
const FEW_FILES = 50;
const MOST_VISITS = 10_000;
const MOST_WATCHED = 200_000;

interface Visit {
  folder: Folder;
  names: string[];
  /** Taken from the second visit on. While it holds, the folder need not be listed again. */
  stamp: string | undefined;
  /** The value of `round` when the folder was last looked at. */
  round: number;
}

const visits = new Map<string, Visit>();
let round = 0;
let roundStart = 0;
/** The files that have been checked in this round, and when the last new one was checked or read. */
const checked = new Set<string>();
let lastMetAt = 0;

/** How often a project file or the names in a folder have changed. */
let changes = 0;

export interface Moment {
  /** While this stays the same, what was read from the disk is trusted. */
  round: number;
  changes: number;
}

const since = (time: number): number => Math.abs(Date.now() - time);

/** Looks for edits, if the last look is too long ago. */
export function lookAtDisk(): Moment {
  if (since(roundStart) > FRESH_FOR) startRoundUnlessInRun();
  return { round, changes };
}

/** For a caller that may have written files a moment ago. */
export function distrustLastLook(): void {
  roundStart = 0;
}

function startRoundUnlessInRun(): void {
  const watchesTooMany = watchedCount() + listingCount() > MOST_WATCHED;
  const hasTooManyVisits = visits.size > MOST_VISITS;
  const isOneRun =
    checked.size > FEW_FILES && since(lastMetAt) < FRESH_FOR && since(roundStart) < LONGEST_RUN;
  if (isOneRun && !watchesTooMany && !hasTooManyVisits) return;
  round++;
  checked.clear();
  if (hasTooManyVisits) visits.clear();
  if (watchesTooMany || anyChanged() || anyListingChanged()) forget();
  roundStart = Date.now();
}

/** An editor comes back to the same few files, where a run goes on to new ones. */
export function noteChecked(path: string): void {
  if (checked.size < checked.add(path).size) noteNewFile();
}

export function noteNewFile(): void {
  lastMetAt = Date.now();
}

function forget(): void {
  changes++;
  forgetListings();
  visits.clear();
  forgetWatched();
}

/** An edit shows among the watched files. A new project file shows here, once a round. */
export function folderAt(path: string): Folder {
  const known = visits.get(path);
  if (known?.round === round) return known.folder;

  const stamp = known && stampOf(path);
  const names = stamp !== undefined && stamp === known?.stamp ? known.names : projectFilesIn(path);
  if (known && known.names.join() !== names.join()) forget();
  const parent = dirname(path);
  const above = parent === path ? NO_FOLDER : folderAt(parent);
  const folder = visits.get(path)?.folder ?? readFolder(path, names, above);
  visits.set(path, { folder, names, stamp: settled(stamp), round });
  return folder;
}
