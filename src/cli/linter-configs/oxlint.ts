// Reads oxlint's config. The nearest one governs a file alone, with what it extends.
import { dirname, resolve } from 'node:path';

import { fieldsOf, stringsOf, type JsonObject } from '../../base/json.js';
import { readConfigFile, reasonOf } from './files.js';
import { overridesOf, resolveLayers, type Layer } from './layers.js';
import { ignoreTest, linesOf } from './patterns.js';
import type { Resolved, Resolver } from './resolved.js';

export const OXLINT_CONFIGS = ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts'];

const OXLINT_FILES = /^(?!.*[.-]min\.js$).*\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;

export async function oxlintResolver(path: string): Promise<Resolver> {
  const folder = dirname(path);
  const config = fieldsOf(await readConfigFile(path));
  const configs = await withBases(config, [path]);
  const layers: Layer[] = [
    ...configs.map((it) => ({ config: it, covers: () => true })),
    ...configs.flatMap((it) => overridesOf(it, folder)),
  ];
  const isIgnored = ignoreTest(folder, [
    ...stringsOf(config.ignorePatterns),
    ...linesOf(folder, '.eslintignore'),
  ]);
  return (file) =>
    Promise.resolve(
      OXLINT_FILES.test(file) && !isIgnored(file)
        ? // Unlike ESLint, it takes a severity alone to mean the default options.
          resolveLayers(layers, file, jsPluginsIn, { inheritsOptions: false })
        : undefined,
    );
}

/** `chain` holds the files that led here, the latest first. */
async function withBases(config: JsonObject, chain: string[]): Promise<JsonObject[]> {
  const configs: JsonObject[] = [];
  for (const base of [config.extends ?? []].flat()) {
    if (typeof base !== 'string') {
      configs.push(...(await withBases(fieldsOf(base), chain)));
      continue;
    }
    const path = resolve(dirname(chain[0] ?? ''), base);
    if (chain.includes(path)) throw new Error(`${base} extends itself.`);
    const content = await readConfigFile(path).catch((error: unknown) => {
      throw new Error(`it extends ${base}: ${reasonOf(error)}`, { cause: error });
    });
    configs.push(...(await withBases(fieldsOf(content), [path, ...chain])));
  }
  return [...configs, config];
}

function jsPluginsIn({ jsPlugins }: JsonObject): Resolved['plugins'] {
  const plugins: Resolved['plugins'] = {};
  for (const plugin of [jsPlugins ?? []].flat()) {
    const [specifier = ''] = stringsOf(fieldsOf(plugin).specifier ?? plugin);
    const name = /eslint-plugin-[\w-]+/.exec(specifier)?.[0] ?? specifier;
    const [prefix = name.replace('eslint-plugin-', '')] = stringsOf(fieldsOf(plugin).name);
    plugins[prefix] = name;
  }
  return plugins;
}
