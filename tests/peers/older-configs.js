// The last release of each older major that people still run, with configs in its own spelling.
import { CONFIGS, everySort, rules } from './configs.js';

const only = (configs, ...names) => Object.fromEntries(names.map((name) => [name, configs[name]]));

const GROUPS = [
  ...['react', 'type', ['builtin', 'external'], 'ours', 'internal-type', 'internal'],
  ['parent-type', 'sibling-type', 'index-type'],
  ...[['parent', 'sibling', 'index'], 'side-effect', 'style', 'object', 'unknown'],
];
const customGroups = (react, ours) => ({ type: { react }, value: { react, ours } });
const GLOB_GROUPS = customGroups(['react', 'react-*'], ['@wordpress/**', '**/internal/**']);

const natural = (importOptions, otherRules) =>
  rules({
    ...everySort({ type: 'natural' }),
    'perfectionist/sort-imports': { type: 'natural', groups: GROUPS, ...importOptions },
    ...otherRules,
  });

const perfectionist2 = {
  defaults: rules(everySort(true)),
  'natural, custom groups': natural(
    {
      'custom-groups': GLOB_GROUPS,
      'internal-pattern': ['@/**', 'ra-*'],
    },
    {
      'perfectionist/sort-named-imports': { type: 'natural', 'group-kind': 'values-first' },
    },
  ),
  'line length': rules({
    'perfectionist/sort-imports': {
      type: 'line-length',
      order: 'desc',
      groups: ['external', ['parent', 'sibling']],
      'newlines-between': 'never',
    },
    'perfectionist/sort-named-imports': { 'ignore-case': true, 'ignore-alias': false },
  }),
};

const perfectionist3 = {
  defaults: rules(everySort(true)),
  'natural, custom groups': natural({
    customGroups: GLOB_GROUPS,
    internalPattern: ['@/**', 'ra-*'],
  }),
  'regex matcher in settings': rules(
    {
      'perfectionist/sort-imports': {
        groups: ['external', 'internal', ['parent', 'sibling']],
        internalPattern: ['^@(mui)?/'],
        newlinesBetween: 'ignore',
      },
      'perfectionist/sort-named-imports': { groupKind: 'types-first' },
    },
    { perfectionist: { matcher: 'regex', ignoreCase: false, type: 'natural' } },
  ),
};

const perfectionist4 = {
  defaults: rules(everySort(true)),
  'natural, custom groups': natural({
    customGroups: customGroups(['^react$', '^react-'], ['^@wordpress/', '/internal/']),
  }),
  'headings, boundaries': rules({
    'perfectionist/sort-imports': {
      groups: [
        ...[{ commentAbove: 'Packages' }, 'builtin', { newlinesBetween: 'never' }, 'external'],
        ...[
          { newlinesBetween: 'always', commentAbove: 'Nearby files' },
          ['parent', 'sibling', 'index'],
        ],
      ],
    },
  }),
};

const simple = only(CONFIGS['simple-import-sort'], 'defaults', 'types last');
const importX = only(CONFIGS['import-x'], 'path groups', 'exclusions, shared relative group');
const sort = only(CONFIGS.sort, 'defaults', 'regexes before dependencies');

/** By tool, version and name. */
export const OLDER_CONFIGS = {
  'simple-import-sort': Object.fromEntries(
    ['7.0.0', '8.0.0', '9.0.0', '10.0.0', '11.0.0', '12.1.1', '13.0.0'].map((it) => [it, simple]),
  ),
  perfectionist: { '2.11.0': perfectionist2, '3.9.1': perfectionist3, '4.15.1': perfectionist4 },
  'import-x': { '0.5.3': importX, '3.1.0': importX },
  sort: { '2.12.0': sort, '3.1.1': sort },
  biome: { '1.9.4': { defaults: { organizeImports: { enabled: true } } } },
  dprint: {
    // like DefinitelyTyped/DefinitelyTyped
    '0.93.3': { defaults: { plugins: ['https://plugins.dprint.dev/typescript-0.93.3.wasm'] } },
  },
};
