// The files that a command line names: by their paths, by folders, or by globs.
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';

import { treeTest, type FileTest } from '../../base/globs.js';
import { pathFrom } from '../../base/path-from.js';
import { stampOf, withLinksFollowed } from '../../project/disk.js';
import { ignoredAmong } from '../files/git.js';
import { entriesIn, isOwnSource, sourceFiles } from '../files/source-files.js';

const MAGIC = /[*?[{(]/;

export interface Targets {
  /** Absolute, and in order. */
  paths: string[];
  /** The words that name nothing. */
  missing: string[];
}

/** A hook passes any staged file, so one that is ignored or no source is passed over in silence. */
export function targetsOf(words: string[], cwd: string): Targets {
  const paths = new Set<string>();
  const missing: string[] = [];
  const named = words.map((word) => ({ word, path: resolve(cwd, word) }));
  const ignored = ignoredAmong(
    named.map(({ path }) => path).filter((path) => path.startsWith(cwd + sep)),
    cwd,
  );
  for (const { word, path } of named) {
    const stamp = word === '' ? undefined : stampOf(path);
    if (stamp === undefined) {
      const matches = MAGIC.test(word) ? matching(word, cwd) : undefined;
      if (!matches) missing.push(word);
      for (const match of matches ?? []) paths.add(match);
    } else if (!ignored.has(path)) {
      const name = pathFrom(cwd, path);
      if (!stamp.startsWith('folder')) {
        if (isOwnSource(name)) paths.add(path);
      } else if (isOwnSource(`${name}/a.js`)) {
        const { files, closed } = sourceFiles(path);
        for (const file of [...files, ...closed]) paths.add(file);
      }
    }
  }
  return { paths: [...paths].sort(), missing };
}

/** A link to a package's file, or one that nobody has named to a file outside the working folder. */
export function leadsElsewhere(path: string, isNamed: boolean, cwd: string): boolean {
  const target = withLinksFollowed(path);
  const name = pathFrom(withLinksFollowed(cwd), target);
  if (!isOwnSource(`${name}.js`)) return true;
  const isLink = target !== join(withLinksFollowed(dirname(path)), basename(path));
  return isLink && !isNamed && (name.startsWith('../') || isAbsolute(name));
}

export const describeMissing = (word: string): string =>
  word === ''
    ? 'A path is empty.'
    : MAGIC.test(word)
      ? 'No file matches this glob.'
      : 'There is no such file or folder.';

/** Gives nothing where no file of any kind matches. */
function matching(glob: string, cwd: string): string[] | undefined {
  const parts = glob.split(sep === '/' ? '/' : /[\\/]/);
  const fixed = parts.findIndex((it) => MAGIC.test(it));
  const root = resolve(cwd, parts.slice(0, fixed).join('/') + (fixed > 0 ? '/' : ''));
  const matches = treeTest(root, [parts.slice(fixed).join('/')]);
  const found = stampOf(root) ? targetsOf([root], cwd).paths.filter(matches) : [];
  return found.length > 0 || hasAny(root, matches) ? found : undefined;
}

function hasAny(folder: string, matches: FileTest): boolean {
  return (entriesIn(folder) ?? []).some((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? hasAny(path, matches) : matches(path);
  });
}
