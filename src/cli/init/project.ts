// Reading the files of the project that `init` runs in.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';

import { parse as parseYaml } from 'yaml';

import type { Tool } from '../../migrate/types.js';
import { fieldsOf, type JsonObject } from '../../utils/json.js';
import { BrokenFile, readJsonFile } from '../../utils/project/json-file.js';

/** A sorter that the project uses. */
export interface Finding {
  tool: Tool;
  config: unknown;
  place: string;
  /** What to take out of the project's files. */
  removal: string;
  /** The old rule only warned. */
  warns?: boolean;
  /** Globs for the files that it left alone. */
  ignores?: string[];
  notes: string[];
}

export const PACKAGES: Partial<Record<Tool, string>> = {
  ianvs: '@ianvs/prettier-plugin-sort-imports',
  trivago: '@trivago/prettier-plugin-sort-imports',
  import: 'eslint-plugin-import',
  'import-x': 'eslint-plugin-import-x',
  'simple-import-sort': 'eslint-plugin-simple-import-sort',
  perfectionist: 'eslint-plugin-perfectionist',
  sort: 'eslint-plugin-sort',
  'format-imports': 'format-imports',
  typescript: 'prettier-plugin-organize-imports',
};

export function unreadable(file: string, error: unknown): Error {
  const reason = error instanceof Error ? error.message : String(error);
  return new Error(
    `Cannot read ${relative(process.cwd(), file)}: ${reason.split('\nRequire stack')[0]?.trim() ?? ''}`,
    { cause: error },
  );
}

export function readManifest(cwd: string): JsonObject {
  return readJson(join(cwd, 'package.json')) ?? {};
}

export function readJson(file: string): JsonObject | undefined {
  try {
    return readJsonFile(file);
  } catch (error) {
    throw unreadable(file, error);
  }
}

export function declaredRange(manifest: JsonObject, name: string | undefined): unknown {
  return (
    name && { ...fieldsOf(manifest.dependencies), ...fieldsOf(manifest.devDependencies) }[name]
  );
}

/** The tool's package if the project lists it, and its major version if that can be told. */
export function describePackage(
  tool: Tool,
  cwd: string,
  manifest: JsonObject,
): { packageName?: string; major?: number } {
  const name = PACKAGES[tool];
  const range = declaredRange(manifest, name);
  const version =
    (name && readJson(join(cwd, 'node_modules', name, 'package.json'))?.version) ?? range;
  const major = typeof version === 'string' ? /^[~^]?(\d+)/.exec(version)?.[1] : undefined;
  return { packageName: range ? name : undefined, major: major ? Number(major) : undefined };
}

/** The folder and those above it, up to the root of the repository. */
export function foldersUp(folder: string): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...foldersUp(dirname(folder))];
}

/** An empty file does not count: the shell makes one for `init > eslint.config.js`. */
export function firstFile(folders: string[], names: string[]): string | undefined {
  return folders
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats?.isFile() && stats.size > 0;
    });
}

/** Reads JSON, YAML or a script. */
export async function readConfigFile(file: string): Promise<unknown> {
  try {
    if (/\.[cm]?[jt]s$/.test(file)) return await importDefault(file);
    try {
      if (!/\.ya?ml$/.test(file)) return readJsonFile(file);
    } catch (error) {
      if (!(error instanceof BrokenFile) || file.endsWith('.json')) throw error;
    }
    return parseYaml(readFileSync(file, 'utf8').replace(/^\s*\/\/.*/gm, ''));
  } catch (error) {
    throw unreadable(file, error);
  }
}

export async function importDefault(file: string): Promise<unknown> {
  const module = (await import(pathToFileURL(file).href)) as { default?: unknown };
  return module.default ?? module;
}

/** Where a package is, as code in the folder would find it. */
export function locate(name: string, folder: string): string | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(name);
  } catch {
    return undefined;
  }
}
