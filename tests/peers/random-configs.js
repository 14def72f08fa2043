// Seeded random configs, for the kinds of setting that no list of configs can cover.
import { randomFrom } from '../support/shuffle.js';
import { organizing } from './native-configs.js';

function diceFor(seed) {
  const random = randomFrom(seed);
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);
  return { pick, some, maybe: (...items) => pick(undefined, pick(...items)) };
}

const GLOBS = [
  ...['react', 'react*', 'react*/**', 'lodash/**', '{vue,clsx}', '@mui/**', '@*/**', '@/**'],
  ...['@/shared/*', '~/**', '$lib/**', '#*', 'node:*', './**', './*', '../**', '../*', '.', '..'],
  ...['*', '*/**', '**', '**/*.css', '**/*.{css,scss}', '**/internal/**', '**/a', './**/*.svg'],
];

function biome({ pick, some, maybe }) {
  const sortBareImports = maybe(true, false);
  const predefined = () =>
    `:${pick('NODE', 'BUN', 'URL', 'PACKAGE', 'PACKAGE_WITH_PROTOCOL', 'ALIAS', 'PATH', 'STYLE')}:`;
  const source = () => pick('', '', '', '!') + pick(predefined(), pick(...GLOBS));
  const object = () => ({
    type: maybe(true, false),
    kind: sortBareImports ? maybe('bare', '!bare') : undefined,
    source: maybe(source(), some(3, source)),
  });
  const matcher = () => pick(source, source, object)();
  const groups = some(8, () => pick(':BLANK_LINE:', matcher(), some(4, matcher)));
  const identifierOrder = maybe('natural', 'lexicographic');
  return organizing({
    groups: pick(groups, groups, groups, groups, []),
    identifierOrder,
    sortBareImports,
  });
}

const SELECTORS = [
  ...['type', 'style', 'index', 'sibling', 'parent', 'subpath', 'internal', 'builtin'],
  ...['external', 'import'],
];

function oxfmt({ pick, some, maybe }) {
  const selector = () => pick(...SELECTORS, 'side_effect', 'side_effect_style');
  const modifiers = () =>
    [maybe('type', 'value'), pick(undefined, maybe('default', 'wildcard', 'named'))].filter(
      Boolean,
    );
  const customGroups = some(3, (_, index) => ({
    groupName: `own${index}`,
    elementNamePattern: some(2, () => pick(...GLOBS, '!react', 'v[0-9]', 'v?')),
    selector: maybe(selector()),
    modifiers: maybe(modifiers()),
  }));
  const name = () =>
    pick(
      selector(),
      [...modifiers(), selector()].join('-'),
      pick('unknown', ...customGroups.map((it) => it.groupName)),
    );
  const names = [...new Set(some(14, name))];
  const partitionByNewline = pick(false, false, false, true);
  const groups = [];
  while (names.length > 0) {
    const isMarked = groups.length > 0 && !partitionByNewline && pick(true, false, false);
    if (isMarked) groups.push({ newlinesBetween: pick(true, false) });
    groups.push(names.splice(0, pick(1, 1, 2, 3)));
  }
  return {
    sortImports: {
      groups,
      customGroups,
      partitionByNewline,
      newlinesBetween: !partitionByNewline && maybe(true, false),
      internalPattern: maybe([], ['@/', '$lib', 'lodash'], ['@', 'pa']),
      order: maybe('asc', 'desc'),
      ignoreCase: maybe(true, false),
      sortSideEffects: maybe(true, false),
    },
  };
}

function dprint({ pick, some, maybe }) {
  const order = () => maybe('maintain', 'caseSensitive', 'caseInsensitive');
  const typeImports = maybe('separate', 'interleave');
  const categories = ['builtin', 'external', 'parent', 'sibling', 'index', 'unknown'];
  if (typeImports !== 'interleave') categories.push('type');
  const matchers = [
    ...new Set(
      some(9, () => pick(...categories, { pattern: pick(...GLOBS) }, { pattern: pick(...GLOBS) })),
    ),
  ];
  const groups = [];
  while (matchers.length > 0) groups.push({ match: matchers.splice(0, pick(1, 1, 2)) });
  const typescript = {
    'module.sortImportDeclarations': order(),
    'module.sortExportDeclarations': order(),
    'importDeclaration.sortNamedImports': order(),
    'exportDeclaration.sortNamedExports': order(),
    'importDeclaration.sortTypeOnlyImports': maybe('first', 'last', 'inline'),
    'exportDeclaration.sortTypeOnlyExports': maybe('first', 'last', 'inline'),
    'module.importGroups': maybe(groups),
    'module.importGroupsNewlinesBetween': maybe(
      'always',
      'alwaysAndInsideGroups',
      'never',
      'ignore',
    ),
    'module.typeImports': typeImports,
  };
  return { typescript };
}

const MAKERS = { biome, oxfmt, dprint };

export const RANDOM_TOOLS = Object.keys(MAKERS);

export const randomConfig = (tool, seed) =>
  JSON.parse(JSON.stringify(MAKERS[tool](diceFor(`${seed} ${tool}`))));
