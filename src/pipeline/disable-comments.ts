// A linter drops the reports that its disable comments cover. Where there is none, this does.
import type { Source, Span } from '../base/model/model.js';
import { lineEnd, lineStart, nextLineStart } from '../base/text.js';
import { eslintDirective } from '../utils/read/vocabulary/directives.js';

/** As in `eslint lineup/import-order: "off"`. With options instead, ESLint would undo our fix. */
const OFF_OR_OTHER_OPTIONS = /^["']?\s*:\s*(?:\[?\s*(?:["']?off\b|0)|\[[^\]]*\{)/;

export function disabledTest(code: Source, ruleId: string): (offset: number) => boolean {
  const { text } = code;
  const spans: Span[] = [];
  let open: Span | undefined;
  for (const { type, value, range } of code.getAllComments()) {
    const isLine = type !== 'Block';
    if (
      !isLine &&
      /^\s*eslint\s/.test(value) &&
      OFF_OR_OTHER_OPTIONS.test(value.split(ruleId)[1] ?? '')
    )
      return () => true;
    const directive = eslintDirective(value.replace(/^\s*oxlint-/, 'eslint-'), isLine);
    if (!directive || (directive.rules.length > 0 && !directive.rules.includes(ruleId))) continue;
    const [start, end] = range;
    if (directive.scope === 'range') {
      if (!open) spans.push((open = { start, end: text.length }));
    } else if (directive.scope === 'enable') {
      if (open) open.end = start;
      open = undefined;
    } else {
      const line = directive.scope === 'line' ? lineStart(text, start) : nextLineStart(text, end);
      spans.push({ start: line, end: lineEnd(text, line) });
    }
  }
  return (offset) => spans.some(({ start, end }) => start <= offset && offset <= end);
}
