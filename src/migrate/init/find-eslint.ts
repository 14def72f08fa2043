// The sorters in a project's ESLint config.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

import type * as Eslint from 'eslint';

import { fieldsOf, type JsonObject } from '../../utils/json.js';
import { importNames, isEnabled } from '../eslint-rules.js';
import type { Tool } from '../types.js';
import { readEslintrc } from './eslintrc.js';
import {
  declaredRange,
  type Finding,
  firstFile,
  foldersUp,
  importDefault,
  locate,
  PACKAGES,
  unreadable,
} from './project.js';

export type EslintModule = typeof Eslint;

/** The resolved config of a file, or nothing if ESLint would not lint it. */
export type ConfigOf = (file: string) => Promise<Eslint.Linter.Config | undefined>;

export const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map(
  (extension) => `eslint.config.${extension}`,
);

const SORTER_RULES: Partial<Record<Tool, RegExp>> = {
  import: /^(?:import|i)\/order$/,
  'import-x': /^import-x\/order$/,
  'simple-import-sort': /^simple-import-sort\//,
  perfectionist: /^perfectionist\/sort-(?:named-)?(?:im|ex)ports$/,
  sort: /^sort\/(?:im|ex)port(?:s|-members)$/,
};
const COMPANIONS = ['sort-imports', 'no-duplicate-imports', ...importNames('no-duplicates')];

export async function loadEslint(cwd: string): Promise<EslintModule> {
  const path =
    locate('eslint', cwd) ?? locate('eslint', fileURLToPath(new URL('.', import.meta.url)));
  if (!path)
    throw new Error('ESLint is not installed. Install it first: npm install --save-dev eslint');
  return (await importDefault(path)) as EslintModule;
}

export async function findInEslint(
  { ESLint }: EslintModule,
  cwd: string,
  files: string[],
  manifest: JsonObject,
): Promise<{ findings: Finding[]; configOf?: ConfigOf }> {
  const flatFile = firstFile(foldersUp(cwd), FLAT_CONFIGS);
  if (!flatFile) {
    const legacy = await readEslintrc(cwd, manifest);
    return {
      findings: legacy ? findingsIn([legacy.config], legacy.place, legacy.notes, manifest) : [],
    };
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
  const configs: JsonObject[] = [];
  for (const file of files) configs.push({ ...(await configOf(file)) });
  const findings = findingsIn(configs, relative(cwd, flatFile), [], manifest);
  if (findings.length > 0) return { findings, configOf };

  // The config may be meant for files that do not exist yet.
  const likely = await Promise.all(
    ['index.js', 'index.ts', 'src/index.js', 'src/index.ts'].map(configOf),
  );
  return {
    findings: findingsIn(
      likely.map((config) => ({ ...config })),
      relative(cwd, flatFile),
      [],
      manifest,
    ),
    configOf,
  };
}

function findingsIn(
  configs: JsonObject[],
  place: string,
  notes: string[],
  manifest: JsonObject,
): Finding[] {
  const find = (tool: Tool, pattern: RegExp): Finding[] => {
    const variants = new Map<string, { count: number; rules: JsonObject; settings: unknown }>();
    for (const { rules: all, settings } of configs) {
      const entries = Object.entries(fieldsOf(all)).filter(
        ([name, entry]) => (pattern.test(name) || COMPANIONS.includes(name)) && isEnabled(entry),
      );
      if (!entries.some(([name]) => pattern.test(name))) continue;
      const key = JSON.stringify(entries);
      variants.set(key, {
        count: (variants.get(key)?.count ?? 0) + 1,
        rules: Object.fromEntries(entries),
        settings,
      });
    }
    const [commonest, ...others] = [...variants.values()].sort((a, b) => b.count - a.count);
    if (!commonest) return [];
    const { rules, settings } = commonest;
    const otherCount = others.reduce((sum, { count }) => sum + count, 0);
    const differing = `${otherCount} files have other settings for these rules; the settings of most files are translated.`;
    const removal = `the rules ${Object.keys(rules).join(', ')}, and put lineup/import-order in the disable comments that name them`;
    return [
      {
        tool,
        config: { rules, settings },
        place,
        removal,
        notes: otherCount > 0 ? [...notes, differing] : notes,
      },
    ];
  };

  const isForkOnly =
    !declaredRange(manifest, PACKAGES.import) &&
    Boolean(declaredRange(manifest, PACKAGES['import-x']));
  const findings = Object.entries(SORTER_RULES).flatMap(([tool, pattern]) =>
    find(tool === 'import' && isForkOnly ? 'import-x' : (tool as Tool), pattern),
  );
  return findings.length > 0 ? findings : find('sort-imports', /^sort-imports$/);
}
