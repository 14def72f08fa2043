// Comments that turn sorting off for a range or for the file.
import type { Comment, Entry } from '../model.js';
import { countLineBreaks, skipSpace } from '../text.js';
import type { Comments } from './comments.js';
import { fileSwitch, rangeSwitch } from './vocabulary.js';

/** Pins the imports in a range that disables this rule, or that kept them in place for another tool. */
export function pinDisabledRanges(
  entries: readonly Entry[],
  { forTools }: Comments,
  ruleId: string,
): void {
  /** By rule: whether it was ESLint that was told. */
  const disabled = new Map<string, boolean>();
  let next = 0;
  for (const entry of entries) {
    for (; next < forTools.length; next++) {
      const { start, value, isLine } = forTools[next] as Comment;
      if (start > entry.start) break;
      const change = rangeSwitch(value, isLine, ruleId);
      if (!change) continue;
      const { disables, rules, isEslint } = change;
      if (disables)
        for (const rule of rules === 'all' ? [ruleId] : rules) disabled.set(rule, isEslint);
      else for (const rule of rules === 'all' ? [...disabled.keys()] : rules) disabled.delete(rule);
    }
    if (disabled.size > 0) entry.pinned = true;
    if (disabled.get(ruleId)) entry.suppressedAt = [{ start: entry.start, end: entry.end }];
  }
}

/** Whether a comment above the first import turns sorting off for the file. */
export function isSwitchedOff(first: Entry, comments: Comments): boolean {
  const top = comments.within(0, first.start);
  return top.some(({ value }, index) => {
    const when = fileSwitch(value);
    if (when !== 'if-detached') return when === 'always';
    return top
      .slice(index)
      .some(({ end }) => countLineBreaks(comments.text, end, skipSpace(comments.text, end)) > 1);
  });
}
