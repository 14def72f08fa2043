// The best options for one set of files: translated, learned, or ours.
import type { Options } from '../../../index.js';
import { translate } from '../../../migrate/index.js';
import type { Tool } from '../../../migrate/types.js';
import { lowest, spread, withoutUndefined } from '../lists.js';
import { aliasesOf, countChanged, type SourceFile } from '../source-file.js';
import { showsOrder } from './evidence.js';
import { faithfulTo } from './faithful.js';
import { withHabits } from './habits.js';
import { defaultsForFew, defaultsWithHabits } from './no-order.js';
import { learnOrder, type Order } from './order.js';
import { likeliest, restores } from './score.js';
import { shorten } from './shorten.js';
import { straysAllowed } from './strays.js';

export interface Choice {
  options: Options;
  /** `disorder` and `too-little` mean our own order, since the files show none. */
  origin: 'translation' | 'code' | 'disorder' | 'too-little';
  /** The index of the translation that won. */
  winner?: number;
  /** With `disorder`: options that ask only for the groups which most files keep. */
  groupsAlone?: Options;
}

/** More files than this teach nothing new that matters. */
export const SAMPLE = 600;

const KNOWN: [Tool, object][] = [
  ['simple-import-sort', { rules: { 'simple-import-sort/imports': 2 } }],
  [
    'perfectionist',
    { rules: { 'perfectionist/sort-imports': 2, 'perfectionist/sort-named-imports': 2 } },
  ],
  ['sort-imports', { rules: { 'sort-imports': 2 } }],
  ...(['ianvs', 'typescript', 'format-imports'] as const).map((tool): [Tool, object] => [tool, {}]),
];

/** It takes a linter to tell which imports are unused, so no count that includes them would be true. */
const countable = (options: Options): Options =>
  withoutUndefined({ ...options, removeUnused: undefined });

/** The options are not shortened yet. */
export function choose(all: SourceFile[], translations: Options[]): Choice {
  const files = spread(all, SAMPLE);
  const count = (options: Options): number => countChanged(files, options);
  // The old tool may have asked the bundler which sources are aliases.
  const withAliases = translations.map((it) => ({ ...aliasesOf(files), ...it }));
  const guesses = [...translations, ...withAliases].map(countable);
  const guess = lowest(guesses, count);
  const translation: Choice | undefined = guess && {
    options: guess,
    origin: 'translation',
    winner: guesses.indexOf(guess) % translations.length,
  };
  const fits = (options: Options): boolean =>
    count(options) <= straysAllowed(files.length, 'order');
  if (translation && fits(translation.options)) return translation;
  // Within a major version, a tool may have begun to sort the names of a plain `export { b, a }`.
  if (translation && typeof guess?.exports === 'object') {
    const options: Options = { ...guess, exports: { ...guess.exports, specifiers: false } };
    if (fits(options)) return { ...translation, options };
  }

  const { options: learned, habit, groupsAlone } = learn(files);
  if (!learned) {
    if (translation) return translation;
    return files.filter(showsOrder).length < 8
      ? { options: defaultsForFew(files), origin: 'too-little' }
      : { options: defaultsWithHabits(files, habit), origin: 'disorder', groupsAlone };
  }
  if (!translation) return { options: learned, origin: 'code' };

  // The files may have too few exports to show that they were sorted.
  const withExports = withoutUndefined({ exports: translation.options.exports, ...learned });
  const options = count(withExports) <= count(learned) ? withExports : { ...learned };
  if (translation.options.requires === false) options.requires = false;
  // A config gives way to an order that the files keep, and not to one that fits their mess a little better.
  const isKept = count(options) < count(translation.options) && fits(options);
  const rivals: Choice[] = isKept ? [{ options, origin: 'code' }] : [];
  return likeliest([translation, ...rivals], files) ?? translation;
}

/** Code that another sorter has left can follow its defaults in more detail than a search finds. */
function learn(files: SourceFile[]): Order {
  const found = learnOrder(files);
  const order = found.options;
  const own = order && withHabits(order, files);
  const shown = files.filter(showsOrder).length;
  const limit = own ? countChanged(files, own) - 1 : straysAllowed(shown, 'order');
  const known = (shown < 8 || limit < 1 ? [] : KNOWN)
    .map(([tool, config]) => countable(translate(tool, config).options))
    .filter((it) => countChanged(files, it, limit) <= limit && restores(files, it));
  const rivals = [...(own ? [own] : []), ...known].map((options) => ({ options }));
  return { ...found, options: likeliest(rivals, files)?.options };
}

/** `hasOwnGroups`: the team wrote the translation's groups, which are not just the old tool's defaults. */
export function finish(choice: Choice, files: SourceFile[], hasOwnGroups: boolean): Choice {
  const { origin, options } = choice;
  if (origin === 'too-little') return choice;
  const isAllowed =
    origin === 'translation'
      ? faithfulTo(options, hasOwnGroups, `${files[0]?.path ?? ''}.ts`)
      : undefined;
  return { ...choice, options: shorten(options, files, isAllowed) };
}
