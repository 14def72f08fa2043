// What `init` says, in words and as JSON.
import { basename } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { printable } from '../../base/text.js';
import { rangeIn } from '../linter-configs/files.js';
import { isObsolete } from '../linter-configs/linter-config.js';
import { RULE } from '../linter-configs/resolved.js';
import { describe } from './describe.js';
import { enforcementSteps } from './enforcement.js';
import { entriesOf } from './entries.js';
import { diffOf } from './example.js';
import { hostOf, lacks } from './host.js';
import { groupBy } from './lists.js';
import type { Sorter } from './model.js';
import type { Project } from './project.js';
import { PACKAGES } from './sorters.js';
import { isFlat } from './write/edit-linter.js';
import { commandToGet } from './write/packages.js';

const MOST_LISTED = 10;

export const say = (...lines: string[]): void =>
  void process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));

export function list(title: string, items: string[]): void {
  if (items.length > 0) say('', title, ...items.map((item) => `  - ${item}`));
}

export function removalOf({ tool, carrier, place, ruleIds }: Sorter, cwd: string): string {
  const file = pathFrom(cwd, place);
  if (carrier === 'linter')
    return `${ruleIds.join(', ')} (set to "off" what a preset turns on), and name ${RULE} in the disable comments instead`;
  if (carrier === 'prettier') return `the plugin and its options from ${file}`;
  if (carrier !== 'editor') return `the sorting of imports from ${file}`;
  if (tool === 'typescript') return 'source.organizeImports from editor.codeActionsOnSave';
  return `${basename(place) === 'import-sorter.json' ? file : '"importSorter" from package.json'}, and turn off the editor extension`;
}

const hasOurRule = ({ survey }: Project): boolean =>
  [...survey.setups.values()].some(({ own }) => own);

export function notesOf(project: Project, from: string | undefined): string[] {
  const { cwd, sorters, survey } = project;
  const obsolete = survey.linters
    .filter(isObsolete)
    .map(
      ({ path }) =>
        `Move your other rules out of ${pathFrom(cwd, path)}: this ESLint reads only flat configs.`,
    );
  const isUnexplained =
    sorters.length === 0 && !from && !hasOurRule(project) && survey.unloaded.length === 0;
  const idle = Object.values(PACKAGES).filter((name) => isUnexplained && rangeIn(cwd, name));
  return [
    ...project.notes,
    ...idle.map((name) => `package.json lists ${name}, but no config turns its sorting on.`),
    ...obsolete,
  ];
}

/** For each command, the packages that it installs and for want of which a config does not load. */
export function wantsOf({ survey, cwd }: Project): string[] {
  const wants = survey.unloaded.flatMap(({ place, missing }) =>
    missing ? { place, missing } : [],
  );
  const byCommand = groupBy(wants, ({ place, missing }) => commandToGet(missing, place, cwd));
  return [...byCommand].map(([command, own]) => {
    const places = [...new Set(own.map(({ place }) => pathFrom(cwd, place)))];
    const configs = `${places[0] ?? ''}${places.length > 1 ? ` and ${places.length - 1} more` : ''}`;
    return `Cannot load ${configs} without ${own.map((it) => it.missing).join(', ')}. Install first, then run init again: ${command}`;
  });
}

export function sayFindings(project: Project, from: string | undefined): void {
  const { cwd, sorters, survey } = project;
  say(...wantsOf(project));
  for (const [tool, own] of groupBy(sorters, (it) => it.tool)) {
    const places = [...new Set(own.map(({ place }) => pathFrom(cwd, place)))];
    const more = places.length > 3 ? ` and ${places.length - 3} more` : '';
    say(`Found ${tool} in ${places.slice(0, 3).join(', ')}${more}.`);
  }
  if (hasOurRule(project)) say(`${RULE} is on already${from ? '' : ', and keeps its options'}.`);
  else if (from === 'code') say('Going by the code alone.');
  else if (sorters.length === 0 && survey.unloaded[0])
    say(
      `Cannot tell whether ${pathFrom(cwd, survey.unloaded[0].place)} turns a sorter on, since it does not load.`,
    );
  else if (sorters.length === 0 && survey.setups.size === 0)
    say('Cannot tell whether a sorter is on, since the configs do not load.');
  else if (sorters.length === 0) say('Found no import sorter.');
  const entries = entriesOf(project, cwd, cwd);
  for (const [index, { files = [], options }] of entries.entries()) {
    const place = files.slice(0, 3).join(', ') + (files.length > 3 ? ' and more' : '');
    say('', `The order${index > 0 ? ` in ${place}` : ''}: ${describe(options)}`);
  }
  list('Notes:', notesOf(project, from));
}

/** For a run that writes nothing. */
export function stepsOf(project: Project): string[] {
  const { cwd, sorters, linters } = project;
  if (hasOurRule(project) && sorters.length === 0) return [];
  const packages = sorters
    .flatMap(({ tool }) => PACKAGES[tool] ?? [])
    .filter((name) => rangeIn(cwd, name));
  const [linter, another] = linters;
  let place = linter && !another ? pathFrom(cwd, linter.top) : 'your configs';
  if (linter && isFlat(linter) && basename(place) === 'package.json')
    place = `xo.config.js, and move the "xo" settings there from ${place}`;
  const steps = [
    ...lacks(project),
    linters.length > 0 ? `Add what is printed for lineup to ${place}.` : 'Save the printed config.',
    ...sorters.map((sorter) => `Remove ${removalOf(sorter, cwd)}.`),
    ...enforcementSteps(project),
    ...packages.map((name) => `Uninstall ${name}, unless you use it for something else.`),
    'Or run init --write, which edits the files for you.',
  ];
  return [...new Set(steps)];
}

export function sayCount({ cwd, checked, changed, held, example }: Project): void {
  say('', `${changed.length} of ${checked} files would change${changed.length > 0 ? ':' : '.'}`);
  say(...changed.slice(0, MOST_LISTED).map((path) => `  ${pathFrom(cwd, path)}`));
  if (changed.length > MOST_LISTED) say(`  and ${changed.length - MOST_LISTED} more`);
  if (held.length > 0)
    say(
      '',
      `In ${held.length} of the files, imports are held out of order, since moving them could break the program.`,
      'For the causes, run: npx eslint-plugin-lineup explain',
    );
  if (example)
    say(
      '',
      `The fix for ${pathFrom(cwd, example.path)}:`,
      ...diffOf(example).map((line) => `  ${line}`.trimEnd()),
    );
}

export function jsonOf(project: Project, notes: string[]): string {
  const { cwd, sorters, checked, changed, held } = project;
  const report = {
    host: hostOf(project) ?? null,
    sorter: sorters[0]?.tool ?? null,
    entries: entriesOf(project, cwd, cwd).map(({ files, ignores, options }) => ({
      files,
      ignores,
      options,
    })),
    checked,
    changed: changed.map((path) => pathFrom(cwd, path)),
    held: held.map((path) => pathFrom(cwd, path)),
    notes,
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
