// ESLint's `--fix` deletes a directive that suppresses nothing. One that names this rule is a pin,
// which must be there when the next import is added, so it always gets a report to suppress.
import type { Source, Span } from '../../base/model/model.js';
import { countLineBreaks, lineEnd, lineStart, nextLineStart, skipSpace } from '../../base/text.js';
import { eslintDirective } from './vocabulary/directives.js';

/** For each such directive, a place that it covers. */
export function findOwnDirectives(code: Source, ruleId: string): Span[] {
  const { text } = code;
  if (!text.includes(ruleId)) return [];
  return code.getAllComments().flatMap(({ type, value, range: [start, end] }) => {
    const directive = eslintDirective(value, type !== 'Block');
    if (!directive?.rules.includes(ruleId) || directive.scope === 'enable') return [];
    if (directive.scope === 'range') {
      const next = skipSpace(text, end);
      // A comment that follows at once may end the range.
      return text.startsWith('/*', end) || next === text.length
        ? []
        : { start: end, end: next + 1 };
    }
    const isNext = directive.scope === 'next-line';
    if (isNext ? lineEnd(text, end) === text.length : countLineBreaks(text, start, end) > 0)
      return [];
    const line = isNext ? nextLineStart(text, end) : lineStart(text, start);
    const span = { start: skipSpace(text, line), end: lineEnd(text, line) };
    return span.start < span.end ? span : [];
  });
}
