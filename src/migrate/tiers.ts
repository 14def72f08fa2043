// Some sorters order each group by a class of source first: packages before paths, say.
// Here such a group becomes a group for each class that it can hold.
import { both, type Condition } from './conditions.js';
import type { Layout, Slot } from './layout.js';

/** A class of source. The tiers of one tool do not overlap, and the first holds what fits no other. */
export type Tier = Condition;

export interface TieredCondition {
  condition: Condition;
  /** The tiers that the condition can reach by itself. Default: all. */
  reaches?: Tier[];
  /** The tiers that it is confined to. Default: all. */
  within?: Tier[];
}

export class TieredGroup {
  private readonly slots: Map<Tier, Slot>;

  constructor(
    private readonly layout: Layout,
    tiers: Tier[],
  ) {
    this.slots = new Map(tiers.map((tier) => [tier, layout.addSlot()]));
  }

  take(conditions: TieredCondition[]): void {
    for (const [tier, slot] of this.slots) {
      for (const { condition, reaches, within } of conditions) {
        if (reaches?.includes(tier) === false || within?.includes(tier) === false) continue;
        for (const matcher of reaches?.length === 1 ? [condition] : both(tier, condition))
          this.layout.take(slot, matcher);
        // Our side effects keep the written order unless the group says how to sort.
        if (condition.kind === 'side-effect') slot.sort = { by: 'source' };
      }
    }
  }

  takeTheRest(): void {
    const [first, ...others] = this.slots;
    for (const [tier, slot] of others) this.layout.take(slot, tier);
    if (first) this.layout.take(first[1], {});
  }
}
