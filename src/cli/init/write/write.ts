// `init --write`: edits the files, checks the result, and puts everything back if that fails.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { pathFrom } from '../../../base/path-from.js';
import { SCRIPT } from '../../linter-configs/files.js';
import { isInstalled, linterConfigsFor, LINTERS } from '../../linter-configs/linter-config.js';
import { PACKAGE, RULE } from '../../linter-configs/resolved.js';
import { showProgress } from '../../progress.js';
import { placesFor } from '../entries.js';
import { survey } from '../find/survey.js';
import type { Survey } from '../model.js';
import { forShell, launcherIn } from '../package-manager.js';
import type { Project } from '../project.js';
import { strangersIn } from '../tools/linters/homes.js';
import { AlreadyBroken, compare, formatterCheck, lintWith } from './check.js';
import { Draft, type Lessons } from './draft.js';
import { leftoversOf, stubbornRules } from './leftovers.js';
import { switchOver } from './switch-over.js';
import { changeOf } from '../count.js';
import { fixOurLines, formatEdits, withImportsInOrder } from './style.js';
import { Transaction } from './transaction.js';

export interface Outcome {
  draft: Draft;
  /** The files that `fix` changes. */
  changed: string[];
  /** What is left to do by hand. */
  steps: string[];
  /** The commands that finish the switch. */
  next: string[];
}

export function preview(project: Project, transaction: Transaction): Outcome {
  const draft = switchOver(project, (path) => transaction.original(path));
  const isDone =
    draft.setsUpAnything &&
    draft.texts.size + draft.pastes.length === 0 &&
    !transaction.journal.exists();
  const next = isDone ? [sortCommand(draft, project.survey, project.changed)] : [];
  return { draft, changed: project.changed, steps: [...new Set(draft.steps)], next };
}

export async function write(project: Project, transaction: Transaction): Promise<Outcome> {
  let { draft } = preview(project, transaction);
  const outcome = (after: Survey, more: string[]): Outcome => {
    const { steps, removals } = leftoversOf(draft, after);
    const changed = draft.setsUpAnything ? changedAfter(draft, after) : project.changed;
    return {
      draft,
      changed,
      steps: [...new Set([...draft.steps, ...more, ...steps])],
      next: draft.setsUpAnything
        ? [...draft.followUps, ...removals, sortCommand(draft, after, changed)]
        : [],
    };
  };
  if (draft.texts.size === 0) return outcome(project.survey, []);

  const checkFormatters = await formatterCheck(draft, transaction);
  const work = async (): Promise<Outcome> => {
    showProgress('Checking the new configs');
    let after = await apply(draft, transaction);
    const lessons: Lessons = { strangers: strangersIn(draft, after), stubborn: new Map() };
    const learn = async (): Promise<void> => {
      const { texts } = draft;
      draft = switchOver(project, (path) => transaction.original(path), lessons);
      if (!isDeepStrictEqual(draft.texts, texts)) after = await apply(draft, transaction);
    };
    if (lessons.strangers.size > 0) await learn();
    lessons.stubborn = stubbornRules(draft, after);
    if (lessons.stubborn.size > 0) await learn();
    compare(draft, after);
    await checkFormatters();
    await formatEdits(draft, transaction);
    const steps = await runLinters(draft, after, transaction);
    return outcome(after, steps);
  };
  return transaction.run(() => work().finally(() => showProgress('')));
}

function apply({ project, texts, switched }: Draft, transaction: Transaction): Promise<Survey> {
  const { cwd, host, survey: before, outputs } = project;
  transaction.restore();
  for (const [path, text] of texts)
    transaction.write(path, withImportsInOrder(path, text, project));
  const scripts = [...texts.keys()].filter((path) => SCRIPT.test(path));
  const files = [...new Set([...before.setups.keys(), ...scripts])].filter(
    (it) => !outputs.includes(it),
  );
  return survey(
    { cwd, host, files, generated: outputs, standsIn: !switched.every(isInstalled) },
    transaction.signal,
  );
}

/** An edit may have put a config in order, and a file may have been left without our sorter. */
function changedAfter({ project, texts }: Draft, { setups }: Survey): string[] {
  const edited = [...texts.keys()].filter((path) => {
    const { own } = setups.get(path) ?? {};
    const change = own && changeOf(path, own.options);
    return change && change.before !== change.after;
  });
  return [
    ...project.changed.filter((path) => !texts.has(path) && setups.get(path)?.own),
    ...edited,
  ].sort();
}

/** `fix` gives the default order to a file for which no config speaks, so it must not come near one. */
function sortCommand(
  { project: { cwd, files, whole, unreached } }: Draft,
  { setups }: Survey,
  changed: string[],
): string {
  const adopters = new Set(
    [...setups.values()].flatMap(({ linter, hasRule }) => (hasRule ? (linter?.top ?? []) : [])),
  );
  const unplanned = new Set([...whole.leftAlone, ...unreached]);
  const strays = files.filter((path) => {
    const { settings, linter, own } = setups.get(path) ?? {};
    // In an ignored folder, `fix` would load a config that the linter never meets.
    const isNearest = linterConfigsFor(dirname(path)).some((it) => it.path === linter?.path);
    if (own) return unplanned.has(path);
    return !settings && !(isNearest && adopters.has(linter?.top ?? ''));
  });
  const wanted =
    changed.length > 0
      ? changed
      : files.filter((path) => setups.get(path)?.own && !unplanned.has(path));
  const places = strays.length > 0 ? placesFor(cwd, wanted, strays) : [];
  return [
    launcherIn(cwd),
    PACKAGE,
    changed.length > 0 ? 'fix' : 'check',
    ...places.map(forShell),
  ].join(' ');
}

async function runLinters(
  draft: Draft,
  after: Survey,
  transaction: Transaction,
): Promise<string[]> {
  const { cwd } = draft.project;
  const steps: string[] = [];
  // All have been loaded. Of those that only take in an edited one, a single run stands for the rest.
  const commented = draft.renamed.map((path) => after.setups.get(path)?.linter?.top);
  const heir = draft.switched.find(({ path }) => !draft.texts.has(path));
  const configs = draft.switched.filter(
    (it) => it === heir || draft.texts.has(it.path) || commented.includes(it.path),
  );
  for (const [index, config] of configs.entries()) {
    const { path } = config;
    const linter = LINTERS[config.format];
    showProgress(
      `Running ${linter} with ${pathFrom(cwd, path)} (${index + 1} of ${configs.length})`,
    );
    const messages = await lintWith(config, draft, after, transaction).catch((error: unknown) => {
      if (!(error instanceof AlreadyBroken)) throw error;
      steps.push(
        `Mend ${linter}, which fails with ${pathFrom(cwd, path)}, also without our edit: ${error.message}`,
      );
      return [];
    });
    if (!messages)
      steps.push(
        `Install the project's packages and run ${linter}: without it, the new config could not be tried.`,
      );
    for (const message of messages ?? [])
      if (message.text.startsWith('Unused') && message.text.includes(RULE))
        steps.push(
          `Delete the comment that disables ${RULE} in ${pathFrom(cwd, message.path)}: it has nothing to suppress.`,
        );
    if (draft.texts.has(path)) await fixOurLines(config, messages ?? [], transaction);
  }
  return steps;
}
