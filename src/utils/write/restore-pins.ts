// Puts a directive for this rule where ESLint has deleted one for another sorter.
import type { Fix, LostPin } from '../../base/model/model.js';
import {
  endsLine,
  indentAt,
  lineEndingAt,
  lineStart,
  quote,
  skipSpace,
  startsLine,
} from '../../base/text.js';
import type { Problem } from './messages.js';

/** Neighbours share one range. */
export function restorePins(
  lost: readonly LostPin[],
  ruleId: string,
  text: string,
): { problems: Problem[]; fix: Fix }[] {
  const stretches: LostPin[][] = [];
  for (const [index, pin] of lost.entries()) {
    if (lost[index - 1]?.entry.end === pin.entry.previousCode) stretches.at(-1)?.push(pin);
    else stretches.push([pin]);
  }
  return stretches.map((pins) => {
    const { start, end, source } = (pins[0] as LostPin).entry;
    const problem: Problem = { start, end, messageId: 'lostPin', data: { source: quote(source) } };
    return { problems: [problem], fix: fixFor(pins, ruleId, text) };
  });
}

function fixFor(pins: readonly LostPin[], ruleId: string, text: string): Fix {
  const [{ entry: first, reason, closing }, { entry: last }] = [
    pins[0] as LostPin,
    pins.at(-1) as LostPin,
  ];
  const rule = reason ? `${ruleId} -- ${reason}` : ruleId;
  const newLine = lineEndingAt(text, first.start) + indentAt(text, first.start);
  const below = skipSpace(text, last.to);
  const end = closing && text.startsWith(closing, below) ? below + closing.length : last.to;
  const isAlone =
    first === last && end === last.to && startsLine(text, first.start) && endsLine(text, end);
  if (isAlone && !first.comments.above.some(({ directive }) => directive))
    return lineAbove(first.start, `// eslint-disable-next-line ${rule}${newLine}`, text);

  const opening = lineAbove(first.from, `/* eslint-disable ${rule} */${newLine}`, text);
  const enabling = `${endsLine(text, last.to) ? newLine : ' '}/* eslint-enable ${ruleId} */`;
  return {
    start: opening.start,
    end,
    text: opening.text + text.slice(first.from, last.to) + enabling,
  };
}

/** Takes the place of the line of spaces that the deleted comment has left, if there is one. */
function lineAbove(at: number, comment: string, text: string): Fix {
  const line = lineStart(text, at);
  const [leftover] = /(?<=^|\n)[ \t]+\r?\n$/.exec(text.slice(Math.max(0, line - 200), line)) ?? [];
  if (!leftover || !startsLine(text, at)) return { start: at, end: at, text: comment };
  return { start: line - leftover.length, end: at, text: text.slice(line, at) + comment };
}
