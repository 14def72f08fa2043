// The scripts of a component, for sorting. Each is parsed alone, or a statement without a semicolon
// would reach into the markup behind it.
import type { Source, Span } from '../model/model.js';
import { ParseError, parseSource } from './parse.js';
import { scriptOf } from './scripts.js';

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
  for (const { start, end } of scriptTagsIn(text)) {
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
  return scriptTagsIn(' '.repeat(length) + text.slice(length)).filter(({ start, end }) =>
    /\b(?:import|export|require)\b/.test(text.slice(start, end)),
  );
}

/** What stands between the tags. */
function scriptTagsIn(text: string): Span[] {
  const script = scriptOf(text, '.vue').text;
  const spans: Span[] = [];
  // It is the one place where the blanked text has a semicolon that the file has not.
  for (const { index: end } of text.matchAll(/<\/script/g)) {
    if (script[end] !== ';') continue;
    let start = spans.at(-1)?.end ?? -1;
    start += 1 + script.slice(start + 1, end + 1).search(/\S/);
    while (text[start - 1] === script[start - 1]) start--;
    spans.push({ start, end });
  }
  return spans;
}
