// The one replacement that finishes a chunk.
import { headerLength } from '../../base/model/header.js';
import type { Arrangement, Chunk, Fix, Statement } from '../../base/model/model.js';
import { indentAt, lineEndingAt, lineStart, startsLine } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { gapAfter, leading, ownLines, trailing } from './comment-text.js';
import { separateFromCode, wouldContinue } from './edges.js';
import { gapsOf, type LineStyle } from './gaps.js';
import type { Printer } from './printer.js';
import { trim } from './ranges.js';
import { removal } from './removal.js';
import { wantsBlankUnderHeader } from './spacing.js';

export function fixChunk(
  chunk: Chunk,
  arrangement: Arrangement,
  printer: Printer,
  config: Config,
): Fix {
  const { text } = printer;
  const { sorted, headings } = arrangement;
  const { entry: writtenFirst } = chunk.statements[0] as Statement;
  const { entry: writtenLast } = chunk.statements.at(-1) as Statement;
  const span = { start: writtenFirst.from, end: writtenLast.to };
  const line: LineStyle = {
    ending: lineEndingAt(text, span.start),
    indent: indentAt(text, writtenFirst.start),
  };
  const newLine = line.ending + line.indent;

  const [first, last] = [sorted[0], sorted.at(-1)];
  const spacesHeader = wantsBlankUnderHeader(chunk, config);
  if (!first || !last)
    return trim(removal(writtenFirst, writtenLast, line, spacesHeader, text), text);

  const gaps = gapsOf(chunk, arrangement, line, text, config);
  const pieces: string[] = [];
  let body = '';
  for (const [index, statement] of sorted.entries()) {
    const { above, before, after } = statement.comments;
    const heading =
      headings
        .get(statement)
        ?.map((it) => `${it}\n`)
        .join('') ?? '';
    body = printer.print(statement);
    const isOpenEnded = statement.syntax === 'require' && !body.endsWith(';');
    if (statement === last && isOpenEnded && wouldContinue(writtenLast, text)) body += ';';
    pieces.push(
      gapAfter(sorted[index - 1]?.comments.after ?? [], gaps[index] ?? ''),
      heading.replaceAll('\n', newLine),
      index === 0 && spacesHeader && !heading && chunk.headerEnd === undefined
        ? asHeader(statement, line, text)
        : ownLines(above, text, newLine) + leading(before, text),
      body,
      trailing(after, text),
    );
  }

  const finalComments = last.comments.after;
  const ends = {
    first,
    hasHeading: headings.has(first),
    last,
    writtenLast,
    endsInSemicolon: body.endsWith(';'),
    finalComments,
  };
  let fix = separateFromCode({ ...span, text: pieces.join('') }, ends, newLine, text);
  // The indentation before the chunk may be that of a comment which has moved away:
  //
  //         // big
  //     import zoo from 'zoo';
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
function asHeader({ comments, entry }: Statement, line: LineStyle, text: string): string {
  const { above, before } = comments;
  const newLine = line.ending + line.indent;
  const length = headerLength(comments, entry.start);
  const header = [...above, ...before]
    .slice(0, length)
    .map(({ start, end }) => text.slice(start, end));
  return (
    (length > 0 ? header.join(newLine) + line.ending + newLine : '') +
    ownLines(above.slice(length), text, newLine) +
    leading(before.slice(Math.max(0, length - above.length)), text)
  );
}
