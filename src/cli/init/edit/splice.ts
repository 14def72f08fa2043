// Adds an item to an object or a list, or takes one out, and leaves all other text as it is.
import { loadYaml } from '../../../base/dependencies.js';
import type { Span } from '../../../base/model/model.js';
import { indentAt, lineStart, startsLine } from '../../../base/text.js';
import { printItem, type TextStyle } from './print.js';
import type { Collection, Item } from './tree.js';

/** The brackets and the items of a collection, or of a call's arguments. */
export interface Brackets extends Span {
  items: Span[];
}

export const spliced = (text: string, { start, end }: Span, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

const at = (offset: number): Span => ({ start: offset, end: offset });
/** Where the text that matches from `offset` on ends. */
function past(pattern: RegExp, text: string, offset: number): number | undefined {
  const match = pattern.exec(text.slice(offset));
  return match ? offset + match[0].length : undefined;
}

const pastComma = (text: string, offset: number): number | undefined =>
  past(/^(?:[\s)]|(?:\/\/|#).*(?=[\r\n])|\/\*(?:(?!\*\/)[^])*\*\/)*,/, text, offset);

export const pastLineComments = (text: string, offset: number): number =>
  past(/^(?:[ \t]*(?:\/\/.*|#.*|\/\*.*?\*\/))*/, text, offset) ?? offset;

/** Removes a span, and its lines if nothing else is on them. */
export function withoutSpan(text: string, { start, end }: Span): string {
  const lineEnd = past(/^[ \t]*(?:\r?\n|$)/, text, end);
  if (lineEnd !== undefined && startsLine(text, start)) {
    const [above, below] = [text.slice(0, lineStart(text, start)), text.slice(lineEnd)];
    // What stood alone leaves two blank lines, or one at an edge.
    if (/(?:^|\n\r?\n|[[{]\r?\n)$/.test(above) && /^\r?\n/.test(below))
      return above + below.replace(/^\r?\n/, '');
    return /^(?:[ \t]*[\]}]|$)/.test(below)
      ? above.replace(/(?<=\n)\r?\n$/, '') + below
      : above + below;
  }
  if (lineEnd !== undefined) return text.slice(0, start).trimEnd() + text.slice(end);
  return spliced(text, { start, end: past(/^[ \t]*/, text, end) ?? end }, '');
}

export function withoutItem(text: string, item: Item): string {
  const { holder } = item;
  const index = holder.items.indexOf(item);
  const [previous, next] = [holder.items[index - 1], holder.items[index + 1]];
  if (holder.isBlock) {
    if (!previous && !next) return spliced(text, item, holder.kind === 'list' ? '  []' : '{}');
    // The first key of an object in a list shares its line with the dash.
    if (next && !startsLine(text, item.start))
      return spliced(text, { start: item.start, end: next.start }, '');
    return withoutSpan(text, item);
  }

  const inside = text.slice(holder.start + 1, item.start) + text.slice(item.end, holder.end - 1);
  if (/^[\s,]*$/.test(inside))
    return spliced(text, { start: holder.start + 1, end: holder.end - 1 }, '');
  const comma = pastComma(text.slice(0, holder.end - 1), item.end);
  if (comma !== undefined) {
    if (text.slice(item.end, comma - 1).trim() === '')
      return withoutSpan(text, { start: item.start, end: comma });
    return withoutSpan(spliced(text, { start: comma - 1, end: comma }, ''), item);
  }
  const before = previous && pastComma(text, previous.end);
  if (before === undefined) return withoutSpan(text, item);
  if (/^ *$/.test(text.slice(before, item.start)))
    return spliced(text, { start: before - 1, end: item.end }, '');
  return spliced(withoutSpan(text, item), { start: before - 1, end: before }, '');
}

export function withItem(
  text: string,
  holder: Collection,
  key: string | undefined,
  value: unknown,
  style: TextStyle,
): string {
  const last = holder.items.at(-1);
  if (!holder.isBlock || !last) return withLast(text, holder, key, value, style);
  const indent = ' '.repeat(last.start - lineStart(text, last.start));
  const yaml = loadYaml().stringify(key === undefined ? [value] : { [key]: value }, {
    singleQuote: text.includes("'") && !text.includes('"'),
    aliasDuplicateObjects: false,
    // ESLint's reader of YAML is newer, but others take a bare `off` for false.
    version: '1.1',
    lineWidth: 0,
  });
  const lines = yaml
    .trimEnd()
    .split('\n')
    .map((line) => style.ending + indent + line);
  return spliced(text, at(pastLineComments(text, last.end)), lines.join(''));
}

export function withLast(
  text: string,
  brackets: Brackets,
  key: string | undefined,
  value: unknown,
  style: TextStyle,
): string {
  const { start, end, items } = brackets;
  const { ending } = style;
  const last = items.at(-1);
  const outer = indentAt(text, start);
  const inner = outer + style.indent;

  if (last && startsLine(text, end - 1)) {
    const hasComma = pastComma(text.slice(0, end - 1), last.end) !== undefined;
    const indent = indentAt(text, last.start);
    const item = ending + indent + printItem(key, value, style, indent) + (hasComma ? ',' : '');
    // Below any comments that close the list, which may speak of the items above them.
    const added = spliced(text, at(text.slice(0, end - 1).trimEnd().length), item);
    return hasComma ? added : spliced(added, at(last.end), ',');
  }

  const column = (last?.end ?? start) - lineStart(text, last?.end ?? start);
  const inline = printItem(key, value, style, indentAt(text, end - 1), column + 2);
  const inside = { start: start + 1, end: end - 1 };
  const content = text.slice(inside.start, inside.end);
  const isPlain = !/\n|\/[/*]/.test(content.replace(/'[^'\n]*'|"[^"\n]*"/g, ''));
  const isShort = !inline.includes('\n') && (!last || column + inline.length < style.width + 20);
  if (last && (isShort || !isPlain)) return spliced(text, at(last.end), `, ${inline}`);
  if (isPlain && isShort && (key === undefined || style.width === Infinity))
    return spliced(text, inside, inline);

  const kept = last
    ? items.map((it) => `${ending}${inner}${text.slice(it.start, it.end)},`).join('')
    : content.trimEnd();
  const item =
    ending + inner + printItem(key, value, style, inner) + (style.trailingComma ? ',' : '');
  return spliced(text, inside, kept + item + ending + outer);
}
