// Reaching into a node is the largest cost of checking a sorted file, so each field is read once,
// and only where the text leaves a question open.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry, Source, Specifier } from '../model.js';
import { readAttributes } from './attributes.js';
import {
  createEntry,
  isString,
  kindOf,
  readBinding,
  readSpecifier,
  type Marked,
} from './entry-parts.js';

/** Fields that parsers spell differently or leave out. */
interface Variant {
  phase?: string | null;
  module?: boolean;
}

const SPACE = 32;
const OPENING_BRACE = 123;

export function readImport(node: TSESTree.ImportDeclaration, code: Source): Entry {
  const { range, value } = node.source;
  const entry = createEntry('import', node, value, range, range[1], code);
  const { specifiers: clauses } = node;
  // `import {` leaves no room for `type`, a phase, a default or a namespace.
  const opensWithBrace =
    code.text.charCodeAt(entry.start + 'import '.length) === OPENING_BRACE &&
    code.text.charCodeAt(entry.start + 'import'.length) === SPACE;
  const specifiers: Specifier[] = [];
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index] as TSESTree.ImportClause;
    const type = opensWithBrace ? 'ImportSpecifier' : clause.type;
    if (type === 'ImportSpecifier')
      specifiers.push(readImportSpecifier(clause as TSESTree.ImportSpecifier));
    else if (type === 'ImportDefaultSpecifier') entry.defaultBinding = readBinding(clause.local);
    else entry.namespaceBinding = readBinding(clause.local);
  }
  entry.specifiers = specifiers;

  if (!opensWithBrace) {
    const { phase, module, importKind } = node as Variant & Marked;
    entry.kind = importKind ?? 'value';
    if (phase || module) {
      entry.variant = `${phase ?? 'module'} `;
      entry.sealed = true;
    }
  }
  readAttributes(entry, node, range[1], code.text);
  return entry;
}

function readImportSpecifier(node: TSESTree.ImportSpecifier): Specifier {
  const { range, local } = node;
  const { name } = local;
  const start = range[0];
  const end = range[1];
  const isBareName = end - start === name.length;
  if (!isBareName) return readSpecifier(node, node.imported, local);
  return {
    start,
    end,
    alias: name,
    name,
    nameStart: start,
    kind: 'value',
    section: 0,
    comments: undefined,
  };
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
