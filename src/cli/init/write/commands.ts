// Puts our command beside each program that has stopped sorting, wherever that is run.
import { join } from 'node:path';

import { fieldsOf } from '../../../base/json.js';
import {
  fileIn,
  foldersUp,
  isInside,
  manifestIn,
  packageFolder,
  rangeIn,
} from '../../linter-configs/files.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { Document } from '../edit/document.js';
import { Unsafe } from '../edit/script.js';
import { spliced } from '../edit/splice.js';
import { commandTo, launcherIn } from '../package-manager.js';
import {
  callsIn,
  chained,
  commandBeside,
  inlined,
  narrows,
  runsOurs,
  type Call,
} from '../runners/calls.js';
import { Runs, sitesOf, type Found } from '../runners/index.js';
import { toolNamed } from '../tools/index.js';
import { hasFlag } from '../tools/tool.js';
import { Draft } from './draft.js';

const SCRIPTS = { 'lint:imports': 'lineup check', 'format:imports': 'lineup fix' };

export function addCommands(draft: Draft, runs: Runs): void {
  const { cwd, host, survey } = draft.project;
  const stopped = [...draft.turnedOff].filter((it) => !draft.replaced.has(it));
  const filesOf = (tool: string): string[] =>
    [...survey.setups].flatMap(([path, { sorters }]) =>
      sorters.some((it) => it.carrier === tool && stopped.includes(it)) ? path : [],
    );
  const files = new Map(stopped.map(({ carrier }) => [carrier, [] as string[]]));
  for (const tool of files.keys()) files.set(tool, filesOf(tool));
  const mayEdit = (host ?? 'command') === 'command';
  const steps: string[] = [];

  // From the last to the first, since a new item in a list moves those below it.
  for (const [at, found] of [...runs.all.entries()].reverse()) {
    const { place, site, calls, folder, label } = found;
    const above = runs.all[at - 1];
    const isListed = site.precede && above?.place === place && runsOurs(above.site.command);
    if (runsOurs(site.command)) draft.runsCommand ||= !!(site.replace ?? site.precede);
    if (runsOurs(site.command) || isListed || calls.some(({ tool }) => tool === host)) continue;
    const additions = calls.flatMap((call) => {
      const isNarrow = mayEdit && !!site.replace && narrows(call, site);
      if (isNarrow && !call.via?.command && files.has(call.tool))
        steps.unshift(
          `${label} hands the staged files to a script (${site.command.slice(call.via?.start, call.via?.end)}), where lineup will look at all files. To keep it to those, call ${call.program} there directly, after: lineup ${call.writes ? 'fix' : 'check'} --staged`,
        );
      if (call.via && !call.via.changesMode && !(isNarrow && call.via.command)) return [];
      const ours = commandBeside(call, site, folder, files.get(call.tool) ?? []);
      return ours ? { call, ours } : [];
    });
    const [first] = additions;
    if (first && !(mayEdit && isInside(cwd, place.path) && insert(draft, found, additions)))
      steps.unshift(
        `In ${label}, ${first.call.program} no longer sorts imports. Before it, add: ${first.ours}`,
      );
    if (first && hasFlag(first.call.args, /^--(?:changed|since)/))
      draft.remarks.push(
        `In ${label}, ${[first.call.program, ...first.call.args].join(' ')} looks at the changed files, and lineup at all of them.`,
      );
    const action = [...files.keys()].find((tool) => toolNamed(tool)?.inAction?.test(site.command));
    if (action)
      steps.unshift(
        `In ${label}, ${action} no longer checks imports. Add a step that runs: npx ${PACKAGE} check`,
      );
  }
  draft.steps.unshift(...steps);

  const isIdle =
    !draft.runsCommand &&
    (host === 'command' || (!host && draft.switched.length + draft.plugged.size === 0));
  if (isIdle) addScripts(draft);
}

/** Tells whether it could be done. */
function insert(
  draft: Draft,
  { place, index }: Found,
  additions: { call: Call; ours: string }[],
): boolean {
  const { cwd } = draft.project;
  try {
    let before = draft.textOf(place.path);
    let site = sitesOf(place, before)[index];
    // The script gains our command too, which would look at all files. So the hook goes around it.
    const [detour] = additions.filter(
      ({ call }) => site && call.via?.command && narrows(call, site),
    );
    if (detour && site?.replace) {
      before = spliced(before, site, site.replace(inlined(site, detour.call)));
      site = sitesOf(place, before)[index];
      const calls = callsIn(site?.command ?? '', () => undefined).filter(
        (it) => it.tool === detour.call.tool,
      );
      additions = calls.map((call, at) => ({ call, ours: (additions[at] ?? detour).ours }));
    }
    const [first] = additions;
    if (!site || !first) return false;
    const command = additions.reduceRight(
      (line, { call, ours }) => chained(line, call, ours, site.kind),
      site.command,
    );
    // lint-staged runs no shell, unless the command starts one.
    const text =
      site.precede && !first.call.isNested
        ? site.precede(first.ours)
        : site.replace && spliced(before, site, site.replace(command));
    if (!text) return false;
    draft.keep({ path: place.path, text }, `lineup runs beside ${first.call.tool}`);
    if (site.installer) draft.followUps.add(`${launcherIn(cwd)} ${site.installer}`);
    noteCommand(draft, place.folder);
    return true;
  } catch (error) {
    if (error instanceof Unsafe) return false;
    throw error;
  }
}

function noteCommand(draft: Draft, folder: string): void {
  const { cwd } = draft.project;
  draft.runsCommand = true;
  // Yarn 2 and later give a script only the programs of its own package.
  const isOwn = folder !== cwd && foldersUp(cwd).some((it) => fileIn(it, ['.yarnrc.yml']));
  if (isOwn ? !rangeIn(folder, PACKAGE) : !packageFolder(PACKAGE, folder))
    draft.followUps.add(commandTo('add', [PACKAGE], isOwn ? folder : cwd, cwd));
}

function addScripts(draft: Draft): void {
  const { cwd } = draft.project;
  const path = join(cwd, 'package.json');
  const taken = fieldsOf(manifestIn(cwd).scripts);
  const names = Object.keys(SCRIPTS).map((it) =>
    it in taken ? it.replace('imports', 'lineup') : it,
  );
  draft.attempt(() => {
    const document = new Document(path, draft.textOf(path) || '{\n}\n');
    for (const [at, command] of Object.values(SCRIPTS).entries())
      document.set(['scripts', names[at] ?? ''], command);
    draft.keep(document, `the scripts ${names.join(' and ')}`);
    noteCommand(draft, cwd);
  }, 'Add scripts that run "lineup check" and "lineup fix" to package.json');
}
