// A bundler's aliases, as `init` offers them under the option `internal`.
import { isAbsolute, resolve } from 'node:path';

import { loadMinimatch, MissingParser } from '../base/dependencies.js';
import { INTO_PACKAGES, isCoreName, packageNameOf } from '../base/module-names.js';
import { plainStartOf, type Alias } from './bundlers/alias.js';
import { aliasTablesIn } from './bundlers/config-files.js';
import { UnreadableFile } from './disk.js';
import { checkedInTest } from './git-ignore.js';
import { BrokenFile } from './json-file.js';
import { listingOf } from './listing.js';
import { hasModuleAt } from './module-files.js';
import { parentOf, pathTo } from './paths.js';
import { ownPackagesOf } from './resolving/own-packages.js';
import { siteAt } from './resolving/site.js';
import { folderAt, lookAtDisk } from './visits.js';

/**
 * Globs for the option `internal`, sorted, such as `['assets{,/**}', 'config']`: one for each alias
 * that a Vite, webpack, Rspack, Babel or Jest config in `folder` (an absolute path) leads into the
 * project. No config is run, and one that cannot be read gives none.
 *
 * Left out are aliases that stand in for a dependency, a workspace package or a core module, and
 * patterns that no glob can say. Those that are internal anyway (`@/`, `~`, or in the tsconfig) are
 * listed too: keep the globs that change the kind of some import.
 */
export function bundlerAliasesIn(folder: string): string[] {
  lookAtDisk();
  const site = siteAt(folder);
  const { manifest } = folderAt(folder);
  const isPackage = (name: string): boolean =>
    isCoreName(name) ||
    ownPackagesOf(site).has(name) ||
    (!(manifest instanceof BrokenFile) && manifest.dependencies.has(name));
  try {
    const tables = site.folder === folder ? aliasTablesIn(folder, site.names) : [];
    const globs = tables
      .flatMap(({ aliases }) => aliases)
      .filter(({ targets }) => targets.some((it) => isInProject(it, folder)))
      .flatMap((alias) => (alias.kind === 'folder' ? foldersUnder(alias, folder) : shapesOf(alias)))
      .filter(({ start }) => /^[^./]/.test(start) && !isPackage(packageNameOf(start)))
      .map(
        ({ start, end }) =>
          loadMinimatch()
            .escape(start)
            .replace(/^!|[{}]/g, '\\$&') + end,
      );
    const isCovered = (glob: string): boolean =>
      globs.includes(glob.replace(/(?:\/\*\*)?$/, BELOW));
    return [...new Set(globs)].filter((glob) => !isCovered(glob)).sort();
  } catch (error) {
    if (error instanceof MissingParser || error instanceof UnreadableFile) return [];
    throw error;
  }
}

function isInProject(target: string, root: string): boolean {
  const [start = ''] = target.split(/\$\d/);
  if (INTO_PACKAGES.test(start.replace(root, ''))) return false;
  const isWhole = start === target || /[/\\]$/.test(start);
  return [...(isAbsolute(start) ? [start] : []), pathTo(root, start)].some((path) => {
    const { files, folders } = listingOf(isWhole ? path : parentOf(path));
    return files.size + folders.size > 0 || hasModuleAt(path);
  });
}

const BELOW = '{,/**}';

/** The plain start of the sources that an alias matches, and a glob for what may follow. */
interface Shape {
  start: string;
  end: string;
}

/** A folder that is searched, as Babel's `root` is, makes an alias of each folder in it. */
function foldersUnder({ targets }: Alias, root: string): Shape[] {
  return targets
    .map((target) => resolve(root, target))
    .flatMap((path) => [...listingOf(path).folders].filter(checkedInTest(path)))
    .filter((name) => name !== 'node_modules')
    .map((start) => ({ start, end: BELOW }));
}

function shapesOf({ kind, find }: Alias): Shape[] {
  if (typeof find === 'string') {
    if (kind === 'exact') return [{ start: find, end: '' }];
    return [{ start: find, end: find.endsWith('/') ? '**' : BELOW }];
  }
  return alternativesOf(find).flatMap((pattern) => {
    const { text: start, rest } = plainStartOf(pattern);
    if (rest === '$') return [{ start, end: '' }];
    if (/^(?:\(?\.[*+]\??\)?\$?)?$/.test(rest))
      return [{ start, end: start.endsWith('/') ? '**' : BELOW }];
    return /^\((?:\?[:=])?(?:\$\|)?\\?\/(?:\.[*+]|\(\.[*+]\))?(?:\|\$)?\)/.test(rest)
      ? [{ start, end: BELOW }]
      : [];
  });
}

/** `^a/` and `^b/` for `^(a|b)/`. */
function alternativesOf(pattern: RegExp): RegExp[] {
  const [, before, names, after] =
    /^(\^[\w@~]*(?:\\\/)?)\((?:\?:)?([\w@|-]+)\)(?![?*+{])(.*)$/.exec(pattern.source) ?? [];
  return names?.split('|').map((name) => new RegExp(`${before}${name}${after}`)) ?? [pattern];
}
