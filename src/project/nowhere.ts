// The imports whose holds cannot be known, since no file is found for them.
import { isCoreName, packageNameOf, UNPUBLISHABLE } from '../base/module-names.js';
import { listingOf } from './listing.js';
import { realPathOf } from './module-files.js';
import { nameOf, parentOf, pathTo } from './paths.js';
import { filesOfSource, isPath, pathsMeantBy, withoutQuery } from './resolve.js';
import { isClaimed, standsForPackage } from './resolving/bare-sources.js';
import { entersPackages } from './resolving/loading.js';
import { scopeOf, type Scope } from './resolving/scope.js';
import { lookAtDisk } from './visits.js';

/** These hold no code, so no hold is lost with them. */
const ASSET =
  /\.(?:s?[ac]ss|css|less|styl(?:us)?|p(?:ost)?css|json[c5]?|ya?ml|toml|html?|mdx?|txt|g(?:raph)?ql|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|wav|webm|wasm|node)$/i;
/** SvelteKit, Nuxt and Vite's plugins make these up while they build. */
const VIRTUAL =
  /^(?:\$(?:app|env|service-worker)|#(?:app|build|components|imports|internal|vue-router)|~(?:icons|pages|react-pages)|\/@[\w-]+|@@(?=\/exports))(?:\/|$)|\/\$types(?:\.js)?$/;

/** Those of a file's sources that look like the project's own, and lead to no file of any kind. */
export function sourcesLeadingNowhere(file: string, sources: Iterable<string>): string[] {
  lookAtDisk();
  const importer = realPathOf(file);
  const [folder, scope] = [parentOf(importer), scopeOf(importer)];
  return [...new Set(sources)].filter((written) => {
    const source = withoutQuery(written);
    if (source === undefined || ASSET.test(source) || VIRTUAL.test(source)) return false;
    if (!isPath(source) && !looksOwn(source, scope)) return false;
    return [false, true].every(
      (isRequire) =>
        !filesOfSource(source, folder, scope, isRequire) &&
        !pathsMeantBy(source, folder, scope, isRequire).some(
          (path) => entersPackages(path, scope) || hasTypings(path),
        ),
    );
  });
}

function looksOwn(source: string, scope: Scope): boolean {
  if (isCoreName(source) || standsForPackage(source, scope)) return false;
  const { dependencies, workspaces } = scope.manifest;
  const name = packageNameOf(source);
  if (UNPUBLISHABLE.test(source) || workspaces.has(name)) return true;
  return (
    !dependencies.has(name) &&
    (isClaimed(source, scope) || scope.config.aliases?.isInternal(source, dependencies) === true)
  );
}

function hasTypings(path: string): boolean {
  const stem = path.replace(/(?:\.d)?\.[cm]?[jt]s$/, '');
  return [`${stem}.d.ts`, `${stem}.d.mts`, `${stem}.d.cts`, pathTo(path, 'index.d.ts')].some((it) =>
    listingOf(parentOf(it)).files.has(nameOf(it)),
  );
}
