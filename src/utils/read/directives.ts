// A line directive must cover the same code after a fix. Where that is not certain, nothing moves.
import { extentOf, isExport } from '../../base/model/clause.js';
import type { Comment, Directive, Entry, Span, Specifier } from '../../base/model/model.js';
import { countLineBreaks, endsLine, lineStart, skipSpace, startsLine } from '../../base/text.js';
import type { Comments } from './comments.js';
import { disabledRules, eslintDirective, isOtherSorter } from './vocabulary/directives.js';

type DirectiveComment = Comment & { directive: Directive };

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** Seals, freezes and pins the entries, which come in the order of the text. */
export function applyDirectives(entries: readonly Entry[], comments: Comments): void {
  const directives = comments.forTools.filter(
    (comment): comment is DirectiveComment => !!comment.directive,
  );
  if (directives.length === 0) return;

  const { text } = comments;
  const affecting = sweep(directives, text);
  for (const entry of entries) {
    const extent = { start: entry.from, end: entry.to };
    const near = affecting(extent);
    if (near.length === 0) continue;
    const coversCode = ({ directive }: DirectiveComment): boolean =>
      overlaps(directive.covers, entry);
    const pins = (it: DirectiveComment): boolean =>
      it.directive.pins && (it.directive.aimsBelow || coversCode(it));
    entry.sealed ||= near.some(coversCode);
    if (near.some((it) => pins(it) || !travelsWith(it, extent, text))) entry.pinned ??= 'directive';
    entry.foreignPin ??= near.find((it) => coversCode(it) && namesSorter(it));
    entry.frozen ||= entry.sealed && !specifiersCanMove(entry, near, text);
    const lines = near
      .filter((it) => pins(it) && it.directive.silencesAll && overlaps(it.directive.covers, extent))
      .map(({ directive: { covers } }) => ({
        start: Math.min(skipSpace(text, covers.start), covers.end),
        end: covers.end,
      }));
    entry.suppressedAt = [...entry.suppressedAt, ...lines];
  }
}

/** Whether ESLint is told to pass over another sorter. */
function namesSorter({ value, isLine }: Comment): boolean {
  return eslintDirective(value, isLine)?.rules.some(isOtherSorter) ?? false;
}

/** simple-import-sort reports a whole block of imports at its first, so a directive there held them all. */
export function spreadBlockPins(entries: readonly Entry[], comments: Comments): void {
  const isBlockRule = (rule: string): boolean => rule.startsWith('simple-import-sort/');
  const pins = comments.forTools.filter(({ value }) => disabledRules(value).some(isBlockRule));
  let pin: Comment | undefined;
  for (const [index, entry] of entries.entries()) {
    const previous = entries[index - 1];
    const isComment =
      entry.syntax === 're-export' && comments.within(entry.previousCode, entry.start).length > 0;
    if (previous?.end !== entry.previousCode || previous.syntax !== entry.syntax || isComment) {
      const { foreignPin } = entry;
      const isForEslint =
        foreignPin && eslintDirective(foreignPin.value, foreignPin.isLine)?.rules.some(isBlockRule);
      pin = isForEslint
        ? foreignPin
        : pins.find(({ directive }) => directive && overlaps(directive.covers, entry));
      // The block starts here only as long as `import a = require('a')` stands above it.
      const isParted = previous?.end === entry.previousCode && previous.syntax !== entry.syntax;
      if (pin && isParted && !isExport(previous) && !isExport(entry))
        previous.pinned ??= 'directive';
    }
    if (!pin) continue;
    entry.pinned ??= 'directive';
    // Only ESLint deletes a directive that is out of use.
    if (namesSorter(pin)) entry.foreignPin ??= pin;
  }
}

/** Finds the directives in or over each extent. Extents must be asked for in the order of the text. */
function sweep(directives: DirectiveComment[], text: string): (extent: Span) => DirectiveComment[] {
  let next = 0;
  let active: DirectiveComment[] = [];
  return (extent) => {
    for (
      let it = directives[next];
      it && lineStart(text, it.start) < extent.end;
      it = directives[++next]
    ) {
      active.push(it);
    }
    active = active.filter((it) => Math.max(it.end, it.directive.covers.end) > extent.start);
    // Code between a directive and the line that it covers decides which line that is.
    return active.filter((it) => Math.min(it.start, it.directive.covers.start) < extent.end);
  };
}

/**
 * Whether the directive lies in the extent, and covers that and nothing else. This one does not:
 *
 *     // @ts-ignore
 *     import zoo from 'zoo'; import ant from 'ant';
 */
function travelsWith(comment: DirectiveComment, extent: Span, text: string): boolean {
  const { covers } = comment.directive;
  const beyond = text.slice(covers.start, extent.start) + text.slice(extent.end, covers.end);
  return contains(extent, comment) && overlaps(covers, extent) && /^[\s,]*$/.test(beyond);
}

function specifiersCanMove(entry: Entry, near: DirectiveComment[], text: string): boolean {
  if (countLineBreaks(text, entry.start, entry.end) === 0) return true;
  const affecting = sweep(near, text);
  return entry.specifiers.every((specifier) => {
    const extent = fullExtentOf(specifier, text);
    const isAlone = startsLine(text, extent.start) && endsLine(text, extent.end);
    return isAlone && affecting(extent).every((it) => travelsWith(it, extent, text));
  });
}

/** With all its comments and its comma. */
function fullExtentOf(specifier: Specifier, text: string): Span {
  const { start, end } = extentOf(specifier);
  return {
    start,
    end: specifier.comments?.after.at(-1)?.end ?? (text[end] === ',' ? end + 1 : end),
  };
}
