import { renameSync, symlinkSync } from 'node:fs';

import { afterEach, describe, expect, it, vi } from 'vitest';

import { compilingOf, lookAtDisk } from '../../src/project/project.ts';
import { importsOf } from '../support/expect-fix.js';
import { orderAfterFix } from '../support/holds.js';
import { createProject } from '../support/project.js';
import { empty, resolved, tsconfig } from '../support/resolving.js';

const NATIVE = { dependencies: { 'react-native': '*' } };
const PLATFORMS = empty('src/a.ts src/a.ios.tsx src/a.android.ts src/a.native.ts');

describe('platform files', () => {
  it.each([
    [
      'React Native',
      { 'package.json': NATIVE, ...PLATFORMS },
      'src/a.ios.tsx src/a.android.ts src/a.native.ts src/a.ts',
    ],
    ['any other project', PLATFORMS, 'src/a.ts'],
    [
      'one with no other file',
      empty('src/a/index.ios.js src/a/index.android.js'),
      'src/a/index.ios.js src/a/index.android.js',
    ],
    [
      'moduleSuffixes',
      {
        'tsconfig.json': tsconfig({ moduleSuffixes: ['_red', ''] }),
        'src/a_red.ts': '',
        ...PLATFORMS,
      },
      'src/a_red.ts src/a.ts',
    ],
    [
      'a package that an application of the workspace uses',
      {
        'package.json': { workspaces: ['app', 'src'] },
        'app/package.json': { name: 'app', dependencies: { expo: '*', ui: '*' } },
        'src/package.json': { name: 'ui' },
        ...empty('src/a.ts src/a.native.ts'),
      },
      'src/a.native.ts src/a.ts',
    ],
  ])('in %s', (_, files, expected) => expect(resolved(createProject(files), './a')).toBe(expected));
});

it.each([
  [{ main: './lib' }, 'a/lib/index.js'],
  [{ main: 'lib/' }, 'a/lib/index.js'],
  [{ main: '.' }, 'a/index.js'],
  [{ main: 'gone.js' }, 'a/index.js'],
  [{ main: 'node', browser: './web.js' }, 'a/node.js a/web.js'],
  [{ main: 7, browser: {} }, 'a/index.js'],
  ['{', 'a/index.js'],
])('enters a folder by %j', (manifest, expected) => {
  const files = {
    'a/package.json': manifest,
    ...empty('a/index.js a/lib/index.js a/node.js a/web.js'),
  };
  expect(resolved(createProject(files), './a', 'main.js')).toBe(expected);
});

describe('#a', () => {
  const FILES = empty('src/x.ts src/y.ts src/z.ts');
  const [x, y, z] = Object.keys(FILES).map((it) => `./${it}`);

  it.each([
    [{ node: x, default: y }, 'src/x.ts src/y.ts'],
    [{ browser: x, default: y }, 'src/y.ts src/x.ts'],
    [{ default: x, node: y }, 'src/x.ts'],
    [{ require: x, import: y }, 'src/y.ts'],
    [{ deno: x, default: y }, 'src/y.ts'],
    [{ deno: x }, 'src/x.ts'],
    [{ zoo: x, deno: z, default: y }, 'src/x.ts src/y.ts'],
    [{ node: { require: z }, default: y }, 'src/y.ts'],
    [{ node: 'a-package', default: y }, 'src/y.ts'],
    [['./src/gone.ts', x, y], 'src/x.ts'],
    [null, ''],
  ])('under %j', (target, expected) => {
    const project = createProject({
      'package.json': { type: 'module', imports: { '#a': target } },
      'tsconfig.json': tsconfig({ customConditions: ['zoo'] }),
      ...FILES,
    });
    expect(resolved(project, '#a')).toBe(expected);
  });

  it('takes `require` too where the import may be compiled to one', () => {
    const imports = { '#a': { require: x, import: y } };
    const project = createProject({ 'package.json': { imports }, ...FILES });
    expect(resolved(project, '#a', 'src/main.ts')).toBe('src/y.ts src/x.ts');
    expect(resolved(project, '#a', 'src/main.mts')).toBe('src/y.ts');
    expect(resolved(project, '#a', 'src/main.mts', true)).toBe('src/x.ts');
  });
});

describe('gives src/a.ts, built or not, with', () => {
  const imports = (target) => ({ 'package.json': { imports: { '#*': target } } });
  const own = (target) => ({ 'package.json': { name: 'own', exports: { './*': target } } });
  const LIB = { 'tsconfig.json': tsconfig({ rootDir: 'src', outDir: 'lib' }) };

  it.each([
    ['outDir and rootDir', '#a', { ...imports('./lib/*.js'), ...LIB }, 'lib/a.js'],
    ["the package's own name", 'own/a', { ...own('./lib/*.js'), ...LIB }, 'lib/a.js'],
    ['a relative path into outDir', '../lib/a.js', LIB, 'lib/a.js'],
    [
      'the common folder of `include`',
      '#a',
      {
        ...imports('./.made/*.js'),
        'tsconfig.json': tsconfig({ outDir: '.made' }, { include: ['src/**/*'] }),
      },
      '.made/a.js',
    ],
    [
      'a config for building',
      '#a',
      { ...imports('./made/src/*.js'), 'tsconfig.build.json': tsconfig({ outDir: 'made' }) },
      'made/src/a.js',
    ],
    ['the usual names', '#a', imports('./dist/esm/*.mjs'), 'dist/esm/a.mjs'],
    [
      'a folder that git ignores',
      '#a',
      { ...imports('./lib/*.js'), '.gitignore': '/lib/' },
      'lib/a.js',
    ],
    ['output beside the source', './a.js', { 'tsconfig.json': {} }, 'src/a.js'],
    ['that and no extension', './a', { 'tsconfig.json': {} }, 'src/a.js'],
  ])('%s', (_, source, files, built) => {
    for (const output of [{}, empty(`${built} ${built.replace(/\.\w+$/, '.d.ts')}`)]) {
      const project = createProject({ ...files, 'src/a.ts': '', ...output });
      for (const importer of ['src/main.ts', 'src/main.js'])
        expect(resolved(project, source, importer)).toBe('src/a.ts');
    }
  });

  it('but nothing for output whose source is gone', () => {
    const project = createProject({ ...imports('./lib/*.js'), ...LIB, 'lib/a.js': '' });
    expect(resolved(project, '#a')).toBe('');
    expect(resolved(project, './a.js', 'lib/main.js')).toBe('lib/a.js');
  });
});

it('reads code that is written in lib or build, and JavaScript that nothing compiles', () => {
  const project = createProject({
    'package.json': { imports: { '#*': './lib/*.js' } },
    ...empty('lib/a.js build/a.js src/a.js src/a.ts'),
  });
  expect(['#a', '../build/a', './a.js'].map((it) => resolved(project, it, 'src/main.js'))).toEqual([
    'lib/a.js',
    'build/a.js',
    'src/a.js',
  ]);
});

it('merges the folders of rootDirs', () => {
  const project = createProject({
    'tsconfig.json': tsconfig({ rootDirs: ['src', 'made'] }),
    ...empty('made/pens/a.ts made/pens/b.ts src/pens/b.ts'),
  });
  expect(['./a', './b'].map((it) => resolved(project, it, 'src/pens/main.ts'))).toEqual([
    'made/pens/a.ts',
    'src/pens/b.ts',
  ]);
});

it('gives real paths, and never a stylesheet, typings or an installed file', () => {
  const project = createProject(empty('real/a.ts src/b.css src/c.d.ts node_modules/d/index.js'));
  symlinkSync(project.path('real'), project.path('src/link'), 'junction');
  symlinkSync(project.path('node_modules/d'), project.path('src/d'), 'junction');
  const sources = ['./link/a', './b.css', './c', './c.d.ts', './c.d', './d', 'd'];
  expect(sources.map((it) => resolved(project, it)).filter(Boolean)).toEqual(['real/a.ts']);
});

describe('a package of the repository', () => {
  const UI = { 'packages/ui/package.json': { name: '@park/ui' }, 'packages/ui/index.js': '' };
  const app = (dependencies) => ({ 'apps/web/package.json': { dependencies } });
  const WORKSPACES = { 'package.json': { workspaces: ['packages/*'] } };
  const PNPM = { 'pnpm-workspace.yaml': "# All.\npackages:\n  - 'packages/**'\n" };
  const from = (files, source) => resolved(createProject(files), source, 'apps/web/main.ts');

  it.each([
    ['workspaces', WORKSPACES],
    ["Yarn's form of them", { 'package.json': { workspaces: { packages: ['./packages/ui/'] } } }],
    ['pnpm', { ...PNPM, ...app({ '@park/ui': 'workspace:^' }) }],
    ['another name', { ...PNPM, ...app({ ui: 'workspace:@park/ui@*' }) }, 'ui'],
    ['lerna', { 'lerna.json': {} }],
    ['link:', app({ ui: 'link:../../packages/ui' }), 'ui'],
    ['file:', app({ ui: 'file:../../packages/ui' }), 'ui'],
  ])('is found by %s', (_, files, source = '@park/ui') => {
    expect(from({ ...UI, ...files }, source)).toBe('packages/ui/index.js');
  });

  it.each([
    ['no workspace', {}],
    ['an exclusion', { 'pnpm-workspace.yaml': "packages: ['!**/ui', 'packages/*']" }],
    ['broken YAML', { 'pnpm-workspace.yaml': 'packages: [' }],
    ['a dependency from elsewhere', { ...WORKSPACES, ...app({ '@park/ui': 'npm:other@1' }) }],
    ['a tarball', { ...WORKSPACES, ...app({ '@park/ui': 'file:ui.tgz' }) }],
  ])('is not found with %s', (_, files) => expect(from({ ...UI, ...files }, '@park/ui')).toBe(''));

  it.each([
    [{ exports: './src/a.ts' }, '', 'src/a.ts'],
    [{ exports: { '.': { types: './dist/a.d.ts', import: './dist/a.mjs' } } }, '', 'src/a.ts'],
    [{ exports: { './*': './dist/*.js', './a': null } }, '/a', ''],
    [{ exports: { './a': './dist/a.js' } }, '/index', ''],
    [{ exports: { './b': './made/b.js' } }, '/b', 'code/b.ts'],
    [{ main: 'dist/ui.cjs.js', module: 'dist/ui.esm.js' }, '', 'src/index.ts'],
    [{ main: 'dist/index.js', source: 'src/a.ts' }, '', 'src/a.ts'],
    [{ main: 'lib/a.js' }, '', 'src/a.ts'],
    [{ module: 'src/a.ts' }, '', 'src/a.ts'],
    [{}, '/src/a', 'src/a.ts'],
    [{}, '/dist/a', 'src/a.ts'],
  ])('with %j leads @park/ui%s to its source, built or not', (manifest, subpath, expected) => {
    const inside = (names) => empty(names.replace(/\S+/g, 'packages/ui/$&'));
    const files = {
      ...WORKSPACES,
      'packages/ui/package.json': { name: '@park/ui', ...manifest },
      'packages/ui/tsconfig.json': tsconfig({ rootDir: 'code', outDir: 'made' }),
      ...inside('src/index.ts src/a.ts code/b.ts'),
    };
    const built = inside('dist/a.js dist/a.mjs dist/index.js dist/ui.cjs.js lib/a.js made/b.js');
    for (const output of [{}, built])
      expect(from({ ...files, ...output }, `@park/ui${subpath}`)).toBe(
        expected && `packages/ui/${expected}`,
      );
  });

  it('is held where it sets up another', () => {
    const project = createProject({
      ...PNPM,
      ...UI,
      'packages/ui/index.js': "process.env.GATE = 'open';",
      'packages/gate/package.json': { name: '@park/gate', main: 'dist/index.js' },
      'packages/gate/src/index.ts': 'export default process.env.GATE;',
    });
    const order = ['@park/ui', '@park/gate'];
    expect(orderAfterFix(project, importsOf(...order), 'apps/web/main.js')).toEqual(order);
  });
});

it.each([
  [{}, false, true],
  [{ 'tsconfig.json': '{' }, false, true],
  [{ 'tsconfig.json': {} }, true, false],
  [{ 'tsconfig.json': tsconfig({ verbatimModuleSyntax: true }) }, false, false],
  [
    { 'tsconfig.json': { extends: './a' }, 'a.json': tsconfig({ emitDecoratorMetadata: true }) },
    true,
    true,
  ],
  [{ 'tsconfig.json': { extends: './a' }, 'a.json': {} }, true, false],
  [{ 'tsconfig.json': { extends: './not-made-yet' } }, false, true],
  [{ 'tsconfig.json': { extends: 'base' }, 'node_modules/base/tsconfig.json': {} }, true, true],
])('knows how a file is compiled under %j', (files, dropsTypeImports, mayEmitMetadata) => {
  const { path } = createProject(files);
  expect(compilingOf(path('a.ts'))).toMatchObject({ dropsTypeImports, mayEmitMetadata });
});

describe('a long-lived process', () => {
  afterEach(() => vi.useRealTimers());
  const later = () => (vi.advanceTimersByTime(2_100), lookAtDisk().changes);

  it('notices a new file, a new tsconfig and a new package', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const project = createProject({
      'pnpm-workspace.yaml': 'packages: [libs/*]',
      'src/main.ts': '',
    });
    const all = () => (later(), ['./a', '@/a', 'ui'].map((it) => resolved(project, it)));
    expect(all()).toEqual(['', '', '']);
    project.write('src/a.ts', '');
    expect(all()).toEqual(['src/a.ts', '', '']);
    project.write('tsconfig.json', tsconfig({ paths: { '@/*': ['./src/*'] } }));
    expect(all()).toEqual(['src/a.ts', 'src/a.ts', '']);
    project.write('libs/ui/package.json', { name: 'ui' });
    project.write('libs/ui/index.ts', '');
    expect(all()).toEqual(['src/a.ts', 'src/a.ts', 'libs/ui/index.ts']);
  });

  it('counts no change for a save, a cache, or a file above the project', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const project = createProject({
      'app/package.json': {},
      'app/tsconfig.json': { references: [{ path: './src' }], compilerOptions: { baseUrl: '.' } },
      'app/src/tsconfig.json': {},
      ...empty('app/src/a.ts app/node_modules/.cache/old'),
    });
    later();
    for (const source of ['./a', 'src/a', 'react']) resolved(project, source, 'app/src/main.ts');
    const before = later();
    project.write('app/src/saving', 'export {};');
    renameSync(project.path('app/src/saving'), project.path('app/src/a.ts'));
    project.write('app/node_modules/.cache/new', '');
    project.write('notes.js', '');
    expect(later()).toBe(before);
  });
});
