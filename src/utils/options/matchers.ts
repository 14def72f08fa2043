import { OptionError } from './option-error.js';
import { compileGlobs, toList, toRegExp } from './patterns.js';
import type { Form, KeepMatcher, Kind } from './types.js';

/** What a matcher gets to see of an import. */
export interface Subject {
  source: string;
  kinds: readonly Kind[];
  isType: boolean;
  forms: readonly Form[];
}

export interface CompiledMatcher {
  /** With the short forms spelt out. */
  conditions: KeepMatcher;
  /** The length of the longest text that its regexes match, 0 without regexes, or -1 for no match. */
  matchLength: (subject: Subject) => number;
}

export function compileMatcher(matcher: Kind | KeepMatcher, path: string): CompiledMatcher {
  const conditions = spellOut(matcher, path);
  const { kind, type, glob } = conditions;
  const regexes = toList(conditions.regex).map(toRegExp);
  const matchesGlob = compileGlobs(toList(glob));
  const forms = toList(conditions.form);

  return {
    conditions,
    matchLength({ source, kinds, isType, forms: actualForms }) {
      if (kind !== undefined && kind !== 'unknown' && !kinds.includes(kind)) return -1;
      if (type !== undefined && type !== isType) return -1;
      if (forms.length > 0 && !forms.some((form) => actualForms.includes(form))) return -1;
      if (glob !== undefined && !matchesGlob(source)) return -1;
      if (regexes.length === 0) return 0;
      return Math.max(...regexes.map((regex) => regex.exec(source)?.[0].length ?? -1));
    },
  };
}

/** For `barriers`, `movable` and `keep`, where no other item can leave anything to `unknown`. */
export function compileMatchers(matchers: (Kind | KeepMatcher)[], path: string): CompiledMatcher[] {
  return matchers.map((matcher, index) => {
    const compiled = compileMatcher(matcher, `${path}[${index}]`);
    if (compiled.conditions.kind !== 'unknown') return compiled;
    const advice =
      '"unknown" has a meaning only in groups. To match everything, write { "glob": "**" }.';
    throw new OptionError(`${path}[${index}]`, advice);
  });
}

function spellOut(matcher: Kind | KeepMatcher, path: string): KeepMatcher {
  const conditions = typeof matcher === 'string' ? { kind: matcher } : matcher;
  const { kind, regex, glob, type, form, names } = conditions;
  if ((kind ?? regex ?? glob ?? type ?? form ?? names) === undefined) {
    throw new OptionError(
      path,
      'the matcher has no condition. Add "kind", "regex", "glob" or "type".',
    );
  }
  if (kind !== 'type') return conditions;
  if (type === false) {
    throw new OptionError(
      path,
      'the kind "type" and "type": false exclude each other. Remove one.',
    );
  }
  return { ...conditions, kind: undefined, type: true };
}
