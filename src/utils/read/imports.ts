import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry, Source, Specifier } from '../../base/model/model.js';
import { readAttributes } from './attributes.js';
import { createEntry, isString, kindOf, readBinding, readSpecifier } from './entry-parts.js';

/** Fields that parsers spell differently or leave out. */
interface Variant {
  phase?: string | null;
  module?: boolean;
}

export function readImport(node: TSESTree.ImportDeclaration, code: Source): Entry {
  const { range, value } = node.source;
  const entry = createEntry('import', node, value, range, range[1], code);
  const specifiers: Specifier[] = [];
  for (const clause of node.specifiers) {
    if (clause.type === 'ImportSpecifier')
      specifiers.push(readSpecifier(clause, clause.imported, clause.local));
    else if (clause.type === 'ImportDefaultSpecifier')
      entry.defaultBinding = readBinding(clause.local);
    else entry.namespaceBinding = readBinding(clause.local);
  }
  entry.specifiers = specifiers;
  entry.kind = kindOf(node);

  // `import defer * as a`, `import source a`
  const { phase, module } = node as Variant;
  if (phase || module) {
    entry.variant = `${phase ?? 'module'} `;
    entry.sealed = entry.isInert = true;
  }
  readAttributes(entry, node, range[1], code.text);
  return entry;
}

export function readImportEquals(
  node: TSESTree.TSImportEqualsDeclaration,
  code: Source,
): Entry | undefined {
  const { moduleReference: reference } = node;
  if (reference.type !== 'TSExternalModuleReference' || !isString(reference.expression))
    return undefined;
  // Older parsers give `export import x = require('x')` this same node type.
  if (code.text.startsWith('export', node.range[0])) return undefined;
  const entry = createEntry(
    'import-equals',
    node,
    reference.expression.value,
    reference.expression.range,
    reference.range[1],
    code,
  );
  entry.kind = kindOf(node);
  entry.defaultBinding = readBinding(node.id);
  return entry;
}
