// Decides which comments around a statement travel with it.
import { isExport } from '../clause.js';
import { headerLength } from '../header.js';
import type { Comment, Entry } from '../model.js';
import type { Partition } from '../options/config.js';
import { countLineBreaks, skipSpace, skipSpaceBack } from '../text.js';
import type { Comments } from './comments.js';
import { readInnerComments } from './inner-comments.js';
import { countStaying, splitLeading } from './leading.js';

/** What lies above an entry. */
export interface Above {
  /** A comment stays between the code above and the entry. */
  isFenced: boolean;
  opensBlock: boolean;
  headerEnd: number | undefined;
}

/** The statements beside an entry in its list. */
export interface Neighbours {
  previous: { range: [number, number] } | undefined;
  next: { range: [number, number] } | undefined;
}

const CODE: Above = { isFenced: false, opensBlock: false, headerEnd: undefined };
const FENCE: Above = { isFenced: true, opensBlock: false, headerEnd: undefined };
const BLOCK_START: Above = { isFenced: false, opensBlock: true, headerEnd: undefined };

export function attachComments(
  entry: Entry,
  { previous, next }: Neighbours,
  comments: Comments,
  partition: Partition,
): Above {
  entry.previousCode = skipSpaceBack(comments.text, entry.start);
  entry.nextCode = skipSpace(comments.text, entry.end);
  const hasComments = comments.touch(entry.previousCode, entry.nextCode);
  if (hasComments) {
    entry.previousCode = comments.codeBefore(entry.start);
    entry.nextCode = comments.codeAfter(entry.end);
  }
  // Vue lists the statements of both script tags together; the tags between them start a block.
  const isFirst = previous === undefined || entry.previousCode > previous.range[1];
  if (isFirst) entry.follows = 'nothing';
  if (!hasComments) return isFirst ? BLOCK_START : CODE;

  const above = attachLeading(entry, isFirst, comments, partition);
  attachTrailing(entry, next?.range[0], comments);
  readInnerComments(entry, comments, partition);
  return above;
}

function attachLeading(
  entry: Entry,
  isFirst: boolean,
  comments: Comments,
  partition: Partition,
): Above {
  const { text } = comments;
  const { start, previousCode: edge } = entry;
  let candidates = comments.within(edge, start);
  if (candidates.length === 0) return isFirst ? BLOCK_START : CODE;
  if (!isFirst) candidates = candidates.slice(comments.countOnLine(edge, candidates, start) ?? 0);

  // A heading of `groups` ends the header. An export has none.
  const isHeading = (it: Comment): boolean => it.heading !== undefined && !isExport(entry);
  const firstHeading = candidates.find(isHeading);
  const opening = firstHeading ? candidates.slice(0, candidates.indexOf(firstHeading)) : candidates;
  const openingEnd = firstHeading?.start ?? start;
  const opensBlock = isFirst && !hasBlankLine(edge, opening, openingEnd, text);
  const header = opensBlock ? headerLength(splitLeading(opening, openingEnd, text), start) : 0;
  const staying = Math.max(
    header + countStaying(candidates.slice(header), start, comments, partition),
    isExport(entry) ? candidates.findLastIndex((it) => it.heading !== undefined) + 1 : 0,
  );
  if (staying < candidates.length) {
    const moving = candidates.slice(staying);
    const { above, before } = splitLeading(
      moving.filter((it) => !isHeading(it)),
      start,
      text,
    );
    entry.comments = { above, before, after: entry.comments.after };
    entry.headings = moving.filter(isHeading);
    entry.from = (moving[0] as Comment).start;
  }
  entry.fencedHeading = candidates.slice(0, staying).findLast(isHeading)?.heading;
  if (staying === 0) return opensBlock ? BLOCK_START : CODE;
  return opensBlock
    ? { isFenced: true, opensBlock, headerEnd: candidates[staying - 1]?.end }
    : FENCE;
}

function attachTrailing(entry: Entry, nextStart: number | undefined, comments: Comments): void {
  const { end, nextCode } = entry;
  const following = comments.within(end, nextCode);
  if (following.length === 0) return;
  // Between two statements on one line, comments go with the second.
  const count =
    comments.countOnLine(end, following, nextCode) ??
    (nextCode === nextStart ? 0 : following.length);
  if (count === 0) return;
  entry.comments = { ...entry.comments, after: following.slice(0, count) };
  entry.to = (following[count - 1] as Comment).end;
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
  return countLineBreaks(text, at, end) > 1;
}
