// What the readers of every kind of statement share.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { NO_COMMENTS } from '../clause.js';
import type { Binding, Entry, ImportKind, Specifier, Syntax } from '../model.js';
import { countLineBreaks } from '../text.js';

/** Flow marks `typeof`, and parsers without types leave the field out. */
export interface Marked {
  importKind?: ImportKind | null;
  exportKind?: ImportKind | null;
}

export type Source = Readonly<TSESLint.SourceCode>;

const SEMICOLON = 59;
const NONE: readonly never[] = [];

export function createEntry(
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
    follows: 'code',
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

export function readSpecifier(
  node: TSESTree.Node,
  left: TSESTree.Node,
  right: TSESTree.Node,
): Specifier {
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

export function readBinding({ name, range }: TSESTree.Identifier): Binding {
  return { start: range[0], end: range[1], alias: name };
}

export function kindOf(node: Marked): ImportKind {
  return node.importKind ?? node.exportKind ?? 'value';
}

export function nameOf(node: TSESTree.Node): string {
  return node.type === 'Identifier' ? node.name : String((node as TSESTree.Literal).value);
}

export function isString(node: TSESTree.Node | undefined): node is TSESTree.StringLiteral {
  return node?.type === 'Literal' && typeof node.value === 'string';
}
