// The globs by which a linter's config kept the old sorter away from files, also from those yet to come.
import { dirname } from 'node:path';

import { Document } from '../../edit/document.js';
import { Unsafe } from '../../edit/script.js';
import type { Item } from '../../edit/tree.js';
import { readText } from '../../find/read-source.js';
import type { Exclusion, Sorter } from '../../model.js';
import { isInLinter } from '../index.js';

export function exclusionsOf(sorters: Sorter[]): Exclusion[] {
  const places = new Set(sorters.filter(isInLinter).map(({ place }) => place));
  const ids = sorters.flatMap(({ ruleIds }) => ruleIds);
  return [...places].flatMap((place) =>
    globsIn(place, ids).map((glob) => ({ folder: dirname(place), glob })),
  );
}

function globsIn(path: string, ids: string[]): string[] {
  try {
    const document = new Document(path, readText(path));
    const settings = document
      .tree()
      .collections.flatMap(({ items }) => items)
      .filter(({ key }) => ids.includes(key ?? ''));
    return settings.flatMap((setting) => {
      const block = setting.holder.owner?.holder;
      // In `overrides`, a glob without a slash matches at any depth.
      const isOverride = block?.owner?.holder.owner?.key === 'overrides';
      const keys = document.isOff(setting)
        ? ['files']
        : ['ignores', 'excludedFiles', 'excludeFiles'];
      const globs = (block?.items ?? [])
        .filter(({ key }) => keys.includes(key ?? ''))
        .flatMap(stringsIn);
      if (globs.some((glob) => glob.startsWith('!'))) return [];
      return globs.map((glob) =>
        isOverride && !glob.includes('/') ? `**/${glob}` : glob.replace(/^\.\//, ''),
      );
    });
  } catch (error) {
    if (error instanceof Unsafe) return [];
    throw error;
  }
}

export function stringsIn({ scalar, collection }: Item): string[] {
  return typeof scalar === 'string' ? [scalar] : (collection?.items.flatMap(stringsIn) ?? []);
}
