// What results were worked out from, besides source files: configs, and the names in folders.
import { basename, dirname, join } from 'node:path';

import { shortHashOf } from '../../base/dependencies.js';
import { observeDisk, settled, stampOf } from '../../project/disk.js';
import { isListed, namesIn, patternFor } from '../../project/listing.js';
import { isWatched } from '../../project/watch.js';

/** A save can replace a file, which touches its folder. So a folder with a new stamp gets a second look. */
interface Look {
  stamp: string;
  /** For each name that was asked about: `file`, `folder`, or nothing. */
  kinds?: Record<string, string>;
  /** For a folder that was listed: a hash of its names, or of those that match the pattern. */
  names?: string;
  pattern?: string;
}

export type Footprint = Record<string, Look>;

const kindIn = (stamp = ''): string => stamp.slice(0, Math.max(0, stamp.indexOf(',')));

const hashOfNames = (folder: string, pattern: string | undefined): string =>
  shortHashOf(namesIn(folder, pattern === undefined ? undefined : new RegExp(pattern)));

/** Nothing is read before this. */
const START = Date.now();

/** Empty for a file that has changed since shortly before the start of this run. */
export function trusted(stamp: string | undefined): string {
  const changedAt = Number(stamp?.slice(stamp.lastIndexOf(',') + 1));
  return stamp !== undefined && changedAt < START ? settled(stamp, START) : '';
}

export function isUnchanged(footprint: Footprint): boolean {
  return Object.entries(footprint).every(([path, look]) => {
    const { kinds, names, pattern } = look;
    const stamp = stampOf(path);
    if (stamp === look.stamp) return true;
    look.stamp = trusted(stamp);
    return (
      (kinds !== undefined || names !== undefined) &&
      Object.entries(kinds ?? {}).every(([it, kind]) => kindIn(stampOf(join(path, it))) === kind) &&
      (names === undefined || names === hashOfNames(path, pattern))
    );
  });
}

/** Notes each look at the disk from now on. The function that it gives adds them to a footprint. */
export function traceDisk(): (footprint: Footprint) => void {
  const seen = new Map<string, string | undefined>();
  observeDisk((path, stamp) => void (seen.has(path) || seen.set(path, stamp)));
  return (footprint) => {
    observeDisk(undefined);
    const lookAt = (path: string): Look => (footprint[path] ??= { stamp: trusted(stampOf(path)) });
    for (const [path, stamp] of seen) {
      const kind = kindIn(stamp);
      if (kind === 'file' && isWatched(path)) footprint[path] = { stamp: trusted(stamp) };
      else if (dirname(path) !== path && !isListedWhole(dirname(path)))
        (lookAt(dirname(path)).kinds ??= {})[basename(path)] = kind;
      if (!isListed(path)) continue;
      const look = lookAt(path);
      const pattern = patternFor(path)?.source;
      look.pattern = look.names === undefined || look.pattern === pattern ? pattern : undefined;
      look.names = hashOfNames(path, look.pattern);
    }
  };
}

const isListedWhole = (folder: string): boolean => isListed(folder) && !patternFor(folder);
