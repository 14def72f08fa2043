// Prints data as a person would write it, in the style of the file that it goes into.
import { isObject } from '../../../base/json.js';
import { printable } from '../../../base/text.js';

/** Printed as it is. Everything else is printed as data. */
export class Code {
  constructor(readonly text: string) {}
}

export interface TextStyle {
  quote: string;
  quotesKeys: boolean;
  indent: string;
  trailingComma: boolean;
  /** Inside the braces of an object on one line. */
  padding: string;
  semicolon: string;
  ending: string;
  width: number;
}

export const SCRIPT_STYLE: TextStyle = {
  quote: "'",
  quotesKeys: false,
  indent: '  ',
  trailingComma: true,
  padding: ' ',
  semicolon: ';',
  ending: '\n',
  width: 100,
};

export const JSON_STYLE: TextStyle = {
  ...SCRIPT_STYLE,
  quote: '"',
  quotesKeys: true,
  trailingComma: false,
};

export function styleOf(text: string, isJson: boolean): TextStyle {
  const code = text.replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
  const count = (pattern: RegExp): number => code.match(pattern)?.length ?? 0;
  const isDouble = isJson || count(/"[^"'\n]*"/g) > count(/'[^"'\n]*'/g);
  const closings = count(/[^\s[{(]\s*\n\s*[\]}]/g);
  return {
    quote: isDouble ? '"' : "'",
    quotesKeys: isJson,
    indent: /^(?:\t| {2,4}(?=\S))/m.exec(code)?.[0] ?? '  ',
    trailingComma: closings > 0 ? count(/,[ \t]*(?:\/\/.*)?\s*\n\s*[\]}]/g) > 0 : !isJson,
    padding: count(/\{[\w'"]/g) > count(/\{ [\w'"]/g) ? '' : ' ',
    semicolon: /;[ \t]*(?:\/\/.*)?$/m.test(code) ? ';' : '',
    ending: /\r\n|\n/.exec(text)?.[0] ?? '\n',
    width: 80,
  };
}

export function quoted(text: string, { quote }: TextStyle): string {
  const json = JSON.stringify(text);
  if (quote === '"') return printable(json);
  const escaped = json
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => (it === '\\"' ? '"' : it === "'" ? "\\'" : it));
  return `'${printable(escaped)}'`;
}

/** An object's item if there is a key, and otherwise a list's. `indent` is that of the line where it starts. */
export function printItem(
  key: string | undefined,
  value: unknown,
  style: TextStyle,
  indent: string,
  column = indent.length,
): string {
  if (value instanceof Code && value.text === key) return key;
  const isBare = !style.quotesKeys && /^[a-z]\w*$/i.test(key ?? '');
  const label = key === undefined ? '' : `${isBare ? key : quoted(key, style)}: `;
  return label + print(value, style, indent, column + label.length);
}

export function print(value: unknown, style: TextStyle, indent = '', column = 0): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quoted(value, style);
  if (!Array.isArray(value) && !isObject(value)) return String(value);

  const isList = Array.isArray(value);
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  const inner = indent + style.indent;
  const items = Object.entries(value).map(([key, item]) =>
    printItem(isList ? undefined : key, item, style, inner),
  );
  const padding = isList || items.length === 0 ? '' : style.padding;
  const line = open + padding + items.join(', ') + padding + close;
  if (items.length === 0 || (column + line.length < style.width && !line.includes('\n')))
    return line;
  const lines = items.map((item) => inner + item).join(`,${style.ending}`);
  return (
    open + style.ending + lines + (style.trailingComma ? ',' : '') + style.ending + indent + close
  );
}
