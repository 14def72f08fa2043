// In a monorepo, a package's config often spreads the root's. Then the root's alone gets our rule.
import { dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { isInside } from '../../linter-configs/files.js';
import { globTest } from '../../linter-configs/patterns.js';
import { entriesOf } from '../entries.js';
import { readText } from '../find/read-source.js';
import type { Entry, Linter, Survey } from '../model.js';
import type { Project } from '../project.js';

interface Heir {
  /** The config that it takes in. */
  root: string;
  /** What the root's entry must ignore for it, since a spread glob starts from the heir's folder. */
  ignores: string[];
}

/** By the path of each. */
export type Heirs = Map<string, Heir>;

function rootOf(linter: Linter, linters: Linter[]): Linter {
  if (linter.format !== 'flat' && linter.format !== 'oxlint') return linter;
  const named = [...readText(linter.path).matchAll(/['"](\.\.\/[^'"\n]*)/g)].map(([, path = '']) =>
    resolve(dirname(linter.path), path),
  );
  const parent = linters.find(
    ({ path }) =>
      isInside(dirname(path), dirname(dirname(linter.path))) &&
      named.some((it) => it === path || it === path.replace(/\.\w+$/, '')),
  );
  return parent ? rootOf(parent, linters) : linter;
}

/** The configs whose files need nothing but the main entry of their root. */
export function heirsIn(project: Project): Heirs {
  const { linters, cwd, styles } = project;
  const checked = styles.flatMap(({ paths }) => paths);
  const entriesFor = ({ path }: Linter): Entry[] => entriesOf(project, dirname(path), cwd);
  const heirs = new Map<string, Heir>();
  for (const linter of linters) {
    const root = rootOf(linter, linters);
    if (root === linter) continue;
    const [[main], [own, more]] = [entriesFor(root), entriesFor(linter)];
    if (!main || !own || more || main.files || own.warns !== main.warns) continue;
    const { options, ignores = [] } = own;
    const hidesChecked = ({ path }: Linter): boolean => {
      const isIgnored = globTest(dirname(path), ignores, { matchBase: false });
      return checked.some((file) => isInside(dirname(path), file) && isIgnored(file));
    };
    if (
      isDeepStrictEqual(options, main.options) &&
      (ignores.length === 0 || !linters.some(hidesChecked))
    )
      heirs.set(linter.path, { root: root.path, ignores });
  }
  return heirs;
}

export function entriesWithHeirs(project: Project, path: string, heirs: Heirs): Entry[] {
  const [main, ...rest] = entriesOf(project, dirname(path), project.cwd);
  const theirs = [...heirs.values()].flatMap(({ root, ignores }) => (root === path ? ignores : []));
  const ignores = [...new Set([...(main?.ignores ?? []), ...theirs])];
  return main ? [{ ...main, ...(ignores.length > 0 && { ignores }) }, ...rest] : [];
}

/** Without those that turned out to take in only a part of their root. */
export function trueHeirs(heirs: Heirs, project: Project, after: Survey): Heirs {
  const result = new Map(heirs);
  for (const { paths, options } of [
    ...project.styles,
    { paths: project.leftAlone, options: undefined },
  ]) {
    for (const path of paths) {
      const { linter, own } = after.setups.get(path) ?? {};
      const hadRule = project.survey.setups.get(path)?.own;
      if (linter && !linter.problem && !hadRule && !isDeepStrictEqual(own?.options, options))
        result.delete(linter.path);
    }
  }
  return result;
}
