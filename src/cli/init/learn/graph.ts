// Pairs of neighbours as a graph over their subjects, which is what the search for groups walks.
import type { Subject } from '../../../utils/options/matchers.js';
import { countFiles } from '../lists.js';
import { BASE_KINDS, candidatesFor, type Candidate } from './candidates.js';
import type { Pair } from './evidence.js';
import type { Edge } from './tally.js';

export interface Graph {
  pairs: Pair[];
  subjects: Subject[];
  candidates: Candidate[];
  /** By pair. */
  edgeOf: Edge[];
  edges: Edge[];
}

/** Whether the blank lines in `some` of the pairs are more than a slip or two. */
export const areSpaced = (some: Pair[], pairs: Pair[]): boolean =>
  countFiles(some.filter(({ hasGap }) => hasGap)) > 1 + countFiles(pairs) / 50;

export function graphOf(pairs: Pair[]): Graph {
  const kinds = BASE_KINDS.map((kind) => ({ source: '', kinds: [kind], isType: false, forms: [] }));
  const indexes = new Map<Subject, number>(kinds.map((subject, index) => [subject, index]));
  const indexOf = (subject: Subject): number =>
    indexes.get(subject) ?? indexes.set(subject, indexes.size).size - 1;

  const known = new Map<string, Edge>();
  const edgeOf = pairs.map((pair) => {
    const [above, below] = [indexOf(pair.above.subject), indexOf(pair.below.subject)];
    const edge = known.get(`${above} ${below}`) ?? { above, below, count: 0, gaps: 0, inside: 0 };
    known.set(`${above} ${below}`, edge);
    edge.count++;
    edge.gaps += Number(pair.hasGap);
    return edge;
  });
  const edges = [...usualOrder(areSpaced(pairs, pairs)), ...known.values()];
  const subjects = [...indexes.keys()];
  return { pairs, subjects, candidates: candidatesFor(subjects), edgeOf, edges };
}

/** The usual order of kinds counts as one more file. It places the kinds that no real file shows. */
function usualOrder(isSpaced: boolean): Edge[] {
  return BASE_KINDS.flatMap((_, below) =>
    BASE_KINDS.slice(0, below).map((__, above) => {
      const count = below === above + 1 ? 1.1 : 0.1;
      const arePaths = above >= BASE_KINDS.indexOf('parent');
      // It leans to a blank line or against one, and no more.
      const gaps = count * (isSpaced && !arePaths ? 0.52 : 0.48);
      return {
        above,
        below,
        count,
        gaps,
        inside: arePaths || BASE_KINDS[below] === 'index' ? 0 : 0.04,
      };
    }),
  );
}
