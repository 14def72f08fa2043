// Finding and reading the files of the project that a command runs in.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

import type * as Json5 from 'json5';
import type * as Toml from 'smol-toml';

import { loadYaml } from '../../base/dependencies.js';
import { fieldsOf, type JsonObject } from '../../base/json.js';
import { pathFrom } from '../../base/path-from.js';
import { readJsonFile } from '../../project/json-file.js';
import { readDecoded } from '../../project/text-file.js';

const require = createRequire(import.meta.url);
export const loadToml = (): typeof Toml => require('smol-toml') as typeof Toml;

export const SCRIPT = /\.[cm]?[jt]s$/;

/** In the order in which tools look for them. */
export const scriptsNamed = (stem: string): string[] =>
  ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `${stem}.${extension}`);

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const [reason = ''] = message.trim().split(/\nRequire stack|\n\s*\n/);
  return reason.replace(/\s+/g, ' ').trim();
}

export function unreadable(file: string, error: unknown, cwd = process.cwd()): Error {
  return new Error(`Cannot read ${pathFrom(cwd, file)}: ${reasonOf(error)}`, { cause: error });
}

const isTop = (folder: string): boolean =>
  dirname(folder) === folder || existsSync(join(folder, '.git'));

/** The folder and those above it, up to the root of the repository. */
export function foldersUp(folder: string): string[] {
  return isTop(folder) ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

/** An empty file does not count: the shell makes one for `init > eslint.config.js`. */
export function fileIn(folder: string, names: string[]): string | undefined {
  return names
    .map((name) => join(folder, name))
    .find((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() && stats.size > 0;
    });
}

/** Makes a search from a folder upwards, which looks in each folder once. */
export function nearest<Found>(
  lookIn: (folder: string) => Found | undefined,
): (folder: string) => Found | undefined {
  const known = new Map<string, Found | undefined>();
  const search = (folder: string): Found | undefined => {
    if (known.has(folder)) return known.get(folder);
    known.set(folder, lookIn(folder) ?? (isTop(folder) ? undefined : search(dirname(folder))));
    return known.get(folder);
  };
  return search;
}

export const nearestPackage = nearest((folder) => fileIn(folder, ['package.json']) && folder);

/** A broken one counts as empty here. Checking a file under it names the fault. */
export function manifestIn(folder: string): JsonObject {
  try {
    return readJsonFile(join(folder, 'package.json')) ?? {};
  } catch {
    return {};
  }
}

/** The package.json of a folder, if it has this key. */
export function manifestWith(folder: string, key: string): string | undefined {
  return manifestIn(folder)[key] === undefined ? undefined : join(folder, 'package.json');
}

export function rangeIn(folder: string, name: string): unknown {
  const { dependencies, devDependencies } = manifestIn(folder);
  return fieldsOf(devDependencies)[name] ?? fieldsOf(dependencies)[name];
}

/** The folder of a package, as code in `folder` would find it. */
export function installed(name: string, folder: string): string | undefined {
  const path = join(folder, 'node_modules', name);
  if (existsSync(join(path, 'package.json'))) return realpathSync(path);
  if (dirname(folder) !== folder) return installed(name, dirname(folder));
  return undefined;
}

/** Like `installed`, and also under Yarn's Plug'n'Play, which has no node_modules. */
export function packageFolder(name: string, folder: string): string | undefined {
  const manifest = process.versions.pnp ? locate(`${name}/package.json`, folder) : undefined;
  return manifest ? dirname(manifest) : installed(name, folder);
}

/** Major and minor of what is installed, or else of what the nearest package.json asks for. */
export function versionOf(name: string, folder: string): [number, number] | undefined {
  const root = packageFolder(name, folder);
  const version = root
    ? manifestIn(root).version
    : foldersUp(folder)
        .map((it) => rangeIn(it, name))
        .find(Boolean);
  const [, caret, major, minor] = /^(?:(\^)|~)?(\d+)(?:\.(\d+))?/.exec(String(version)) ?? [];
  return major ? [Number(major), caret || !minor ? Infinity : Number(minor)] : undefined;
}

/** The file of a module, as `require` in the folder would find it. */
export function locate(name: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(name);
  } catch {
    return undefined;
  }
}

/** Also finds a module that its package exports to `import` alone. */
export function locateShared(name: string, folder: string): string | undefined {
  const [, packageName = '', subpath = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(name) ?? [];
  const found = locate(name, folder);
  const root = found ? undefined : packageFolder(packageName, folder);
  if (!root) return found;
  const { exports } = manifestIn(root);
  let target = fieldsOf(exports)[`.${subpath}`] ?? (subpath ? undefined : exports);
  while (target && typeof target === 'object') {
    const conditions = fieldsOf(target);
    target = conditions.import ?? conditions.node ?? conditions.default;
  }
  return typeof target === 'string' ? join(root, target) : undefined;
}

/** Reads JSON, JSON5, YAML, TOML or a script. */
export async function readConfigFile(file: string): Promise<unknown> {
  if (SCRIPT.test(file)) return importDefault(file);
  const extension = extname(file);
  const text = readDecoded(file);
  if (extension === '.json5') return (require('json5') as typeof Json5).parse(text);
  if (extension === '.toml') return loadToml().parse(text);
  if (/^\.ya?ml$/.test(extension)) return loadYaml().parse(text);
  // A Prettier config may be the name of a shared one.
  if (/^\s*"[^"]*"\s*$/.test(text)) return JSON.parse(text);
  try {
    return readJsonFile(file);
  } catch (error) {
    if (extension !== '') throw error;
    return loadYaml().parse(text.replace(/^\s*\/\/.*/gm, ''));
  }
}

interface Jiti {
  createJiti: (from: string) => { import: (file: string) => Promise<unknown> };
}

/** Gives `{ value }`, since awaiting a config that is a promise would hide what it was. */
export async function importConfig(file: string): Promise<{ value: unknown }> {
  const jiti = /\.[cm]?ts$/.test(file) ? locate('jiti', dirname(file)) : undefined;
  const module = (await (jiti
    ? (require(jiti) as Jiti).createJiti(file).import(file)
    : import(pathToFileURL(file).href))) as { default?: unknown };
  return { value: module.default ?? module };
}

export async function importDefault(file: string): Promise<unknown> {
  return (await importConfig(file)).value;
}
