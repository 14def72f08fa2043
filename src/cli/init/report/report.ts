// What `init` says: one screen of words, or JSON.
import { isDeepStrictEqual } from 'node:util';

import { groupBy } from '../../../base/multi-map.js';
import { pathFrom } from '../../../base/path-from.js';
import { printable } from '../../../base/text.js';
import { rangeIn } from '../../linter-configs/files.js';
import { isObsolete } from '../../linter-configs/linter-config.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { entriesOf } from '../entries.js';
import { linterOf } from '../hosts.js';
import type { Flags } from '../model.js';
import { commandToGet, launcherIn } from '../package-manager.js';
import type { Project } from '../project.js';
import { PACKAGES } from '../tools/packages.js';
import { Draft } from '../write/draft.js';
import type { Outcome } from '../write/write.js';
import { describe } from './describe.js';
import { diffOf } from './example.js';

const MOST_NAMED = 3;
const MOST_NOTES = 4;

const PRINTED =
  "The linter's config that is printed too is for setting up by hand. --write does not use it.";

export const say = (...lines: string[]): void =>
  void process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));

const section = (title: string, items: string[]): string[] =>
  items.length > 0 ? [title, ...items.map((item) => `  - ${item}`)] : [];

function some(names: string[]): string {
  const more = names.length - MOST_NAMED;
  return more > 1 ? `${names.slice(0, MOST_NAMED).join(', ')} and ${more} more` : names.join(', ');
}

export function sayReport(outcome: Outcome, flags: Flags): void {
  const { draft, steps } = outcome;
  const { project } = draft;
  const { cwd } = project;
  // What an install will mend is said once.
  const awaited = project.survey.unloaded.flatMap(({ place, missing }) => (missing ? place : []));
  const notes = [...draft.remarks, ...notesOf(project, flags.from)].filter(
    (note) => !awaited.some((it) => note.startsWith(`Cannot read ${pathFrom(cwd, it)}:`)),
  );
  const shown =
    notes.length > MOST_NOTES + 1
      ? [...notes.slice(0, MOST_NOTES), `--json lists ${notes.length - MOST_NOTES} more.`]
      : notes;
  const pastes = draft.pastes
    .filter(() => flags.write || awaited.length === 0)
    .map(
      ({ path, reason }) =>
        `Add ${flags.write ? 'the config below' : 'the printed config'} to ${pathFrom(cwd, path)} yourself, since ${reason}.`,
    );
  const parts = [
    wantsOf(project),
    section(flags.write ? 'To do by hand:' : 'You would have to do by hand:', [
      ...steps,
      ...pastes,
    ]),
    [...findings(project, flags.from), ...orders(project)],
    section('Notes:', shown),
    [...edits(draft), ...(project.isDry && !flags.host && draft.usesSettings ? [PRINTED] : [])],
    count(outcome),
  ];
  say(...parts.flatMap((lines) => (lines.length > 0 ? [...lines, ''] : [])));
  for (const { text } of flags.write ? draft.pastes : [])
    (flags.json ? process.stderr : process.stdout).write(text);
  say(...nextOf(outcome, flags));
}

const isOnAlready = ({ survey }: Project): boolean =>
  [...survey.setups.values()].some(({ own }) => own);

function notesOf(project: Project, from: string | undefined): string[] {
  const { cwd, sorters, survey } = project;
  const obsolete = survey.linters
    .filter(isObsolete)
    .map(
      ({ path }) =>
        `Move your other rules out of ${pathFrom(cwd, path)}: this ESLint reads only flat configs.`,
    );
  const isUnexplained =
    sorters.length === 0 && !from && !isOnAlready(project) && survey.unloaded.length === 0;
  const idle = Object.values(PACKAGES).filter((name) => isUnexplained && rangeIn(cwd, name));
  return [
    ...obsolete,
    ...project.notes,
    ...idle.map((name) => `package.json lists ${name}, but no config turns its sorting on.`),
  ];
}

/** For each command, the packages that it installs and for want of which a config does not load. */
function wantsOf({ survey, cwd }: Project): string[] {
  const wants = survey.unloaded.flatMap(({ place, missing }) =>
    missing ? { place, missing } : [],
  );
  const byCommand = groupBy(wants, ({ place, missing }) => commandToGet(missing, place, cwd));
  return [...byCommand].map(([command, own]) => {
    const configs = some([...new Set(own.map(({ place }) => pathFrom(cwd, place)))]);
    return `Cannot load ${configs} without ${some(own.map((it) => it.missing))}. Install first, then run init again: ${command}`;
  });
}

function findings(project: Project, from: string | undefined): string[] {
  const { cwd, sorters, survey } = project;
  const found = [...groupBy(sorters, (it) => it.tool)].map(([tool, own]) => {
    const places = [...new Set(own.flatMap((it) => project.sources.get(it) ?? []))];
    return `Found ${/^import(?:-x)?$/.test(tool) ? `${tool}/order` : tool} in ${some(places)}.`;
  });
  const [unloaded] = survey.unloaded;
  if (isOnAlready(project))
    return [
      ...found,
      `lineup is set up already${from && project.isDry ? '' : ', and keeps its options'}.`,
    ];
  if (from === 'code') return ['Going by the code alone.'];
  if (found.length > 0) return found;
  if (unloaded)
    return [
      `Cannot tell whether ${pathFrom(cwd, unloaded.place)} turns a sorter on, since it does not load.`,
    ];
  return [
    survey.setups.size === 0
      ? 'Cannot tell whether a sorter is on, since the configs do not load.'
      : 'Found no import sorter.',
  ];
}

function orders({ whole, cwd }: Project): string[] {
  const [main, ...others] = entriesOf(whole, cwd, cwd);
  const elsewhere = others.filter(({ options }) => !isDeepStrictEqual(options, main?.options));
  return [
    ...(main ? describe(main.options) : []),
    ...(elsewhere.length > 0
      ? [`Other options hold in ${some(elsewhere.flatMap(({ files = [] }) => files))}.`]
      : []),
  ];
}

function edits({ effects, project: { cwd, isDry }, setsUpAnything }: Draft): string[] {
  const alike = groupBy([...effects.keys()].sort(), (path) =>
    [...(effects.get(path) ?? [])].join('; '),
  );
  const items = [...alike].map(
    ([effect, paths]) => `${some(paths.map((it) => pathFrom(cwd, it)))}: ${effect}`,
  );
  if (items.length > 0) return section(isDry ? 'With --write, it would edit:' : 'Wrote:', items);
  return isDry ? [] : [setsUpAnything ? 'No file needed an edit.' : 'No file was written.'];
}

function count({ changed, draft: { project } }: Outcome): string[] {
  const { cwd, checked, held, example, isDry, survey } = project;
  if (checked === 0)
    return [
      survey.unloaded.length > 0
        ? 'No file can be counted until the configs load.'
        : 'There is no file to check yet.',
    ];
  const names = changed.length > 0 ? `: ${some(changed.map((path) => pathFrom(cwd, path)))}` : '.';
  const lines = [`${changed.length} of ${checked} files would change${names}`];
  if (held.length > 0)
    lines.push(
      `In ${held.length} of the files, moving an import could break the program, so it stays. For the causes: npx ${PACKAGE} explain`,
    );
  if (example && isDry)
    lines.push(
      `The fix for ${pathFrom(cwd, example.path)}:`,
      ...diffOf(example).map((line) => `  ${line}`.trimEnd()),
    );
  return lines;
}

function nextOf({ draft, next, changed }: Outcome, { from, host, write }: Flags): string[] {
  const { cwd, survey } = draft.project;
  const words = `${host ? ` --host ${host}` : ''}${from ? ` --from ${from}` : ''}`;
  const again = `${launcherIn(cwd)} ${PACKAGE} init --write${words}`;
  const installs = survey.unloaded.flatMap(({ place, missing }) =>
    missing ? commandToGet(missing, place, cwd) : [],
  );
  const list = (title: string, commands: string[]): string[] => [
    title,
    ...[...new Set(commands)].map((it) => `  ${it}`),
  ];
  if (next.length === 0)
    return list(write ? 'When that is done, run:' : 'To make the switch, run:', [
      ...installs,
      again,
    ]);
  const sorts = changed.length > 0 ? 'sort those files' : 'see that all is in order';
  const first =
    draft.followUps.size > 0
      ? 'bring the packages and hooks up to date'
      : 'uninstall the old sorter';
  return list(`Next, ${next.length > 1 ? `${first} and ${sorts}` : sorts}:`, next);
}

export function jsonOf({ draft, changed, steps, next }: Outcome): string {
  const { project } = draft;
  const { cwd, sorters, checked, held, isDry, from } = project;
  const named = (paths: string[]): string[] => paths.map((path) => pathFrom(cwd, path));
  const report = {
    host: linterOf(project) ?? null,
    sorter: sorters[0]?.tool ?? null,
    entries: entriesOf(project, cwd, cwd).map(({ files, ignores, options }) => ({
      files,
      ignores,
      options,
    })),
    checked,
    changed: named(changed),
    held: named(held),
    notes: [
      ...wantsOf(project),
      ...notesOf(project, from),
      ...draft.remarks,
      ...(isDry ? [] : named([...draft.texts.keys()].sort()).map((it) => `Wrote ${it}.`)),
      ...steps,
      ...next.map((it) => `Next, run: ${it}`),
    ],
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
