// The source files that have been read, and where their imports lead. Kept until they change.
import { lookAtDisk, type Moment } from '../project/project.js';
import { resolveSource } from '../project/resolve.js';
import { readTextFile } from '../project/text-file.js';
import { stampOf } from '../project/watch.js';
import type { Request } from './facts/facts.js';
import { SourceFile } from './source-file.js';

/** Of a larger file, only the statements in its first part count. */
const MOST_BYTES = 2_000_000;

interface Known {
  file: SourceFile;
  stamp: string | undefined;
}

export class Files {
  private readonly known = new Map<string, Known>();
  private readonly resolved = new Map<string, Map<string, string | undefined>>();
  private moment: Moment | undefined;

  get count(): number {
    return this.known.size + this.resolved.size;
  }

  read(path: string): SourceFile {
    return (this.known.get(path) ?? this.readAnew(path)).file;
  }

  resolve({ source, isRequire }: Request, importer: string): string | undefined {
    let paths = this.resolved.get(importer);
    if (!paths) this.resolved.set(importer, (paths = new Map<string, string | undefined>()));
    const key = `${Number(isRequire)}${source}`;
    if (!paths.has(key)) paths.set(key, resolveSource(source, importer, isRequire));
    return paths.get(key);
  }

  /** Looks for edits, at most once in a while. Returns whether any can change how modules load. */
  refresh(): boolean {
    const [before, now] = [this.moment, lookAtDisk()];
    this.moment = now;
    let hasChanged = before?.changes !== now.changes;
    if (hasChanged) this.resolved.clear();
    if (before?.round === now.round) return hasChanged;
    for (const [path, { file, stamp }] of this.known) {
      const current = stampOf(path);
      if (current === stamp) continue;
      if (current === undefined) {
        hasChanged = this.known.delete(path);
        continue;
      }
      const known = this.readAnew(path);
      if (known.file.text === file.text) known.file = file;
      else hasChanged = true;
    }
    return hasChanged;
  }

  private readAnew(path: string): Known {
    // The stamp comes first, so that an edit during the read shows next time.
    const known = {
      stamp: stampOf(path),
      file: new SourceFile(path, readTextFile(path, MOST_BYTES)),
    };
    this.known.set(path, known);
    return known;
  }
}
