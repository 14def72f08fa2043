// A chunk as written -> the statements that it should hold, in their order.
import { isExport } from '../../base/model/clause.js';
import type {
  Arrangement,
  Change,
  Chunk,
  Clause,
  Hold,
  Placement,
  Statement,
} from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import type { Measurer } from '../options/orders.js';
import { headingsOf } from './headings.js';
import { applyHolds, heldApart } from './hold.js';
import { mergeStatements } from './merge.js';
import { Placing } from './placing.js';
import { removeUnused } from './remove-unused.js';
import { collapseRepeats, hasRepeats } from './repeats.js';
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
  holds: readonly Hold[];
}

const NONE: ReadonlySet<never> = new Set();

/** Each step returns the very array that it was given if it has nothing to do. */
export function arrange(
  { statements }: Chunk,
  { config, place, measurer, unused, heading, holds }: Arranging,
): Arrangement {
  const changes: Change[] = [];
  const placing = new Placing(config, place, measurer);
  const exports = isExport(statements[0] as Statement);
  let written = statements;
  if (!exports) {
    written = splitTypes(written, config.typeImports, placing, changes);
    if (unused?.size) written = removeUnused(written, unused, placing, changes);
  }
  if ((exports ? config.exports?.merge : config.merge) && hasRepeats(written)) {
    written = collapseRepeats(written, placing, changes);
    const apart = holds.length > 0 ? heldApart(written, holds) : NONE;
    written = mergeStatements(
      written,
      { joinsTypes: config.typeImports === 'inline', apart, placing },
      changes,
    );
  }
  written = sortSpecifiers(written, config, changes);
  written = sortAttributes(written, config, changes);
  const free = sortStatements(written, config, measurer);
  const { sorted, held } =
    holds.length > 0 ? holdBack(written, free, holds) : { sorted: free, held: NONE };
  return {
    changes,
    written,
    sorted,
    held,
    headings: headingsOf(sorted, heading, config),
  };
}

function holdBack(
  written: readonly Statement[],
  free: readonly Statement[],
  holds: readonly Hold[],
): Pick<Arrangement, 'sorted' | 'held'> {
  const sorted = applyHolds(free, holds);
  const ranks = new Map(free.map((statement, rank) => [statement, rank]));
  const held = new Set<Statement>();
  let highest = -1;
  for (const statement of sorted) {
    const rank = ranks.get(statement) ?? 0;
    if (rank < highest) held.add(statement);
    highest = Math.max(highest, rank);
  }
  return { sorted: sorted.every((it, index) => it === written[index]) ? written : sorted, held };
}
