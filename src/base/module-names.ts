import { isCoreModule } from './dependencies.js';

/** Fixed, so that every Node gives the same order. Newer core modules need `node:` anyway. */
const NODE_VERSION = '22.0.0';

export function isCoreName(source: string): boolean {
  return isCoreModule(source, NODE_VERSION);
}

/** `@a/b` for `@a/b/c`, and `a` for `a/b`. */
export function packageNameOf(source: string): string {
  const end = source.indexOf('/', source.startsWith('@') ? source.indexOf('/') + 1 : 0);
  return end < 0 ? source : source.slice(0, end);
}

/** No package can have such a name. `//host/path` is a URL. */
export const UNPUBLISHABLE = /^(?:[~$#]|\/(?!\/)|@(?:\/|[^/]*$))/;

export const INTO_PACKAGES = /(?:^|[/\\])node_modules(?:[/\\]|$)/;

/** In a query, these make a bundler give something other than the running module. */
export const NOT_RUN = /\b(?:raw|url|inline|\w*worker)\b/;

/** The same for the `type` in an import's attributes. */
export const isDataType = (type: unknown): boolean =>
  typeof type === 'string' && /^(?:text|bytes|file|json|css|macro)$/.test(type);

export function isRelative(source: string): boolean {
  return /^\.\.?(?:\/|$)/.test(source);
}
