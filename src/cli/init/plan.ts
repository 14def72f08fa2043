// The config that `init` proposes. It is printed and tried from this one description.
import type { Options } from '../../utils/options/types.js';
import { blockFor, type Language, type Parser } from './languages.js';

export interface Plan {
  /** For all of ESLint. */
  generated: string[];
  languages: Language[];
  /** Without one, the recommended config applies. */
  rule?: { options: Options; warns: boolean; ignores: string[] };
}

/** The three values stand for real objects when the config is tried, and for code when it is printed. */
export interface Parts {
  parser: (parser: Parser) => unknown;
  plugin: unknown;
  recommended: object;
}

export function blocksOf({ generated, languages, rule }: Plan, parts: Parts): object[] {
  return [
    ...(generated.length > 0 ? [{ ignores: generated }] : []),
    ...languages.map((language) => blockFor(language, parts.parser)),
    rule
      ? {
          ...(rule.ignores.length > 0 && { ignores: rule.ignores }),
          plugins: { lineup: parts.plugin },
          rules: { 'lineup/import-order': [rule.warns ? 'warn' : 'error', rule.options] },
        }
      : parts.recommended,
  ];
}
