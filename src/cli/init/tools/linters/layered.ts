// Where our rule goes in an .eslintrc or an oxlint config, and in those below it.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { globTest, type FileTest } from '../../../../base/globs.js';
import { indentAt } from '../../../../base/text.js';
import { RULE } from '../../../linter-configs/resolved.js';
import { Document } from '../../edit/document.js';
import { printItem } from '../../edit/print.js';
import { spliced } from '../../edit/splice.js';
import type { Collection, Item } from '../../edit/tree.js';
import type { Entry, Linter } from '../../model.js';
import { Draft } from '../../write/draft.js';
import { chainOf } from '../shared-configs.js';
import { settingOf } from './blocks.js';
import { stringsIn } from './exclusions.js';

/** The old rule's setting, whose place ours takes: the comments around it stay right, and so does its reach. */
export interface Spot {
  item: Item;
  covers: FileTest;
}

/** Among the top rules, or else in the only override that has it, if that reaches all of `files`. */
export function spotIn(
  document: Document,
  ids: string[],
  files: string[] | undefined,
): Spot | undefined {
  const { root } = document.tree();
  const valueOf = (block: Collection | undefined, name: string): Item | undefined =>
    block?.items.findLast(({ key }) => key === name);
  const oldIn = (block: Collection | undefined): Item | undefined => {
    const items = valueOf(block, 'rules')?.collection?.items ?? [];
    const old = items.findLast((it) => ids.includes(it.key ?? '') && !document.isOff(it));
    return old && items.some((it) => it.key === RULE || (it.isSpread && it.start > old.start))
      ? undefined
      : old;
  };
  if (document.language === 'yaml') return undefined;
  const item = oldIn(root);
  if (item) return { item, covers: () => true };

  const overrides = (valueOf(root, 'overrides')?.collection?.items ?? []).map(
    (it) => it.collection,
  );
  const [block, other] = overrides.filter(oldIn);
  const [inner, list] = [oldIn(block), valueOf(block, 'files')];
  if (!inner || !list || other) return undefined;
  // A glob with a slash means something else in each config that extends this one.
  const globsOf = (item: Item): string[] => stringsIn(item).map((it) => it.replace(/^\*\*\//, ''));
  const globs = globsOf(list);
  const excluded = (block?.items ?? [])
    .filter(({ key = '' }) => key.startsWith('exclude'))
    .flatMap(globsOf);
  const isIncluded = globTest(dirname(document.path), globs);
  const isExcluded = globTest(
    dirname(document.path),
    excluded.filter((it) => !it.includes('/')),
  );
  const covers: FileTest = (file) => isIncluded(file) && !isExcluded(file);
  return globs.every((it) => !it.includes('/')) && files?.every(covers)
    ? { item: inner, covers }
    : undefined;
}

export function takeSpot(document: Document, { item }: Spot, entry: Entry): void {
  const text = printItem(
    RULE,
    settingOf(entry),
    document.style,
    indentAt(document.text, item.start),
  );
  document.text = spliced(document.text, item, text);
}

/** What a config needs that gets `main` from another. */
export function entriesBeyond(main: Entry, entries: Entry[]): Entry[] {
  const [own, ...more] = entries;
  const off = { options: {}, warns: false, isOff: true };
  if (!own) return [off];
  return [
    ...(isLike(own, main) ? more : entries),
    ...(own.ignores ? [{ files: own.ignores, ...off }] : []),
  ];
}

export const isLike = (own: Entry, main: Entry): boolean =>
  !own.files && own.warns === main.warns && isDeepStrictEqual(own.options, main.options);

/**
 * By the path of each config. One that extends the top, as in Nx, takes the top's globs from its
 * own folder, so it needs globs of its own.
 */
export function entriesInCascade(
  draft: Draft,
  top: string,
  cascade: Linter[],
  covers: FileTest,
): Map<string, Entry[]> {
  const { project } = draft;
  const heirs = cascade
    .map(({ path }) => path)
    .filter((it) => it !== top && chainOf(it, project.cwd).includes(top));
  const entriesFor = (path: string): Entry[] => {
    const isOwn = (file: string): boolean =>
      (heirs.find((it) => it === project.survey.setups.get(file)?.linter?.path) ?? top) === path;
    const styles = project.styles.map((it, index) =>
      index > 0 ? { ...it, paths: it.paths.filter(isOwn) } : it,
    );
    const leftAlone = project.leftAlone.filter((it) => isOwn(it) && covers(it));
    return draft.entriesFor(dirname(path), { ...project, styles, leftAlone });
  };
  const entries = entriesFor(top);
  const [main] = entries;
  return new Map([
    [top, entries],
    ...heirs.map((it) => [it, main ? entriesBeyond(main, entriesFor(it)) : []] as const),
  ]);
}
