// A formatter sorted whenever it ran. The rule only does where something runs the linter.
import { dirname } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { foldersUp, isInside, nearestPackage } from '../linter-configs/files.js';
import { invocationFor } from './commands.js';
import type { Project } from './project.js';
import { lintRunsIn } from './scripts.js';
import { inFolder } from './write/packages.js';

/** What to do so that no file loses its check unseen. */
export const enforcementSteps = (project: Project): string[] => [
  ...missingScript(project),
  ...missingConfig(project),
];

function missingConfig({ cwd, unlinted }: Project): string[] {
  if (!unlinted[0]) return [];
  return [
    `No linter checks ${unlinted.length} of the files that the old sorter covers, such as ${pathFrom(cwd, unlinted[0])}, so they will not be sorted. To keep them sorted, make a linter's config cover them.`,
  ];
}

function missingScript(project: Project): string[] {
  const { cwd, files, sorters, linters, styles, survey } = project;
  const old = sorters.find(({ carrier }) => carrier !== 'linter');
  if (!old && (sorters.length > 0 || [...survey.setups.values()].some(({ own }) => own))) return [];

  const { program } = invocationFor(linters[0], project);
  const folders = new Set([
    ...foldersUp(cwd),
    ...files.flatMap((it) => nearestPackage(dirname(it)) ?? []),
  ]);
  const runs = [...folders].flatMap((folder) => lintRunsIn(folder, program));
  const configs = survey.linters.flatMap(({ path, top }) => [path, top]);
  const ours = runs.filter(({ config }) => !config || configs.includes(config));
  const other = ours.length === 0 && runs[0]?.config;
  if (other)
    return [
      `The scripts run ${program} with ${pathFrom(cwd, other)}, which init neither reads nor edits. Put the rule there, and turn off any sorter that it has.`,
    ];

  const targets = ours.flatMap((it) => it.targets);
  const missed = styles
    .flatMap(({ paths }) => paths)
    .filter((path) => !targets.some((target) => isInside(target, path)))
    // Where a script leaves out some files, only those that were sorted lose anything.
    .filter((path) => ours.length === 0 || survey.setups.get(path)?.sorters.length);
  const [first = cwd] = missed;
  if (ours.length > 0 && missed.length === 0) return [];

  const linter = linters.find((it) => it === survey.setups.get(first)?.linter) ?? linters[0];
  const { folder, env, scope } = invocationFor(linter, project);
  const command = JSON.stringify(inFolder(folder, cwd, env + program + scope));
  const where =
    ours.length > 0 ? ` on ${missed.length} of the files, such as ${pathFrom(cwd, first)}` : '';
  const since = old ? `once ${old.tool} stops sorting, ` : '';
  return [
    `No script runs ${program}${where}, so ${since}nothing checks the order. Add "lint:imports": ${command} to the scripts in package.json, and run it in CI${old ? ` and wherever ${old.tool} ran` : ''}.`,
  ];
}
