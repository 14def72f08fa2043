// Folders of build output, and the sources that their files come from. The graph reads the source,
// so that it is the same before and after a build.
import { join, sep } from 'node:path';

import { readSolution } from '../folder.js';
import { isIgnoredFolder } from '../git-ignore.js';
import { BrokenFile } from '../json-file.js';
import { isWithin, nameOf, parentOf } from '../paths.js';
import { pathsIn, type Tsconfig } from '../tsconfig.js';

export interface Output {
  folder: string;
  /** Where its sources may lie, the likeliest first. */
  roots: readonly string[];
  /** Where they may lie too, unless the folder may hold code of its own. */
  otherRoots: readonly string[];
  /** A tsconfig says that it is output, or git ignores it. Otherwise only its name does. */
  isCertain: () => boolean;
}

/** Where a path was written: in an import or an alias, under `imports`, or as a package's entry. */
export type Naming = 'path' | 'imports' | 'entry';

const OUTPUT_NAMES = ['dist', 'build', 'out'];
/** Many projects write their code in `lib`. */
const ENTRY_NAMES = [...OUTPUT_NAMES, 'lib', 'es', 'esm', 'cjs'];
const FORMAT_FOLDER =
  /^(?:esm?\d*|[cm]js|commonjs|module|umd|lib|node|browser|dev|prod|development|production)[/\\]/;
const COMPILED_EXTENSION = /(?:\.(?:esm?|cjs|umd|module|modern|min))*(?:\.d)?\.[cm]?[jt]sx?$/;

export function outputsIn(folder: string, names: readonly string[]): Output[] {
  const isPackage = names.includes('package.json');
  const paths = names.filter((it) => it.startsWith('tsconfig')).map((it) => join(folder, it));
  if (isPackage) paths.push(join(folder, 'src', 'tsconfig.json'));
  const seen = new Set<string>();
  const declared = paths
    .flatMap((path) => readSolution(path, seen))
    .flatMap((it) => (it instanceof BrokenFile || !it.tsconfig ? [] : outputsOf(it.tsconfig)));
  return [...declared, ...(isPackage ? ENTRY_NAMES.map((name) => usualOutput(folder, name)) : [])];
}

function outputsOf(config: Tsconfig): Output[] {
  const roots = pathsIn(config, 'rootDir');
  // The default is the inputs' common folder, or the config's, by the version of TypeScript.
  if (roots.length === 0)
    roots.push(inputFolderOf(config), config.folder, join(config.folder, 'src'));
  return pathsIn(config, 'outDir')
    .filter((folder) => !roots.some((root) => isWithin(folder, root)))
    .map((folder) => ({ folder, roots, otherRoots: [], isCertain: () => true }));
}

function inputFolderOf(config: Tsconfig): string {
  const inputs = [...pathsIn(config, 'include'), ...pathsIn(config, 'files')]
    .filter((path) => !path.endsWith('.d.ts'))
    .map((path) => path.replace(/[/\\](?:[^/\\]*[*?].*|[^/\\]*\.[cm]?[jt]sx?)$/, ''));
  let common = inputs[0] ?? config.folder;
  while (common !== parentOf(common) && !inputs.every((it) => isWithin(common, it)))
    common = parentOf(common);
  return common;
}

function usualOutput(root: string, name: string): Output {
  const folder = join(root, name);
  let isIgnored: boolean | undefined;
  return {
    folder,
    roots: [join(root, 'src'), join(root, 'source')],
    otherRoots: [root, join(root, 'src', 'lib')],
    isCertain: () => (isIgnored ??= isIgnoredFolder(folder)),
  };
}

/** Whether the source of a file there is looked for before the file itself. */
export function mayBeOutput({ folder, isCertain }: Output, naming: Naming): boolean {
  if (naming === 'entry') return true;
  return (naming === 'imports' && OUTPUT_NAMES.includes(nameOf(folder))) || isCertain();
}

/** Whether a file there is passed over even though no source is found. */
export function isOutput({ folder, isCertain }: Output): boolean {
  return nameOf(folder) === 'dist' || isCertain();
}

/** The paths that a built file may come from, the likeliest first. */
export function sourcePathsOf(path: string, output: Output): string[] {
  const { folder, otherRoots } = output;
  const roots = [...output.roots, ...(isOutput(output) ? otherRoots : [])];
  const built = path.slice(folder.length + sep.length) || 'index';
  const stem = built.replace(COMPILED_EXTENSION, '');
  const names = new Set([built, stem, stem.replace(FORMAT_FOLDER, '')]);
  return [...names]
    .flatMap((name) => roots.map((root) => join(root, name)))
    .filter((source) => !isWithin(folder, source));
}
