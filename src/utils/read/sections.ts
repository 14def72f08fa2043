// A sign of headings in any language: every section of neighbouring imports starts with a comment.
import { isExport } from '../clause.js';
import { describesDeclaration } from '../header.js';
import type { Comment, Entry } from '../model.js';
import { startsLine } from '../text.js';
import type { Comments } from './comments.js';
import { isLabel, namesSection } from './vocabulary/prose.js';

/** Returns the entries under such a heading. Takes entries whose `previousCode` is known. */
export function findHeadedEntries(entries: readonly Entry[], comments: Comments): Set<Entry> {
  const headed = new Set<Entry>();
  for (const stretch of stretchesOf(entries)) {
    // `// hooks` and `// components` in one stretch are headings, with blank lines or without.
    const labelled = stretch.flatMap((entry) => {
      const value = comments.touch(entry.previousCode, entry.start)
        ? headingOf(entry, comments)?.value
        : undefined;
      return value !== undefined && isLabel(value) ? { entry, value } : [];
    });
    if (labelled.filter(({ value }) => namesSection(value)).length > 1)
      for (const { entry } of labelled) headed.add(entry);

    const starts = stretch.filter(
      (it, index) => index === 0 || comments.hasBlankLine(it.previousCode, it.start),
    );
    if (starts.length < 2) continue;
    const headings = starts.map((entry) => headingOf(entry, comments));
    if (!headings.every((it) => it !== undefined)) continue;
    for (const entry of starts) headed.add(entry);
    // A blank line in a section would take the sign away, and the headings would travel next time.
    if (!headings.every(({ value }) => isLabel(value)))
      for (const entry of stretch) entry.keepsSection = true;
  }
  return headed;
}

function stretchesOf(entries: readonly Entry[]): Entry[][] {
  const stretches: Entry[][] = [];
  for (const [index, entry] of entries.entries()) {
    const previous = entries[index - 1];
    if (previous?.end === entry.previousCode && isExport(previous) === isExport(entry))
      stretches.at(-1)?.push(entry);
    else stretches.push([entry]);
  }
  return stretches;
}

/** The first of the comments that touch the entry from above. */
function headingOf(entry: Entry, comments: Comments): Comment | undefined {
  const above = comments
    .within(entry.previousCode, entry.start)
    .filter(({ start }) => startsLine(comments.text, start));
  const first = above.find(({ end }) => !comments.hasBlankLine(end, entry.start));
  const isPlain =
    first && !first.directive && !comments.isAnchored(first) && !describesDeclaration(first);
  return isPlain && comments.countOnLine(first.end, [], entry.start) !== undefined
    ? first
    : undefined;
}
