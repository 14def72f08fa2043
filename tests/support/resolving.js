// The resolver, run from its source on a throwaway project.
import { relative } from 'node:path';

import { resolveSources } from '../../src/project/resolve.ts';

/** Empty files of these names. */
export const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));

export const tsconfig = (compilerOptions, more) => ({ compilerOptions, ...more });

/** The files, from the project's folder and with spaces between them. */
export function resolved({ folder, path }, source, importer = 'src/main.ts', isRequire = false) {
  return resolveSources(source, path(importer), isRequire)
    .map((file) => relative(folder, file).replaceAll('\\', '/'))
    .join(' ');
}
