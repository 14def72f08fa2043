// The pipeline for each chunk of a file: arrange -> write.
import type { Chunk, Run, Statement } from '../base/model/model.js';
import { printable, withCommas } from '../base/text.js';
import { chunksOf, chunksWithoutPins, placeEntries } from '../utils/classify/chunks.js';
import type { Problem } from '../utils/write/messages.js';
import { findSilencedChanges } from '../utils/write/pins.js';
import { findProblems } from '../utils/write/problems.js';
import { arrangeHeld, arrangeWith, UnknownOrder, writeFix, type Setting } from './chunk-stages.js';
import { checkEnds } from './ends.js';
import {
  checkBarrierHeading,
  checkStrayHeadings,
  headingOver,
  lastHeadingIn,
  type Passed,
} from './headings.js';
import { reportHeld } from './held-imports.js';
import { keepExplained, suggestRemovals } from './unused-names.js';
import { refusal, type Step, type Verdict } from './verdict.js';

const MOST_IMPORTS = 50_000;

interface Checked extends Step {
  /** The last heading of `groups` in it, after the fix. */
  heading?: string;
  /** The problems that its fix leaves. */
  unfixed?: Problem[];
}

export function checkChunks(runs: readonly Run[], file: Setting): Verdict[] {
  if (file.unused?.size && file.config.fixesUnused) keepExplained(runs, file);
  // A wish only holds changes back, so none is read until something would change.
  const { applyWishes } = runs[0] as Run;
  let hasWishes = false;
  const findHolds: Setting['findHolds'] = (written, sorted) => {
    hasWishes = applyWishes();
    return hasWishes ? [] : file.findHolds(written, sorted);
  };
  const unwished = runs.map((run) => ({ ...run, applyWishes: () => false }));
  const verdicts = checkRuns(unwished, { ...file, findHolds });
  if (verdicts.some(({ problems }) => problems.length > 0)) hasWishes = applyWishes();
  return hasWishes ? checkRuns(runs, file) : verdicts;
}

function checkRuns(runs: readonly Run[], file: Setting): Verdict[] {
  const { text, config } = file;
  const steps: Step[] = [];
  const withoutFix: Verdict[] = [];
  let passed: Passed | undefined;
  for (const run of runs) {
    const statements = placeEntries(run, file.place);
    const chunks = chunksOf(run, statements);
    for (let index = 0, next = 0; index < statements.length;) {
      const first = statements[index] as Statement;
      const heading = headingOver(first.entry, passed);
      const step =
        chunks[next]?.statements[0] === first
          ? checkChunk(chunks[next++] as Chunk, heading ? { ...file, heading } : file)
          : checkBarrier(first, passed, text);
      steps.push(step);
      if (step.unfixed?.length) withoutFix.push({ problems: step.unfixed });
      index += step.written.length;
      const { entry } = statements[index - 1] as Statement;
      passed = { entry, heading: step.heading ?? heading };
    }
    for (const chunk of chunksWithoutPins(run, statements)) {
      const problems = findSilencedChanges(chunk, arrangeWith(chunk, file, []), config);
      withoutFix.push({ problems });
    }
    const verdict = checkStrayHeadings(run, text);
    if (verdict) steps.push({ written: [], sorted: [], verdict });
  }
  const verdicts =
    config.blankLinesAfter === undefined
      ? steps.flatMap(({ verdict }) => verdict ?? [])
      : checkEnds(steps, text, config);
  return [...withOneUnknownOrder(verdicts), ...withoutFix];
}

function checkBarrier(statement: Statement, passed: Passed | undefined, text: string): Checked {
  const { entry } = statement;
  const written = [statement];
  const verdict = checkBarrierHeading(entry, passed, text);
  return { written, sorted: written, verdict, heading: entry.headings.at(-1)?.heading };
}

function checkChunk(chunk: Chunk, setting: Setting): Checked {
  const { statements: written } = chunk;
  const { entry } = written[0] as Statement;
  if (written.length > MOST_IMPORTS) {
    const data = { count: withCommas(written.length), limit: withCommas(MOST_IMPORTS) };
    return { written, sorted: written, verdict: refusal(entry, 'tooManyImports', data) };
  }
  try {
    return arrangeAndWrite(chunk, setting);
  } catch (error) {
    if (!(error instanceof UnknownOrder)) throw error;
    const data = { reason: printable(error.message) };
    return { written, sorted: written, verdict: refusal(entry, 'loadOrderUnknown', data) };
  }
}

function arrangeAndWrite(chunk: Chunk, setting: Setting): Checked {
  const { text, config, unused } = setting;
  const suggests = !config.fixesUnused && !!unused?.size;
  const arrangement = arrangeHeld(chunk, suggests ? { ...setting, unused: undefined } : setting);
  const problems = findProblems(chunk, arrangement, text, config);
  const { holding } = arrangement;
  if (holding) setting.onHeld(holding);
  return {
    written: chunk.statements,
    sorted: arrangement.sorted,
    verdict:
      problems.length > 0 ? { problems, fix: writeFix(chunk, arrangement, setting) } : undefined,
    heading: lastHeadingIn(arrangement),
    unfixed: [
      ...(suggests ? suggestRemovals(chunk, setting) : []),
      ...(holding && config.reportsHolds ? reportHeld(chunk, arrangement, setting) : []),
    ],
  };
}

/** Its cause is the same for every chunk of a file. */
function withOneUnknownOrder(verdicts: Verdict[]): Verdict[] {
  const isUnknown = ({ problems }: Verdict): boolean =>
    problems[0]?.messageId === 'loadOrderUnknown';
  const first = verdicts.find(isUnknown);
  return first ? verdicts.filter((it) => it === first || !isUnknown(it)) : verdicts;
}
