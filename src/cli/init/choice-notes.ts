// Says where the options come from, and what the other choice would cost.
import { isMoot } from '../../migrate/settings.js';
import type { Choice } from './learn/choose.js';
import type { Sorter } from './model.js';
import { countChanged, type SourceFile } from './source-file.js';

/** `label` names the files. There is no `choice` where the options must stay exactly as they are. */
export function notesOn(
  choice: Choice | undefined,
  sorter: Sorter | undefined,
  files: SourceFile[],
  label: string,
): string[] {
  const { options: configured, notes: all = [] } = sorter?.translation ?? {};
  // What holds for every project is for the manual to say.
  const notes = all.filter(
    (note) => !isMoot(note) && !note.startsWith('Side-effect imports and code'),
  );
  if (!choice) return notes;
  const tool = sorter?.tool ?? '';
  const removal = configured?.removeUnused
    ? [`${tool} also removed unused imports. To go on with that, add "removeUnused": true.`]
    : [];
  const sentences: Record<Choice['origin'], () => string[]> = {
    translation: () => notes.filter((note) => !note.startsWith('"removeUnused"')),
    code: () => [
      configured
        ? `The options are learned from ${label}, which they fit better than the settings of ${tool} do. For those, run init --from ${tool}.`
        : `The options are learned from ${label}.`,
      ...(choice.options.sort?.by === 'none'
        ? ['The files keep their groups, but no order inside them. Delete "sort" to have A to Z.']
        : []),
    ],
    disorder: () => [
      `The imports in ${label} follow no order, so these are the recommended options, with only the habits that they share.`,
      ...cheaperStart(choice, files),
    ],
    'too-little': () => [
      `There are too few imports in ${label} to learn from. With no order to go by, these are the recommended options or the nearest that fit.`,
    ],
  };
  return [...sentences[choice.origin](), ...removal];
}

/** Where A to Z causes most of the changes, a team may want to start without it. */
function cheaperStart({ options, groupsAlone }: Choice, files: SourceFile[]): string[] {
  if (!groupsAlone) return [];
  const count = countChanged(files, groupsAlone);
  if (count >= countChanged(files, options) / 2) return [];
  const cost = count > 0 ? `at most ${count} of the files` : 'no file';
  return [
    `They do keep groups. These options check that alone, and change ${cost}: ${JSON.stringify(groupsAlone)}`,
  ];
}
