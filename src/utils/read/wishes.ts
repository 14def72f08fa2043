// Comments that ask for an import's place, or that belong to its declaration alone.
import type { Comment, Entry } from '../../base/model/model.js';
import { lineEnd, startsLine } from '../../base/text.js';
import type { Comments } from './comments.js';
import { mayWish } from './vocabulary/readings.js';
import { wishIn, type Wish } from './vocabulary/wishes.js';

export function wishesOnDemand(entries: readonly Entry[], comments: Comments): () => boolean {
  let hasWishes: boolean | undefined;
  return () => (hasWishes ??= applyWishes(entries, comments));
}

function applyWishes(entries: readonly Entry[], comments: Comments): boolean {
  if (!comments.all.some(({ value }) => mayWish(value))) return false;
  // The file's header may stand above other code, such as `'use strict'`.
  const headerEnd = comments.codeAfter(0);
  let pinsFile =
    headerEnd !== entries[0]?.start && wishOf(comments.within(0, headerEnd))?.reach === 'file';
  let [pinsSection, remaining] = [false, 0];
  for (const [index, entry] of entries.entries()) {
    if (opensSection(entries, index, comments)) pinsSection = false;
    for (const { reach } of wishesFor(entry, comments)) {
      if (reach === 'file') pinsFile = true;
      else if (reach === 'section') pinsSection = true;
      else remaining = Math.max(remaining, reach);
    }
    if (pinsSection || remaining > 0) entry.pinned ??= 'order-comment';
    remaining--;
    const below = wishOf(commentsHanging(entry, comments));
    if (below) pinUpward(entries, index, below, comments);
  }
  if (pinsFile) for (const entry of entries) entry.pinned ??= 'order-comment';
  return entries.some(({ pinned, frozen }) => pinned === 'order-comment' || frozen);
}

function opensSection(entries: readonly Entry[], index: number, comments: Comments): boolean {
  const { previousCode, start } = entries[index] as Entry;
  return entries[index - 1]?.end !== previousCode || comments.hasBlankLine(previousCode, start);
}

/** Those that touch an import from below, and have a blank line under them or point up. */
function commentsHanging({ to, nextCode }: Entry, comments: Comments): readonly Comment[] {
  const below = comments.within(to, nextCode);
  const [first] = below;
  if (!first || comments.hasBlankLine(to, first.start)) return [];
  const last = below.findIndex(({ end }, index) =>
    comments.hasBlankLine(end, below[index + 1]?.start ?? nextCode),
  );
  if (last >= 0) return below.slice(0, last + 1);
  return /^[\s*]*[\^↑]/.test(first.value) ? below : [];
}

function pinUpward(
  entries: readonly Entry[],
  last: number,
  { reach }: Wish,
  comments: Comments,
): void {
  const first = typeof reach === 'number' ? last - reach + 1 : 0;
  for (let index = last; index >= first; index--) {
    (entries[index] as Entry).pinned ??= 'order-comment';
    if (opensSection(entries, index, comments)) return;
  }
}

/** Also keeps the names in order, where a wish stands among them. */
function wishesFor(entry: Entry, comments: Comments): Wish[] {
  const { start, end, to } = entry;
  const wishes = [wishOf(commentsAbove(entry, comments)), wishOf(comments.within(end, to))];
  const inner = wishOf(comments.within(start, end));
  if (inner) {
    entry.frozen = entry.sealed = true;
    // After `import {`, it stands where a one-line import has its comment.
    const firstLine = comments.within(start, Math.min(end, lineEnd(comments.text, start)));
    wishes.push(inner.namesLoading ? inner : wishOf(firstLine));
  }
  return wishes.filter((wish) => wish !== undefined);
}

function wishOf(comments: readonly Comment[]): Wish | undefined {
  // ESLint deletes a directive for all rules unless it hides a report, and its reason would prevent one.
  const prose = comments.filter((it) => it.heading === undefined && !it.directive?.silencesAll);
  return prose.some(({ value }) => mayWish(value))
    ? wishIn(prose.map(({ value }) => value).join('\n'))
    : undefined;
}

/** Directives and tags that a fence keeps from travelling with their import. */
export function applyTags(entries: readonly Entry[], comments: Comments): void {
  if (!comments.all.some(({ traits }) => traits.describesDeclaration || traits.addressesTool))
    return;
  for (const entry of entries) {
    const above = commentsAbove(entry, comments);
    // A fence between a pin and its import does not undo the pin.
    const pins = ({ directive, end }: Comment): boolean =>
      !!directive?.pins && directive.aimsBelow && !comments.hasBlankLine(end, entry.start);
    if (above.some(pins)) entry.pinned ??= 'directive';

    // A merge would spread such a tag to other names, and tsc strips all of an `@internal` statement.
    const tagged = above.findLast(({ traits }) => traits.describesDeclaration);
    if (!tagged) continue;
    entry.sealed = true;
    if (
      tagged.start < entry.from &&
      (tagged === above.at(-1) || tagged.value.includes('@internal'))
    )
      entry.pinned ??= 'declaration-tag';
  }
}

/** What ends the line of the code above is not about this import. */
function commentsAbove({ previousCode, start, from }: Entry, comments: Comments): Comment[] {
  return comments
    .within(previousCode, start)
    .filter((it) => it.start >= from || startsLine(comments.text, it.start));
}
