// ESLint's `--fix` deletes a directive that suppresses nothing, and the import would then move.
// So under a directive for all rules, an import that would change gets a report to suppress.
import type { Arrangement, Chunk, Entry, Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import type { Problem } from './messages.js';
import { blankLinesFor, spacingBetween, wantsBlankUnderHeader } from './spacing.js';

/** Takes the chunk and its arrangement as they would be without the directives. */
export function findSilencedChanges(
  chunk: Chunk,
  arrangement: Arrangement,
  config: Config,
): Problem[] {
  const changed = changedEntries(chunk, arrangement, config);
  return chunk.statements.flatMap(({ entry }) =>
    changed.has(entry)
      ? entry.suppressedAt.map((span): Problem => ({
          ...span,
          messageId: 'pinned',
          data: {},
        }))
      : [],
  );
}

function changedEntries(
  chunk: Chunk,
  { changes, written, sorted }: Arrangement,
  config: Config,
): Set<Entry> {
  const { statements } = chunk;
  const changed = new Set(changes.map(({ entry }) => entry));
  for (const { parts } of written) for (const part of parts ?? []) changed.add(part);
  if (chunk.headerEnd !== undefined && wantsBlankUnderHeader(chunk, config))
    changed.add((statements[0] as Statement).entry);

  const below = new Map(
    statements.map(({ entry }, index) => [entry, statements[index + 1]?.entry]),
  );
  const rankOf = new Map(sorted.map((statement, rank) => [statement, rank]));
  let highest = -1;
  for (const [index, statement] of written.entries()) {
    const { entry } = statement;
    const rank = rankOf.get(statement) ?? index;
    const isCrossed = rank !== index || highest > index;
    highest = Math.max(highest, rank);
    const hasWrongGap =
      isWrongGap(sorted[rank - 1], statement, entry, config) ||
      isWrongGap(statement, sorted[rank + 1], below.get(entry), config);
    if (isCrossed || hasWrongGap) changed.add(entry);
  }
  return changed;
}

function isWrongGap(
  above: Statement | undefined,
  below: Statement | undefined,
  slot: Entry | undefined,
  config: Config,
): boolean {
  if (!above || !below || !slot) return false;
  return (
    blankLinesFor(spacingBetween(above, below, config), slot.blankLinesAbove) !==
    slot.blankLinesAbove
  );
}
