// Changes a file so that no failure and no kill, at any point, leaves it cut off.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

import { codeOf, quietly, retrying } from '../../base/retry.js';

/** Where symbolic links lead, also to a file that is not there yet. */
export function targetOf(path: string): string {
  const folder = realpathSync(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

function writeAll(file: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(file, bytes, done, bytes.length - done, position + done);
}

function withFile(path: string, flags: string, work: (file: number) => void): void {
  const file = retrying(() => openSync(path, flags));
  try {
    work(file);
  } catch (error) {
    quietly(() => closeSync(file));
    throw error;
  }
  closeSync(file);
}

const rename = (from: string, to: string): void => retrying(() => renameSync(from, to));

/** With the mode and, as far as we may give it, the owner of `model`. */
function create(path: string, bytes: Buffer, model: Stats | undefined, flushes = true): void {
  rmSync(path, { force: true });
  withFile(path, 'wx', (file) => {
    if (model) {
      try {
        fchownSync(file, model.uid, model.gid);
      } catch {
        // Only root may give a file away.
      }
      fchmodSync(file, model.mode);
    }
    writeAll(file, bytes, 0);
    if (flushes) fsyncSync(file);
  });
}

/** Between its steps, the file holds the whole old text or the whole new one, and then blank lines. */
function overwrite(path: string, bytes: Buffer): void {
  withFile(path, 'r+', (file) => {
    const { size } = fstatSync(file);
    const padded = Buffer.alloc(Math.max(size, bytes.length), '\n');
    // The disk must grant the room before any text is touched.
    writeAll(file, padded.subarray(size), size);
    bytes.copy(padded);
    writeAll(file, padded, 0);
    ftruncateSync(file, bytes.length);
    fsyncSync(file);
  });
}

/**
 * Puts `bytes` in the place of `old`, with no way back. Returns false, and changes nothing, if the
 * file holds something else by now. Takes a path without symbolic links.
 */
export function replaceFile(path: string, old: Buffer, bytes: Buffer): boolean {
  const stats = statSync(path);
  // A rename would also replace a file that is read-only.
  accessSync(path, constants.W_OK);
  // Two runs at once must not share a draft.
  const draft = join(dirname(path), `.lineup-${process.pid}.draft`);
  try {
    // To flush each of a thousand files would take longer than to sort them.
    create(draft, bytes, stats, false);
    const now = retrying(() => readFileSync(path));
    // Two names can lead to one file.
    if (!now.equals(old)) return now.equals(bytes);
    if (stats.nlink > 1) overwrite(path, bytes);
    else rename(draft, path);
    return true;
  } finally {
    quietly(() => rmSync(draft, { force: true }));
  }
}

/** Those that `replaceFile` left in a folder when its process was killed. */
export function removeDrafts(folder: string): void {
  quietly(() => {
    for (const name of readdirSync(folder)) {
      const [, owner] = /^\.lineup-(\d+)\.draft$/.exec(name) ?? [];
      if (owner && !isRunning(Number(owner))) rmSync(join(folder, name));
    }
  });
}

function isRunning(id: number): boolean {
  try {
    return process.kill(id, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

/** A change that can be taken back until it is final. */
export class WholeFile {
  private readonly stats: Stats | undefined;
  private readonly backup: string;
  private readonly draft: string;
  private isSaved = false;

  /** Takes a path without symbolic links. */
  constructor(private readonly path: string) {
    this.stats = statSync(this.path, { throwIfNoEntry: false });
    const stem = join(dirname(this.path), `.${basename(this.path)}.lineup`);
    [this.backup, this.draft] = [`${stem}-old`, `${stem}-new`];
  }

  /** A rename would part it from its other names. */
  private get hasHardLinks(): boolean {
    return (this.stats?.nlink ?? 1) > 1;
  }

  write(bytes: Buffer): void {
    // A rename would also replace a file that is read-only.
    if (this.stats) accessSync(this.path, constants.W_OK);
    // Where it is not renamed, it still shows that a file of this size can be written.
    create(this.draft, bytes, this.stats);
    if (!this.isSaved && this.stats) this.save();
    this.isSaved = true;
    if (this.hasHardLinks) overwrite(this.path, bytes);
    else rename(this.draft, this.path);
  }

  /** Needs no room on the disk. If it fails, the backup stays, and the error names it. */
  restore(): void {
    if (!this.isSaved) return this.tidy();
    try {
      if (!this.stats) rmSync(this.path, { force: true });
      else if (this.hasHardLinks) overwrite(this.path, readFileSync(this.backup));
      else rename(this.backup, this.path);
    } catch (error) {
      const advice = this.stats ? `its old text is in ${basename(this.backup)}` : 'it is new';
      throw new Error(advice, { cause: error });
    }
    this.isSaved = false;
    this.tidy();
  }

  /** Makes the change final. */
  tidy(): void {
    for (const path of [this.draft, this.backup]) quietly(() => rmSync(path, { force: true }));
  }

  private save(): void {
    rmSync(this.backup, { force: true });
    try {
      if (!this.hasHardLinks) return linkSync(this.path, this.backup);
    } catch {
      // Not every file system has links.
    }
    create(this.backup, readFileSync(this.path), this.stats);
  }
}
