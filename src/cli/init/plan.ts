// Decides which files get which options, from what the configs say and what the files show.
import { groupBy } from '../../base/multi-map.js';
import { pathFrom } from '../../base/path-from.js';
import type { Options } from '../../index.js';
import { notesOn } from './choice-notes.js';
import { finish, type Choice } from './learn/choose.js';
import { showsOrder } from './learn/evidence.js';
import { split } from './learn/split.js';
import type { Member, Plan, Setup, Sorter, Style } from './model.js';
import { changesUnder, type SourceFile } from './source-file.js';
import { fitToSurroundings } from './surroundings.js';

export interface Decision extends Omit<Plan, 'generated' | 'exclusions'> {
  /** Those whose files it plans for, the main one first. */
  sorters: Sorter[];
  notes: string[];
}

interface Draft {
  options: Options;
  warns: boolean;
  files: SourceFile[];
  sorters: Sorter[];
  /** None for options that must stay exactly as they are. */
  choice?: Choice;
}

/** The fork is often registered under the name of the original. */
export const isNamed = ({ tool }: Sorter, from: string): boolean =>
  tool.replace(/^import-x$/, 'import') === from.replace(/^import-x$/, 'import');

/** `keepsOwn`: options that the project has already stay as they are. */
export function decide(
  members: Member[],
  from: string | undefined,
  keepsOwn: boolean,
  cwd: string,
): Decision {
  const sortersOf = ({ sorters }: Setup): Sorter[] =>
    from === 'code' ? [] : sorters.filter((sorter) => !from || isNamed(sorter, from));
  const setups = [...new Set(members.map(({ setup }) => setup))];
  const sortingPlaces = new Set(setups.flatMap((it) => sortersOf(it).map(({ place }) => place)));
  const adopters = new Set(
    (keepsOwn ? setups : []).filter(({ hasRule }) => hasRule).map(({ linter }) => linter?.top),
  );
  const keyOf = (setup: Setup): string => {
    if ((keepsOwn && setup.settings) || (setup.linter && adopters.has(setup.linter.top)))
      return setup.own ? JSON.stringify(setup.own) : 'left alone';
    const sorters = sortersOf(setup);
    if (sorters.length > 0)
      return JSON.stringify(
        sorters.map(({ tool, warns, translation }) => [tool, warns, translation?.options]),
      );
    const isExempt = setup.places.some((place) => sortingPlaces.has(place));
    return isExempt || (from && from !== 'code') ? 'left alone' : 'no sorter';
  };
  const keys = new Map(setups.map((setup) => [setup, keyOf(setup)]));
  const alike = groupBy(members, ({ setup }) => keys.get(setup));
  const leftAlone = (alike.get('left alone') ?? []).map(({ file }) => file.path);
  alike.delete('left alone');

  const notes: string[] = [];
  const drafts: Draft[] = [];
  for (const group of [...alike.values()].sort((a, b) => b.length - a.length)) {
    const files = group.map(({ file }) => file);
    const { setup } = group[0] as Member;
    const sorters = sortersOf(setup);
    const warns = sorters.length > 0 && sorters.every((it) => it.warns);
    const readable = sorters.filter(({ translation }) => translation);
    const translations = readable.flatMap(({ translation }) => translation?.options ?? []);
    if (setup.own && keepsOwn) drafts.push({ ...setup.own, files, sorters });
    else if (from && translations[0])
      drafts.push({ options: translations[0], warns, files, sorters });
    else {
      for (const { files: own, ...choice } of split(files, translations)) {
        const winner = readable[choice.winner ?? 0];
        const ranked = winner ? [winner, ...sorters.filter((it) => it !== winner)] : sorters;
        drafts.push({ options: choice.options, warns, files: own, sorters: ranked, choice });
      }
    }
  }

  const hasSorter = drafts.some(({ sorters }) => sorters.length > 0);
  const hasNoOrder = ({ choice, sorters, files }: Draft): boolean =>
    choice?.origin === 'disorder' ||
    choice?.origin === 'too-little' ||
    // A handful of files is no style to set beside a configured one.
    (hasSorter && sorters.length === 0 && !!choice && files.filter(showsOrder).length < 10);
  const styles: Draft[] = [];
  for (const draft of drafts.sort(
    (a, b) => Number(hasNoOrder(a)) - Number(hasNoOrder(b)) || b.files.length - a.files.length,
  )) {
    const host = styles.find((style) => canJoin(draft, style));
    if (host) {
      host.files = host.files.concat(draft.files);
    } else if (
      hasNoOrder(draft) &&
      draft.sorters.length === 0 &&
      styles.some((it) => !hasNoOrder(it))
    ) {
      for (const { path } of draft.files) leftAlone.push(path);
      notes.push(
        `No sorter covers ${named(draft.files, cwd)}, and they show no order, so they are left alone.`,
      );
    } else styles.push(draft);
  }

  const memberOf = new Map(members.map((it) => [it.file, it]));
  const finished = styles.map((style): Style => {
    const choice =
      style.choice && finish(style.choice, style.files, !!style.sorters[0]?.hasOwnGroups);
    const label = styles.length > 1 ? named(style.files, cwd) : 'the files';
    notes.push(...notesOn(choice, style.sorters[0], style.files, label));
    const own = style.files.flatMap((file) => memberOf.get(file) ?? []);
    const isOwn = keepsOwn && !!own[0]?.setup.own;
    const fitted = fitToSurroundings(choice?.options ?? style.options, own, isOwn, cwd);
    notes.push(...fitted.notes);
    return {
      options: fitted.options,
      warns: style.warns,
      paths: style.files.map(({ path }) => path),
    };
  });
  return {
    styles: finished.length > 0 ? finished : [{ options: {}, warns: false, paths: [] }],
    leftAlone,
    sorters: [
      ...new Set([...drafts.flatMap(({ sorters }) => sorters), ...setups.flatMap(sortersOf)]),
    ],
    notes,
  };
}

/** Learned options that differ are one style if the files show no difference. */
function canJoin(draft: Draft, style: Draft): boolean {
  if (draft.warns !== style.warns && draft.sorters.length > 0) return false;
  if (JSON.stringify(draft.options) === JSON.stringify(style.options)) return true;
  if (!draft.choice || !style.choice) return false;
  // A package's written order is a decision, also where today's files would fit another.
  if (draft.choice.origin === 'disorder' || draft.choice.origin === 'translation') return false;
  const [own, other] = [changesUnder(draft.options), changesUnder(style.options)];
  return !draft.files.some((file) => other(file) && !own(file));
}

function named(files: SourceFile[], cwd: string): string {
  const first = pathFrom(cwd, files[0]?.path ?? cwd);
  return files.length > 1 ? `${first} and ${files.length - 1} more files` : first;
}
