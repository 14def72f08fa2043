// The process that runs the project's configs. They may print, exit, hang or patch Node, and `init` goes on.
import { dirname } from 'node:path';

import { reasonOf, unreadable } from '../../linter-configs/files.js';
import type { Setup, Sorter, Survey } from '../model.js';
import { formattingFinder } from './formatters.js';
import { inBiome } from './in-biome.js';
import { inDprint, inEditor, inFormatImports, inOxfmt } from './in-others.js';
import { inPrettier } from './in-prettier.js';
import { Linters } from './linters.js';
import { missingPackageIn } from './missing.js';
import type { Finder } from './sorter.js';
import { standInForMissingPlugins } from './stand-ins.js';
import type { Request } from './survey.js';

async function survey({ cwd, files, from, standsIn }: Request): Promise<Survey> {
  if (standsIn) standInForMissingPlugins();
  // Many configs can fail for one reason, which is said once.
  const notes = new Map<string, string>();
  const unloaded: Survey['unloaded'] = [];
  const note = (place: string, error: unknown): void => {
    const missing = missingPackageIn(reasonOf(error));
    const cause = missing ?? reasonOf(error);
    if (notes.has(cause)) return;
    notes.set(cause, unreadable(place, error, cwd).message);
    unloaded.push({ place, missing });
  };
  const formattingOf = formattingFinder();
  const linters = new Linters(cwd, note);
  const finders = [inPrettier, inBiome, inOxfmt, inDprint, inFormatImports];
  if (from === 'typescript' || from === 'format-imports') finders.push(inEditor(from, cwd));
  const readers = new Map(finders.map((it) => [it, new Map<string, (file: string) => Sorter[]>()]));
  const read = async (finder: Finder, place: string, file: string): Promise<Sorter[]> => {
    const known = readers.get(finder);
    const reader =
      known?.get(place) ??
      (await finder.read(place, cwd).catch((error: unknown) => {
        note(place, error);
        return () => [];
      }));
    known?.set(place, reader);
    return reader(file);
  };

  const setups = new Map<string, Setup>();
  for (const file of files) {
    const verdict = await linters.verdictOn(file);
    const setup = {
      ...verdict,
      formatting: verdict.formatting ?? (await formattingOf(file)),
      sorters: [...verdict.sorters],
      places: verdict.linter ? [verdict.linter.path] : [],
    };
    for (const finder of finders) {
      const place = finder.configFor(dirname(file));
      if (!place) continue;
      const found = await read(finder, place, file);
      setup.places.push(place);
      // The editor's organizer only stands in where the project has no config for it.
      setup.sorters.push(
        ...found.filter(
          ({ tool, carrier }) =>
            carrier !== 'editor' || !setup.sorters.some((it) => it.tool === tool),
        ),
      );
    }
    setups.set(file, setup);
  }
  const all = [...setups.values()];
  if (all.every(({ sorters, own }) => sorters.length === 0 && !own)) {
    const likely = await linters.likelySorters();
    for (const setup of all) if (setup.linter?.path === likely[0]?.place) setup.sorters = likely;
  }
  return { setups: shared(setups), linters: linters.all(), notes: [...notes.values()], unloaded };
}

function shared(setups: Map<string, Setup>): Map<string, Setup> {
  const ids = new Map<unknown, number>();
  const idOf = (it: unknown): number => ids.get(it) ?? ids.set(it, ids.size).size - 1;
  const byKey = new Map<string, Setup>();
  for (const [file, setup] of setups) {
    const { linter, sorters, ...rest } = setup;
    const key = JSON.stringify([idOf(linter), sorters.map(idOf), rest]);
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
