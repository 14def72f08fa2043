// Configs for Biome, oxfmt and dprint. `like` has the same meaning as in configs.js.

export const organizing = (options) => ({
  assist: { actions: { source: { organizeImports: { level: 'on', options } } } },
});
const BLANK = ':BLANK_LINE:';

export const biome = {
  // like withastro/astro
  defaults: { assist: { actions: { source: { organizeImports: 'on' } } } },
  // like compiler-explorer/compiler-explorer
  predefined: organizing({
    groups: [
      ':NODE:',
      BLANK,
      [':PACKAGE:', ':PACKAGE_WITH_PROTOCOL:', ':URL:'],
      BLANK,
      [':ALIAS:', ':PATH:'],
    ],
  }),
  // like simstudioai/sim
  unseparated: organizing({
    groups: [
      [':NODE:', 'react', 'react/**'],
      ':PACKAGE:',
      '@/shared/**',
      '../internal/**',
      ':ALIAS:',
    ],
  }),
  // like a pull request to chainapsis/oko
  negations: organizing({
    groups: [
      ...[':NODE:', [':PACKAGE:', '!@wordpress/**', '!@mui*/**'], BLANK],
      ...[
        ['@wordpress/**', '@mui*/**'],
        BLANK,
        ':ALIAS:',
        [':PATH:', '!./**/*.scss'],
        BLANK,
        './**/*.scss',
      ],
    ],
  }),
  // like arhamkhnz/next-shadcn-admin-dashboard
  'frameworks first': organizing({
    groups: [
      'react',
      'react/**',
      BLANK,
      '@mui/**',
      BLANK,
      ':PACKAGE:',
      BLANK,
      ':ALIAS:',
      BLANK,
      ':PATH:',
    ],
  }),
  'types, bare imports': organizing({
    groups: [
      ...[
        { kind: 'bare' },
        BLANK,
        { type: false, source: ['!:NODE:', ':PACKAGE:', '!ra-*'] },
        BLANK,
      ],
      ...[{ type: true }, BLANK, '**/internal/**', '!:STYLE:'],
    ],
    identifierOrder: 'lexicographic',
    sortBareImports: true,
  }),
};

export const oxfmt = {
  // like 0xdeathstalker/jot
  defaults: { sortImports: true },
  // like openclaw/openclaw
  unseparated: { experimentalSortImports: { newlinesBetween: false } },
  // like mastodon/mastodon
  'custom groups': {
    experimentalSortImports: {
      groups: [
        ...[
          ['builtin'],
          ['react'],
          ['helpers'],
          ['external', 'type-external'],
          ['internal', 'type-internal'],
        ],
        ...[
          ['ours'],
          ['parent', 'type-parent'],
          ['sibling', 'type-sibling', 'index', 'type-index'],
          ['side_effect'],
        ],
      ],
      customGroups: [
        {
          groupName: 'react',
          elementNamePattern: ['react', 'react-dom', 'react-dom/client', 'prop-types'],
        },
        { groupName: 'helpers', elementNamePattern: ['clsx', 'react-router', 'react-router-dom'] },
        { groupName: 'ours', elementNamePattern: ['@wordpress/**', '@/**'] },
      ],
    },
  },
  // like BarthPaleologue/CosmosJourneyer
  'selectors, side effects': {
    sortImports: {
      internalPattern: ['@/', '@wordpress/', '@mui/'],
      customGroups: [
        {
          groupName: 'shared',
          selector: 'internal',
          elementNamePattern: ['@/shared', '@/shared/**'],
        },
        { groupName: 'mui', selector: 'internal', elementNamePattern: ['@mui', '@mui/**'] },
      ],
      groups: [
        ...['side_effect_style', 'side_effect', 'builtin', 'external', 'shared'],
        ...[['parent', 'sibling', 'index'], 'mui', 'style', 'unknown'],
      ],
      sortSideEffects: true,
    },
  },
  // like getsentry/sentry
  'external custom groups': {
    sortImports: {
      customGroups: [
        { groupName: 'react', selector: 'external', elementNamePattern: ['react', 'react-*'] },
        {
          groupName: 'app',
          selector: 'external',
          elementNamePattern: ['ra-core', '@wordpress/**'],
        },
      ],
      groups: [
        'builtin',
        'react',
        'external',
        'app',
        'style',
        'parent',
        ['sibling', 'subpath', 'index'],
        'unknown',
      ],
    },
  },
  'modifiers, boundaries': {
    sortImports: {
      groups: [
        ...[
          'type-import',
          { newlinesBetween: true },
          'wildcard-external',
          ['value-builtin', 'value-external'],
        ],
        ...[{ newlinesBetween: true }, 'default-parent', 'value-parent', 'value-sibling'],
      ],
      newlinesBetween: false,
      ignoreCase: false,
      order: 'desc',
      partitionByComment: true,
    },
  },
};

const everySort = (order) => ({
  'module.sortImportDeclarations': order,
  'module.sortExportDeclarations': order,
  'importDeclaration.sortNamedImports': order,
  'exportDeclaration.sortNamedExports': order,
});

export const dprint = {
  // like Effect-TS/effect-smol
  defaults: { typescript: { quoteStyle: 'alwaysDouble', trailingCommas: 'never' } },
  // like microsoft/typescript-go
  'spelt out': {
    typescript: {
      ...everySort('caseInsensitive'),
      'importDeclaration.forceMultiLine': 'whenMultiple',
    },
  },
  // like an issue in dprint/dprint-plugin-typescript, with the answer to it
  'case-sensitive': { typescript: everySort('caseSensitive') },
  // like denoland/deno
  deno: { typescript: { deno: true } },
  // like microsoft/TypeScript
  off: { typescript: everySort('maintain') },
  'types apart': {
    typescript: {
      'importDeclaration.sortTypeOnlyImports': 'last',
      'exportDeclaration.sortTypeOnlyExports': 'first',
      'module.sortExportDeclarations': 'maintain',
    },
  },
  groups: {
    typescript: {
      'module.importGroups': [
        ...[{ match: 'builtin' }, { match: 'external' }, { match: { pattern: '@wordpress/**' } }],
        ...[{ match: 'parent' }, { match: ['sibling', 'index'] }, { match: 'type' }],
      ],
    },
  },
};
