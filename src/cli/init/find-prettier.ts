// The sorters in a project's Prettier config.
import { dirname, join, relative } from 'node:path';

import type { Tool } from '../../migrate/types.js';
import { fieldsOf, isObject, type JsonObject } from '../../utils/json.js';
import { readIgnoreFile } from './ignores.js';
import {
  declaredRange,
  firstFile,
  foldersUp,
  importDefault,
  locate,
  PACKAGES,
  readConfigFile,
  unreadable,
  type Finding,
} from './project.js';

const SCRIPTS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'];
const NAMES = [
  '.prettierrc',
  ...['json', 'yaml', 'yml', 'json5', ...SCRIPTS, 'toml'].map(
    (extension) => `.prettierrc.${extension}`,
  ),
  ...SCRIPTS.map((extension) => `prettier.config.${extension}`),
];
export const PRETTIER_TOOLS: Tool[] = ['ianvs', 'trivago', 'typescript'];

interface Prettier {
  resolveConfig: (file: string, options: { config: string }) => Promise<unknown>;
}

export async function findInPrettier(cwd: string, manifest: JsonObject): Promise<Finding[]> {
  const inManifest = manifest.prettier !== undefined;
  const file = inManifest ? join(cwd, 'package.json') : firstFile(foldersUp(cwd), NAMES);
  const config = file ? await follow(inManifest ? manifest.prettier : await read(file), file) : {};

  const plugins = [config.plugins ?? []]
    .flat()
    .map((plugin) =>
      decodeURIComponent(String(nameOf(plugin)).replace(/%(?![\da-f]{2})/gi, '')).replaceAll(
        '\\',
        '/',
      ),
    );
  let tools = PRETTIER_TOOLS.filter((tool) =>
    plugins.some((plugin) => plugin.includes(PACKAGES[tool] ?? '')),
  );
  // Prettier 2 loaded whatever was installed.
  if (tools.length === 0)
    tools = PRETTIER_TOOLS.filter((tool) => declaredRange(manifest, PACKAGES[tool]));
  if (tools.length === 0) tools = guessFromKeys(config);

  return tools.map((tool) => ({
    tool,
    config: tool === 'typescript' ? organizerPreferences(config) : config,
    place: file ? relative(cwd, file) : 'package.json',
    removal: 'the plugin and its options from the Prettier config',
    notes: [],
    ignores: readIgnoreFile(cwd, '.prettierignore'),
  }));
}

function nameOf(plugin: unknown): unknown {
  return isObject(plugin) ? (fieldsOf(plugin.meta).name ?? '') : plugin;
}

/** TOML takes Prettier's own reader. */
async function read(file: string): Promise<unknown> {
  if (!file.endsWith('.toml')) return readConfigFile(file);
  const path = locate('prettier', dirname(file));
  if (!path) throw unreadable(file, 'install prettier, which reads this format.');
  try {
    return await ((await importDefault(path)) as Prettier).resolveConfig(
      join(dirname(file), 'index.js'),
      { config: file },
    );
  } catch (error) {
    throw unreadable(file, error);
  }
}

/** A config can be the name of a shared one. */
async function follow(config: unknown, file: string): Promise<JsonObject> {
  if (isObject(config) || config === null || config === undefined) return fieldsOf(config);
  const shared = typeof config === 'string' ? locate(config, dirname(file)) : undefined;
  if (!shared)
    throw unreadable(file, `the Prettier config ${JSON.stringify(config)} is not installed.`);
  return fieldsOf(await readConfigFile(shared));
}

function guessFromKeys(config: JsonObject): Tool[] {
  const text = JSON.stringify(
    Object.entries(config).filter(([key]) => key.startsWith('importOrder')),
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

function organizerPreferences(config: JsonObject): JsonObject {
  const { organizeImportsSkipDestructiveCodeActions: keepsUnused, organizeImportsTypeOrder } =
    config;
  return { mode: keepsUnused ? 'SortAndCombine' : 'All', organizeImportsTypeOrder };
}
