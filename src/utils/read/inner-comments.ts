// Comments inside a statement: those of its specifiers travel, any other limits what may change.
import { extentOf } from '../../base/model/clause.js';
import type { Comment, Entry, Specifier } from '../../base/model/model.js';
import { lineEnd } from '../../base/text.js';
import type { Partition } from '../options/config.js';
import type { Comments } from './comments.js';
import { countStaying, splitLeading } from './leading.js';

export function readInnerComments(entry: Entry, comments: Comments, partition: Partition): void {
  entry.aimsBelow = comments
    .within(entry.from, entry.to)
    .some(({ directive }) => directive && directive.covers.end > lineEnd(comments.text, entry.to));
  const inner = comments.within(entry.start, entry.end);
  if (inner.length + entry.comments.after.length === 0) return;
  const isAnchored = (comment: Comment): boolean => comments.isAnchored(comment);
  if (entry.comments.after.some(isAnchored)) entry.pinned ??= 'marker';
  if (inner.length === 0) return;

  // A statement that is printed anew has no place for a comment that is left over.
  if (attachToSpecifiers(entry, comments, partition) < inner.length) entry.sealed = true;

  const anchored = inner.filter(isAnchored);
  if (anchored.length === 0) return;
  entry.sealed = true;
  // A marker between the names divides them. One that a name would carry along, or whose partner
  // lies outside, stops everything.
  const wouldTravel = ({ start }: Comment): boolean =>
    entry.specifiers.some(
      (it) =>
        extentOf(it).start <= start && start < (it.comments?.after.at(-1)?.end ?? extentOf(it).end),
    );
  if (anchored.some((it) => comments.isPragma(it) || wouldTravel(it)) || anchored.length === 1)
    entry.pinned ??= 'marker';
}

/** For where blank lines are barriers. Takes an entry whose comments are read. */
export function divideAtBlankLines({ specifiers }: Entry, comments: Comments): void {
  let blankLines = 0;
  for (const [index, specifier] of specifiers.entries()) {
    const above = specifiers[index - 1];
    if (above && comments.hasBlankLine(above.end, specifier.start)) blankLines++;
    specifier.section += blankLines;
  }
}

/** Returns how many comments found a place. */
function attachToSpecifiers(entry: Entry, comments: Comments, partition: Partition): number {
  const { specifiers } = entry;
  const [first] = specifiers;
  if (!first) return 0;

  const brace = comments.codeBefore(first.start);
  let pending = comments.within(brace, first.start);
  const opening = pending.slice(0, comments.countOnLine(brace, pending, first.start) ?? 0);
  pending = pending.slice(opening.length);
  let placed = opening.length;
  let section = 0;

  for (const [index, specifier] of specifiers.entries()) {
    const isHeaded = index === 0 && opensSections(pending, entry, comments);
    const staying = Math.max(
      Number(isHeaded),
      countStaying(pending, specifier.start, comments, partition),
    );
    if (staying > 0) section++;
    specifier.section = section;
    const leading = pending.slice(staying);
    const tail = readTail(specifier, index === specifiers.length - 1, comments);
    if (!tail) {
      entry.frozen = true;
      return 0;
    }
    const { beforeComma, after } = tail;
    const inside = comments.within(specifier.nameStart, specifier.end);
    const count = leading.length + inside.length + beforeComma.length + after.length;
    if (count > 0) {
      specifier.comments = {
        ...splitLeading(leading, specifier.start, comments.text),
        beforeComma,
        after,
      };
    }
    placed += count;
    pending = tail.rest;
  }
  if (opening.length + pending.length > 0) entry.braceComments = { opening, closing: pending };
  return placed + pending.length;
}

/**
 * The first heading in braces has no blank line above it, but those that follow do.
 *
 *     import {
 *       // Large
 *       zebra,
 *
 *       // Little
 *       ant,
 */
function opensSections([first]: readonly Comment[], { end }: Entry, comments: Comments): boolean {
  if (!first || first.directive || !first.traits.isLabel) return false;
  return comments
    .within(first.end, end)
    .some(
      ({ start, traits }) =>
        traits.isLabel && comments.hasBlankLine(comments.codeBefore(start), start),
    );
}

interface Tail {
  beforeComma: readonly Comment[];
  after: readonly Comment[];
  /** What is left for the next specifier or the closing brace. */
  rest: readonly Comment[];
}

/**
 * Gives nothing for a comma on a later line, where a comment has no clear owner.
 *
 *     import { zoo // whose?
 *       , ant } from 'a';
 */
function readTail({ end }: Specifier, isLast: boolean, comments: Comments): Tail | undefined {
  const punctuation = comments.codeAfter(end);
  const early = comments.within(end, punctuation);
  const onLine = comments.countOnLine(end, early, punctuation);
  if (isLast && comments.text[punctuation] !== ',') {
    if (onLine === undefined) return { beforeComma: early, after: [], rest: [] };
    return { beforeComma: [], after: early.slice(0, onLine), rest: early.slice(onLine) };
  }
  if (onLine !== undefined) return undefined;

  const next = comments.codeAfter(punctuation + 1);
  const late = comments.within(punctuation, next);
  const count = comments.countOnLine(punctuation + 1, late, next) ?? 0;
  return { beforeComma: early, after: late.slice(0, count), rest: late.slice(count) };
}
