// A source that is no relative path: an alias, one of `#imports`, or a package of the repository.
import { isAbsolute } from 'node:path';

import { fieldsOf } from '../../base/json.js';
import { isCoreName, isRelative, packageNameOf } from '../../base/module-names.js';
import { targetsOf, type AliasTable } from '../bundlers/alias.js';
import { aliasTablesIn } from '../bundlers/config-files.js';
import { normalized, pathTo } from '../paths.js';
import { packageFileIn } from '../workspaces.js';
import { conventionsOf } from './conventions.js';
import {
  allFound,
  entriesOf,
  filesNamed,
  filesOfPath,
  firstFound,
  sourcesOf,
  type Found,
} from './loading.js';
import type { Naming } from './outputs.js';
import { ownPackagesOf } from './own-packages.js';
import { scopeOf, type Scope } from './scope.js';
import { sitesFrom } from './site.js';
import { exportsMapOf, targetsIn, type Targets } from './subpaths.js';

export function filesOfBare(source: string, scope: Scope, isRequire: boolean): Found {
  if (source.startsWith('node:')) return undefined;
  const byPaths = filesByPaths(source, scope);
  const declared = byPaths ?? filesByManifests(source, scope, isRequire);
  // A bundler further out than the tsconfig builds other code, whose aliases may be spelled alike.
  const depth = byPaths ? (scope.config.tsconfig?.folder.length ?? 0) : 0;
  for (let site: Scope['site'] | undefined = scope.site; site; site = site.above) {
    if (site.folder.length < depth) break;
    let found: Found;
    for (const table of aliasTablesIn(site.folder, site.names)) {
      const files = filesByTable(table, source, scope, isRequire);
      if (files) found = merged(found ?? declared, files);
    }
    if (found) return found;
  }
  return declared ?? filesByConventions(source, scope);
}

const filesByConventions = (source: string, scope: Scope): Found =>
  firstFound(conventionsOf(scope), (table) =>
    allFound(pathsBy([table], source, scope).map((path) => filesOfPath(path, scope))),
  );

const tablesOf = ({ site }: Scope): AliasTable[] =>
  sitesFrom(site).flatMap(({ folder, names }) => aliasTablesIn(folder, names));

const pathsBy = (tables: AliasTable[], source: string, { manifest }: Scope): string[] =>
  tables.flatMap((table) =>
    targetsOf(table, source, manifest.dependencies).flatMap((it) => pathsOf(it, table)),
  );

/** What the aliases that name a source, and `#imports`, put in its place. */
function replacementsOf(source: string, scope: Scope): string[] {
  const { json, dependencies } = scope.manifest;
  return [
    ...tablesOf(scope).flatMap(({ root, aliases }) =>
      targetsOf(
        { root, aliases: aliases.filter((it) => it.kind !== 'folder') },
        source,
        dependencies,
      ),
    ),
    ...targetsIn(fieldsOf(json.imports), source, scope, false).all,
  ];
}

/** Whether an alias names it, or it is a package of the repository. */
export const isClaimed = (source: string, scope: Scope): boolean =>
  packageFolderOf(packageNameOf(source), scope) !== undefined ||
  replacementsOf(source, scope).length > 0;

export const standsForPackage = (source: string, scope: Scope): boolean =>
  replacementsOf(source, scope).some(
    (it) =>
      isCoreName(it) ||
      /^[a-z]{2,}:/.test(it) ||
      scope.manifest.dependencies.has(packageNameOf(it)),
  );

/** The builds mostly agree. */
function merged(known: Found, files: string[]): Found {
  return files.every((file) => known?.includes(file)) ? known : allFound([known, files]);
}

/** The paths that a bare source may stand for, by those project files that can be read. */
export const aliasTargets = (source: string, file: string, isRequire: boolean): string[] =>
  pathsOfBare(source, scopeOf(file), isRequire);

export function pathsOfBare(source: string, scope: Scope, isRequire: boolean): string[] {
  const { json, folder } = scope.manifest;
  const name = packageNameOf(source);
  const home = packageFolderOf(name, scope);
  const bundled = pathsBy(tablesOf(scope), source, scope);
  const within = (root: string, targets: string[]): string[] =>
    targets.filter(isRelative).map((target) => pathTo(root, target));
  const paths = [
    ...(scope.config.aliases?.targetsOf(source) ?? []),
    ...bundled,
    ...within(folder, targetsIn(fieldsOf(json.imports), source, scope, isRequire).all),
  ];
  if (home !== undefined) {
    const subpath = `.${source.slice(name.length)}`;
    const exported = exportedTargets(home, subpath, scope, isRequire);
    paths.push(...within(home, exported?.all ?? [subpath]));
  }
  if (
    bundled.length === 0 &&
    !scope.config.aliases?.isInternal(source, scope.manifest.dependencies)
  )
    paths.push(...pathsBy(conventionsOf(scope), source, scope));
  return [...new Set(paths.flatMap((path) => sourcesOf(path, scope, 'imports') ?? path))];
}

function filesByPaths(source: string, scope: Scope): Found {
  const { aliases } = scope.config;
  return aliases && firstFound(aliases.targetsOf(source), (path) => filesOfPath(path, scope));
}

function filesByTable(table: AliasTable, source: string, scope: Scope, isRequire: boolean): Found {
  return firstFound(
    targetsOf(table, source, scope.manifest.dependencies),
    (target) =>
      firstFound(pathsOf(target, table), (path) => filesOfPath(path, scope)) ??
      filesByPaths(target, scope) ??
      filesOfPackage(target, scope, isRequire) ??
      filesByConventions(target, scope),
  );
}

/** To Vite, `/src` starts at the project's root. */
function pathsOf(target: string, { root }: AliasTable): string[] {
  if (target.startsWith(root)) return [normalized(target)];
  return [...(isAbsolute(target) ? [normalized(target)] : []), pathTo(root, target)];
}

function filesByManifests(source: string, scope: Scope, isRequire: boolean): Found {
  if (!source.startsWith('#')) return filesOfPackage(source, scope, isRequire);
  const { json, folder } = scope.manifest;
  const targets = targetsIn(fieldsOf(json.imports), source, scope, isRequire);
  return filesOfTargets(targets, (target) =>
    isRelative(target)
      ? filesNamed(pathTo(folder, target), scope, 'imports')
      : filesOfPackage(target, scope, isRequire),
  );
}

function filesOfPackage(written: string, scope: Scope, isRequire: boolean): Found {
  // Deno takes `jsr:@park/zoo@^1/herd` from the workspace, if a member has that name.
  const source = written.replace(/^jsr:\/?(@[^@/]+\/[^@/]+)[^/]*/, '$1');
  const name = packageNameOf(source);
  const folder = packageFolderOf(name, scope);
  if (folder === undefined) return undefined;
  const subpath = `.${source.slice(name.length)}`;
  const at = (target: string, naming: Naming = 'entry'): Found =>
    isRelative(target) ? filesNamed(pathTo(folder, target), scope, naming) : undefined;
  const exported = exportedTargets(folder, subpath, scope, isRequire);
  if (exported?.all.length === 0) return undefined;
  let found: Found;
  if (exported) found = filesOfTargets(exported, at);
  if (subpath === '.') found ??= entriesOf(folder, scope);
  else if (!exported) found = at(subpath) ?? at(subpath, 'path');
  // A bundle's name need not be that of its source.
  return found ?? at(subpath === '.' ? './src/index' : `./src/${subpath}`);
}

function packageFolderOf(name: string, { manifest, site }: Scope): string | undefined {
  const folder = name === manifest.json.name ? manifest.folder : ownPackagesOf(site).get(name);
  return folder !== undefined && !isCoreName(name) ? folder : undefined;
}

function exportedTargets(
  folder: string,
  subpath: string,
  scope: Scope,
  isRequire: boolean,
): Targets | undefined {
  const { exports } = packageFileIn(folder);
  if (exports === undefined || exports === null) return undefined;
  return targetsIn(exportsMapOf(exports), subpath, scope, isRequire);
}

function filesOfTargets({ byBuild, all }: Targets, find: (target: string) => Found): Found {
  const answers = new Map(all.map((target) => [target, find(target)]));
  const first = (targets: string[]): Found => firstFound(targets, (it) => answers.get(it));
  return allFound(byBuild.map(first)) ?? first(all);
}
