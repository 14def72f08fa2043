// The repository's own packages that an install would link, found without node_modules.
import { join, resolve } from 'node:path';

import { loadYaml } from '../../base/dependencies.js';
import { fieldsOf, stringsOf } from '../../base/json.js';
import { readableJson } from '../json-file.js';
import { declaredIn, ELSEWHERE, LINKED } from '../manifest.js';
import { readDecoded } from '../text-file.js';
import { diskMemo, watch } from '../watch.js';
import { DENO_CONFIG, denoConfigIn, packagesMatching, workspacePatterns } from '../workspaces.js';
import type { Site } from './site.js';

type Packages = ReadonlyMap<string, string>;

const NO_PACKAGES: Packages = new Map();
const bySite = diskMemo<Site, Packages>();

/** Each one's folder, by the name under which the site's files import it. */
export function ownPackagesOf(site: Site | undefined): Packages {
  if (!site) return NO_PACKAGES;
  let packages = bySite.get(site);
  if (!packages) bySite.set(site, (packages = readPackages(site)));
  return packages;
}

function readPackages({ folder, names, above }: Site): Packages {
  const json = names.includes('package.json') ? readableJson(join(folder, 'package.json')) : {};
  const patterns = workspacePatterns(json);
  if (names.includes('pnpm-workspace.yaml'))
    patterns.push(...pnpmPatterns(join(folder, 'pnpm-workspace.yaml')));
  if (names.includes('lerna.json')) {
    const usual = patterns.length === 0 ? 'packages/*' : [];
    patterns.push(...stringsOf(readableJson(join(folder, 'lerna.json')).packages ?? usual));
  }
  if (names.some((it) => DENO_CONFIG.test(it))) {
    const { workspace } = denoConfigIn(folder);
    patterns.push('.', ...stringsOf(fieldsOf(workspace).members ?? workspace));
  }
  const members = new Map([...ownPackagesOf(above), ...packagesMatching(patterns, folder)]);
  const packages = new Map(members);
  for (const [name, range] of declaredIn(json)) {
    if (typeof range !== 'string') continue;
    const linked = linkedFolder(name, range, folder, members);
    if (linked !== undefined) packages.set(name, linked);
    else if (ELSEWHERE.test(range)) packages.delete(name);
  }
  return packages;
}

/** `workspace:*`, `workspace:other@*`, `link:../a`, `file:a`, or npm's plain `../a`. */
function linkedFolder(
  name: string,
  range: string,
  folder: string,
  members: Packages,
): string | undefined {
  const rest = range.replace(LINKED, '');
  if (rest.startsWith('.')) return resolve(folder, rest);
  if (rest === range) return undefined;
  if (!range.startsWith('workspace:')) return resolve(folder, rest);
  return members.get(/^(.+)@/.exec(rest)?.[1] ?? name);
}

function pnpmPatterns(path: string): string[] {
  watch(path);
  // To pnpm's parser, a carriage return alone ends a line too.
  const text = readDecoded(path).replace(/\r\n?/g, '\n');
  const yaml = loadYaml();
  try {
    const settings: unknown = yaml.parse(text, { logLevel: 'error' });
    const patterns = stringsOf(fieldsOf(settings).packages);
    // To pnpm, an exclusion holds wherever it stands.
    return patterns.sort((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')));
  } catch {
    // pnpm itself reports a file that it cannot parse.
    return [];
  }
}
