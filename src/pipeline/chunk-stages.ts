// Arranging and writing one chunk, each given what it needs of the other stages.
import { flatMap } from '../base/flat-map.js';
import type { Arrangement, Chunk, Entry, Fix, Hold } from '../base/model/model.js';
import type { CausedHold } from '../load-order/holds.js';
import { arrange } from '../utils/arrange/arrange.js';
import { withoutHolders } from '../utils/arrange/remove-unused.js';
import type { Placer } from '../utils/classify/placer.js';
import type { Config } from '../utils/options/config.js';
import { fixChunk } from '../utils/write/fix.js';
import { Printer } from '../utils/write/printer.js';

/** Takes a chunk's entries as written and as they would be sorted. Throws `UnknownOrder`. */
export type FindHolds = (
  written: readonly Entry[],
  sorted: readonly Entry[],
) => readonly CausedHold[];

export class UnknownOrder extends Error {}

/** A chunk's entries as written and as they would be sorted, and the holds that go against that. */
export interface Holding {
  written: readonly Entry[];
  sorted: readonly Entry[];
  holds: readonly CausedHold[];
}

/** What a chunk needs to know of its file. */
export interface Setting {
  text: string;
  config: Config;
  place: Placer;
  /** Where the unused names end. */
  unused: ReadonlySet<number> | undefined;
  findHolds: FindHolds;
  onHeld: (holding: Holding) => void;
  /** What a report's paths are relative to, and the file's own path. */
  cwd: string;
  path: string;
  /** The heading of `groups` that the chunk already stands under. */
  heading?: string;
}

export interface HeldArrangement extends Arrangement {
  holds: readonly CausedHold[];
  /** Only where one of them goes against the sorted order. */
  holding?: Holding;
  /** Arranges the chunk again, under some of the holds. */
  under: (holds: readonly Hold[]) => Arrangement;
}

/** Holds are looked for only if a statement would move. */
export function arrangeHeld(chunk: Chunk, setting: Setting): HeldArrangement {
  const free = arrangeWith(chunk, setting, []);
  const takesAway = free.changes.some(({ type }) => type === 'duplicate' || type === 'unused');
  if (free.sorted === free.written && !takesAway) return { ...free, holds: [], under: () => free };
  const written = chunk.statements.map(({ entry }) => entry);
  const loading = new Set(
    flatMap(free.sorted, ({ kind, parts, entry }) => (kind === 'value' ? (parts ?? [entry]) : [])),
  );
  // A removed import is passed by all the others.
  const sorted = [...loading, ...written.filter((it) => !loading.has(it))];
  const holds = setting.findHolds(written, sorted);
  const under = (some: readonly Hold[]): Arrangement => {
    if (some.length === 0) return free;
    const unused = setting.unused && withoutHolders(setting.unused, some, loading);
    return arrangeWith(chunk, { ...setting, unused }, some);
  };
  const binding = bindingAmong(holds, sorted);
  const holding = binding.length > 0 ? { written, sorted, holds: binding } : undefined;
  return { ...under(holds), holds, holding, under };
}

export function bindingAmong(holds: readonly CausedHold[], sorted: readonly Entry[]): CausedHold[] {
  if (holds.length === 0) return [];
  const ranks = new Map(sorted.map((entry, rank) => [entry, rank]));
  return holds.filter(({ above, below }) => (ranks.get(above) ?? 0) > (ranks.get(below) ?? 0));
}

export function arrangeWith(chunk: Chunk, setting: Setting, holds: readonly Hold[]): Arrangement {
  const { text, config, place, unused, heading } = setting;
  const measurer = new Printer(chunk, text, config);
  return arrange(chunk, { config, place, measurer, unused, heading, holds });
}

export function writeFix(chunk: Chunk, arrangement: Arrangement, { text, config }: Setting): Fix {
  return fixChunk(chunk, arrangement, new Printer(chunk, text, config), config);
}
