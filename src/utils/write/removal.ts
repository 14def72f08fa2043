import type { Entry, Fix } from '../../base/model/model.js';
import {
  countLineBreaks,
  endsBlock,
  endsLine,
  lineEnd,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../../base/text.js';
import { wouldContinue } from './edges.js';
import type { LineStyle } from './gaps.js';

/** Removes a whole chunk, with the narrower of the gaps around it. */
export function removal(
  first: Entry,
  last: Entry,
  line: LineStyle,
  spacesHeader: boolean,
  text: string,
): Fix {
  const [start, end] = [first.from, last.to];
  const [above, below] = [skipSpaceBack(text, start), skipSpace(text, end)];
  const newLine = line.ending + line.indent;
  // Or the comment below would become a header, and want a blank line of its own.
  if (spacesHeader && below < last.nextCode) {
    return { start, end: below, text: newLine };
  }

  // Spaces that ended the import's line would otherwise extend a `//` comment.
  const past = Math.min(below, lineEnd(text, end));
  if (needsSemicolon(first, last, text))
    return { start, end: past, text: ';' + (endsLine(text, end) ? '' : newLine) };

  // The line goes on with what stood before the import, and must not take in the line below.
  if (!startsLine(text, start) && endsLine(text, end)) return { start: above, end: past, text: '' };
  const isWiderAbove = countLineBreaks(text, above, start) >= countLineBreaks(text, end, below);
  const isAtTop = first.follows === 'nothing' && above === first.previousCode;
  if (above === 0 || ((isAtTop || isWiderAbove) && !endsBlock(text, below)))
    return { start, end: below, text: '' };
  if (!endsLine(text, end)) return { start, end: past, text: '' };
  return { start: Math.min(start, lineEnd(text, above)), end: past, text: '' };
}

/** The imports also kept two statements apart, or a string from being a directive. */
function needsSemicolon({ follows, isOpenAbove }: Entry, last: Entry, text: string): boolean {
  const isString = /['"]/.test(text.charAt(last.nextCode));
  return (isOpenAbove && wouldContinue(last, text)) || (isString && follows !== 'code');
}
