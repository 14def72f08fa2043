// Keeps the records of a project's files from one process to the next. It is one file:
//
//     <JSON: each record without its bytes, and their length; each file's verdicts>
//     <the bytes of each record>
import { existsSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { cacheRootFor, readCacheFile, writeCacheFile } from '../../project/cache-folder.js';
import { NEWLINE, type FileRecord, type Verdict } from './record.js';

const MOST_BYTES = 200_000_000;
/** A process that goes on, such as an editor's, saves once it has been quiet for so long. */
const QUIET_FOR = 10_000;
const FEW_CHANGES = 12;

type Stored = [path: string, length: number, record: Omit<FileRecord, 'bytes'>];

type Index = [records: Stored[], verdicts: [path: string, Verdict[]][]];

export class DiskCache {
  private verdicts = new Map<string, Verdict[]>();
  private loaded: Map<string, FileRecord> | undefined;
  /** Those that this process has not asked for, whose files may be gone. */
  private readonly unasked = new Set<string>();
  private isNew = true;
  private changes = 0;

  constructor(
    private readonly root: string,
    private readonly saveLater: (cache: DiskCache) => void,
  ) {}

  /** The same for a checkout in another folder. */
  nameOf(path: string): string {
    const { root } = this;
    const isPlain = sep === '/' && path.startsWith(root) && path[root.length] === '/';
    return isPlain ? path.slice(root.length + 1) : pathFrom(root, path);
  }

  pathOf(name: string): string {
    return sep === '/' && this.root !== '/' && !name.startsWith('..')
      ? `${this.root}/${name}`
      : resolve(this.root, name);
  }

  get(path: string): FileRecord | undefined {
    const name = this.nameOf(path);
    const record = this.records.get(name);
    this.unasked.delete(name);
    return record;
  }

  set(path: string, record: FileRecord | undefined): void {
    if (record) this.records.set(this.nameOf(path), record);
    else if (this.records.delete(this.nameOf(path))) this.saveLater(this);
    this.noteChange();
  }

  verdictsOf(path: string): Verdict[] | undefined {
    return this.records && this.verdicts.get(this.nameOf(path));
  }

  setVerdicts(path: string, verdicts: Verdict[]): void {
    this.verdicts.set(this.nameOf(path), verdicts);
    this.noteChange();
  }

  /** To save takes about as long as to read a dozen files again. */
  private noteChange(): void {
    if (this.isNew || ++this.changes > FEW_CHANGES) this.saveLater(this);
  }

  private get records(): Map<string, FileRecord> {
    return (this.loaded ??= this.read());
  }

  private read(): Map<string, FileRecord> {
    const records = new Map<string, FileRecord>();
    const body = readCacheFile(this.root, 'facts');
    if (!body) return records;
    let at = body.indexOf(NEWLINE) + 1;
    const [all, verdicts] = JSON.parse(body.toString('utf8', 0, at)) as Index;
    this.verdicts = new Map(verdicts);
    for (const [name, length, stored] of all) {
      records.set(name, Object.assign(stored, { bytes: body.subarray(at, (at += length)) }));
      this.unasked.add(name);
    }
    this.isNew = false;
    return records;
  }

  save(): void {
    for (const name of this.unasked) if (!existsSync(this.pathOf(name))) this.records.delete(name);
    const [index, parts]: [Stored[], Buffer[]] = [[], []];
    let size = 0;
    for (const [name, { bytes: part, ...record }] of this.records) {
      if ((size += part.length) > MOST_BYTES) break;
      index.push([name, part.length, record]);
      parts.push(part);
    }
    const verdicts = [...this.verdicts].filter(
      ([name]) => this.records.has(name) || existsSync(this.pathOf(name)),
    );
    const head = Buffer.from(`${JSON.stringify([index, verdicts] satisfies Index)}\n`);
    writeCacheFile(this.root, 'facts', Buffer.concat([head, ...parts]));
  }
}

/** Finds the cache for a file: that of the nearest `node_modules`. */
export class DiskCaches {
  private readonly byRoot = new Map<string, DiskCache>();
  private readonly unsaved = new Set<DiskCache>();
  private timer: NodeJS.Timeout | undefined;

  private readonly saveAll = (): void => {
    for (const cache of this.unsaved) cache.save();
    this.unsaved.clear();
  };

  private readonly saveLater = (cache: DiskCache): void => {
    this.unsaved.add(cache);
    if (this.timer) return void this.timer.refresh();
    this.timer = setTimeout(this.saveAll, QUIET_FOR).unref();
    process.once('exit', this.saveAll);
  };

  of(path: string): DiskCache | undefined {
    const root = cacheRootFor(dirname(path));
    if (root !== undefined && !this.byRoot.has(root))
      this.byRoot.set(root, new DiskCache(root, this.saveLater));
    return root === undefined ? undefined : this.byRoot.get(root);
  }
}
