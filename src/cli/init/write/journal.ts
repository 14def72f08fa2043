// A record of the files that a run is about to write, by which the next run can undo one that was killed.
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

import { applyPatch, structuredPatch } from 'diff';

import { groupBy } from '../../../base/multi-map.js';
import { pathFrom } from '../../../base/path-from.js';
import { replaceFile, targetOf, WholeFile } from '../../files/whole-file.js';
import { bytesOf, readText } from '../find/read-source.js';

const NAME = '.lineup-unfinished';

/** One to a line, each added before its write. */
interface Record {
  name: string;
  /** In base64. None for a file that was not there. */
  old?: string;
  written: string;
}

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
      written: bytes.toString(),
    };
    appendFileSync(this.path, `${JSON.stringify(record)}\n`);
  }

  /** Takes back that run's edits, and keeps those made since. Where it cannot tell them apart, it throws first. */
  undo(): void {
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
    const steps = [...groupBy(records, ({ name }) => name)].flatMap(([name, own]) => {
      const path = join(this.folder, name);
      const now = bytesOf(path);
      const old = own[0]?.old === undefined ? undefined : Buffer.from(own[0].old, 'base64');
      if (!now) return existsSync(dirname(path)) ? { path, now, old } : [];
      // A file with hard links has blank lines at its end while it is written.
      const texts = [...own.map(({ written }) => written), old?.toString()];
      if (texts.some((it) => it?.trimEnd() === now.toString().trimEnd())) return { path, now, old };
      const merged =
        old &&
        applyPatch(
          now.toString(),
          structuredPatch('', '', own.at(-1)?.written ?? '', old.toString(), '', '', {
            context: 1,
          }),
        );
      if (merged === false)
        throw new Error(
          `An earlier init --write was cut off, and ${name} has been edited since, on lines that it had changed. Put its old text back, from git or from .${basename(name)}.lineup-old, and run init --write again. To keep all files as they are, delete ${NAME}.`,
        );
      return { path, now, old: merged === undefined ? now : Buffer.from(merged) };
    });
    for (const { path, now, old } of steps) {
      const target = targetOf(path);
      // A backup is a hard link, and would have the file overwritten in place.
      new WholeFile(target).tidy();
      if (now && old) replaceFile(target, now, old);
      else if (now) rmSync(target);
    }
    this.close();
  }

  close(): void {
    try {
      rmSync(this.path, { force: true });
    } catch {
      // The next run then does the switch once more.
    }
  }
}
