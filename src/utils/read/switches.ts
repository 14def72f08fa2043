// Comments that turn sorting off for a range or for the file.
import type { Entry } from '../../base/model/model.js';
import { countLineBreaks, skipSpace } from '../../base/text.js';
import type { Comments } from './comments.js';
import { isOtherSorter } from './vocabulary/directives.js';
import { fileSwitch, hasSwitchAnywhere, rangeSwitch } from './vocabulary/switches.js';

/** Pins the imports in a range that disables this rule, or that kept them in place for another tool. */
export function pinDisabledRanges(
  entries: readonly Entry[],
  { forTools }: Comments,
  ruleId: string,
): void {
  const switches = forTools.flatMap((comment) => {
    const change = rangeSwitch(comment.value, comment.isLine, ruleId);
    return change ? { ...change, comment } : [];
  });
  if (switches.length === 0) return;

  const disabled = new Map<string, (typeof switches)[number]>();
  let next = 0;
  for (const entry of entries) {
    for (let it = switches[next]; it && it.comment.start < entry.start; it = switches[++next]) {
      if (it.disables)
        for (const rule of it.rules === 'all' ? [ruleId] : it.rules) disabled.set(rule, it);
      else
        for (const rule of it.rules === 'all' ? lintRulesIn(disabled, ruleId) : it.rules)
          disabled.delete(rule);
    }
    for (const [rule, { isEslint, rules, comment }] of disabled) {
      entry.pinned = 'range';
      if (isEslint && rules === 'all')
        entry.suppressedAt = [{ start: entry.start, end: entry.end }];
      if (isEslint && isOtherSorter(rule)) entry.foreignPin = comment;
    }
  }
}

/** A bare `eslint-enable` does not end another tool's range. */
function lintRulesIn(disabled: ReadonlyMap<string, unknown>, ruleId: string): string[] {
  return [...disabled.keys()].filter((rule) => rule === ruleId || isOtherSorter(rule));
}

/** Whether a comment turns sorting off for the file. */
export function isSwitchedOff(first: Entry, comments: Comments): boolean {
  if (hasSwitchAnywhere(comments.text)) return true;
  if (comments.forTools.length === 0) return false;
  const top = comments.within(0, first.start);
  return top.some(({ value }, index) => {
    const when = fileSwitch(value);
    if (when !== 'if-detached') return when === 'always';
    return top
      .slice(index)
      .some(({ end }) => countLineBreaks(comments.text, end, skipSpace(comments.text, end)) > 1);
  });
}
