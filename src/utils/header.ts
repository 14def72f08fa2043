import type { Comment } from './model.js';

/** How many of the comments above an import at `start` precede the directives that aim at it. */
export function headerLength(above: readonly Comment[], start: number): number {
  let length = above.length;
  let travelling = start;
  for (let index = above.length - 1; index >= 0; index--) {
    const comment = above[index] as Comment;
    const { directive } = comment;
    if (directive?.aimsBelow && (directive.pins || directive.covers.end > travelling)) {
      length = index;
      travelling = comment.start;
    }
  }
  return length;
}
