// Where an evaluation is, and under what circumstances the code there runs.
import type { Site } from '../facts/code.js';
import type { Doubt, Place } from '../facts/loading.js';
import type { Frame, Instance, Value } from './values.js';

/** A call that can change places with another of its kind. */
export interface Commuting {
  kind: 'listener' | 'log' | 'decorator';
  /** The functions that it is given. What they do is no part of that. */
  callbacks: Value;
}

export class Cursor {
  /** The module whose top level is running. Any but `self` runs unrecorded, to find its values. */
  loader: Instance;
  isRecorded = true;
  frame: Frame;
  site: Site = 0;
  /** The last site in the code of `self`. */
  origin: Site = 0;
  doubt: Doubt | undefined = undefined;
  /** The package that has been handed the running code. */
  handedTo: string | undefined = undefined;
  commuting: Commuting | undefined = undefined;
  /** The function has come to an `await`, and goes on once the module has loaded. */
  isSuspended = false;
  isRendering = false;
  /** Inside a `try`. */
  isTrying = false;

  /** `self` is the module that the evaluation is about. */
  constructor(readonly self: Instance) {
    this.loader = self;
    this.frame = self.frame;
  }

  moveTo(site: Site): void {
    this.site = site;
    if (this.frame.instance === this.self && site !== 0) this.origin = site;
  }

  place(name: string): Place {
    const { origin, site, handedTo, doubt } = this;
    return { origins: [origin], doubt, path: this.frame.instance.unit.path, site, name, handedTo };
  }

  /** Runs the action with one field changed. */
  with<Field extends keyof this, Result>(
    field: Field,
    value: this[Field],
    action: () => Result,
  ): Result {
    const outer = this[field];
    this[field] = value;
    const result = action();
    this[field] = outer;
    return result;
  }

  /** Runs the action under a doubt, unless there is a greater one already. */
  doubting<Result>(doubt: Doubt, action: () => Result): Result {
    return this.doubt && this.doubt !== 'branch' ? action() : this.with('doubt', doubt, action);
  }
}
