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
  const file = openSync(path, flags);
  try {
    work(file);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** With the mode and, as far as we may give it, the owner of `model`. */
function create(path: string, bytes: Buffer, model: Stats | undefined): void {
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
  });
}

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
    else renameSync(this.draft, this.path);
  }

  /** Needs no room on the disk. If it fails, the backup stays, and the error names it. */
  restore(): void {
    if (!this.isSaved) return this.tidy();
    try {
      if (!this.stats) rmSync(this.path, { force: true });
      else if (this.hasHardLinks) overwrite(this.path, readFileSync(this.backup));
      else renameSync(this.backup, this.path);
    } catch (error) {
      const advice = this.stats ? `its old text is in ${basename(this.backup)}` : 'it is new';
      throw new Error(advice, { cause: error });
    }
    this.isSaved = false;
    this.tidy();
  }

  /** Makes the change final. */
  tidy(): void {
    for (const path of [this.draft, this.backup]) {
      try {
        rmSync(path, { force: true });
      } catch {
        // A spare copy harms nothing.
      }
    }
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
