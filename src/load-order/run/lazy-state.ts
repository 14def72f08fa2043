// Whether a module reads a cache, a counter or a lazy instance only by way of the code that fills it.
// If so, it does not matter who else has come first.
//
//     let client;
//     export const connect = () => (client ??= make());    `connect().id` serves itself
//     export const current = () => client;                 `current().id` counts on another module
import { addTo } from '../../base/multi-map.js';
import type { StateKey, Write } from '../facts/loading.js';
import { keysMeet, subjectOf } from '../knowledge/subjects.js';
import type { Cursor } from './cursor.js';
import type { Closure, Frame } from './values.js';

export class LazyState {
  /** The functions that read a key before it was sure to be filled. A top level is `undefined`. */
  private readonly readers = new Map<StateKey, Set<Closure | undefined>>();
  /** The other modules' functions that lead to a write, with the subjects that they fill. */
  private readonly guards = new Map<Closure | undefined, Set<string>>();
  private readonly writes = new Map<string, Set<Write>>();
  private readonly sure = new Set<StateKey>();

  constructor(private readonly now: Cursor) {}

  noteRead(key: StateKey): void {
    if (!this.sure.has(key)) addTo(this.readers, key, this.now.frame.closure);
  }

  noteWrite(write: Write): void {
    const subject = subjectOf(write.key);
    addTo(this.writes, subject, write);
    this.guard(subject);
    if (this.now.frame.doubt !== undefined) return;
    this.sure.add(write.key);
    write.servesImporters = true;
  }

  /** A call that has been made before does not run again, and so does not write again. */
  noteCall(closure: Closure): void {
    this.guards.get(closure)?.forEach((subject) => this.guard(subject));
  }

  /** At the end of the run, marks the writes that some read of the module goes past. */
  settle(): void {
    for (const [key, readers] of this.writes.size > 0 ? this.readers : []) {
      const subject = subjectOf(key);
      const isServed = (it: Closure | undefined): boolean => !!this.guards.get(it)?.has(subject);
      for (const write of this.writes.get(subject) ?? [])
        if (keysMeet(write.key, key) && ![...readers].every(isServed)) write.isReadPast = true;
    }
  }

  private guard(subject: string): void {
    const { frame, self } = this.now;
    for (let it: Frame | undefined = frame; it?.closure; it = it.caller)
      if (it.instance !== self) addTo(this.guards, it.closure, subject);
  }
}
