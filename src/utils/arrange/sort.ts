import { flatMap } from '../../base/flat-map.js';
import type { Change, Specifier, Statement } from '../../base/model/model.js';
import type { Compare } from '../options/collation.js';
import type { Config } from '../options/config.js';
import type { Group } from '../options/groups.js';
import type {
  CompareStatements,
  Measurer,
  SpecifierOrder,
  StatementOrder,
} from '../options/orders.js';
import { interleave, type Sorter } from './interleave.js';

function isSorted<Item>(items: readonly Item[], compare: Compare<Item>): boolean {
  return items.every((item, at) => at === 0 || compare(items[at - 1] as Item, item) <= 0);
}

function plainSorter<Item>(compare: Compare<Item>): Sorter<Item> {
  return { neighbours: compare, sort: (items) => items.toSorted(compare) };
}

/** The sorter under which the lists have the fewest neighbours out of order; the first, in a tie. */
function nearest<Item>(lists: (readonly Item[])[], sorters: Sorter<Item>[]): Sorter<Item> {
  const faults = sorters.map(
    ({ neighbours }) =>
      lists.flatMap((list) =>
        list.filter((item, at) => at > 0 && neighbours(list[at - 1] as Item, item) > 0),
      ).length,
  );
  return sorters[faults.indexOf(Math.min(...faults))] as Sorter<Item>;
}

export function sortSpecifiers(
  statements: readonly Statement[],
  config: Config,
  changes: Change[],
): readonly Statement[] {
  let result: Statement[] | undefined;
  let compare: Compare<Specifier> | undefined;
  for (const [index, statement] of statements.entries()) {
    const order = specifierOrderOf(statement, config);
    if (!order) continue;
    // Imports and exports never share a chunk, so one order serves all of it.
    compare ??=
      order.rivals.length === 0 ? order.compare : nearestForChunk(statements, order, config);
    const { specifiers: written, entry, parts } = statement;
    if (isSorted(written, compare)) continue;

    const sorted = written.toSorted(compare);
    // A list that is printed anew has a report already.
    if (!parts) changes.push({ type: 'specifiers', entry, written, sorted });
    result ??= [...statements];
    result[index] = { ...statement, specifiers: sorted };
  }
  return result ?? statements;
}

export function sortAttributes(
  statements: readonly Statement[],
  config: Config,
  changes: Change[],
): readonly Statement[] {
  const [first] = statements;
  const order = first?.syntax === 're-export' ? config.exports?.specifiers : config.specifiers;
  const compare = order?.attributes;
  if (!compare) return statements;
  return statements.map((statement) => {
    const { entry, parts } = statement;
    const { attributes: written } = parts?.[0] ?? entry;
    if (entry.sealed || isSorted(written, compare)) return statement;
    const sorted = written.toSorted(compare);
    if (!parts) changes.push({ type: 'specifiers', entry, written, sorted });
    return { ...statement, attributes: sorted };
  });
}

function nearestForChunk(
  statements: readonly Statement[],
  { compare, rivals }: SpecifierOrder,
  config: Config,
): Compare<Specifier> {
  const lists = statements
    .filter((it) => specifierOrderOf(it, config))
    .map(({ specifiers }) => specifiers);
  return nearest(lists, [compare, ...rivals].map(plainSorter)).neighbours;
}

/** Gives nothing where there is nothing to sort. */
function specifierOrderOf(
  { syntax, specifiers, entry }: Statement,
  config: Config,
): SpecifierOrder | undefined {
  if (specifiers.length < 2 || entry.frozen) return undefined;
  if (syntax === 'import') return config.specifiers;
  if (syntax === 'require') return config.requires?.specifiers ? config.specifiers : undefined;
  return config.exports?.specifiers;
}

/** Statements of one rank sort together. The requires that go last repeat the groups. */
export function rankOf({ syntax, placement }: Statement, config: Config): number {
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
  for (const statement of statements) (ranks[rankOf(statement, config)] ??= []).push(statement);
  const filled = ranks.filter(Boolean);
  const sorted = flatMap(filled, (rank) =>
    rank.length > 1 ? sortRank(rank, filled, config, measurer) : rank,
  );
  return sorted.every((statement, index) => statement === statements[index]) ? statements : sorted;
}

/**
 * The quick answer for most chunks. After a no, `sortRank` may still accept the order, as it does
 * for these under `caseSensitive: "either"`:
 *
 *     import Zoo from 'Zoo';
 *     import ant from 'ant';
 */
function isInOrder(statements: readonly Statement[], config: Config, measurer: Measurer): boolean {
  let above: Statement | undefined;
  let rankAbove = -1;
  for (const below of statements) {
    const rank = rankOf(below, config);
    if (rank < rankAbove) return false;
    const order = rank === rankAbove && orderOf(below, config);
    if (above && order && (order.interleave !== 0 || order.compare(above, below, measurer) > 0))
      return false;
    above = below;
    rankAbove = rank;
  }
  return true;
}

function sortRank(
  statements: Statement[],
  ranks: Statement[][],
  config: Config,
  measurer: Measurer,
): Statement[] {
  const order = orderOf(statements[0] as Statement, config);
  if (!order) return statements;
  const bound =
    (compare: CompareStatements): Compare<Statement> =>
    (a, b) =>
      compare(a, b, measurer);
  const sorterFor = (compare: CompareStatements): Sorter<Statement> =>
    order.interleave === 0
      ? plainSorter(bound(compare))
      : interleave(bound(compare), order.interleave);
  const sharingOrder = (): Statement[][] =>
    ranks.filter((rank) => orderOf(rank[0] as Statement, config) === order);
  const { neighbours, sort } =
    order.rivals.length === 0
      ? sorterFor(order.compare)
      : nearest(sharingOrder(), [order.compare, ...order.rivals].map(sorterFor));
  return isSorted(statements, neighbours) ? statements : sort(statements);
}
