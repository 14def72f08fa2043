// What goes first in its group by habit, such as the framework or a shared alias, where the rest is in no order.
import type { GroupItem, Matcher } from '../../../index.js';
import { compileMatcher, type Subject } from '../../../utils/options/matchers.js';
import { isExport } from '../../../base/model/clause.js';
import { isHeading } from '../../../utils/options/groups.js';
import { toList } from '../../../utils/options/patterns.js';
import type { SourceFile } from '../source-file.js';
import { FRAMEWORK, globFor } from './candidates.js';
import { groupBy } from '../../../base/multi-map.js';
import { evidenceOf } from './evidence.js';

/** Four files for each that does otherwise, and so many more that it is not chance. */
const isShared = (keepers: number, others: number): boolean => keepers >= 6 + 4 * others;

/** The framework or the alias that an import belongs to. */
function familyOf({ source, kinds }: Subject): string | undefined {
  const [root = ''] = source.split('/');
  if (kinds.includes('internal')) return root;
  return FRAMEWORK.test(root) ? root : undefined;
}

/** Gives each leader a group above its own, unless A to Z has it there anyway. */
export function withLeaders(groups: GroupItem[], files: SourceFile[]): GroupItem[] {
  const patterns = groups
    .flat()
    .flatMap((it) => (typeof it === 'string' || isHeading(it) ? [] : compileMatcher(it, '')));
  const hasOwnGroup = (subject: Subject): boolean =>
    patterns.some((it) => it.matchLength(subject) >= 0);
  const lists = files.map((file) =>
    evidenceOf(file).items.flatMap((it) =>
      isExport(it.statement) || hasOwnGroup(it.subject) ? [] : it.subject,
    ),
  );
  return groups.flatMap((group): GroupItem[] => {
    if (group === '' || isHeading(group)) return [group];
    const members: Matcher[] = toList(group);
    const inGroup = ({ kinds }: Subject): boolean =>
      !kinds.includes('style') && kinds.some((kind) => members.includes(kind));
    return [...leadersIn(lists.map((list) => list.filter(inGroup))), group];
  });
}

/** Takes each file's imports of one group, as they are written. */
function leadersIn(lists: Subject[][]): Matcher[] {
  for (const [family, own] of groupBy([...new Set(lists.flat())], familyOf)) {
    if (family === undefined) continue;
    const isOwn = (subject: Subject): boolean => familyOf(subject) === family;
    const leads = (list: Subject[]): boolean =>
      list.findLastIndex(isOwn) < list.findIndex((it) => !isOwn(it));
    const witnesses = lists.filter((list) => list.some(isOwn) && !list.every(isOwn));
    const keepers = witnesses.filter(leads);
    if (!isShared(keepers.length, witnesses.length - keepers.length)) continue;

    const next = leadersIn(lists.map((list) => list.filter((it) => !isOwn(it))));
    const upset = keepers.filter((list) => !leads(list.toSorted(bySource)));
    if (next.length === 0 && upset.length < Math.max(3, keepers.length / 10)) return [];
    const sources = own.map(({ source }) => source);
    return [{ glob: globFor(family, sources) }, ...next];
  }
  return [];
}

const bySource = (a: Subject, b: Subject): number => a.source.localeCompare(b.source, 'en');
