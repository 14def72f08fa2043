// Some failures of the file system pass by themselves.
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';

/** Windows refuses for a moment a file that an editor, an indexer or a virus scanner has open. */
const PASSING = new Set(['EAGAIN', 'EBUSY', 'EINTR', 'EMFILE', 'ENFILE', 'EPERM']);
/** The waits between tries, in milliseconds. */
const PAUSES = [1, 4, 15, 30, 50, 100, 200, 300, 300];
/** A failure that has outlasted them is not waited for again so soon, or each file would wait. */
const RESPITE = 10_000;

const gaveUpAt = new Map<string, number>();

/** The system's name for a failure, such as `EACCES`. */
export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

export const mayPass = (code: string): boolean =>
  PASSING.has(code) || (code === 'EACCES' && process.platform === 'win32');

/** Runs a call to the file system, again for up to a second where that can help. Throws its last error. */
export function retrying<Result>(call: () => Result): Result {
  for (let tries = 0; ; tries++) {
    try {
      return tries === 0 ? call() : withSpareDescriptor(call);
    } catch (error) {
      const code = codeOf(error);
      if (!mayPass(code)) throw error;
      const isLasting = performance.now() - (gaveUpAt.get(code) ?? -Infinity) < RESPITE;
      const pause = isLasting && tries >= 3 ? undefined : PAUSES[tries];
      if (pause === undefined) {
        if (!isLasting) gaveUpAt.set(code, performance.now());
        throw error;
      }
      sleep(pause);
    }
  }
}

/**
 * ESLint opens files until the descriptors run out, and closes none while a rule runs. No wait
 * helps then, so one descriptor is kept from the start.
 */
let spare = takeDescriptor();

function takeDescriptor(): number | undefined {
  try {
    return openSync(devNull, 'r');
  } catch {
    return undefined;
  }
}

export function withSpareDescriptor<Result>(call: () => Result): Result {
  if (spare !== undefined) closeSync(spare);
  spare = undefined;
  try {
    return call();
  } finally {
    spare ??= takeDescriptor();
  }
}

export function hasFreeDescriptors(count: number): boolean {
  const taken = Array.from({ length: count }, takeDescriptor);
  for (const it of taken) if (it !== undefined) closeSync(it);
  return !taken.includes(undefined);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** For work whose failure loses nothing, such as a clean-up that must not hide an earlier error. */
export function quietly<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
