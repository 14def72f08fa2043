// source -> the project's own files that it may load. Installed packages are never entered.
import { unescape } from 'node:querystring';

import { copyOf } from '../base/bounded-map.js';
import { isCoreName, NOT_RUN, packageNameOf } from '../base/module-names.js';
import { SOURCE_FILE } from '../base/parse/scripts.js';
import { isWithin, parentOf, pathTo } from './paths.js';
import { filesOfBare, pathsOfBare } from './resolving/bare-sources.js';
import { respellingsOf } from './resolving/letter-case.js';
import {
  allFound,
  entersPackages,
  filesOfPath,
  firstFound,
  type Found,
} from './resolving/loading.js';
import { scopeOf, type Scope } from './resolving/scope.js';
import { diskMemo } from './watch.js';

export { realPathOf, TYPINGS } from './module-files.js';

type Answers = Map<string, readonly string[]>;

/** Answers are shared as widely as they hold: bare sources in a scope, and paths in a folder. */
interface Shared {
  imported: Answers;
  required: Answers;
  byFolder: Map<string, Answers>;
}

interface Importer {
  scope: Scope;
  folder: string;
  shared: Shared;
  relative: Answers;
}

const NONE: readonly string[] = [];
/** Most answers are asked for twice in a row, and never again. */
const MOST_IMPORTERS = 4_000;
const importers = diskMemo<string, Importer>();
const sharedByScope = diskMemo<Scope, Shared>();

/**
 * The real paths of the project's own source files that an import may load, the likeliest first.
 * Empty for a package, a stylesheet, typings, or a file that is not there.
 */
export function resolveSources(
  written: string,
  importer: string,
  isRequire: boolean,
): readonly string[] {
  const { scope, folder, shared, relative } = importers.get(importer) ?? meet(importer);
  const answers = isPath(written) ? relative : isRequire ? shared.required : shared.imported;
  let files = answers.get(written);
  if (files) return files;
  const key = copyOf(written);
  const source = withoutQuery(key);
  const found = source === undefined ? undefined : filesOfSource(source, folder, scope, isRequire);
  const isSource = (file: string): boolean => SOURCE_FILE.test(file);
  const sources = found?.every(isSource) ? found : found?.filter(isSource);
  answers.set(key, (files = sources?.length ? sources : NONE));
  return files;
}

function meet(file: string): Importer {
  if (importers.size === MOST_IMPORTERS)
    for (const memo of [importers, sharedByScope]) memo.clear();
  const folder = parentOf(file);
  const scope = scopeOf(file);
  let shared = sharedByScope.get(scope);
  if (!shared) {
    shared = { imported: new Map(), required: new Map(), byFolder: new Map() };
    sharedByScope.set(scope, shared);
  }
  let relative = shared.byFolder.get(folder);
  if (!relative) shared.byFolder.set(folder, (relative = new Map<string, readonly string[]>()));
  const importer = { scope, folder, shared, relative };
  importers.set(file, importer);
  return importer;
}

export function isPath(source: string): boolean {
  if (!source.startsWith('.')) return false;
  const next = source[source[1] === '.' ? 2 : 1];
  return next === '/' || next === undefined || next === '?';
}

/** A query loads the same code, unless a bundler takes it for another way to load the file. */
export function withoutQuery(written: string): string | undefined {
  const start = written.indexOf('?');
  if (start < 0) return written;
  return NOT_RUN.test(written.slice(start)) ? undefined : written.slice(0, start);
}

/** Of any kind but typings. */
export function filesOfSource(
  source: string,
  folder: string,
  scope: Scope,
  isRequire: boolean,
): Found {
  const load = (path: string): Found => filesOfPath(path, scope);
  const meant = (): string[] => pathsMeantBy(source, folder, scope, isRequire);
  const found = isPath(source)
    ? (load(pathIn(folder, source)) ?? firstFound(meant(), load))
    : filesOfBare(source, scope, isRequire);
  // A folder `Redux` does not hide the package `redux`.
  const { dependencies, workspaces } = scope.manifest;
  const name = packageNameOf(source);
  if (found || isCoreName(source) || (dependencies.has(name) && !workspaces.has(name)))
    return found;
  const inAnyCase = (path: string): Found =>
    entersPackages(path, scope) ? undefined : allFound(respellingsOf(path).map(load));
  return firstFound(meant(), (it) => inAnyCase(it) ?? inAnyCase(pathTo(it, 'index')));
}

/** The likeliest first. Each may lack its extension. */
export function pathsMeantBy(
  source: string,
  folder: string,
  scope: Scope,
  isRequire: boolean,
): string[] {
  if (!isPath(source)) return pathsOfBare(source, scope, isRequire);
  const path = pathIn(folder, source);
  return [path, ...asUrl(source, folder), ...inOtherRoots(path, scope.rootDirs)];
}

/** `.` and `./a/..` mean a folder, as `./a/` does. */
const pathIn = (folder: string, source: string): string =>
  pathTo(folder, source.endsWith('.') ? `${source}/` : source);

/** Node takes an import for a URL: `./my%20file.js#again`. */
function asUrl(source: string, folder: string): string[] {
  const plain = unescape(source.replace(/#.*/, ''));
  return plain === source ? [] : [pathTo(folder, plain)];
}

/** The folders of `rootDirs` are merged into one by the build. */
function inOtherRoots(path: string, roots: readonly string[]): string[] {
  const [own] = roots
    .filter((it) => it !== path && isWithin(it, path))
    .sort((a, b) => b.length - a.length);
  if (own === undefined) return [];
  return roots.filter((it) => it !== own).map((root) => root + path.slice(own.length));
}
