// Signs of headings that show only in a whole stretch of neighbouring imports.
import { isExport } from '../../base/model/clause.js';
import type { Comment, Entry } from '../../base/model/model.js';
import { startsLine } from '../../base/text.js';
import type { Comments } from './comments.js';

/** Returns the entries under such a heading. Takes entries whose `previousCode` is known. */
export function findHeadedEntries(entries: readonly Entry[], comments: Comments): Set<Entry> {
  const headed = new Set<Entry>();
  let stretch: Entry[] = [];
  for (const entry of entries) {
    if (entry.follows !== 'entry' || isExport(entry) !== isExport(stretch[0] ?? entry)) {
      addHeaded(stretch, comments, headed);
      stretch = [];
    }
    stretch.push(entry);
  }
  addHeaded(stretch, comments, headed);
  return headed;
}

function addHeaded(stretch: readonly Entry[], comments: Comments, headed: Set<Entry>): void {
  const [starts, labelled]: [Entry[], Entry[]] = [[], []];
  let [namedSections, isEveryHeaded, isEveryLabel] = [0, true, true];
  for (const entry of stretch) {
    const traits = headingOf(entry, comments)?.traits;
    if (traits?.isLabel) labelled.push(entry);
    if (traits?.namesSection) namedSections++;
    if (
      !isEveryHeaded ||
      (entry !== stretch[0] && !comments.hasBlankLine(entry.previousCode, entry.start))
    )
      continue;
    starts.push(entry);
    isEveryHeaded = traits !== undefined;
    isEveryLabel &&= traits?.isLabel ?? false;
  }
  // `// hooks` and `// components` in one stretch are headings, with blank lines or without.
  if (namedSections > 1) for (const entry of labelled) headed.add(entry);
  // So is a comment in any language, if every section starts with one:
  //
  //     // das kommt von außen
  //     import zoo from 'zoo';
  //
  //     // und das ist von uns
  //     import ant from './ant';
  if (!isEveryHeaded || starts.length < 2) return;
  for (const entry of starts) headed.add(entry);
  // A blank line in a section would take that sign away, and the headings would travel next time.
  if (!isEveryLabel) for (const entry of stretch) entry.keepsSection = true;
}

/** The first of the comments that touch the entry from above. */
function headingOf(entry: Entry, comments: Comments): Comment | undefined {
  for (const first of comments.within(entry.previousCode, entry.start)) {
    if (!startsLine(comments.text, first.start) || comments.hasBlankLine(first.end, entry.start))
      continue;
    const isPlain =
      !first.directive && !comments.isAnchored(first) && !first.traits.describesDeclaration;
    return isPlain && comments.countOnLine(first.end, [], entry.start) !== undefined
      ? first
      : undefined;
  }
  return undefined;
}
