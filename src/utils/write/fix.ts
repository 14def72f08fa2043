// The one replacement that finishes a chunk.
import { headerLength } from '../header.js';
import type { Arrangement, Chunk, Comment, Fix, Statement } from '../model.js';
import type { Config } from '../options/config.js';
import {
  indentAt,
  isLineBreak,
  lineEndingAt,
  lineStart,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../text.js';
import { gapAfter, leading, ownLines, trailing } from './comment-text.js';
import { removal, separateFromCode, wouldContinue } from './edges.js';
import { gapsOf, type LineStyle } from './gaps.js';
import type { Printer } from './printer.js';
import { wantsBlankUnderHeader } from './spacing.js';

export function fixChunk(
  chunk: Chunk,
  arrangement: Arrangement,
  printer: Printer,
  config: Config,
): Fix {
  const { text } = printer;
  const { sorted, leftovers } = arrangement;
  const { entry: writtenFirst } = chunk.statements[0] as Statement;
  const { entry: writtenLast } = chunk.statements.at(-1) as Statement;
  const span = { start: writtenFirst.from, end: writtenLast.to };
  const line: LineStyle = {
    ending: lineEndingAt(text, span.start),
    indent: indentAt(text, writtenFirst.start),
  };
  const newLine = line.ending + line.indent;

  const [first, last] = [sorted[0], sorted.at(-1)];
  const leftoverText = leftovers.map(({ start, end }) => text.slice(start, end)).join(newLine);
  const spacesHeader = wantsBlankUnderHeader(chunk, config);
  if (!first || !last) {
    // Or the comment below would become a header, and want a blank line of its own.
    const below = skipSpace(text, span.end);
    if (spacesHeader && below < writtenLast.nextCode) {
      return {
        start: span.start,
        end: below,
        text: (leftoverText && leftoverText + line.ending) + newLine,
      };
    }
    return trim(removal(span, writtenFirst, writtenLast, leftoverText, newLine, text), text);
  }

  const gaps = gapsOf(chunk, arrangement, line, text, config);
  const pieces: string[] = [];
  let body = '';
  for (let index = 0; index < sorted.length; index++) {
    const statement = sorted[index] as Statement;
    const { above, before, after } = statement.comments;
    body = printer.print(statement);
    const isOpenEnded = statement.syntax === 'require' && !body.endsWith(';');
    if (statement === last && isOpenEnded && wouldContinue(writtenLast, text)) body += ';';
    pieces.push(
      gapAfter(sorted[index - 1]?.comments.after ?? [], gaps[index] ?? ''),
      index === 0 && spacesHeader && chunk.headerEnd === undefined
        ? asHeader(above, statement, line, text)
        : ownLines(above, text, newLine),
      leading(before, text),
      body,
      trailing(after, text),
    );
  }
  if (leftoverText) pieces.push(newLine, leftoverText);

  const finalComments = leftovers.length > 0 ? leftovers : last.comments.after;
  const ends = { first, last, writtenLast, endsInSemicolon: body.endsWith(';'), finalComments };
  let fix = separateFromCode({ ...span, text: pieces.join('') }, ends, newLine, text);
  // The indentation before the chunk may be that of a comment which has moved away.
  if (
    first.entry !== writtenFirst &&
    writtenFirst.comments.above.length > 0 &&
    startsLine(text, span.start)
  ) {
    fix = { ...fix, start: lineStart(text, span.start), text: line.indent + fix.text };
  }
  if (spacesHeader && chunk.headerEnd !== undefined) {
    fix = { ...fix, start: chunk.headerEnd, text: line.ending + newLine + fix.text.trimStart() };
  }
  return trim(fix, text);
}

/** Comments that move to the top of a block become its header, so the blank line goes under them. */
function asHeader(
  above: readonly Comment[],
  { entry }: Statement,
  line: LineStyle,
  text: string,
): string {
  const newLine = line.ending + line.indent;
  const length = headerLength(above, entry.start);
  const header = above.slice(0, length).map(({ start, end }) => text.slice(start, end));
  return (
    (length > 0 ? header.join(newLine) + line.ending + newLine : '') +
    ownLines(above.slice(length), text, newLine)
  );
}

/** Leaves out what is the same at both ends, but never half of a CRLF or of a surrogate pair. */
function trim({ start, end, text: replacement }: Fix, text: string): Fix {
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
