// text -> AST, for whatever reads a file that no linter hands over.
import type { TSESTree } from '@typescript-eslint/utils';
import type { ParseResult } from 'oxc-parser';

import { BoundedMap } from '../bounded-map.js';
import { hashOf, loadParser } from '../dependencies.js';
import type { Source } from '../model/model.js';
import { isSafeToParse, isStackOverflow } from './nesting.js';
import { scriptOf } from './scripts.js';
import { survivesParsing } from './trial.js';

/** The shared memory has a fixed size, and a text that overfills it ends the process. */
const MOST_SHARED = 64_000;

let sharesMemory = true;
/** By path, a hash of the last text that had no error. Most files are parsed for load order first. */
const faultless = new BoundedMap<string>(20_000);

/** Takes text without a byte-order mark. After a fatal error, the program is empty. Gives nothing for text that would bring the parser down. */
export function parse(
  text: string,
  path: string,
  { range = false, isTreeUsed = true } = {},
): ParseResult | undefined {
  const { parseSync, rawTransferSupported } = loadParser();
  const script = scriptOf(text, path);
  const isSafe = isSafeToParse(script.text);
  let best: ParseResult | undefined;
  for (const lang of script.languages) {
    const sourceType = /\.c[jt]s$/.test(path) ? 'commonjs' : 'unambiguous';
    const options = { lang, sourceType, range, preserveParens: false } as const;
    if (!isSafe && !survivesParsing(path, script.text, options)) return undefined;
    let result: ParseResult | undefined;
    try {
      // The tree comes through shared memory in a third of the time that JSON takes.
      if (
        isTreeUsed &&
        script.text.length < MOST_SHARED &&
        (sharesMemory &&= rawTransferSupported())
      )
        result = parseSync(path, script.text, { ...options, rawTransfer: true });
    } catch (error) {
      // It reserves gigabytes of address space, which a limit on the process can refuse.
      sharesMemory = isStackOverflow(error);
    }
    result ??= parseSync(path, script.text, options);
    if (result.errors.length === 0) {
      if (isTreeUsed) faultless.set(path, hashOf(text));
      return result;
    }
    if (!best || reachOf(result, script.text) > reachOf(best, script.text)) best = result;
  }
  return best;
}

/** The tree stays JSON, which saves two thirds of the time. */
export const parsesCleanly = (text: string, path: string): boolean =>
  faultless.get(path) === hashOf(text) ||
  parse(text, path, { isTreeUsed: false })?.errors.length === 0;

export class ParseError extends SyntaxError {
  constructor(
    message: string,
    /** In the text that was given. */
    readonly offset: number,
  ) {
    super(message);
  }
}

/**
 * The error at which the parser stopped, if it did. After a mere complaint, such as one about a
 * modifier or a `return` at the top level, it goes on, and the tree is whole.
 */
export function stopOf(result: ParseResult, script: string): ParseError | undefined {
  if (result.errors.length === 0) return undefined;
  // A bad character or an open comment ends the text early, and leaves the statements before it.
  const end = result.program.body.at(-1)?.end;
  if (end !== undefined && script.slice(end).replace(COMMENTS, '').trim() === '') return undefined;
  const errors = result.errors.map((it) => new ParseError(it.message, it.labels[0]?.start ?? 0));
  // The last may be a mere result of one that lies at its place or just after it.
  return errors.find(({ offset }) => offset >= (errors.at(-1)?.offset ?? 0));
}

const COMMENTS = /\/\/.*|\/\*[^]*?\*\//g;

const reachOf = (result: ParseResult, script: string): number =>
  stopOf(result, script)?.offset ?? Infinity;

/** The text as a linter would hand it to the rule, or the error that stops the parser. */
export function parseSource(text: string, path: string): Source | ParseError {
  const result = parse(text, path, { range: true });
  if (!result)
    return new ParseError('The code nests too deeply, or is too large, to be parsed.', 0);
  const error = result.errors.length > 0 && stopOf(result, scriptOf(text, path).text);
  if (error) return error;
  const { hashbang } = result.program;
  const comments = result.comments.map(({ type, value, start, end }) => ({
    type,
    value,
    range: [start, end],
  }));
  if (hashbang && comments[0]?.range[0] !== 0)
    comments.unshift({ type: 'Line', value: hashbang.value, range: [0, hashbang.end] });
  return {
    text,
    // Both follow ESTree, with the extensions of typescript-eslint.
    ast: result.program as unknown as TSESTree.Program,
    getAllComments: () => comments as TSESTree.Comment[],
  };
}
