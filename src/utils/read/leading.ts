// The comments before a statement or a specifier.
import type { Attached, Comment } from '../model.js';
import type { Partition } from '../options/config.js';
import { countLineBreaks, endsLine, startsLine } from '../text.js';
import type { Comments } from './comments.js';

/** How many of the comments before `start` stay: the last fence and all above it. */
export function countStaying(
  candidates: readonly Comment[],
  start: number,
  comments: Comments,
  { byComment }: Partition,
): number {
  const { text } = comments;
  let below = start;
  for (let index = candidates.length - 1; index >= 0; index--) {
    const comment = candidates[index] as Comment;
    const isFence =
      countLineBreaks(text, comment.end, below) > 1 ||
      comments.isAnchored(comment) ||
      (byComment?.(comment.value) &&
        startsLine(text, comment.start) &&
        endsLine(text, comment.end));
    if (isFence && comment.heading === undefined) return index + 1;
    below = comment.start;
  }
  return 0;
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
