// Lines and white space, by JavaScript's definition of both.

const CR = 13;
const LF = 10;

export function isLineBreak(code: number): boolean {
  return code === LF || code === CR || code === 0x2028 || code === 0x2029;
}

function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= CR);
  return /\s/.test(String.fromCharCode(code));
}

export function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

export function skipSpaceBack(text: string, from: number): number {
  let at = from;
  while (at > 0 && isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

export function countLineBreaks(text: string, start = 0, end = text.length): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (isLineBreak(code) && (code !== CR || text.charCodeAt(at + 1) !== LF)) count++;
  }
  return count;
}

export function lineStart(text: string, from: number): number {
  let at = from;
  while (at > 0 && !isLineBreak(text.charCodeAt(at - 1))) at--;
  return at;
}

export function lineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && !isLineBreak(text.charCodeAt(at))) at++;
  return at;
}

export function nextLineStart(text: string, from: number): number {
  const end = lineEnd(text, from);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** Whether only white space lies between the start of the line and `at`. */
export function startsLine(text: string, at: number): boolean {
  const before = skipSpaceBack(text, at);
  return before === 0 || countLineBreaks(text, before, at) > 0;
}

/** Whether only white space lies between `at` and the end of the line. */
export function endsLine(text: string, at: number): boolean {
  const after = skipSpace(text, at);
  return after === text.length || countLineBreaks(text, at, after) > 0;
}

export function indentAt(text: string, at: number): string {
  const start = lineStart(text, at);
  return text.slice(start, Math.min(at, skipSpace(text, start)));
}

/** The next line ending from `at` on, or else the first of the file. */
export function lineEndingAt(text: string, at: number): string {
  const end = lineEnd(text, at);
  if (text.charCodeAt(end) === LF) return '\n';
  return (/\r\n|\r|\n/.exec(text.slice(end)) ?? /\r\n|\r|\n/.exec(text))?.[0] ?? '\n';
}

/** A user's text for a message: quoted, on one line, and with nothing that a terminal obeys. */
export function quote(value: string): string {
  return `'${printable(value)}'`;
}

// eslint-disable-next-line no-control-regex -- finding them is the point
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function printable(value: string): string {
  return value.search(UNPRINTABLE) < 0 ? value : value.replace(UNPRINTABLE, escaped);
}

/** A comment without what a formatter may change: line endings and the space around its lines. */
export function headingText(comment: string): string {
  return comment
    .replace(/[^\S\r\n]*(?:\r\n|[\r\n\u2028\u2029])[^\S\r\n]*(\*?)/g, (_, star: string) =>
      star ? '\n *' : '\n',
    )
    .trimEnd();
}

/** `50,000`, in every locale. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** Whether the file, a pair of braces, a `<script>` or front matter ends here. */
export function endsBlock(text: string, at: number): boolean {
  return /^(?:$|}|<\/|---)/.test(text.slice(at, at + 3));
}

/** `1 file`, `1,200 files` */
export const counted = (count: number, noun: string): string =>
  `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
