// The very same binding twice, as both sides of a merge conflict leave it, becomes one.
import { bindingsOf } from '../clause.js';
import type { Binding, Change, Specifier, Statement } from '../model.js';
import { joinComments } from './join.js';
import type { Placing } from './placing.js';
import { without } from './without.js';

export function collapseRepeats(
  statements: readonly Statement[],
  placing: Placing,
  changes: Change[],
): readonly Statement[] {
  if (!hasRepeatedName(statements)) return statements;
  const result = new Map(statements.map((it): [Statement, Statement | undefined] => [it, it]));
  const owners = new Map<string, Statement>();
  // `import { type A }` can load its module where `import type { A }` does not, so it is the one to stay.
  const byKind = statements.toSorted(
    (a, b) => Number(a.kind !== 'value') - Number(b.kind !== 'value'),
  );
  for (const statement of byKind) {
    if (statement.entry.sealed || statement.syntax === 'require') continue;
    const repeated = new Set<Binding>();
    let owner: Statement | undefined;
    for (const binding of bindingsOf(statement)) {
      const key = keyOf(statement, binding);
      const earlier = owners.get(key);
      if (!earlier) owners.set(key, statement);
      else if (!(binding as Partial<Specifier>).comments) repeated.add(binding);
      owner ??= earlier;
    }
    const isWhole = repeated.size === bindingsOf(statement).length;
    const kept = owner && result.get(owner);
    if (
      !owner ||
      !kept ||
      repeated.size === 0 ||
      (statement.braceComments && statement.specifiers.every((it) => repeated.has(it)))
    )
      continue;

    changes.push({ type: 'duplicate', entry: statement.entry });
    result.set(
      statement,
      isWhole ? undefined : placing.anew(without(statement, repeated, placing)),
    );
    if (isWhole)
      result.set(owner, { ...kept, comments: joinComments([kept.comments, statement.comments]) });
  }
  return [...result.values()].filter((it) => it !== undefined);
}

function hasRepeatedName(statements: readonly Statement[]): boolean {
  const names = new Set<string>();
  const isRepeat = (binding: Binding | undefined): boolean =>
    !!binding && names.size === names.add(binding.alias).size;
  return statements.some(
    (it) =>
      isRepeat(it.defaultBinding) || isRepeat(it.namespaceBinding) || it.specifiers.some(isRepeat),
  );
}

function keyOf(statement: Statement, binding: Binding & Partial<Specifier>): string {
  const { syntax, source, entry, kind } = statement;
  const form = binding === statement.namespaceBinding ? 'namespace' : 'default';
  const imported = binding.name === undefined ? [form] : ['name', binding.name];
  return JSON.stringify([
    syntax,
    source,
    entry.variant,
    kind === 'value' ? (binding.kind ?? kind) : kind,
    imported,
    binding.alias,
  ]);
}
