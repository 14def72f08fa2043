import { basename, dirname, join } from 'node:path';

import { isCoreName, packageNameOf } from '../base/module-names.js';
import { checkedInTest } from './git-ignore.js';
import { listingOf } from './listing.js';
import { hasModuleAt } from './module-files.js';
import { pathsIn, type Tsconfig } from './tsconfig.js';

const MODULE_EXTENSION = /(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
/** Present on one machine and not on the next. */
const GENERATED = ['node_modules', 'dist', 'build', 'out', 'coverage'];

/** A source is under a root if it names a file there, or starts with a folder there. */
export function baseUrlTest(
  config: Tsconfig,
  root: string,
): (source: string, dependencies: ReadonlySet<string>) => boolean {
  const outputs = pathsIn(config, 'outDir');
  const generated = [
    ...(root === config.folder ? GENERATED : ['node_modules']),
    ...outputs.filter((path) => dirname(path) === root).map((path) => basename(path)),
  ];
  const isCheckedIn = checkedInTest(root);

  return (source, dependencies) => {
    const [first = ''] = source.split('/', 1);
    if (generated.includes(first)) return false;
    const { folders, files } = listingOf(root);
    const isNamed = (file: string): boolean =>
      file.startsWith(source) && (file === source || file.replace(MODULE_EXTENSION, '') === source);
    const names = [...(folders.has(first) ? [first] : []), ...[...files].filter(isNamed)];
    if (!names.some(isCheckedIn)) return false;
    // A folder `redux`, or typings for it, do not hide the package `redux`. The very file does.
    const mayBePackage = dependencies.has(packageNameOf(source)) || isCoreName(source);
    return !mayBePackage || hasModuleAt(join(root, source));
  };
}
