// The files of the project that a config takes in: by an import, by `extends`, or by a package's name.
import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';

import { pathFrom } from '../../../base/path-from.js';
import { ignoredAmong } from '../../files/git.js';
import { fullConfigName } from '../../linter-configs/eslintrc.js';
import {
  fileIn,
  isInside,
  locate,
  locateShared,
  manifestIn,
  SCRIPT,
  scriptsNamed,
} from '../../linter-configs/files.js';
import { readText } from '../find/read-source.js';
import type { Sorter } from '../model.js';

/** In quotes, or bare as in YAML. */
const NAME = /(?<=['"])[@.\w][\w@./-]*(?=['"])|(?<=(?:extends:|-) +)[@.\w][\w@./-]*$/gm;
const NO_CONFIG = /node_modules|(?:package|[jt]sconfig[\w.]*)\.json$/;

const known = new Map<string, string[]>();

function namedIn(path: string, cwd: string): string[] {
  const folder = dirname(path);
  const find = (name: string): string | undefined =>
    name.startsWith('.')
      ? (locate(name, folder) ?? fileIn(folder, scriptsNamed(name.replace(SCRIPT, ''))))
      : (locateShared(name, folder) ?? locate(fullConfigName(name), folder));
  let found = known.get(path);
  if (!found) {
    // A manifest names all that is installed.
    const { eslintConfig } = manifestIn(folder);
    const text =
      basename(path) === 'package.json' ? JSON.stringify(eslintConfig ?? {}) : readText(path);
    const own = [...new Set(text.match(NAME))]
      .flatMap((name) => find(name) ?? [])
      .filter((it) => isInside(cwd, it) && !NO_CONFIG.test(pathFrom(cwd, it)) && existsSync(it));
    // What is built would lose an edit.
    const built = ignoredAmong(own, cwd);
    known.set(path, (found = own.filter((it) => !built.has(it))));
  }
  return found;
}

/** The config itself and all that it takes in from `cwd` or below, the nearest first. */
export function chainOf(path: string, cwd: string): string[] {
  const chain = new Set([path]);
  for (const file of chain) for (const other of namedIn(file, cwd)) chain.add(other);
  return [...chain];
}

export const mentions = (path: string, names: string[]): boolean => {
  const text = names.length > 0 ? readText(path) : '';
  return names.some((name) => text.includes(name));
};

/** For the report: the file that turns a sorter on, which may be one that its config takes in. */
export function sourceOf({ carrier, place, home = place, ruleIds }: Sorter, cwd: string): string {
  const source =
    ruleIds.length > 0 && existsSync(place)
      ? chainOf(place, cwd).find((it) => mentions(it, ruleIds))
      : undefined;
  if (!source && carrier === 'xo') return "xo's own rules";
  return pathFrom(cwd, source ?? (home.includes('node_modules') ? place : home));
}
