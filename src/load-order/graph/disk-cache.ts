// Keeps the records of a project's files from one process to the next. It is one file:
//
//     <the build> <a hash of all below>
//     <JSON: each record without its bytes, and their length; each file's verdicts>
//     <the bytes of each record>
//
// Whatever goes wrong here is passed over in silence, since all in it can be worked out again.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';

import { BoundedMap } from '../../base/bounded-map.js';
import { hashOf, parserVersion } from '../../base/dependencies.js';
import { pathFrom } from '../../base/path-from.js';
import { retrying } from '../../base/retry.js';
import { withFile } from '../../project/disk.js';
import { NEWLINE, type FileRecord, type Verdict } from './record.js';

/** A hash of the plugin's source, which the build fills in. */
declare const BUILD: string;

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
  private readonly folder: string;
  private isNew = true;
  private changes = 0;

  constructor(private readonly root: string) {
    this.folder = join(root, 'node_modules', '.cache', 'eslint-plugin-lineup');
  }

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
    else if (this.records.delete(this.nameOf(path))) saveLater(this);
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
    if (this.isNew || ++this.changes > FEW_CHANGES) saveLater(this);
  }

  private get records(): Map<string, FileRecord> {
    return (this.loaded ??= this.read());
  }

  private read(): Map<string, FileRecord> {
    const records = new Map<string, FileRecord>();
    try {
      const bytes = withFile(join(this.folder, 'facts'), (file) => readFileSync(file), false);
      if (!bytes) return records;
      const body = bytes.subarray(bytes.indexOf(NEWLINE) + 1);
      if (bytes.toString('utf8', 0, bytes.length - body.length) !== headerOf(body)) return records;
      let at = body.indexOf(NEWLINE) + 1;
      const [all, verdicts] = JSON.parse(body.toString('utf8', 0, at)) as Index;
      this.verdicts = new Map(verdicts);
      for (const [name, length, stored] of all) {
        records.set(name, Object.assign(stored, { bytes: body.subarray(at, (at += length)) }));
        this.unasked.add(name);
      }
      this.isNew = false;
    } catch {
      records.clear();
    }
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
    const scratch = join(this.folder, `${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    try {
      const body = Buffer.concat([
        Buffer.from(`${JSON.stringify([index, verdicts] satisfies Index)}\n`),
        ...parts,
      ]);
      // Never `node_modules` itself, which an install may have just removed.
      for (const folder of [dirname(this.folder), this.folder])
        if (!existsSync(folder)) mkdirSync(folder);
      this.removeLeftovers();
      writeFileSync(scratch, headerOf(body));
      appendFileSync(scratch, body);
      retrying(() => renameSync(scratch, join(this.folder, 'facts')));
    } catch {
      try {
        rmSync(scratch, { force: true });
      } catch {
        // A later save removes it.
      }
    }
  }

  /** A process that is killed while it saves leaves its file behind. */
  private removeLeftovers(): void {
    for (const name of readdirSync(this.folder)) {
      const path = join(this.folder, name);
      const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
      if (name.endsWith('.tmp') && age > 60_000) rmSync(path, { force: true });
    }
  }
}

const headerOf = (body: Buffer): string => `${BUILD} ${parserVersion()} ${hashOf(body)}\n`;

const unsaved = new Set<DiskCache>();
let timer: NodeJS.Timeout | undefined;

function saveAll(): void {
  for (const cache of unsaved) cache.save();
  unsaved.clear();
}

function saveLater(cache: DiskCache): void {
  unsaved.add(cache);
  if (timer) return void timer.refresh();
  timer = setTimeout(saveAll, QUIET_FOR).unref();
  process.once('exit', saveAll);
}

/** Finds the cache for a file: that of the nearest `node_modules`. */
export class DiskCaches {
  private readonly byFolder = new BoundedMap<{ cache: DiskCache | undefined }>(20_000);
  private readonly byRoot = new Map<string, DiskCache>();
  private readonly isOff = /^(?:0|false|off|no)$/i.test(process.env.LINEUP_CACHE ?? '');

  of(path: string): DiskCache | undefined {
    return this.isOff ? undefined : this.in(dirname(path));
  }

  private in(folder: string): DiskCache | undefined {
    const known = this.byFolder.get(folder);
    if (known) return known.cache;
    let cache = this.byRoot.get(folder);
    if (!cache && existsSync(`${folder}${sep}node_modules`))
      this.byRoot.set(folder, (cache = new DiskCache(folder)));
    if (dirname(folder) !== folder) cache ??= this.in(dirname(folder));
    return this.byFolder.set(folder, { cache }).cache;
  }
}
