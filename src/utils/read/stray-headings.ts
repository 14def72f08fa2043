// Headings of `groups` with no import under them, as deleting the last one leaves them.
import { isExport } from '../../base/model/clause.js';
import type { Entry, Run } from '../../base/model/model.js';
import { endsBlock } from '../../base/text.js';
import type { Comments } from './comments.js';

export function findStrayHeadings(runs: Run[], comments: Comments): void {
  for (const [index, run] of runs.entries()) {
    const last = run.entries.at(-1) as Entry;
    const next = runs[index + 1]?.entries[0];
    if (isExport(last) || (next?.start === last.nextCode && !isExport(next))) continue;
    const below = comments.within(
      last.to,
      next?.start === last.nextCode ? next.from : last.nextCode,
    );
    // Past another comment, it may be about the code below; past a directive, it is what that covers.
    const count = below.findIndex(({ heading }) => heading === undefined);
    const stray = count < 0 ? below : below.slice(0, count);
    const { end = 0 } = stray.at(-1) ?? {};
    const headsCode =
      !endsBlock(comments.text, last.nextCode) && !comments.hasBlankLine(end, last.nextCode);
    if (stray.length > 0) run.applyWishes();
    if (!last.pinned && !headsCode) run.strayHeadings = stray;
  }
}
