// The project files that apply to a folder.
import { basename, join, sep } from 'node:path';

import { stringsOf } from '../base/json.js';
import { aliasesOf, type Aliases } from './aliases.js';
import { coverageOf } from './coverage.js';
import { assertKnown, stampOf } from './disk.js';
import { BrokenFile, orBroken, readJsonFile } from './json-file.js';
import { knownListingOf, patternFor } from './listing.js';
import { manifestOf, type Manifest } from './manifest.js';
import { readTsconfig, type Tsconfig } from './tsconfig.js';

export interface Candidate {
  covers: (file: string) => boolean;
  tsconfig: Tsconfig | undefined;
  aliases: Aliases | undefined;
  /** TypeScript drops an import whose names are used as types alone. */
  dropsTypeImports: boolean;
  mayEmitMetadata: boolean;
  /** TypeScript compiles JavaScript files too. */
  compilesScripts: boolean;
  jsxFactories: string[];
}

/** A config and those that it references. */
export type Solution = (Candidate | BrokenFile)[];

export interface Folder {
  manifest: Manifest | BrokenFile;
  /** Nearest first. */
  configs: { tsconfig: Solution; jsconfig: Solution }[];
}

export const NO_MANIFEST = manifestOf({}, '');
export const NO_FOLDER: Folder = { manifest: NO_MANIFEST, configs: [] };

const NAMES = ['package.json', 'tsconfig.json', 'jsconfig.json'];

export function projectFilesIn(path: string): string[] {
  const files = patternFor(path) ? undefined : knownListingOf(path)?.files;
  return NAMES.filter((name) => files?.has(name) ?? exists(path + sep + name));
}

function exists(path: string): boolean {
  const stamp = stampOf(path);
  assertKnown(path, stamp);
  return stamp !== undefined;
}

/** A folder without project files is the same as the one above it. */
export function readFolder(path: string, names: string[], above: Folder): Folder {
  if (names.length === 0) return above;
  const solution = (name: string): Solution =>
    names.includes(name) ? readSolution(join(path, name), new Set()) : [];
  const readManifest = (): Manifest =>
    manifestOf(
      readJsonFile(join(path, 'package.json')) ?? {},
      path,
      above.manifest instanceof BrokenFile ? undefined : above.manifest,
    );
  const own = { tsconfig: solution('tsconfig.json'), jsconfig: solution('jsconfig.json') };
  return {
    manifest: names.includes('package.json') ? orBroken(readManifest) : above.manifest,
    configs:
      own.tsconfig.length + own.jsconfig.length > 0 ? [own, ...above.configs] : above.configs,
  };
}

export function readSolution(path: string, seen: Set<string>): Solution {
  if (seen.has(path)) return [];
  seen.add(path);
  const config = orBroken(() => readTsconfig(path));
  if (!config) return [];
  if (config instanceof BrokenFile) return [config];
  const jsxFactories = ['jsxFactory', 'jsxFragmentFactory', 'reactNamespace'].flatMap((name) =>
    stringsOf(config.settings.get(name)?.value),
  );
  const keepsImports = ['verbatimModuleSyntax', 'preserveValueImports', 'importsNotUsedAsValues']
    .map((name) => config.settings.get(name)?.value)
    .some((value) => value && value !== 'remove');
  return [
    {
      covers: coverageOf(config),
      tsconfig: config,
      aliases: aliasesOf(config),
      // The configs that SvelteKit and Nuxt generate keep them.
      dropsTypeImports: !keepsImports && !config.lacksBase,
      mayEmitMetadata:
        config.isOpen ||
        basename(path) === 'jsconfig.json' ||
        Boolean(config.settings.get('emitDecoratorMetadata')?.value),
      compilesScripts: config.settings.get('allowJs')?.value === true,
      jsxFactories,
    },
    ...config.references.flatMap((reference) => readSolution(reference, seen)),
  ];
}
