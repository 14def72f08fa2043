// What `removeUnused` adds to a file's check, besides the removal that is part of arranging.
import type { Chunk, Entry, Run, Statement } from '../base/model/model.js';
import { isKeptByComment } from '../utils/arrange/remove-unused.js';
import { chunksOf, placeEntries } from '../utils/classify/chunks.js';
import type { Problem } from '../utils/write/messages.js';
import { describeChange, MOST_REPORTS } from '../utils/write/problems.js';
import { arrangeHeld, arrangeWith, writeFix, type Setting } from './chunk-stages.js';

/**
 * An unused import stays with its comment. At the top of a chunk, or as a label under a blank line,
 * that comment would read as a header or a heading, and the next pass would remove the import.
 *
 *     import zoo from 'zoo';
 *     // registers the codec
 *     import ant from 'ant';
 */
export function keepExplained(runs: readonly Run[], setting: Setting): void {
  const placed = runs.map((run) => ({ run, statements: placeEntries(run, setting.place) }));
  const all = placed.flatMap(({ statements }) => statements);
  const kept = keptByComment(all, setting);
  if (kept.size === 0) return;
  for (const entry of kept) entry.sealed = true;

  const opensChunk = (chunk: Chunk): boolean =>
    kept.has(arrangeWith(chunk, setting, []).sorted[0]?.entry as Entry);
  const isAtRisk =
    [...kept].some(({ comments }) => comments.above.some(({ traits }) => traits.isLabel)) ||
    placed.some(({ run, statements }) => chunksOf(run, statements).some(opensChunk));
  if (!isAtRisk) return;
  for (const [index, { entry }] of all.entries()) {
    const next = all[index + 1]?.entry;
    if (kept.has(entry) || (next && kept.has(next) && next.previousCode === entry.end))
      entry.pinned ??= 'unused-with-comment';
  }
}

export function suggestRemovals(chunk: Chunk, setting: Setting): Problem[] {
  const kept = keptByComment(chunk.statements, setting);
  return arrangeHeld(chunk, setting)
    .changes.filter((change) => change.type === 'unused')
    .filter(({ entry }) => !kept.has(entry))
    .slice(0, MOST_REPORTS)
    .map((change) => {
      const { data, ...problem } = describeChange(change);
      const without = arrangeHeld(chunk, { ...setting, unused: new Set([change.binding.end]) });
      const suggestion = writeFix(chunk, without, setting);
      return { ...problem, data: { ...data, more: '' }, suggestion };
    });
}

function keptByComment(statements: readonly Statement[], { unused }: Setting): Set<Entry> {
  return new Set(
    statements.filter((it) => unused && isKeptByComment(it, unused)).map(({ entry }) => entry),
  );
}
