// What the finders share.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { fieldsOf } from '../../../base/json.js';
import { translate } from '../../../migrate/index.js';
import type { Tool } from '../../../migrate/types.js';
import { reasonOf, versionOf } from '../../linter-configs/files.js';
import type { Sorter } from '../model.js';
import { PACKAGES } from '../sorters.js';

/** Finds a formatter's config, and reads from it the sorters that are on for each file. */
export interface Finder {
  configFor: (folder: string) => string | undefined;
  read: (path: string, cwd: string) => Promise<(file: string) => Sorter[]>;
}

type Facts = Pick<Sorter, 'tool' | 'carrier' | 'place'> & Partial<Sorter>;

const known = new Map<string, Sorter>();

/** The same object for the same settings, which are translated once. */
export function sorterWith(facts: Facts, config: unknown): Sorter {
  const key = JSON.stringify([facts, config], (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  let sorter = known.get(key);
  if (sorter) return sorter;
  const name = PACKAGES[facts.tool];
  const major = name ? versionOf(name, dirname(facts.home ?? facts.place))?.[0] : undefined;
  sorter = { ruleIds: [], warns: false, major, ...facts };
  try {
    if (!sorter.problem) Object.assign(sorter, translated(sorter, config));
  } catch (error) {
    sorter.problem = reasonOf(error);
  }
  known.set(key, sorter);
  return sorter;
}

function translated({ tool, major }: Sorter, config: unknown): Partial<Sorter> {
  const { rules } = fieldsOf(config);
  const switchedOn = Object.keys(fieldsOf(rules)).map((id) => [id, 'error'] as const);
  const bare = rules ? { rules: Object.fromEntries(switchedOn) } : {};
  const [translation, usual] = [config, bare].map((it) => translate(tool as Tool, it, { major }));
  const hasOwnGroups = !isDeepStrictEqual(translation?.options.groups, usual?.options.groups);
  return { translation, hasOwnGroups };
}
