// The native parser recurses, and a stack overflow in it ends the process. So text that nests
// thousands deep, as only generated code does, is never handed to it.

const MOST_LEVELS = 1_000;
/** A link of a chain such as `a + b + c` takes less of the stack than a bracket does. */
const LINKS_A_LEVEL = 4;

const TOKEN =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|([([{]|<(?=[\w>]))|([)\]}]|<\/|\/>)|(,|;(?!\s*else\b)|(?<=[\w$)\]}'"`>]\r?)\n(?=\s*(?!else\b)[\w$<]))|(\belse\b|[-+*/%&|^!~?=.`])/g;

export function nestsTooDeeply(text: string): boolean {
  if (!mayNestDeeply(text)) return false;
  /** The depth at which each open bracket's contents begin. */
  const open: number[] = [];
  let depth = 0;
  for (const { 0: token, 1: opening, 2: closing, 3: end, 4: link } of text.matchAll(TOKEN)) {
    // A `<` may be a comparison or a type's bracket, so it counts only to the end of its statement.
    if (opening && token !== '<') open.push(++depth);
    else if (opening) depth++;
    else if (closing)
      depth = token.length > 1 ? depth - 1 : (open.pop() ?? 1) - 1 + 1 / LINKS_A_LEVEL;
    else if (end) depth = open.at(-1) ?? 0;
    else if (link) depth += 1 / LINKS_A_LEVEL;
    if (depth > MOST_LEVELS) return true;
  }
  return false;
}

/**
 * Deep nesting takes a long stretch without a semicolon, or a large file. The stack holds several
 * times the levels that are let through, so this rough look can spare most files the exact one.
 */
function mayNestDeeply(text: string): boolean {
  if (text.length > 40 * MOST_LEVELS) return true;
  for (let at = 0, next; at < text.length; at = next + 1) {
    next = text.indexOf(';', at);
    if (next < 0) next = text.length;
    if (next - at > 3 * MOST_LEVELS) return true;
  }
  return false;
}
