// A tsconfig or jsconfig with all that it extends, as far as that can be read.
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';

import { fieldsOf, stringsOf, type JsonObject } from '../base/json.js';
import { INTO_PACKAGES } from '../base/module-names.js';
import { withLinksFollowed } from './disk.js';
import { readableJson, readJsonFile } from './json-file.js';
import { isFile } from './watch.js';

/** A value, and the folder of the file that set it, which its paths are relative to. */
export interface Setting {
  value: unknown;
  folder: string;
}

export interface Tsconfig {
  folder: string;
  /** `files`, `include`, `exclude` and the compiler options, by name. */
  settings: Map<string, Setting>;
  /** The paths of the configs that it references. */
  references: string[];
  /** It extends a package or a missing file, which may set anything. */
  isOpen: boolean;
  /** It builds on a file of the project that is not there, such as one that a framework generates. */
  lacksBase: boolean;
}

export function readTsconfig(path: string): Tsconfig | undefined {
  const json = readJsonFile(path);
  if (!json) return undefined;
  const folder = dirname(path);
  const references = [json.references]
    .flat()
    .flatMap((reference) => stringsOf(fieldsOf(reference).path))
    .map((target) => resolveFrom(folder, target))
    .map((target) => (isFile(target) ? target : join(target, 'tsconfig.json')));
  const inherited = inherit(path, json, [path]);
  inherited.lacksBase ||= !references.every(isFile);
  return { folder, references, ...inherited };
}

/** The absolute form of a path in a setting. */
export function pathIn(config: Tsconfig, folder: string, path: string): string {
  const CONFIG_DIR = '${configDir}';
  return path.startsWith(CONFIG_DIR)
    ? resolveFrom(config.folder, `.${path.slice(CONFIG_DIR.length)}`)
    : resolveFrom(folder, path);
}

/** The absolute paths that a setting holds. */
export function pathsIn(config: Tsconfig, name: string): string[] {
  const setting = config.settings.get(name);
  return setting ? stringsOf(setting.value).map((it) => pathIn(config, setting.folder, it)) : [];
}

function resolveFrom(folder: string, path: string): string {
  return resolve(folder, path.replaceAll('\\', '/'));
}

function inherit(
  path: string,
  json: JsonObject,
  chain: string[],
): Pick<Tsconfig, 'settings' | 'isOpen' | 'lacksBase'> {
  const folder = dirname(path);
  const settings = new Map<string, Setting>();
  let [isOpen, lacksBase] = [false, false];
  for (const name of stringsOf(json.extends)) {
    const basePath = findBase(name, path);
    isOpen ||= basePath === undefined || !isPath(name) || INTO_PACKAGES.test(name);
    lacksBase ||= basePath === undefined && isPath(name) && !INTO_PACKAGES.test(name);
    if (basePath === undefined || chain.includes(basePath)) continue;
    const inherited = inherit(basePath, readJsonFile(basePath) ?? {}, [...chain, basePath]);
    for (const [key, setting] of inherited.settings) settings.set(key, setting);
    isOpen ||= inherited.isOpen;
    lacksBase ||= inherited.lacksBase;
  }
  const { files, include, exclude } = json;
  for (const [key, value] of Object.entries({
    ...fieldsOf(json.compilerOptions),
    files,
    include,
    exclude,
  })) {
    if (value !== undefined) settings.set(key, { value, folder });
  }
  return { settings, isOpen, lacksBase };
}

function isPath(name: string): boolean {
  return isAbsolute(name) || /^\.\.?(?:[/\\]|$)/.test(name);
}

function findBase(name: string, from: string): string | undefined {
  if (isPath(name)) return configAt(resolveFrom(dirname(from), name));

  for (let folder = dirname(from); ; folder = dirname(folder)) {
    const found = packageConfigAt(join(folder, 'node_modules', name));
    // A workspace package is linked, and its paths are relative to where it really is.
    if (found) return withLinksFollowed(found);
    if (folder === dirname(folder)) break;
  }
  try {
    const exported = createRequire(from).resolve(name);
    return exported.endsWith('.json') ? exported : undefined;
  } catch {
    return undefined;
  }
}

/** A package can name its config in the `tsconfig` field of its package.json. */
function packageConfigAt(path: string): string | undefined {
  const [named] = stringsOf(readableJson(join(path, 'package.json')).tsconfig);
  return (named === undefined ? undefined : configAt(resolveFrom(path, named))) ?? configAt(path);
}

function configAt(path: string): string | undefined {
  return [path, `${path}.json`, join(path, 'tsconfig.json')].find(isFile);
}
