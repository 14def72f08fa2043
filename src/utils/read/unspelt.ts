// Which imported names are unused, without a linter's scopes: those that nothing else in the file spells.
import type { Run, Source } from '../../base/model/model.js';
import { findRemovable } from './removable.js';
import { foldSpelling, LINKED_TEMPLATE, wordsIn } from './templates.js';

/** `\u0061` is a way to write the name `a`. */
const ESCAPE = /\\u(?:([\da-f]{4})|\{0*([\da-f]{1,5})\})/gi;

/** Returns the offsets at which they end. */
export function findUnspelt(
  runs: readonly Run[],
  code: Source,
  path: string,
  jsxFactories: readonly string[],
): Set<number> {
  const { text } = code;
  if (LINKED_TEMPLATE.test(text)) return new Set();
  return findRemovable(runs, code, path, {
    unusedAmong(bindings, imports) {
      const rest = [...imports, { start: text.length }]
        .map(({ start }, index) => text.slice(imports[index - 1]?.end ?? 0, start))
        .join('\n');
      const unescaped = rest.replace(ESCAPE, (_, short?: string, long?: string) =>
        String.fromCodePoint(parseInt(short ?? long ?? '', 16)),
      );
      const spelt = new Set<string>();
      for (const [word] of wordsIn(unescaped)) spelt.add(foldSpelling(word));
      // In a string, `\n` runs into the word after it.
      for (const [, word = ''] of rest.matchAll(/\\\w([\w$]+)/g)) spelt.add(foldSpelling(word));
      return bindings.filter(({ alias }) => !spelt.has(foldSpelling(alias)));
    },
    hasJsx: () => !/\.[cm]?ts$/.test(path) && /<\s*\/|\/\s*>/.test(text),
    jsxFactories,
  });
}
