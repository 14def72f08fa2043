// Notes what the loading module does, each fact once.
import type { Site } from '../facts/code.js';
import {
  rankOf,
  type Doubt,
  type Loading,
  type Need,
  type Place,
  type StateKey,
  type Step,
  type Write,
} from '../facts/loading.js';
import { nameIn, subjectOf } from '../knowledge/subjects.js';
import { LazyState } from './lazy-state.js';
import type { Frame, Instance } from './values.js';

export interface Witness {
  readonly counts: boolean;
  readonly doubt: Doubt | undefined;
  /** Inside a `try`. */
  readonly isTrying: boolean;
  readonly origin: Site;
  readonly frame: Frame;
  readonly self: Instance;
  loadsDone(): number;
  place(name: string): Place;
}

const MOST_ORIGINS = 50;

export class Journal {
  readonly loading: Loading = { needs: [], steps: [], indirect: [], unsure: [], isPartial: false };
  /** By the need, the write or the key that is read. */
  readonly places = new Map<Need | Write | StateKey, Place>();
  readonly lazy: LazyState;
  /** A package is looked into only on the way to a write. */
  isOnTheWay = false;
  private readonly needs = new Map<string, Need>();
  private readonly readsBySubject = new Map<string, string[]>();
  private readonly writes = new Map<string, Write>();

  constructor(private readonly witness: Witness) {
    this.lazy = new LazyState(witness);
  }

  need(wanted: Need, name: string): Need | undefined {
    const { counts, doubt: around, isTrying } = this.witness;
    if (!counts || wanted.on === 0) return undefined;
    const doubt = around === undefined || around === 'branch' ? (wanted.doubt ?? around) : around;
    const id = `${wanted.on} ${wanted.upTo ?? ''} ${wanted.relays?.join() ?? ''}`;
    let need = this.needs.get(id);
    if (!need) {
      this.needs.set(id, (need = { ...wanted, doubt }));
      this.loading.needs.push(need);
      this.places.set(need, this.witness.place(name));
    } else if (rankOf(doubt) < rankOf(need.doubt)) {
      need.doubt = doubt;
      const earlier = this.places.get(need)?.origins ?? [];
      const place = this.witness.place(name);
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
    const { counts, origin } = this.witness;
    if (counts && origins && origins.length < MOST_ORIGINS && !origins.includes(origin))
      origins.push(origin);
  }

  read(key: StateKey): void {
    if (!this.witness.counts) return;
    if (key.startsWith('object ')) this.lazy.noteRead(key);
    if (this.places.has(key)) return;
    this.places.set(key, this.witness.place(''));
    const { reads } = this.step();
    const subject = subjectOf(key);
    const names = this.readsBySubject.get(subject);
    if (names) names.push(nameIn(key));
    else
      this.readsBySubject.set(subject, reads[reads.push([subject, nameIn(key)]) - 1] as string[]);
  }

  /** Of a built-in, or of a value that may be one. */
  readMember(name: string): void {
    if (this.witness.counts) this.read(`member|${name}`);
  }

  write(write: Write): void {
    if (!this.witness.counts) return;
    const id = `${write.key} ${write.isLazy ? this.witness.doubt === 'package' : (write.method ?? '')}`;
    const known = this.writes.get(id);
    if (write.isLazy) this.lazy.noteWrite(known ?? write);
    if (known) {
      if (write.isForAll) known.isForAll = true;
      return this.again(known);
    }
    write.doubt = this.witness.doubt;
    if (write.isOnce)
      write.isReadPast = write.doubt !== undefined || this.hasTouched(subjectOf(write.key));
    this.writes.set(id, write);
    this.places.set(write, this.witness.place(''));
    this.step().writes.push(write);
  }

  loads(index: number): void {
    const { indirect } = this.loading;
    if (this.witness.counts && index !== 0 && !indirect.includes(index)) indirect.push(index);
  }

  private hasTouched(subject: string): boolean {
    return this.loading.steps.some(
      ({ reads, writes }) =>
        reads.some(([it]) => it === subject) ||
        writes.some(({ key }) => subjectOf(key) === subject),
    );
  }

  private step(): Step {
    const [after, last] = [this.witness.loadsDone(), this.loading.steps.at(-1)];
    if (last?.after === after) return last;
    const step: Step = { after, reads: [], writes: [] };
    this.loading.steps.push(step);
    this.readsBySubject.clear();
    return step;
  }
}
