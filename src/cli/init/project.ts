// All that `init` finds out before it prints or writes anything.
import { isLinterName } from './model.js';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';

import { globTest } from '../../base/globs.js';
import type { Source } from '../../base/model/model.js';
import { parseSource } from '../../base/parse/parse.js';
import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { pathFrom } from '../../base/path-from.js';
import { BrokenFile } from '../../project/json-file.js';
import { projectOf } from '../../project/project.js';
import { ignoredAmong } from '../files/git.js';
import { sourceFiles } from '../files/source-files.js';
import { unreadable } from '../linter-configs/files.js';
import { isObsolete } from '../linter-configs/linter-config.js';
import { showProgress } from '../progress.js';
import { changesAmong, type Change } from './count.js';
import { isSwitchedOff } from './directives.js';
import { aliasesFor } from './find/aliases.js';
import { Reader } from './find/read-files.js';
import { survey } from './find/survey.js';
import type { Exclusion, Flags, Linter, Member, Plan, Setup, Sorter, Survey } from './model.js';
import { decide, isNamed, type Decision } from './plan.js';
import { exampleAmong } from './report/example.js';
import { isInFormatter } from './tools/index.js';
import { exclusionsOf } from './tools/linters/exclusions.js';

/** As a plan, it is the linter's share. */
export interface Project extends Decision, Plan, Pick<Flags, 'from' | 'host'> {
  cwd: string;
  /** Nothing is to be written. */
  isDry: boolean;
  /** The plan for all files, also for those that a formatter sorted and no linter checks. */
  whole: Plan;
  survey: Survey;
  /** The configs that govern a file. None where a new one must be made. */
  linters: Linter[];
  /** The source files, also those that no linter checks. */
  files: string[];
  /** Examples of the files that are not source. */
  outputs: string[];
  /** Those that the old sorter covers, and no linter. */
  unlinted: string[];
  withDirectives: string[];
  checked: number;
  changed: string[];
  /** The files in which a hold keeps imports out of order, whether or not they change. */
  held: string[];
  example?: Change;
}

const NO_CONFIG: Setup = { isIgnored: false, sorters: [], places: [], otherRules: '' };

export async function study(cwd: string, { from, host, write }: Flags): Promise<Project> {
  const { files, generated } = sourceFiles(cwd);
  // A project without files still has configs.
  const standIns = files.length > 0 ? [] : [join(cwd, 'index.js')];
  const reader = new Reader(files);
  const [found] = await Promise.all([
    survey({ cwd, files: [...files, ...standIns], generated, from, host, standsIn: true }),
    reader.readAhead().then(() => showProgress('Reading the configs')),
  ]);
  const setupOf = (path: string): Setup => found.setups.get(path) ?? NO_CONFIG;
  const governing = new Set([...files, ...standIns].flatMap((path) => setupOf(path).linter ?? []));
  const linters = [...governing].filter((linter) => !isObsolete(linter));
  const isLinted = (path: string): boolean => {
    const { linter, isIgnored } = setupOf(path);
    return !isIgnored && (linters.length === 0 || (!!linter && linters.includes(linter)));
  };

  const isCovered = (path: string): boolean => {
    const { sorters, settings, plugin } = setupOf(path);
    return (
      isLinted(path) ||
      !!settings ||
      (!isLinterName(host) && (!!plugin || sorters.some(isInFormatter)))
    );
  };

  const members: Member[] = [];
  const unread: string[] = [];
  const notes = new Set(found.notes);
  for (const path of files.filter(isCovered)) {
    const file = reader.read(path);
    const project = projectOf(path);
    if (project instanceof BrokenFile) notes.add(unreadable(project.path, project, cwd).message);
    if (typeof file === 'string') unread.push(`${pathFrom(cwd, path)}: ${file}`);
    else members.push({ file, setup: setupOf(path) });
  }
  const isEmpty = members.length === 0;
  const all = [...new Set([...files, ...standIns].flatMap((path) => setupOf(path).sorters))];
  if (from && from !== 'code') requireSorter(all, from, [...notes], cwd);
  if (isEmpty) members.push(emptyMember(cwd, [...files, ...standIns].map(setupOf)));

  showProgress('Learning the order');
  const internal = aliasesFor(
    members.map(({ file }) => file),
    cwd,
  );
  for (const { file } of members) file.internal = internal;
  const oldRules = all.flatMap(({ ruleIds }) => ruleIds);
  const isOff = (path: string): boolean =>
    reader.withDirectives.has(path) && isSwitchedOff(path, oldRules);
  const silenced = members.filter(({ file }) => isOff(file.path));
  const decision = decide(
    members.filter((it) => !silenced.includes(it) || silenced.length === members.length),
    from,
    !from || !!write,
    cwd,
  );
  const byPath = new Map(
    members.filter((it) => !silenced.includes(it)).map(({ file }) => [file.path, file]),
  );
  const changes = decision.styles.flatMap(({ paths, options }) =>
    isEmpty
      ? []
      : changesAmong(
          paths.flatMap((path) => byPath.get(path) ?? []),
          options,
        ),
  );
  showProgress('');
  const changed = changes.filter(({ before, after }) => before !== after);
  const pathsOf = (some: Change[]): string[] => some.map(({ path }) => path).sort();

  for (const { tool, place, problem } of decision.sorters)
    if (problem && ![...notes].some((note) => note.includes(problem)))
      notes.add(`The settings of ${tool} in ${pathFrom(cwd, place)} are not used: ${problem}`);
  if (unread[0])
    notes.add(`${unread.length} of the files could not be checked, such as ${unread[0]}`);

  // A config that is new must also skip what the obsolete one skipped.
  const skipped =
    linters.length > 0
      ? generated.filter(isLinted)
      : [...generated, ...files.filter((path) => !isLinted(path))];
  const exclusions = from === 'code' ? [] : exclusionsOf(decision.sorters);
  const styles = decision.styles
    .map((it) => ({ ...it, paths: it.paths.filter((path) => isEmpty || isLinted(path)) }))
    .filter(({ paths }, index) => paths.length > 0 || index === 0);
  // The command and Prettier skip what git ignores, and a linter may not.
  const linted = linters.length > 0 ? skipped : [];
  return {
    ...decision,
    styles,
    exclusions,
    leftAlone: [...decision.leftAlone.filter(isLinted), ...skipped],
    whole: {
      styles: decision.styles,
      exclusions: [
        ...exclusions,
        ...(from === 'code' ? [] : formatterExclusions(decision.sorters, files)),
      ],
      leftAlone: [...decision.leftAlone, ...files.filter((path) => !isCovered(path)), ...linted],
      generated: linted,
    },
    from,
    host,
    isDry: !write,
    outputs: generated,
    notes: [...new Set([...notes, ...decision.notes])],
    cwd,
    survey: found,
    linters,
    files,
    unlinted: files.filter((path) => !isLinted(path) && setupOf(path).sorters.length > 0),
    generated: skipped,
    withDirectives: [...reader.withDirectives],
    checked: isEmpty
      ? 0
      : decision.styles.reduce((sum, { paths }) => sum + paths.length, silenced.length),
    changed: pathsOf(changed),
    held: pathsOf(changes.filter(({ isHeld }) => isHeld)),
    example: exampleAmong(changed),
  };
}

/** Those that can matter: an ignore file also lists what git ignores, and much that is no source. */
function formatterExclusions(sorters: Sorter[], files: string[]): Exclusion[] {
  const all = new Map(
    sorters.flatMap((it) => it.exclusions ?? []).map((it) => [join(it.folder, it.glob), it]),
  );
  return [...all.values()].filter(({ folder, glob }) => {
    if (files.some(globTest(folder, [glob], { matchBase: false }))) return true;
    const place = join(folder, glob.replace(/^\*\*\/|\/\*\*$/g, ''));
    const example = glob.endsWith('/**') ? join(place, 'a.js') : place;
    const isUsual = /node_modules|^\.|^(?:dist|build|out|coverage)$/.test(basename(place));
    return (
      !isUsual &&
      !existsSync(place) &&
      SOURCE_FILE.test(example) &&
      ignoredAmong([example], folder).size === 0
    );
  });
}

/** Lets a config be translated although there is no file to check. */
function emptyMember(cwd: string, setups: Setup[]): Member {
  const path = join(cwd, 'index.js');
  const setup = setups.find(({ sorters, own }) => own ?? sorters.length > 0) ?? NO_CONFIG;
  return { file: { path, code: parseSource('', path) as Source }, setup };
}

function requireSorter(sorters: Sorter[], from: string, notes: string[], cwd: string): void {
  const named = sorters.filter((sorter) => isNamed(sorter, from));
  const broken = named.find(({ problem }) => problem);
  if (broken) throw unreadable(broken.place, broken.problem, cwd);
  if (named.length > 0) return;
  const found = [...new Set(sorters.map(({ tool, place }) => `${tool} (${pathFrom(cwd, place)})`))];
  const only = found.length > 0 ? `, only for ${found.join(', ')}` : '';
  throw new Error(
    [
      `Found no config for ${from}${only}. Run init where that config is, or with --from code.`,
      ...notes,
    ].join('\n'),
  );
}
