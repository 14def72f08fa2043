// Which linter's config governs a folder.
import { dirname } from 'node:path';

import { eslintOnEslintrc, eslintOnFlatConfig, FLAT_CONFIGS } from './eslint.js';
import { eslintrcIn, eslintrcResolver, workingFolderOf } from './eslintrc.js';
import { fileIn, importDefault, nearest, packageFolder, versionOf } from './files.js';
import { flatResolver } from './flat.js';
import { OXLINT_CONFIGS, oxlintResolver } from './oxlint.js';
import type { Resolver } from './resolved.js';
import { xoConfigIn, xoResolver } from './xo.js';

export type Format = 'flat' | 'eslintrc' | 'xo' | 'oxlint';

export interface LinterConfig {
  format: Format;
  path: string;
}

export const LINTERS = { flat: 'eslint', eslintrc: 'eslint', xo: 'xo', oxlint: 'oxlint' } as const;

const SEARCHES: [Format, (folder: string) => string | undefined][] = [
  ['flat', nearest((folder) => fileIn(folder, FLAT_CONFIGS))],
  ['eslintrc', nearest(eslintrcIn)],
  ['xo', nearest(xoConfigIn)],
  ['oxlint', nearest((folder) => fileIn(folder, OXLINT_CONFIGS))],
];

/** ESLint 10 does not read .eslintrc. */
export const isObsolete = ({ format, path }: LinterConfig): boolean =>
  format === 'eslintrc' && (versionOf('eslint', dirname(path))?.[0] ?? 8) >= 10;

export const isInstalled = ({ format, path }: LinterConfig): boolean =>
  packageFolder(LINTERS[format], dirname(path)) !== undefined;

/** The nearest config of each linter. Those that can run come first. */
export function linterConfigsFor(folder: string): LinterConfig[] {
  const configs = SEARCHES.flatMap(([format, search]) => {
    const path = search(folder);
    return path ? { format, path } : [];
  }).filter(({ format }, _, [first]) => format !== 'eslintrc' || first?.format !== 'flat');
  if (configs.length < 2) return configs;
  const runs = (config: LinterConfig): number => Number(isInstalled(config) && !isObsolete(config));
  return configs.sort((a, b) => runs(b) - runs(a));
}

/** `skip` hears of a part of the config that cannot be loaded, where the rest can. */
export async function resolverFor(
  config: LinterConfig,
  skip: (reason: string) => void,
): Promise<Resolver> {
  const { format, path } = config;
  if (format === 'oxlint') return oxlintResolver(path);
  if (format === 'xo') return xoResolver(path);
  if (format === 'flat')
    return (await eslintOnFlatConfig(path)) ?? flatResolver(path, await importDefault(path));
  const own = isObsolete(config) ? undefined : await eslintOnEslintrc(workingFolderOf(path));
  return own ?? eslintrcResolver(path, skip);
}
