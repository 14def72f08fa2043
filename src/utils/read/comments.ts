// The comments up to a file's last import, as plain data, and ways to walk among them.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Comment, Directive, Span } from '../../base/model/model.js';
import {
  countLineBreaks,
  endsLine,
  headingText,
  lineEnd,
  lineStart,
  nextLineStart,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../../base/text.js';
import { directiveMeaning, type DirectiveMeaning } from './vocabulary/directives.js';
import { pairTest } from './vocabulary/markers.js';
import { NO_TRAITS, traitsOfBlock, traitsOfLine } from './vocabulary/traits.js';

const NONE: readonly Comment[] = [];

export class Comments {
  readonly all: Comment[] = [];
  /** Most files have none, and skip all that concerns directives and switches. */
  readonly forTools: Comment[] = [];
  private isPaired: ((value: string) => boolean) | undefined;
  /** Reading moves forward, so each search starts where the last one ended. */
  private cursor = 0;

  constructor(
    readonly text: string,
    tokens: readonly TSESTree.Comment[],
    lastImportEnd: number,
    ruleId: string,
    headings: ReadonlySet<string>,
  ) {
    let lastLineEnd = lineEnd(text, lastImportEnd);
    // Those below the last import count too, up to the next code, but only for the room that they take.
    let limit = skipSpace(text, lastLineEnd);
    for (const { range, type, value } of tokens) {
      const start = range[0];
      if (start > limit) break;
      const end = range[1];
      const isLine = type !== 'Block';
      const isAmongImports = start <= lastLineEnd;
      if (isAmongImports && end > lastLineEnd) lastLineEnd = lineEnd(text, end);
      limit = Math.max(limit, lastLineEnd, skipSpace(text, end));
      const heading = headings.size > 0 ? headingAt(text, start, end, headings) : undefined;
      const traits =
        isAmongImports && heading === undefined
          ? (isLine ? traitsOfLine : traitsOfBlock)(value)
          : NO_TRAITS;
      const comment = { start, end, isLine, value, traits, directive: undefined, heading };
      this.all.push(comment);
      if (traits.addressesTool) this.forTools.push(comment);
    }
    for (const comment of this.forTools) {
      const meaning = directiveMeaning(comment.value, ruleId);
      if (meaning) comment.directive = this.locate(comment, meaning);
    }
  }

  /** Whether any comment lies in the span or right beside it. */
  touch(start: number, end: number): boolean {
    if (this.all.length === 0) return false;
    const index = this.indexAt(end + 1);
    return index > 0 && (this.all[index - 1] as Comment).end >= start;
  }

  private indexAt(offset: number): number {
    const { all } = this;
    let index = this.cursor;
    while (index > 0 && (all[index - 1]?.start ?? 0) >= offset) index--;
    while (index < all.length && (all[index]?.start ?? 0) < offset) index++;
    return (this.cursor = index);
  }

  within(start: number, end: number): readonly Comment[] {
    const first = this.indexAt(start);
    const last = this.indexAt(end);
    return first === last ? NONE : this.all.slice(first, last);
  }

  /** The first offset from `offset` on that is neither white space nor a comment. */
  codeAfter(offset: number): number {
    let at = skipSpace(this.text, offset);
    for (let index = this.indexAt(at); index < this.all.length; index++) {
      const comment = this.all[index];
      if (comment?.start !== at) break;
      at = skipSpace(this.text, comment.end);
    }
    return at;
  }

  /** Where the code before `offset` ends, or 0. */
  codeBefore(offset: number): number {
    let at = skipSpaceBack(this.text, offset);
    for (let index = this.indexAt(at) - 1; index >= 0; index--) {
      const comment = this.all[index];
      // A line comment can end in white space.
      if (!comment || comment.end < at) break;
      at = skipSpaceBack(this.text, comment.start);
    }
    return at;
  }

  /**
   * How many of the comments that follow `start` stay on its line, or `undefined` if the line goes
   * on to `end`. Line breaks inside a comment do not count.
   */
  countOnLine(start: number, following: readonly Comment[], end: number): number | undefined {
    let at = start;
    for (let index = 0; index <= following.length; index++) {
      const next = following[index];
      if (countLineBreaks(this.text, at, next?.start ?? end) > 0) return index;
      at = next?.end ?? end;
    }
    return undefined;
  }

  /** Whether a comment's place has meaning, so that it cannot travel. */
  isAnchored(comment: Comment): boolean {
    if (this.isPragma(comment)) return true;
    const { value, directive, traits } = comment;
    return !directive && (traits.isMarker || (this.isPaired ??= pairTest(this.text))(value));
  }

  /** Whether it may also speak of code beyond the statement that it stands in. */
  isPragma({ start, traits }: Comment): boolean {
    return traits.isPragma || (start === 0 && this.text.startsWith('#!'));
  }

  /** Whether a blank line lies between two offsets, outside comments. */
  hasBlankLine(start: number, end: number): boolean {
    let at = start;
    for (const comment of this.within(start, end)) {
      // At the start of a file, one line break already makes a blank line.
      if (countLineBreaks(this.text, at, comment.start) > (at === 0 ? 0 : 1)) return true;
      at = comment.end;
    }
    return countLineBreaks(this.text, at, end) > 1;
  }

  private locate(comment: Comment, meaning: DirectiveMeaning): Directive {
    const { text } = this;
    const { reach, lineCount, pins, silencesAll } = meaning;
    const ownLine = lineStart(text, comment.start);
    const followsCode = (): boolean => {
      const code = this.codeBefore(comment.start);
      // `<script>` and `{` open a block; they are not what the comment speaks of.
      return code > ownLine && !'>{'.includes(text.charAt(code - 1));
    };
    const aimsBelow = reach === 'nearest' ? !followsCode() : reach !== 'own-line';

    let first = ownLine;
    if (reach === 'next-line') first = nextLineStart(text, comment.end);
    else if (aimsBelow) {
      const code = this.codeAfter(comment.end);
      first = code < text.length ? lineStart(text, code) : code;
    }
    let last = first;
    // In `/* @ts-ignore */ a⏎b`, tools disagree on which line is meant, so both count.
    if (reach === 'next-code' && first < comment.end) last = nextLineStart(text, comment.end);
    for (let line = 1; line < lineCount && last < text.length; line++)
      last = nextLineStart(text, last);

    const covers: Span = { start: first, end: lineEnd(text, last) };
    return { covers, aimsBelow, pins, silencesAll };
  }
}

function headingAt(
  text: string,
  start: number,
  end: number,
  headings: ReadonlySet<string>,
): string | undefined {
  const heading = headingText(text.slice(start, end));
  return headings.has(heading) && startsLine(text, start) && endsLine(text, end)
    ? heading
    : undefined;
}
