// The comments before a statement or a specifier.
import type { Attached, Comment } from '../../base/model/model.js';
import { countLineBreaks, endsLine, skipSpaceBack, startsLine } from '../../base/text.js';
import type { Partition } from '../options/config.js';
import type { Comments } from './comments.js';
import { isRuleLine } from './vocabulary/labels.js';

/** How many of the comments before `start` stay: the last fence and all above it. */
export function countStaying(
  candidates: readonly Comment[],
  start: number,
  comments: Comments,
  { byComment }: Partition,
): number {
  const { text } = comments;
  const isFence = (comment: Comment, index: number): boolean => {
    if (comment.heading !== undefined) return false;
    const below = candidates[index + 1]?.start ?? start;
    if (countLineBreaks(text, comment.end, below) > 1 || comments.isAnchored(comment)) return true;
    const isAlone = startsLine(text, comment.start) && endsLine(text, comment.end);
    return (
      isAlone && (!!byComment?.(comment.value) || isHeading(comment, candidates[index - 1], text))
    );
  };
  return candidates.findLastIndex(isFence) + 1;
}

/**
 * A label with a blank line above it, one that names imports, or any words with a line drawn by them.
 *
 *     // Packages          // Internal dependencies          // --- any words ---
 */
function isHeading(comment: Comment, previous: Comment | undefined, text: string): boolean {
  const { start, traits, directive } = comment;
  if (directive || traits.describesDeclaration) return false;
  if (traits.isAlwaysHeading) return true;
  if (!traits.isLabel) return false;
  const isSpaced = countLineBreaks(text, skipSpaceBack(text, start), start) > 1;
  return isSpaced || (previous !== undefined && isRuleLine(previous.value));
}

export function splitLeading(
  leading: readonly Comment[],
  start: number,
  text: string,
): Omit<Attached, 'after'> {
  const lastAbove = leading.findLastIndex(
    ({ end }, index) => countLineBreaks(text, end, leading[index + 1]?.start ?? start) > 0,
  );
  return { above: leading.slice(0, lastAbove + 1), before: leading.slice(lastAbove + 1) };
}
