import { tools, translate } from 'eslint-plugin-lineup/migrate';
import { describe, expect, it } from 'vitest';

import { expectFix, expectOrder, importsOf, lines } from '../support/expect-fix.js';
import { notesOf, on, setupFor } from './configs.js';

it('writes what a person would', () => {
  expect(translate('import', on('import/order')).options).toEqual({
    groups: ['builtin', 'external', 'parent', 'sibling', 'index'],
    sort: { by: 'none' },
    specifiers: false,
    merge: false,
    blankLines: 'ignore',
    barriers: [{ regex: '^/' }],
    project: false,
  });
  expect(
    translate('ianvs', { importOrder: ['^react', '<THIRD_PARTY_MODULES>', '', '^[./]'] }).options
      .groups,
  ).toEqual(['builtin', { regex: '^react' }, 'unknown', '', { regex: '^[./]' }]);
});

it.each(tools)('%s keeps barriers, says so, and gives plain JSON', (tool) => {
  const { options, notes } = translate(tool, {});
  expect(options).toStrictEqual(JSON.parse(JSON.stringify(options)));
  expect(options.movable).toBeUndefined();
  expect(notes.at(-1)).toMatch(/^Side-effect imports and code are barriers/);
});

it.each([
  ['trivago', { importOrderSideEffects: true }],
  ['ianvs', { importOrderSafeSideEffects: ['^z'] }],
  ['perfectionist', on('perfectionist/sort-imports', { sortSideEffects: true })],
])('%s moves side effects where the config says so', (tool, config) => {
  expectFix(
    lines("import 'z';", "import a from 'a';"),
    lines("import a from 'a';", "import 'z';"),
    setupFor(tool, config),
  );
});

it.each([
  ['trivago', {}],
  ['import-x', on('import-x/order')],
  ['perfectionist', on('perfectionist/sort-imports')],
  ['sort', on('sort/imports')],
])('%s turns on no merging and no order of names', (tool, config) => {
  expectFix(
    lines("import { b, a } from 'a';", "import { c } from 'a';"),
    undefined,
    setupFor(tool, config),
  );
});

describe('order', () => {
  const path = (pattern, more) => ({
    pathGroups: [{ pattern, group: 'builtin', position: 'before', ...more }],
  });
  it.each([
    ['import', on('import/order', path('react')), ['fs', 'react']],
    [
      'import',
      on('import/order', { ...path('react'), pathGroupsExcludedImportTypes: [] }),
      ['react', 'fs'],
    ],
    ['import', on('import/order', path('**/*.css')), ['@/a.css', 'fs', './a.css']],
    [
      'import',
      on('import/order', path('*.+(css|less)', { patternOptions: { matchBase: true } })),
      ['./a.css', 'fs'],
    ],
    ['import', on('import/order', path('../**')), ['../a', 'fs', '../../a']],
    [
      'import',
      on(
        'import/order',
        { groups: ['internal', 'builtin'] },
        { 'import/internal-regex': '^z', 'import/core-modules': ['y'] },
      ),
      ['z', 'y', 'a'],
    ],
    [
      'perfectionist',
      on('perfectionist/sort-imports', {
        groups: ['mine', 'external'],
        customGroups: { value: { mine: ['^z'] } },
        newlinesBetween: 'never',
      }),
      ['z', 'a'],
    ],
    [
      'ianvs',
      { importOrder: ['^[./]'], importOrderSeparation: true, importOrderBuiltinModulesToTop: true },
      ['fs', '', 'B', 'a', '', './a'],
    ],
    [
      'format-imports',
      { keepUnused: ['.*'], sortRules: { paths: ['az', 'AZ', '_'] } },
      ['node:fs', '', 'b', 'fs', 'A', '_'],
    ],
  ])('%s with %j', (tool, config, sources) => expectOrder(sources, setupFor(tool, config)));

  it('takes the version of ianvs where it is known', () => {
    expectFix(
      importsOf('b', './a'),
      undefined,
      setupFor('ianvs', { importOrder: ['^[.]'], importOrderSeparation: true }, { major: 4 }),
    );
  });

  it("tries perfectionist 4's groups for types before its custom groups for values", () => {
    const config = on('perfectionist/sort-imports', {
      groups: ['type', 'external', 'mui'],
      customGroups: { value: { mui: ['^@mui/'] } },
    });
    expectFix(
      lines("import type { A } from '@mui/a';", '', "import b from 'b';"),
      undefined,
      setupFor('perfectionist', config),
    );
  });

  it('lets format-imports match a builtin without its prefix', () => {
    expectOrder(
      ['node:path', '', 'a'],
      setupFor('format-imports', { keepUnused: ['.*'], groupRules: ['^path$'] }),
    );
  });

  it('follows sort-imports alone', () => {
    const sorted = [
      "import * as z from 'a';",
      "import { B, a } from 'b';",
      "import Y from 'd';",
      "import c from 'c';",
    ];
    expectFix(
      lines(...sorted.toReversed()),
      lines(...sorted),
      setupFor('sort-imports', on('sort-imports')),
    );
  });
});

it.each([
  [
    'trivago',
    { importOrderExclude: ['a'], importOrderNovel: 1, semi: false },
    ['importOrderExclude', 'importOrderNovel'],
  ],
  [
    'ianvs',
    { importOrderCaseSensitive: true, importOrderSeparation: true },
    ['importOrderSeparation'],
  ],
  [
    'import',
    on('import/order', { consolidateIslands: 'inside-groups', alphabetize: { novel: 1 } }),
    ['consolidateIslands', 'alphabetize.novel'],
  ],
  [
    'perfectionist',
    on('perfectionist/sort-imports', { specialCharacters: 'trim', groups: ['side-effect'] }),
    ['specialCharacters', 'side-effect'],
  ],
  [
    'perfectionist',
    {
      rules: {
        'perfectionist/sort-imports': 2,
        'perfectionist/sort-import-attributes': [2, { type: 'line-length' }],
        'perfectionist/sort-maps': 2,
      },
    },
    ['sort-import-attributes'],
  ],
  [
    'format-imports',
    { keepUnused: ['.*'], formatExports: false, quoteMark: 'double' },
    ['quoteMark'],
  ],
])('%s notes each setting that it drops, and no other', (tool, config, dropped) => {
  expect(notesOf(tool, config)).toEqual(dropped.map((name) => expect.stringContaining(name)));
});

it.each([
  ['isort', {}, 'There is no translator for "isort"'],
  ['trivago', null, 'The trivago config must be an object'],
  ['trivago', { importOrder: '^a' }, 'importOrder must be a list'],
  ['ianvs', { importOrder: ['('] }, 'importOrder must be a valid regex, not "("'],
  [
    'import',
    on('import/order', { 'newlines-between': true }),
    'import/order.newlines-between must be one of',
  ],
  ['perfectionist', on('perfectionist/sort-imports', { groups: ['externl'] }), 'not "externl"'],
])('%s rejects %j', (tool, config, message) =>
  expect(() => translate(tool, config)).toThrow(message),
);
