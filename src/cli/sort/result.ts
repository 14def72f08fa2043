// What the command finds in one file.
import { getSystemErrorMap } from 'node:util';

import { MissingParser } from '../../base/dependencies.js';
import type { Report } from '../../pipeline/report.js';
import { sortText, type Job } from '../../pipeline/sort-text.js';
import { stampOf } from '../../project/disk.js';
import { decode } from './encoding.js';

export interface Result {
  path: string;
  /** Those that stand: after a fix, what it has left. */
  reports: Report[];
  isHeld: boolean;
  /** Why the file could not be read, parsed or written. */
  error?: Pick<Report, 'message'> & Partial<Report>;
  change?: Change;
  isWritten?: boolean;
}

export interface Change {
  before: Buffer;
  after: Buffer;
}

const NOT_UNICODE =
  'The imports need sorting, but this file is not valid UTF-8, and characters would be lost. Save it in the UTF-8 encoding.';

export function resultOf(bytes: Buffer, job: Job): Result {
  const { text, encode } = decode(bytes);
  const { text: sorted, reports, isHeld } = sortText(text, job);
  const result = { path: job.path, reports, isHeld };
  const [first] = reports;
  if (first?.messageId === 'syntaxError') return { ...result, reports: [], error: first };
  if (encode) {
    if (sorted === text) return result;
    return { ...result, change: { before: bytes, after: encode(sorted) } };
  }
  const blocked = reports.find((it) => it.fixable || it.messageId === 'invalidEncoding');
  if (!blocked) return result;
  const refusal = { ...blocked, messageId: 'invalidEncoding', message: NOT_UNICODE };
  return { ...result, reports: [{ ...refusal, fixable: false }] };
}

/** The same, once its change is made. What is left may stand on other lines by then. */
export function afterFix(result: Result, job: Job): Result {
  const { change, reports } = result;
  const left =
    reports.some((it) => !it.fixable) && change ? resultOf(change.after, job) : undefined;
  return { ...result, reports: left?.reports ?? [], isWritten: true };
}

export function failure(
  path: string,
  step: 'read' | 'checked' | 'written',
  error: unknown,
): Result {
  if (error instanceof MissingParser) throw error;
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  // Node's own message would name a draft, or repeat the path.
  const reason = getSystemErrorMap().get(errno)?.join(': ') ?? message;
  const kind = stampOf(path)?.startsWith('folder') ? 'folder' : 'file';
  const sentence = `The ${kind} cannot be ${step}: ${reason.replace(/\.?$/, '.')}`;
  return { path, reports: [], isHeld: false, error: { message: sentence } };
}
