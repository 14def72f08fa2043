// The aliases of the project's bundlers that the rule would otherwise take for packages.
import { dirname } from 'node:path';

import { bundlerAliasesIn } from '../../../project/bundler-aliases.js';
import { kindsOf } from '../../../utils/classify/kinds.js';
import { configFor } from '../../../utils/options/config.js';
import { nearestPackage } from '../../linter-configs/files.js';
import { projectFor, type SourceFile } from '../source-file.js';

const SOURCE = /(?:\bfrom|\brequire\s*\()\s*['"]([^'".][^'"\n]*)/g;

/** As globs for the option `internal`. */
export function aliasesFor(files: SourceFile[], cwd: string): string[] {
  const folders = new Set([
    cwd,
    ...files.flatMap(({ path }) => nearestPackage(dirname(path)) ?? []),
  ]);
  const globs = [...new Set([...folders].flatMap(bundlerAliasesIn))].sort();
  if (globs.length === 0) return [];
  const packages = new Set(
    files.flatMap((file) =>
      [...file.code.text.matchAll(SOURCE)]
        .map(([, source = '']) => source)
        .filter((source) => kindsOf(source, configFor(), projectFor(file)).includes('external')),
    ),
  );
  return globs.filter((glob) => [...packages].some(configFor({ internal: [glob] }).isInternal));
}
