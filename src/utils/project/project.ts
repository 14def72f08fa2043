// What the nearest tsconfig and package.json say about a file's imports.
import { dirname, isAbsolute } from 'node:path';

import {
  NO_FOLDER,
  projectFilesIn,
  readFolder,
  type Candidate,
  type Folder,
  type Manifest,
  type Solution,
} from './folder.js';
import { BrokenFile } from './json-file.js';
import { anyChanged, forgetWatched, stampOf, watchedCount } from './watch.js';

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

const NO_CONFIG: Candidate = { covers: () => true, isAlias: undefined, jsxFactories: [] };

/** How long a look at the disk is trusted, in milliseconds. */
const FRESH_FOR = 2_000;
const MOST_REMEMBERED = 10_000;

interface Visit {
  folder: Folder;
  names: string[];
  /** Taken from the second visit on. While it holds, the folder need not be listed again. */
  stamp: string | undefined;
  /** The value of `round` when the folder was last looked at. */
  round: number;
}

const visits = new Map<string, Visit>();
/** Files with the same manifest and config share one project, and so one cache of sources. */
const projects = new WeakMap<Manifest, WeakMap<Candidate, Project>>();
let round = 0;
let roundStart = 0;

export function projectOf(file: string): Project | BrokenFile {
  // Text from standard input has a name such as `<text>`, and no place.
  if (!isAbsolute(file)) return NO_PROJECT;
  const now = Date.now();
  if (Math.abs(now - roundStart) > FRESH_FOR) {
    round++;
    roundStart = now;
    if (anyChanged()) forget();
  }
  if (visits.size + watchedCount() > MOST_REMEMBERED) forget();

  const { manifest, configs } = folderAt(dirname(file));
  if (manifest instanceof BrokenFile) return manifest;
  const config = coveringConfig(file, configs);
  if (config instanceof BrokenFile) return config;

  let byConfig = projects.get(manifest);
  if (!byConfig) projects.set(manifest, (byConfig = new WeakMap()));
  let project = byConfig.get(config);
  if (!project) byConfig.set(config, (project = combine(manifest, config)));
  return project;
}

function forget(): void {
  visits.clear();
  forgetWatched();
}

/** An edit shows among the watched files. A new project file shows here, once a round. */
function folderAt(path: string): Folder {
  const known = visits.get(path);
  if (known?.round === round) return known.folder;

  const stamp = known && stampOf(path);
  const names = stamp !== undefined && stamp === known?.stamp ? known.names : projectFilesIn(path);
  if (known && known.names.join() !== names.join()) forget();
  const parent = dirname(path);
  const above = parent === path ? NO_FOLDER : folderAt(parent);
  const folder = visits.get(path)?.folder ?? readFolder(path, names, above);
  visits.set(path, { folder, names, stamp, round });
  return folder;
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
  for (let index = 0; index < configs.length; index++) {
    const { tsconfig, jsconfig } = configs[index] as Folder['configs'][number];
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
