// All that `init` finds out before it prints or writes anything.
import { sourceOf } from './tools/shared-configs.js';
import { join } from 'node:path';

import type { Source } from '../../base/model/model.js';
import { parseSource } from '../../base/parse/parse.js';
import { pathFrom } from '../../base/path-from.js';
import { BrokenFile } from '../../project/json-file.js';
import { projectOf } from '../../project/project.js';
import { sourceFiles } from '../files/source-files.js';
import { unreadable } from '../linter-configs/files.js';
import { showProgress } from '../progress.js';
import { changesAmong, type Change } from './count.js';
import { isSwitchedOff } from './directives.js';
import { aliasesFor } from './find/aliases.js';
import { Reader } from './find/read-files.js';
import { survey } from './find/survey.js';
import type { Flags, Linter, Member, Plan, Setup, Sorter, Survey } from './model.js';
import { decide, isNamed, type Decision } from './plan.js';
import { exampleAmong } from './report/example.js';
import { NO_CONFIG, Scope } from './scope.js';

/** As a plan, it is the linter's share. */
export interface Project extends Decision, Plan, Pick<Flags, 'from' | 'host'> {
  cwd: string;
  /** Nothing is to be written. */
  isDry: boolean;
  /** The plan for all files, also for those that a formatter sorted and no linter checks. */
  whole: Plan;
  survey: Survey;
  /** Where each sorter is turned on, before any edit. */
  sources: Map<Sorter, string>;
  /** The configs that govern a file. None where a new one must be made. */
  linters: Linter[];
  /** The source files, also those that no linter checks. */
  files: string[];
  /** Those that nothing will sort, although .lineuprc.json does not ignore them. */
  unreached: string[];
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

export async function study(cwd: string, { from, host, write }: Flags): Promise<Project> {
  const { files, generated } = sourceFiles(cwd);
  // A project without files still has configs.
  const standIns = files.length > 0 ? [] : [join(cwd, 'index.js')];
  const reader = new Reader(files);
  const [found] = await Promise.all([
    survey({ cwd, files: [...files, ...standIns], generated, from, host, standsIn: true }),
    reader.readAhead().then(() => showProgress('Reading the configs')),
  ]);
  const scope = new Scope(found, [...files, ...standIns], { from, host }, cwd);
  const { setupOf, isLinted, linters } = scope;

  const members: Member[] = [];
  const unread: string[] = [];
  const notes = new Set(found.notes);
  for (const path of files.filter(scope.isCovered)) {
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
  const everyChange = decision.styles.flatMap(({ paths, options }) =>
    isEmpty
      ? []
      : changesAmong(
          paths.flatMap((path) => byPath.get(path) ?? []),
          options,
        ),
  );
  showProgress('');
  const built = withoutBuilt(decision, everyChange, cwd);
  const changes = everyChange.filter(({ path }) => !built.has(path));
  const changed = changes.filter(({ before, after }) => before !== after);
  const pathsOf = (some: Change[]): string[] => some.map(({ path }) => path).sort();

  for (const { tool, place, problem } of decision.sorters)
    if (problem && ![...notes].some((note) => note.includes(problem)))
      notes.add(`The settings of ${tool} in ${pathFrom(cwd, place)} are not used: ${problem}`);
  if (unread[0])
    notes.add(`${unread.length} of the files could not be checked, such as ${unread[0]}`);

  return {
    ...decision,
    ...scope.plansOf(decision, files, generated, from !== 'code'),
    from,
    host,
    isDry: !write,
    outputs: generated,
    notes: [...new Set([...notes, ...decision.notes])],
    cwd,
    survey: found,
    sources: new Map(decision.sorters.map((it) => [it, sourceOf(it, cwd)])),
    linters,
    files,
    unlinted: files.filter((path) => !isLinted(path) && setupOf(path).sorters.length > 0),
    withDirectives: [...reader.withDirectives],
    checked: isEmpty
      ? 0
      : decision.styles.reduce((sum, { paths }) => sum + paths.length, silenced.length),
    changed: pathsOf(changed),
    held: pathsOf(changes.filter(({ isHeld }) => isHeld)),
    example: exampleAmong(changed),
  };
}

/** Takes out of the plan each committed `dist` folder that is out of order: a build wrote that, and will again. */
function withoutBuilt(decision: Decision, changes: Change[], cwd: string): Set<string> {
  const folderOf = (path: string): string | undefined =>
    /^(?:.*?\/)??dist\//.exec(pathFrom(cwd, path))?.[0];
  const folders = new Set(
    changes.flatMap((it) => (it.before === it.after ? [] : (folderOf(it.path) ?? []))),
  );
  const built = new Set(
    decision.styles.flatMap(({ paths }) => paths).filter((it) => folders.has(folderOf(it) ?? '')),
  );
  for (const style of decision.styles) style.paths = style.paths.filter((it) => !built.has(it));
  decision.leftAlone = decision.leftAlone.concat([...built]);
  return built;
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
