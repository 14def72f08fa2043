// The project files that apply to a folder.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

import { fieldsOf, stringsOf } from '../json.js';
import { aliasesOf, type AliasTest } from './aliases.js';
import { coverageOf } from './coverage.js';
import { BrokenFile, readJsonFile } from './json-file.js';
import { readTsconfig } from './tsconfig.js';

export interface Manifest {
  /** With those of the packages around it, which it can import too. */
  dependencies: ReadonlySet<string>;
  workspaces: ReadonlySet<string>;
}

export interface Candidate {
  covers: (file: string) => boolean;
  isAlias: AliasTest | undefined;
  jsxFactories: string[];
}

/** A config and those that it references. */
export type Solution = (Candidate | BrokenFile)[];

export interface Folder {
  manifest: Manifest | BrokenFile;
  /** Nearest first. */
  configs: { tsconfig: Solution; jsconfig: Solution }[];
}

export const NO_FOLDER: Folder = { manifest: manifestOf({}), configs: [] };

const NAMES = ['package.json', 'tsconfig.json', 'jsconfig.json'];

export function projectFilesIn(path: string): string[] {
  try {
    const present = readdirSync(path);
    return NAMES.filter((name) => present.includes(name));
  } catch {
    // An editor can lint a file whose folder is not saved yet.
    return [];
  }
}

/** A folder without project files is the same as the one above it. */
export function readFolder(path: string, names: string[], above: Folder): Folder {
  if (names.length === 0) return above;
  const solution = (name: string): Solution =>
    names.includes(name) ? readSolution(join(path, name), new Set()) : [];
  const readManifest = (): Manifest =>
    manifestOf(
      readJsonFile(join(path, 'package.json')) ?? {},
      above.manifest instanceof BrokenFile ? undefined : above.manifest,
    );
  return {
    manifest: names.includes('package.json') ? orBroken(readManifest) : above.manifest,
    configs: [
      { tsconfig: solution('tsconfig.json'), jsconfig: solution('jsconfig.json') },
      ...above.configs,
    ],
  };
}

function manifestOf(json: Record<string, unknown>, outer?: Manifest): Manifest {
  // `{ "type": "module" }` marks a folder of a package, and is no package itself.
  if (outer && Object.keys(json).join() === 'type') return outer;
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
    dependencies: new Set([...(outer?.dependencies ?? []), ...declared.map(([name]) => name)]),
    workspaces: new Set(local.map(([name]) => name)),
  };
}

function readSolution(path: string, seen: Set<string>): Solution {
  if (seen.has(path)) return [];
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
