// Which of the configs above a file applies to it.
import type { Candidate, Folder, Solution } from './folder.js';
import { BrokenFile } from './json-file.js';

export const NO_CONFIG: Candidate = {
  covers: () => true,
  tsconfig: undefined,
  aliases: undefined,
  dropsTypeImports: false,
  mayEmitMetadata: true,
  compilesScripts: false,
  jsxFactories: [],
};

/** An excluded test, or a file that only `files` reaches, takes the nearest config. */
export function coveringConfig(file: string, configs: Folder['configs']): Candidate | BrokenFile {
  // With one config, it applies whether or not it covers the file.
  const only = configs.length === 1 && configs[0]?.jsconfig.length === 0 ? configs[0].tsconfig : [];
  if (only.length === 1 && only[0]) return only[0];

  const isScript = !/\.[cm]?tsx?$/.test(file);
  let nearest: Solution | undefined;
  for (const { tsconfig, jsconfig } of configs) {
    for (const solution of isScript ? [jsconfig, tsconfig] : [tsconfig, jsconfig]) {
      if (solution.length === 0) continue;
      const found = bestIn(solution, file);
      if (found) return found;
      nearest ??= solution;
    }
  }
  return (nearest && bestIn(nearest)) ?? NO_CONFIG;
}

/** A root without `include` covers the files of its references too, and often has no aliases. */
function bestIn(solution: Solution, covered?: string): Candidate | BrokenFile | undefined {
  let plain: Candidate | undefined;
  let broken: BrokenFile | undefined;
  for (const candidate of solution) {
    if (candidate instanceof BrokenFile) broken ??= candidate;
    else if (covered !== undefined && !candidate.covers(covered)) continue;
    else if (candidate.aliases) return candidate;
    else plain ??= candidate;
  }
  return broken ?? plain;
}
