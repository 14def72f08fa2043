// What agreement with the real tools cannot show: settings that are off, dropped or wrong.
import { translate } from 'eslint-plugin-lineup/migrate';
import { expect, it } from 'vitest';

import { organizing } from '../peers/native-configs.js';
import { expectFix, expectOrder, importsOf, lines } from '../support/expect-fix.js';
import { notesOf, setupFor } from './configs.js';

const actions = (given) => ({ assist: { actions: given } });

it.each([
  ['biome', actions({ source: { organizeImports: 'off' } })],
  ['biome', actions({ source: { organizeImports: { level: 'off', options: { groups: [] } } } })],
  ['biome', actions({ recommended: false })],
  ['biome', actions({ preset: 'none', recommended: true })],
  ['biome', { assist: { enabled: false } }],
  ['biome', { javascript: { assist: { enabled: false } } }],
  ['biome', { organizeImports: { enabled: false } }],
  ['oxfmt', { semi: false }],
  ['oxfmt', { sortImports: false }],
])('%s is off in %j', (tool, config) => {
  const unsorted = lines("import { b, a } from 'b';", "import c from 'a';", "import d from 'b';");
  expectFix(unsorted, undefined, setupFor(tool, config));
  expect(notesOf(tool, config)).toEqual([expect.stringContaining('is off')]);
});

it.each([
  {},
  actions({ source: { useSortedKeys: 'on' } }),
  actions({ preset: 'none', source: { recommended: true } }),
  actions({ recommended: false, source: { organizeImports: 'on' } }),
  { assist: { enabled: false }, javascript: { assist: { enabled: true } } },
])('biome is on in %j', (config) => {
  expectOrder(['a', '#b', './c'], setupFor('biome', config));
  expect(notesOf('biome', config)).toEqual([]);
});

it.each([
  [{}, { major: 1 }],
  [{ organizeImports: {} }, {}],
  [{ $schema: 'https://biomejs.dev/schemas/1.9.4/schema.json' }, {}],
])('reads %j with %j as Biome 1', (config, more) => {
  expectOrder(['fs', '@/a', 'a', '#a'], setupFor('biome', config, more));
});

it.each([
  ['biome', organizing({ sortBareImports: true })],
  ['oxfmt', { sortImports: { sortSideEffects: true } }],
])('%s moves side effects where the config says so', (tool, config) => {
  const [a, z] = ["import a from 'a';", "import 'z';"];
  expectFix(lines(z, a), lines(a, z), setupFor(tool, config));
});

it("takes oxfmt's early names for groups", () => {
  const groups = ['side-effect', 'sibling-type', 'external'];
  const [type, value] = ["import type { A } from './a';", "import b from 'b';"];
  expectFix(
    lines(value, type),
    lines(type, '', value),
    setupFor('oxfmt', { sortImports: { groups } }),
  );
});

it("takes the version of dprint's plugin from its address", () => {
  const [type, value] = ["import type { A } from 'a';", "import a from 'a';"];
  const at = (version) =>
    setupFor('dprint', { plugins: [`https://plugins.dprint.dev/typescript-${version}.wasm`] });
  expectFix(lines(value, type), undefined, at('0.96.1'));
  expectFix(lines(value, type), lines(type, value), at('0.97.0'));
});

it("takes the section of dprint's plugin by itself", () => {
  const config = { 'module.sortImportDeclarations': 'caseSensitive' };
  expectFix(importsOf('B', 'a'), undefined, setupFor('dprint', config));
});

it.each([
  [
    'biome',
    {
      ...organizing({ groups: [':RELATIVE:'], novel: 1 }),
      extends: ['./base.json'],
      files: { includes: ['src/**'], maxSize: 1 },
      linter: { enabled: true },
      overrides: [{ linter: {} }, { assist: { enabled: false } }],
    },
    ['extends', 'overrides[1]', 'files.includes', ':RELATIVE:', 'options.novel'],
  ],
  [
    'oxfmt',
    {
      semi: false,
      ignorePatterns: ['dist'],
      overrides: [{ options: { sortImports: false } }, { options: { semi: true } }],
      sortImports: {
        groups: ['side_effect', 'default-named-import', ['type-parent', 'parent', 'sibling']],
      },
    },
    [
      'ignorePatterns',
      'overrides[0]',
      'side_effect',
      'default-named-import',
      'type-parent, parent',
    ],
  ],
  [
    'dprint',
    {
      excludes: ['dist'],
      json: {},
      typescript: {
        quoteStyle: 'preferSingle',
        'module.importGroups': [{ match: 'parent' }],
        'module.novel': 1,
      },
    },
    ['excludes', 'sortExportDeclarations', 'module.novel'],
  ],
])('%s notes each setting that it drops, and no other', (tool, config, dropped) => {
  expect(notesOf(tool, config)).toEqual(dropped.map((name) => expect.stringContaining(name)));
});

it.each([
  [
    'biome',
    actions({ source: { organizeImports: true } }),
    'source.organizeImports must be one of',
  ],
  ['biome', organizing({ groups: ['a', [1]] }), 'options.groups[1][0] must be a string'],
  ['biome', organizing({ groups: ['a**'] }), 'a glob that Biome takes, not "a**"'],
  ['biome', organizing({ groups: [{ kind: 'bare' }] }), 'used with sortBareImports'],
  ['oxfmt', { sortImports: 'yes' }, 'sortImports must be true, false or an object'],
  ['oxfmt', { sortImports: { groups: ['externl'] } }, 'not "externl"'],
  ['oxfmt', { sortImports: { customGroups: [{ modifiers: ['x'] }] } }, 'customGroups[0].modifiers'],
  ['dprint', { typescript: { 'module.sortImportDeclarations': 1 } }, 'must be one of "maintain"'],
  ['dprint', { typescript: { 'module.importGroups': [{ match: 'x' }] } }, '[0].match must be'],
])('%s rejects %j', (tool, config, message) => {
  expect(() => translate(tool, config)).toThrow(message);
});
