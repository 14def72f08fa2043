// The globs of the sorters written in Rust, where `*` also matches `.`, `..` and nothing at all.
import { escapeRegex, notRegex, type Condition } from './conditions.js';

export interface Glob {
  condition: Condition;
  opposite: Condition;
  /** Every source that it matches starts with one of these. */
  starts: string[];
}

/** `ignoresQuery`: `*.svg` also matches `a.svg?url`. */
export function readGlob(glob: string, { ignoresQuery = false } = {}): Glob {
  const bangs = /^!*/.exec(glob)?.[0].length ?? 0;
  if (bangs > 0) {
    const plain = readGlob(glob.slice(bangs), { ignoresQuery });
    if (bangs % 2 === 0) return plain;
    return { condition: plain.opposite, opposite: plain.condition, starts: [''] };
  }
  const patterns = expandBraces(glob);
  const starts = patterns.map((pattern) => /^[^*?[\\]*/.exec(pattern)?.[0] ?? '');
  const mayHaveQuery = ignoresQuery && patterns.some((pattern) => /\.\w+$/.test(pattern));
  if (!mayHaveQuery && patterns.every(meansTheSameToUs))
    return { condition: { glob }, opposite: { glob: `!${glob}` }, starts };
  const bodies = patterns.map(toRegex).join('|');
  const regex = `^${patterns.length > 1 ? `(${bodies})` : bodies}${ignoresQuery ? '(\\?|$)' : '$'}`;
  return { condition: { regex }, opposite: { regex: notRegex(regex) }, starts };
}

function expandBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*?)(?<!\\)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  if (choices === undefined) return [glob];
  return [...new Set(choices.split(',').flatMap((it) => expandBraces(`${before}${it}${after}`)))];
}

function meansTheSameToUs(pattern: string): boolean {
  const hasPlainCharacters = /^[\w@~#$%./:*-]+$/.test(pattern);
  const mayMatchDots = /^\*(?!\*\/|\*$)|(?:^|\/)\.+\*/.test(pattern);
  // We match `./` with `.` and not with `./*`. They do the reverse.
  const endsOpen = /^[.*]/.test(pattern) && /(?:^|\/)(?:\*|\.*)$/.test(pattern);
  return hasPlainCharacters && !mayMatchDots && !endsOpen;
}

function toRegex(pattern: string): string {
  return pattern.replace(/(?<=^|\/)\*\*(?:\/|$)|\*+|\[[!^]?[^\]]+\]|\\?./g, (token, at: number) => {
    if (token === '**/') return '(.*/)?';
    if (token === '**' && at + 2 === pattern.length && (at === 0 || pattern[at - 1] === '/'))
      return '.*';
    if (token.startsWith('*')) return '[^/]*';
    if (token === '?') return '[^/]';
    if (token.startsWith('[') && token.length > 1) return token.replace('[!', '[^');
    return escapeRegex(token.slice(-1));
  });
}
