// For codemods and generators.
import { resolve } from 'node:path';

import { SOURCE_FILE } from '../base/parse/scripts.js';
import { quote } from '../base/text.js';
import type { Report } from '../pipeline/report.js';
import { sortText } from '../pipeline/sort-text.js';
import { distrustLastLook } from '../project/visits.js';
import { settingsFor } from '../settings/settings.js';
import { configFor } from '../utils/options/config.js';
import type { Options } from '../utils/options/types.js';

export type { Options, Report as Problem };

export interface SortRequest {
  /** Where the text lives or will live. It tells the language, the aliases and the neighbours. */
  path: string;
  /** The rule's options. Without them, the nearest .lineuprc.json counts, and else the defaults. */
  options?: Options;
}

export interface SortResult {
  text: string;
  /** All that was wrong in the given text. Those that are `fixable` are put right in `text`. */
  problems: Report[];
}

/**
 * Sorts the imports of a text, and writes no source file. A text that cannot be parsed comes back as
 * it is, with the problem `syntaxError`. A wrong argument or option throws.
 */
export function sortImports(text: string, request: SortRequest): SortResult {
  const { path: given, options, ...others } = (request as Partial<SortRequest> | undefined) ?? {};
  if (typeof text !== 'string') throw new TypeError('sortImports takes its text as a string.');
  if (typeof given !== 'string')
    throw new TypeError("sortImports needs the text's path, as in { path: 'src/a.ts' }.");
  for (const key of Object.keys(others))
    throw new TypeError(`sortImports does not know ${quote(key)}. It takes path and options.`);
  if (!SOURCE_FILE.test(given))
    throw new TypeError(
      `${quote(given)} is not the path of a JavaScript, TypeScript, Vue, Svelte, Astro or Ember file.`,
    );

  const path = resolve(given);
  // A generator writes a module, and then sorts a file that imports it.
  distrustLastLook();
  const settings = options === undefined ? settingsFor(path) : undefined;
  if (settings?.isIgnored) return { text, problems: [] };
  // A copy, since the caller may change its object between two calls.
  const chosen = options?.constructor === Object ? { ...options } : options;
  const outcome = sortText(text, { path, config: configFor(settings?.options ?? chosen) });
  return { text: outcome.text, problems: outcome.reports };
}
