// A file is written back in the encoding that it came in.
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  /** With its byte-order mark, if it has one. */
  text: string;
  /** Missing where writing the text back would lose bytes. */
  encode: ((text: string) => Buffer) | undefined;
}

const utf8 = (text: string): Buffer => Buffer.from(text);
const littleEndian = (text: string): Buffer => Buffer.from(text, 'utf16le');
const bigEndian = (text: string): Buffer => littleEndian(text).swap16();

/** UTF-16 shows by its mark, or by a zero: code starts with an ASCII character. */
export function decode(bytes: Buffer): Decoded {
  if (bytes.length > 0 && bytes.length % 2 === 0) {
    if (bytes.readUint16BE() === 0xfeff || bytes[0] === 0)
      return { text: Buffer.from(bytes).swap16().toString('utf16le'), encode: bigEndian };
    if (bytes.readUint16LE() === 0xfeff || bytes[1] === 0)
      return { text: bytes.toString('utf16le'), encode: littleEndian };
  }
  return { text: bytes.toString(), encode: isUtf8(bytes) ? utf8 : undefined };
}
