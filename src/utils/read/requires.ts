import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry, Source, Specifier } from '../../base/model/model.js';
import { createEntry, isString, readBinding, readSpecifier } from './entry-parts.js';

export function readRequire(
  node: TSESTree.VariableDeclaration,
  code: Source,
  members: boolean,
): Entry | undefined {
  const declarator = node.declarations[0];
  if (!declarator?.init || node.declarations.length > 1 || node.kind.endsWith('using'))
    return undefined;

  let call: TSESTree.Expression = declarator.init;
  let path = '';
  while (members && call.type === 'MemberExpression' && !call.computed) {
    path = `.${call.property.name}${path}`;
    call = call.object;
  }
  if (call.type !== 'CallExpression' || call.arguments.length !== 1) return undefined;
  const source = call.arguments[0];
  if (call.callee.type !== 'Identifier' || call.callee.name !== 'require' || !isString(source)) {
    return undefined;
  }

  const { id } = declarator;
  const specifiers = id.type === 'ObjectPattern' ? readPattern(id) : undefined;
  if (id.type !== 'Identifier' && !specifiers) return undefined;
  const entry = createEntry(
    'require',
    node,
    source.value,
    source.range,
    declarator.init.range[1],
    code,
  );
  entry.variant = path;
  if (id.type === 'Identifier') entry.defaultBinding = readBinding(id);
  if (specifiers) entry.specifiers = specifiers;
  return entry;
}

/** Only plain destructuring: a default value or a computed key could read another binding. */
function readPattern({ properties }: TSESTree.ObjectPattern): Specifier[] | undefined {
  const specifiers: Specifier[] = [];
  for (const property of properties) {
    if (property.type !== 'Property' || property.computed) return undefined;
    if (property.value.type !== 'Identifier') return undefined;
    specifiers.push(readSpecifier(property, property.key, property.value));
  }
  return specifiers.length > 0 ? specifiers : undefined;
}
