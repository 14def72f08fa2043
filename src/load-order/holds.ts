// The one way in, for the rule and for `explain`: a chunk's imports -> the pairs that must keep their order.
import { hasTrait, isPackage } from './knowledge/behaviour.js';
import { isAbsolute } from 'node:path';

import { shortHashOf } from '../base/dependencies.js';
import { flatMap } from '../base/flat-map.js';
import { hasBindings } from '../base/model/clause.js';
import type { Entry, Hold, Source } from '../base/model/model.js';
import { lookAtDisk } from '../project/project.js';
import { realPathOf, resolveSources, TYPINGS } from '../project/resolve.js';
import { type Session } from './analysis.js';
import type { CycleCause } from './cycles/cycles.js';
import { installedBy } from './knowledge/behaviour.js';
import { itemOf, projectHolds } from './pairs.js';
import { mockHolds, type MockCause } from './set-up/mocks.js';
import type { SetUpCause } from './set-up/set-up.js';
import { rememberedHolds, type Look } from './verdicts.js';

export { GraphTooLarge } from './graph/graph.js';

export type Cause =
  | CycleCause
  | SetUpCause
  | MockCause
  /** Both are stylesheets, and some of those are written in TypeScript. */
  | { type: 'stylesheet' }
  /** The import above is a package that sets something up by being loaded. */
  | { type: 'package'; key: string };

export interface CausedHold extends Hold {
  /** Sure to be there only for an importer that wants them. */
  causes: () => Iterable<Cause>;
}

/** For a host that keeps holds while the signatures of the files that they rest on stay the same. */
export interface Memo {
  /** The importer, and the files that a chunk imports. */
  restsOn: (paths: readonly string[]) => void;
  answer: (question: string, work: () => number[]) => number[];
}

export interface Importer {
  session: Session;
  code: Source;
  /** Those of all its chunks, and its barriers. */
  entries: readonly Entry[];
  /** Nothing where no other file may be read, or where the text has no place. */
  path: string | undefined;
  /** Whether a source is the project's own by its spelling, whether or not a file is there. */
  isOwn: (source: string) => boolean;
  stylesheetHolds: (entries: readonly Entry[]) => Hold[];
  /** A fix may remove imports, or keep one for its holds, so `sorted` does not tell all that can move. */
  removes: boolean;
  wantsCauses: boolean;
  memo?: Memo;
}

const NO_CAUSES = (): Cause[] => [];

/** `sorted` is the order that a fix would give. Only the holds that can bear on that are sure to come. */
export function holdsAmong(
  importer: Importer,
  written: readonly Entry[],
  sorted: readonly Entry[],
): CausedHold[] {
  const entries = written.filter(loads);
  if (entries.length < 2) return [];
  const holds: CausedHold[] = mockHolds(importer.code, entries, importer.isOwn);
  for (const hold of importer.stylesheetHolds(entries))
    holds.push({ ...hold, causes: () => [{ type: 'stylesheet' }] });
  const { path, session } = importer;
  if (path === undefined || !isAbsolute(path) || TYPINGS.test(path)) return holds;
  const moving = movingAmong(entries, sorted);
  if (holds.length === 0 && moving.size === 0) return holds;

  lookAtDisk();
  const real = realPathOf(path);
  const pathsOf = (entry: Entry): readonly string[] =>
    entry.isInert && !entry.variant.startsWith('defer')
      ? []
      : (session.rewiring?.get(real)?.get(entry.source) ??
        resolveSources(entry.source, real, isRequire(entry)));
  const paths = entries.map(pathsOf);
  for (const [index, above] of entries.entries()) {
    const [key] = paths[index]?.length || above.isInert ? [] : installedBy(above.source, false);
    const causes = (): Cause[] => [{ type: 'package', key: key ?? '' }];
    // What it adds to another package, only the project's code can use.
    for (const [at, below] of key ? entries.entries() : [])
      if (
        at > index &&
        !below.isInert &&
        below.source !== above.source &&
        (paths[at]?.length || !key?.startsWith('package '))
      )
        holds.push({ above, below, causes });
  }
  // Such a hold moves an import down, past others that it would not have passed.
  const isDisturbed = holds.length > 0;
  if (!entries.some((it, index) => paths[index]?.length && (isDisturbed || moving.has(it))))
    return holds;

  // What is imported above the chunk has loaded by then, however any chunk is fixed.
  const earlier = importer.entries.filter(
    (it) => it.end <= (entries[0] as Entry).start && loadsBefore(it, entries, importer),
  );
  const all = [...earlier, ...entries];
  const allPaths = [...earlier.map(pathsOf), ...paths];
  const imported = flatMap(allPaths, (it) => it);
  const firstPackage = firstPackageIn(importer, pathsOf);
  const { code, memo } = importer;
  memo?.restsOn([real, ...imported]);
  const look: Look = () => {
    const view = session.viewFrom(real, code.text, imported);
    let next = 0;
    const items = all.map((entry, index) => {
      const modules = view.modules.slice(next, (next += allPaths[index]?.length ?? 0));
      return itemOf(entry, modules, entry.start < firstPackage, view, real);
    });
    return { view, items };
  };
  const plan = { sorted, removes: importer.removes, known: holds };
  if (importer.wantsCauses) {
    const { view, items } = look();
    return holds.concat(
      projectHolds(items.slice(0, earlier.length), items.slice(earlier.length), view, plan),
    );
  }
  const statements = (): string =>
    all
      .map(({ start, end }) => `${Number(start < firstPackage)}${code.text.slice(start, end)}`)
      .join();
  const bare = rememberedHolds(real, all, earlier.length, plan, look, (question, work) =>
    memo ? memo.answer(shortHashOf(question + statements()), work) : work(),
  );
  return holds.concat(bare.map(({ above, below }) => ({ above, below, causes: NO_CAUSES })));
}

/** Where it starts. A file whose packages all read no setting has none to stand above. */
function firstPackageIn(
  { entries, isOwn }: Importer,
  pathsOf: (entry: Entry) => readonly string[],
): number {
  const packages = entries.filter(
    (it) =>
      loads(it) &&
      !it.isInert &&
      isPackage(it.source) &&
      !isOwn(it.source) &&
      pathsOf(it).length === 0,
  );
  return packages.every(({ source }) => hasTrait(source, 'pure'))
    ? -1
    : (packages[0] as Entry).start;
}

/** Imports are hoisted above requires, and a component's scripts do not run in their written order. */
function loadsBefore(
  entry: Entry,
  chunk: readonly Entry[],
  { path = '', removes }: Importer,
): boolean {
  if (
    !loads(entry) ||
    entry.isInert ||
    !/\.[cm]?[jt]sx?$/.test(path) ||
    (removes && hasBindings(entry))
  )
    return false;
  return !isRequire(entry) || chunk.every(isRequire);
}

const loads = ({ kind, syntax }: Entry): boolean => kind === 'value' && syntax !== 'local-export';
const isRequire = ({ syntax }: Entry): boolean =>
  syntax === 'require' || syntax === 'import-equals';

/** The entries that a fix would have change places with one of another source. */
function movingAmong(written: readonly Entry[], sorted: readonly Entry[]): Set<Entry> {
  const ranks = new Map(sorted.map((entry, rank) => [entry, rank]));
  const moving = new Set<Entry>();
  for (const sign of [1, -1]) {
    let farthest: Entry | undefined;
    for (const entry of sign > 0 ? written : written.toReversed()) {
      if (!farthest || sign * ((ranks.get(entry) ?? 0) - (ranks.get(farthest) ?? 0)) > 0)
        farthest = entry;
      else if (entry.source !== farthest.source) moving.add(entry).add(farthest);
    }
  }
  return moving;
}
