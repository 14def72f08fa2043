// Writes a layout as the `groups` option.
import { groupBy } from '../../../base/multi-map.js';
import type { GroupItem, Matcher, MatcherObject, SortOptions } from '../../../index.js';
import { shortForm } from '../../../migrate/shorten.js';
import { specificity } from '../../../utils/options/groups.js';
import { toList } from '../../../utils/options/patterns.js';
import { BASE_KINDS, type Candidate } from './candidates.js';
import { areSpaced } from './graph.js';
import type { Layout } from './layout.js';
import type { Edge } from './tally.js';

/** `sorts` holds each group's own order, if it has one. */
export function groupsOption(layout: Layout, sorts: (SortOptions | undefined)[]): GroupItem[] {
  const priorities = prioritiesOf(layout);
  const { pairs, edgeOf } = layout.graph;
  const isSpaced = areSpaced(
    pairs.filter((_, at) => layout.divides(edgeOf[at] as Edge)),
    pairs,
  );
  const rows: (MatcherObject[] | '')[] = layout.groups.flatMap((group, index) => {
    const matchers = group.map((member) => {
      const priority = priorities.get(member);
      return { ...member.matcher, ...(priority && { priority }) };
    });
    if (sorts[index]) matchers[0] = { ...matchers[0], sort: sorts[index] };
    return isSpaced && index > 0 && layout.startsSection[index] ? ['', matchers] : [matchers];
  });
  return rows.map((row) => (row === '' ? row : written(row)));
}

/** A `priority` for each matcher that would otherwise lose imports to one in another group. */
function prioritiesOf(layout: Layout): Map<Candidate, number> {
  const listed = layout.groups.flat();
  const priorities = new Map<Candidate, number>();
  const groupOf = (member: Candidate): Candidate[] | undefined =>
    layout.groups.find((group) => group.includes(member));
  for (const member of listed.toSorted((a, b) => a.rank - b.rank)) {
    const owned = new Set(layout.owned(member));
    let priority = 0;
    for (const [rival, rivalPriority] of priorities) {
      if (groupOf(rival) === groupOf(member) || !rival.subjects.some((it) => owned.has(it)))
        continue;
      const lead =
        specificity(member.matcher) - specificity(rival.matcher) ||
        listed.indexOf(rival) - listed.indexOf(member);
      priority = Math.max(priority, rivalPriority + Number(lead < 0));
    }
    priorities.set(member, priority);
  }
  return priorities;
}

/** One group, in the fewest words. */
function written(row: MatcherObject[]): Matcher | Matcher[] {
  const alike = groupBy(row, (matcher) =>
    JSON.stringify({
      ...matcher,
      kind: !!matcher.kind,
      glob: !!matcher.glob,
      regex: !!matcher.regex,
    }),
  );
  const matchers = [...alike.values()].flatMap(joined).map(shortForm);
  return matchers.length === 1 ? (matchers[0] as Matcher) : matchers;
}

/** Takes matchers that differ only in their kind, or only in their pattern. */
function joined(matchers: MatcherObject[]): MatcherObject[] {
  const [first = {}] = matchers;
  const field = first.glob ? 'glob' : 'regex';
  if (matchers.length === 1) return matchers;
  if (first[field]) return [{ ...first, [field]: matchers.flatMap((it) => toList(it[field])) }];
  const order = ({ kind }: MatcherObject): number => BASE_KINDS.indexOf(kind ?? 'unknown');
  const paths = matchers.filter((it) => order(it) >= BASE_KINDS.indexOf('parent'));
  const sorted = matchers.toSorted((a, b) => order(a) - order(b));
  if (paths.length < 3 || first.type) return sorted;
  const others = sorted.filter((it) => !paths.includes(it));
  if (others.filter((it) => order(it) >= 0).length === 3) return [{ ...first, kind: 'unknown' }];
  return [...others, { ...first, kind: 'relative' }];
}
