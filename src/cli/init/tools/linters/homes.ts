// In a monorepo, the packages' configs often take in one that they share. Then that one alone gets our rule.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { globTest } from '../../../../base/globs.js';
import { groupBy } from '../../../../base/multi-map.js';
import { isInside } from '../../../linter-configs/files.js';
import { Unsafe } from '../../edit/script.js';
import { readText } from '../../find/read-source.js';
import { commonest, lowest } from '../../lists.js';
import type { Entry, Linter, Survey } from '../../model.js';
import { Draft } from '../../write/draft.js';
import { chainOf, mentions } from '../shared-configs.js';
import { likeliestList } from './add-flat.js';
import { addEntries, isFlat } from './edit.js';
import { entriesBeyond, isLike } from './layered.js';

/** What a config is to get. One that is shared stands for a linter's config of the same format. */
export interface Home {
  linter: Linter;
  entries: Entry[];
  /** The shared config from which it gets our rule. */
  root?: string;
}

/** By the path of each. `strangers` have turned out to take in only a part of what they share. */
export function homesOf(draft: Draft, strangers: Set<string>): Map<string, Home> {
  const { linters, cwd, styles } = draft.project;
  const homes = new Map<string, Home>();
  for (const linter of linters) {
    const entries = draft.entriesFor(dirname(linter.top));
    homes.set(linter.top, { linter: { ...linter, path: linter.top }, entries });
  }
  const all = [...homes.values()].filter(({ linter }) => !strangers.has(linter.top));
  const rootOf = rootFinder(
    draft,
    all.map(({ linter }) => linter),
  );
  const checked = styles.flatMap(({ paths }) => paths);

  for (const [shared, family] of groupBy(all, ({ linter }) => rootOf(linter))) {
    if (!shared) continue;
    const root = homes.get(shared.path) ?? { linter: shared, entries: usualEntry(family) };
    const [main] = root.entries;
    if (!main || main.files) continue;
    homes.set(shared.path, root);
    // A shared glob starts from the folder of each config that takes it in.
    const hidesChecked = (globs: string[]): boolean =>
      family.some(({ linter: { path } }) => {
        const isIgnored = globTest(dirname(path), globs, { matchBase: false });
        return checked.some((file) => isInside(dirname(path), file) && isIgnored(file));
      });
    if (root.linter === shared && !isInside(cwd, shared.path)) continue;
    for (const home of family.filter((it) => it !== root)) {
      const [own, ...more] = home.entries;
      const ignores = own?.ignores ?? [];
      const isHeir = !!own && isLike(own, main) && !hidesChecked(ignores);
      if (isHeir && ignores.length > 0)
        main.ignores = [...new Set([...(main.ignores ?? []), ...ignores])];
      home.root = shared.path;
      // .lineuprc.json ignores files for the rule too.
      home.entries =
        isHeir || (!own && draft.usesSettings) ? more : entriesBeyond(main, home.entries);
    }
  }
  return homes;
}

function usualEntry(family: Home[]): Entry[] {
  const mains = family.flatMap(({ entries }) => entries.slice(0, 1));
  const main = commonest(mains.map(({ options, warns }) => ({ options, warns })));
  return main ? [main] : [];
}

/** Of the files that a config shares with another: the one with the old sorter, else the most shared. */
function rootFinder(draft: Draft, linters: Linter[]): (linter: Linter) => Linter | undefined {
  const { cwd, files } = draft.project;
  const ids = draft.sortersOf(files).flatMap(({ ruleIds }) => ruleIds);
  const pairs = linters.flatMap((linter) =>
    (linters.length > 1 ? chainOf(linter.path, cwd) : []).map((path) => ({ path, linter })),
  );
  const roots = [...groupBy(pairs, ({ path }) => path)].flatMap(([path, own]) => {
    const users = own.map(({ linter }) => linter);
    const importers = [...new Set(users.flatMap((it) => chainOf(it.path, cwd)))].filter(
      (it) => it !== path,
    );
    const root =
      users.length < 2
        ? undefined
        : (users.find((it) => it.path === path) ??
          sharedConfig(draft, path, users, ids, importers));
    const rank =
      users.length +
      (mentions(path, ids) ? linters.length : 0) +
      (users.some((it) => it === root) ? 0.5 : 0);
    return root ? { root, users, rank } : [];
  });
  return (linter) =>
    lowest(
      roots.filter(({ users }) => users.includes(linter)),
      ({ rank }) => -rank,
    )?.root;
}

/** Gives nothing for a file that is no config, or that could not take our rule. */
function sharedConfig(
  draft: Draft,
  path: string,
  users: Linter[],
  ids: string[],
  importers: string[],
): Linter | undefined {
  const [first] = users as [Linter];
  try {
    const document = draft.open(path);
    const exported = isFlat(first)
      ? likeliestList(document, ids, importers.map(readText))
      : undefined;
    const isLayered = document
      .tree()
      .root?.items.some(({ key }) => /^(?:extends|rules|overrides)$/.test(key ?? ''));
    if (!(isFlat(first) ? exported : isLayered)) return undefined;
    const lintsMarkdown = users.some((it) => it.lintsMarkdown);
    const linter = { ...first, path, top: path, shape: undefined, exported, lintsMarkdown };
    addEntries(document, linter, {
      entries: [{ options: {}, warns: false }],
      off: [],
      isNamedElsewhere: false,
    });
    return linter;
  } catch (error) {
    if (error instanceof Unsafe) return undefined;
    throw error;
  }
}

/** The configs under which a file has not come out as planned. */
export function strangersIn({ project, usesSettings }: Draft, after: Survey): Set<string> {
  const strangers = new Set<string>();
  for (const { paths, options } of [
    ...project.styles,
    { paths: project.leftAlone, options: undefined },
  ]) {
    for (const path of paths) {
      const { linter, own, hasRule } = after.setups.get(path) ?? {};
      const isRight = usesSettings ? hasRule || !options : isDeepStrictEqual(own?.options, options);
      if (linter && !linter.problem && !project.survey.setups.get(path)?.hasRule && !isRight)
        strangers.add(linter.top);
    }
  }
  return strangers;
}
