// Each sorter, set up to order statements and the names in their braces where it can.

const importOrder = {
  alphabetize: { order: 'asc', caseInsensitive: true },
  'newlines-between': 'always',
  named: true,
};

export const CONTENDERS = {
  'empty rule': { rules: { empty: [] } },
  lineup: { plugin: 'lineup', rules: { 'import-order': [] } },
  'lineup, ignore': { plugin: 'lineup', rules: { 'import-order': [{ loadOrder: 'ignore' }] } },
  sort: { plugin: 'sort', rules: { imports: [], 'import-members': [] } },
  'simple-import-sort': { plugin: 'simple-import-sort', rules: { imports: [] } },
  perfectionist: {
    plugin: 'perfectionist',
    rules: { 'sort-imports': [], 'sort-named-imports': [] },
  },
  'import-x': { plugin: 'import-x', rules: { order: [importOrder] } },
  import: { plugin: 'import', rules: { order: [importOrder] } },
};
