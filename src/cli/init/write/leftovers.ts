// What remains of the old sorter after the edit.
import { basename, dirname } from 'node:path';

import { groupBy } from '../../../base/multi-map.js';
import { pathFrom } from '../../../base/path-from.js';
import {
  foldersUp,
  isInside,
  manifestIn,
  nearestPackage,
  packageFolder,
  rangeIn,
} from '../../linter-configs/files.js';
import { isObsolete } from '../../linter-configs/linter-config.js';
import { listedEarlyWarning } from '../../prettier-config.js';
import { readText } from '../find/read-source.js';
import type { Sorter, Survey } from '../model.js';
import { commandTo } from '../package-manager.js';
import { isInLinter } from '../tools/index.js';
import { PACKAGES, prefixOf } from '../tools/packages.js';
import type { Draft, Lessons } from './draft.js';

const sortersIn = ({ setups }: Survey): Sorter[] => [
  ...new Set([...setups.values()].flatMap((it) => it.sorters)),
];

const listsPackages = (folder: string): boolean =>
  (manifestIn(folder).devDependencies ?? manifestIn(folder).dependencies) !== undefined;

function settingsText({ place, home = place }: Sorter): string {
  if (basename(home) !== 'package.json')
    return readText(home).replace(/^\s*(?:\/\/|\/?\*|#).*/gm, '');
  const { prettier, eslintConfig, xo } = manifestIn(dirname(home));
  return JSON.stringify([prettier, eslintConfig, xo]);
}

function stillOn({ turnedOff }: Draft, after: Survey): Sorter[] {
  return sortersIn(after).filter((sorter) => {
    const { tool, place, carrier } = sorter;
    if (
      carrier === 'editor' ||
      ![...turnedOff].some((it) => it.tool === tool && it.place === place)
    )
      return false;
    // Prettier 2 runs whatever plugin is installed, so there it is uninstalling that turns one off.
    return !sorter.isImplied;
  });
}

/** The old rules that a preset turns on underneath the settings that were removed. */
export function stubbornRules(draft: Draft, after: Survey): Lessons['stubborn'] {
  const left = groupBy(stillOn(draft, after).filter(isInLinter), ({ place }) => place);
  return new Map([...left].map(([place, own]) => [place, own.flatMap(({ ruleIds }) => ruleIds)]));
}

/** `removals` are the commands that uninstall what is no longer needed. */
export function leftoversOf(draft: Draft, after: Survey): { steps: string[]; removals: string[] } {
  const { cwd, files, survey } = draft.project;
  const linters = survey.linters.filter((it) => !isObsolete(it));
  const steps = stillOn(draft, after).map(
    ({ tool, place }) => `Turn off ${tool} in ${pathFrom(cwd, place)} yourself: it is still on.`,
  );
  for (const { plugin } of new Set(after.setups.values()))
    if (plugin && !plugin.isLast) steps.push(listedEarlyWarning(plugin.home, cwd));
  const removals: string[] = [];
  const folders = new Set([cwd, ...files.flatMap((path) => nearestPackage(dirname(path)) ?? [])]);

  for (const [tool, sorters] of groupBy([...draft.turnedOff], (it) => it.tool)) {
    const name = PACKAGES[tool];
    if (!name) continue;
    const prefixes = sorters.flatMap(({ ruleIds }) => ruleIds.map(prefixOf)).filter(Boolean);
    const isLive = (sorter: Sorter): boolean =>
      sorter.carrier === 'prettier' || (isInLinter(sorter) && linters.length > 0);
    const isUsed =
      after.linters.some(
        ({ plugins }) => linters.length > 0 && plugins.some((it) => prefixes.includes(it)),
      ) ||
      sortersIn(after).some((it) => it.tool === tool && isLive(it) && !it.isImplied) ||
      sorters.some((it) => isLive(it) && settingsText(it).split(/['"`]/).includes(name));
    const holders = [...folders].filter((folder) => isInside(cwd, folder) && rangeIn(folder, name));
    if (isUsed) continue;
    // Where package.json lists other packages but not this one, it came with one of them.
    if (holders.length === 0 && !foldersUp(cwd).some(listsPackages) && packageFolder(name, cwd))
      holders.push(cwd);
    removals.push(...holders.map((folder) => commandTo('remove', [name], folder, cwd)));
  }
  return { steps, removals };
}
