// Where a chunk meets the code around it, a new first or last statement must not run into that code.
import type { Comment, Entry, Fix, Span, Statement } from '../model.js';
import {
  countLineBreaks,
  endsLine,
  lineEnd,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../text.js';
import { gapAfter } from './comment-text.js';

/** Tokens that would continue the expression on the line above. */
const CONTINUES = /^[([`+\-/<]/;
const ENDS_BLOCK = /^(?:$|}|<\/|---)/;

export interface Ends {
  first: Statement;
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
    first.comments.above.length > 0 || (first.entry.sealed && first.entry.from !== start);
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

/** Whether a `require` without a semicolon would take in the statement after the chunk. */
export function wouldContinue({ nextCode }: Entry, text: string): boolean {
  const next = text.slice(nextCode, nextCode + 3);
  return CONTINUES.test(next) && !ENDS_BLOCK.test(next);
}

/** Removes a whole chunk, with the narrower of the gaps around it. Its comments stay. */
export function removal(
  { start, end }: Span,
  first: Entry,
  last: Entry,
  comments: string,
  newLine: string,
  text: string,
): Fix {
  const [above, below] = [skipSpaceBack(text, start), skipSpace(text, end)];
  // The imports also kept two statements apart, or a string from being a directive.
  const joinsCode =
    !first.isFirstInBlock && text[first.previousCode - 1] !== ';' && wouldContinue(last, text);
  const semicolon = joinsCode || /['"]/.test(text.charAt(last.nextCode)) ? ';' : '';
  const remains = [comments, semicolon].filter(Boolean).join(newLine);
  // Spaces that ended the import's line would otherwise extend a `//` comment.
  const past = Math.min(below, lineEnd(text, end));
  if (remains) return { start, end: past, text: remains + (endsLine(text, end) ? '' : newLine) };
  const isWiderAbove = countLineBreaks(text, above, start) >= countLineBreaks(text, end, below);
  const isAtTop = first.isFirstInBlock && above === first.previousCode;
  const isAtEnd = ENDS_BLOCK.test(text.slice(below, below + 3));
  if (above === 0 || ((isAtTop || isWiderAbove) && !isAtEnd))
    return { start, end: below, text: '' };
  if (!endsLine(text, end)) return { start, end: past, text: '' };
  return { start: Math.min(start, lineEnd(text, above)), end: past, text: '' };
}
