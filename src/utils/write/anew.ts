// A merged or split statement, printed in the style of its first part.
import { bindingsOf, extentOf } from '../../base/model/clause.js';
import type { Clause, Entry, Span, Specifier, Statement } from '../../base/model/model.js';
import { countLineBreaks, indentAt, lineEndingAt, skipSpace, startsLine } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { leading, ownLines, trailing } from './comment-text.js';
import { layoutOfFile, paddingOfFile, type ListLayout } from './file-style.js';
import { listIndent } from './in-place.js';

/** What a chunk's lists look like, for statements whose own parts do not say. */
export interface ChunkStyle {
  layout: ListLayout | undefined;
  padding: string | undefined;
}

export function styleOf(entries: readonly Entry[], text: string): ChunkStyle {
  const style: ChunkStyle = { layout: undefined, padding: undefined };
  for (const entry of entries) {
    const [first] = entry.specifiers;
    if (!first) continue;
    const { start } = extentOf(first);
    if (startsLine(text, start)) style.layout ??= layoutOf(entry, text);
    else style.padding ??= text[start - 1] === '{' ? '' : ' ';
    if (style.layout && style.padding !== undefined) break;
  }
  return style;
}

function layoutOf(entry: Entry, text: string): ListLayout {
  const outer = indentAt(text, entry.start);
  const inner = listIndent(entry, text) ?? '';
  const { end } = extentOf(entry.specifiers.at(-1) as Specifier);
  return {
    indent: inner.startsWith(outer) ? inner.slice(outer.length) : inner,
    trailingComma: text[skipSpace(text, end)] === ',',
  };
}

/** Where a statement is printed. */
export interface Page {
  text: string;
  config: Config;
  chunkStyle: ChunkStyle;
}

export function printAnew(statement: Statement, parts: readonly Entry[], page: Page): string {
  const { text, config, chunkStyle } = page;
  const first = parts[0] as Entry;
  if (statement.specifiers.length === 0) return printAround(statement, first, undefined, text);
  const line = printOneLine(statement, parts, page);
  if (line !== undefined) return line;
  const found = styleOf(parts, text).layout ?? chunkStyle.layout ?? layoutOfFile(text);
  const layout = { ...found, trailingComma: config.trailingComma ?? found.trailingComma };
  const outerLine = lineEndingAt(text, first.start) + indentAt(text, statement.entry.start);
  return printAround(statement, first, printLines(statement, layout, outerLine, text), text);
}

/** As a formatter would have it, unless the author has wrapped a part that needed no wrapping. */
export function printOneLine(
  statement: Statement,
  parts: readonly Entry[],
  { text, config, chunkStyle }: Page,
): string | undefined {
  const { braceComments, specifiers, entry } = statement;
  const needsLines = specifiers.some(
    ({ comments }, index) =>
      (comments && comments.above.length + comments.after.length > 0) ||
      opensSection(specifiers, index),
  );
  if (braceComments || needsLines) return undefined;

  const padding = styleOf(parts, text).padding ?? chunkStyle.padding ?? paddingOfFile(text);
  const print = (clause: Clause, first: Entry): string => {
    const names = clause.specifiers.map((it) => printSpecifier(it, text)).join(', ');
    return printAround(clause, first, `{${padding}${names}${padding}}`, text);
  };
  const room = config.lineWidth - indentAt(text, entry.start).replaceAll('\t', TAB).length;
  // No formatter wraps a lone name.
  const fits = (clause: Clause, first: Entry): boolean =>
    bindingsOf(clause).length === 1 || print(clause, first).length <= room;
  const isWrappedByChoice = (part: Entry): boolean =>
    countLineBreaks(text, part.start, part.sourceStart) > 0 && fits(part, part);
  // Where the layout decides the group, the width alone must decide the layout.
  if (!config.askedForms.has('multiline') && parts.some(isWrappedByChoice)) return undefined;
  const first = parts[0] as Entry;
  return fits(statement, first) ? print(statement, first) : undefined;
}

/** What formatters count a tab as, by default. */
const TAB = '  ';

/** The statement around a printed list. It ends as `first` does. */
function printAround(clause: Clause, first: Entry, list: string | undefined, text: string): string {
  const { syntax, kind, defaultBinding, namespaceBinding } = clause;
  const bindings: string[] = [];
  if (defaultBinding) bindings.push(text.slice(defaultBinding.start, defaultBinding.end));
  if (namespaceBinding)
    bindings.push(`* as ${text.slice(namespaceBinding.start, namespaceBinding.end)}`);
  if (list) bindings.push(list);
  const keyword = syntax === 're-export' ? 'export' : 'import';
  return `${keyword} ${kind === 'value' ? '' : `${kind} `}${bindings.join(', ')} from ${text.slice(first.sourceStart, first.end)}`;
}

/** A list that a comment divides is never printed anew, so it is a blank line that divides this one. */
function opensSection(specifiers: readonly Specifier[], index: number): boolean {
  return (specifiers[index]?.section ?? 0) > (specifiers[index - 1]?.section ?? Infinity);
}

function printLines(
  { specifiers, braceComments }: Statement,
  layout: ListLayout,
  outerLine: string,
  text: string,
): string {
  const newLine = outerLine + layout.indent;
  const { opening = [], closing = [] } = braceComments ?? {};
  const room = opening.findIndex(({ isLine }) => isLine) + 1 || opening.length;
  const lines = specifiers.map((specifier, index) => {
    const { above = [], after = [] } = specifier.comments ?? {};
    const comma = index < specifiers.length - 1 || layout.trailingComma ? ',' : '';
    return (
      (opensSection(specifiers, index) ? lineEndingAt(outerLine, 0) : '') +
      newLine +
      ownLines(above, text, newLine) +
      printSpecifier(specifier, text) +
      comma +
      trailing(after, text)
    );
  });
  const whole = ({ start, end }: Span): string => newLine + text.slice(start, end);
  const body = [...opening.slice(room).map(whole), ...lines, ...closing.map(whole)].join('');
  return `{${trailing(opening.slice(0, room), text)}${body}${outerLine}}`;
}

function printSpecifier(specifier: Specifier, text: string): string {
  const { kind, nameStart, comments } = specifier;
  const marker = kind === 'value' ? '' : `${kind} `;
  return (
    leading(comments?.before ?? [], text) + marker + text.slice(nameStart, extentOf(specifier).end)
  );
}
