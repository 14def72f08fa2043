// The white space between a chunk's statements. It stays where it is, while they move through it.
import { countLineBreaks, indentAt } from '../../base/text.js';
import type { Arrangement, Chunk, Entry, Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import { blankLinesFor, spacingBetween, spacingIn } from './spacing.js';

/** How a new line begins in a chunk. */
export interface LineStyle {
  ending: string;
  indent: string;
}

/** The gap above each sorted statement; the first has none. */
export function gapsOf(
  chunk: Chunk,
  arrangement: Arrangement,
  line: LineStyle,
  text: string,
  config: Config,
): string[] {
  const { written, sorted } = arrangement;
  const slots = writtenGaps(chunk, written, text);
  return sorted.map((below, index) => {
    const above = sorted[index - 1];
    if (!above) return '';
    const slot = slotFor(below, slots[index], text);
    const breaks = countLineBreaks(slot);
    const spacing = spacingIn(arrangement, above, below, config);
    if (spacing !== spacingBetween(above, below, config))
      return text
        .slice(above.entry.to, below.entry.from)
        .replace(/^[^\r\n]*$/, line.ending + line.indent);
    // A blank line that stood between two groups is not the author's choice inside one.
    const wasRequired =
      spacingBetween(written[index - 1] as Statement, written[index] as Statement, config) !==
      'any';
    const blankLines = blankLinesFor(
      spacing,
      spacing === 'any' && wasRequired ? 0 : Math.max(0, breaks - 1),
    );
    if (breaks === blankLines + 1) return slot;
    const ending = /\r\n|\r|\n/.exec(slot)?.[0] ?? line.ending;
    const indent = breaks > 0 ? (/[^\r\n\u2028\u2029]*$/.exec(slot)?.[0] ?? '') : line.indent;
    return ending.repeat(blankLines + 1) + indent;
  });
}

/** A written gap, and the entry below it. */
interface Slot {
  gap: string;
  owner: Entry;
}

/**
 * A gap ends in the indentation of its owner's first comment, which another import does not take.
 *
 *         // big
 *     import zoo from 'zoo';
 */
function slotFor({ entry }: Statement, slot: Slot | undefined, text: string): string {
  if (!slot) return '';
  const { gap, owner } = slot;
  if (owner === entry || owner.comments.above.length === 0) return gap;
  return gap.replace(/[ \t]*$/, indentAt(text, owner.start));
}

/** The gap above each statement that remains. Where others went, the widest of their gaps. */
function writtenGaps(
  { statements }: Chunk,
  remaining: readonly Statement[],
  text: string,
): (Slot | undefined)[] {
  let next = 0;
  let previous: Entry | undefined;
  return remaining.map(({ entry: target }) => {
    let widest: Slot | undefined;
    while (previous !== target) {
      const { entry } = statements[next++] as Statement;
      if (previous && entry.blankLinesAbove > (widest?.owner.blankLinesAbove ?? -1)) {
        widest = { gap: text.slice(previous.to, entry.from), owner: entry };
      }
      previous = entry;
    }
    return widest;
  });
}
