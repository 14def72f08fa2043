// Notes what the loading module does, each fact once.
import {
  rankOf,
  type Loading,
  type Need,
  type Place,
  type StateKey,
  type Step,
  type Write,
} from '../facts/loading.js';
import { isForAll, nameIn, subjectOf } from '../knowledge/subjects.js';
import type { Cursor } from './cursor.js';
import { LazyState } from './lazy-state.js';

/** How many writes and how many subjects there were at some time. */
type Mark = [writes: number, subjects: number];

/** `explain` lists no more lines for one cause. */
const MOST_ORIGINS = 50;

export class Journal {
  readonly loading: Loading = { needs: [], steps: [], indirect: [], unsure: [] };
  /** By the need, the write or the key that is read. */
  readonly places = new Map<Need | Write | StateKey, Place>();
  readonly lazy: LazyState;
  /** A package is looked into only on the way to a write. */
  isOnTheWay = false;
  private readonly needs = new Map<string, Need>();
  private readonly readsBySubject = new Map<string, string[]>();
  private readonly writes = new Map<string, Write>();
  private readonly inOrder: [id: string, Write][] = [];
  /** The subjects that have been read or written, each with its place among them. */
  private readonly touched = new Map<string, number>();
  /** The keys that only calls which commute have read. */
  private readonly readInPassing = new Set<StateKey>();

  constructor(private readonly now: Cursor) {
    this.lazy = new LazyState(now);
  }

  need(wanted: Need, name: string): Need | undefined {
    const { isRecorded, doubt: around, isTrying } = this.now;
    if (!isRecorded || wanted.on === 0) return undefined;
    const doubt = around === undefined || around === 'branch' ? (wanted.doubt ?? around) : around;
    const id = `${wanted.on} ${wanted.upTo ?? ''} ${wanted.relays?.join() ?? ''}`;
    let need = this.needs.get(id);
    if (!need) {
      this.needs.set(id, (need = { ...wanted, doubt }));
      this.loading.needs.push(need);
      this.places.set(need, this.now.place(name));
    } else if (rankOf(doubt) < rankOf(need.doubt)) {
      need.doubt = doubt;
      const earlier = this.places.get(need)?.origins ?? [];
      const place = this.now.place(name);
      this.places.set(need, { ...place, origins: [...place.origins, ...earlier] });
    } else {
      this.again(need);
    }
    if (isTrying) need.isTested = true;
    return need;
  }

  /** To mend a need takes every line that has it. */
  again(done: Need | Write): void {
    const { origins } = this.places.get(done) ?? {};
    const { isRecorded, origin } = this.now;
    if (isRecorded && origins && origins.length < MOST_ORIGINS && !origins.includes(origin))
      origins.push(origin);
  }

  read(key: StateKey): void {
    if (!this.now.isRecorded) return;
    if (key.startsWith('object ')) this.lazy.noteRead(key);
    if (!this.now.commuting) this.readInPassing.delete(key);
    if (this.places.has(key)) return;
    if (this.now.commuting) this.readInPassing.add(key);
    this.places.set(key, this.now.place(''));
    const { reads } = this.step();
    const subject = this.touch(key);
    const names = this.readsBySubject.get(subject);
    if (names) names.push(nameIn(key));
    else
      this.readsBySubject.set(subject, reads[reads.push([subject, nameIn(key)]) - 1] as string[]);
  }

  /** Of a built-in, or of a value that may be one. */
  readMember(name: string): void {
    if (this.now.isRecorded) this.read(`member|${name}`);
  }

  /** Inside a listener's, a logger's or a decorator's call, a write only adds, unless it is said not to commute. */
  write(write: Write, commutes = true): void {
    const { isRecorded, doubt, commuting } = this.now;
    if (!isRecorded) return;
    if (commuting && commutes && !write.adds && write.key.startsWith('object '))
      Object.assign(write, { adds: true, commutes: true, sameAs: commuting.kind });
    const id = `${write.key} ${write.isLazy ? doubt === 'package' : (write.method ?? '')} ${write.sameAs ?? ''}`;
    const known = this.writes.get(id);
    if (write.isLazy) this.lazy.noteWrite(known ?? write);
    if (write.isForAll || isForAll(write.key)) (known ?? write).isForAll = true;
    if (known) return this.again(known);
    write.doubt = doubt;
    if (write.sameAs && !write.adds)
      write.isReadPast = doubt !== undefined || this.touched.has(subjectOf(write.key));
    this.touch(write.key);
    this.writes.set(id, write);
    this.inOrder.push([id, write]);
    this.places.set(write, this.now.place(''));
    this.step().writes.push(write);
  }

  mark(): Mark {
    return [this.inOrder.length, this.touched.size];
  }

  /** The writes since the mark are those of a function that does its work once, whoever calls it first. */
  markOnce([writes, subjects]: Mark, name: string): void {
    for (const [id, write] of this.inOrder.slice(writes)) {
      if (write.isLazy || write.sameAs) continue;
      write.sameAs = name;
      write.isReadPast =
        this.now.doubt !== undefined || (this.touched.get(subjectOf(write.key)) ?? 0) < subjects;
      this.writes.delete(id);
    }
  }

  loads(index: number): void {
    const { indirect } = this.loading;
    if (index !== 0 && !indirect.includes(index)) indirect.push(index);
  }

  /** At the end, marks the writes that some other use of the same state goes past. */
  settle(): void {
    this.lazy.settle();
    const writes = this.inOrder.map(([, write]) => write);
    if (!writes.some((it) => it.commutes)) return;
    const reads = [...this.places.keys()]
      .filter((it) => typeof it === 'string')
      .filter((it) => !this.readInPassing.has(it));
    const plain = new Set(
      [...reads, ...writes.flatMap((it) => (it.adds ? [] : it.key))].map(subjectOf),
    );
    for (const it of writes) if (it.commutes && plain.has(subjectOf(it.key))) it.isReadPast = true;
  }

  private touch(key: StateKey): string {
    const subject = subjectOf(key);
    if (!this.touched.has(subject)) this.touched.set(subject, this.touched.size);
    return subject;
  }

  private step(): Step {
    const [after, last] = [this.now.self.loadsDone, this.loading.steps.at(-1)];
    if (last?.after === after) return last;
    const step: Step = { after, reads: [], writes: [] };
    this.loading.steps.push(step);
    this.readsBySubject.clear();
    return step;
  }
}
