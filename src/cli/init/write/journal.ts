// A record of the files that a run is about to write, by which the next run can undo one that was killed.
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { pathFrom } from '../../../base/path-from.js';
import { replaceFile, targetOf, WholeFile } from '../../files/whole-file.js';
import { bytesOf, readText } from '../find/read-source.js';
import { groupBy } from '../lists.js';

const NAME = '.lineup-unfinished';

/** One to a line, each added before its write. */
interface Record {
  name: string;
  /** In base64. None for a file that was not there. */
  old?: string;
  /** Of what is written. */
  digest: string;
}

/** A file with hard links has blank lines at its end while it is written. */
const digestOf = (bytes: Buffer): string =>
  createHash('sha1').update(bytes.toString().trimEnd()).digest('hex');

export class Journal {
  private readonly path: string;

  constructor(private readonly folder: string) {
    this.path = join(folder, NAME);
  }

  exists(): boolean {
    return existsSync(this.path);
  }

  add(path: string, old: Buffer | undefined, bytes: Buffer): void {
    const record: Record = {
      name: pathFrom(this.folder, path),
      old: old?.toString('base64'),
      digest: digestOf(bytes),
    };
    appendFileSync(this.path, `${JSON.stringify(record)}\n`);
  }

  /** Puts back each file that is still as that run left it, and names the others. */
  undo(): string[] {
    // The last line may have been cut off, and then its write had not begun.
    const records = readText(this.path)
      .split('\n')
      .slice(0, -1)
      .flatMap((line) => {
        try {
          return JSON.parse(line) as Record;
        } catch {
          return [];
        }
      });
    const edited = [...groupBy(records, ({ name }) => name)].flatMap(([name, own]) => {
      const path = join(this.folder, name);
      if (!existsSync(dirname(path))) return [];
      const target = targetOf(path);
      const old = own[0]?.old === undefined ? undefined : Buffer.from(own[0].old, 'base64');
      const now = bytesOf(target);
      const digests = [...own.map(({ digest }) => digest), old && digestOf(old)];
      const isOurs = !!now && digests.includes(digestOf(now));
      // A backup is a hard link, and would have the file overwritten in place.
      new WholeFile(target).tidy();
      if (isOurs && old) replaceFile(target, now, old);
      else if (isOurs) rmSync(target);
      return now && !isOurs ? name : [];
    });
    this.close();
    return edited;
  }

  close(): void {
    try {
      rmSync(this.path, { force: true });
    } catch {
      // The next run then does the switch once more.
    }
  }
}
