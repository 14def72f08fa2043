// A statement in its author's text, with the specifiers moved between the gaps that were there.
import { extentOf } from '../../base/model/clause.js';
import type { Entry, Specifier } from '../../base/model/model.js';
import {
  countLineBreaks,
  indentAt,
  lineEndingAt,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../../base/text.js';
import { gapAfter, trailing } from './comment-text.js';

/** All but the last of several line breaks, with the space between them. */
const BLANK_LINES = /(?:(?:\r\n|\r(?!\n)|\n)[ \t]*)+(?=[\r\n])/;

const isPlain = (gap: string): boolean => /^[\s,]*$/.test(gap);

export function rewriteInPlace(
  entry: Entry,
  specifiers: readonly Specifier[],
  text: string,
): string {
  const written = entry.specifiers;
  if (specifiers === written) return text.slice(entry.start, entry.end);

  const outerIndent = (): string => indentAt(text, entry.start);
  let innerIndent: string | undefined;
  const newLine = (isLast: boolean): string =>
    lineEndingAt(text, entry.start) +
    (isLast ? outerIndent() : (innerIndent ??= listIndent(entry, text) ?? `${outerIndent()}  `));

  const gaps = gapsAround(
    entry,
    specifiers.length < written.length ? new Set(specifiers) : undefined,
    text,
  );
  const pieces: string[] = [];
  const places = specifiers.map(({ start }) => start).sort((a, b) => a - b);
  let farthest = 0;
  let gap = gaps[0] ?? '';
  for (const [index, specifier] of specifiers.entries()) {
    const { comments } = specifier;
    if (comments?.above.length && !startsLine(`.${gap}`, gap.length + 1))
      gap = gap.trimEnd() + newLine(false);
    const { start, end } = extentOf(specifier);
    pieces.push(gap, text.slice(start, end));

    gap = gaps[index + 1] ?? '';
    farthest = Math.max(farthest, specifier.start);
    // A blank line that a name has passed would divide others than it did.
    if (farthest !== places[index] && isPlain(gap)) gap = gap.replace(BLANK_LINES, '');
    if (comments?.after.length) {
      const comma = /^\s*,/.exec(gap)?.[0] ?? '';
      const rest = gap.slice(comma.length);
      const lineBreak =
        countLineBreaks(rest, 0, skipSpace(rest, 0)) > 0
          ? gapAfter(comments.after, rest)
          : newLine(index === specifiers.length - 1) + rest.trimStart();
      gap = comma + trailing(comments.after, text) + lineBreak;
    }
  }
  return pieces.join('') + gap;
}

/** Takes a printed statement, which ends as `entry` does. */
export function withAttributes(
  printed: string,
  entry: Entry,
  sorted: readonly Specifier[],
  text: string,
): string {
  const written = entry.attributes;
  const tail = sorted.map(
    ({ start, end }, index) =>
      text.slice(start, end) +
      text.slice(written[index]?.end, written[index + 1]?.start ?? entry.end),
  );
  return printed.slice(0, (written[0] as Specifier).start - entry.end) + tail.join('');
}

/** The text before the first specifier and after each that stays, less the comments that travel. */
function gapsAround(
  entry: Entry,
  kept: ReadonlySet<Specifier> | undefined,
  text: string,
): string[] {
  const { specifiers } = entry;
  const gaps = [text.slice(entry.start, extentOf(specifiers[0] as Specifier).start)];
  for (const [index, specifier] of specifiers.entries()) {
    const next = specifiers[index + 1];
    const start = extentOf(specifier).end;
    const end = next ? extentOf(next).start : entry.end;
    if (kept && !kept.has(specifier)) {
      // The gap before gives way to one that holds the closing brace, or a blank line between names.
      const gap = text.slice(start, end);
      if (next && !(gaps.length > 1 && isPlain(gap) && countLineBreaks(gap) > 1)) continue;
      gaps.pop();
    }
    const first = specifier.comments?.after[0];
    const last = specifier.comments?.after.at(-1);
    gaps.push(
      first && last
        ? text.slice(start, skipSpaceBack(text, first.start)) + text.slice(last.end, end)
        : text.slice(start, end),
    );
  }
  return gaps;
}

/** The indentation of the first specifier that starts a line. */
export function listIndent(entry: Entry, text: string): string | undefined {
  if (countLineBreaks(text, entry.start, entry.end) === 0) return undefined;
  const start = entry.specifiers.map((it) => extentOf(it).start).find((at) => startsLine(text, at));
  return start === undefined ? undefined : indentAt(text, start);
}
