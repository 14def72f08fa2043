// The very same binding twice, as both sides of a merge conflict leave it, becomes one.
import { bindingsOf } from '../../base/model/clause.js';
import type { Binding, Change, Specifier, Statement } from '../../base/model/model.js';
import { joinComments } from './join.js';
import type { Placing } from './placing.js';
import { without } from './without.js';

export function collapseRepeats(
  statements: readonly Statement[],
  placing: Placing,
  changes: Change[],
): readonly Statement[] {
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
  const isSame = statements.every((it) => result.get(it) === it);
  return isSame ? statements : [...result.values()].filter((it) => it !== undefined);
}

/** Whether a source comes twice, or a name twice in one pair of braces. */
export function hasRepeats(statements: readonly Statement[]): boolean {
  const sources = new Set<string>();
  for (const { source, specifiers } of statements) {
    if (sources.size === sources.add(source).size) return true;
    if (
      specifiers.length > 1 &&
      new Set(specifiers.map(({ alias }) => alias)).size < specifiers.length
    )
      return true;
  }
  return false;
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
