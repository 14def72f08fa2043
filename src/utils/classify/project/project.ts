// What the nearest tsconfig and package.json say about a file's imports.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

import { BoundedMap } from '../../bounded-map.js';
import { aliasesOf, type AliasTest } from './aliases.js';
import { coverageOf } from './coverage.js';
import { fieldsOf, stringsOf } from '../../json.js';
import { BrokenFile, readJsonFile } from './json-file.js';
import { readTsconfig } from './tsconfig.js';

export interface Project {
  isAlias: (source: string) => boolean;
  workspaces: ReadonlySet<string>;
  jsxFactories: readonly string[];
}

export const NO_PROJECT: Project = {
  isAlias: () => false,
  workspaces: new Set(),
  jsxFactories: [],
};

interface Manifest {
  dependencies: ReadonlySet<string>;
  workspaces: ReadonlySet<string>;
  /** Files with the same manifest and config share one project, and so one cache of sources. */
  projects: WeakMap<Candidate, Project>;
}

interface Candidate {
  covers: (file: string) => boolean;
  isAlias: AliasTest | undefined;
  jsxFactories: string[];
}

/** A config and those that it references. */
type Solution = (Candidate | BrokenFile)[];

interface Folder {
  manifest: Manifest | BrokenFile;
  /** Nearest first. */
  configs: { tsconfig: Solution; jsconfig: Solution }[];
}

const NO_CONFIG: Candidate = { covers: () => true, isAlias: undefined, jsxFactories: [] };

/** How long an editor may go on with what it read, in milliseconds. */
const FRESH_FOR = 2_000;
const CACHED_FOLDERS = 5_000;

let folders = new BoundedMap<Folder>(CACHED_FOLDERS);
let readAt = 0;

export function projectOf(file: string): Project | BrokenFile {
  // Text from standard input has a name such as `<text>`, and no place.
  if (!isAbsolute(file)) return NO_PROJECT;
  const now = Date.now();
  if (Math.abs(now - readAt) > FRESH_FOR) {
    folders = new BoundedMap(CACHED_FOLDERS);
    readAt = now;
  }

  const { manifest, configs } = folderAt(dirname(file));
  if (manifest instanceof BrokenFile) return manifest;
  const config = coveringConfig(file, configs);
  if (config instanceof BrokenFile) return config;

  let project = manifest.projects.get(config);
  if (!project) manifest.projects.set(config, (project = combine(manifest, config)));
  return project;
}

function combine(
  { dependencies, workspaces }: Manifest,
  { isAlias, jsxFactories }: Candidate,
): Project {
  if (!isAlias && workspaces.size === 0 && jsxFactories.length === 0) return NO_PROJECT;
  return {
    isAlias: (source) => isAlias?.(source, dependencies) ?? false,
    workspaces,
    jsxFactories,
  };
}

function coveringConfig(file: string, configs: Folder['configs']): Candidate | BrokenFile {
  for (const { tsconfig, jsconfig } of configs) {
    const prefersJsconfig = jsconfig.length > 0 && !/\.[cm]?tsx?$/.test(file);
    const found = prefersJsconfig
      ? (coveringIn(jsconfig, file) ?? coveringIn(tsconfig, file))
      : (coveringIn(tsconfig, file) ?? coveringIn(jsconfig, file));
    if (found) return found;
  }
  return NO_CONFIG;
}

/** A root without `include` covers the files of its references too, and often has no aliases. */
function coveringIn(solution: Solution, file: string): Candidate | BrokenFile | undefined {
  let plain: Candidate | undefined;
  let broken: BrokenFile | undefined;
  for (const candidate of solution) {
    if (candidate instanceof BrokenFile) broken ??= candidate;
    else if (!candidate.covers(file)) continue;
    else if (candidate.isAlias) return candidate;
    else plain ??= candidate;
  }
  return broken ?? plain;
}

function folderAt(path: string): Folder {
  return folders.get(path) ?? folders.set(path, readFolder(path));
}

function readFolder(path: string): Folder {
  const above =
    dirname(path) === path ? { manifest: manifestOf({}), configs: [] } : folderAt(dirname(path));
  const [manifestPath, tsconfigPath, jsconfigPath] = [
    'package.json',
    'tsconfig.json',
    'jsconfig.json',
  ]
    .map((name) => join(path, name))
    .map((file) => (existsSync(file) ? file : undefined));
  if (!manifestPath && !tsconfigPath && !jsconfigPath) return above;

  const own = {
    tsconfig: readSolution(tsconfigPath, new Set()),
    jsconfig: readSolution(jsconfigPath, new Set()),
  };
  return {
    manifest: manifestPath
      ? orBroken(() => manifestOf(readJsonFile(manifestPath) ?? {}))
      : above.manifest,
    configs: [own, ...above.configs],
  };
}

function manifestOf(json: Record<string, unknown>): Manifest {
  const declared = [
    'dependencies',
    'devDependencies',
    'peerDependencies',
    'optionalDependencies',
  ].flatMap((field) => Object.entries(fieldsOf(json[field])));
  const local = declared.filter(
    ([, range]) => typeof range === 'string' && range.startsWith('workspace:'),
  );
  return {
    dependencies: new Set(declared.map(([name]) => name)),
    workspaces: new Set(local.map(([name]) => name)),
    projects: new WeakMap(),
  };
}

function readSolution(path: string | undefined, seen: Set<string>): Solution {
  if (path === undefined || seen.has(path)) return [];
  seen.add(path);
  const config = orBroken(() => readTsconfig(path));
  if (!config) return [];
  if (config instanceof BrokenFile) return [config];
  const jsxFactories = ['jsxFactory', 'jsxFragmentFactory', 'reactNamespace'].flatMap((name) =>
    stringsOf(config.settings.get(name)?.value),
  );
  return [
    { covers: coverageOf(config), isAlias: aliasesOf(config), jsxFactories },
    ...config.references.flatMap((reference) => readSolution(reference, seen)),
  ];
}

function orBroken<Result>(read: () => Result): Result | BrokenFile {
  try {
    return read();
  } catch (error) {
    if (error instanceof BrokenFile) return error;
    throw error;
  }
}
