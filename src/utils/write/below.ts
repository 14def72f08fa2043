// The gap where imports end: `blankLinesAfter`.
import type { Fix, Span, Statement } from '../../base/model/model.js';
import { countLineBreaks, endsBlock, indentAt, lineEndingAt, skipSpace } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { trim } from './ranges.js';

/** `import A = B.C`: code to this rule, but one of the imports to a reader. */
const IMPORT = /import\s+[\w$]/y;
/** `require('a').config()` and its like. */
const REQUIRE = /(?:(?:const|let|var)\b\s*(?:[\w$]+|\{[^{}]*\})\s*=\s*)?require\s*\(/y;

/** The blank lines between a last statement and the code at `next`, if any are asked for. */
export function blankLinesBeforeCode(
  last: Statement,
  next: number,
  text: string,
  config: Config,
): number | undefined {
  const goesOn = last.syntax === 'require' ? REQUIRE : IMPORT;
  goesOn.lastIndex = next;
  return endsBlock(text, next) || goesOn.test(text) ? undefined : config.blankLinesAfter;
}

export interface Gap extends Span {
  blankLines: number;
  /** A directive may cover the whole line, with what follows the import on it. */
  keepsLine: boolean;
  /** The fix of the chunk above. */
  upper: Fix | undefined;
  /** Those that begin in the gap, in order: they remove imports or headings, or sort what follows. */
  lower: readonly Fix[];
}

/** One fix that does all of those and sets the gap. Gives nothing if they leave it right. */
export function fixGap(gap: Gap, text: string): Fix | undefined {
  const { start, end, blankLines, keepsLine, upper, lower } = gap;
  const from = Math.min(start, upper?.start ?? start);
  const middle = Math.max(start, upper?.end ?? start);
  const to = Math.max(end, middle, lower.at(-1)?.end ?? end);
  const above = applied(upper ? [upper] : [], from, middle, text);
  const below = applied(lower, middle, to, text);

  // Spaces at the end of a line may be part of its comment.
  const kept = above.replace(/[\r\n\u2028\u2029]\s*$/, '');
  const rest = below.trimStart();
  const space = above.slice(kept.length) + below.slice(0, below.length - rest.length);
  const breaks = countLineBreaks(space);
  if (breaks === 0 && keepsLine) return undefined;
  if (breaks === blankLines + 1 || (breaks < 2 && hangsFromAbove(rest))) return undefined;
  const indent = breaks > 0 ? indentAt(`${space}.`, space.length) : indentAt(text, start);
  const wanted = lineEndingAt(text, start).repeat(blankLines + 1) + indent;
  return trim({ start: from, end: to, text: kept + wanted + rest }, text);
}

function applied(fixes: readonly Fix[], start: number, end: number, text: string): string {
  let result = '';
  let at = start;
  for (const fix of fixes) {
    result += text.slice(at, fix.start) + fix.text;
    at = Math.max(at, fix.end);
  }
  return result + text.slice(at, end);
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;

/**
 * Comments that touch the imports and have a blank line below them belong to the imports.
 *
 *     import ant from 'ant';
 *     // #endregion
 */
function hangsFromAbove(comments: string): boolean {
  for (COMMENT.lastIndex = 0; COMMENT.test(comments);) {
    const next = skipSpace(comments, COMMENT.lastIndex);
    if (countLineBreaks(comments, COMMENT.lastIndex, next) > 1) return true;
    COMMENT.lastIndex = next;
  }
  return false;
}
