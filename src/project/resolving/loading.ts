// A path -> the files that loading it runs: a file, a folder's entry, or the source of either.
import { relative, resolve, sep } from 'node:path';

import { stringsOf, type JsonObject } from '../../base/json.js';
import { INTO_PACKAGES } from '../../base/module-names.js';
import { readableJson } from '../json-file.js';
import { listingOf } from '../listing.js';
import { filesAt, type Spelling } from '../module-files.js';
import { isWithin, nameOf, parentOf, pathTo } from '../paths.js';
import { isOutput, mayBeOutput, sourcePathsOf, type Naming } from './outputs.js';
import { NATIVE_SUFFIXES, type Scope } from './scope.js';
import { outputsAt, siteAt } from './site.js';

/** Never empty. */
export type Found = string[] | undefined;

export function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => Found): Found {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** What each of several builds finds. */
export function allFound(answers: Found[]): Found {
  const files = new Set(answers.flatMap((it) => it ?? []));
  return files.size > 0 ? [...files] : undefined;
}

/** A final separator means the folder, and not a file of its name. */
export function filesOfPath(path: string, scope: Scope): Found {
  let found = scope.byPath.get(path);
  // An array that was pushed to keeps room for more, which a copy lets go.
  if (found === undefined)
    scope.byPath.set(path, (found = filesNamed(path, scope, 'path')?.slice() ?? null));
  return found ?? undefined;
}

export function filesNamed(path: string, scope: Scope, naming: Naming): Found {
  if (entersPackages(path, scope)) return undefined;
  const sources = sourcesOf(path, scope, naming);
  if (!sources) return filesOnDisk(path, scope, naming);
  return firstFound(sources, (it) => filesOnDisk(it, scope, it === path ? naming : 'entry'));
}

/** Where to look for a path that may be build output. Gives nothing for any other. */
export function sourcesOf(path: string, scope: Scope, naming: Naming): string[] | undefined {
  let sources: string[] | undefined;
  let isBuilt = false;
  for (const output of outputsAt(parentOf(path))) {
    if (!isWithin(output.folder, path)) continue;
    if (scope.ownOutputs.some(({ folder }) => folder === output.folder)) continue;
    if (!mayBeOutput(output, naming)) continue;
    (sources ??= []).push(...sourcePathsOf(path, output));
    isBuilt ||= isOutput(output);
  }
  if (!isBuilt) sources?.push(path);
  return sources;
}

function filesOnDisk(path: string, scope: Scope, naming: Naming): Found {
  const spelling = siteAt(parentOf(path)).isCompiled ? scope.spelling : scope.plainSpelling;
  let found = filesSpelled(path, spelling, scope, naming);
  // Where a platform's file is all that there is, it is what is meant.
  if (!found && !scope.isReactNative)
    found = filesSpelled(path, { ...spelling, suffixes: NATIVE_SUFFIXES }, scope, 'entry');
  return found?.some((it) => entersPackages(it, scope)) ? undefined : found;
}

/** Every build adds these to a name. Only some add `.mjs` or `.vue`. */
const USUAL_EXTENSION = /\.[jt]sx?$/;

function filesSpelled(path: string, spelling: Spelling, scope: Scope, naming: Naming): Found {
  const meansFolder = path.endsWith(sep);
  const files = meansFolder ? undefined : filesAt(path, spelling);
  const folder = meansFolder ? parentOf(path) : path;
  const isFolder = meansFolder || listingOf(parentOf(path)).folders.has(nameOf(path));
  if (!isFolder || files?.some((it) => USUAL_EXTENSION.test(it))) return files;
  // A `main` that is a folder leads to its index, and not to another `main`.
  const inside =
    naming === 'path' && listingOf(folder).files.has('package.json')
      ? entriesOf(folder, scope)
      : filesAt(pathTo(folder, 'index'), spelling);
  return files ? allFound([inside, files]) : inside;
}

/** What a folder with a package.json loads, `exports` aside. */
export function entriesOf(folder: string, scope: Scope): Found {
  const json: JsonObject = readableJson(pathTo(folder, 'package.json'));
  const at = (path: string): Found => filesNamed(resolve(folder, path), scope, 'entry');
  const named = (field: string): Found => firstFound(stringsOf(json[field]), at);
  const bundled = ['module', 'browser', ...(scope.isReactNative ? ['react-native'] : [])];
  const main = named('source') ?? named('main') ?? at('index');
  return allFound([main, ...('source' in json ? [] : bundled.map(named))]) ?? named('types');
}

/** A project can itself lie under a node_modules folder. */
export function entersPackages(path: string, { site }: Scope): boolean {
  return path.includes('node_modules') && INTO_PACKAGES.test(relative(site.folder, path));
}
