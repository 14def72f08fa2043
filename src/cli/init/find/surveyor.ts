// The process that runs the project's configs. They may print, exit, hang or patch Node, and `init` goes on.
import { dirname, join } from 'node:path';

import { settingsFor } from '../../../settings/settings.js';
import { foldersUp, isInside, reasonOf, unreadable } from '../../linter-configs/files.js';
import type { Setup, Sorter, Survey } from '../model.js';
import { isInFormatter, TOOLS } from '../tools/index.js';
import { Linters } from '../tools/linters/load.js';
import { standInForMissingPlugins } from '../tools/linters/stand-ins.js';
import { inEditor } from '../tools/organizers.js';
import { prettierIgnores } from '../tools/prettier.js';
import { allWarn, type Reading, type Tool } from '../tools/tool.js';
import { formattingOf } from './formatting.js';
import { missingPackageIn } from './missing.js';
import type { Request } from './survey.js';

async function survey({ cwd, files, generated, from, host, standsIn }: Request): Promise<Survey> {
  if (standsIn) standInForMissingPlugins();
  const failures = new Map<string, unknown>();
  const note = (place: string, error: unknown): void =>
    void failures.set(place, failures.get(place) ?? error);
  const linters = new Linters(cwd, host, note);
  const tools =
    from === 'typescript' || from === 'format-imports' ? [...TOOLS, inEditor(from, cwd)] : TOOLS;
  const readers = new Map(tools.map((it) => [it, new Map<string, (file: string) => Reading>()]));
  const read = async (tool: Tool, place: string, file: string): Promise<Reading> => {
    const known = readers.get(tool);
    const reader =
      known?.get(place) ??
      (await tool.read(place, cwd).catch((error: unknown) => {
        note(place, error);
        return () => ({ sorters: [] });
      }));
    known?.set(place, reader);
    return reader(file);
  };

  const setupOf = async (file: string, folder: string): Promise<Setup> => {
    const verdict = await linters.verdictOn(file, folder);
    const places = [verdict.linter, verdict.rival].flatMap((it) => it?.path ?? []);
    const setup: Setup = { ...verdict, sorters: [...verdict.sorters], places };
    const layouts = [];
    for (const tool of tools) {
      const place = tool.configFor(folder);
      if (!place) continue;
      const { sorters, layout, plugin } = await read(tool, place, file);
      places.push(place);
      // The editor's organizer only stands in where the project has no config for it.
      const isNew = ({ tool: name, carrier }: Sorter): boolean =>
        carrier !== 'editor' || !setup.sorters.some((it) => it.tool === name);
      setup.sorters.push(...sorters.filter(isNew));
      setup.plugin ??= plugin;
      if (layout) layouts.push({ ...layout, program: tool.name });
    }
    setup.formatting = { ...formattingOf(file, layouts), ...verdict.formatting };
    const settings = settingsFor(file);
    if (!settings) return setup;
    const warns = setup.own?.warns ?? allWarn(setup.sorters);
    const own = settings.isIgnored ? undefined : { options: settings.options, warns };
    return { ...setup, settings: settings.path, own };
  };

  const setups = new Map<string, Setup>();
  for (const file of files) setups.set(file, await setupOf(file, dirname(file)));
  const folders = new Set([...new Set(files.map((it) => dirname(it)))].flatMap(foldersUp));
  for (const file of generated)
    setups.set(
      file,
      await setupOf(file, foldersUp(dirname(file)).find((it) => folders.has(it)) ?? cwd),
    );
  const all = [...setups.values()];
  if (all.every(({ sorters, own }) => sorters.length === 0 && !own)) {
    const likely = await linters.likelySorters();
    for (const setup of all)
      if (setup.places.includes(likely[0]?.place ?? '')) setup.sorters = likely;
  }

  // Many configs can fail for one reason, which is said once.
  const notes = new Map<string, string>();
  const unloaded: Survey['unloaded'] = [];
  for (const [place, error] of failures) {
    const missing = missingPackageIn(reasonOf(error));
    const cause = missing ?? reasonOf(error);
    if (notes.has(cause) || (await isInIgnoredFolder(place, cwd, setupOf))) continue;
    notes.set(cause, unreadable(place, error, cwd).message);
    unloaded.push({ place, missing });
  }
  return { setups: shared(setups), linters: linters.all(), notes: [...notes.values()], unloaded };
}

/** Examples, templates and fixtures have configs that nobody means to load. */
async function isInIgnoredFolder(
  place: string,
  cwd: string,
  setupOf: (file: string, folder: string) => Promise<Setup>,
): Promise<boolean> {
  const folder = dirname(place);
  if (folder === cwd || !isInside(cwd, folder)) return false;
  const isSkipped = prettierIgnores(join(cwd, 'package.json'), cwd).isIgnored;
  for (const name of ['index.js', 'index.ts']) {
    const [inner, outer] = [
      await setupOf(join(folder, name), cwd),
      await setupOf(join(cwd, name), cwd),
    ];
    if (isSkipped(join(folder, name)) || (inner.isIgnored && !outer.isIgnored)) return true;
    if (inner.sorters.length === 0 && outer.sorters.some(isInFormatter)) return true;
  }
  return false;
}

function shared(setups: Map<string, Setup>): Map<string, Setup> {
  const ids = new Map<unknown, number>();
  const idOf = (it: unknown): number => ids.get(it) ?? ids.set(it, ids.size).size - 1;
  const byKey = new Map<string, Setup>();
  for (const [file, setup] of setups) {
    const { linter, rival, sorters, ...rest } = setup;
    const key = JSON.stringify([idOf(linter), idOf(rival), sorters.map(idOf), rest]);
    if (!byKey.has(key)) byKey.set(key, setup);
    setups.set(file, byKey.get(key) ?? setup);
  }
  return setups;
}

const exit = process.exit.bind(process);
process.exit = (code) => {
  throw new Error(`it ends the process with code ${String(code ?? 0)}.`);
};
// A promise that a config has left behind is not our failure.
process.on('unhandledRejection', () => undefined);
process.on('disconnect', () => exit());
process.once('message', (request: Request) => {
  // With nothing else to wait for, a config that never settles ends the process.
  process.channel?.unref();
  survey(request).then(
    (result) => process.send?.(result, () => exit()),
    (error: unknown) => process.send?.(String(error), () => exit()),
  );
});
