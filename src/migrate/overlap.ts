// Whether two matchers can take the same import. Where that is not clear, they can.
import { isCoreName } from '../base/module-names.js';
import type { Kind, MatcherObject } from '../index.js';
import { toList } from '../utils/options/patterns.js';

const BROADER: Partial<Record<Kind, Kind>> = {
  parent: 'relative',
  sibling: 'relative',
  index: 'relative',
  private: 'internal',
};

export function canOverlap(a: MatcherObject, b: MatcherObject): boolean {
  if (a.type !== undefined && b.type !== undefined && a.type !== b.type) return false;
  if (a.kind && b.kind && !kindsOverlap(a.kind, b.kind)) return false;
  const [left, right] = [startsOf(a), startsOf(b)];
  return (
    left.some((x) => right.some((y) => x.startsWith(y) || y.startsWith(x))) &&
    left.some((start) => canStartWith(b, start)) &&
    right.some((start) => canStartWith(a, start))
  );
}

function kindsOverlap(a: Kind, b: Kind): boolean {
  return (
    a === b ||
    BROADER[a] === b ||
    BROADER[b] === a ||
    [a, b].some((it) => it === 'side-effect' || it === 'unknown')
  );
}

function canStartWith({ kind, regex }: MatcherObject, start: string): boolean {
  if (start === '') return true;
  const excluded = typeof regex === 'string' ? /^\^\[\^([^\]\\-]+)\]$/.exec(regex)?.[1] : undefined;
  if (excluded?.includes(start.charAt(0))) return false;
  if (kind === 'builtin') {
    const [first = ''] = start.split('/');
    return (
      /^[a-z_]/.test(start) && (!start.includes('/') || first.includes(':') || isCoreName(first))
    );
  }
  if (kind === 'external')
    return !/^(?:[~$#]|@\/|\.\.?\/)/.test(start) && start !== '.' && start !== '..';
  return kind !== 'internal' || !start.startsWith('.');
}

/** Texts with one of which every source that it takes begins. `""` says nothing. */
function startsOf({ kind, regex, glob }: MatcherObject): string[] {
  if (glob)
    return toList(glob).map(
      (pattern) => /^[\w@~$./-]*?(?=@\(|[^\w@~$./-]|$)/.exec(pattern)?.[0] ?? '',
    );
  if (regex) return toList(regex).flatMap(regexStarts);
  if (kind === 'parent') return ['..'];
  if (kind === 'sibling') return ['./'];
  if (kind === 'private') return ['#'];
  return kind === 'relative' || kind === 'index' ? ['.'] : [''];
}

function regexStarts(regex: string): string[] {
  if (regex.includes('|')) return [''];
  const characters = /^\^\[([./@~#$]+)\](?![*?{])/.exec(regex)?.[1];
  if (characters) return [...characters];
  const literal = /^\^((?:(?:[\w@~#/:-]|\\[./$])(?![*?{]))*)/.exec(regex)?.[1];
  return [literal?.replaceAll('\\', '') ?? ''];
}
