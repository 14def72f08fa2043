// The older config format, read by us where the project's ESLint is missing or cannot.
import { basename, dirname } from 'node:path';

import type { FileTest } from '../../base/globs.js';
import { fieldsOf, stringsOf, type JsonObject } from '../../base/json.js';
import { fileIn, foldersUp, locate, manifestWith, readConfigFile, reasonOf } from './files.js';
import { overridesOf, resolveLayers, type Layer } from './layers.js';
import { layeredIgnoreTest, linesOf } from './patterns.js';
import { presetOf } from './presets.js';
import { pluginsOf, type Resolver } from './resolved.js';

const NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map(
  (extension) => `.eslintrc${extension}`,
);

export const eslintrcIn = (folder: string): string | undefined =>
  fileIn(folder, NAMES) ?? manifestWith(folder, 'eslintConfig');

async function read(path: string): Promise<JsonObject> {
  const config = fieldsOf(await readConfigFile(path));
  return basename(path) === 'package.json' ? fieldsOf(config.eslintConfig) : config;
}

/** This config and those above it that also apply, the topmost first. */
export async function cascadeOf(path: string): Promise<string[]> {
  if ((await read(path)).root === true) return [path];
  const above = foldersUp(dirname(path)).slice(1).map(eslintrcIn).find(Boolean);
  return above ? [...(await cascadeOf(above)), path] : [path];
}

/** ESLint runs in a package's folder, and reads that folder's .eslintignore alone. */
export function workingFolderOf(path: string): string {
  const folders = foldersUp(dirname(path));
  return folders.find((it) => fileIn(it, ['package.json', '.eslintignore'])) ?? dirname(path);
}

/** A shared config that cannot be loaded goes to `skip`, and the rest is still read. */
export async function eslintrcResolver(
  path: string,
  skip: (reason: string) => void,
): Promise<Resolver> {
  const cwd = workingFolderOf(path);
  const ignores: [folder: string, lines: string[]][] = [[cwd, ['.*', '!.eslintrc.*']]];
  const layers: Layer[] = [];

  const add = async (layer: Layer, folder: string, chain: string[]): Promise<void> => {
    const { config, covers } = layer;
    for (const name of stringsOf(config.extends).filter((it) => !it.startsWith('eslint:'))) {
      const [, plugin, preset = ''] = /^plugin:(.+)\/(.+)$/.exec(name) ?? [];
      if (plugin)
        layers.push({ config: { plugins: [plugin], ...presetOf(plugin, preset) }, covers });
      const base = plugin ? undefined : locateBase(name, dirname(chain[0] ?? ''));
      if (!plugin && !base) skip(`the shared config ${name} is not installed.`);
      if (!base || chain.includes(base)) continue;
      try {
        await add({ config: await read(base), covers }, folder, [base, ...chain]);
      } catch (error) {
        skip(`the shared config ${name} does not load: ${reasonOf(error)}`);
      }
    }
    layers.push(layer);
    ignores.push([folder, stringsOf(config.ignorePatterns)]);
    for (const override of overridesOf(config, folder)) {
      const coversBoth: FileTest = (file) => covers(file) && override.covers(file);
      await add({ config: override.config, covers: coversBoth }, folder, chain);
    }
  };
  for (const file of await cascadeOf(path))
    await add({ config: await read(file), covers: () => true }, dirname(file), [file]);
  const isIgnored = layeredIgnoreTest([...ignores, [cwd, linesOf(cwd, '.eslintignore')]]);

  return (file) =>
    Promise.resolve(
      isIgnored(file)
        ? undefined
        : resolveLayers(layers, file, ({ plugins }) => pluginsOf(plugins)),
    );
}

/** `eslint-config-airbnb` for `airbnb`. */
export function fullConfigName(name: string): string {
  if (name.startsWith('.') || name.includes('eslint-config')) return name;
  const [, scope, rest] = /^(@[^/]+)(?:\/(.*))?$/.exec(name) ?? [];
  return scope ? `${scope}/eslint-config${rest ? `-${rest}` : ''}` : `eslint-config-${name}`;
}

const locateBase = (name: string, folder: string): string | undefined =>
  locate(fullConfigName(name), folder) ?? locate(name, folder);
