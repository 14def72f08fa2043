// The folders above a file that hold settings for resolving. Only the graph asks for them.
import { BUNDLER_CONFIG } from '../bundlers/config-files.js';
import { unlessDenied } from '../disk.js';
import { filesLike, knownListingOf } from '../listing.js';
import { isWithin, parentOf, pathTo } from '../paths.js';
import { diskMemo, isFile } from '../watch.js';
import { DENO_CONFIG } from '../workspaces.js';
import { outputsIn, type Output } from './outputs.js';

export interface Site {
  folder: string;
  /** Its files with settings. */
  names: readonly string[];
  /** Nothing at the top of the repository. */
  above: Site | undefined;
  /** A tsconfig is here or above, so `a.js` beside `a.ts` may be its output. */
  isCompiled: boolean;
  /** With those of the sites above, the deepest folder first. */
  outputs: readonly Output[];
}

const SETTINGS = new RegExp(
  String.raw`^(?:(?:package|lerna|[jt]sconfig(?:[.-].*)?)\.json|pnpm-workspace\.yaml)$|${DENO_CONFIG.source}|${BUNDLER_CONFIG.source}`,
);

const sites = diskMemo<string, Site>();
const outputsByFolder = diskMemo<string, readonly Output[]>();

/** A folder without settings has the site of the one above it. */
export function siteAt(folder: string): Site {
  let site = sites.get(folder);
  if (!site) sites.set(folder, (site = readSite(folder)));
  return site;
}

function readSite(folder: string): Site {
  const list = (): string[] => filesLike(folder, SETTINGS);
  // A folder above the project, such as /home, may be closed to a listing.
  const names = unlessDenied(list) ?? (isFile(pathTo(folder, 'package.json')) ? list() : []);
  const parent = parentOf(folder);
  const isTop = parent === folder || knownListingOf(folder)?.folders.has('.git');
  const above = isTop ? undefined : siteAt(parent);
  if (above && names.length === 0) return above;
  const outputs = [...outputsIn(folder, names), ...(above?.outputs ?? [])];
  outputs.sort((a, b) => b.folder.length - a.folder.length);
  const isCompiled = above?.isCompiled || names.some((it) => it.startsWith('tsconfig'));
  return { folder, names, above, isCompiled, outputs };
}

/** The outputs that a folder's files and folders may be, or lie in. Mostly there are none. */
export function outputsAt(folder: string): readonly Output[] {
  let outputs = outputsByFolder.get(folder);
  if (!outputs) {
    outputs = siteAt(folder).outputs.filter(
      (it) => isWithin(it.folder, folder) || parentOf(it.folder) === folder,
    );
    outputsByFolder.set(folder, outputs);
  }
  return outputs;
}

/** The nearest first. */
export function sitesFrom(site: Site | undefined): Site[] {
  return site ? [site, ...sitesFrom(site.above)] : [];
}
