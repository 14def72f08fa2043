// The script in a file, with all else blanked out, so that every offset and line stays as it is.
import type { ParserOptions } from 'oxc-parser';

import type { Span } from '../model/model.js';

export type Language = NonNullable<ParserOptions['lang']>;

export interface Script {
  text: string;
  /** In the order in which to try them. */
  languages: Language[];
}

export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/;

/** Not after a quote, as in `title="<!--"` and `{{ '<script>' }}`. */
const TAG_START = /<(?=!--|script[\s>])(?<!["'`][^\r\n>]{0,500}<)/.source;
const ATTRIBUTES = /(?:"[^"]*"|'[^']*'|[^<>"'])*/.source;
const SCRIPT_TAG = new RegExp(
  String.raw`${TAG_START}(?:!--[^]*?-->|(script${ATTRIBUTES}>)(?:(?<=/>)|([^]*?)</script))`,
  'g',
);
const FRONT_MATTER = /^(\s*(?:<!--(?:(?!-->)[^])*-->\s*)*---)([^]*?)[\r\n]---/;
const EMBER_TEMPLATE = /<template[\s>][^]*?<\/template>/g;

export function scriptOf(text: string, path: string): Script {
  if (/\.(?:vue|svelte)$/.test(path)) return joined(scriptTagsIn(text, path), text);
  if (path.endsWith('.astro')) return frontMatterOf(text);
  if (/\.g[jt]s$/.test(path)) {
    // `[0]` is legal wherever a template is: as an expression, and as a field of a class.
    const script = text.replace(EMBER_TEMPLATE, (tag) => `[0${blank(tag.slice(2, -1))}]`);
    return { text: script, languages: ['ts'] };
  }
  return { text, languages: languagesOf(path) };
}

function languagesOf(path: string): Language[] {
  if (/\.d\.[cm]?ts$/.test(path)) return ['dts'];
  if (/\.[cm]?ts$/.test(path)) return ['ts'];
  // Much of Flow reads as TypeScript.
  return path.endsWith('.tsx') ? ['tsx'] : ['jsx', 'tsx'];
}

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

/** What stands between `<script>` and `</script>`. */
export interface ScriptTag extends Span {
  /** The opening tag, without its `<`. */
  tag: string;
}

export function scriptTagsIn(text: string, path: string): ScriptTag[] {
  const markup = path.endsWith('.vue') ? withoutOtherBlocks(text) : text;
  return [...markup.matchAll(SCRIPT_TAG)].flatMap(({ 1: tag, 2: body = '', index }) => {
    if (!tag || /\btype=["']?[\w/+]*json/.test(tag)) return [];
    const start = index + '<'.length + tag.length;
    return { tag, start, end: start + body.length };
  });
}

/** In a Vue file, a script within the template or within a block such as `<docs>` is mere text. */
function withoutOtherBlocks(text: string): string {
  const opening = new RegExp(`<!--[^]*?(?:-->|$)|<([a-z][\\w-]*)${ATTRIBUTES}>`, 'gi');
  let result = '';
  for (let block; (block = opening.exec(text));) {
    const [tag, name] = block;
    if (!name || tag.endsWith('/>')) continue;
    const nests = name === 'template' && !/\slang=["']?(?!html)\w/.test(tag);
    const tags = new RegExp(nests ? `</template|<template${ATTRIBUTES}(?<!/)>` : `</${name}`, 'g');
    tags.lastIndex = opening.lastIndex;
    for (let depth = 1; depth > 0;) {
      const [next] = tags.exec(text) ?? [];
      if (!next) return result + text.slice(result.length);
      depth += next.startsWith('</') ? -1 : 1;
    }
    const inside = text.slice(opening.lastIndex, tags.lastIndex);
    if (name !== 'script') result += text.slice(result.length, opening.lastIndex) + blank(inside);
    opening.lastIndex = tags.lastIndex;
  }
  return result + text.slice(result.length);
}

function joined(tags: readonly ScriptTag[], text: string): Script {
  let script = '';
  // The semicolon keeps the last statement of one tag from running into the next tag's first.
  for (const { start, end } of tags)
    if (end > start)
      script += `${blank(text.slice(script.length, start))}${text.slice(start, end)};`;
  return { text: script, languages: ['ts', 'tsx'] };
}

function frontMatterOf(text: string): Script {
  const [, fence = '', body = ''] = FRONT_MATTER.exec(text) ?? [];
  return { text: blank(fence) + body, languages: ['ts', 'tsx'] };
}

/** Where the code stands that runs for each instance of a component, and not while its file loads. */
export function instanceScriptOf(
  text: string,
  path: string,
): [start: number, end: number] | undefined {
  if (path.endsWith('.astro')) return [0, text.length];
  if (!/\.(?:vue|svelte)$/.test(path)) return undefined;
  const script = scriptTagsIn(text, path).find(({ tag }) =>
    path.endsWith('.vue') ? /\ssetup\b/.test(tag) : !/\bmodule\b/.test(tag),
  );
  return script && [script.start - 1, script.end + 1];
}

/** Adds the code that Vue compiles `<script src="./a.ts">` to. */
export function withLinkedScript(text: string, path: string): string {
  if (!path.endsWith('.vue')) return text;
  for (const { tag } of scriptTagsIn(text, path)) {
    const [, source] = /\ssrc\s*=\s*("[^"\n]+"|'[^'\n]+')/.exec(tag) ?? [];
    if (source)
      return `${text}\n<script>import linked from ${source}; export * from ${source}; export default linked</script>`;
  }
  return text;
}

/** oxlint hands over one script of a component alone. This puts it where `scriptOf` looks. */
export function asWholeFile(text: string, path: string): string {
  if (/\.(?:vue|svelte)$/.test(path) && !/<script[\s>][^]*<\/script/.test(text))
    return `<script>${text}</script>`;
  return path.endsWith('.astro') && !FRONT_MATTER.test(text) ? `---${text}\n---` : text;
}
