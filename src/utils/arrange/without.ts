import type { Binding, Statement } from '../../base/model/model.js';
import type { Placing } from './placing.js';

/** Takes some of the bindings, not all. */
export function without(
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
