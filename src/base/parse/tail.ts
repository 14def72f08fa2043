// Whether the code below a file's first imports can hold another statement that the rule sorts.
import { isLineBreak } from '../text.js';

export interface Wanted {
  requires: boolean;
  exports: boolean;
}

/** With what may follow the word in such a statement. `import(` and `export const` are none. */
const IMPORT = /import\b\s*[^\s(.:,;)=}\]]/g;
const EXPORT = /export\s*(?:type\b\s*)?[{*/]/g;
const REQUIRE = /require\s*[(/<?)]/g;
/** `requ\u0069re` is a name like any other. */
const ESCAPED_LETTER = /\\u(?:00[67]|\{0*[67])/;

/** It errs towards yes: a look-alike in a template counts. */
export function mayHoldMore(text: string, start: number, wanted: Wanted): boolean {
  if (
    occurs(IMPORT, ';{})', text, start) ||
    (wanted.exports && occurs(EXPORT, ';{})', text, start))
  )
    return true;
  return (
    wanted.requires &&
    (occurs(REQUIRE, '=(', text, start) || (text.includes('\\u') && ESCAPED_LETTER.test(text)))
  );
}

/**
 * Only at the start of a line, after a block comment or after one of `before`. So not these:
 *
 *     // import a from 'a';
 *      * import b from 'b';
 */
function occurs(pattern: RegExp, before: string, text: string, start: number): boolean {
  pattern.lastIndex = start;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    let at = match.index - 1;
    while (at >= 0 && !isLineBreak(text.charCodeAt(at)) && /\s/.test(text.charAt(at))) at--;
    if (
      at < 0 ||
      isLineBreak(text.charCodeAt(at)) ||
      before.includes(text.charAt(at)) ||
      text.startsWith('*/', at - 1)
    )
      return true;
    // The match has taken a letter of what follows, which may be the word again.
    pattern.lastIndex = match.index + 1;
  }
  return false;
}
