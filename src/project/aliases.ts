// Where a tsconfig's `paths` and `baseUrl` lead a source, and whether that is into the project.
import { basename, dirname, join } from 'node:path';

import { fieldsOf, stringsOf } from '../base/json.js';
import { INTO_PACKAGES, packageNameOf } from '../base/module-names.js';
import { baseUrlTest } from './base-url.js';
import { listingOf } from './listing.js';
import { hasModuleAt, TYPINGS } from './module-files.js';
import { normalized, pathTo } from './paths.js';
import { matchPattern, rankPatterns } from './patterns.js';
import { pathIn, type Tsconfig } from './tsconfig.js';

export interface Aliases {
  isInternal: (source: string, dependencies: ReadonlySet<string>) => boolean;
  /** The paths that a source may stand for, the likeliest first. */
  targetsOf: (source: string) => string[];
}

interface Alias {
  pattern: string;
  /** Absolute, with their `*`. */
  targets: string[];
  isInternal: boolean;
}

/** Gives nothing for a config that makes no source internal. */
export function aliasesOf(config: Tsconfig): Aliases | undefined {
  const base = config.settings.get('baseUrl');
  const [baseUrl] = stringsOf(base?.value);
  const paths = config.settings.get('paths');
  const folder =
    base && baseUrl !== undefined ? pathIn(config, base.folder, baseUrl) : paths?.folder;
  if (folder === undefined) return undefined;
  const isOwn = (target: string): boolean => !INTO_PACKAGES.test(join(baseUrl ?? '', target));

  const { '*': catchAll, ...named } = fieldsOf(paths?.value);
  const aliases = rankPatterns(Object.keys(named)).map((pattern): Alias => {
    const targets = stringsOf(named[pattern]);
    const isInternal = targets[0] !== undefined && isOwn(targets[0]);
    return { pattern, targets: targets.map((it) => pathIn(config, folder, it)), isInternal };
  });
  // `"*": ["./src/*"]` says what `"baseUrl": "./src"` does.
  const roots = [...stringsOf(catchAll), ...(baseUrl === undefined ? [] : ['*'])]
    .filter((target) => /(?:^|[/\\])\*$/.test(target) && isOwn(target))
    .map((target) => pathIn(config, folder, target.slice(0, -1)));
  if (roots.length === 0 && !aliases.some(({ isInternal }) => isInternal)) return undefined;

  const rootTests = roots.map((root) => baseUrlTest(config, root));
  const aliasFor = (source: string): Alias | undefined =>
    aliases.find(({ pattern }) => matchPattern(pattern, source) !== undefined);
  return {
    isInternal(source, dependencies) {
      const alias = aliasFor(source);
      if (!alias) return rootTests.some((isUnder) => isUnder(source, dependencies));
      if (!alias.isInternal || !dependencies.has(packageNameOf(source))) return alias.isInternal;
      // `@*` also matches every scoped package.
      return !alias.pattern.startsWith('@*') && !leadsOnlyToTypings(expand(alias, source));
    },
    targetsOf(source) {
      const alias = aliasFor(source);
      return alias ? expand(alias, source) : roots.map((root) => pathTo(root, source));
    },
  };
}

function expand({ pattern, targets }: Alias, source: string): string[] {
  const star = matchPattern(pattern, source) ?? '';
  return targets.map((target) => normalized(target.replaceAll('*', () => star)));
}

/** `"salt": ["./types/salt.d.ts"]` describes the package, and does not replace it. */
function leadsOnlyToTypings(targets: string[]): boolean {
  const exists = (path: string): boolean => listingOf(dirname(path)).files.has(basename(path));
  const isTypings = (path: string): boolean =>
    TYPINGS.test(path) || exists(`${path}.d.ts`) || exists(join(path, 'index.d.ts'));
  return targets.some(isTypings) && !targets.some(hasModuleAt);
}
