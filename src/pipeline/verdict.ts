import type { Fix, Span, Statement } from '../base/model/model.js';
import type { Problem } from '../utils/write/messages.js';

export interface Verdict {
  problems: Problem[];
  /** Shared by all the problems. */
  fix?: Fix;
}

/** A chunk, a barrier or stray headings, checked. The fixes of a file's steps are in text order. */
export interface Step {
  written: readonly Statement[];
  /** What the fix leaves of them. */
  sorted: readonly Statement[];
  verdict: Verdict | undefined;
}

export function refusal(
  { start, end }: Span,
  messageId: Problem['messageId'],
  data: Problem['data'],
): Verdict {
  return { problems: [{ start, end, messageId, data }] };
}
