import { bindingsOf } from '../../base/model/clause.js';
import type { Binding, Change, Entry, Hold, Specifier, Statement } from '../../base/model/model.js';
import type { Placing } from './placing.js';
import { without } from './without.js';

/** A comment may say why an import is there, so none goes with one, and none passes to another. */
export function removeUnused(
  statements: readonly Statement[],
  unused: ReadonlySet<number>,
  placing: Placing,
  changes: Change[],
): readonly Statement[] {
  const remaining: Statement[] = [];
  let emptied: Statement | undefined;
  for (const written of statements) {
    // Of a statement that is split, the first piece has the comments.
    const statement =
      emptied?.entry === written.entry ? { ...written, comments: emptied.comments } : written;
    const removed = removableBindings(statement, unused);
    for (const binding of removed)
      changes.push({ type: 'unused', entry: statement.entry, binding });
    emptied =
      removed.size > 0 && removed.size === bindingsOf(statement).length ? statement : undefined;
    if (!emptied)
      remaining.push(
        removed.size > 0 ? placing.anew(without(statement, removed, placing)) : statement,
      );
  }
  return remaining;
}

/** Whether nothing of it is used, and a comment above or before it keeps it. */
export function isKeptByComment(statement: Statement, unused: ReadonlySet<number>): boolean {
  const { above, before } = statement.comments;
  const bindings = bindingsOf(statement);
  return (
    above.length + before.length > 0 &&
    !statement.entry.sealed &&
    bindings.length > 0 &&
    bindings.every(({ end }) => unused.has(end))
  );
}

/** An import that must load before one that remains is in use. */
export function withoutHolders(
  unused: ReadonlySet<number>,
  holds: readonly Hold[],
  remaining: ReadonlySet<Entry>,
): Set<number> {
  const [rest, kept] = [new Set(unused), new Set(remaining)];
  for (const { above, below } of holds.toSorted((a, b) => b.above.start - a.above.start)) {
    if (kept.has(above) || !kept.has(below)) continue;
    kept.add(above);
    for (const { end } of bindingsOf(above)) rest.delete(end);
  }
  return rest;
}

function removableBindings(statement: Statement, unused: ReadonlySet<number>): Set<Binding> {
  const { entry, placement, comments, braceComments } = statement;
  const { kept } = placement;
  if (entry.sealed || kept === 'all' || comments.after.length > 0 || braceComments) {
    return new Set();
  }
  const isKept = ({ alias, name = alias, comments: own }: Binding & Partial<Specifier>): boolean =>
    own !== undefined || kept.includes(alias) || kept.includes(name);
  return new Set(
    bindingsOf(statement).filter((binding) => unused.has(binding.end) && !isKept(binding)),
  );
}
