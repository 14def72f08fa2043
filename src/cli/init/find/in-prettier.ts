// The sorters in a Prettier config.
import { basename, dirname } from 'node:path';

import { fieldsOf, isObject, type JsonObject } from '../../../base/json.js';
import {
  fileIn,
  foldersUp,
  locateShared,
  manifestWith,
  nearest,
  rangeIn,
  readConfigFile,
  scriptsNamed,
  versionOf,
} from '../../linter-configs/files.js';
import { overridesOf } from '../../linter-configs/layers.js';
import { ignoreTest, linesOf, type FileTest } from '../../linter-configs/patterns.js';
import { PACKAGES } from '../sorters.js';
import { sorterWith, type Finder } from './sorter.js';

const NAMES = [
  ...['', '.json', '.yaml', '.yml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...scriptsNamed('.prettierrc'),
  '.prettierrc.toml',
  ...scriptsNamed('prettier.config'),
];
const TOOLS = ['ianvs', 'trivago', 'typescript'];

const toolsListedIn = (folder: string): string[] =>
  TOOLS.filter((tool) => rangeIn(folder, PACKAGES[tool] ?? ''));

const nearestConfig = nearest((it) => manifestWith(it, 'prettier') ?? fileIn(it, NAMES));
const nearestUser = nearest((it) =>
  toolsListedIn(it).length > 0 ? fileIn(it, ['package.json']) : undefined,
);

/** Prettier reads the .prettierignore of the folder that it runs in, which may be any of these. */
export function prettierIgnores(path: string, cwd: string): FileTest {
  const folders = new Set([...foldersUp(dirname(path)), ...foldersUp(cwd)]);
  const tests = [...folders].map((it) => ignoreTest(it, linesOf(it, '.prettierignore')));
  return (file) => tests.some((test) => test(file));
}

export const inPrettier: Finder = {
  configFor: (folder) => nearestConfig(folder) ?? nearestUser(folder),

  async read(place, cwd) {
    const folder = dirname(place);
    const { config, home } = await followPrettier(place);
    const overrides = overridesOf(config, folder);
    const isIgnored = prettierIgnores(place, cwd);
    const namesTool = [config, ...overrides.map((it) => fieldsOf(it.config.options))].some(
      (options) => toolsNamedIn(options).length > 0,
    );
    const listed = [...new Set([...foldersUp(folder), cwd].flatMap(toolsListedIn))];
    // Prettier 2 loaded whatever was installed.
    const loadsAll = (versionOf('prettier', folder)?.[0] ?? 2) < 3;
    const toolsFor = (options: JsonObject): string[] => {
      if (namesTool) return toolsNamedIn(options);
      const guessed = guessFromKeys(options);
      return listed.length > 0 && (loadsAll || guessed.length > 0) ? listed : guessed;
    };

    return (file) => {
      if (isIgnored(file)) return [];
      const options = { ...config };
      for (const { config: override, covers } of overrides)
        if (covers(file)) Object.assign(options, override.options);
      return toolsFor(options).map((tool) =>
        sorterWith(
          { tool, carrier: 'prettier', place, home, isImplied: !namesTool },
          settingsFor(tool, options),
        ),
      );
    };
  },
};

/** A config can be the name of a shared one. */
export async function followPrettier(path: string): Promise<{ config: JsonObject; home: string }> {
  const content = await readConfigFile(path);
  const config = basename(path) === 'package.json' ? fieldsOf(content).prettier : content;
  if (typeof config !== 'string') return { config: fieldsOf(config), home: path };
  const home = locateShared(config, dirname(path));
  if (!home) throw new Error(`the Prettier config ${JSON.stringify(config)} is not installed.`);
  return { config: fieldsOf(await readConfigFile(home)), home };
}

/** A plugin is given by its name, its path or its URL, or as the module itself. */
function toolsNamedIn({ plugins }: JsonObject): string[] {
  return [plugins ?? []].flat().flatMap((plugin) => {
    const { meta, options } = (typeof plugin === 'object' ? plugin : {}) as JsonObject;
    const keys = Object.keys(fieldsOf(options)).join();
    if (keys.includes('organizeImports')) return 'typescript';
    if (keys.includes('importOrder'))
      return keys.includes('TypeScriptVersion') ? 'ianvs' : 'trivago';
    const name = String(
      isObject(meta)
        ? meta.name
        : typeof plugin === 'string' || plugin instanceof URL
          ? plugin
          : '',
    );
    const path = name.replaceAll('\\', '/').replaceAll('%40', '@');
    return TOOLS.filter((tool) => path.includes(PACKAGES[tool] ?? ''));
  });
}

function guessFromKeys(options: JsonObject): string[] {
  const text = JSON.stringify(
    Object.entries(options).filter(([key]) => key.startsWith('importOrder')),
  );
  if (text === '[]') return [];
  if (
    /<TYPES>|TypeScriptVersion|CaseSensitive|SafeSideEffects|ModulesToTop|MergeDuplicate/.test(text)
  )
    return ['ianvs'];
  return /TS_TYPES>|<SEPARATOR>|SortByLength|importOrderSideEffects/.test(text)
    ? ['trivago']
    : ['ianvs', 'trivago'];
}

function settingsFor(tool: string, options: JsonObject): JsonObject {
  if (tool !== 'typescript') return { ...options, plugins: undefined, overrides: undefined };
  const { organizeImportsSkipDestructiveCodeActions: keepsUnused, organizeImportsTypeOrder } =
    options;
  return { mode: keepsUnused ? 'SortAndCombine' : 'All', organizeImportsTypeOrder };
}
