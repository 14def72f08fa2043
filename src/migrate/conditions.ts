// "And" and "not" for matchers. Regexes here have no `|` outside parentheses.
import type { Kind, MatcherObject } from '../index.js';
import { toList } from '../utils/options/patterns.js';

/** The regex as it reads from the start of a source: `\.css$` gives `.*\.css$`. */
const fromStart = (regex: string): string =>
  regex.startsWith('^') ? regex.slice(1) : `.*${regex}`;

export const notRegex = (regex: string): string => `^(?!${fromStart(regex)})`;

export const escapeRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export const anyPrefix = (prefixes: string[]): string =>
  prefixes.length === 1
    ? `^${prefixes.map(escapeRegex).join('')}`
    : `^(${prefixes.map(escapeRegex).join('|')})`;

export interface Condition extends MatcherObject {
  regex?: string;
}

/** The condition under which both hold, if there is one. Only one may have a glob that includes. */
export function both(a: Condition, b: Condition): Condition[] {
  if (a.type !== undefined && b.type !== undefined && a.type !== b.type) return [];
  const kinds = [...new Set([a.kind ?? [], b.kind ?? []].flat())];
  const isSideEffect = kinds.includes('side-effect');
  const [type, form] = [a.type ?? b.type, a.form ?? b.form];
  // A matcher has one kind. Nobody imports a builtin for its side effects.
  if (isSideEffect ? type || form || kinds.includes('builtin') : kinds.length > 1) return [];
  const kind: Kind | undefined = isSideEffect ? 'side-effect' : kinds[0];
  const globs = [...toList(a.glob), ...toList(b.glob)];
  const regex =
    a.regex && b.regex ? `^(?=${fromStart(a.regex)})${fromStart(b.regex)}` : (a.regex ?? b.regex);
  return [{ kind, glob: globs.length > 1 ? globs : globs[0], regex, type, form }];
}
