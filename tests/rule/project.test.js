import { rmSync } from 'node:fs';

import { afterEach, describe, expect, it, vi } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';

const options = { groups: ['builtin', 'external', 'workspace', 'internal', 'sibling'] };

/** Reads the kind off the message for an import that stands below a sibling. */
function kindOf(source, { folder }, file = 'src/a.ts', more = {}) {
  const [{ message }] = lint(importsOf('./z', source), {
    cwd: folder,
    file,
    options: { ...options, ...more },
  }).messages;
  return /\((\w+)\) should/.exec(message)?.[1] ?? message;
}

const paths = (map, more) => ({ compilerOptions: { paths: map }, ...more });
const ALIAS = paths({ '@main/*': ['./src/*'] });
const utf16 = Buffer.from(`\uFEFF${JSON.stringify(ALIAS)}`, 'utf16le');

describe('@main/a is internal with', () => {
  it.each([
    ['a tsconfig', { 'tsconfig.json': ALIAS }],
    ['a jsconfig', { 'jsconfig.json': ALIAS }],
    [
      'comments, commas and a BOM',
      {
        'tsconfig.json':
          '\uFEFF// a\n{ "compilerOptions": { /* b */ "paths": { "@main/*": ["./*",], }, }, }',
      },
    ],
    ['UTF-16 LE', { 'tsconfig.json': utf16 }],
    ['UTF-16 BE', { 'tsconfig.json': Buffer.from(utf16).swap16() }],
    [
      'a list of bases, one missing',
      {
        'tsconfig.json': { extends: ['./base', './.nuxt/tsconfig.json', '@no/such'] },
        'base.json': ALIAS,
      },
    ],
    [
      'a base in a package',
      {
        'tsconfig.json': { extends: '@r/ts/base' },
        'node_modules/@r/ts/base.json': paths({ '@main/*': ['${configDir}/*'] }),
      },
    ],
    [
      'circular bases',
      {
        'tsconfig.json': { extends: './b.json' },
        'b.json': { ...ALIAS, extends: './tsconfig.json' },
      },
    ],
    [
      'references',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: '.' }, { path: './none' }, { path: './app.json' }],
        },
        'app.json': { ...ALIAS, include: ['src/**/*.ts'] },
      },
    ],
    [
      'a nearer config that does not cover the file',
      { 'tsconfig.json': ALIAS, 'src/tsconfig.json': { include: ['lib'] } },
    ],
    ['a config that excludes the file', { 'tsconfig.json': { ...ALIAS, exclude: ['src'] } }],
    ['a config that lists other files', { 'tsconfig.json': { ...ALIAS, files: ['src/main.ts'] } }],
    [
      'references that leave the file out',
      {
        'tsconfig.json': {
          files: [],
          references: [{ path: './node.json' }, { path: './app.json' }],
        },
        'node.json': { include: ['vite.config.ts'] },
        'app.json': { ...ALIAS, include: ['app'] },
      },
    ],
    [
      "a base that a package's tsconfig field names",
      {
        'tsconfig.json': { extends: 'shared' },
        'node_modules/shared/package.json': { tsconfig: './configs/app.json' },
        'node_modules/shared/configs/app.json': paths({ '@main/*': ['${configDir}/*'] }),
      },
    ],
    [
      'a catch-all',
      { 'tsconfig.json': paths({ '*': ['./node_modules/*', './src/*'] }), 'src/@main/a.ts': '' },
    ],
    ['a broken config further up', { 'tsconfig.json': '{', 'src/tsconfig.json': ALIAS }],
  ])('%s', (_, files) => expect(kindOf('@main/a', createProject(files))).toBe('internal'));
});

describe('@main/a is external with', () => {
  it.each([
    ['no config', {}],
    ['an empty config', { 'tsconfig.json': '' }],
    ['a catch-all that leads to nothing', { 'tsconfig.json': paths({ '*': ['./src/*'] }) }],
    [
      'an alias into node_modules',
      { 'tsconfig.json': paths({ '@main/*': ['./node_modules/main/*'] }) },
    ],
    ['a nearer config without it', { 'tsconfig.json': ALIAS, 'src/tsconfig.json': {} }],
    [
      'paths of the wrong shape',
      { 'tsconfig.json': { compilerOptions: { paths: ['@main/*'] }, references: 3 } },
    ],
  ])('%s', (_, files) => expect(kindOf('@main/a', createProject(files))).toBe('external'));

  it('project: false', () => {
    expect(
      kindOf('@main/a', createProject({ 'tsconfig.json': ALIAS }), undefined, { project: false }),
    ).toBe('external');
  });
});

it('finds files and folders under baseUrl, but not packages or build output', () => {
  const project = createProject({
    'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
    'package.json': { dependencies: { redux: '5' } },
    ...Object.fromEntries(
      ['pens/yak.ts', 'config.ts', 'redux/store.ts', 'dist/a.js', 'util/a.ts'].map((name) => [
        name,
        '',
      ]),
    ),
  });
  const kinds = ['pens/yak', 'config', 'redux/store', 'redux', 'dist/a', 'util', 'zoo'].map(
    (source) => kindOf(source, project),
  );
  expect(kinds).toEqual([
    'internal',
    'internal',
    'internal',
    'external',
    'external',
    'builtin',
    'external',
  ]);
});

it.each([
  ['a file of typings', { salt: ['./types/salt.d.ts'] }, 'types/salt.d.ts', 'external'],
  ['typings without an extension', { salt: ['./types/salt'] }, 'types/salt/index.d.ts', 'external'],
  ['typings under a catch-all', { '*': ['./types/*'] }, 'types/salt.d.ts', 'external'],
  ['a replacement', { salt: ['./fakes/salt'] }, 'fakes/salt.ts', 'internal'],
])('a dependency whose path leads to %s', (_, map, file, kind) => {
  const manifest = { dependencies: { salt: '1' } };
  const project = createProject({
    'tsconfig.json': paths(map),
    'package.json': manifest,
    [file]: '',
  });
  expect(kindOf('salt', project)).toBe(kind);
});

it.each([
  [{ '.gitignore': 'made\n' }],
  [{ '.gitignore': '\uFEFF/src/made/\r\n' }],
  [{ '.gitignore': 'src/made/**/*.ts' }],
  [{ 'src/.gitignore': 'made/*' }],
  [{}, { 'src/made/.gitignore': '*' }],
])('takes a generated folder for the same, built or not: %j %j', (ignores, output) => {
  const fresh = {
    'tsconfig.json': { compilerOptions: { baseUrl: 'src' } },
    'src/own/a.ts': '',
    ...ignores,
  };
  for (const files of [fresh, { ...fresh, 'src/made/deep/a.ts': '', ...output }]) {
    const project = createProject(files);
    expect([kindOf('made/deep/a', project), kindOf('own/a', project)]).toEqual([
      'external',
      'internal',
    ]);
  }
});

it.each([
  [['packages/*'], '*', 'workspace'],
  [{ packages: ['./packages/**'] }, '^1.0.0', 'workspace'],
  [['{apps,packages}/u*'], undefined, 'workspace'],
  [['packages/*', '!packages/ui'], '*', 'external'],
  [['packages/*'], 'npm:other@1', 'external'],
  [undefined, 'link:../packages/ui', 'workspace'],
  [undefined, 'file:../packages/ui', 'workspace'],
  [undefined, 'file:../vendor/ui.tgz', 'external'],
])('with the workspaces %j, a dependency on %j is %s', (workspaces, range, kind) => {
  const project = createProject({
    'package.json': { workspaces },
    'packages/ui/package.json': { name: '@park/ui' },
    'packages/half-typed/package.json': '{',
    'web/package.json': { dependencies: { '@park/ui': range } },
  });
  expect(kindOf('@park/ui/button', project, 'web/a.ts')).toBe(kind);
});

it('goes package by package', () => {
  const project = createProject({
    'a/package.json': { devDependencies: { '@main/b': 'workspace:^' } },
    'a/src/package.json': { type: 'module' },
    'b/package.json': {},
    'c/tsconfig.json': ALIAS,
  });
  expect(['a', 'b', 'c'].map((name) => kindOf('@main/b/x', project, `${name}/src/a.ts`))).toEqual([
    'workspace',
    'external',
    'internal',
  ]);
});

it.each([
  ['tsconfig.json', { 'tsconfig.json': '{\n"a": 1\n"b": 2 }' }, 'comma expected on line 3'],
  [
    'base.json',
    { 'tsconfig.json': { extends: './base.json' }, 'base.json': '<<<<<<< HEAD' },
    'on line 1',
  ],
  ['package.json', { 'package.json': '[]' }, 'does not hold a JSON object'],
])('gives one report and no fix for a broken %s', (name, files, reason) => {
  const { messages } = lint(importsOf('c', 'b', 'a'), { cwd: createProject(files).folder });
  expect(messages).toMatchObject([
    {
      messageId: 'brokenProjectFile',
      message: expect.stringContaining(`${name} cannot be parsed`),
    },
  ]);
  expect(messages[0].message).toContain(reason);
  expect(messages[0].fix).toBeUndefined();
});

describe('a long-lived process', () => {
  afterEach(() => vi.useRealTimers());

  it('notices a new, an edited and a deleted config', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const project = createProject({ 'src/a.ts': '' });
    const later = () => (vi.advanceTimersByTime(2_100), kindOf('@main/a', project));
    expect([later(), later()]).toEqual(['external', 'external']);
    project.write('tsconfig.json', { extends: './base.json' });
    project.write('base.json', ALIAS);
    expect(kindOf('@main/a', project)).toBe('external');
    expect(later()).toBe('internal');
    project.write('base.json', '{');
    expect(later()).toContain('base.json cannot be parsed');
    rmSync(project.path('base.json'));
    expect(later()).toBe('external');
  });
});
