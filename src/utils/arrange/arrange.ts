// A chunk as written -> the statements that it should hold, in their order.
import { isExport } from '../clause.js';
import type {
  Arrangement,
  Change,
  Chunk,
  Clause,
  Comment,
  Placement,
  Statement,
} from '../model.js';
import type { Config } from '../options/config.js';
import type { Measurer } from '../options/orders.js';
import { headingsOf } from './headings.js';
import { mergeStatements } from './merge.js';
import { Placing } from './placing.js';
import { removeUnused } from './remove-unused.js';
import { sortAttributes, sortSpecifiers, sortStatements } from './sort.js';
import { splitTypes } from './split.js';

/** What arranging needs to ask of the other stages. */
export interface Arranging {
  config: Config;
  place: (clause: Clause) => Placement;
  measurer: Measurer;
  /** Where the unused names end. */
  unused: ReadonlySet<number> | undefined;
  /** The heading of `groups` that the chunk already stands under. */
  heading: string | undefined;
}

/** Each step returns the very array that it was given if it has nothing to do. */
export function arrange(
  { statements }: Chunk,
  { config, place, measurer, unused, heading }: Arranging,
): Arrangement {
  const changes: Change[] = [];
  const leftovers: Comment[] = [];
  const placing = new Placing(config, place, measurer);
  const exports = isExport(statements[0] as Statement);
  let written = statements;
  if (!exports) {
    written = splitTypes(written, config.typeImports, placing, changes);
    if (unused?.size) written = removeUnused(written, unused, placing, changes, leftovers);
  }
  if (exports ? config.exports?.merge : config.merge)
    written = mergeStatements(written, config.typeImports === 'inline', placing, changes);
  written = sortSpecifiers(written, config, changes);
  written = sortAttributes(written, config, changes);
  const sorted = sortStatements(written, config, measurer);
  return { changes, written, sorted, headings: headingsOf(sorted, heading, config), leftovers };
}
