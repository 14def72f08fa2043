// Every path that the project's settings depend on, so that a change to any of them is noticed.
import { assertKnown, settled, stampOf } from './disk.js';

export { stampOf };

const seen = new Map<string, string | undefined>();

const memos: Map<unknown, unknown>[] = [];

/** A map for what follows from the disk. It is emptied when anything there has changed. */
export function diskMemo<Key, Value>(): Map<Key, Value> {
  const memo = new Map<Key, Value>();
  memos.push(memo);
  return memo;
}

/** Text that changes when the file does; nothing if no file is there. */
export function watch(path: string): string | undefined {
  const stamp = fileStampOf(path);
  if (!seen.has(path)) seen.set(path, settled(stamp));
  assertKnown(path, stamp);
  return stamp;
}

export function isFile(path: string): boolean {
  return watch(path) !== undefined;
}

export const isWatched = (path: string): boolean => seen.has(path);

export function watchedCount(): number {
  return seen.size;
}

export function anyChanged(): boolean {
  for (const [path, stamp] of seen) if (fileStampOf(path) !== stamp) return true;
  return false;
}

export function forgetWatched(): void {
  seen.clear();
  for (const memo of memos) memo.clear();
}

/** A folder's own stamp moves with each save that replaces a file in it. */
function fileStampOf(path: string): string | undefined {
  const stamp = stampOf(path);
  return stamp?.startsWith('folder') ? undefined : stamp;
}
