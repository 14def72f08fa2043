// Imports that only a framework, an import map or a forgiving file system leads to a file.
import { describe, expect, it } from 'vitest';

import { sourcesLeadingNowhere } from '../../src/project/nowhere.ts';
import { createProject } from '../support/project.js';
import { empty, resolved, tsconfig } from '../support/resolving.js';

const uses = (name, more) => ({ 'package.json': { devDependencies: { [name]: '1' }, ...more } });
const config = (name, settings) => ({ [name]: `export default wrap(${settings});` });

// prettier-ignore
it.each([
  ['$lib/yak', 'src/lib/yak.ts', { ...uses('@sveltejs/kit'), 'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' } }],
  ['$lib', 'shared/index.ts', config('svelte.config.js', "{ kit: { files: { lib: 'shared' } } }")],
  ['$lib/yak', 'app/lib/yak.ts', config('svelte.config.js', "{ kit: { files: { src: 'app' } } }")],
  ['zoo/yak', 'pens/yak.ts', config('nuxt.config.ts', "{ alias: { zoo: '~/pens' } }")],
  ['#layers/zoo/yak', 'layers/zoo/yak.ts', uses('nuxt')],
  ['yak', 'pens/yak.js', config('metro.config.js', "{ resolver: { nodeModulesPaths: ['pens'] } }")],
  ['~/pens/yak', 'pens/yak.ts', uses('nuxt')],
  ['@/pens/yak', 'app/pens/yak.ts', config('nuxt.config.ts', '{}')],
  ['~/yak', 'client/yak.ts', config('nuxt.config.ts', "{ srcDir: 'client/' }")],
  ['~~/server/yak', 'server/yak.ts', uses('nuxt')],
  ['#shared/yak', 'shared/yak.ts', uses('nuxt')],
  ['@/Yak', 'src/Yak.vue', uses('@vue/cli-service')],
  ['stores/yak', 'src/stores/yak.js', uses('@quasar/app-vite')],
  ['park/yak', 'app/yak.js', uses('ember-source', { name: 'park' })],
  ['/src/yak.js', 'src/yak.js', uses('vite')],
  ['/yak.js', 'web/yak.js', config('vite.config.js', "{ root: 'web' }")],
  ['@zoo/yak.ts', 'zoo/yak.ts', { 'deno.jsonc': '{ "imports": { "@zoo/": "./zoo/" } } // map' }],
  ['@/pens/yak.ts', 'zoo/yak.ts', { 'deno.json': { imports: { '@/': './', '@/pens/': './zoo/' } } }],
  ['yak', 'maps/yak.ts', { 'deno.json': { importMap: 'maps/all.json' }, 'maps/all.json': { imports: { yak: './yak.ts' } } }],
  ['@park/yak', 'yak/mod.ts', { 'deno.json': { workspace: ['./yak'] }, 'yak/deno.json': { name: '@park/yak', exports: './mod.ts' } }],
  ['yak/pen', 'yak/pen.ts', { 'deno.json': { workspace: ['./yak'], imports: { yak: 'jsr:@park/yak@^1' } }, 'yak/deno.json': { name: '@park/yak', exports: { './pen': './pen.ts' } } }],
  ['zoo/yak', 'pens/yak.js', config('next.config.ts', "{ turbopack: { resolveAlias: { 'zoo/*': './pens/*' } } }")],
  ['yak', 'pens/yak.js', config('next.config.js', "{ experimental: { turbo: { resolveAlias: { yak: { browser: './pens/yak.js' } } } } }")],
  ['zoo/yak', 'pens/yak.js', config('metro.config.js', "{ resolver: { extraNodeModules: new Proxy({ zoo: __dirname + '/pens' }, {}) } }")],
  ['zoo/yak', 'pens/yak.js', { 'metro.config.js': "config.resolver.extraNodeModules.zoo = __dirname + '/pens';" }],
  ['yak', 'libs/yak/index.js', { 'pnpm-workspace.yaml': 'packages:\r  - libs/*\r', 'libs/yak/package.json': { name: 'yak' } }],
  ['./Pens/YAK.JS', 'src/pens/yak.js', {}],
  ['./yak.store.js', 'src/Yak.Store.ts', {}],
  ['../Pens/', 'pens/index.ts', {}],
  ['./pens', 'src/pens/Index.ts', {}],
  ['./cafe\u0301', 'src/caf\u00e9.ts', {}],
  ['@/Pens/yak', 'src/pens/yak.ts', { 'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }) }],
  ['$lib/Yak', 'src/lib/yak.ts', uses('@sveltejs/kit')],
])('%s leads to %s', (source, file, files) => {
  expect(resolved(createProject({ ...files, [file]: '' }), source)).toBe(file);
});

// prettier-ignore
it.each([
  ['@/yak', 'src/yak.js', uses('vite')],
  ['yak', 'yak.ts', { 'deno.json': { imports: { yak: 'npm:yak@1' } } }],
  ['redux', 'Redux/index.ts', { ...uses('redux'), 'tsconfig.json': tsconfig({ baseUrl: '.' }) }],
])('%s does not lead to %s', (source, file, files) => {
  expect(resolved(createProject({ ...files, [file]: '' }), source)).toBe('');
});

describe('the sources that lead nowhere', () => {
  const among = (sources) => {
    const { path } = createProject({
      ...uses('preact', { imports: { '#view': 'preact' }, workspaces: ['libs/*'] }),
      ...config('vite.config.js', "{ alias: { zoo: './zoo', react: 'preact/compat' } }"),
      ...empty('src/yak.ts src/kinds.d.ts src/data.bin'),
      'libs/ui/package.json': { name: '@park/ui' },
      'tsconfig.json': tsconfig({ paths: { 'pens/*': ['./src/*'], '~old': ['./node_modules/a'] } }),
    });
    return sourcesLeadingNowhere(path('src/main.ts'), sources);
  };

  it("are those that look like the project's own", () => {
    const lost = './gnu ../a.b @/yak ~/yak $lib/yak #yak /yak pens/gnu zoo/gnu @park/ui'.split(' ');
    expect(among(lost)).toEqual(lost);
  });

  it('are no packages, assets, typings or modules that a build makes up', () => {
    const packages = 'preact undeclared node:fs fs react #view ~old https://park.example/a.js';
    const others = './Yak pens/yak ./kinds ./data.bin ./gone.css ./gone?raw $app/stores #imports';
    expect(among(`${packages} ${others}`.split(' '))).toEqual([]);
  });
});
