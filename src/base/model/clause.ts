import type { Attached, Binding, Clause, Span, Specifier } from './model.js';

export function isExport({ syntax }: Clause): boolean {
  return syntax === 're-export' || syntax === 'local-export';
}

export function hasBindings({ defaultBinding, namespaceBinding, specifiers }: Clause): boolean {
  return specifiers.length > 0 || (defaultBinding ?? namespaceBinding) !== undefined;
}

export function bindingsOf({ defaultBinding, namespaceBinding, specifiers }: Clause): Binding[] {
  const bindings: Binding[] = [];
  if (defaultBinding) bindings.push(defaultBinding);
  if (namespaceBinding) bindings.push(namespaceBinding);
  for (const specifier of specifiers) bindings.push(specifier);
  return bindings;
}

export const NO_COMMENTS: Attached = { above: [], before: [], after: [] };

/** A specifier with its comments, up to its comma. */
export function extentOf({ start, end, comments }: Specifier): Span {
  const first = comments?.above[0] ?? comments?.before[0];
  return { start: first?.start ?? start, end: comments?.beforeComma.at(-1)?.end ?? end };
}
