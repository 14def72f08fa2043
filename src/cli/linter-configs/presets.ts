// What the presets of the sorters' plugins say about imports, for when a plugin is not installed.
import type { JsonObject } from '../../base/json.js';

export function presetOf(
  prefix: string,
  preset: string,
): { rules: JsonObject; settings?: JsonObject } {
  const rulesOf = (names: string[], entry: unknown): JsonObject =>
    Object.fromEntries(names.map((name) => [`${prefix}/${name}`, entry]));
  if (prefix === 'lineup') return { rules: rulesOf(['import-order'], 'error') };
  if (prefix === 'perfectionist') {
    const type = /line-length|natural|custom/.exec(preset)?.[0] ?? 'alphabetical';
    const options = { type, order: type === 'line-length' ? 'desc' : 'asc' };
    return {
      rules: rulesOf(
        ['sort-imports', 'sort-named-imports', 'sort-exports', 'sort-named-exports'],
        ['error', options],
      ),
    };
  }
  if (prefix === 'sort') {
    const groups = [
      { type: 'side-effect', order: 1 },
      { regex: '^\\.+\\/', order: 4 },
      { type: 'dependency', order: 2 },
      { type: 'other', order: 3 },
    ];
    return {
      rules: {
        // Only that the exports have groups matters: the translation notes it, and keeps their order.
        ...rulesOf(['imports', 'exports'], ['warn', { groups }]),
        ...rulesOf(['import-members', 'export-members'], 'warn'),
      },
    };
  }
  const isImport = prefix === 'import' || prefix === 'import-x';
  if (prefix === 'import-x' && preset.includes('typescript'))
    return { rules: {}, settings: { 'import-x/resolver': { typescript: true } } };
  return {
    rules:
      isImport && /recommended|warnings/.test(preset) ? rulesOf(['no-duplicates'], 'warn') : {},
  };
}
