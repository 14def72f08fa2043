// The whole switch, as a draft: each place that sorted or checked imports is to do so still.
import { dirname } from 'node:path';

import { foldersUp, packageFolder, rangeIn } from '../../linter-configs/files.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { lacks, linterOf } from '../hosts.js';
import { isLinterName } from '../model.js';
import { commandTo, isLocked } from '../package-manager.js';
import type { Project } from '../project.js';
import { Runs } from '../runners/index.js';
import { retireRivals, switchLinters } from '../tools/linters/switch.js';
import { addCommands } from './commands.js';
import { Draft, type Lessons } from './draft.js';
import { editorSteps, gateSteps } from './gates.js';
import { renameDirectives, switchFormatters } from './retire.js';
import { hasSettings, writeSettings } from './settings.js';

export function switchOver(
  project: Project,
  original: (path: string) => string,
  lessons: Lessons = { strangers: new Set(), stubborn: new Map() },
): Draft {
  const { host, survey, cwd } = project;
  const draft = new Draft(project, original);
  const refusal = (steps: string[]): Draft => {
    const empty = new Draft(project, original);
    empty.steps.push(...steps);
    empty.pastes.push(...draft.pastes);
    return empty;
  };
  if (survey.setups.size === 0) return refusal(['Mend the config that cannot be read.']);

  const runs = new Runs(project);
  const missing = lacks(project);
  const hasLinter = !!linterOf(project) && !cameUninvited(project);
  draft.steps.push(...(hasLinter ? missing : []));
  draft.usesSettings = hasSettings(project);
  // Where the options stand depends on the formatters, unless a linter alone is to sort.
  if (!isLinterName(host)) switchFormatters(draft);
  if (host === 'command' || (!host && !hasLinter)) draft.usesSettings = true;
  if (hasLinter && missing.length === 0) switchLinters(draft, lessons, runs);
  if (isLinterName(host) && draft.switched.length > 0) switchFormatters(draft);
  if (!draft.setsUpAnything) return refusal(draft.steps);

  const unreachable = [...draft.switched.map(({ path }) => path), ...draft.plugged].flatMap(
    (path) =>
      // `npx` can run this command without the package being installed in the project.
      packageFolder(PACKAGE, dirname(path))
        ? []
        : `Install ${PACKAGE}, for the configs to load: ${commandTo('add', [PACKAGE], cwd, cwd)}`,
  );
  if (unreachable.length > 0 && !project.isDry) return refusal(unreachable);
  draft.steps.push(...unreachable);
  retireRivals(draft, lessons);
  writeSettings(draft);
  addCommands(draft, runs);
  renameDirectives(draft);
  draft.steps.unshift(...gateSteps(draft, runs), ...editorSteps(draft));
  return draft;
}

/** A linter with no config, which only another package has asked for, is not the team's. */
function cameUninvited(project: Project): boolean {
  const { cwd, host, survey } = project;
  const name = linterOf(project) ?? '';
  return (
    !host &&
    survey.linters.length === 0 &&
    !foldersUp(cwd).some((it) => rangeIn(it, name)) &&
    isLocked(name, cwd)
  );
}
