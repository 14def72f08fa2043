// The native parser recurses, and a stack overflow in it ends the process. Each level of its
// recursion takes a bracket, an operator or a keyword, so a count of those bounds the stack that a
// text can need. The count takes in strings and comments too, and so no text can mislead it.

/** In bytes. A worker thread has 4 MB, and a main thread 8. */
export const STACK = 3 * 2 ** 20;

/** The stack that one character can cost, with room to spare. `tests/parser` measures it. */
const MOST = 3_000;
const COSTS = new Uint16Array(128);
for (const [characters, cost] of [
  // A backslash can spell a keyword.
  ['([{<:\\', MOST],
  ['=?@!', 1_500],
  ['.`+-*/%&|^~>', 500],
] as const)
  for (const character of characters) COSTS[character.charCodeAt(0)] = cost;

/** Those that can nest with no bracket or operator beside them. */
const KEYWORD =
  /(?<![A-Za-z_$])(?:do|new|typeof|void|delete|await|yield|keyof|readonly|unique|infer|asserts|extends|as|satisfies|in|instanceof|export|declare|namespace|module|global)\b/g;

/** Each complaint quotes its line, so their size can grow with the square of a line's length. */
const MOST_SQUARED = 10_000 ** 2;

/** True of nearly all written files. It says nothing of the rest. */
export const isSafeToParse = (text: string): boolean => fitsStack(text) && hasShortLines(text);

/** Code that the parser survives can still be too deep for a walk of its tree. */
export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

function hasShortLines(text: string): boolean {
  let sum = 0;
  for (let at = 0, end; at < text.length; at = end + 1) {
    end = text.indexOf('\n', at);
    if (end < 0) end = text.length;
    sum += (end - at) ** 2;
  }
  return sum <= MOST_SQUARED;
}

function fitsStack(text: string): boolean {
  if (text.length * MOST <= STACK) return true;
  let need = 0;
  for (let at = 0; at < text.length && need <= STACK; at++) need += COSTS[text.charCodeAt(at)] ?? 0;
  for (KEYWORD.lastIndex = 0; need <= STACK && KEYWORD.test(text);) need += MOST;
  return need <= STACK;
}
