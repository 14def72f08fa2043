// Files that list what to ignore. A test takes an absolute path.
import { loadIgnore } from '../../base/dependencies.js';
import type { FileTest } from '../../base/globs.js';
import { pathFrom } from '../../base/path-from.js';
import { readDecoded } from '../../project/text-file.js';
import { fileIn, isInside } from './files.js';

/** Lines in the style of .gitignore. */
export function ignoreTest(folder: string, lines: string[]): FileTest {
  if (lines.length === 0) return () => false;
  const ignored = loadIgnore()({ ignorecase: false }).add(
    lines.map((it) => it.replace(/^\.\//, '/')),
  );
  return (file) => isInside(folder, file) && ignored.ignores(pathFrom(folder, file));
}

/** Of several such lists, the last that has a word on a file decides. So one can take back what another ignores. */
export function layeredIgnoreTest(lists: [folder: string, lines: string[]][]): FileTest {
  const tests = lists.map(([folder, lines]) => ({
    ignores: ignoreTest(folder, lines),
    takesBack: ignoreTest(
      folder,
      lines.flatMap((it) => (it.startsWith('!') ? it.slice(1) : [])),
    ),
  }));
  return (file) =>
    tests.findLast((it) => it.ignores(file) || it.takesBack(file))?.ignores(file) ?? false;
}

export function linesOf(folder: string, name: string): string[] {
  const file = fileIn(folder, [name]);
  return file ? readDecoded(file).split(/\r?\n/) : [];
}
