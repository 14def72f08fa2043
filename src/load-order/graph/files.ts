// The files that have been read, and what each does while it loads. Both are kept until what they
// were worked out from changes.
import { remembered } from '../../base/bounded-map.js';
import { hashOf, shortHashOf } from '../../base/dependencies.js';
import { unlessUnreadable } from '../../project/disk.js';
import { lookAtDisk, noteNewFile, type Moment } from '../../project/project.js';
import { readSource } from '../facts/read-source.js';
import { DiskCaches, type DiskCache } from './disk-cache.js';
import { GONE, pack, recordOf, type FileRecord, type Result } from './record.js';
import { Unit, type Evaluation, type Units } from './unit.js';

const MOST_UNPACKED = 1_500;

export class Files implements Units {
  private readonly units = new Map<string, Unit>();
  private readonly caches = new DiskCaches();
  private unpackedUnits: Unit[] = [];
  private moment: Moment | undefined;
  /** The file whose text in the linter stands in for the disk's record. */
  private unsaved: { unit: Unit; saved: FileRecord } | undefined;
  private lastGiven: FileRecord | undefined;
  /** Goes up whenever a file's facts or an import's target may have changed. */
  version = 0;

  constructor(private readonly run: (unit: Unit) => Evaluation) {}

  get count(): number {
    return this.units.size;
  }

  unitAt(path: string): Unit {
    let unit = this.units.get(path);
    if (!unit) {
      noteNewFile();
      const cache = this.caches.of(path);
      const cached = cache?.get(path);
      const record = recordOf(path, cached);
      if (record !== cached) cache?.set(path, record.stamp === GONE ? undefined : record);
      this.units.set(path, (unit = new Unit(path, record, cache, this)));
    }
    return unit;
  }

  known(path: string): Unit | undefined {
    return this.units.get(path);
  }

  cacheOf(path: string): DiskCache | undefined {
    return this.caches.of(path);
  }

  unpacked(unit: Unit): void {
    this.unpackedUnits.push(unit);
  }

  /** Lets go of unpacked code, between runs. */
  private trim(): void {
    if (this.unpackedUnits.length <= MOST_UNPACKED) return;
    for (const unit of this.unpackedUnits) unit.letGo();
    this.unpackedUnits = [];
  }

  /** The same object for as long as the module does the same. */
  resultOf(unit: Unit): Result {
    const { record, cache } = unit;
    const known = record.result;
    if (known && known.basis === basisOf(this.unitsOf(unit, known), known.ran)) return known;

    this.trim();
    const { loading, units, ran: flags } = this.run(unit);
    const ran = flags.map(Number).join('');
    const paths = units.map(({ path }) => cache?.nameOf(path) ?? path);
    const [json, basis] = [JSON.stringify(loading), basisOf(units, ran)];
    const digest = shortHashOf(json + paths.join());
    record.result =
      known?.digest === digest
        ? Object.assign(known, { ran, basis })
        : { loading: loadingOf(json), digest, paths, ran, basis };
    if (this.unsaved?.unit !== unit) cache?.set(unit.path, record);
    return record.result;
  }

  unitsOf({ cache }: Unit, { paths }: Result): Unit[] {
    return paths.map((it) => this.unitAt(cache?.pathOf(it) ?? it));
  }

  /** Looks for edits, at most once in a while. */
  refresh(): void {
    const [before, now] = [this.moment, lookAtDisk()];
    this.moment = now;
    if (before?.changes !== now.changes) this.forgetShapes();
    if (before?.round === now.round) return;
    let hasChanged = false;
    for (const unit of this.units.values()) {
      const { unsaved } = this;
      const old = unsaved?.unit === unit ? unsaved.saved : unit.record;
      const record = unlessUnreadable(() => recordOf(unit.path, old));
      if (record === old) continue;
      if (!record) {
        hasChanged = this.units.delete(unit.path);
        continue;
      }
      unit.cache?.set(unit.path, record.stamp === GONE ? undefined : record);
      if (unsaved?.unit === unit) unsaved.saved = record;
      else hasChanged = this.replace(unit, record) || hasChanged;
    }
    if (hasChanged) this.forgetShapes();
  }

  /** Takes the linter's text for one file, and the disk's again for any other. */
  useText(path: string, text: string | undefined): void {
    const unit = text === undefined ? undefined : this.unitAt(path);
    const { unsaved } = this;
    const saved = unsaved && unsaved.unit === unit ? unsaved.saved : unit?.record;
    const given = saved && text !== undefined ? this.recordFor(path, text, saved) : undefined;
    // A file's own order of imports has no bearing on its holds.
    const standsIn = unit && saved && given && !isAlike(given, saved);
    let hasChanged = false;
    if (unsaved && (unsaved.unit !== unit || !standsIn))
      hasChanged = this.replace(unsaved.unit, unsaved.saved);
    this.unsaved = standsIn ? { unit, saved } : undefined;
    if (standsIn && !isAlike(given, unit.record)) hasChanged = this.replace(unit, given);
    if (hasChanged) this.forgetShapes();
  }

  /** The facts of the linter's text, which take no part in the graph. */
  unitWith(path: string, text: string): Unit {
    const saved = this.unitAt(path);
    const record = this.recordFor(path, text, saved.record);
    return record === saved.record ? saved : new Unit(path, record, undefined, this);
  }

  hasUnsaved(): string | undefined {
    return this.unsaved?.unit.path;
  }

  private recordFor(path: string, text: string, saved: FileRecord): FileRecord {
    const hash = hashOf(text);
    if (hash === saved.hash) return saved;
    if (this.lastGiven?.hash !== hash || this.lastGiven.stamp !== path)
      this.lastGiven = pack(readSource({ text, isCut: false }, path).facts, hash, path);
    return this.lastGiven;
  }

  /** Returns whether more has changed than the order of its loads. */
  private replace(unit: Unit, record: FileRecord): boolean {
    const old = unit.record;
    record.result ??= old.result;
    unit.record = record;
    unit.letGo();
    if (record.outline !== old.outline) this.version++;
    return !isAlike(old, record);
  }

  private forgetShapes(): void {
    this.version++;
    for (const unit of this.units.values()) unit.forgetShape();
  }
}

/** Many modules do nothing, or the same, and share this. */
const loadingOf = remembered((json) => JSON.parse(json) as Result['loading']);

const isAlike = (a: FileRecord, b: FileRecord): boolean => a.shape === b.shape && a.code === b.code;

const basisOf = (units: readonly Unit[], ran: string): string =>
  shortHashOf(
    units.map((it, index) => it.shape + (ran[index] === '1' ? it.record.code : '')).join(),
  );
