// The ranges of fixes, as ESLint and editors need them.
import type { Fix } from '../../base/model/model.js';
import { isLineBreak, skipSpaceBack } from '../../base/text.js';

/** Leaves out what is the same at both ends, but never half of a CRLF or of a surrogate pair. */
export function trim({ start, end, text: replacement }: Fix, text: string): Fix {
  const most = Math.min(end - start, replacement.length);
  let head = 0;
  while (head < most && text.charCodeAt(start + head) === replacement.charCodeAt(head)) head++;
  if (head > 0 && (splitsPair(text, start + head) || splitsPair(replacement, head))) head--;
  // From a blank line, the Markdown processor would map the fix onto the next line's indentation.
  if (isLineBreak(text.charCodeAt(start + head))) head = skipSpaceBack(replacement, head);
  const last = replacement.length - 1;
  let tail = 0;
  while (
    tail < most - head &&
    text.charCodeAt(end - 1 - tail) === replacement.charCodeAt(last - tail)
  )
    tail++;
  if (
    tail > 0 &&
    (splitsPair(text, end - tail) || splitsPair(replacement, replacement.length - tail))
  )
    tail--;
  return {
    start: start + head,
    end: end - tail,
    text: replacement.slice(head, replacement.length - tail),
  };
}

function splitsPair(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return (code >= 0xdc00 && code <= 0xdfff) || (text[at] === '\n' && text[at - 1] === '\r');
}

/** ESLint puts off a fix that touches an earlier one, so neighbours that touch share one. */
export function joinTouching(fixes: readonly (Fix | undefined)[]): (Fix | undefined)[] {
  let open: Fix | undefined;
  return fixes.map((fix) => {
    if (!fix) return undefined;
    if (!open || fix.start > open.end) return (open = { ...fix });
    // Fixes only ever overlap in white space that both of them replace.
    open.text += fix.text;
    open.end = Math.max(open.end, fix.end);
    return open;
  });
}
