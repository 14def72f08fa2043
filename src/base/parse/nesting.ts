// The native parser recurses, and a stack overflow in it ends the process. This tells the texts
// that are sure to do it no harm.
import { costOfAll, costOfOpen, MOST } from './stack-cost.js';

/** In bytes. A worker thread has 4 MB, and a main thread 8. */
export const STACK = 3 * 2 ** 20;

/** Each complaint looks for its line and quotes it, so their cost can grow with the square of both lengths. */
const LONGEST = 500_000;
const MOST_SQUARED = 10_000 ** 2;

/** True of nearly all written files. It says nothing of the rest. */
export const isSafeToParse = (text: string): boolean =>
  text.length * MOST <= STACK ||
  (text.length <= LONGEST &&
    hasShortLines(text) &&
    (costOfAll(text) <= STACK || costOfOpen(text) <= STACK));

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
