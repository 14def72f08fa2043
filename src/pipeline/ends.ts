// `blankLinesAfter`. What is last, and what lies below it, is known only once the chunks are fixed,
// so the gap is set in the text that their fixes give.
import { isExport } from '../base/model/clause.js';
import type { Entry, Statement } from '../base/model/model.js';
import { lineStart } from '../base/text.js';
import type { Config } from '../utils/options/config.js';
import { blankLinesBeforeCode, fixGap } from '../utils/write/below.js';
import { wrongGapBelow } from '../utils/write/problems.js';
import { blankLinesAtChange } from '../utils/write/spacing.js';
import type { Step, Verdict } from './verdict.js';

/** The steps' verdicts. Where a gap is wrong, those that touch it become one. */
export function checkEnds(steps: readonly Step[], text: string, config: Config): Verdict[] {
  const verdicts = steps.map(({ verdict }) => verdict);
  for (const [index, { written, sorted }] of steps.entries()) {
    const last = sorted.at(-1);
    if (!last || isExport(last)) continue;
    const { entry } = written.at(-1) as Statement;
    const own = verdicts[index];
    // A fix gives each of a chunk's statements a line of its own.
    const opensLine = !!own?.fix && sorted.length > 1;
    const mayAimBelow = last.entry.aimsBelow || (!opensLine && followsDirective(entry, text));
    if (mayAimBelow || entry.pinned === 'range') continue;
    const { next, end, below } = lookBelow(steps, index, entry);
    // A blank line would end the section that a comment pins.
    if (entry.pinned && below?.entry.pinned) continue;
    const blankLines =
      below && !isExport(below)
        ? blankLinesAtChange(last, below, config)
        : blankLinesBeforeCode(last, end, text, config);
    if (blankLines === undefined) continue;

    const touching = verdicts
      .slice(index + 1, next + 1)
      .filter((it) => it?.fix && it.fix.start <= end);
    const lower = touching.flatMap((it) => it?.fix ?? []);
    const keepsLine = last.entry.sealed || !!last.entry.pinned;
    const fix = fixGap(
      { start: entry.to, end, blankLines, keepsLine, upper: own?.fix, lower },
      text,
    );
    // A chunk that is refused gets no fix.
    if (!fix || (own && !own.fix)) continue;
    const problems = [own, ...touching].flatMap((it) => it?.problems ?? []);
    const home = touching.length > 0 ? verdicts.indexOf(touching.at(-1), index) : index;
    verdicts.fill(undefined, index, home);
    verdicts[home] = { problems: [...problems, wrongGapBelow(entry, blankLines)], fix };
  }
  return verdicts.filter((it) => it !== undefined);
}

/** One in the code to its left belongs to no entry. */
function followsDirective({ from }: Entry, text: string): boolean {
  return text.slice(lineStart(text, from), from).includes('-next-line');
}

interface Below {
  /** The first step after the gap. */
  next: number;
  end: number;
  /** Its first statement, unless code comes before. */
  below: Statement | undefined;
}

/** Looks past the imports that the fix removes. */
function lookBelow(steps: readonly Step[], index: number, last: Entry): Below {
  let end = last.nextCode;
  let next = index + 1;
  for (; next < steps.length; next++) {
    const { written, sorted } = steps[next] as Step;
    const first = written[0]?.entry;
    if (first && first.start !== end) break;
    if (first && sorted[0]) return { next, end: first.from, below: sorted[0] };
    end = written.at(-1)?.entry.nextCode ?? end;
  }
  return { next: next - 1, end, below: undefined };
}
