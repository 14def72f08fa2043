import { bindingsOf } from '../clause.js';
import type { Binding, Change, Comment, Specifier, Statement } from '../model.js';
import type { Placing } from './placing.js';

/**
 * No comment goes with an import. One at the end of its line or on a specifier may say why it is there, so it
 * keeps it. Those above may head the imports that follow, so they pass to the next.
 */
export function removeUnused(
  statements: readonly Statement[],
  unused: ReadonlySet<number>,
  placing: Placing,
  changes: Change[],
  orphans: Comment[],
): readonly Statement[] {
  const remaining: Statement[] = [];
  for (const statement of statements) {
    const removed = removableBindings(statement, unused);
    for (const binding of removed)
      changes.push({ type: 'unused', entry: statement.entry, binding });

    const { comments } = statement;
    if (removed.size > 0 && removed.size === bindingsOf(statement).length) {
      for (const comment of [...comments.above, ...comments.before]) orphans.push(comment);
      continue;
    }
    const kept = removed.size > 0 ? placing.anew(without(statement, removed, placing)) : statement;
    const adopted = orphans.splice(0);
    remaining.push(
      adopted.length > 0
        ? { ...kept, comments: { ...comments, above: [...adopted, ...comments.above] } }
        : kept,
    );
  }
  return remaining;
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

function without(
  statement: Statement,
  removed: ReadonlySet<Binding>,
  { asksLayout }: Placing,
): Statement {
  const keep = (binding: Binding | undefined): Binding | undefined =>
    binding && removed.has(binding) ? undefined : binding;
  const defaultBinding = keep(statement.defaultBinding);
  const specifiers = statement.specifiers.filter((specifier) => !removed.has(specifier));
  const onlyListShrinks = defaultBinding === statement.defaultBinding && specifiers.length > 0;
  return {
    ...statement,
    defaultBinding,
    namespaceBinding: keep(statement.namespaceBinding),
    specifiers,
    parts: onlyListShrinks && !asksLayout ? statement.parts : [statement.entry],
  };
}
