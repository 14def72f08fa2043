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
    ['a broken config further up', { 'tsconfig.json': '{', 'src/tsconfig.json': ALIAS }],
  ])('%s', (_, files) => expect(kindOf('@main/a', createProject(files))).toBe('internal'));
});

describe('@main/a is external with', () => {
  it.each([
    ['no config', {}],
    ['an empty config', { 'tsconfig.json': '' }],
    ['a catch-all', { 'tsconfig.json': paths({ '*': ['./src/*'] }) }],
    [
      'an alias into node_modules',
      { 'tsconfig.json': paths({ '@main/*': ['./node_modules/main/*'] }) },
    ],
    ['a config that excludes the file', { 'tsconfig.json': { ...ALIAS, exclude: ['src'] } }],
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
