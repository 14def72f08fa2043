// In a barrel whose exports each have a description, the first one's is no header.
//
//     /** Heats. */
//     export * as oven from './oven';
//     /** Mixes. */
//     export * as dough from './dough';
import { isExport } from '../../base/model/clause.js';
import type { Comment, Entry } from '../../base/model/model.js';
import { countLineBreaks, startsLine } from '../../base/text.js';
import type { Comments } from './comments.js';

/** Where the description of the entry at `index` starts, if it opens such a barrel. */
export function findFirstDescription(
  entries: readonly Entry[],
  index: number,
  comments: Comments,
): number | undefined {
  const first = entries[index] as Entry;
  if (!isExport(first) || first.follows === 'entry') return undefined;
  const above = proseAbove(first, comments);
  const last = above.at(-1);
  if (!last) return undefined;

  let hasOthers = false;
  for (let place = index + 1; place < entries.length; place++) {
    const next = entries[place] as Entry;
    if (next.follows !== 'entry' || !isExport(next)) break;
    const description = proseAbove(next, comments).at(-1);
    // One description serves `export { Oven }` and the `export type { OvenProps }` under it.
    if (!description && next.syntax === 're-export' && next.source === entries[place - 1]?.source)
      continue;
    if (description?.isLine !== last.isLine) return undefined;
    hasOthers = true;
  }
  if (!hasOthers) return undefined;
  // Line comments run on, so a licence among them has no clear end.
  const own = last.isLine ? above.slice(above.findLastIndex((it) => !it.isLine) + 1) : [last];
  return own.some((it) => comments.isAnchored(it)) ? undefined : own[0]?.start;
}

function proseAbove({ previousCode, start }: Entry, comments: Comments): Comment[] {
  const { text } = comments;
  const all = comments.within(previousCode, start);
  const lastDetached = all.findLastIndex(
    ({ end }, index) => countLineBreaks(text, end, all[index + 1]?.start ?? start) > 1,
  );
  return all.slice(lastDetached + 1).filter((it) => !it.directive && startsLine(text, it.start));
}
