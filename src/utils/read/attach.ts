// Decides which comments around a statement or specifier travel with it.
import { headerLength } from '../header.js';
import type { Attached, Comment, Entry } from '../model.js';
import type { Partition } from '../options/config.js';
import { countLineBreaks, endsLine, startsLine } from '../text.js';
import type { Comments } from './comments.js';

/** What lies above an entry. */
export interface Above {
  /** A comment stays between the code above and the entry. */
  isFenced: boolean;
  opensBlock: boolean;
  headerEnd: number | undefined;
}

/** Where the statements beside an entry end and start; `undefined` at the ends of the list. */
export interface Neighbours {
  previousEnd: number | undefined;
  nextStart: number | undefined;
}

export function attachComments(
  entry: Entry,
  { previousEnd, nextStart }: Neighbours,
  comments: Comments,
  partition: Partition,
): Above {
  const edge = comments.codeBefore(entry.start);
  // Vue lists the statements of both script tags together; the tags between them start a block.
  const isFirst = previousEnd === undefined || edge > previousEnd;
  let candidates = comments.within(edge, entry.start);
  if (!isFirst && candidates.length > 0) {
    candidates = candidates.slice(comments.countOnLine(edge, candidates, entry.start) ?? 0);
  }
  const opensBlock = isFirst && !hasBlankLine(edge, candidates, entry.start, comments.text);

  let staying = countStaying(candidates, entry.start, comments, partition);
  if (isFirst)
    staying = Math.max(staying, countHeader(edge, candidates, staying, entry.start, comments));
  entry.previousCode = edge;
  entry.nextCode = comments.codeAfter(entry.end);
  const after = trailingComments(entry, nextStart, comments);
  if (staying < candidates.length || after.length > 0) {
    entry.comments = {
      ...splitLeading(candidates.slice(staying), entry.start, comments.text),
      after,
    };
    entry.from = candidates[staying]?.start ?? entry.start;
    entry.to = after.at(-1)?.end ?? entry.end;
  }
  const headerEnd = opensBlock && staying > 0 ? candidates[staying - 1]?.end : undefined;
  // No blank line is asked for under a header that ends on the import's own line.
  if (headerEnd !== undefined && !endsLine(comments.text, headerEnd)) {
    return { isFenced: true, opensBlock: false, headerEnd: undefined };
  }
  return { isFenced: staying > 0, opensBlock, headerEnd };
}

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
    if (isFence) return index + 1;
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

/** Whether a blank line lies among the comments that open a block and go on to `end`. */
function hasBlankLine(
  edge: number,
  opening: readonly Comment[],
  end: number,
  text: string,
): boolean {
  let at = edge;
  for (const comment of opening) {
    // At the start of a file, one line break already makes a blank line.
    if (countLineBreaks(text, at, comment.start) > (at === 0 ? 0 : 1)) return true;
    at = comment.end;
  }
  return opening.length > 0 && countLineBreaks(text, at, end) > 1;
}

/** How many of a block's first comments are its header, less the directives for the import. */
function countHeader(
  edge: number,
  candidates: readonly Comment[],
  staying: number,
  start: number,
  { text }: Comments,
): number {
  if (staying === candidates.length || hasBlankLine(edge, candidates, start, text)) return 0;
  const { above, before } = splitLeading(candidates, start, text);
  const lastTall = before.findLastIndex((comment) => countLineBreaks(comment.value) > 0);
  return headerLength(candidates.slice(0, above.length + lastTall + 1), start);
}

function trailingComments(
  { end, nextCode: code }: Entry,
  nextStart: number | undefined,
  comments: Comments,
): readonly Comment[] {
  const following = comments.within(end, code);
  if (following.length === 0) return following;
  // Between two statements on one line, comments go with the second.
  const count = comments.countOnLine(end, following, code) ?? (code === nextStart ? 0 : undefined);
  return following.slice(0, count);
}
