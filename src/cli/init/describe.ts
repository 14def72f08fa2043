// Options in a sentence or two.
import type { GroupItem, Kind, Matcher, Options, SortOptions } from '../../index.js';
import * as defaults from '../../utils/options/defaults.js';
import { isHeading } from '../../utils/options/groups.js';
import { toList } from '../../utils/options/patterns.js';

const KINDS: Record<Kind, string> = {
  builtin: 'built-in modules',
  external: 'packages',
  scoped: 'scoped packages',
  workspace: 'workspace packages',
  internal: 'aliases',
  private: '#names',
  relative: 'relative paths',
  parent: '../ paths',
  sibling: './ paths',
  index: './index',
  style: 'stylesheets',
  'side-effect': 'side effects',
  type: 'types',
  unknown: 'the rest',
};

const KEYS: Record<NonNullable<SortOptions['by']>, [asc: string, desc: string]> = {
  source: ['go from A to Z', 'go from Z to A'],
  name: ['go from A to Z by their first name', 'go from Z to A by their first name'],
  names: ['go from A to Z by their names', 'go from Z to A by their names'],
  length: ['go from short to long', 'go from long to short'],
  size: ['go from short to long', 'go from long to short'],
  depth: ['go from the deepest path up', 'go from the shallowest path down'],
  none: ['stay as they are', 'stay as they are'],
};

const MOST_GROUPS = 12;

function nameOf(matcher: Matcher): string {
  if (typeof matcher === 'string') return KINDS[matcher];
  const { kind, glob, regex, type, form } = matcher;
  const patterns = [...toList(glob), ...toList(regex).map((it) => `/${it}/`)];
  const sources = patterns.join(' and ') || (kind && kind !== 'unknown' ? KINDS[kind] : '');
  const shape = form
    ? `${toList(form).join(' or ')} ${type ? 'types' : 'imports'}`
    : type && 'types';
  return [shape, sources].filter(Boolean).join(' from ') || KINDS.unknown;
}

function groupsIn(groups: GroupItem[], isSpaced: boolean): string {
  const items = groups.filter((it) => (it === '' ? isSpaced : !isHeading(it)));
  const names = items.map((it) =>
    it
      ? toList(it as Matcher)
          .map(nameOf)
          .join(' with ')
      : '|',
  );
  const shown =
    names.length > MOST_GROUPS + 3
      ? names.toSpliced(MOST_GROUPS, names.length - MOST_GROUPS - 1, '…')
      : names;
  return shown
    .join(', ')
    .replace(/^\|, /, '')
    .replace(/, \|,?/g, ' |')
    .replace('../ paths, ./ paths, ./index', KINDS.relative);
}

export function describe(options: Options): string {
  const { groups, sort, specifiers, blankLines, partitionByNewLine } = {
    ...defaults.DEFAULT_OPTIONS,
    ...options,
  };
  const isSpaced = groups.includes('') && blankLines !== 'ignore' && !partitionByNewLine;
  let spacing = isSpaced ? ', where | is a blank line' : ', with no blank lines';
  if (!isSpaced && blankLines !== 'exact' && blankLines !== 'only-between')
    spacing = ', and blank lines stay as they are';
  if (partitionByNewLine) spacing = ', and no import crosses a blank line';
  const listed = groups.flat();
  const hasAll =
    listed.includes('unknown') ||
    (listed.includes('external') && (listed.includes('relative') || listed.includes('sibling')));
  const all: GroupItem[] = hasAll ? groups : [...groups, 'unknown'];
  const order = all.length > 1 ? groupsIn(all, isSpaced) : 'one group';

  const direction = ({ order: sign }: Pick<SortOptions, 'order'>): 0 | 1 =>
    sign === 'desc' ? 1 : 0;
  const inside = KEYS[sort.by ?? 'source'][direction(sort)];
  const { by: key = 'name' } = specifiers || { by: 'none' as const };
  const names =
    KEYS[key === 'name' || key === 'alias' ? 'source' : key][direction(specifiers || {})];
  const both =
    names === inside ? `, and so do the names in braces` : `, and the names in braces ${names}`;
  return `${order}${spacing}. Inside a group, imports ${inside}${both}.`;
}
