import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry, Source } from '../../base/model/model.js';
import { readAttributes } from './attributes.js';
import { createEntry, kindOf, nameOf, readSpecifier } from './entry-parts.js';

export function readExport(
  node: TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration,
  code: Source,
): Entry | undefined {
  const isAll = node.type === 'ExportAllDeclaration';
  // Babel's `export v from 'x'` has another kind of specifier.
  const isPlain = ({ type }: { type: string }): boolean => type === 'ExportSpecifier';
  if (
    !isAll &&
    (node.declaration || node.specifiers.length === 0 || !node.specifiers.every(isPlain))
  )
    return undefined;

  const { source } = node;
  const entry = source
    ? createEntry('re-export', node, source.value, source.range, source.range[1], code)
    : createEntry('local-export', node, '', node.range, node.range[0], code);
  entry.kind = kindOf(node);
  if (source) readAttributes(entry, node, source.range[1], code.text);
  if (isAll) {
    const alias = node.exported ? nameOf(node.exported) : '';
    entry.namespaceBinding = { start: entry.start, end: entry.end, alias };
  } else {
    entry.specifiers = node.specifiers.map((it) => readSpecifier(it, it.local, it.exported));
  }
  return entry;
}
