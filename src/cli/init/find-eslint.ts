// The sorters in a project's ESLint config.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

import type * as Eslint from 'eslint';

import type { JsonObject } from '../../utils/json.js';
import { sortersIn } from './eslint-sorters.js';
import { readEslintrc } from './eslintrc.js';
import {
  firstFile,
  foldersUp,
  importDefault,
  locate,
  unreadable,
  type Finding,
} from './project.js';

export type EslintModule = typeof Eslint;

/** The resolved config of a file, or nothing if ESLint would not lint it. */
export type ConfigOf = (file: string) => Promise<Eslint.Linter.Config | undefined>;

export const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);

export async function loadEslint(cwd: string): Promise<EslintModule> {
  const path =
    locate('eslint', cwd) ?? locate('eslint', fileURLToPath(new URL('.', import.meta.url)));
  if (!path)
    throw new Error('ESLint is not installed. Install it first: npm install --save-dev eslint');
  return (await importDefault(path)) as EslintModule;
}

export interface EslintSetup {
  findings: Finding[];
  /** Present if the project has a flat config. */
  configOf?: ConfigOf;
  /** Present if it has one in the older format: its name, and the globs that it ignores. */
  legacy?: { place: string; ignores: string[] };
}

export async function findInEslint(
  { ESLint }: EslintModule,
  cwd: string,
  files: string[],
  manifest: JsonObject,
): Promise<EslintSetup> {
  const flatFile = firstFile(foldersUp(cwd), FLAT_CONFIGS);
  if (!flatFile) {
    const legacy = await readEslintrc(cwd, manifest);
    if (!legacy) return { findings: [] };
    const findings = sortersIn(new Map([['', legacy.config]]), legacy.place, manifest);
    return { findings: findings.map((it) => ({ ...it, notes: legacy.notes })), legacy };
  }

  // An empty eslint.config.js that is being written to would otherwise win over this one.
  const isShadowed = FLAT_CONFIGS.some(
    (name) => join(cwd, name) !== flatFile && existsSync(join(cwd, name)),
  );
  const eslint = new ESLint({ cwd, ...(isShadowed && { overrideConfigFile: flatFile }) });
  const configOf: ConfigOf = async (file) => {
    try {
      return (await eslint.calculateConfigForFile(join(cwd, file))) as
        Eslint.Linter.Config | undefined;
    } catch (error) {
      throw unreadable(flatFile, error);
    }
  };
  const search = async (names: string[]): Promise<Finding[]> => {
    const configs = new Map<string, JsonObject>();
    for (const name of names) {
      const config = await configOf(name);
      if (config) configs.set(name, { ...config });
    }
    return sortersIn(configs, relative(cwd, flatFile), manifest);
  };
  const findings = await search(files);
  if (findings.length > 0) return { findings, configOf };
  // The config may be meant for files that do not exist yet.
  const likely = await search(['index.js', 'index.ts', 'src/index.js', 'src/index.ts']);
  return { findings: likely.map((it) => ({ ...it, ignores: [] })), configOf };
}
