// What becomes of a cycle's needs when it is entered in some way.
import type { Module } from '../graph/module.js';
import type { CycleNeed } from './needs.js';

export type Status = 'met' | 'unmet' | 'unknown';

/** One object stands for one way in, so it ends the same as itself even where its end is unknown. */
export interface Outcome {
  /** The member that is entered first, or one of those that may be. */
  door: Module;
  statusOf(need: CycleNeed): Status;
}

/** Any of several ways, by an order that a fix may change. */
export function anyOf(outcomes: readonly Outcome[]): Outcome {
  const known = new Map<CycleNeed, Status>();
  const { door } = outcomes[0] as Outcome;
  return {
    door,
    statusOf(need) {
      let status = known.get(need);
      if (status) return status;
      for (const it of outcomes) {
        const own = it.statusOf(need);
        status = status === undefined || status === own ? own : 'unknown';
        if (status === 'unknown') break;
      }
      known.set(need, status ?? 'unknown');
      return status ?? 'unknown';
    },
  };
}

/**
 * Whether a program that runs under the first outcome may not under the second. A need that was not
 * met can only gain, unless the code tests for the value.
 */
export function mayLose(need: CycleNeed, before: Outcome, after: Outcome): boolean {
  if (before === after) return false;
  const old = before.statusOf(need);
  if (old === 'unmet' && !need.isTested) return false;
  const now = after.statusOf(need);
  return (
    now === 'unknown' ||
    (now === 'unmet' ? old !== 'unmet' : need.isTested === true && old !== 'met')
  );
}
