// The start of a file, up to its last import. That is all that the rule reads of a clean file.
import type { Source } from '../model.js';
import { isLineBreak } from '../text.js';
import { parseSource } from './parse.js';

export interface Wanted {
  requires: boolean;
  exports: boolean;
}

const GAP = String.raw`(?:\s|//.*|/\*[^]*?\*/)*`;
const STRING = String.raw`(?:'[^'\\\n]*'|"[^"\\\n]*")`;
/** What may follow the keyword of a statement. `import(` and `export const` are no such thing. */
const OPENING = {
  import: /\s*[^\s(.:,;)=}\]]/y,
  export: /\s*(?:type\b\s*)?[{*/]/y,
  require: /\s*[(/<?)]/y,
};
/** The rest of a plain statement. */
const REST = {
  import: new RegExp(`[^'";]*${STRING}[ \\t]*;?`, 'y'),
  export: new RegExp(String.raw`[^'";}]*(?:\}(?:\s*from\s*${STRING})?|${STRING})[ \t]*;?`, 'y'),
  require: new RegExp(String.raw`\(${STRING}\)[\w$.]*[ \t]*;?`, 'y'),
};
const COMMENTS_BELOW = new RegExp(GAP, 'y');
/** Without a semicolon, only such a word is sure to start a new statement. */
const NEW_STATEMENT = /$|@|(?!(?:with|assert|from|as|in|instanceof|satisfies)\b)[\w$]/y;
/** A longer head is likely to hold code, which the linter has parsed already. */
const MOST_CHARACTERS = 20_000;

/**
 * Gives the whole text with the tree of its head, `"none"` for a text without imports, and nothing
 * where the text leaves any doubt. A look-alike in a string makes a head that does not parse.
 */
export function parseHead(text: string, path: string, wanted: Wanted): Source | 'none' | undefined {
  // `requ\u0069re` is a name like any other.
  if (wanted.requires && text.includes('\\u') && /\\u(?:00[67]|\{0*[67])/.test(text))
    return undefined;
  let [keyword, at]: [keyof typeof REST, number] = ['import', lastStatementAt('import', text)];
  for (const other of ['require', 'export'] as const) {
    const last = wanted[`${other}s`] ? lastStatementAt(other, text) : -1;
    if (last > at) [keyword, at] = [other, last];
  }
  if (at < 0) return 'none';

  const end = endOf(REST[keyword], text, at + keyword.length);
  const next = end && endOf(COMMENTS_BELOW, text, end);
  if (!end || !next || next > MOST_CHARACTERS) return undefined;
  const endsLine =
    next === text.length || /[\r\n]/.test(text.slice(end, next).replace(/\/\*[^]*?\*\//g, ''));
  if (!endsLine || (text[end - 1] !== ';' && endOf(NEW_STATEMENT, text, next) === undefined))
    return undefined;

  // A linter hands over a component's script without its tags.
  const head = parseSource(text.slice(0, next), /\.[cm]?[jt]sx?$/.test(path) ? path : 'script.ts');
  if (head instanceof SyntaxError || !((head.ast.body.at(-1)?.range[1] ?? 0) > at))
    return undefined;
  return { ...head, text };
}

function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Where the last word is that can begin such a statement, or belong to one. */
function lastStatementAt(keyword: keyof typeof REST, text: string): number {
  let last = -1;
  for (let at = text.indexOf(keyword); at >= 0; at = text.indexOf(keyword, at + keyword.length)) {
    const after = at + keyword.length;
    if (
      mayFollow(keyword, text, at) &&
      !/[\w$]/.test(text.charAt(after)) &&
      endOf(OPENING[keyword], text, after)
    )
      last = at;
  }
  return last;
}

/**
 * By what precedes the word on its line. No statement can stand where these do:
 *
 *     // import a from 'a';
 *      * import b from 'b';
 */
function mayFollow(keyword: string, text: string, at: number): boolean {
  let before = at - 1;
  while (before >= 0 && !isLineBreak(text.charCodeAt(before)) && /\s/.test(text.charAt(before)))
    before--;
  if (before < 0 || isLineBreak(text.charCodeAt(before))) return true;
  const character = text.charAt(before);
  if (character === '/') return text[before - 1] === '*';
  return (keyword === 'require' ? '=(' : ';{})').includes(character);
}
