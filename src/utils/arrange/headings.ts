// Which of the headings in `groups` belong above which statement.
import { isExport } from '../../base/model/clause.js';
import type { Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import { rankOf } from './sort.js';

const NONE: ReadonlyMap<Statement, readonly string[]> = new Map();

/** `above` is the heading that the chunk already stands under, past a barrier. */
export function headingsOf(
  sorted: readonly Statement[],
  above: string | undefined,
  config: Config,
): ReadonlyMap<Statement, readonly string[]> {
  if (config.headings.size === 0) return NONE;
  const wanted = new Map<Statement, readonly string[]>();
  let current = above;
  let highest = -1;
  for (const statement of sorted) {
    const rank = rankOf(statement, config);
    // An import that is held back below a later group would double its heading.
    if (rank <= highest || isExport(statement)) continue;
    highest = rank;
    const headings = config.groups[statement.placement.group]?.headings ?? [];
    if (headings.length === 0 || headings.at(-1) === current) continue;
    wanted.set(statement, headings);
    current = headings.at(-1);
  }
  return wanted;
}
