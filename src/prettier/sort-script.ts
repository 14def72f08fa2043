// What Prettier's options say of a text, and the text sorted.
import { resolve } from 'node:path';

import type { ParserOptions } from 'prettier';

import { SOURCE_FILE } from '../base/parse/scripts.js';
import { pathFrom } from '../base/path-from.js';
import { printable } from '../base/text.js';
import { sortText } from '../pipeline/sort-text.js';
import { settingsFor } from '../settings/settings.js';
import { configFor } from '../utils/options/config.js';
import { suggestionIds } from '../utils/write/messages.js';

const COMPONENT = /^(?:vue|svelte|astro)$/;

/** A text with no path counts as a file in the working folder. */
function pathOf({ filepath, parser, parentParser }: ParserOptions): string {
  const language = (parentParser ?? parser) as string;
  return resolve(filepath || `<text>.${COMPONENT.test(language) ? language : 'js'}`);
}

/** Prettier passes a component's options on to its scripts, and so this mark. */
const IS_SORTED = 'lineupHasSorted';

export function sortScript(text: string, options: ParserOptions): string {
  const { parentParser } = options;
  const isLeftAlone = parentParser
    ? // Markdown and HTML, also where they hold a component.
      !COMPONENT.test(parentParser) || !SOURCE_FILE.test(pathOf(options)) || options[IS_SORTED]
    : isRange(text, options);
  return isLeftAlone ? text : (sort(text, options, !!parentParser) ?? text);
}

/** Sorts all its scripts at once, as the command does, since a comment in one can pin the other. */
export function sortComponent(text: string, options: ParserOptions): string {
  if (options.parentParser) return text;
  // Prettier hides what is thrown for a script, so a wrong option is thrown here.
  settingsFor(pathOf(options));
  const isWhole =
    !isRange(text, options) && pathOf(options).endsWith(`.${options.parser as string}`);
  const sorted = isWhole ? sort(text, options, false) : undefined;
  options[IS_SORTED] = sorted !== undefined;
  return sorted ?? text;
}

/** Gives nothing for a text that cannot be parsed, which Prettier will say itself. */
function sort(text: string, options: ParserOptions, isScript: boolean): string | undefined {
  const path = pathOf(options);
  const settings = settingsFor(path);
  if (settings?.isIgnored) return text;

  const { text: sorted, reports } = sortText(text, {
    path,
    config: configFor(settings?.options),
    isScript,
    keepsUnused: COMPONENT.test(options.parser as string),
    trustsSyntax: true,
  });
  if (reports[0]?.messageId === 'syntaxError') return undefined;
  for (const { messageId, message, fixable } of reports)
    if (!fixable && !(messageId in suggestionIds))
      console.warn(`[lineup] ${printable(pathFrom(process.cwd(), path))}: ${message}`);
  followCursor(text, sorted, options);
  return sorted;
}

/** A range comes twice: within the whole text, and then alone, with no end. */
function isRange(text: string, { rangeStart, rangeEnd, insertPragma }: ParserOptions): boolean {
  // A pragma is inserted first, which makes the text longer than its range.
  return rangeStart > 0 || (rangeEnd < text.length && !insertPragma) || rangeEnd === Infinity;
}

/** An editor's cursor below the imports stays on its code. */
function followCursor(text: string, sorted: string, options: ParserOptions): void {
  const cursor = options.cursorOffset;
  if (typeof cursor !== 'number' || cursor < 0 || sorted === text) return;
  options.cursorOffset = sorted.endsWith(text.slice(cursor))
    ? cursor + sorted.length - text.length
    : Math.min(cursor, sorted.length);
}
