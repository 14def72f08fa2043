// Arranging and writing one chunk, each given what it needs of the other stages.
import { flatMap } from '../base/flat-map.js';
import type { Arrangement, Chunk, Entry, Fix, Hold } from '../base/model/model.js';
import { arrange } from '../utils/arrange/arrange.js';
import { withoutHolders } from '../utils/arrange/remove-unused.js';
import type { Placer } from '../utils/classify/placer.js';
import type { Config } from '../utils/options/config.js';
import { fixChunk } from '../utils/write/fix.js';
import { Printer } from '../utils/write/printer.js';

/** Takes a chunk's entries as written and as they would be sorted. Throws `UnknownOrder`. */
export type FindHolds = (written: readonly Entry[], sorted: readonly Entry[]) => readonly Hold[];

export class UnknownOrder extends Error {}

/** What a chunk needs to know of its file. */
export interface Setting {
  text: string;
  config: Config;
  place: Placer;
  /** Where the unused names end. */
  unused: ReadonlySet<number> | undefined;
  findHolds: FindHolds;
  /** The heading of `groups` that the chunk already stands under. */
  heading?: string;
}

/** Holds are looked for only if a statement would move. */
export function arrangeHeld(chunk: Chunk, setting: Setting): Arrangement {
  const free = arrangeWith(chunk, setting, []);
  const takesAway = free.changes.some(({ type }) => type === 'duplicate' || type === 'unused');
  if (free.sorted === free.written && !takesAway) return free;
  const written = chunk.statements.map(({ entry }) => entry);
  const loading = new Set(
    flatMap(free.sorted, ({ kind, parts, entry }) => (kind === 'value' ? (parts ?? [entry]) : [])),
  );
  // A removed import is passed by all the others.
  const holds = setting.findHolds(written, [
    ...loading,
    ...written.filter((it) => !loading.has(it)),
  ]);
  if (holds.length === 0) return free;
  const unused = setting.unused && withoutHolders(setting.unused, holds, loading);
  return arrangeWith(chunk, { ...setting, unused }, holds);
}

export function arrangeWith(chunk: Chunk, setting: Setting, holds: readonly Hold[]): Arrangement {
  const { text, config, place, unused, heading } = setting;
  const measurer = new Printer(chunk, text, config);
  return arrange(chunk, { config, place, measurer, unused, heading, holds });
}

export function writeFix(chunk: Chunk, arrangement: Arrangement, { text, config }: Setting): Fix {
  return fixChunk(chunk, arrangement, new Printer(chunk, text, config), config);
}
