// runs -> chunks, by cutting at the imports that stay.
import { isExport } from '../../base/model/clause.js';
import type { Chunk, Run, Statement } from '../../base/model/model.js';
import type { Placer } from './placer.js';

export function placeEntries({ entries, applyWishes }: Run, place: Placer): Statement[] {
  applyWishes();
  return entries.map((entry) => ({
    syntax: entry.syntax,
    source: entry.source,
    kind: entry.kind,
    defaultBinding: entry.defaultBinding,
    namespaceBinding: entry.namespaceBinding,
    specifiers: entry.specifiers,
    isMultiline: entry.isMultiline,
    entry,
    parts: undefined,
    attributes: undefined,
    isSplitOff: false,
    comments: entry.comments,
    braceComments: entry.braceComments,
    placement: place(entry),
  }));
}

/** The chunks that there would be without the directives for all rules, and that hold one. */
export function chunksWithoutPins(run: Run, statements: readonly Statement[]): Chunk[] {
  const isSuppressed = ({ entry }: Statement): boolean => entry.suppressedAt.length > 0;
  if (!statements.some(isSuppressed)) return [];
  const freed = statements.map((it) =>
    isSuppressed(it)
      ? { ...it, entry: { ...it.entry, pinned: undefined, sealed: false, frozen: false } }
      : it,
  );
  return chunksOf(run, freed).filter((chunk) => chunk.statements.some(isSuppressed));
}

function stays(statement: Statement): boolean {
  return !!statement.entry.pinned || (statement.placement.isBarrier && !isExport(statement));
}

export function chunksOf(run: Run, statements: readonly Statement[]): Chunk[] {
  const chunks: Chunk[] = [];
  let start = 0;
  for (let end = 0; end <= statements.length; end++) {
    if (end < statements.length && !stays(statements[end] as Statement)) continue;
    if (end > start) {
      chunks.push({
        statements: end - start === statements.length ? statements : statements.slice(start, end),
        opensBlock: start === 0 && run.opensBlock,
        headerEnd: start === 0 ? run.headerEnd : undefined,
      });
    }
    start = end + 1;
  }
  return chunks;
}
