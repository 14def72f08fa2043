// The `init` command: study the project, then print or write its config, and say what comes next.
import { pathFrom } from '../../base/path-from.js';
import { FLAT_CONFIGS } from '../linter-configs/eslint.js';
import { fixCommands } from './commands.js';
import { enforcementSteps } from './enforcement.js';
import { entriesOf } from './entries.js';
import { hostOf, lacks } from './host.js';
import { study, type Project } from './project.js';
import { jsonOf, list, notesOf, say, sayCount, sayFindings, stepsOf, wantsOf } from './report.js';
import { isFlat } from './write/edit-linter.js';
import {
  flatConfig,
  isCommonJsTarget,
  layeredConfig,
  outputFile,
  oxlintConfig,
} from './write/new-config.js';
import { snippet } from './write/switch-linters.js';
import { write } from './write/write.js';

export interface Flags {
  from?: string;
  json?: boolean;
  write?: boolean;
}

export async function init(cwd: string, flags: Flags): Promise<void> {
  const project = await study(cwd, flags.from);
  const notes = [...wantsOf(project), ...notesOf(project, flags.from)];
  if (flags.write) return switchOver(project, flags, notes);
  if (flags.json)
    return void process.stdout.write(
      jsonOf(project, [...notes, ...lacks(project), ...enforcementSteps(project)]),
    );
  sayFindings(project, flags.from);
  list('To do:', stepsOf(project));
  sayCount(project);
  process.stdout.write(configText(project));
}

/** In the format of the file that it goes to, or else in that of the project's config. */
function configText(project: Project): string {
  const {
    cwd,
    linters: [linter],
  } = project;
  const target = outputFile(cwd);
  const isOxlint = target ? target.includes('oxlint') : hostOf(project) === 'oxlint';
  if (isOxlint) return oxlintConfig(project);
  const isLayered = target ? !FLAT_CONFIGS.includes(target) : linter && !isFlat(linter);
  if (isLayered) return layeredConfig(entriesOf(project, cwd, cwd), false);
  // A person at a terminal adds it to the config that is there, and xo has plugins and parsers of its own.
  if (linter && !target && (process.stdout.isTTY || linter.format === 'xo'))
    return snippet(linter, entriesOf(project, cwd, cwd), []);
  return flatConfig(project, isCommonJsTarget(cwd, target));
}

async function switchOver(project: Project, { from, json }: Flags, notes: string[]): Promise<void> {
  const { cwd } = project;
  sayFindings(project, from);
  const { touched, pastes, steps: rest, isSwitched, otherFixers } = await write(project);
  const names = touched.map((path) => pathFrom(cwd, path));
  if (names.length > 0) list('Wrote:', names);
  else say('', isSwitched ? 'No file needed an edit.' : 'No file was written.');

  for (const { path, reason, text } of pastes) {
    say(
      '',
      `Add this to ${pathFrom(cwd, path)} yourself, since ${reason}. Then run init --write again.`,
    );
    (json ? process.stderr : process.stdout).write(text);
  }
  const fixes = fixCommands(project, otherFixers).map((it) => `Sort the files below: ${it}`);
  const steps = isSwitched ? [...enforcementSteps(project), ...rest, ...fixes] : rest;
  list('To do:', steps);
  sayCount(project);
  if (json)
    process.stdout.write(
      jsonOf(project, [...notes, ...names.map((it) => `Wrote ${it}.`), ...steps]),
    );
  if (!isSwitched) process.exitCode = 1;
}
