// Reads project files as people save them, and each only once until it changes.
import type { ParseError } from 'jsonc-parser';

import { BoundedMap } from '../base/bounded-map.js';
import { loadJsonc } from '../base/dependencies.js';
import { isObject, type JsonObject } from '../base/json.js';
import { countLineBreaks } from '../base/text.js';
import { UnreadableFile } from './disk.js';
import { readDecoded } from './text-file.js';
import { watch } from './watch.js';

export class BrokenFile extends Error {
  constructor(
    readonly path: string,
    reason: string,
    readonly unreadable?: UnreadableFile,
  ) {
    super(reason);
  }
}

const DEEPEST = 200;

const parsed = new BoundedMap<{ stamp: string; content: JsonObject | BrokenFile }>(2_000);

/** Gives nothing where there is no such file. Throws `BrokenFile` for one that cannot be parsed. */
export function readJsonFile(path: string): JsonObject | undefined {
  const stamp = watch(path);
  if (stamp === undefined) return undefined;
  let known = parsed.get(path);
  if (known?.stamp !== stamp) known = parsed.set(path, { stamp, content: load(path) });
  if (known.content instanceof BrokenFile) throw known.content;
  return known.content;
}

/** A file that is missing or has a syntax error says nothing. Throws `UnreadableFile`. */
export function readableJson(path: string): JsonObject {
  return unlessBroken(orBroken(() => readJsonFile(path))) ?? {};
}

/** What a file that cannot be read would say is unknown, so that is thrown. */
export function unlessBroken<Content>(found: Content | BrokenFile): Content | undefined {
  if (!(found instanceof BrokenFile)) return found;
  if (found.unreadable) throw found.unreadable;
  return undefined;
}

/** A failure that may pass is thrown, so that nothing remembers it. */
function load(path: string): JsonObject | BrokenFile {
  try {
    const value = parse(readDecoded(path));
    if (nestsTooDeeply(value)) return new BrokenFile(path, 'it nests too deeply');
    return isObject(value) ? value : new BrokenFile(path, 'it does not hold a JSON object');
  } catch (error) {
    if (error instanceof UnreadableFile && error.isDenied)
      return new BrokenFile(path, error.message, error);
    if (error instanceof SyntaxError || error instanceof RangeError)
      return new BrokenFile(path, error.message);
    throw error;
  }
}

/** What reads a config's values recurses. */
function nestsTooDeeply(value: unknown, room = DEEPEST): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return room === 0 || Object.values(value).some((it) => nestsTooDeeply(it, room - 1));
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseWithComments(text);
  }
}

function parseWithComments(text: string): unknown {
  const jsonc = loadJsonc();
  const errors: ParseError[] = [];
  // TypeScript also takes these for white space.
  const plain = text.replace(/"(?:[^"\\\n]|\\.)*"|([^\S\r\n])/g, (match, space) =>
    space ? ' ' : match,
  );
  const value: unknown = jsonc.parse(plain, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const [first] = errors;
  if (!first) return value ?? {};
  const words = jsonc
    .printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new SyntaxError(`${words} on line ${countLineBreaks(text, 0, first.offset) + 1}`);
}

export function orBroken<Result>(read: () => Result): Result | BrokenFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof BrokenFile) return error;
    throw error;
  }
}
