// What the nearest tsconfig and package.json say about a file's imports.
import { dirname, isAbsolute } from 'node:path';

import { coveringConfig, NO_CONFIG } from './covering-config.js';
import { UnreadableFile } from './disk.js';
import type { Candidate } from './folder.js';
import { BrokenFile } from './json-file.js';
import type { Manifest } from './manifest.js';
import { folderAt, lookAtDisk, noteChecked } from './visits.js';

export { aliasTargets } from './resolving/bare-sources.js';
export { lookAtDisk, noteNewFile, type Moment } from './visits.js';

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

/** Files with the same manifest and config share one project, and so one cache of sources. */
const projects = new WeakMap<Manifest, WeakMap<Candidate, Project>>();
export function projectOf(file: string): Project | BrokenFile {
  // Text from standard input has a name such as `<text>`, and no place.
  if (!isAbsolute(file)) return NO_PROJECT;
  lookAtDisk();
  noteChecked(file);
  try {
    return readProject(file);
  } catch (error) {
    if (error instanceof UnreadableFile) return new BrokenFile(error.path, error.message, error);
    throw error;
  }
}

function readProject(file: string): Project | BrokenFile {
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

export type Compiling = Pick<Candidate, 'dropsTypeImports' | 'mayEmitMetadata' | 'compilesScripts'>;

export function compilingOf(file: string): Compiling {
  const found = coveringConfig(file, folderAt(dirname(file)).configs);
  return found instanceof BrokenFile ? NO_CONFIG : found;
}

function combine(
  { dependencies, workspaces }: Manifest,
  { aliases, jsxFactories }: Candidate,
): Project {
  if (!aliases && workspaces.size === 0 && jsxFactories.length === 0) return NO_PROJECT;
  return {
    isAlias: (source) => aliases?.isInternal(source, dependencies) ?? false,
    workspaces,
    jsxFactories,
  };
}
