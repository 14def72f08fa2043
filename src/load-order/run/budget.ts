// Counts an evaluation's work, and gives up on the module where that passes a limit.
import { ANYTHING } from '../knowledge/subjects.js';
import {
  DEEPEST_CALL,
  MOST_EXACT_STEPS,
  MOST_GUESSED_STEPS,
  MOST_NEIGHBOUR_STEPS,
  MOST_STEPS,
  type Limit,
} from '../limits.js';
import type { Cursor } from './cursor.js';
import type { Journal } from './journal.js';
import { SOME, type Value } from './values.js';

/** Ends an evaluation that has been given up on. */
export class OutOfSteps extends Error {}

export class Budget {
  private steps = 0;
  private unrecorded = 0;
  private guessed = 0;
  private depth = 0;
  private statementStart = 0;

  constructor(
    private readonly now: Cursor,
    private readonly journal: Journal,
  ) {}

  /** The one way out, where code that surely runs cannot be followed. */
  giveUp(limit: Limit): void {
    const { loading } = this.journal;
    if (loading.gaveUp) return;
    loading.gaveUp = limit;
    this.now.with('isRecorded', true, () => this.journal.write({ key: ANYTHING }));
  }

  tick(count = 1): void {
    if (this.now.handedTo !== undefined) this.guessed += count;
    if (!this.now.isRecorded) this.unrecorded += count;
    if ((this.steps += count) <= MOST_STEPS && this.unrecorded <= MOST_NEIGHBOUR_STEPS) return;
    this.giveUp(this.steps > MOST_STEPS ? 'steps' : 'neighbours');
    throw new OutOfSteps();
  }

  /** Code that a package only may run has taken many steps, and is followed no further. */
  get hasGuessedEnough(): boolean {
    return this.guessed > MOST_GUESSED_STEPS && this.now.doubt === 'package';
  }

  beginStatement(): void {
    this.statementStart = this.steps;
  }

  get followsOnce(): boolean {
    return this.steps - this.statementStart > MOST_EXACT_STEPS || this.hasGuessedEnough;
  }

  /** For a call, or anything else that may lead back to itself. */
  deeper(action: () => Value): Value {
    if (this.depth > DEEPEST_CALL) {
      if (this.now.doubt !== 'package') this.giveUp('calls');
      return SOME;
    }
    this.depth++;
    const value = action();
    this.depth--;
    return value;
  }
}
