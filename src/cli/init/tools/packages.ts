// The other sorters: their packages and their rules.

export const PACKAGES: Record<string, string> = {
  ianvs: '@ianvs/prettier-plugin-sort-imports',
  trivago: '@trivago/prettier-plugin-sort-imports',
  import: 'eslint-plugin-import',
  'import-x': 'eslint-plugin-import-x',
  'simple-import-sort': 'eslint-plugin-simple-import-sort',
  perfectionist: 'eslint-plugin-perfectionist',
  sort: 'eslint-plugin-sort',
  'format-imports': 'format-imports',
  typescript: 'prettier-plugin-organize-imports',
};

export const SORTER_RULES: Record<string, RegExp> = {
  import: /^(?:import|i)\/order$/,
  'import-x': /^import-x\/order$/,
  'simple-import-sort': /^simple-import-sort\/(?:im|ex)ports$/,
  perfectionist: /^perfectionist\/sort-(?:named-)?(?:im|ex)ports$/,
  sort: /^sort\/(?:im|ex)port(?:s|-members)$/,
};

export const CORE_RULE = /^(?:eslint\/)?sort-imports$/;

export const prefixOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf('/')));
