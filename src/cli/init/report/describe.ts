// Options in a few lines of plain words.
import * as defaults from '../../../utils/options/defaults.js';
import { isHeading } from '../../../utils/options/groups.js';
import { toList } from '../../../utils/options/patterns.js';
import type {
  GroupItem,
  Kind,
  Matcher,
  Options,
  SortOptions,
} from '../../../utils/options/types.js';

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
  unknown: 'other imports',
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

const MOST_BLOCKS = 6;
const MOST_GROUPS = 7;

const shortened = (items: string[], most: number): string[] =>
  items.length > most
    ? items.toSpliced(most - 2, items.length - most + 1, `… ${items.length - most + 1} more`)
    : items;

/** `react{,/**}` is the package with all that is in it. */
const plainGlob = (glob: string): string => glob.replace('{,/**}', '').replace(/\/\*\*$/, '/…');

/** How the other sorters spell their default groups. */
const USUAL_REGEXES: [RegExp, Kind][] = [
  [/^\^(?:@\?\\w|\(\?!\\\.\))$|^\^\(@\[a-z/, 'external'],
  [/^\^\((?:\[#~|~\/\|@\/)/, 'internal'],
  [/^\^(?:\[(?:\\?\.)+\/?\]|\\\.|\\\.\*\(\/\|\$\))$/, 'relative'],
  [/^(?:\^\.[+*])?\\\.\(?(?:s\?)?css\b/, 'style'],
];

/** `^@\/(.*)$` as `@/…`. One that is more than some plain beginnings stays as it is. */
function plainRegex(regex: string): string {
  const [, kind] = USUAL_REGEXES.find(([pattern]) => pattern.test(regex)) ?? [];
  if (kind) return KINDS[kind];
  const names = regex.split(/\|(?=\^)/).map((it) => {
    const [, name, end] =
      /^\^((?:[\w@~#:/-]|\\[./])+)(\$|(?:\.[*+]\$?)?)$/.exec(it.replace(/[()]/g, '')) ?? [];
    return name && name.replaceAll('\\', '') + (end === '$' ? '' : '…');
  });
  if (!names.every(Boolean)) return `/${regex}/`;
  return names
    .filter((it) => !names.includes(it?.replace(/\/…$/, '')) || !it?.endsWith('/…'))
    .join(' and ');
}

function nameOf(matcher: Matcher): string {
  if (typeof matcher === 'string') return KINDS[matcher];
  const { kind, glob, regex, type, form } = matcher;
  const patterns = [...toList(glob).map(plainGlob), ...toList(regex).map(plainRegex)];
  const sources = patterns.join(' and ') || (kind && kind !== 'unknown' ? KINDS[kind] : '');
  const shape = form
    ? `${toList(form).join(' or ')} ${type ? 'types' : 'imports'}`
    : type && 'types';
  return [shape, sources].filter(Boolean).join(' from ') || KINDS.unknown;
}

/** One line for each stretch between blank lines. */
function blocksIn(groups: GroupItem[], isSpaced: boolean): string[] {
  const blocks: string[][] = [[]];
  for (const group of groups) {
    if (group === '' && isSpaced) blocks.push([]);
    else if (group !== '' && !isHeading(group))
      blocks.at(-1)?.push(
        toList(group as Matcher)
          .map(nameOf)
          .join(' and '),
      );
  }
  return blocks
    .filter(({ length }) => length > 0)
    .map((names) =>
      shortened(names, MOST_GROUPS)
        .join(', then ')
        .replace(/\.\.\/ paths(?:, then| and) \.\/ paths(?:, then| and) \.\/index/, KINDS.relative),
    );
}

export function describe(options: Options): string[] {
  const { groups, sort, specifiers, blankLines, partitionByNewLine } = {
    ...defaults.DEFAULT_OPTIONS,
    ...options,
  };
  const isSpaced = groups.includes('') && blankLines !== 'ignore' && !partitionByNewLine;
  let spacing = isSpaced ? 'with a blank line between the numbered blocks' : 'with no blank lines';
  if (!isSpaced && blankLines !== 'exact' && blankLines !== 'only-between')
    spacing = 'and blank lines stay as they are';
  if (partitionByNewLine) spacing = 'and none crosses a blank line';
  const listed = groups.flat();
  const hasAll =
    listed.includes('unknown') ||
    (listed.includes('external') && (listed.includes('relative') || listed.includes('sibling')));
  const all: GroupItem[] = hasAll ? groups : [...groups, 'unknown'];
  const blocks = all.length > 1 ? blocksIn(all, isSpaced) : ['all in one group'];
  const numbered = blocks.map((it, index) => (isSpaced ? `${index + 1}. ${it}` : it));

  const direction = ({ order: sign }: Pick<SortOptions, 'order'>): 0 | 1 =>
    sign === 'desc' ? 1 : 0;
  const inside = KEYS[sort.by ?? 'source'][direction(sort)];
  const { by: key = 'name' } = specifiers || { by: 'none' as const };
  const names =
    KEYS[key === 'name' || key === 'alias' ? 'source' : key][direction(specifiers || {})];
  const both =
    names === inside ? `, and so do the names in braces` : `, and the names in braces ${names}`;
  return [
    `Imports will stand in this order, ${spacing}:`,
    ...shortened(numbered, MOST_BLOCKS).map((it) => `  ${it}`),
    `Inside a group, imports ${inside}${both}.`,
  ];
}
