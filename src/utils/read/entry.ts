// One statement's facts. Anything that is not plainly an import gives no entry: it is code.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { NO_COMMENTS } from '../clause.js';
import type { Binding, Entry, ImportKind, Specifier, Syntax } from '../model.js';
import type { Config } from '../options/config.js';
import { countLineBreaks } from '../text.js';

/** Flow marks `typeof`, and parsers without types leave the field out. */
interface Marked {
  importKind?: ImportKind | null;
  exportKind?: ImportKind | null;
}

/** Fields that parsers spell differently or leave out. */
interface Variant {
  phase?: string | null;
  module?: boolean;
  attributes?: TSESTree.ImportAttribute[];
  assertions?: TSESTree.ImportAttribute[];
}

type Source = Readonly<TSESLint.SourceCode>;

const SPACE = 32;
const SEMICOLON = 59;
const OPENING_BRACE = 123;
const NONE: readonly never[] = [];

// Reaching into a node is the largest cost of checking a sorted file, so each field is read once,
// and only where the text leaves a question open.

export function readEntry(node: TSESTree.Node, code: Source, config: Config): Entry | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return readImport(node, code);
    case 'TSImportEqualsDeclaration':
      return readImportEquals(node, code);
    case 'VariableDeclaration':
      return config.requires && readRequire(node, code, config.requires.members);
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return config.exports && readExport(node, code);
    default:
      return undefined;
  }
}

function readImport(node: TSESTree.ImportDeclaration, code: Source): Entry {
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
  if (entry.end > range[1] + 1) entry.variant += readAttributes(node, code);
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

function readAttributes(node: TSESTree.ImportDeclaration, code: Source): string {
  const variant: Variant = node;
  const attributes = variant.attributes?.length ? variant.attributes : undefined;
  const keyword = code.getTokenAfter(node.source)?.value;
  if (keyword !== 'with' && keyword !== 'assert') return '';
  const pairs = (attributes ?? (keyword === 'assert' ? variant.assertions : undefined) ?? []).map(
    ({ key, value }) => `${nameOf(key)}: ${JSON.stringify(value.value)}`,
  );
  return ` ${keyword} { ${pairs.sort().join(', ')} }`;
}

function readImportEquals(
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

function readRequire(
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

function readExport(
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
  if (isAll) {
    const alias = node.exported ? nameOf(node.exported) : '';
    entry.namespaceBinding = { start: entry.start, end: entry.end, alias };
  } else {
    entry.specifiers = node.specifiers.map((it) => readSpecifier(it, it.local, it.exported));
  }
  return entry;
}

function createEntry(
  syntax: Syntax,
  node: TSESTree.Node,
  source: string,
  sourceRange: TSESTree.Range,
  knownEnd: number,
  code: Source,
): Entry {
  const { range } = node;
  const start = range[0];
  const end = statementEnd(node, range[1], knownEnd, code);
  return {
    syntax,
    source,
    kind: 'value',
    defaultBinding: undefined,
    namespaceBinding: undefined,
    specifiers: NONE,
    start,
    end,
    sourceStart: sourceRange[0],
    variant: '',
    from: start,
    to: end,
    previousCode: 0,
    nextCode: 0,
    isFirstInBlock: false,
    comments: NO_COMMENTS,
    braceComments: undefined,
    blankLinesAbove: 0,
    sealed: false,
    frozen: false,
    pinned: false,
    suppressedAt: NONE,
  };
}

/**
 * A node can reach too far: Astro's covers the comment below it, and a semicolon on a later line
 * guards the next statement.
 *
 *     import a from 'a'
 *     ;[a].map(f)
 */
function statementEnd(node: TSESTree.Node, end: number, knownEnd: number, code: Source): number {
  if (end === knownEnd || (end === knownEnd + 1 && code.text.charCodeAt(knownEnd) === SEMICOLON))
    return end;
  const [before, last] = code.getLastTokens(node, {
    count: 2,
    filter: (token) => token.range[0] < end,
  });
  if (!before || !last) return end;
  const between = code.text
    .slice(before.range[1], last.range[0])
    .replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const isGuard = last.value === ';' && countLineBreaks(between) > 0;
  return (isGuard ? before : last).range[1];
}

function readSpecifier(node: TSESTree.Node, left: TSESTree.Node, right: TSESTree.Node): Specifier {
  return {
    start: node.range[0],
    end: node.range[1],
    alias: nameOf(right),
    name: nameOf(left),
    nameStart: left.range[0],
    kind: kindOf(node as Marked),
    section: 0,
    comments: undefined,
  };
}

function readBinding({ name, range }: TSESTree.Identifier): Binding {
  return { start: range[0], end: range[1], alias: name };
}

function kindOf(node: Marked): ImportKind {
  return node.importKind ?? node.exportKind ?? 'value';
}

function nameOf(node: TSESTree.Node): string {
  return node.type === 'Identifier' ? node.name : String((node as TSESTree.Literal).value);
}

function isString(node: TSESTree.Node | undefined): node is TSESTree.StringLiteral {
  return node?.type === 'Literal' && typeof node.value === 'string';
}
