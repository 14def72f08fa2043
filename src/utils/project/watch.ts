// Every path that the project's settings depend on, so that a change to any of them is noticed.
import { statSync } from 'node:fs';

const seen = new Map<string, string | undefined>();

/** Text that changes when the file or the folder's list does; nothing if the path is not there. */
export function watch(path: string): string | undefined {
  const stamp = stampOf(path);
  if (!seen.has(path)) seen.set(path, stamp);
  return stamp;
}

export function isFile(path: string): boolean {
  return watch(path)?.startsWith('file') ?? false;
}

export function watchedCount(): number {
  return seen.size;
}

export function anyChanged(): boolean {
  for (const [path, stamp] of seen) if (stampOf(path) !== stamp) return true;
  return false;
}

export function forgetWatched(): void {
  seen.clear();
}

export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return (
      stats &&
      `${stats.isFile() ? 'file' : 'folder'} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
    );
  } catch {
    // A part of the path is a file, or a folder that may not be entered.
    return undefined;
  }
}
