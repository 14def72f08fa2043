import type { Change, Specifier, Statement } from '../model.js';
import type { Compare } from '../options/collation.js';
import type { Config } from '../options/config.js';
import type { Group } from '../options/groups.js';
import type {
  CompareStatements,
  Measurer,
  SpecifierOrder,
  StatementOrder,
} from '../options/orders.js';
import { interleave } from './interleave.js';

function isSorted<Item>(items: readonly Item[], compare: Compare<Item>): boolean {
  for (let index = 1; index < items.length; index++) {
    if (compare(items[index - 1] as Item, items[index] as Item) > 0) return false;
  }
  return true;
}

export function sortSpecifiers(
  statements: readonly Statement[],
  config: Config,
  changes: Change[],
): readonly Statement[] {
  let result: Statement[] | undefined;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index] as Statement;
    const { specifiers: written, entry, parts } = statement;
    const order = written.length > 1 && !entry.frozen && specifierOrderOf(statement, config);
    if (!order || isSorted(written, order.compare)) continue;
    if (order.alsoAccepted.some((compare) => isSorted(written, compare))) continue;

    const sorted: Specifier[] = written.toSorted(order.compare);
    // A list that is printed anew has a report already.
    if (!parts) changes.push({ type: 'specifiers', entry, written, sorted });
    result ??= [...statements];
    result[index] = { ...statement, specifiers: sorted };
  }
  return result ?? statements;
}

function specifierOrderOf({ syntax }: Statement, config: Config): SpecifierOrder | undefined {
  if (syntax === 'import') return config.specifiers;
  if (syntax === 'require') return config.requires?.specifiers ? config.specifiers : undefined;
  return config.exports?.specifiers;
}

/** Statements of one rank sort together. The requires that go last repeat the groups. */
function rankOf({ syntax, placement }: Statement, config: Config): number {
  if (syntax === 're-export') return config.exports?.grouped ? placement.group : 0;
  const goesLast = syntax === 'require' && config.requires?.last;
  return (
    2 * (placement.group + (goesLast ? config.groups.length : 0)) + Number(placement.keepsOrder)
  );
}

/** Gives nothing where the written order stays. */
function orderOf({ syntax, placement }: Statement, config: Config): StatementOrder | undefined {
  if (syntax === 're-export') return config.exports?.order;
  return placement.keepsOrder ? undefined : (config.groups[placement.group] as Group).order;
}

export function sortStatements(
  statements: readonly Statement[],
  config: Config,
  measurer: Measurer,
): readonly Statement[] {
  if (isInOrder(statements, config, measurer)) return statements;

  const ranks: Statement[][] = [];
  statements.forEach((statement) => (ranks[rankOf(statement, config)] ??= []).push(statement));
  let sorted: Statement[] = [];
  ranks.forEach(
    (rank) => (sorted = sorted.concat(rank.length > 1 ? sortRank(rank, config, measurer) : rank)),
  );
  return sorted.every((statement, index) => statement === statements[index]) ? statements : sorted;
}

/** The quick answer for most chunks. A no may still turn out to be an accepted order. */
function isInOrder(statements: readonly Statement[], config: Config, measurer: Measurer): boolean {
  let above = statements[0];
  let rankAbove = above ? rankOf(above, config) : 0;
  for (let index = 1; above && index < statements.length; index++) {
    const below = statements[index] as Statement;
    const rank = rankOf(below, config);
    if (rank < rankAbove) return false;
    const order = rank === rankAbove && orderOf(below, config);
    if (order && (order.interleave !== 0 || order.compare(above, below, measurer) > 0))
      return false;
    above = below;
    rankAbove = rank;
  }
  return true;
}

function sortRank(statements: Statement[], config: Config, measurer: Measurer): Statement[] {
  const order = orderOf(statements[0] as Statement, config);
  if (!order) return statements;
  const bound =
    (compare: CompareStatements): Compare<Statement> =>
    (a, b) =>
      compare(a, b, measurer);
  if (order.alsoAccepted.some((compare) => isSorted(statements, bound(compare)))) return statements;
  if (order.interleave === 0) return statements.sort(bound(order.compare));

  const { neighbours, sort } = interleave(bound(order.compare), order.interleave);
  return isSorted(statements, neighbours) ? statements : sort(statements);
}
