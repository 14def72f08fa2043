// A statement that changes can land in another group.
import type { Clause, Placement, Statement } from '../../base/model/model.js';
import type { Config } from '../options/config.js';
import type { Measurer } from '../options/orders.js';

export class Placing {
  /** Whether the groups tell statements of one line from those of several. */
  readonly asksLayout: boolean;

  constructor(
    config: Config,
    private readonly place: (clause: Clause) => Placement,
    private readonly measurer: Measurer,
  ) {
    this.asksLayout = config.askedForms.has('multiline');
  }

  anew(statement: Statement): Statement {
    const isMultiline = this.asksLayout && this.measurer.isMultiline(statement);
    const measured = { ...statement, isMultiline };
    return { ...measured, placement: this.place(measured) };
  }

  /** Layout alone keeps no two imports of a module from merging. */
  groupOnOneLine(statement: Statement): number {
    if (!statement.isMultiline) return statement.placement.group;
    return this.place({ ...statement, isMultiline: false }).group;
  }
}
