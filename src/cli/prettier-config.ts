// Reads Prettier's config, with no Prettier installed.
import { basename, dirname } from 'node:path';

import { fieldsOf, isObject, type JsonObject } from '../base/json.js';
import { pathFrom } from '../base/path-from.js';
import {
  fileIn,
  locateShared,
  manifestWith,
  nearest,
  readConfigFile,
  scriptsNamed,
} from './linter-configs/files.js';
import { overridesOf } from './linter-configs/layers.js';
import { PACKAGE } from './linter-configs/resolved.js';

export const PRETTIER_PLUGIN = `${PACKAGE}/prettier`;

const NAMES = [
  ...['', '.json', '.yaml', '.yml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...scriptsNamed('.prettierrc'),
  '.prettierrc.toml',
  ...scriptsNamed('prettier.config'),
];

export const prettierConfigFor = nearest((it) => manifestWith(it, 'prettier') ?? fileIn(it, NAMES));

/** A config can be the name of a shared one, which is then its `home`. */
export async function followPrettier(path: string): Promise<{ config: JsonObject; home: string }> {
  const content = await readConfigFile(path);
  const config = basename(path) === 'package.json' ? fieldsOf(content).prettier : content;
  if (typeof config !== 'string') return { config: fieldsOf(config), home: path };
  const home = locateShared(config, dirname(path));
  if (!home) throw new Error(`the Prettier config ${JSON.stringify(config)} is not installed.`);
  return { config: fieldsOf(await readConfigFile(home)), home };
}

/** Gives a file's options, with the overrides that cover it. */
export function optionsUnder(config: JsonObject, path: string): (file: string) => JsonObject {
  const overrides = overridesOf(config, dirname(path));
  return (file) =>
    overrides
      .filter(({ covers }) => covers(file))
      .reduce((all, it) => ({ ...all, ...fieldsOf(it.config.options) }), config);
}

/** A plugin is given by its name, its path or its URL, or as the module itself, which may have no name. */
export function nameOfPlugin(plugin: unknown): string {
  const { name = '' } = isObject(plugin) ? fieldsOf(plugin.meta) : {};
  const text = typeof plugin === 'string' || plugin instanceof URL ? plugin : name;
  return String(text).replaceAll('\\', '/').replaceAll('%40', '@');
}

export const isOurPlugin = (plugin: unknown): boolean => nameOfPlugin(plugin).includes(PACKAGE);

/** Prettier gives each parser to the last plugin that has one, so ours must be that one. */
export function isListedEarly({ plugins }: JsonObject): boolean {
  const listed = [plugins ?? []].flat();
  return listed.some(isOurPlugin) && !isOurPlugin(listed.at(-1));
}

export const listedEarlyWarning = (config: string, cwd: string): string =>
  `Move "${PRETTIER_PLUGIN}" to the end of "plugins" in ${pathFrom(cwd, config)}. A plugin that is listed after it, such as Tailwind's, can keep it from sorting.`;

/** A sentence, if the Prettier config of a file lists our plugin but not last. One that does not load gives none. */
export async function warnOfPluginOrder(file: string, cwd: string): Promise<string | undefined> {
  const path = prettierConfigFor(dirname(file));
  const found = path && (await followPrettier(path).catch(() => undefined));
  return found && isListedEarly(optionsUnder(found.config, path)(file))
    ? listedEarlyWarning(found.home, cwd)
    : undefined;
}
