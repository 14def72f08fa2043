// All that an import's answer depends on, besides its text and its folder.
import { join } from 'node:path';

import { stringsOf, type JsonObject } from '../../base/json.js';
import { coveringConfig, NO_CONFIG } from '../covering-config.js';
import { NO_MANIFEST, type Candidate } from '../folder.js';
import { readableJson, unlessBroken } from '../json-file.js';
import { declaredIn, type Manifest } from '../manifest.js';
import { TYPED_FIRST, UNTYPED_FIRST, type Spelling } from '../module-files.js';
import { isWithin, parentOf } from '../paths.js';
import { pathsIn } from '../tsconfig.js';
import { folderAt } from '../visits.js';
import { diskMemo } from '../watch.js';
import type { Output } from './outputs.js';
import { ownPackagesOf } from './own-packages.js';
import { outputsAt, siteAt, sitesFrom, type Site } from './site.js';

export interface Scope {
  site: Site;
  manifest: Manifest;
  config: Candidate;
  spelling: Spelling;
  /** For files that no tsconfig compiles: there, JavaScript loads JavaScript first. */
  plainSpelling: Spelling;
  rootDirs: readonly string[];
  customConditions: readonly string[];
  isReactNative: boolean;
  /** Its imports may be compiled to `require`. */
  mayBeCommonJs: boolean;
  /** The importer lies in these, so to it they hold source. */
  ownOutputs: readonly Output[];
  /** What each path has led to, however it was spelled. */
  byPath: Map<string, string[] | null>;
}

export const NATIVE_SUFFIXES = ['.ios', '.android', '.native'];
const REACT_NATIVE = ['react-native', 'expo'];

/** By folder and config, and then by the importer's extension. */
const byFolder = diskMemo<string, Map<Candidate, Map<string, Scope>>>();
const scopes = diskMemo<Candidate, Map<string, Scope>>();
const nativeFolders = diskMemo<string, boolean>();

/** Importers that resolve alike get the same object. */
export function scopeOf(file: string): Scope {
  const folder = parentOf(file);
  // Listed first, so that the listing tells which project files are there.
  const site = siteAt(folder);
  const { manifest, configs } = folderAt(folder);
  const config = unlessBroken(coveringConfig(file, configs)) ?? NO_CONFIG;
  const extension = file.slice(file.lastIndexOf('.'));
  const near = mapAt(mapAt(byFolder, folder), config);
  let scope = near.get(extension);
  if (scope) return scope;

  const own = unlessBroken(manifest) ?? NO_MANIFEST;
  const isTyped = !/^\.[cm]?jsx?$/.test(extension);
  const mayBeCommonJs =
    extension === '.cts' || (/^\.tsx?$/.test(extension) && own.json.type !== 'module');
  const ownOutputs = outputsAt(folder).filter((it) => isWithin(it.folder, folder));
  const key = [site.folder, isTyped, mayBeCommonJs, ownOutputs[0]?.folder].join('\0');
  const shared = mapAt(scopes, config);
  scope = shared.get(key) ?? {
    site,
    manifest: own,
    mayBeCommonJs,
    ownOutputs,
    byPath: new Map(),
    ...compilerSettings(config, site, isTyped),
  };
  shared.set(key, scope);
  near.set(extension, scope);
  return scope;
}

function mapAt<Key, Inner, Value>(maps: Map<Key, Map<Inner, Value>>, key: Key): Map<Inner, Value> {
  let map = maps.get(key);
  if (!map) maps.set(key, (map = new Map<Inner, Value>()));
  return map;
}

function compilerSettings(
  config: Candidate,
  site: Site,
  isTyped: boolean,
): Pick<
  Scope,
  'config' | 'spelling' | 'plainSpelling' | 'rootDirs' | 'customConditions' | 'isReactNative'
> {
  const { tsconfig } = config;
  const listed = stringsOf(tsconfig?.settings.get('moduleSuffixes')?.value);
  const isReactNative = listed.some((it) => NATIVE_SUFFIXES.includes(it)) || usesReactNative(site);
  const suffixes = new Set([
    ...listed,
    ...(isReactNative ? [...NATIVE_SUFFIXES, '', '.web'] : ['']),
  ]);
  const spelling = { ...TYPED_FIRST, suffixes: [...suffixes] };
  return {
    config,
    spelling,
    plainSpelling: isTyped ? spelling : { ...UNTYPED_FIRST, suffixes: spelling.suffixes },
    rootDirs: tsconfig ? pathsIn(tsconfig, 'rootDirs') : [],
    customConditions: stringsOf(tsconfig?.settings.get('customConditions')?.value),
    isReactNative,
  };
}

/** The package depends on it, or an application of the workspace that does so uses the package. */
function usesReactNative(site: Site): boolean {
  const manifests = sitesFrom(site)
    .filter(({ names }) => names.includes('package.json'))
    .map(({ folder }) => manifestIn(folder));
  if (manifests.some((json) => dependsOn(json, REACT_NATIVE))) return true;
  const names = manifests.flatMap(({ name }) => stringsOf(name));
  return [...ownPackagesOf(site).values()].some(
    (folder) => isNativeApplication(folder) && dependsOn(manifestIn(folder), names),
  );
}

function isNativeApplication(folder: string): boolean {
  let isNative = nativeFolders.get(folder);
  if (isNative === undefined)
    nativeFolders.set(folder, (isNative = dependsOn(manifestIn(folder), REACT_NATIVE)));
  return isNative;
}

function manifestIn(folder: string): JsonObject {
  return readableJson(join(folder, 'package.json'));
}

function dependsOn(json: JsonObject, names: string[]): boolean {
  return declaredIn(json).some(([name]) => names.includes(name));
}
