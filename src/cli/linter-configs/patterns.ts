// The two ways in which configs name files. Each test takes an absolute path.
import ignore from 'ignore';

import { loadMinimatch } from '../../base/dependencies.js';
import { pathFrom } from '../../base/path-from.js';
import { readDecoded } from '../../project/text-file.js';
import { fileIn, isInside } from './files.js';

export type FileTest = (file: string) => boolean;

/** Lines in the style of .gitignore. */
export function ignoreTest(folder: string, lines: string[]): FileTest {
  if (lines.length === 0) return () => false;
  const ignored = ignore({ ignorecase: false }).add(lines.map((it) => it.replace(/^\.\//, '/')));
  return (file) => isInside(folder, file) && ignored.ignores(pathFrom(folder, file));
}

export function linesOf(folder: string, name: string): string[] {
  const file = fileIn(folder, [name]);
  return file ? readDecoded(file).split(/\r?\n/) : [];
}

/** The last glob that matches decides, and `!` excludes. `matchBase`: one without a slash matches at any depth. */
export function globTest(folder: string, globs: string[], { matchBase = true } = {}): FileTest {
  const { Minimatch } = loadMinimatch();
  const matchers = globs.toReversed().map((glob) => {
    const pattern = glob.replace(/^!(?!\()/, '');
    const options = { dot: true, nonegate: true, matchBase: matchBase && !pattern.includes('/') };
    return {
      excludes: pattern !== glob,
      matcher: new Minimatch(pattern.replace(/^\.\//, ''), options),
    };
  });
  return (file) => {
    const path = pathFrom(folder, file);
    return matchers.find(({ matcher }) => matcher.match(path))?.excludes === false;
  };
}

/** As `globTest`, where a glob that matches a folder also matches all in it. */
export function treeTest(folder: string, globs: string[]): FileTest {
  const withContents = globs.flatMap((glob) => {
    const bare = glob.replace(/^!+/, '!').replace(/\/$/, '');
    return [bare, `${bare}/**`];
  });
  return globTest(folder, withContents, { matchBase: false });
}
