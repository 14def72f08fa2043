import fs, { existsSync, rmSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';

import { bundlerAliasesIn } from '../../src/project/bundler-aliases.ts';
import { aliasTargets, lookAtDisk } from '../../src/project/project.ts';
import { importsOf } from '../support/expect-fix.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';
import { empty, resolved, tsconfig } from '../support/resolving.js';

const withConfigs = (files) =>
  createProject({ 'package.json': {}, ...empty('src/pens/yak.js src/pens/index.js'), ...files });
const vite = (alias, head = '') => ({
  'vite.config.ts': `import path from 'node:path';\n${head}\nexport default { resolve: { alias: ${alias} } };`,
});
const webpack = (body, name = 'webpack.config.js') => ({
  [name]: `const path = require('path');\n${body}`,
});
const babel = (options) => ({ plugins: [['module-resolver', options]] });

describe('park/pens/yak is found by', () => {
  it.each([
    ['path.resolve', vite("{ park: path.resolve(__dirname, './src') }")],
    ['the working directory', vite("{ park: path.join(process.cwd(), 'src') }")],
    ['an empty path.resolve', vite("{ park: path.resolve() + '/src' }")],
    ['a template', vite('{ park: `${import.meta.dirname}/src` }')],
    ["a URL's pathname", vite("{ park: new URL('./src', import.meta.url).pathname }")],
    ['path.sep', vite("{ park: [__dirname + path.sep + 'src'] }")],
    [
      'a shared part',
      {
        ...webpack("module.exports = require('./tools/common');"),
        'tools/common.js': "exports.resolve = { alias: { park: './src' } };",
      },
    ],
    ['a path from the root', vite("{ park: '/src' }")],
    ['final slashes', vite("{ 'park/': `${path.resolve('src')}/` }")],
    [
      'fileURLToPath',
      vite(
        "{ park: toPath(new URL('./src', import.meta.url)) }",
        "import { fileURLToPath as toPath, URL } from 'url';",
      ),
    ],
    [
      'its own __dirname',
      vite(
        "{ park: resolve(__dirname, 'src') as string }",
        "import { dirname, resolve } from 'pathe';\nimport * as url from 'node:url';\nconst __dirname = dirname(url.fileURLToPath(import.meta.url));",
      ),
    ],
    ['a list', vite("[{ find: 'park', replacement: path.resolve('src') }]")],
    ['a regex', vite("[{ find: /^park\\//, replacement: path.resolve('src') + '/' }]")],
    ['a group', vite("[{ find: /^park\\/(\\w+)/, replacement: path.resolve('src/$1') }]")],
    ['the first that matches', vite("{ 'park/pens': '/src/pens', park: '/elsewhere' }")],
    ['a spread', vite('{ ...(isTest ? {} : more) }', "const more = { park: '/src' };")],
    ['a loop', vite("Object.fromEntries(['park'].map((name) => [name, path.resolve('src')]))")],
    [
      'a function of the mode',
      {
        'vitest.config.mts':
          "export default defineConfig(({ mode }) => { const at = '/src'; return { test: { alias: { park: at } } }; });",
      },
    ],
    [
      'a table in another file',
      {
        ...vite('alias', "import { alias } from './tools/paths.js';"),
        'tools/paths.ts':
          "import { join } from 'path';\nconst up = (to = '.') => join(__dirname, '..', to);\nexport const alias = { park: up('src') };",
      },
    ],
    [
      'a config that it builds on',
      {
        'vite.config.js': "import base from './tools/vite-parts.js';\nexport default merge(base);",
        'tools/vite-parts.js': "export default { resolve: { alias: { park: '/src' } } };",
      },
    ],
    [
      'a helper in a folder of configs',
      webpack(
        "function at(...to) { return path.join(__dirname, '..', ...to); }\nmodule.exports = { resolve: { alias: { park: at('src') } } };",
        'build/webpack.base.conf.js',
      ),
    ],
    [
      'a config that a script names',
      {
        'package.json': { scripts: { build: 'NODE_ENV=test webpack --config tools/client.js' } },
        'tools/client.js': "exports.resolve = { alias: { park: require('./paths').source } };",
        'tools/paths.js': "module.exports = { source: require('path').resolve('src') };",
      },
    ],
    [
      'the second of two targets',
      webpack("exports.resolve = { alias: { park: ['/no', path.resolve('src')] } };"),
    ],
    [
      'an exact name',
      webpack(
        "exports.resolve = { alias: { 'park/pens/yak$': require.resolve('./src/pens/yak') } };",
      ),
    ],
    [
      'a wildcard',
      webpack(
        "exports.resolve = { alias: { 'park/*': path.resolve('src/*') } };",
        'rspack.config.js',
      ),
    ],
    [
      'an assignment',
      webpack(
        "exports.webpack = (it) => { it.resolve.alias.park = path.resolve('src'); };",
        'next.config.js',
      ),
    ],
    [
      'Object.assign',
      webpack("Object.assign(config.resolve.alias, { park: path.resolve('src') });"),
    ],
    [
      'a chain',
      webpack(
        "exports.chainWebpack = (it) => it.resolve.alias.set('a', 'b').set('park', path.resolve('src'));",
        'vue.config.js',
      ),
    ],
    [
      '.babelrc',
      { '.babelrc': "// Loose.\n{ plugins: [['module-resolver', { alias: { park: './src' } }]] }" },
    ],
    ["Babel's pattern", { 'babel.config.json': babel({ alias: { '^park/(.+)': './src/\\1' } }) }],
    ['Babel in package.json', { 'package.json': { babel: babel({ alias: { park: './src' } }) } }],
    [
      'Jest',
      {
        'jest.config.ts':
          "export default { moduleNameMapper: { '^park/(.*)$': '<rootDir>/src/$1' } };",
      },
    ],
    [
      'Jest in package.json, with a rootDir',
      {
        'package.json': {
          jest: { rootDir: 'src', moduleNameMapper: { '^park(/.*)?$': '<rootDir>$1' } },
        },
      },
    ],
  ])('%s', (_, files) => {
    expect(resolved(withConfigs(files), 'park/pens/yak')).toBe('src/pens/yak.js');
  });
});

it.each([
  ["Babel's root", { '.babelrc': babel({ root: ['./src'] }) }],
  ["webpack's modules", webpack("exports = { resolve: { modules: ['node_modules', 'src'] } };")],
  ["Jest's modulePaths", { 'jest.config.json': { modulePaths: ['<rootDir>/src'] } }],
])('searches %s, but not for a package or a core module', (_, files) => {
  const project = withConfigs({
    ...files,
    'package.json': { dependencies: { redux: '5' } },
    ...empty('src/util.js src/redux/index.js'),
  });
  expect(['pens', 'util', 'redux'].map((it) => resolved(project, it))).toEqual([
    'src/pens/index.js',
    '',
    '',
  ]);
  expect(bundlerAliasesIn(project.folder)).toEqual(['pens{,/**}']);
});

it.each([
  ['a longer name', vite("{ par: '/src' }")],
  ['an exact name', vite("{ park$: '/src' }")],
  ['an earlier alias to a package', vite("{ 'park/pens': 'pens', park: '/src' }")],
  ['a path that only running would show', vite('{ park: path.resolve(process.env.HOME, "src") }')],
  [
    'a config in another folder',
    { 'docs/vite.config.js': vite("{ park: '../src' }")['vite.config.ts'] },
  ],
  ['a syntax error', vite("{ park: '/src' ")],
  ['a helper that calls itself', vite('{ park: f() }', 'const f = () => f() + f();')],
  ['a name that is defined by itself', vite('a', 'const a = { ...b }, b = { ...a };')],
  ['a bad regex', { 'jest.config.json': { moduleNameMapper: { '(park': './src' } } }],
  ['a bad URL', vite("{ park: new URL('file://host/src').pathname }")],
  ['deep nesting', vite(`${'['.repeat(20_000)}${']'.repeat(20_000)}`)],
  ['bytes', { 'vite.config.js': Buffer.from('alias\0\xff\0\0', 'latin1') }],
  ['a folder of that name', { 'vite.config.js/alias': '' }],
])('finds nothing, and does not fail, with %s', (_, files) => {
  expect(resolved(withConfigs(files), 'park/pens/yak')).toBe('');
});

it('gives the file of each tool where they differ, and no stub for a stylesheet', () => {
  const moduleNameMapper = { '\\.css$': '<rootDir>/stub.js', '^park/pens$': '<rootDir>/stub.js' };
  const project = withConfigs({
    'tsconfig.json': tsconfig({ paths: { 'park/*': ['./src/*'] } }),
    'jest.config.json': { moduleNameMapper },
    ...empty('stub.js src/a.css'),
  });
  expect(resolved(project, 'park/pens')).toBe('src/pens/index.js stub.js');
  expect(resolved(project, 'park/a.css')).toBe('');
});

it("prefers a nearer config's alias of the same name", () => {
  const project = withConfigs({
    ...vite("{ '@': '/src' }"),
    'server/tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }),
    'docs/vite.config.js': "export default { resolve: { alias: { '@': '/' } } };",
    ...empty('server/pens.ts docs/pens.js'),
  });
  expect(['server/a.ts', 'docs/a.js', 'a.js'].map((it) => resolved(project, '@/pens', it))).toEqual(
    ['server/pens.ts', 'docs/pens.js', 'src/pens/index.js'],
  );
});

it("leads a glob's start to its folder", () => {
  const { path } = withConfigs(vite("{ park: path.resolve('src') }"));
  expect(aliasTargets('park/pens/index', path('a.js'), false)).toEqual([path('src/pens/index')]);
});

it('runs no config', () => {
  const project = withConfigs(
    webpack(
      "require('fs').writeFileSync(__dirname + '/ran', '');\nexports.resolve = { alias: { park: path.resolve('src') } };",
    ),
  );
  expect(resolved(project, 'park/pens')).toBe('src/pens/index.js');
  expect(existsSync(project.path('ran'))).toBe(false);
});

it('reads a config only for a file that is out of order', () => {
  const { folder, path } = withConfigs(vite("{ '@': '/src' }"));
  const open = vi.spyOn(fs, 'openSync');
  syncBuiltinESMExports();
  onTestFinished(() => (open.mockRestore(), syncBuiltinESMExports()));
  const isReadFor = (...sources) => {
    lint(importsOf(...sources), { cwd: folder, file: 'src/main.js' });
    return open.mock.calls.some(([file]) => file === path('vite.config.ts'));
  };
  expect(isReadFor('@/pens', '@/pens/yak')).toBe(false);
  expect(isReadFor('@/pens/yak', '@/pens')).toBe(true);
});

describe('for the option `internal`', () => {
  const messagesOf = ({ folder }, code, options) =>
    lint(code, { cwd: folder, file: 'src/main.js', options }).messages.map((it) => it.message);

  it('changes no group by itself, and does so once it is listed', () => {
    const project = withConfigs(vite("{ park: '/src', 'a(1)': '/src/pens' }"));
    const code = importsOf('a(1)/yak', 'park', 'park/pens', 'zod');
    const internal = bundlerAliasesIn(project.folder);
    expect(messagesOf(project, code, {})).toEqual([]);
    expect(messagesOf(project, code, { internal })).not.toEqual([]);
    const grouped = `${importsOf('zod')}\n${importsOf('a(1)/yak', 'park', 'park/pens')}`;
    expect(messagesOf(project, grouped, { internal })).toEqual([]);
  });

  it('says patterns as globs, and leaves out packages and what is not there', () => {
    const moduleNameMapper = {
      '^(pens|sheds)/(.*)$': '<rootDir>/src/$1/$2',
      '^yak$': '<rootDir>/src/pens/yak.js',
      '^zoo(/.*)?$': '<rootDir>/src$1',
      '^(axios|fs)$': '<rootDir>/src/pens/yak.js',
      '\\.svg$': '<rootDir>/src/pens/yak.js',
      '^gone$': '<rootDir>/gone',
      '^react$': 'preact/compat',
    };
    const { folder } = withConfigs({
      'package.json': { dependencies: { axios: '1' }, jest: { moduleNameMapper } },
    });
    expect(bundlerAliasesIn(folder)).toEqual(['pens/**', 'sheds/**', 'yak', 'zoo{,/**}']);
  });
});

describe('a long-lived process', () => {
  afterEach(() => vi.useRealTimers());

  it('notices a new, an edited and a deleted config, and an edit to what it imports', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const project = withConfigs({ 'to.js': "export default '/src/pens';" });
    const later = () => (vi.advanceTimersByTime(2_100), lookAtDisk(), resolved(project, 'park'));
    expect(later()).toBe('');
    project.write('vite.config.ts', vite("{ park: '/src/pens/yak' }")['vite.config.ts']);
    expect(later()).toBe('src/pens/yak.js');
    project.write(
      'vite.config.ts',
      vite('{ park }', "import park from './to.js';")['vite.config.ts'],
    );
    expect(later()).toBe('src/pens/index.js');
    project.write('to.js', "export default '/src/pens/yak';");
    expect(later()).toBe('src/pens/yak.js');
    rmSync(project.path('vite.config.ts'));
    expect(later()).toBe('');
  });
});
