// The headings of `groups`: which are wrong, and the removal of those over nothing.
import type { Arrangement, Comment, Fix } from '../../base/model/model.js';
import {
  countLineBreaks,
  endsBlock,
  lineEnd,
  quote,
  skipSpace,
  skipSpaceBack,
} from '../../base/text.js';
import type { Problem } from './messages.js';

/** For a chunk whose statements are in order. */
export function findWrongHeadings({ sorted, headings }: Arrangement): Problem[] {
  return sorted.flatMap((statement): Problem[] => {
    const { start, end, source, headings: written } = statement.entry;
    const wanted = headings.get(statement) ?? [];
    const missing = wanted.find((heading, index) => written[index]?.heading !== heading);
    if (missing === undefined) return written.slice(wanted.length).map(extraHeading);
    const data = { heading: quoteHeading(missing), source: quote(source) };
    return [{ start, end, messageId: 'missingHeading', data }];
  });
}

export function extraHeading({ start, end, heading = '' }: Comment): Problem {
  return {
    start,
    end,
    messageId: 'extraHeading',
    data: { heading: quoteHeading(heading), more: '' },
  };
}

const quoteHeading = (heading: string): string => quote(heading.replaceAll('\n', ''));

/** Removes neighbouring headings, with the narrower of the gaps around them. */
export function removeHeadings(headings: readonly Comment[], text: string): Fix {
  const [{ start }, { end }] = [headings[0] as Comment, headings.at(-1) as Comment];
  const [above, below] = [skipSpaceBack(text, start), skipSpace(text, end)];
  const isWiderAbove = countLineBreaks(text, above, start) > countLineBreaks(text, end, below);
  return isWiderAbove && !endsBlock(text, below)
    ? { start, end: below, text: '' }
    : { start: lineEnd(text, above), end, text: '' };
}
