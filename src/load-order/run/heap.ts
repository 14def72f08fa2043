// The objects of one evaluation, and which calls must run again when one of them grows.
import { MOST_ALIKE } from '../limits.js';
import type { Cursor } from './cursor.js';
import {
  AbstractObject,
  External,
  Host,
  type Identified,
  type Shape,
  type Store,
  type Value,
} from './values.js';

export class Heap {
  readonly global = new Host([]);
  /** Stands for what a limit has kept from being found. To put it to use is to give up. */
  readonly unknown = new External('', '');
  /** All that has been thrown, any of which a `catch` may get. */
  readonly thrown: AbstractObject;
  /** The methods that the project's code has put on a built-in's prototype. */
  readonly patches = new Map<string, Value>();
  readonly packages = new Map<string, Value>();
  /** What has been handed to a package, and is not gone through again. */
  readonly handed = new Set<number>();
  /** How often a variable or a member has gained a value. */
  growth = 0;
  private count = 0;
  private readonly made = new Map<unknown, AbstractObject[]>();

  constructor(private readonly now: Cursor) {
    this.thrown = new AbstractObject('list', now.self, '');
  }

  idOf(atom: Identified): number {
    return (atom.id ||= ++this.count);
  }

  /** The same object for the same node, however often the frame runs. Every evaluation names it alike, by its place. */
  make(node: unknown, shape: Shape, place?: string): AbstractObject {
    const { frame, loader, site } = this.now;
    const own =
      shape === 'object'
        ? (frame.objects ??= new Map<unknown, AbstractObject>())
        : (frame.others ??= new Map<unknown, AbstractObject>());
    let object = own.get(node);
    if (object) return object;
    // Each function has a frame of its own around it, so none stands for another.
    const alike = place === undefined && frame.outer ? (this.made.get(node) ?? []) : undefined;
    const last = alike?.[MOST_ALIKE - 1];
    if (last?.owner === loader && last.shape === shape) object = last;
    else object = new AbstractObject(shape, loader, `${loader.statement}@${place ?? site}`);
    if (alike && !last && alike.push(object) === 1) this.made.set(node, alike);
    own.set(node, object);
    return object;
  }

  noteRead(store: Store): void {
    const { frame } = this.now;
    if (!frame.outer) return;
    if (!store.readers) store.readers = [frame];
    else if (store.readers.at(-1) !== frame) store.readers.push(frame);
  }

  noteGrowth(store: Store): void {
    this.growth++;
    for (const pending = store.readers ? [store] : []; pending.length > 0;) {
      const grown = pending.pop() as Store;
      for (const reader of grown.readers ?? []) {
        if (!reader.isStale) pending.push(reader);
        reader.isStale = true;
      }
      grown.readers = grown.readers?.filter(({ isRunning }) => isRunning);
    }
  }
}
