// What a fresh checkout has. Generated files must not decide a group, or CI would disagree.
import { dirname, join } from 'node:path';

import type { Ignore } from 'ignore';

import { loadIgnore } from '../base/dependencies.js';
import { pathFrom } from '../base/path-from.js';
import { stampOf, unlessDenied } from './disk.js';
import { listingOf } from './listing.js';
import { readDecoded } from './text-file.js';
import { isFile } from './watch.js';

interface IgnoreFile {
  folder: string;
  rules: Ignore;
}

/** Whether a name in `root` is a file that git does not ignore, or a folder with such a file. */
export function checkedInTest(root: string): (name: string) => boolean {
  let outer: IgnoreFile[] | undefined;
  const known = new Map<string, boolean>();
  return (name) => {
    outer ??= ignoreFilesFor(root);
    const isCheckedIn = known.get(name) ?? hasFile(root, name, outer);
    known.set(name, isCheckedIn);
    return isCheckedIn;
  };
}

/** Whether git ignores a folder, which need not be there. */
export function isIgnoredFolder(path: string): boolean {
  return isIgnored(path, true, ignoreFilesFor(dirname(path)));
}

/** A project that is ignored as a whole, such as a scratch copy, is a checkout of its own. */
function ignoreFilesFor(root: string): IgnoreFile[] {
  return ignoreFilesFrom(root).filter((file) => !isIgnored(root, true, [file]));
}

function hasFile(parent: string, name: string, outer: IgnoreFile[]): boolean {
  const path = join(parent, name);
  const { folders, links } = listingOf(parent);
  const isFolder = folders.has(name);
  if (isIgnored(path, isFolder, outer)) return false;
  if (!isFolder || links.has(name)) return true;
  const inner = [...ignoreFileIn(path), ...outer];
  const { files = [], folders: below = [] } = unlessDenied(() => listingOf(path)) ?? {};
  return [...files, ...below].some((child) => hasFile(path, child, inner));
}

/** The nearest file that has a word on the path decides. */
function isIgnored(path: string, isFolder: boolean, files: IgnoreFile[]): boolean {
  for (const { folder, rules } of files) {
    if (path === folder) continue;
    const name = pathFrom(folder, path);
    const { ignored, unignored } = rules.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function ignoreFilesFrom(folder: string): IgnoreFile[] {
  const isTop = dirname(folder) === folder || stampOf(join(folder, '.git')) !== undefined;
  return [...ignoreFileIn(folder), ...(isTop ? [] : ignoreFilesFrom(dirname(folder)))];
}

function ignoreFileIn(folder: string): IgnoreFile[] {
  const path = join(folder, '.gitignore');
  // git passes over an ignore file that it may not read, too.
  const text = unlessDenied(() => (isFile(path) ? readDecoded(path) : undefined));
  if (text === undefined) return [];
  const rules = loadIgnore()({ ignorecase: false, allowRelativePaths: true });
  return [{ folder, rules: rules.add(text) }];
}
