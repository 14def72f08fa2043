import { countLineBreaks } from '../text.js';
import type { Attached, Comment } from './model.js';

/**
 * How many of a block's opening comments are its header: not the directives that aim at the import
 * at `start`, its JSDoc, or the one-line comments on its own line.
 */
export function headerLength({ above, before }: Omit<Attached, 'after'>, start: number): number {
  const lastTall = before.findLastIndex(({ value }) => countLineBreaks(value) > 0);
  const comments = lastTall < 0 ? above : [...above, ...before.slice(0, lastTall + 1)];
  let length = comments.length;
  let travelling = start;
  for (let index = comments.length - 1; index >= 0; index--) {
    const comment = comments[index] as Comment;
    const { directive } = comment;
    const isAimed = directive?.aimsBelow && (directive.pins || directive.covers.end > travelling);
    if (isAimed || comment.traits.describesDeclaration) {
      length = index;
      travelling = comment.start;
    }
  }
  return length;
}
