// Sorted statements -> the nearest order in which each hold is kept.
import type { Entry, Hold, Statement } from '../../base/model/model.js';

/** A held statement waits until all that hold it are placed, and then comes as early as it can. */
export function applyHolds(
  sorted: readonly Statement[],
  holds: readonly Hold[],
): readonly Statement[] {
  const statementOf = new Map<Entry, Statement>();
  for (const statement of sorted) {
    if (statement.kind !== 'value') continue;
    for (const entry of statement.parts ?? [statement.entry]) statementOf.set(entry, statement);
  }
  const waitingFor = new Map<Statement, number>();
  const heldBy = new Map<Statement, Statement[]>();
  for (const hold of holds) {
    const [above, below] = [statementOf.get(hold.above), statementOf.get(hold.below)];
    if (!above || !below || above === below) continue;
    waitingFor.set(below, (waitingFor.get(below) ?? 0) + 1);
    const held = heldBy.get(above) ?? [];
    heldBy.set(above, held);
    held.push(below);
  }

  const ranks = new Map(sorted.map((statement, rank) => [statement, rank]));
  const rankOf = (statement: Statement): number => ranks.get(statement) ?? 0;
  const result: Statement[] = [];
  for (const [rank, next] of sorted.entries()) {
    const ready = waitingFor.get(next) ? [] : [next];
    for (let statement = ready.pop(); statement; statement = ready.pop()) {
      result.push(statement);
      for (const held of heldBy.get(statement) ?? []) {
        const count = (waitingFor.get(held) ?? 0) - 1;
        waitingFor.set(held, count);
        if (count === 0 && rankOf(held) < rank) ready.push(held);
      }
      ready.sort((a, b) => rankOf(b) - rankOf(a));
    }
  }
  return result;
}

/**
 * Merging takes a statement up to an earlier one of its source, which a hold from between forbids.
 *
 *     import { Shape } from './ant';  // TypeScript drops it
 *     import { setUp } from './zoo';
 *     import { feed } from './ant';
 */
export function heldApart(statements: readonly Statement[], holds: readonly Hold[]): Set<Entry> {
  const firsts = new Map<string, Entry>();
  for (const { entry, kind, source } of statements)
    if (kind === 'value' && !firsts.has(source)) firsts.set(source, entry);
  const holdersOfFirsts = new Map([...firsts.keys()].map((source) => [source, new Set<Entry>()]));
  for (const { above, below } of holds)
    if (firsts.get(below.source) === below) holdersOfFirsts.get(below.source)?.add(above);
  const isBetween = ({ above, below }: Hold): boolean =>
    holdersOfFirsts.get(below.source)?.has(above) === false;
  return new Set(holds.filter(isBetween).map(({ below }) => below));
}
