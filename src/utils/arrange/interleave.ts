// `parents: "interleaved"`. Between a `../` and a `./` path only the number of segments counts.
// That is no total order, so it is never handed to a sort: each side is sorted, and the two merged.
import type { Statement } from '../../base/model/model.js';
import type { Compare } from '../options/collation.js';

export interface Sorter<Item> {
  /** Whether two items may stand next to each other. */
  neighbours: Compare<Item>;
  sort: (items: readonly Item[]) => Item[];
}

const dotsOf = ({ source }: Statement): string | undefined => /^\.\.?(?=\/|$)/.exec(source)?.[0];

export function interleave(compare: Compare<Statement>, sign: number): Sorter<Statement> {
  const across: Compare<Statement> = (a, b) =>
    sign * (a.source.split('/').length - b.source.split('/').length);

  return {
    neighbours(a, b) {
      const [left, right] = [dotsOf(a), dotsOf(b)];
      return left && right && left !== right ? across(a, b) : compare(a, b);
    },
    sort(statements) {
      const sorted = statements.toSorted(compare);
      const parents = sorted.filter((it) => dotsOf(it) === '..').reverse();
      const siblings = sorted.filter((it) => dotsOf(it) === '.').reverse();
      return sorted.map((statement) => {
        if (!dotsOf(statement)) return statement;
        const [parent, sibling] = [parents.at(-1), siblings.at(-1)];
        const takesParent =
          parent &&
          (!sibling || (across(parent, sibling) || parent.entry.start - sibling.entry.start) < 0);
        return (takesParent ? parents : siblings).pop() as Statement;
      });
    },
  };
}
