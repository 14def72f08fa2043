// Asks the project's own ESLint, of whatever version, about a file.
import { dirname } from 'node:path';

import type * as Eslint from 'eslint';

import { fieldsOf, type JsonObject } from '../../base/json.js';
import { importDefault, locate, scriptsNamed } from './files.js';
import { pluginsOf, type Resolved, type Resolver } from './resolved.js';

export const FLAT_CONFIGS = scriptsNamed('eslint.config');

interface EslintModule {
  ESLint: typeof Eslint.ESLint;
  /** From 8.57 on. */
  loadESLint?: (options: { useFlatConfig: boolean }) => Promise<typeof Eslint.ESLint>;
}

async function engineIn(
  folder: string,
  useFlatConfig: boolean,
): Promise<typeof Eslint.ESLint | undefined> {
  const path = locate('eslint', folder);
  if (!path) return undefined;
  const { ESLint, loadESLint } = (await importDefault(path)) as EslintModule;
  if (loadESLint) return loadESLint({ useFlatConfig });
  return useFlatConfig ? undefined : ESLint;
}

function resolvedFrom(config: JsonObject): Resolved {
  return {
    rules: fieldsOf(config.rules),
    settings: fieldsOf(config.settings),
    plugins: pluginsOf(config.plugins),
  };
}

/** Gives nothing where no ESLint that reads flat configs is installed. */
export async function eslintOnFlatConfig(path: string): Promise<Resolver | undefined> {
  const cwd = dirname(path);
  const Engine = await engineIn(cwd, true);
  if (!Engine) return undefined;
  // Or ESLint would take a nearer config, or an empty eslint.config.js that is being written to.
  const eslint = new Engine({ cwd, overrideConfigFile: path });
  // ESLint hands out one object for all the files that the same entries match.
  const known = new WeakMap<object, Resolved>();
  return async (file) => {
    const config = (await eslint.calculateConfigForFile(file)) as JsonObject | undefined;
    if (config && !known.has(config)) known.set(config, resolvedFrom(config));
    return config && known.get(config);
  };
}

/** `cwd` is where ESLint would run, and so where it looks for .eslintignore. */
export async function eslintOnEslintrc(cwd: string): Promise<Resolver | undefined> {
  const Engine = await engineIn(cwd, false);
  if (!Engine) return undefined;
  const eslint = new Engine({ cwd });
  return async (file) => {
    if (await eslint.isPathIgnored(file)) return undefined;
    const config = fieldsOf(await eslint.calculateConfigForFile(file));
    return canParse(file, config.parser) ? resolvedFrom(config) : undefined;
  };
}

/** The extensions to lint are on the command line, which we cannot see. The parser tells which are meant. */
function canParse(file: string, parser: unknown): boolean {
  if (/\.[cm]?jsx?$/.test(file)) return true;
  if (typeof parser !== 'string') return false;
  return /\.[cm]?tsx?$/.test(file) || /vue|svelte|astro|ember/.test(parser);
}
