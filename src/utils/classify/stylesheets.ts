// vanilla-extract's stylesheets are written in TypeScript, and `./a.css.ts` is imported as `./a.css`,
// `./a.css.js` or `./a.css.ts`. Only the first is of the kind `style`. The others stay in their groups,
// and holds keep their order.
import type { Entry, Hold } from '../../base/model/model.js';
import { STYLE } from './kinds.js';
import type { Placer } from './placer.js';

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?(?=\?|$)/;

/** Each stylesheet stays below the one before it, where the groups keep the order of stylesheets. */
export function stylesheetHolds(entries: readonly Entry[], place: Placer): Hold[] {
  const sheets = new Map<string, Entry>();
  for (const entry of entries) {
    const source = entry.source.replace(SCRIPT_EXTENSION, '');
    const isSheet = entry.kind === 'value' && !entry.isInert && STYLE.test(source);
    if (isSheet && !sheets.has(entry.source) && place({ ...entry, source }).keepsOrder)
      sheets.set(entry.source, entry);
  }
  const written = [...sheets.values()];
  if (written.every(({ source }) => STYLE.test(source))) return [];
  return written.slice(1).map((below, index) => ({ above: written[index] as Entry, below }));
}
