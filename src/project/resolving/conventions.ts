// The aliases that frameworks give without a config, or only in one that they generate. A fresh
// checkout lacks that one, and must get the same holds.
import type { Alias, AliasTable } from '../bundlers/alias.js';
import type { Scope } from './scope.js';
import { sitesFrom } from './site.js';

const named = (names: string[], ...targets: string[]): Alias[] =>
  names.map((find) => ({ kind: 'name', find, targets }));

/** These have one meaning wherever they stand: Vite's, SvelteKit's and Docusaurus's. */
const ANYWHERE = [...named(['/', '@site'], '.'), ...named(['$lib'], 'src/lib')];

/** A framework is known by a dependency, or by the start of its config's name. */
const FRAMEWORKS: [signs: string[], aliases: Alias[]][] = [
  [
    ['nuxt', 'nuxt.config', 'wxt', 'wxt.config', 'nitropack', 'nitro.config'],
    [
      // Nuxt 4 starts these in `app`, if there is one, and older versions at the root.
      ...named(['~', '@'], 'app', '.'),
      ...named(['~~', '@@'], '.'),
      ...named(['assets'], 'app/assets', 'assets'),
      ...named(['#shared'], 'shared'),
      ...named(['#server'], 'server'),
      ...named(['#layers'], 'layers'),
    ],
  ],
  [
    ['@vue/cli-service', 'vue.config', 'umi', '@umijs/max', 'gridsome', '@solidjs/start'],
    named(['@', '~'], 'src'),
  ],
  [['parcel'], named(['~'], '.')],
  [['@redwoodjs/core'], named(['src'], 'src')],
  [
    ['quasar.config', '@quasar/app-vite', '@quasar/app-webpack'],
    [
      ...named(['src', '@'], 'src'),
      ...named(['app'], '.'),
      { kind: 'folder', find: '', targets: ['src'] },
    ],
  ],
];

/** For each folder that may be a framework's root, from the nearest up to the package's own. */
export function conventionsOf({ site, manifest }: Scope): AliasTable[] {
  const { dependencies, json } = manifest;
  const ember =
    dependencies.has('ember-source') && typeof json.name === 'string'
      ? named([json.name], 'app', 'addon')
      : [];
  return sitesFrom(site)
    .filter(({ folder, names }) => names.length > 0 && folder.length >= manifest.folder.length)
    .map(({ folder, names }) => {
      const isThere = (sign: string): boolean =>
        dependencies.has(sign) || names.some((name) => name.startsWith(`${sign}.`));
      const own = FRAMEWORKS.flatMap(([signs, aliases]) => (signs.some(isThere) ? aliases : []));
      return { root: folder, aliases: [...ANYWHERE, ...ember, ...own] };
    });
}
