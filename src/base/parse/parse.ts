// text -> AST, for whatever reads a file that no linter hands over.
import type { TSESTree } from '@typescript-eslint/utils';
import type { ParseResult } from 'oxc-parser';

import { loadParser } from '../dependencies.js';
import type { Source } from '../model/model.js';
import { nestsTooDeeply } from './nesting.js';
import { scriptOf } from './scripts.js';

/** The shared memory has a fixed size, and a text that overfills it ends the process. */
const MOST_SHARED = 64_000;

let sharesMemory = true;

/** Takes text without a byte-order mark. After a fatal error, the program is empty. Gives nothing for text that nests too deeply. */
export function parse(text: string, path: string, { range = false } = {}): ParseResult | undefined {
  const { parseSync, rawTransferSupported } = loadParser();
  const script = scriptOf(text, path);
  if (nestsTooDeeply(script.text)) return undefined;
  let first: ParseResult | undefined;
  for (const lang of script.languages) {
    const sourceType = /\.c[jt]s$/.test(path) ? 'commonjs' : 'unambiguous';
    const options = { lang, sourceType, range, preserveParens: false } as const;
    let result: ParseResult | undefined;
    try {
      // The tree comes through shared memory in a third of the time that JSON takes.
      if (script.text.length < MOST_SHARED && (sharesMemory &&= rawTransferSupported()))
        result = parseSync(path, script.text, { ...options, rawTransfer: true });
    } catch (error) {
      // It reserves gigabytes of address space, which a limit on the process can refuse.
      sharesMemory = error instanceof RangeError && error.message.includes('call stack');
    }
    result ??= parseSync(path, script.text, options);
    if (result.errors.length === 0) return result;
    first ??= result;
  }
  return first;
}

/** The text as a linter would hand it to the rule, or the first syntax error. */
export function parseSource(text: string, path: string): Source | SyntaxError {
  const result = parse(text, path, { range: true });
  if (!result) return new SyntaxError('The code nests too deeply.');
  // CommonJS allows a `return` at the top level, and the parser goes on after it.
  const error = result.errors.find(({ message }) => !message.includes("'return' statement"));
  if (error) return new SyntaxError(error.message);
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
