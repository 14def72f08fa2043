// What Prettier's options say of a text, and the text sorted.
import { resolve } from 'node:path';

import type { ParserOptions } from 'prettier';

import { SOURCE_FILE } from '../base/parse/scripts.js';
import { pathFrom } from '../base/path-from.js';
import { printable } from '../base/text.js';
import { sortText } from '../pipeline/sort-text.js';
import { settingsFor, type Settings } from '../settings/settings.js';
import { configFor } from '../utils/options/config.js';
import { suggestionIds } from '../utils/write/messages.js';

const COMPONENT = /^(?:vue|svelte|astro)$/;

/** A text with no path counts as a file in the working folder. */
function pathOf({ filepath, parser, parentParser }: ParserOptions): string {
  const language = String(parentParser ?? parser);
  return resolve(filepath || `<text>.${COMPONENT.test(language) ? language : 'js'}`);
}

export const settingsOf = (options: ParserOptions): Settings | undefined =>
  settingsFor(pathOf(options));

export function sortScript(text: string, options: ParserOptions): string {
  const path = pathOf(options);
  const { parentParser } = options;
  const isLeftAlone = parentParser
    ? // Markdown and HTML, also where they hold a component.
      !COMPONENT.test(parentParser) || !SOURCE_FILE.test(path)
    : isRange(text, options);
  if (isLeftAlone) return text;
  const settings = settingsOf(options);
  if (settings?.isIgnored) return text;

  const { text: sorted, reports } = sortText(text, {
    path,
    config: configFor(settings?.options),
    isScript: !!parentParser,
    trustsSyntax: true,
  });
  // Prettier has no reports, and names a syntax error itself.
  for (const { messageId, message, fixable } of reports)
    if (!fixable && messageId !== 'syntaxError' && !(messageId in suggestionIds))
      console.warn(`[lineup] ${printable(pathFrom(process.cwd(), path))}: ${message}`);
  followCursor(text, sorted, options);
  return sorted;
}

/** A range comes twice: within the whole text, and then alone, with no end. */
function isRange(text: string, { rangeStart, rangeEnd }: ParserOptions): boolean {
  return rangeStart > 0 || rangeEnd < text.length || rangeEnd === Infinity;
}

/** An editor's cursor below the imports stays on its code. */
function followCursor(text: string, sorted: string, options: ParserOptions): void {
  const cursor = options.cursorOffset;
  if (typeof cursor !== 'number' || cursor < 0 || sorted === text) return;
  options.cursorOffset = sorted.endsWith(text.slice(cursor))
    ? cursor + sorted.length - text.length
    : Math.min(cursor, sorted.length);
}
