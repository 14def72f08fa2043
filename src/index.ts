import type { Linter, Rule } from 'eslint';

import manifest from '../package.json' with { type: 'json' };
import importOrder from './rules/import-order.js';

export type * from './utils/options/types.js';

export interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: { 'import-order': Rule.RuleModule };
  configs: {
    recommended: Linter.Config;
    /** For .eslintrc: `"extends": ["plugin:lineup/recommended-legacy"]`. */
    'recommended-legacy': { plugins: ['lineup']; rules: { 'lineup/import-order': 'error' } };
  };
}

const recommended: Linter.Config = {
  name: 'lineup/recommended',
  rules: { 'lineup/import-order': 'error' },
};

const plugin: Plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: 'lineup' },
  // ESLint's own type, so that users need none from typescript-eslint.
  rules: { 'import-order': importOrder as unknown as Rule.RuleModule },
  configs: {
    recommended,
    'recommended-legacy': { plugins: ['lineup'], rules: { 'lineup/import-order': 'error' } },
  },
};
recommended.plugins = { lineup: plugin };

export default plugin;
// What `require()` returns.
export { plugin as 'module.exports' };
