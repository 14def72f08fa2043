// Reads files as people save them.
import { fstatSync, readFileSync, readSync } from 'node:fs';

import { sleep } from '../base/retry.js';
import { stampFrom, UnreadableFile, withFile } from './disk.js';

/** UTF-8 or UTF-16, with a byte-order mark or without: code starts with an ASCII character. */
function decode(bytes: Buffer): string {
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0;
  if (isBigEndian && bytes.length % 2 === 0) bytes.swap16();
  const text = bytes.toString(isBigEndian || isLittleEndian ? 'utf16le' : 'utf8');
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** For a file that should be there. Throws `UnreadableFile`. */
export function readDecoded(path: string): string {
  const bytes = withFile(path, (descriptor) => readFileSync(descriptor));
  if (!bytes) throw new UnreadableFile(path, 'ENOENT');
  return decode(bytes);
}

export interface TextFile {
  text: string;
  /** It is longer than the limit, or is not there. */
  isCut: boolean;
}

/** How long a writer may take between emptying a file and filling it, in milliseconds. */
const LONGEST_WRITE = 2_000;
/** The same between two blocks of it. */
const LONGEST_PAUSE = 500;
const BLOCK = 4_096;
/** A file's times move in ticks, so a second edit within one leaves them as they are. */
const TICK = 20;

/**
 * oxlint empties a file and writes its fix while another thread reads it. So this waits for a file
 * that looks half-written. The stamp is missing where there is no file, and empty where it is too
 * fresh to tell a later edit by. Throws `UnreadableFile`.
 */
export function readTextFile(
  path: string,
  limit: number,
): TextFile & { stamp: string | undefined } {
  for (const deadline = performance.now() + LONGEST_WRITE; ; sleep(5)) {
    const file = withFile(path, (descriptor, before) => {
      // Outside of Node's pool, where the packed facts beside it would keep it alive.
      const bytes = Buffer.allocUnsafeSlow(Math.min(before.size, limit));
      const length = readSync(descriptor, bytes);
      const stats = fstatSync(descriptor);
      const age = Math.abs(performance.timeOrigin + performance.now() - stats.ctimeMs);
      const wasEmptied = stats.size === 0 && stats.ctimeMs - stats.birthtimeMs > TICK;
      const isMoving =
        length < bytes.length ||
        stampFrom(before) !== stampFrom(stats) ||
        age <
          (wasEmptied
            ? LONGEST_WRITE
            : stats.size > 0 && stats.size % BLOCK === 0
              ? LONGEST_PAUSE
              : 0);
      if (isMoving && performance.now() < deadline) return 'moving';
      const stamp = age < TICK ? '' : stampFrom(stats);
      return { text: decode(bytes.subarray(0, length)), isCut: stats.size > limit, stamp };
    });
    if (file !== 'moving') return file ?? { text: '', isCut: true, stamp: undefined };
  }
}
