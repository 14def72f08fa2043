// Reads a flat config where no ESLint is there to ask.
import { dirname } from 'node:path';

import { globTest, treeTest, type FileTest } from '../../base/globs.js';
import { fieldsOf, stringsOf, type JsonObject } from '../../base/json.js';
import { applyTo, emptyConfig, pluginsOf, type Resolver } from './resolved.js';

const onlyIgnores = (entry: JsonObject): boolean =>
  Object.keys(entry).every((key) => key === 'ignores' || key === 'name');

/** `always` matches the files that are linted without being named. */
export function flatResolver(path: string, config: unknown, always = /\.[cm]?js$/): Resolver {
  const folder = dirname(path);
  const test = (globs: unknown): FileTest =>
    globTest(folder, stringsOf(globs), { matchBase: false });
  const entries = [config].flat(Infinity).map(fieldsOf);
  const isIgnored = treeTest(
    folder,
    entries.filter(onlyIgnores).flatMap(({ ignores }) => stringsOf(ignores)),
  );
  const scoped = entries.map((entry) => {
    // The globs of an inner list must all match.
    const tests = [entry.files ?? '**'].flat().map((it) => stringsOf(it).map(test));
    const isExcluded = test(entry.ignores);
    return {
      entry,
      names: test(stringsOf([entry.files].flat(2)).filter((it) => !/(?:^|\/)\*+$/.test(it))),
      covers: (file: string) =>
        tests.some((all) => all.every((matches) => matches(file))) && !isExcluded(file),
    };
  });

  return (file) => {
    const matching = scoped.filter(({ covers }) => covers(file));
    const isLinted = always.test(file) || matching.some(({ names }) => names(file));
    if (!isLinted || isIgnored(file)) return Promise.resolve(undefined);
    const resolved = emptyConfig();
    for (const { entry } of matching) {
      applyTo(resolved, entry);
      Object.assign(resolved.plugins, pluginsOf(entry.plugins));
    }
    return Promise.resolve(resolved);
  };
}
