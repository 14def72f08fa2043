// Where a chunk meets the code around it, a new first or last statement must not run into that code.
import type { Comment, Entry, Fix, Statement } from '../../base/model/model.js';
import { endsBlock, endsLine, skipSpace, skipSpaceBack, startsLine } from '../../base/text.js';
import { gapAfter } from './comment-text.js';

/** Tokens that would continue the expression on the line above. */
const CONTINUES = /^[([`+\-/<]/;

export interface Ends {
  first: Statement;
  hasHeading: boolean;
  last: Statement;
  /** The last entry as written. */
  writtenLast: Entry;
  endsInSemicolon: boolean;
  /** The comments that end the new text. */
  finalComments: readonly Comment[];
}

/** Comments and directives need lines of their own, and so does a statement without a semicolon. */
export function separateFromCode(fix: Fix, ends: Ends, newLine: string, text: string): Fix {
  const { first, last, writtenLast, finalComments } = ends;
  let { start, end, text: replacement } = fix;

  const needsLineAbove =
    ends.hasHeading ||
    first.comments.above.length > 0 ||
    (first.entry.sealed && first.entry.from !== start);
  if (needsLineAbove && !startsLine(text, start)) {
    start = skipSpaceBack(text, start);
    replacement = newLine + replacement;
  }

  const after = skipSpace(text, end);
  const lostSemicolon = !ends.endsInSemicolon && text[writtenLast.end - 1] === ';';
  const isNewLast = last.entry !== writtenLast || last.parts !== undefined;
  if (
    !endsLine(text, end) &&
    (finalComments.length > 0 || (isNewLast && (lostSemicolon || last.entry.sealed)))
  ) {
    return { start, end: after, text: replacement + newLine };
  }
  const gap = text.slice(end, after);
  end += gap.length - gapAfter(finalComments, gap).length;
  return { start, end, text: replacement };
}

/**
 * Whether a `require` without a semicolon would take in the statement after the chunk.
 *
 *     const zoo = require('zoo')
 *     [1, 2].map(feed)
 */
export function wouldContinue({ nextCode }: Entry, text: string): boolean {
  return CONTINUES.test(text.charAt(nextCode)) && !endsBlock(text, nextCode);
}
