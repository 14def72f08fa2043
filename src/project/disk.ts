// Every look at the project's files goes through here. Only what is not there counts as missing:
// any other failure is tried again where that can help, and then thrown as `UnreadableFile`.
import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  realpathSync,
  statSync,
  type Dirent,
  type Stats,
} from 'node:fs';
import { dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';

import { pathFrom } from '../base/path-from.js';
import { codeOf, retrying } from '../base/retry.js';

export class UnreadableFile extends Error {
  constructor(
    readonly path: string,
    /** Such as `EACCES`. Empty where the path leads to a pipe or a device. */
    readonly code: string,
  ) {
    super(reasonFor(code));
  }

  /** For a message, with the path as seen from a folder. */
  sentence(folder: string): string {
    return `${pathFrom(folder, this.path) || folder} cannot be read (${this.message})`;
  }

  /** Its permissions say so, and will say the same the next time. */
  get isDenied(): boolean {
    return this.code === 'EACCES' || this.code === 'EPERM';
  }
}

function reasonFor(code: string): string {
  if (code === '') return 'it is not a regular file';
  const known = [...getSystemErrorMap().values()].find(([name]) => name === code);
  return known ? `${code}: ${known[1]}` : code;
}

/** A part of the path is a file or a circle of links, or no file can have such a name. */
const MISSING = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);

function attempt<Result>(path: string, call: () => Result): Result | undefined {
  try {
    return retrying(call);
  } catch (error) {
    const code = codeOf(error);
    if (MISSING.has(code)) return undefined;
    throw code === '' || error instanceof UnreadableFile ? error : new UnreadableFile(path, code);
  }
}

type Observer = (path: string, stamp: string | undefined) => void;

let observer: Observer | undefined;

/**
 * Tells of each path that is looked at, with what `stampOf` gave for it then. What was learnt is
 * remembered, so a path may be told only for the first file that depends on it.
 */
export function observeDisk(next: Observer | undefined): void {
  observer = next;
}

/** Joined, since a template's parts would each stay in memory. */
export function stampFrom(stats: Stats): string {
  const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special';
  return [kind, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
}

/**
 * The stamp, or an empty one if the file changed just before `time`. A file's times move in ticks,
 * on some file systems of whole seconds, and a second edit within one does not show.
 */
export function settled<Stamp extends string | undefined>(
  stamp: Stamp,
  time = Date.now(),
): Stamp | '' {
  const changedAt = Number(stamp?.slice(stamp.lastIndexOf(',') + 1));
  return Math.abs(time - changedAt) < (changedAt % 1_000 === 0 ? 2_000 : 20) ? '' : stamp;
}

const FAILED = 'failed,';

/** Text that changes when the path's content does, and starts with its kind. It never throws. */
export function stampOf(path: string, isObserved = true): string | undefined {
  let stamp: string | undefined;
  try {
    const stats = attempt(path, () => statSync(path, { throwIfNoEntry: false }));
    stamp = stats && stampFrom(stats);
  } catch (error) {
    stamp = FAILED + codeOf(error);
  }
  if (isObserved) observer?.(path, stamp);
  return stamp;
}

/** Throws for a stamp that says neither that something is there nor that nothing is. */
export function assertKnown(path: string, stamp: string | undefined): void {
  if (!stamp?.startsWith(FAILED)) return;
  const [code, parent] = [stamp.slice(FAILED.length), dirname(path)];
  // It is the folder that forbids a look at its names, which may not even be there.
  if (code !== 'EACCES' || parent === path) throw new UnreadableFile(path, code);
  assertKnown(parent, stampOf(parent));
  throw new UnreadableFile(parent, code);
}

/** For a folder whose stamp has been taken. */
export function entriesIn(folder: string): Dirent[] {
  return attempt(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
}

export function withLinksFollowed(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // On Windows, the native call fails on RAM disks and on some network and virtual drives.
    return attempt(path, () => realpathSync(path)) ?? path;
  }
}

/** Gives nothing where there is no such file. */
export function withFile<Result>(
  path: string,
  read: (descriptor: number, stats: Stats) => Result,
  isObserved = true,
): Result | undefined {
  const result = attempt(path, () => {
    // Without the second flag, to open a named pipe waits for its writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = fstatSync(descriptor);
      if (isObserved) observer?.(path, stampFrom(stats));
      if (!stats.isFile()) throw new UnreadableFile(path, stats.isDirectory() ? 'EISDIR' : '');
      return read(descriptor, stats);
    } finally {
      closeSync(descriptor);
    }
  });
  if (result === undefined && isObserved) observer?.(path, undefined);
  return result;
}

/** For a look that is taken again, and throws then, by whatever needs its result. */
export function unlessUnreadable<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof UnreadableFile) return undefined;
    throw error;
  }
}

/** For what a project can do without, such as a folder of another user. */
export function unlessDenied<Result>(look: () => Result): Result | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof UnreadableFile && error.isDenied) return undefined;
    throw error;
  }
}
