// The plugin for Prettier 3. It sorts the text, and hands on to the parser that it has displaced.
import type { Parser, Plugin } from 'prettier';

import { parserBefore } from './hand-on.js';
import { sortComponent, sortScript } from './sort-script.js';

type Pragma = 'hasPragma' | 'hasIgnorePragma';
type Pragmas = Partial<Record<Pragma, (text: string) => unknown>>;

/** Prettier asks for these without its options, in which alone the displaced parser can be found. */
function pragmasOf(load: () => Promise<Pragmas>): Pragmas {
  const ask = (name: Pragma) => async (text: string) => (await load())[name]?.(text);
  return { hasPragma: ask('hasPragma'), hasIgnorePragma: ask('hasIgnorePragma') };
}

const IN_SCRIPT = pragmasOf(async () => (await import('prettier/plugins/babel')).parsers.babel);
const IN_VUE = pragmasOf(async () => (await import('prettier/plugins/html')).parsers.vue);
const IN_SVELTE: Pragmas = { hasPragma: (text) => /^\s*<!--\s*@(?:format|prettier)\W/.test(text) };

const script = (astFormat: string): Parser => parserBefore(astFormat, IN_SCRIPT, sortScript);

const component = (astFormat: string, pragmas: Pragmas): Parser =>
  parserBefore(astFormat, pragmas, sortComponent);

export const parsers: NonNullable<Plugin['parsers']> = {
  ...Object.fromEntries(
    ['babel', 'babel-flow', 'babel-ts', 'flow', 'typescript', 'acorn', 'espree', 'meriyah'].map(
      (name) => [name, script('estree')],
    ),
  ),
  oxc: script('estree-oxc'),
  'oxc-ts': script('estree-oxc'),
  vue: component('html', IN_VUE),
  svelte: component('svelte-ast', IN_SVELTE),
  astro: component('astro', {}),
};

const plugin: Plugin = { parsers };

export default plugin;
