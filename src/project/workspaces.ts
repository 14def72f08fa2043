// The packages that a package.json's `workspaces` name, as npm, Yarn and Bun read them.
import { join } from 'node:path';

import { loadMinimatch } from '../base/dependencies.js';
import { isObject, stringsOf, type JsonObject } from '../base/json.js';
import { unlessDenied } from './disk.js';
import { readableJson } from './json-file.js';
import { listingOf } from './listing.js';

export function workspacePatterns({ workspaces }: JsonObject): string[] {
  return stringsOf(isObject(workspaces) ? workspaces.packages : workspaces);
}

export const DENO_CONFIG = /^deno\.jsonc?$/;

export const denoConfigIn = (folder: string): JsonObject => ({
  ...readableJson(join(folder, 'deno.jsonc')),
  ...readableJson(join(folder, 'deno.json')),
});

/** What gives a package its name and its exports. */
export function packageFileIn(folder: string): JsonObject {
  const json = readableJson(join(folder, 'package.json'));
  return json.name === undefined ? { ...denoConfigIn(folder), ...json } : json;
}

/** What to do with a look at a folder or file that may be closed. */
type Look = <Result>(read: () => Result) => Result | undefined;

/** For groups. A closed folder, such as a database's volume, must not stop a sorted file. */
export const namesMatching = (patterns: string[], root: string): string[] =>
  membersOf(patterns, root, unlessDenied).flatMap((folder) =>
    stringsOf(unlessDenied(() => readableJson(join(folder, 'package.json')))?.name),
  );

/** Each package's folder, by its name. */
export function packagesMatching(patterns: string[], root: string): Map<string, string> {
  const packages = new Map<string, string>();
  // A build may copy its package.json into a folder below.
  for (const folder of membersOf(patterns, root, (read) => read()))
    for (const name of stringsOf(packageFileIn(folder).name))
      if (!packages.has(name)) packages.set(name, folder);
  return packages;
}

function membersOf(patterns: string[], root: string, look: Look): string[] {
  const folders = new Set<string>();
  for (const pattern of patterns) {
    const segments = pattern.replace(/^!/, '').split(/[/\\]/).filter(Boolean);
    for (const folder of foldersMatching(root, segments, look)) {
      if (pattern.startsWith('!')) folders.delete(folder);
      else folders.add(folder);
    }
  }
  return [...folders].sort();
}

function foldersMatching(folder: string, segments: string[], look: Look): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return [folder];
  if (!/[*?[{(]/.test(segment)) return foldersMatching(join(folder, segment), rest, look);
  const listing = look(() => listingOf(folder));
  if (!listing) return [];
  const { folders, links } = listing;
  const children = [...folders].filter((name) => name !== 'node_modules' && !name.startsWith('.'));
  if (segment === '**') {
    // A link can lead back up.
    const deeper = children.filter((name) => !links.has(name));
    return [
      ...foldersMatching(folder, rest, look),
      ...deeper.flatMap((name) => foldersMatching(join(folder, name), segments, look)),
    ];
  }
  return children
    .filter((name) => segment === '*' || loadMinimatch().minimatch(name, segment))
    .flatMap((name) => foldersMatching(join(folder, name), rest, look));
}
