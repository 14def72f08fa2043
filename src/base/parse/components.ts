// The scripts of a component, for sorting. Each is parsed alone, or a statement without a semicolon
// would reach into the markup behind it.
import type { Source, Span } from '../model/model.js';
import { ParseError, parseSource } from './parse.js';
import { blank, scriptOf, scriptTagsIn, type ScriptTag } from './scripts.js';

/** A script does not say whether it is TypeScript, or has JSX. */
export function parseScript(text: string): Source | ParseError {
  const code = parseSource(text, 'script.ts');
  if (!(code instanceof ParseError)) return code;
  const withJsx = parseSource(text, 'script.tsx');
  return withJsx instanceof ParseError && withJsx.offset < code.offset ? code : withJsx;
}

/** Any source file, as ESLint's parsers give it: one tree, with the statements of all its scripts. */
export function parseFile(text: string, path: string): Source | ParseError {
  if (!/\.(?:vue|svelte)$/.test(path)) return parseSource(text, path);
  const scripts: Source[] = [];
  for (const { start, end } of scriptTagsIn(text, path).filter(isJavaScript)) {
    const script = parseScript(' '.repeat(start) + text.slice(start, end));
    if (script instanceof ParseError) return script;
    scripts.push(script);
  }
  const body = scripts.flatMap(({ ast }) => ast.body);
  const comments = scripts.flatMap((it) => it.getAllComments());
  return { text, ast: { type: 'Program', body } as Source['ast'], getAllComments: () => comments };
}

/** The scripts that an Astro page sends to the browser. Each is a module apart from the page's own. */
export function browserScriptsOf(text: string, path: string): Span[] {
  if (!path.endsWith('.astro')) return [];
  const { length } = scriptOf(text, path).text;
  const markup = ' '.repeat(length) + text.slice(length).replace(RAW_ELEMENT, blank);
  return scriptTagsIn(markup, path).filter(({ start, end }) =>
    /\b(?:import|export|require)\b/.test(text.slice(start, end)),
  );
}

/** Astro shows what is in it as text. */
const RAW_ELEMENT = /<([\w.-]+)\s[^<>]*?\bis:raw\b[^<>]*(?<!\/)>[^]*?(?:<\/\1|$)/g;

const isJavaScript = ({ tag }: ScriptTag): boolean =>
  !/\slang=["']?(?!(?:[cm]?[jt]sx?|javascript|typescript|babel)\b)\w/i.test(tag);
