// Where a framework's compiler finds names that are no references to JavaScript, and how it spells them.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import type { Span } from '../../base/model/model.js';

type Source = Readonly<TSESLint.SourceCode>;

/**
 * What all spellings of a name have in common, in every template language: `MyCard` is `my-card`,
 * `vFocus` is `v-focus`, and `count` is `$count`.
 */
export function foldSpelling(word: string): string {
  return word.replace(/[-$]/g, '').toLowerCase();
}

/** Each word with its offset. `a-b` is one name or two, and `v-tip_top` a directive with a modifier. */
export function* wordsIn(text: string): Generator<[string, number]> {
  for (const { 0: word, index } of text.matchAll(/[\p{ID_Continue}$-]+/gu)) {
    yield [word, index];
    if (word.includes('_') && DIRECTIVE.test(word)) yield [word.slice(0, word.indexOf('_')), index];
    if (word.includes('-'))
      for (const part of word.matchAll(/[^-]+/g)) yield [part[0], index + part.index];
  }
}

const DIRECTIVE = /^v[-A-Z]/;

interface TemplateServices {
  isAstro?: boolean;
  isSvelte?: boolean;
  getDocumentFragment?: () => unknown;
}

/** Whether the parser was given a whole Vue, Svelte or Astro file. */
export function seesTemplate({ parserServices }: Source): boolean {
  const services = parserServices as TemplateServices | undefined;
  return Boolean(services?.isAstro ?? services?.isSvelte ?? services?.getDocumentFragment?.());
}

/** Returns a test of whether the word at an offset is a framework's to read. */
export function templateTest(code: Source): (offset: number) => boolean {
  const scripts = scriptsOf(code);
  const isMarkup = (offset: number): boolean =>
    !!scripts &&
    // Svelte reads a store's `$` in the script too.
    (code.text[offset] === '$' ||
      scripts.every(({ start, end }) => offset < start || end <= offset));
  return (offset) => isMarkup(offset) || isEmbedded(code.getNodeByRangeIndex(offset), code);
}

/** A template in another file may use any name. */
export const LINKED_TEMPLATE = /<template\s(?:(?!<template)[^>])*\bsrc\s*=/;

export function hasTemplateElsewhere(code: Source): boolean {
  return seesTemplate(code) && LINKED_TEMPLATE.test(code.text);
}

/** Without their opening tags, since `generic="T extends Item"` can use an import. */
function scriptsOf(code: Source): Span[] | undefined {
  if (!seesTemplate(code)) return undefined;
  const fragment = code.ast.body.find(({ type }) => (type as string) === 'AstroFragment');
  if (fragment) return [{ start: 0, end: fragment.range[0] }];
  const tags = /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*>)[^]*?<\/script/g;
  const scripts = [...code.text.matchAll(tags)].flatMap(({ 0: whole, 1: tag, index }) =>
    tag ? { start: index + tag.length, end: index + whole.length } : [],
  );
  return scripts.length > 0 ? scripts : undefined;
}

/**
 * A template inside a script.
 *
 *     vine`<my-card />`     <a v-focus />     vineStyle('a { color: v-bind(color) }')
 */
function isEmbedded(node: TSESTree.Node | null, code: Source): boolean {
  if (node?.type === 'JSXIdentifier') return DIRECTIVE.test(node.name);
  if (node?.type === 'Literal' || node?.type === 'TemplateElement') {
    const whole = node.type === 'Literal' ? node : node.parent;
    const isTagged = whole.parent.type === 'TaggedTemplateExpression' && whole !== node;
    // Not the words of CSS or SQL, or `display: flex` would keep `Flex`.
    return (isTagged ? /<[a-z]|v-bind\(/i : /v-bind\(/).test(code.getText(whole));
  }
  // A parser that knows such a template gives it nodes of Vue's kinds.
  for (let outer: TSESTree.Node | null | undefined = node; outer; outer = outer.parent)
    if (/^V[A-Z]/.test(outer.type)) return true;
  return false;
}
