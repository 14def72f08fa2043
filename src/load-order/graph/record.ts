// A file's facts, packed. Most of a module's code is never looked at, and stays bytes.
import { hashOf, shortHashOf } from '../../base/dependencies.js';
import { PackedLists, packLists, type Part } from '../../base/packed-lists.js';
import { readTextFile } from '../../project/text-file.js';
import { stampOf } from '../../project/watch.js';
import type { Routine } from '../facts/code.js';
import type { Facts, Names, Outline } from '../facts/facts.js';
import type { Loading } from '../facts/loading.js';
import { readSource } from '../facts/read-source.js';
import { MOST_BYTES } from '../limits.js';

export { MOST_BYTES };
/** The stamp of a file that is not there. */
export const GONE = 'gone';
export const NEWLINE = 10;

/** A run's result, with what it was worked out from. */
export interface Result {
  loading: Loading;
  /** A hash of that and of `paths`. */
  digest: string;
  /** The modules that it names or has looked at. The first is its own. */
  paths: string[];
  /** For each of them, `1` if its code has run. */
  ran: string;
  /** A hash of their states at the time. */
  basis: string;
}

/** The holds that a chunk of imports got, with what they were worked out from. */
export interface Verdict {
  basis: string;
  /** The imports of which it mattered whether they are sure to load, by their place, and the answers. */
  asked: [place: number, isSure: boolean][];
  /** The places of each holder and each held import, in turn. */
  pairs: number[];
}

export interface FileRecord {
  /** While the file's stamp is this, it need not be read. */
  stamp: string;
  /** Of the file's text. */
  hash: string;
  /** Of the outline and the names, in whatever order the loads are. */
  shape: string;
  /** Of the routines. */
  code: string;
  outline: Outline;
  /** A line with the names as JSON, and then the packed routines. */
  bytes: Buffer;
  result: Result | undefined;
}

export function pack({ outline, names, routines }: Facts, hash: string, stamp: string): FileRecord {
  const [head, code] = [`${JSON.stringify(names)}\n`, packLists(routines as Part[])];
  const loads = outline.loads
    .map((it) => `${it.source} ${it.use}${it.form}${Number(it.isRequire)}${it.names?.join() ?? ''}`)
    .sort();
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(head) + code.length);
  bytes.set(code, bytes.write(head));
  return {
    stamp,
    hash,
    shape: shortHashOf(`${head}${JSON.stringify({ ...outline, loads })}`),
    code: shortHashOf(code),
    // A parser's strings are views of the whole text, which a copy lets go.
    outline: JSON.parse(JSON.stringify(outline)) as Outline,
    bytes,
    result: undefined,
  };
}

export const namesIn = ({ bytes }: FileRecord): Names =>
  JSON.parse(bytes.toString('utf8', 0, bytes.indexOf(NEWLINE))) as Names;

export const codeIn = ({ bytes }: FileRecord): PackedLists<Routine> =>
  new PackedLists(bytes.subarray(bytes.indexOf(NEWLINE) + 1));

/** Gives `known` itself while the file is untouched. */
export function recordOf(path: string, known: FileRecord | undefined): FileRecord {
  if (known && known.stamp === (stampOf(path) ?? GONE)) return known;
  const file = readTextFile(path, MOST_BYTES);
  const stamp = file.stamp ?? GONE;
  const hash = `${hashOf(file.text)}${file.isCut ? '+' : ''}`;
  if (known?.hash === hash) return { ...known, stamp };
  return { ...pack(readSource(file, path).facts, hash, stamp), result: known?.result };
}
