// Options for code that shows no order of its own.
import type { GroupItem, Options } from '../../../index.js';
import * as defaults from '../../../utils/options/defaults.js';
import { aliasesOf, countChanged, type SourceFile } from '../source-file.js';
import { learnSpecifiers } from './comparison.js';
import { evidenceOf, type Evidence } from './evidence.js';
import { hasNames, having, isImport, mixesTypes, splitsTypes } from './habits.js';
import { withLeaders } from './leaders.js';

const UNSPACED: GroupItem[] = ['builtin', 'external', 'internal', 'relative', 'style'];
const IMAGES: GroupItem = { glob: '**/*.{svg,png,jpg,webp}', sort: { by: 'none' } };

/** A starter has too few files for habits. Of a few variants of our order, the first that they all follow. */
export function defaultsForFew(files: SourceFile[]): Options {
  const variants = [undefined, UNSPACED, UNSPACED.toSpliced(-1, 0, IMAGES)].map((groups) => ({
    ...(groups && { groups }),
    ...aliasesOf(files),
  }));
  return (
    variants.find((options) => countChanged(files, options, 0) === 0) ?? defaultsWithHabits(files)
  );
}

/** Our own order, changed only for what nearly all of the files that show it do otherwise. */
export function defaultsWithHabits(files: SourceFile[], groups?: GroupItem[]): Options {
  const isShared = (witnesses: SourceFile[], test: (evidence: Evidence) => boolean): boolean =>
    witnesses.length >= 3 && having(witnesses, test).length >= 0.9 * witnesses.length;
  const options: Options = aliasesOf(files);

  const crossings = ({ imports, requires }: Evidence): Evidence['imports'] =>
    [...imports, ...requires].filter(
      ({ above, below }) => above.statement.placement.group !== below.statement.placement.group,
    );
  const grouping = having(files, (evidence) => crossings(evidence).length > 0);
  if (groups) options.groups = groups;
  else if (isShared(grouping, (evidence) => !crossings(evidence).some(({ hasGap }) => hasGap)))
    options.groups = UNSPACED;
  const usual = options.groups ?? defaults.DEFAULT_OPTIONS.groups;
  const led = withLeaders(usual, files);
  if (led.length > usual.length) options.groups = led;

  const typing = having(files, (evidence) => splitsTypes(evidence) || mixesTypes(evidence));
  if (isShared(typing, (evidence) => !mixesTypes(evidence))) options.typeImports = 'keep';

  const listing = having(files, ({ items }) => items.some((it) => isImport(it) && hasNames(it)));
  const lists = listing.flatMap((file) => evidenceOf(file).items.filter(isImport));
  const specifiers = learnSpecifiers(lists, {});
  const namesAlone: Options = {
    groups: ['unknown'],
    sort: { by: 'none' },
    blankLines: 'ignore',
    merge: false,
    requires: false,
  };
  const isFollowed = (rule: Options): boolean =>
    countChanged(listing, { ...namesAlone, ...rule }) <= 0.1 * listing.length;
  if (listing.length >= 10 && !isFollowed({}) && isFollowed({ specifiers }))
    options.specifiers = specifiers;
  return options;
}
