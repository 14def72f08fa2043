// Decides which comments around a statement travel with it.
import { isExport } from '../../base/model/clause.js';
import { headerLength } from '../../base/model/header.js';
import type { Comment, Entry } from '../../base/model/model.js';
import type { Partition } from '../options/config.js';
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

const CODE: Above = { isFenced: false, opensBlock: false, headerEnd: undefined };
const FENCE: Above = { isFenced: true, opensBlock: false, headerEnd: undefined };
const BLOCK_START: Above = { isFenced: false, opensBlock: true, headerEnd: undefined };

export interface Attaching {
  partition: Partition;
  /** The comments above it are known to head a section. */
  isHeaded: boolean;
  /** Where its own comments start, if they are known to be no header. */
  descriptionStart: number | undefined;
  /** Where the next statement of its list starts. */
  nextStart: number | undefined;
}

export function attachComments(entry: Entry, comments: Comments, attaching: Attaching): Above {
  const isFirst = entry.follows === 'nothing';
  const hasComments = comments.touch(entry.previousCode, entry.nextCode);
  if (!hasComments) return isFirst ? BLOCK_START : CODE;

  const above = attachLeading(entry, comments, attaching);
  attachTrailing(entry, attaching.nextStart, comments);
  readInnerComments(entry, comments, attaching.partition);
  return above;
}

function attachLeading(
  entry: Entry,
  comments: Comments,
  { partition, isHeaded, descriptionStart }: Attaching,
): Above {
  const isFirst = entry.follows === 'nothing';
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
  const opensBlock = isFirst && !comments.hasBlankLine(edge, openingEnd);
  const isUnderPrologue =
    entry.follows === 'prologue' && !comments.hasBlankLine(opening[0]?.end ?? start, openingEnd);
  let header =
    opensBlock || isUnderPrologue || isHeaded
      ? headerLength(splitLeading(opening, openingEnd, text), start)
      : 0;
  if (descriptionStart !== undefined && !isHeaded)
    header = Math.min(header, opening.filter((it) => it.start < descriptionStart).length);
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
  // Between two statements on one line, comments go with the second:
  //
  //     import zoo from 'zoo'; /* small */ import ant from 'ant';
  const count =
    comments.countOnLine(end, following, nextCode) ??
    (nextCode === nextStart ? 0 : following.length);
  if (count === 0) return;
  entry.comments = { ...entry.comments, after: following.slice(0, count) };
  entry.to = (following[count - 1] as Comment).end;
}
