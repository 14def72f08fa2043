// Patterns with at most one `*`, as in tsconfig's `paths` and a package's `imports` and `exports`.

/** An exact name first, then the longest prefix. */
export function rankPatterns(patterns: string[]): string[] {
  const rank = (pattern: string): number =>
    pattern.includes('*') ? pattern.indexOf('*') : Number.MAX_SAFE_INTEGER;
  return patterns.toSorted((a, b) => rank(b) - rank(a));
}

/** What the `*` stands for, or nothing if the source does not match. */
export function matchPattern(pattern: string, source: string): string | undefined {
  const star = pattern.indexOf('*');
  if (star < 0) return source === pattern ? '' : undefined;
  const suffix = pattern.slice(star + 1);
  const matches = source.startsWith(pattern.slice(0, star)) && source.endsWith(suffix);
  return matches ? source.slice(star, source.length - suffix.length) : undefined;
}
