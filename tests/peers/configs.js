// Configs for the other sorters. `like` names the public repository whose set-up a config follows in
// shape; the patterns are rewritten so that they bite on the corpus.
import { biome, dprint, oxfmt } from './native-configs.js';

export const rules = (entries, settings = {}) => ({
  rules: Object.fromEntries(
    Object.entries(entries).map(([name, options]) => [
      name,
      options === true ? 'error' : ['error', options],
    ]),
  ),
  settings,
});

const ianvs = {
  defaults: {},
  // like t3-oss/create-t3-turbo
  'type groups': {
    importOrder: [
      ...['<TYPES>', '^(react/(.*)$)|^(react$)|^(react-native(.*)$)', '<THIRD_PARTY_MODULES>', ''],
      ...[
        '<TYPES>^@wordpress',
        '^@wordpress/(.*)$',
        '',
        '<TYPES>^[.|..|~]',
        '^@/',
        '^[../]',
        '^[./]',
      ],
    ],
    importOrderTypeScriptVersion: '4.4.0',
  },
  // like mantinedev/mantine
  'many regexes': {
    importOrder: [
      ...[
        '.*styles.css$',
        '',
        'clsx',
        '^react$',
        '^vue$',
        '<BUILTIN_MODULES>',
        '<THIRD_PARTY_MODULES>',
        '^@mui/(.*)$',
      ],
      ...[
        '^@wordpress/(.*)$',
        '^@/.*$',
        '^../(?!.*\\.s?css$).*$',
        '^./(?!.*\\.s?css$).*$',
        '\\.s?css$',
      ],
    ],
    importOrderTypeScriptVersion: '5.0.0',
  },
  // like getsentry/sentry
  'gaps, case-sensitive': {
    importOrder: [
      ...[
        '',
        '<BUILTIN_MODULES>',
        '',
        '^react',
        '<THIRD_PARTY_MODULES>',
        '',
        '^(ra-core|svelte)(/.*|$)',
        '',
      ],
      ...['^\\.\\.(?!/?$)', '^\\.\\./?$', '', '^\\./(?=.*/)(?!/?$)', '^\\.(?!/?$)', '^\\./?$', ''],
    ],
    importOrderCaseSensitive: true,
    importOrderSafeSideEffects: ['\\.s?css$'],
  },
};

const trivago = {
  // like apache/airflow
  separated: {
    importOrder: [
      '^react$',
      '<THIRD_PARTY_MODULES>',
      '^@mui/',
      '^@wordpress/',
      '^(@/|\\$lib)',
      '^[./]',
    ],
    importOrderSeparation: true,
  },
  // like formbricks/formbricks
  unseparated: {
    importOrder: [
      '(.*)/internal/(.*)',
      'ra-core',
      '<THIRD_PARTY_MODULES>',
      '^@wordpress/(.*)$',
      '^[./]',
    ],
    importOrderSortSpecifiers: true,
    importOrderSideEffects: true,
  },
  'namespaces first': {
    importOrder: [
      '^react$',
      '^react\\b',
      '^node:',
      '^@(?!wordpress|/).+',
      '^[a-z]',
      '^@wordpress/',
      '^\\.',
    ],
    importOrderSeparation: true,
    importOrderSortSpecifiers: true,
    importOrderGroupNamespaceSpecifiers: true,
    importOrderCaseInsensitive: true,
  },
  'type groups': {
    importOrder: [
      '<THIRD_PARTY_TS_TYPES>',
      '<TS_TYPES>^[./]',
      '<SEPARATOR>',
      '<BUILTIN_MODULES>',
      '<THIRD_PARTY_MODULES>',
      '<SEPARATOR>',
      '^[./]',
    ],
    importOrderSeparation: true,
    importOrderSortSpecifiers: true,
    importOrderSideEffects: false,
  },
  'by length': { importOrder: ['^[./]'], importOrderSortByLength: 'desc' },
};

const alphabetize = { order: 'asc', caseInsensitive: true };

const importPlugin = (name) => ({
  // like TanStack/config
  'groups only': rules(
    {
      [`${name}/order`]: {
        groups: ['builtin', 'external', 'internal', 'parent', 'sibling', 'index', 'object', 'type'],
      },
      'sort-imports': { ignoreDeclarationSort: true },
    },
    { [`${name}/internal-regex`]: '^(~/|@/|#)' },
  ),
  // like mastodon/mastodon
  'path groups': rules({
    [`${name}/order`]: {
      alphabetize: { order: 'asc' },
      'newlines-between': 'always',
      groups: ['builtin', 'external', 'internal', 'parent', ['index', 'sibling'], 'object'],
      pathGroups: [
        {
          pattern: '{react,react-dom,react-dom/client,prop-types}',
          group: 'builtin',
          position: 'after',
        },
        { pattern: '{clsx,react-router,react-router-dom}', group: 'external', position: 'before' },
        { pattern: '{@wordpress/**,@mui/**}', group: 'internal', position: 'after' },
      ],
      pathGroupsExcludedImportTypes: [],
    },
  }),
  'exclusions, shared relative group': rules({
    [`${name}/order`]: {
      groups: ['builtin', 'external', 'internal', ['parent', 'sibling'], 'index', 'type'],
      pathGroups: [
        { pattern: '@/**', group: 'internal', position: 'before' },
        { pattern: '@wordpress/**', group: 'internal', position: 'after' },
        { pattern: './**.scss', group: 'sibling', position: 'after' },
        { pattern: '../internal/**', group: 'parent', position: 'before' },
      ],
      pathGroupsExcludedImportTypes: ['type', 'builtin'],
      'newlines-between': 'always',
      distinctGroup: false,
      alphabetize,
    },
    [`${name}/no-duplicates`]: true,
  }),
  'sorted type group, names': rules({
    [`${name}/order`]: {
      groups: [
        ['builtin', 'external'],
        'internal',
        'parent',
        ['sibling', 'index'],
        'object',
        'type',
      ],
      pathGroups: [{ pattern: 'react', group: 'external', position: 'before' }],
      pathGroupsExcludedImportTypes: ['react'],
      named: true,
      alphabetize,
      'newlines-between': 'always',
      sortTypesGroup: true,
      'newlines-between-types': 'never',
    },
  }),
});

const simpleImportSort = {
  defaults: rules({ 'simple-import-sort/imports': true, 'simple-import-sort/exports': true }),
  // like NervJS/taro
  'types last': rules({
    'simple-import-sort/imports': {
      groups: [
        ['^\\u0000'],
        ['^node:'],
        ['^@?\\w'],
        ['^'],
        ['^\\.'],
        ['^node:.*\\u0000$', '^@?\\w.*\\u0000$', '(?<=\\u0000)$', '^\\..*\\u0000$'],
      ],
    },
  }),
  // like theodorusclarence/ts-nextjs-tailwind-starter
  'many regexes': rules({
    'simple-import-sort/imports': {
      groups: [
        ['^@?\\w', '^\\u0000'],
        ['^.+\\.s?css$'],
        ['^@wordpress/', '^@mui/'],
        ['^@/shared'],
        ['^@/'],
        [
          '^\\./?$',
          '^\\.(?!/?$)',
          '^\\.\\./?$',
          '^\\.\\.(?!/?$)',
          '^\\.\\./\\.\\./?$',
          '^\\.\\./\\.\\.(?!/?$)',
        ],
        ['^'],
      ],
    },
    'simple-import-sort/exports': true,
  }),
  'types beside values': rules({
    'simple-import-sort/imports': {
      groups: [
        ['^react$', '^vue$'],
        ['^@?\\w', '^@?\\w.*\\u0000$'],
        ['(?<!\\u0000)$', '(?<=\\u0000)$'],
        ['^\\.', '^\\..*\\u0000$'],
      ],
    },
  }),
};

export const everySort = (options) =>
  Object.fromEntries(
    ['imports', 'named-imports', 'exports', 'named-exports'].map((name) => [
      `perfectionist/sort-${name}`,
      options,
    ]),
  );

const perfectionist = {
  defaults: rules(everySort(true)),
  // like antfu/eslint-config
  natural: rules({
    ...everySort({ type: 'natural' }),
    'perfectionist/sort-imports': {
      groups: [
        'type-import',
        ['type-parent', 'type-sibling', 'type-index', 'type-internal'],
        ...['value-builtin', 'value-external', 'value-internal'],
        ['value-parent', 'value-sibling', 'value-index'],
        ...['side-effect', 'ts-equals-import', 'unknown'],
      ],
      newlinesBetween: 'ignore',
      newlinesInside: 'ignore',
      type: 'natural',
    },
  }),
  // like minimal-ui-kit/material-kit-react
  'line length': rules({
    'perfectionist/sort-imports': {
      type: 'line-length',
      fallbackSort: { type: 'alphabetical' },
      internalPattern: ['^ra-.+', '^@/.+'],
      groups: [
        'style',
        'side-effect',
        'type',
        ['builtin', 'external'],
        'mui',
        'internal',
        ['parent', 'sibling', 'index'],
        'unknown',
      ],
      customGroups: [{ groupName: 'mui', elementNamePattern: ['^@mui/.+', '^@wordpress/.+'] }],
    },
    'perfectionist/sort-named-imports': { type: 'line-length' },
  }),
  // like AlexMan123456/eslint-plugin
  'custom groups': rules({
    'perfectionist/sort-imports': {
      customGroups: [
        { groupName: 'type-private', elementNamePattern: '/internal/', selector: 'type' },
        {
          groupName: 'private',
          elementNamePattern: { pattern: '/INTERNAL/', flags: 'i' },
          order: 'desc',
        },
      ],
      groups: [
        ...[
          'type-builtin',
          { newlinesBetween: 0 },
          'type-external',
          'type-private',
          'wildcard-external',
        ],
        ...[
          'value-external',
          'value-builtin',
          'private',
          'subpath',
          'sibling',
          { group: 'parent', sortBy: 'specifier' },
        ],
      ],
      ignoreCase: false,
    },
    'perfectionist/sort-named-imports': {
      groups: ['type-import', 'value-import'],
      ignoreAlias: true,
    },
  }),
  headings: rules({
    'perfectionist/sort-imports': {
      groups: [
        { group: ['builtin', 'external'], commentAbove: 'Packages' },
        { group: 'internal', commentAbove: 'Aliases' },
        { group: ['parent', 'sibling', 'index'], commentAbove: 'Nearby files' },
        'unknown',
      ],
    },
  }),
  'multiline, attributes': rules({
    'perfectionist/sort-imports': {
      groups: ['singleline-external', 'multiline-external', 'import', 'multiline-import'],
    },
    'perfectionist/sort-import-attributes': true,
    'perfectionist/sort-export-attributes': true,
  }),
};

const sort = {
  defaults: rules({
    'sort/imports': true,
    'sort/import-members': true,
    'sort/export-members': true,
  }),
  'regexes before dependencies': rules({
    'sort/imports': {
      groups: [
        { type: 'side-effect', order: 20 },
        { regex: '^@wordpress', order: 30 },
        { regex: '^react$', order: 10 },
        { type: 'dependency', order: 15 },
        { regex: '^.+\\.s?css$', order: 50 },
        { type: 'other', order: 40 },
      ],
      separator: '\n',
    },
  }),
  'types first': rules({
    'sort/imports': {
      groups: [
        { type: 'dependency', order: 1 },
        { regex: '^@/', order: 2 },
        { regex: '\\.(scss|css)$', order: 7 },
        { type: 'other', order: 4 },
      ],
      separator: '\n',
      typeOrder: 'first',
    },
  }),
  'type group, case-sensitive': rules({
    'sort/imports': {
      groups: [
        { type: 'type', order: 5 },
        { regex: '^\\.+\\/', order: 4 },
        { type: 'dependency', order: 2 },
      ],
      caseSensitive: true,
      natural: false,
    },
    'sort/import-members': { natural: false },
  }),
};

const formatImports = {
  defaults: {},
  // like AlexJWayne/TypeGG
  'by depth': {
    wrappingStyle: 'prettier',
    groupRules: ['^(\\.\\./){3}', '^(\\.\\./){2}', '^(\\.\\./){1}', {}],
  },
  unseparated: {
    groupRules: ['^node:', {}, '^[.]'],
    keepUnused: ['.*'],
    emptyLinesBetweenGroups: 0,
    sortRules: { paths: ['AZ', 'az', '_'], names: ['Aa', '_'] },
  },
  'type subgroups': {
    groupRules: [
      { importType: false },
      { regex: '^[@]', importType: false },
      { regex: '^[.]', importType: false },
      [{}, '^[@]', '^[.]'],
    ],
  },
  'by names and flags': {
    sortImportsBy: 'names',
    groupRules: [
      { builtin: true },
      { flags: 'namespace' },
      { flags: 'multiple' },
      { regex: '^[.]', subGroups: ['/internal/'] },
    ],
  },
};

const typescript = {
  defaults: {},
  // like microsoft/TypeScript
  unicode: {
    organizeImportsCollation: 'unicode',
    organizeImportsCaseFirst: 'upper',
    organizeImportsIgnoreCase: false,
    organizeImportsNumericCollation: true,
  },
  'types inline': { organizeImportsIgnoreCase: true, organizeImportsTypeOrder: 'inline' },
  'case-sensitive, types first': {
    organizeImportsIgnoreCase: false,
    organizeImportsTypeOrder: 'first',
  },
};

export const CONFIGS = {
  ianvs,
  trivago,
  import: importPlugin('import'),
  'import-x': importPlugin('import-x'),
  'simple-import-sort': simpleImportSort,
  perfectionist,
  sort,
  'format-imports': formatImports,
  typescript,
  biome,
  oxfmt,
  dprint,
};
