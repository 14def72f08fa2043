// Checks one file as `fix` would, and keeps its holds.
import type { Source } from '../../base/model/model.js';
import { SOURCE_FILE } from '../../base/parse/scripts.js';
import type { HeldChunk } from '../../pipeline/check.js';
import { sortText, type Job } from '../../pipeline/sort-text.js';
import { stampOf } from '../../project/disk.js';
import { readDecoded } from '../../project/text-file.js';

export interface Checked extends Job {
  code: Source;
  /** Those in which a hold keeps an import from its place. */
  chunks: HeldChunk[];
  /** The text after a fix. */
  fixed: string;
}

/** After one of these, the holds are not known. */
const REFUSALS = new Set(['syntaxError', 'brokenProjectFile', 'loadOrderUnknown']);

/** Throws for a file that cannot be checked. */
export function check(job: Job): Checked {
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
