// Problems as a linter would show them: in words, by line and column.
import type { Fix } from '../base/model/model.js';
import type { ParseError } from '../base/parse/parse.js';
import { printable } from '../base/text.js';
import { messages, type Problem } from '../utils/write/messages.js';
import type { Report } from './report.js';

export interface Finding {
  problem: Problem;
  fix: Fix | undefined;
}

export function reportsOf(findings: Finding[], text: string): Report[] {
  const positionAt = positionsIn(text);
  return findings
    .sort((a, b) => a.problem.start - b.problem.start)
    .map(({ problem: { start, end, messageId, data }, fix }) => {
      const { line: endLine, column: endColumn } = positionAt(end);
      const message = messages[messageId].replace(
        /{{(\w+)}}/g,
        (_, key: string) => data[key] ?? '',
      );
      return { ...positionAt(start), endLine, endColumn, messageId, message, fixable: !!fix };
    });
}

/** `start` is where the script with the error begins in the text. */
export function syntaxReport(error: ParseError, start: number, text: string): Report {
  const { line, column } = positionsIn(text)(start + error.offset);
  const isFlow = /@(?:no)?flow\b/.test(text);
  const reason = `${printable(error.message).replace(/\.?$/, '.')}${isFlow ? " Flow's types can be read only under ESLint." : ''}`;
  return {
    line,
    column,
    endLine: line,
    endColumn: column,
    messageId: 'syntaxError',
    message: `The file cannot be parsed: ${reason}`,
    fixable: false,
  };
}

function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  const starts = [0];
  const breaks = /\r\n|[\r\n\u2028\u2029]/g;
  let isRead = false;
  return (offset) => {
    // Imports stand at the top, so most of a file need not be read.
    while (!isRead && (starts.at(-1) as number) <= offset) {
      if (breaks.test(text)) starts.push(breaks.lastIndex);
      else isRead = true;
    }
    const index = starts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (starts[index] as number) + 1 };
  };
}
