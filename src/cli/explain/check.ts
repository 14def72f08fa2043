// Checks one file as `fix` would, and keeps its holds.
import type { Source } from '../../base/model/model.js';
import { parseHead } from '../../base/parse/head.js';
import { parsesCleanly } from '../../base/parse/parse.js';
import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { mayMock } from '../../load-order/set-up/mocks.js';
import { checkFile, type HeldChunk } from '../../pipeline/check.js';
import { RULE_ID } from '../../pipeline/rule-id.js';
import { sortText, type Job } from '../../pipeline/sort-text.js';
import { stampOf } from '../../project/disk.js';
import { readDecoded } from '../../project/text-file.js';

export interface Checked extends Job {
  code: Source;
  /** Those in which a hold keeps an import from its place. */
  chunks: HeldChunk[];
}

/** After one of these, the holds are not known. */
const REFUSALS = new Set(['syntaxError', 'brokenProjectFile', 'loadOrderUnknown']);

/** Throws for a file that cannot be checked. */
export function check(job: Job): Checked & { fixed: string } {
  if (!stampOf(job.path)) throw new Error('There is no such file or folder.');
  if (!SOURCE_FILE.test(job.path))
    throw new Error('This is no JavaScript, TypeScript, Vue, Svelte, Astro or Ember file.');
  const chunks: HeldChunk[] = [];
  const scripts: Source[] = [];
  const { text: fixed, reports } = sortText(readDecoded(job.path), {
    ...job,
    observer: { onParsed: (it) => scripts.push(it), onHeld: (it) => chunks.push(it) },
  });
  const refusal = reports.find(({ messageId }) => REFUSALS.has(messageId));
  const [code] = scripts;
  if (!code || (refusal && chunks.length === 0)) throw new Error(refusal?.message);
  return { ...job, code, chunks, fixed };
}

/** The same, without the fix. Most files' holds can be told from their opening imports alone. */
export function checkHolds(job: Job): Checked {
  const { path, config, ruleId = RULE_ID } = job;
  if (!/\.[cm]?[jt]sx?$/.test(path) || !stampOf(path) || config.keepUnused) return check(job);
  const text = readDecoded(path);
  const needsAll =
    mayMock(text) || text.includes(ruleId) || /^export\s*(?:\*|\{[^}]*\}\s*from)/m.test(text);
  const code =
    !needsAll && parseHead(text, { requires: !!config.requires, exports: !!config.exports });
  if (!code || !parsesCleanly(text, path)) return check(job);
  const chunks: HeldChunk[] = [];
  const file = { code, ruleId, filename: path, physicalFilename: path, cwd: process.cwd() };
  const verdicts = checkFile(
    { ...file, wantsCauses: true, onHeld: (it) => chunks.push(it) },
    config,
  );
  const isRefused = verdicts.some(({ problems }) => REFUSALS.has(problems[0]?.messageId ?? ''));
  return isRefused ? check(job) : { ...job, code, chunks };
}
