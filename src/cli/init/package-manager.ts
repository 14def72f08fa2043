// Commands for the project's package manager.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import { fileIn, foldersUp, manifestIn, nearestPackage, rangeIn } from '../linter-configs/files.js';
import { linesOf } from '../linter-configs/patterns.js';

const MANAGERS = {
  pnpm: {
    locks: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    add: 'add --save-dev',
    remove: 'remove',
  },
  yarn: { locks: ['yarn.lock'], add: 'add --dev', remove: 'remove' },
  bun: { locks: ['bun.lock', 'bun.lockb'], add: 'add --dev', remove: 'remove' },
  npm: {
    locks: ['package-lock.json', 'npm-shrinkwrap.json'],
    add: 'install --save-dev',
    remove: 'uninstall',
  },
};
type Manager = keyof typeof MANAGERS;

function managerIn(folder: string): Manager | undefined {
  const names = Object.keys(MANAGERS) as Manager[];
  const declared = String(manifestIn(folder).packageManager).split('@')[0];
  return (
    names.find((name) => name === declared) ??
    names.find((name) => MANAGERS[name].locks.some((lock) => existsSync(join(folder, lock))))
  );
}

const managerFor = (folder: string): Manager =>
  foldersUp(folder).map(managerIn).find(Boolean) ?? 'npm';

/** pnpm and Yarn 1 want to be told that the root of a workspace is meant. */
function rootFlag(manager: Manager, folder: string): string {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (manager === 'pnpm') return has('pnpm-workspace.yaml') ? ' -w' : '';
  return manager === 'yarn' && manifestIn(folder).workspaces && !has('.yarnrc.yml') ? ' -W' : '';
}

export const forShell = (word: string): string =>
  /^\.?\w[\w@./-]*$/.test(word) ? word : `'./${word.replaceAll("'", "'\\''")}'`;

/** Under Plug'n'Play, `npx` finds nothing that is installed. */
export const launcherIn = (cwd: string): string =>
  foldersUp(cwd).some((it) => fileIn(it, ['.pnp.cjs'])) ? 'yarn' : 'npx';

/** Whether a lock file has the package. */
export function isLocked(name: string, cwd: string): boolean {
  const locks = Object.values(MANAGERS).flatMap((it) => it.locks);
  const entry = new RegExp(`^\\s*["'/]?(?:node_modules/)?${name}[@"/]`);
  return foldersUp(cwd).some((folder) =>
    locks.some((lock) => linesOf(folder, lock).some((it) => entry.test(it))),
  );
}

const inFolder = (folder: string, cwd: string, command: string): string =>
  folder === cwd ? command : `(cd ${forShell(pathFrom(cwd, folder))} && ${command})`;

/** To be typed in `cwd`, for the package in `folder`. */
export function commandTo(
  action: 'add' | 'remove',
  packages: string[],
  folder: string,
  cwd: string,
): string {
  const manager = managerFor(folder);
  const command = `${manager} ${MANAGERS[manager][action]} ${packages.join(' ')}${rootFlag(manager, folder)}`;
  return inFolder(folder, cwd, command);
}

/** A package that is listed already only needs the project to be installed. */
export function commandToGet(name: string, place: string, cwd: string): string {
  const folder = nearestPackage(dirname(place)) ?? cwd;
  const isListed = foldersUp(folder).some((it) => rangeIn(it, name));
  if (!isListed) return commandTo('add', [name], folder, cwd);
  const root = foldersUp(folder).find(managerIn) ?? folder;
  return inFolder(root.length > cwd.length ? root : cwd, cwd, `${managerFor(folder)} install`);
}
