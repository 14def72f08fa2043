// The real parsers, each loaded when a file first needs it.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Resolves ESLint 9.15 and the tools that need it. */
export const requireForEslint9 = createRequire(new URL('../eslint9/package.json', import.meta.url));

const typescript = () => require('@typescript-eslint/parser');
const withScripts = (name) => ({ parser: require(name), parserOptions: { parser: typescript() } });

const LANGUAGES = {
  espree: () => ({ parserOptions: { ecmaFeatures: { jsx: true } } }),
  commonjs: () => ({ sourceType: 'commonjs' }),
  typescript: () => ({ parser: typescript() }),
  flow: () => ({ parser: require('hermes-eslint') }),
  babel: () => ({
    parser: requireForEslint9('@babel/eslint-parser'),
    parserOptions: {
      requireConfigFile: false,
      babelOptions: {
        babelrc: false,
        configFile: false,
        parserOpts: {
          plugins: [
            'jsx',
            'flow',
            'decorators',
            'exportDefaultFrom',
            'deferredImportEvaluation',
            'sourcePhaseImports',
          ],
        },
      },
    },
  }),
  vue: () => withScripts('vue-eslint-parser'),
  svelte: () => withScripts('svelte-eslint-parser'),
  astro: () => withScripts('astro-eslint-parser'),
  ember: () => ({ parser: require('ember-eslint-parser') }),
};

const BY_EXTENSION = {
  ...{ js: 'espree', jsx: 'espree', mjs: 'espree', cjs: 'commonjs', flow: 'flow' },
  ...{ vue: 'vue', svelte: 'svelte', astro: 'astro', gts: 'ember', gjs: 'ember' },
};

export function languageOf(file) {
  return BY_EXTENSION[file.split('.').at(-1)] ?? 'typescript';
}

const loaded = {};

export function languageOptionsFor(language) {
  return (loaded[language] ??= LANGUAGES[language]());
}
