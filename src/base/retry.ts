// Some failures of the file system pass by themselves.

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
      return call();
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

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
