// Which files a tsconfig covers. Extensions count only where a pattern spells them, so that a
// `.vue` or `.js` file under `src` gets the aliases of `src`.
import { stringsOf } from '../base/json.js';
import { pathIn, type Tsconfig } from './tsconfig.js';

export function coverageOf(config: Tsconfig): (file: string) => boolean {
  const pathsOf = (name: string): string[] | undefined => {
    const setting = config.settings.get(name);
    if (!setting || !Array.isArray(setting.value)) return undefined;
    return stringsOf(setting.value).map((path) =>
      withSlashes(pathIn(config, setting.folder, path)),
    );
  };
  const files = pathsOf('files');
  const listed = new Set(files);
  const included = anyOf(pathsOf('include') ?? (files ? [] : [withSlashes(config.folder)]));
  const excluded = anyOf(pathsOf('exclude') ?? []);
  return (file) => {
    const path = withSlashes(file);
    if (included?.test(path) && !excluded?.test(path)) return true;
    return listed.has(path);
  };
}

function withSlashes(path: string): string {
  return path.includes('\\') ? path.replaceAll('\\', '/') : path;
}

/** TypeScript knows three wildcards, and a folder stands for all that is in it. */
function anyOf(patterns: string[]): RegExp | undefined {
  const WILDCARDS: Record<string, string> = { '/**': '(?:/[^/]+)*', '*': '[^/]*', '?': '[^/]' };
  const sources = patterns.map((pattern) =>
    pattern
      .replace(/\/$/, '')
      .replace(/\/\*\*(?=\/|$)|[*?.+^${}()|[\]\\]/g, (it) => WILDCARDS[it] ?? `\\${it}`),
  );
  return sources.length > 0 ? new RegExp(`^(?:${sources.join('|')})(?:/|$)`) : undefined;
}
