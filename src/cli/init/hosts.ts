// Which linter is to run the rule, and what it still lacks.
import { dirname } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { OLDEST_ESLINT } from '../../rules/host.js';
import { foldersUp, packageFolder, rangeIn, versionOf } from '../linter-configs/files.js';
import { LINTERS } from '../linter-configs/linter-config.js';
import { PACKAGE } from '../linter-configs/resolved.js';
import { isLinterName, type Host, type Linter, type LinterName } from './model.js';
import { commandTo } from './package-manager.js';
import { languagesFor } from './tools/linters/languages.js';

interface Target {
  cwd: string;
  host?: Host;
  /** The configs that govern a file. */
  linters: Linter[];
}

export const hasPackage = (name: string, cwd: string): boolean =>
  packageFolder(name, cwd) !== undefined || foldersUp(cwd).some((folder) => rangeIn(folder, name));

/** typescript-eslint needs the compiler's JavaScript API, which TypeScript 7 does not have. */
const suitsOxlint = (cwd: string): boolean => (versionOf('typescript', cwd)?.[0] ?? 0) >= 7;

/** The linter that is to run the rule. */
export function linterOf({ linters: [linter], cwd, host }: Target): LinterName | undefined {
  if (host) return isLinterName(host) ? host : undefined;
  if (linter) return LINTERS[linter.format];
  // A project that asks for one may get the other through a dependency.
  const asked = (['oxlint', 'eslint'] as const).find((name) => rangeIn(cwd, name));
  return asked ?? (['eslint', 'oxlint'] as const).find((name) => hasPackage(name, cwd));
}

/** What must be installed before the rule can run on all the files, each as a sentence. */
export function lacks(project: Target & { files: string[] }): string[] {
  const { cwd, linters, files } = project;
  const install = (packages: string[], folder = cwd): string =>
    commandTo('add', packages, folder, cwd);
  const linter = linterOf(project);
  const isNew = linters.length === 0;
  const eslints = linters.filter(({ format }) => LINTERS[format] === 'eslint');
  const sentences = (
    isNew && linter === 'eslint' ? [cwd] : eslints.map(({ top }) => dirname(top))
  ).flatMap((folder) => {
    const [major = Infinity, minor = 0] = versionOf('eslint', folder) ?? [];
    if (major > 8 || (major === 8 && minor >= 57)) return [];
    const where = folder === cwd ? '' : ` in ${pathFrom(cwd, folder)}`;
    const version = Number.isFinite(minor) ? `${major}.${minor}` : major;
    return `ESLint ${version}${where} is too old: ${PACKAGE} needs ${OLDEST_ESLINT} or later, which reads the same .eslintrc. Run: ${install([`eslint@${OLDEST_ESLINT}`], folder)}`;
  });
  if (!isNew || !linter) return [...new Set(sentences)];

  const { missing } = languagesFor(linter === 'eslint' ? files : [], cwd);
  const parsers = missing.map(({ advice }) => advice);
  if (parsers.includes('typescript-eslint') && !hasPackage('typescript', cwd))
    parsers.push('typescript');
  if (parsers.includes('typescript-eslint') && suitsOxlint(cwd))
    sentences.push(`The rule needs a linter that reads TypeScript 7. Run: ${install(['oxlint'])}`);
  else if (linter === 'xo' || !hasPackage(linter, cwd))
    sentences.push(`The rule needs ${linter}. Run: ${install([linter, ...parsers])}`);
  else if (parsers.length > 0)
    sentences.push(
      `To lint ${missing.flatMap((it) => it.files).join(', ')} too, install ${parsers.join(' and ')}. Run: ${install(parsers)}`,
    );
  return sentences;
}
