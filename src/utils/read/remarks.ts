// A few words that name the import below them look like a heading, and are a remark on that import.
//
//     // Import salt
//     import salt from 'salt';
import { bindingsOf } from '../../base/model/clause.js';
import type { Comment, Entry } from '../../base/model/model.js';
import { startsLine } from '../../base/text.js';
import type { Comments } from './comments.js';
import { wordsOf } from './vocabulary/labels.js';

/** `React` heads a section as often as not, `>> sample` is for a tool, and `Types and enums` is a list. */
const NO_REMARK = /^[\s*]*(?:\p{Lu}\p{L}*[\s*:]*$|[^\s*\p{L}])|\band\b|[&,]/u;

/**
 * Takes the look of a label from such comments, unless one label is a heading: then the rest are too.
 * Takes entries whose `previousCode` is known.
 */
export function findRemarks(entries: readonly Entry[], comments: Comments): void {
  const labels = comments.all.filter(({ traits }) => traits.isLabel);
  const isHeading = ({ value, traits }: Comment): boolean =>
    traits.namesSection || NO_REMARK.test(value);
  const isAmongImports = ({ start }: Comment): boolean => start > (entries[0] as Entry).start;
  if (!labels.some(isAmongImports) || labels.some(isHeading)) return;

  const sourcesByName = indexNames(entries);
  const named = new Map<Comment, string>();
  for (const label of labels) {
    const sources = namesIn(label.value).flatMap((name) => [...(sourcesByName.get(name) ?? [])]);
    const [source, other] = new Set(sources);
    if (source === undefined || other !== undefined) return;
    named.set(label, source);
  }

  const above = entries.flatMap((entry) =>
    comments
      .within(entry.previousCode, entry.start)
      .filter((label) => named.has(label) && startsLine(comments.text, label.start))
      .map((label) => ({ entry, label })),
  );
  const apart = above.filter(({ entry, label }) => named.get(label) !== entry.source);
  if (apart.length === 0) {
    for (const { label } of above) label.traits = { ...label.traits, isLabel: false };
  }
  // If the import that a heading names were sorted up to it, the next pass would find a remark.
  for (const { entry, label } of apart) {
    if (entry.follows === 'entry' && comments.hasBlankLine(entry.previousCode, label.start))
      entry.pinned ??= 'order-comment';
  }
}

function indexNames(entries: readonly Entry[]): Map<string, Set<string>> {
  const sources = new Map<string, Set<string>>();
  for (const entry of entries) {
    const { source } = entry;
    const file = source.slice(source.lastIndexOf('/') + 1).replace(/\.\w+$/, '');
    for (const name of [file, ...bindingsOf(entry).map(({ alias }) => alias)]) {
      const key = wordsOf(name).join('');
      sources.set(key, (sources.get(key) ?? new Set<string>()).add(source));
    }
  }
  return sources;
}

/** Each run of its words, so that `date picker` names `DatePicker`. */
function namesIn(label: string): string[] {
  const words = wordsOf(label.replace(/\w+/g, ' $& '));
  return words.flatMap((_, start) =>
    words.slice(start).map((_, length) => words.slice(start, start + length + 1).join('')),
  );
}
