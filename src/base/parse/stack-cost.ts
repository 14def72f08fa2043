// Bounds the stack that the parser needs for a text, in bytes. Each level of its recursion takes a
// bracket, an operator or a keyword. `tests/parser` holds these costs and rules against the parser.

export const MOST = 4_000;
const [MUCH, SOME] = [1_800, 300];
const COSTS = new Uint16Array(128);
for (const [characters, cost] of [
  ['(', MOST],
  ['[{', 3_200],
  ['<', 2_400],
  ['=:?@!', MUCH],
  ['.`+-*/%&|^~>', SOME],
] as const)
  for (const character of characters) COSTS[character.charCodeAt(0)] = cost;

const setOf = (words: string): Set<string> => new Set(words.split(' '));

/** Those that nest with no open bracket or operator beside them, or from which it looks far ahead. */
const KEYWORDS = setOf(
  'if for while with do new typeof void delete await yield keyof readonly unique infer asserts extends as satisfies in instanceof export declare namespace module global static',
);
/** An escape can spell any of them. */
const KEYWORD = new RegExp(String.raw`\b(?:${[...KEYWORDS].join('|')})\b|\\u(?:00[67]|\{)`, 'g');

/** As if all of the text were code, and nothing in it ever closed. */
export function costOfAll(text: string): number {
  let cost = 0;
  for (let at = 0; at < text.length; at++) cost += COSTS[text.charCodeAt(at)] ?? 0;
  for (KEYWORD.lastIndex = 0; KEYWORD.test(text);) cost += MUCH;
  return cost;
}

/** A character past ASCII is a letter or a space, and passes for a sign that costs nothing. */
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  (code >= 48 && code <= 57) ||
  code === 95;

const HASHBANG = /#!.*/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:[^"\\\n\r]+|\\\r?[^])*"?|'(?:[^'\\\n\r]+|\\\r?[^])*'?/y;
const PATTERN = /\/(?:[^\\/[\n\r]+|\\.|\[(?:[^\\\]\n\r]+|\\.)*\]?)*\/?/y;
const TEMPLATE = /.(?:[^\\`$]+|\\[^]|\$(?!\{))*(?:`|\$\{)?/y;

const BEFORE_PATTERN = setOf('= ( [ , : & |');
const BEFORE_OBJECT = setOf('= ( [ , return default import export');
const BEFORE_OPERAND = setOf(
  'return typeof void delete await yield new in of instanceof case do else throw default extends',
);

interface Bracket {
  /** What is open outside of it, just inside of it, and after a comma in it. */
  outside: number;
  inside: number;
  afterComma: number;
  isInTemplate: boolean;
}

/**
 * The most that is open at once. Often only the parser can tell whether a `/` starts a pattern, or
 * a `<` an element. So what is open at such a place stays open for good, and from there on, what
 * looks like a string or a comment counts as if it were code.
 */
export function costOfOpen(text: string): number {
  const outer: Bracket[] = [];
  const quoted: string[] = [];
  let bracket: Bracket = { outside: 0, inside: 0, afterComma: Infinity, isInTemplate: false };
  let [open, forGood, most, at, last, isNewLine] = [0, 0, 0, 0, '', true];
  const skip = (pattern: RegExp): boolean => {
    const start = (pattern.lastIndex = at);
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    if (forGood > 0) quoted.push(text.slice(start, at));
    return true;
  };
  const closeTo = (cost: number): number => (open = Math.max(forGood, Math.min(open, cost)));
  const enter = (cost: number, isList: boolean, isInTemplate = false): void => {
    const [outside, inside] = [open, (open += cost)];
    outer.push(bracket);
    bracket = { outside, inside, afterComma: isList ? inside : Infinity, isInTemplate };
  };
  const leave = (): void => {
    open = closeTo(bracket.outside) + SOME;
    bracket = outer.pop() ?? bracket;
  };

  skip(HASHBANG);
  while (at < text.length) {
    const code = text.charCodeAt(at);
    const isSpace = code <= 32 || (code > 127 && /\s/.test(text.charAt(at)));
    if (isSpace || (code === 47 && skip(COMMENT))) {
      at += Number(isSpace);
      isNewLine ||= code !== 32;
      continue;
    }
    let end = at + 1;
    if (isLetter(code)) while (isLetter(text.charCodeAt(end))) end++;
    const token = text.slice(at, end);
    // A line can end a statement, and then its last token says nothing of the next.
    const before = isNewLine ? '' : last;
    const isUnsure =
      token === '/' || token === '<'
        ? !/^[\w\]]/.test(before) || BEFORE_OPERAND.has(before) || text.startsWith('<!--', at)
        : token === '\\' || (token === '-' && text.startsWith('-->', at));
    const mayGoOn = token === 'else' || token === 'while' || isUnsure;
    if (last === ';' && !mayGoOn) closeTo(bracket.inside);

    if (token === '"' || token === "'") skip(STRING);
    else if (token === '/' && BEFORE_PATTERN.has(last)) skip(PATTERN);
    else if (token === '`' || (token === '}' && bracket.isInTemplate)) {
      if (token === '}') leave();
      open += SOME;
      if (skip(TEMPLATE) && text.startsWith('${', at - 2)) enter(MOST, true, true);
    } else {
      const cost = COSTS[code] ?? 0;
      at = end;
      if (isLetter(code)) open += KEYWORDS.has(token) ? MUCH : 0;
      else if (token === '(' || token === '[') enter(cost, true);
      else if (token === '{')
        enter(cost, BEFORE_OBJECT.has(before) || (last === ':' && bracket.afterComma < Infinity));
      else if (token === ',') closeTo(bracket.afterComma);
      else if (token === ')' || token === ']' || token === '}') leave();
      else open += token === '\\' ? MUCH : cost;
      if (isUnsure) [forGood, bracket.afterComma] = [open, Infinity];
    }
    // These go on past a comma.
    if (token === '<' || token === 'extends' || token === 'implements')
      bracket.afterComma = Math.max(bracket.afterComma, open);
    last = token;
    isNewLine = false;
    most = Math.max(most, open);
  }
  return most + costOfAll(quoted.join(' '));
}
