// What the readers of every kind of statement share.
import type { TSESTree } from '@typescript-eslint/utils';

import { NO_COMMENTS } from '../../base/model/clause.js';
import type {
  Binding,
  Entry,
  ImportKind,
  Source,
  Span,
  Specifier,
  Syntax,
} from '../../base/model/model.js';
import { countLineBreaks } from '../../base/text.js';

/** Flow marks `typeof`, and parsers without types leave the field out. */
export interface Marked {
  importKind?: ImportKind | null;
  exportKind?: ImportKind | null;
}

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
  const end = statementEnd(range[1], knownEnd, code.text);
  return {
    syntax,
    source,
    kind: 'value',
    defaultBinding: undefined,
    namespaceBinding: undefined,
    specifiers: NONE,
    isMultiline: false,
    start,
    end,
    sourceStart: sourceRange[0],
    variant: '',
    isInert: false,
    attributes: NONE,
    from: start,
    to: end,
    previousCode: 0,
    nextCode: 0,
    follows: 'code',
    isOpenAbove: false,
    keepsSection: false,
    comments: NO_COMMENTS,
    headings: NONE,
    fencedHeading: undefined,
    braceComments: undefined,
    blankLinesAbove: 0,
    sealed: false,
    aimsBelow: false,
    frozen: false,
    pinned: undefined,
    foreignPin: undefined,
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
function statementEnd(end: number, knownEnd: number, text: string): number {
  if (end === knownEnd || (end === knownEnd + 1 && text[knownEnd] === ';')) return end;
  const tokens = tokensIn(text, knownEnd, end);
  const last = tokens.at(-1);
  if (!last) return knownEnd;
  const before = tokens.at(-2)?.end ?? knownEnd;
  const between = text.slice(before, last.start).replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return text[last.start] === ';' && countLineBreaks(between) > 0 ? before : last.end;
}

const COMMENT_OR_TOKEN = /\/\/.*|\/\*[^]*?\*\/|("(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\w+|\S)/g;

/** The tokens in a part of an import or an export, where no regex or template can stand. */
export function tokensIn(text: string, start: number, end: number): Span[] {
  return [...text.slice(start, end).matchAll(COMMENT_OR_TOKEN)].flatMap(({ 1: token, index }) =>
    token ? { start: start + index, end: start + index + token.length } : [],
  );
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
