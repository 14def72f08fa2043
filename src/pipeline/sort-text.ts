// The pipeline where no linter stands in front: it parses, words the problems and applies the fixes.
import type { Fix, Source } from '../base/model/model.js';
import { browserScriptsOf, parseFile, parseScript } from '../base/parse/components.js';
import { ParseError, parsesCleanly } from '../base/parse/parse.js';
import type { Config } from '../utils/options/config.js';
import { findUnspelt } from '../utils/read/unspelt.js';
import { checkFile, type HeldChunk, type Input } from './check.js';
import { disabledTest } from './disable-comments.js';
import { isSurelyClean } from './quick-check.js';
import type { Report } from './report.js';
import { reportsOf, syntaxReport, type Finding } from './reports.js';
import { RULE_ID } from './rule-id.js';

export interface Job {
  /** Absolute. Its extension tells the language. */
  path: string;
  config: Config;
  /** The name by which disable comments know the rule. */
  ruleId?: string;
  /** The text is one script of a component, without its tags and its template. */
  isScript?: boolean;
  /** A syntax error below clean imports need not be found: it is ruled out, or another's to find. */
  trustsSyntax?: boolean;
  /** No name counts as unused, as in a script whose template is not at hand. */
  keepsUnused?: boolean;
  memo?: Input['memo'];
  /** For `explain`. It is told of each script, and of the holds with their causes. */
  observer?: { onParsed: (code: Source) => void; onHeld: (chunk: HeldChunk) => void };
}

export interface Outcome {
  /** With every fix made. */
  text: string;
  /** All that was found, at its place in the given text. */
  reports: Report[];
  /** Load order keeps an import from its place. */
  isHeld: boolean;
}

const BYTE_ORDER_MARK = '\uFEFF';

/** A text that cannot be parsed comes back as it is, with one `syntaxError` report. */
export function sortText(given: string, job: Job): Outcome {
  const mark = given.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const text = given.slice(mark.length);
  const outcome: Outcome = { text: given, reports: [], isHeld: false };
  const findings: Finding[] = [];
  const parts = job.isScript ? [] : browserScriptsOf(text, job.path);
  for (const part of [{ start: 0, end: text.length }, ...parts]) {
    const isScript = job.isScript || part.start > 0;
    const whole = text.slice(part.start, part.end);
    // One line break after the tag is no blank line, as it would be at the start of a file.
    const own = isScript ? whole.replace(/^[ \t]*\r?\n(?![ \t]*\r?\n)/, '') : whole;
    const start = part.end - own.length;
    const found = findIn(own, { ...job, isScript }, outcome);
    if (found instanceof ParseError)
      return { ...outcome, reports: [syntaxReport(found, start, text)] };
    for (const { problem, fix } of found)
      findings.push({ problem: shifted(problem, start), fix: fix && shifted(fix, start) });
  }
  if (findings.length === 0) return outcome;
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  return { ...outcome, text: mark + applyFixes(text, fixes), reports: reportsOf(findings, text) };
}

function findIn(text: string, job: Job, outcome: Outcome): Finding[] | ParseError {
  const { path, config, ruleId = RULE_ID, isScript, memo, observer } = job;
  const file: Omit<Input, 'code'> = {
    ruleId,
    filename: path,
    physicalFilename: path,
    cwd: process.cwd(),
    memo,
    onHeld(chunk) {
      outcome.isHeld = true;
      observer?.onHeld(chunk);
    },
    wantsCauses: observer !== undefined,
  };
  const isPlain = isScript || /\.[cm]?[jt]sx?$/.test(path);
  const isClean =
    isPlain && !observer && isSurelyClean({ ...file, code: { text } as Source }, config);
  if (isClean && (job.trustsSyntax || (!isScript && parsesCleanly(text, path)))) return [];

  const code = isScript ? parseScript(text) : parseFile(text, path);
  if (code instanceof ParseError) return code;
  observer?.onParsed(code);
  const findUnused: Input['findUnused'] = (runs, jsxFactories) =>
    findUnspelt(runs, code, path, jsxFactories);
  const verdicts = checkFile(
    { ...file, code, ...(!isScript && !job.keepsUnused && { findUnused }) },
    config,
  );
  if (verdicts.length === 0) return [];
  const isDisabled = disabledTest(code, ruleId);
  return verdicts.flatMap(({ problems, fix }) =>
    problems
      // `pinned` is there for ESLint to suppress.
      .filter((it) => it.messageId !== 'pinned' && !isDisabled(it.start))
      .map((problem) => ({ problem, fix })),
  );
}

function shifted<Item extends { start: number; end: number }>(item: Item, by: number): Item {
  return by === 0 ? item : { ...item, start: item.start + by, end: item.end + by };
}

/** The problems of a chunk share one fix, and no two fixes overlap. */
function applyFixes(text: string, fixes: Fix[]): string {
  const byStart = new Map(fixes.map((fix) => [fix.start, fix]));
  let result = '';
  let done = 0;
  for (const fix of [...byStart.values()].sort((a, b) => a.start - b.start)) {
    result += text.slice(done, fix.start) + fix.text;
    done = fix.end;
  }
  return result + text.slice(done);
}
