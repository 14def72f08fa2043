// The script in a file, with all else blanked out, so that every offset and line stays as it is.
import type { ParserOptions } from 'oxc-parser';

export type Language = NonNullable<ParserOptions['lang']>;

export interface Script {
  text: string;
  /** In the order in which to try them. */
  languages: Language[];
}

export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/;

/** Not after a quote, as in `title="<!--"` and `{{ '<script>' }}`. */
const TAG_START = /<(?=!--|script[\s>])(?<!["'`][^\r\n>]{0,500}<)/.source;
const SCRIPT_TAG = new RegExp(
  String.raw`${TAG_START}(?:!--[^]*?-->|(script(?:"[^"]*"|'[^']*'|[^<>"'])*>)(?:(?<=/>)|([^]*?)</script))`,
  'g',
);
const FRONT_MATTER = /^(\s*(?:<!--(?:(?!-->)[^])*-->\s*)*---)([^]*?)[\r\n]---/;
const EMBER_TEMPLATE = /<template[\s>][^]*?<\/template>/g;

export function scriptOf(text: string, path: string): Script {
  if (/\.(?:vue|svelte)$/.test(path)) return scriptTagsOf(text);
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

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

function scriptTagsOf(text: string): Script {
  let script = '';
  for (const { 1: tag, 2: body = '', index } of text.matchAll(SCRIPT_TAG)) {
    if (!tag || !body || /\btype=["']?[\w/+]*json/.test(tag)) continue;
    // The semicolon keeps the last statement of one tag from running into the next tag's first.
    script += `${blank(text.slice(script.length, index + '<'.length + tag.length))}${body};`;
  }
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
  const isVue = path.endsWith('.vue');
  for (const { 0: whole, 1: tag, index } of isVue || path.endsWith('.svelte')
    ? text.matchAll(SCRIPT_TAG)
    : []) {
    const isInstance = isVue
      ? /\ssetup\b/.test(tag ?? '')
      : tag !== undefined && !/\bmodule\b/.test(tag);
    if (isInstance) return [index, index + whole.length];
  }
  return undefined;
}

/** Adds the code that Vue compiles `<script src="./a.ts">` to. */
export function withLinkedScript(text: string, path: string): string {
  if (!path.endsWith('.vue')) return text;
  for (const [, tag = ''] of text.matchAll(SCRIPT_TAG)) {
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
