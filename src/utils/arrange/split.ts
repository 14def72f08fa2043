import { NO_COMMENTS } from '../../base/model/clause.js';
import type { Change, Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import type { Placing } from './placing.js';

/** `import { a, type B }` -> `import { a }` and `import type { B }`. */
export function splitTypes(
  statements: readonly Statement[],
  mode: Config['typeImports'],
  placing: Placing,
  changes: Change[],
): readonly Statement[] {
  if ((mode !== 'separate' && mode !== 'unmixed') || !statements.some(hasInlineTypes))
    return statements;
  // Inline types alone can stay, unless a merge would mix them with values again.
  const withValues =
    mode === 'unmixed' && new Set(statements.filter(bindsValues).map(({ source }) => source));
  return statements.flatMap((statement) => {
    if (!hasInlineTypes(statement) || (withValues && !withValues.has(statement.source)))
      return statement;
    const specifier = statement.specifiers.find(({ kind }) => kind !== 'value');
    if (specifier) changes.push({ type: 'split', entry: statement.entry, specifier });
    return split(statement).map((piece) => placing.anew(piece));
  });
}

function hasInlineTypes({ entry, kind, specifiers }: Statement): boolean {
  // TypeScript allows no attributes on an `import type`.
  return (
    !entry.sealed &&
    entry.variant === '' &&
    kind === 'value' &&
    specifiers.some((specifier) => specifier.kind !== 'value')
  );
}

function bindsValues({ entry, kind, defaultBinding, specifiers }: Statement): boolean {
  return (
    kind === 'value' &&
    entry.variant === '' &&
    (defaultBinding !== undefined || specifiers.some((it) => it.kind === 'value'))
  );
}

function split(statement: Statement): Statement[] {
  const pieces: Statement[] = [];
  for (const kind of ['value', 'type', 'typeof'] as const) {
    const specifiers = statement.specifiers.filter((specifier) => specifier.kind === kind);
    const defaultBinding = kind === 'value' ? statement.defaultBinding : undefined;
    if (specifiers.length === 0 && !defaultBinding) continue;
    const isFirstList =
      specifiers.length > 0 && pieces.every((piece) => piece.specifiers.length === 0);
    pieces.push({
      ...statement,
      kind,
      defaultBinding,
      specifiers: specifiers.map((specifier) => ({ ...specifier, kind: 'value' })),
      parts: [statement.entry],
      isSplitOff: kind !== 'value',
      comments: pieces.length === 0 ? statement.comments : NO_COMMENTS,
      braceComments: isFirstList ? statement.braceComments : undefined,
    });
  }
  return pieces;
}
