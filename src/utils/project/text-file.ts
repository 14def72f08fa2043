// Reads files as people save them.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';

/** UTF-8 or UTF-16, with a byte-order mark or without: code starts with an ASCII character. */
function decode(bytes: Buffer): string {
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0;
  if (isBigEndian && bytes.length % 2 === 0) bytes.swap16();
  const text = bytes.toString(isBigEndian || isLittleEndian ? 'utf16le' : 'utf8');
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

export const readDecoded = (path: string): string => decode(readFileSync(path));

export interface TextFile {
  text: string;
  /** It is longer than the limit, or cannot be read. */
  isCut: boolean;
}

export function readTextFile(path: string, limit: number): TextFile {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size, mtimeMs } = fstatSync(descriptor);
    if (size === 0) return { text: isFresh(mtimeMs) ? readAgain(path) : '', isCut: false };
    const bytes = Buffer.allocUnsafe(Math.min(size, limit));
    const length = readSync(descriptor, bytes);
    return {
      text: length > 0 ? decode(bytes.subarray(0, length)) : readAgain(path),
      isCut: size > limit,
    };
  } catch {
    return { text: '', isCut: true };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

const isFresh = (time: number): boolean => Math.abs(Date.now() - time) < 200;

/** A file is empty for a moment while another thread writes its fix. */
function readAgain(path: string): string {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  return readDecoded(path);
}
