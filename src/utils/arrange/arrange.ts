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
import { mergeStatements } from './merge.js';
import { removeUnused } from './remove-unused.js';
import { sortSpecifiers, sortStatements } from './sort.js';
import { splitTypes } from './split.js';

/** What arranging needs to ask of the other stages. */
export interface Arranging {
  config: Config;
  place: (clause: Clause) => Placement;
  measurer: Measurer;
  /** Where the unused names end. */
  unused: ReadonlySet<number> | undefined;
}

/** Each step returns the very array that it was given if it has nothing to do. */
export function arrange(
  { statements }: Chunk,
  { config, place, measurer, unused }: Arranging,
): Arrangement {
  const changes: Change[] = [];
  const leftovers: Comment[] = [];
  const placeAnew = (statement: Statement): Statement => ({
    ...statement,
    placement: place(statement),
  });
  let written = statements;
  if (!isExport(statements[0] as Statement)) {
    written = splitTypes(written, config.typeImports, placeAnew, changes);
    if (unused?.size) written = removeUnused(written, unused, placeAnew, changes, leftovers);
    if (config.merge)
      written = mergeStatements(written, config.typeImports === 'inline', placeAnew, changes);
  }
  written = sortSpecifiers(written, config, changes);
  return { changes, written, sorted: sortStatements(written, config, measurer), leftovers };
}
