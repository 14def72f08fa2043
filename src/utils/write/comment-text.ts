// Comments as their author spaced them.
import type { Comment } from '../../base/model/model.js';
import { countLineBreaks, skipSpace, skipSpaceBack, startsLine } from '../../base/text.js';

/** Each comment on a line of its own, or beside the one that it was written beside. */
export function ownLines(comments: readonly Comment[], text: string, newLine: string): string {
  if (comments.length === 0) return '';
  return comments
    .map(({ start, end }, index) => {
      const next = skipSpace(text, end);
      const breaks = countLineBreaks(text, end, next);
      const isWrittenGap =
        breaks === 0
          ? comments[index + 1]?.start === next
          : breaks === 1 && startsLine(text, start);
      return text.slice(start, end) + (isWrittenGap ? text.slice(end, next) : newLine);
    })
    .join('');
}

export function leading(comments: readonly Comment[], text: string): string {
  if (comments.length === 0) return '';
  return comments.map(({ start, end }) => text.slice(start, skipSpace(text, end))).join('');
}

export function trailing(comments: readonly Comment[], text: string): string {
  if (comments.length === 0) return '';
  return comments.map(({ start, end }) => text.slice(skipSpaceBack(text, start), end)).join('');
}

/** Drops the spaces that begin a gap, where they would become part of a `//` comment. */
export function gapAfter(comments: readonly Comment[], gap: string): string {
  return comments.at(-1)?.isLine ? gap.replace(/^[^\S\r\n\u2028\u2029]+/, '') : gap;
}
