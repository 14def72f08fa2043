// The commands that run this project's linter on all its files.
import { dirname, extname } from 'node:path';

import { workingFolderOf } from '../linter-configs/eslintrc.js';
import { fileIn, foldersUp, versionOf } from '../linter-configs/files.js';
import { LINTERS } from '../linter-configs/linter-config.js';
import { linesOf } from '../linter-configs/patterns.js';
import { hostOf } from './host.js';
import { groupBy } from './lists.js';
import type { Linter } from './model.js';
import type { Project } from './project.js';
import { inFolder } from './write/packages.js';

interface Invocation {
  folder: string;
  /** What goes before the program's name. */
  env: string;
  program: string;
  /** What makes it reach all the files. */
  scope: string;
}

export function invocationFor(linter: Linter | undefined, project: Project): Invocation {
  const { cwd, files } = project;
  const program = linter ? LINTERS[linter.format] : (hostOf(project) ?? 'eslint');
  const home = linter ? dirname(linter.top) : cwd;
  const folder = home.length > cwd.length ? home : cwd;
  if (program === 'oxlint') {
    // oxlint passes over node_modules only because git does.
    const isIgnored = foldersUp(cwd).some((it) =>
      linesOf(it, '.gitignore').join().includes('node_modules'),
    );
    return {
      folder: cwd,
      env: '',
      program,
      scope: isIgnored ? '' : ' --ignore-pattern node_modules',
    };
  }
  const [major = 10] = versionOf('eslint', home) ?? [];
  // From version 10 on, each file finds its own config.
  if (linter?.format !== 'eslintrc')
    return {
      folder: major >= 10 && program === 'eslint' && !isHomeless(project) ? cwd : folder,
      env: '',
      program,
      scope: ' .',
    };

  const { setups } = project.survey;
  const linted = files.filter(
    (it) => setups.get(it)?.linter?.top === linter.top && !setups.get(it)?.isIgnored,
  );
  const extensions = [...new Set(linted.map((it) => extname(it)))].sort();
  const working = workingFolderOf(linter.top);
  return {
    folder: working.length > cwd.length ? working : cwd,
    env: major >= 9 ? 'ESLINT_USE_FLAT_CONFIG=false ' : '',
    program,
    scope: extensions.every((it) => it === '.js') ? ' .' : ` --ext ${extensions.join()} .`,
  };
}

/** No config governs the current folder itself, so ESLint would fail there. */
const isHomeless = ({ linters, cwd }: Project): boolean =>
  linters.length > 0 && linters.every(({ top }) => dirname(top).length > cwd.length);

/** `others` are rules that are known to have fixes of their own for these files. */
export function fixCommands(project: Project, others: string[]): string[] {
  const { cwd, changed, survey, linters } = project;
  const runner = foldersUp(cwd).some((it) => fileIn(it, ['.pnp.cjs'])) ? 'yarn' : 'npx';
  const offs = others.filter((id) => /^[\w@/-]+$/.test(id)).map((id) => ` --rule "${id}: off"`);
  // oxlint can turn its own rules off. ESLint can only leave out the other types of fix.
  const only = { oxlint: ' --allow all', eslint: ` --fix-type suggestion${offs.join('')}`, xo: '' };
  const configs = groupBy(changed, (path) =>
    linters.length > 0 ? survey.setups.get(path)?.linter : undefined,
  );
  const commands = [...configs.keys()].map((linter) => {
    const { folder, env, program, scope } = invocationFor(linter, project);
    return inFolder(
      folder,
      cwd,
      `${env}${runner} ${program} --fix${only[program as keyof typeof only]}${scope}`,
    );
  });
  return [...new Set(commands)];
}
