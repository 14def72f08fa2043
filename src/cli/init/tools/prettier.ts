// Prettier, which sorts through a plugin.
import { dirname } from 'node:path';

import type { FileTest } from '../../../base/globs.js';
import { fieldsOf, type JsonObject } from '../../../base/json.js';
import {
  fileIn,
  foldersUp,
  nearest,
  packageFolder,
  rangeIn,
  versionOf,
} from '../../linter-configs/files.js';
import { overridesOf } from '../../linter-configs/layers.js';
import { ignoreTest, linesOf } from '../../linter-configs/patterns.js';
import {
  followPrettier,
  isListedEarly,
  isOurPlugin,
  nameOfPlugin,
  optionsUnder,
  prettierConfigFor,
} from '../../prettier-config.js';
import { Unsafe } from '../edit/script.js';
import type { Exclusion } from '../model.js';
import { PACKAGES } from './packages.js';
import { removeSorter, replaceSorter } from './prettier-edit.js';
import { chainOf, mentions } from './shared-configs.js';
import { exclusionsIn, hasFlag, sorterWith, type Tool } from './tool.js';

const TOOLS = ['ianvs', 'trivago', 'typescript'];

const toolsListedIn = (folder: string): string[] =>
  TOOLS.filter((tool) => rangeIn(folder, PACKAGES[tool] ?? ''));

const nearestUser = nearest((it) =>
  toolsListedIn(it).length > 0 ? fileIn(it, ['package.json']) : undefined,
);

/** Prettier reads the .prettierignore of the folder that it runs in, which may be any of these. */
export function prettierIgnores(
  path: string,
  cwd: string,
): { isIgnored: FileTest; exclusions: Exclusion[] } {
  const lists = [...new Set([...foldersUp(dirname(path)), ...foldersUp(cwd)])].map(
    (folder) => [folder, linesOf(folder, '.prettierignore')] as const,
  );
  const tests = lists.map((it) => ignoreTest(...it));
  return {
    isIgnored: (file) => tests.some((test) => test(file)),
    exclusions: lists.flatMap((it) => exclusionsIn(...it)),
  };
}

/** A sorter's plugin may have brought a Prettier that the project does not list. */
function majorIn(folder: string): number | undefined {
  const plugins = TOOLS.flatMap((tool) => packageFolder(PACKAGES[tool] ?? '', folder) ?? []);
  return [folder, ...plugins].map((it) => versionOf('prettier', it)?.[0]).find(Boolean);
}

/** Our plugin needs Prettier 3. */
export const takesOurPlugin = (folder: string): boolean => (majorIn(folder) ?? 3) >= 3;

export const prettier: Tool = {
  name: 'prettier',
  configFor: (folder) => prettierConfigFor(folder) ?? nearestUser(folder),

  async read(place, cwd) {
    const folder = dirname(place);
    const { config, home } = await followPrettier(place);
    const optionsFor = optionsUnder(config, place);
    const { isIgnored, exclusions } = prettierIgnores(place, cwd);
    const all = [config, ...overridesOf(config, folder).map((it) => fieldsOf(it.config.options))];
    const namesTool = all.some((options) => toolsNamedIn(options).length > 0);
    const listed = [...new Set([...foldersUp(folder), cwd].flatMap(toolsListedIn))];
    // Prettier 2 loaded whatever was installed.
    const loadsAll = (majorIn(folder) ?? 2) < 3;
    const toolsFor = (options: JsonObject): string[] => {
      if (namesTool || listsOurs(options)) return toolsNamedIn(options);
      const guessed = guessFromKeys(options);
      return listed.length > 0 && (loadsAll || guessed.length > 0) ? listed : guessed;
    };

    return (file) => {
      const options = optionsFor(file);
      const { printWidth: width, trailingComma: commas } = options;
      const layout = { width, commas, usualWidth: 80, readsEditorConfig: true };
      if (isIgnored(file)) return { sorters: [], layout };
      const facts = { carrier: 'prettier', place, home, isImplied: !namesTool, exclusions };
      return {
        sorters: toolsFor(options).map((tool) =>
          sorterWith({ tool, ...facts }, settingsOf(tool, options)),
        ),
        plugin: listsOurs(options) ? { home, isLast: !isListedEarly(options) } : undefined,
        layout,
      };
    };
  },

  retire: removeSorter,
  replace: replaceSorter,
  homesOf({ tool, place, home = place, isImplied }, cwd) {
    const chain = chainOf(home, cwd);
    const names = [PACKAGES[tool] ?? '', 'importOrder', 'organizeImports'];
    // A config that adds plugins to those of a shared one must list ours again.
    const own = chain.filter(
      (it) => mentions(it, names) || (it === home && mentions(it, ['.plugins'])),
    );
    if (!isImplied && !own.some((it) => mentions(it, names.slice(0, 1))))
      throw new Unsafe('it comes from a shared config');
    return own.length > 0 ? own : [home];
  },
  formats: (path) => ['prettier', '--stdin-filepath', path],

  runOf(program, args) {
    const takesPath = /^--(?:config|ignore-path|plugin|cache-location|plugin-search-dir|pattern)$/;
    if (program === 'pretty-quick') return { writes: !args.includes('--check'), takesPath };
    if (program === 'nx' && /^format(?::write|:check)?$/.test(args[0] ?? ''))
      return { writes: args[0] !== 'format:check' };
    if (program !== 'prettier' || !hasFlag(args, /^(?:-[wcl]+|--write|--check|--list-different)$/))
      return undefined;
    return { writes: hasFlag(args, /^(?:-[cl]*w[cl]*|--write)$/), takesPath };
  },
  onSave: /esbenp\.prettier-vscode/,
};

const listsOurs = ({ plugins }: JsonObject): boolean => [plugins ?? []].flat().some(isOurPlugin);

function toolsNamedIn({ plugins }: JsonObject): string[] {
  return [plugins ?? []].flat().flatMap((plugin) => {
    // A plugin that is given as a module may have no name, but has options.
    const { options } = (typeof plugin === 'object' ? plugin : {}) as JsonObject;
    const keys = Object.keys(fieldsOf(options)).join();
    if (keys.includes('organizeImports')) return 'typescript';
    if (keys.includes('importOrder'))
      return keys.includes('TypeScriptVersion') ? 'ianvs' : 'trivago';
    return TOOLS.filter((tool) => nameOfPlugin(plugin).includes(PACKAGES[tool] ?? ''));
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

function settingsOf(tool: string, options: JsonObject): JsonObject {
  if (tool !== 'typescript') return { ...options, plugins: undefined, overrides: undefined };
  const { organizeImportsSkipDestructiveCodeActions: keepsUnused, organizeImportsTypeOrder } =
    options;
  return { mode: keepsUnused ? 'SortAndCombine' : 'All', organizeImportsTypeOrder };
}
