// What keeps the sorter from its work without a report: imports that it cannot follow, and
// Prettier's plugins in the wrong order.
import { dirname, extname } from 'node:path';

import type { Program } from 'oxc-parser';

import { append } from '../../base/multi-map.js';
import { pathFrom } from '../../base/path-from.js';
import { sourcesLeadingNowhere } from '../../project/nowhere.js';
import { warnOfPluginOrder } from '../prettier-config.js';
import type { Checked } from './check.js';
import { importStatementsIn } from './cuts/import-statements.js';

/** A source that looks like the project's own and leads to no file, with the files that import it. */
export interface Unresolved {
  source: string;
  files: string[];
}

export function unresolvedIn({ path, code, config }: Checked): string[] {
  if (!config.keepsLoadOrder) return [];
  const statements = importStatementsIn(code.ast as unknown as Program, code.text);
  return sourcesLeadingNowhere(
    path,
    statements.map(({ source }) => source),
  );
}

/** The one that most files import first. */
export function bySource(byFile: ReadonlyMap<string, string[]>, cwd: string): Unresolved[] {
  const files = new Map<string, string[]>();
  for (const [path, sources] of byFile)
    for (const source of sources) append(files, source, pathFrom(cwd, path));
  return [...files]
    .map(([source, list]) => ({ source, files: list }))
    .sort((a, b) => b.files.length - a.files.length);
}

/** One file of each folder and extension stands for the rest. */
export async function prettierWarnings(paths: readonly string[], cwd: string): Promise<string[]> {
  const warnings = new Set<string>();
  for (const path of new Map(paths.map((it) => [dirname(it) + extname(it), it])).values()) {
    const warning = await warnOfPluginOrder(path, cwd);
    if (warning) warnings.add(warning);
  }
  return [...warnings];
}
