// The one measure of options: whether they put a shuffled copy of the project's files back in order.
import type { Options } from '../../../index.js';
import { NO_PROJECT } from '../../../project/project.js';
import { sortStatements } from '../../../utils/arrange/sort.js';
import { chunksOf, placeEntries } from '../../../utils/classify/chunks.js';
import { placerFor } from '../../../utils/classify/placer.js';
import { configFor, type Config } from '../../../utils/options/config.js';
import { readRuns } from '../../../utils/read/runs.js';
import { RULE } from '../../linter-configs/resolved.js';
import { neighboursIn } from '../lists.js';
import { changesUnder, projectFor, remembered, type SourceFile } from '../source-file.js';
import { AS_WRITTEN } from './comparison.js';
import { evidenceOf, showsOrder } from './evidence.js';
import { straysAllowed } from './strays.js';

/** A file that comes back whole is worth 1, and one whose order the options leave open is worth 0. */
const WORTH = { statements: 0.8, names: 0.1, blankLines: 0.1, changed: -4 };
const BLANK_LINES = { exact: 1, 'only-between': 1, 'at-least': 0.5, ignore: 0 };

/** Reversing is the shuffle that leaves no two neighbours in order by luck. */
function pointsFor(file: SourceFile, config: Config): number {
  const { imports, requires, exports, items } = evidenceOf(file);
  const place = placerFor(config, config.project ? projectFor(file) : NO_PROJECT);
  let restored = 0;
  for (const run of readRuns(file.code, RULE, config)) {
    for (const { statements } of chunksOf(run, placeEntries(run, place))) {
      const sorted = sortStatements(statements.toReversed(), config, AS_WRITTEN);
      restored += neighboursIn(sorted).filter(([a, b]) => a.entry.start < b.entry.start).length;
    }
  }
  const pairs = imports.length + requires.length + exports.length;
  const hasNames = items.some(({ statement }) => statement.specifiers.length > 1);
  return (
    WORTH.statements * Math.min(1, restored / Math.max(1, pairs)) +
    WORTH.names * Number(hasNames && !!config.specifiers) +
    WORTH.blankLines * (restored > 0 ? BLANK_LINES[config.blankLines] : 0)
  );
}

export const pointsUnder = remembered((options) => {
  const [config, changes] = [configFor(options), changesUnder(options)];
  return (file) => (changes(file) ? WORTH.changed : pointsFor(file, config));
});

export function scoreOf(files: SourceFile[], options: Options): number {
  const points = pointsUnder(options);
  return files.reduce((sum, file) => sum + points(file), 0);
}

/** Options that enforce nothing fit everything, so fitting is not enough. */
export function restores(files: SourceFile[], options: Options, share = 0.5): boolean {
  const witnesses = files.filter(showsOrder);
  return scoreOf(witnesses, options) > share * witnesses.length;
}

/** Takes the likeliest first. A later one must win by more than a few stray files. */
export function likeliest<Rival extends { options: Options }>(
  rivals: Rival[],
  files: SourceFile[],
): Rival | undefined {
  const scores = rivals.map(({ options }) => scoreOf(files, options));
  const margin = (1 - WORTH.changed) * straysAllowed(files.length, 'few');
  return rivals[scores.findIndex((score) => score >= Math.max(...scores) - margin)];
}
