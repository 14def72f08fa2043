// Globs as configs have them. Each test takes an absolute path.
import { loadMinimatch } from './dependencies.js';
import { pathFrom } from './path-from.js';

export type FileTest = (file: string) => boolean;

/** The last glob that matches decides, and `!` excludes. `matchBase`: one without a slash matches at any depth. */
export function globTest(folder: string, globs: string[], { matchBase = true } = {}): FileTest {
  if (globs.length === 0) return () => false;
  const { Minimatch } = loadMinimatch();
  const matchers = globs.toReversed().map((glob) => {
    const pattern = glob.replace(/^!(?!\()/, '');
    const options = {
      dot: true,
      nonegate: true,
      nocomment: true,
      matchBase: matchBase && !pattern.includes('/'),
    };
    return {
      excludes: pattern !== glob,
      matcher: new Minimatch(pattern.replace(/^\.?\//, ''), options),
    };
  });
  return (file) => {
    const path = pathFrom(folder, file);
    return matchers.find(({ matcher }) => matcher.match(path))?.excludes === false;
  };
}

/** As `globTest`, where a glob that matches a folder also matches all in it. */
export function treeTest(folder: string, globs: string[]): FileTest {
  const withContents = globs.filter(Boolean).flatMap((glob) => {
    const bare = glob.replace(/^!+/, '!').replace(/\/$/, '');
    return [bare, `${bare}/**`];
  });
  return globTest(folder, withContents, { matchBase: false });
}
