// Fits a style to the tools around the rule, and says what it leaves unchecked.
import { pathFrom } from '../../base/path-from.js';
import type { Options, SpecifierOptions } from '../../index.js';
import * as defaults from '../../utils/options/defaults.js';
import { evidenceOf } from './learn/evidence.js';
import { commonest, withoutUndefined } from './lists.js';
import type { Formatting, Member } from './model.js';

export interface Fitted {
  options: Options;
  notes: string[];
}

/** `isOwn`: the options are in the config already, and so get advice only. */
export function fitToSurroundings(
  start: Options,
  members: Member[],
  isOwn: boolean,
  cwd: string,
): Fitted {
  const notes: string[] = [];
  let options = start;
  const formats = members.map(({ setup }): Formatting => {
    // A sorter's own sorting is turned off, names and all.
    const retires = setup.sorters.some(({ place }) => place === setup.formatting?.names?.place);
    return { ...setup.formatting, ...(retires && { names: undefined }) };
  });

  const lineWidth = commonest(formats.map((it) => it.lineWidth));
  const printsAnew = options.merge !== false || /separate|unmixed/.test(options.typeImports ?? '');
  if (!isOwn && lineWidth && printsAnew)
    options = {
      ...options,
      lineWidth: lineWidth === defaults.DEFAULT_OPTIONS.lineWidth ? undefined : lineWidth,
      trailingComma: commonest(formats.map((it) => it.trailingComma ?? false)) || undefined,
    };

  const names = commonest(formats.map((it) => it.names));
  if (names && (options.specifiers !== false || options.exports)) {
    const fitted = withNames(options, names.order);
    const lead = `${names.tool} (${pathFrom(cwd, names.place)}) sorts the names in braces too`;
    if (!isOwn) options = fitted;
    if (!isOwn)
      notes.push(`${lead}, so "specifiers" gives its order, and neither undoes the other.`);
    else if ((options.specifiers || {}).types !== (fitted.specifiers || {}).types)
      notes.push(
        `${lead}, and would undo the rule's order. Set "specifiers": ${JSON.stringify(fitted.specifiers)}.`,
      );
  }

  const { internal = [] } = members[0]?.file ?? {};
  const unlisted = internal.filter((glob) => !options.internal?.includes(glob));
  if (unlisted.length > 0)
    notes.push(
      `A bundler's aliases count as packages. To group them with your own code, add "internal": ${JSON.stringify(unlisted)}.`,
    );
  else if (internal.length > 0)
    notes.push('"internal" lists the aliases from your bundler\'s config.');

  const unchecked =
    options.requires === false
      ? members.filter(({ file }) => evidenceOf(file).requires.length > 0)
      : [];
  if (unchecked[0] && !isOwn)
    notes.push(
      `"requires": false leaves the require() calls in ${unchecked.length} of the files unchecked, such as ${pathFrom(cwd, unchecked[0].file.path)}, since they are not in this order. Delete it to sort them too.`,
    );
  return { options: withoutUndefined(options), notes };
}

function withNames(options: Options, order: SpecifierOptions): Options {
  const { sort = {}, exports } = options;
  const specifiers = {
    // These would come down from `sort`.
    ...(sort.caseSensitive && { caseSensitive: false }),
    ...(sort.alphabet && { alphabet: '' }),
    ...order,
  };
  const hasOwnNames = typeof exports === 'object' && exports.specifiers;
  return {
    ...options,
    specifiers,
    ...(hasOwnNames && { exports: { ...exports, specifiers: undefined } }),
  };
}
