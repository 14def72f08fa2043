// Which sources a tsconfig's `paths` and `baseUrl` lead into the project.
import { join } from 'node:path';

import { fieldsOf, stringsOf } from '../json.js';
import { packageNameOf } from '../module-names.js';
import { baseUrlTest } from './base-url.js';
import { pathIn, type Tsconfig } from './tsconfig.js';

export type AliasTest = (source: string, dependencies: ReadonlySet<string>) => boolean;

interface Alias {
  prefix: string;
  /** What follows the `*`, if there is one. */
  suffix: string | undefined;
  isInternal: boolean;
}

const INTO_PACKAGES = /(?:^|[/\\])node_modules(?:[/\\]|$)/;

/** Gives nothing for a config that makes no source internal. */
export function aliasesOf(config: Tsconfig): AliasTest | undefined {
  const base = config.settings.get('baseUrl');
  const [baseUrl] = stringsOf(base?.value);
  const aliases = readPaths(config, baseUrl ?? '');
  const hasBase = base && baseUrl !== undefined && !INTO_PACKAGES.test(baseUrl);
  const isUnderBase = hasBase
    ? baseUrlTest(config, pathIn(config, base.folder, baseUrl))
    : undefined;
  if (!isUnderBase && !aliases.some(({ isInternal }) => isInternal)) return undefined;

  return (source, dependencies) => {
    const alias = aliases.find(({ prefix, suffix }) =>
      suffix === undefined
        ? source === prefix
        : source.startsWith(prefix) && source.endsWith(suffix),
    );
    if (!alias) return isUnderBase?.(source, dependencies) ?? false;
    // `@*` also matches every scoped package.
    return alias.isInternal && !(alias.prefix === '@' && dependencies.has(packageNameOf(source)));
  };
}

/** As TypeScript ranks them: an exact name, then the longest prefix. */
function readPaths(config: Tsconfig, baseUrl: string): Alias[] {
  return Object.entries(fieldsOf(config.settings.get('paths')?.value))
    .filter(([pattern]) => pattern !== '*')
    .map(([pattern, targets]): Alias => {
      const [prefix = '', suffix] = pattern.split('*');
      const [target] = stringsOf(targets);
      return {
        prefix,
        suffix,
        isInternal: target !== undefined && !INTO_PACKAGES.test(join(baseUrl, target)),
      };
    })
    .sort(
      (a, b) =>
        Number(b.suffix === undefined) - Number(a.suffix === undefined) ||
        b.prefix.length - a.prefix.length,
    );
}
