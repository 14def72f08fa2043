// The table of docs/integrations.md: each pair of settings fights, and the advice settles it.
import stylistic from '@stylistic/eslint-plugin';
import { Linter } from 'eslint';
import importX from 'eslint-plugin-import-x';
import lineup from 'eslint-plugin-lineup';
import { format } from 'prettier';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';

import { lines } from '../support/expect-fix.js';

function fix(code, rules, options) {
  const config = {
    files: ['a.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { lineup, '@stylistic': stylistic, 'import-x': importX },
    rules: { 'lineup/import-order': ['error', options], ...rules },
  };
  const { output, messages } = new Linter().verifyAndFix(code, config, 'a.ts');
  return { output, settles: messages.length === 0 };
}

const [A, Z, OWN] = ["import a from 'a';", "import z from 'z';", "import own from './own';"];
const REQUIRES = lines("const z = require('z');", "const a = require('a');");
const TYPES = lines("import { a } from 'a';", "import type { B } from 'a';");
const rule = (name, ...options) => ({ [name]: ['error', ...options] });
const padding = (...items) => rule('@stylistic/padding-line-between-statements', ...items);
const AFTER_CONST = { blankLine: 'always', prev: 'const', next: '*' };
const specifierStyle = (style) => rule('import-x/consistent-type-specifier-style', style);

it.each([
  {
    name: 'lines-around-comment',
    code: lines(
      Z,
      A,
      '/* not the fastest */',
      "import m from 'm';",
      '// as is this',
      "import n from 'n';",
    ),
    rules: rule('@stylistic/lines-around-comment', { beforeLineComment: true }),
    advice: [{ options: { blankLines: 'at-least' } }],
  },
  {
    name: 'padding that forbids blank lines',
    code: lines(OWN, A),
    rules: padding({ blankLine: 'never', prev: 'import', next: 'import' }),
    advice: [
      { options: { blankLines: 'ignore' } },
      { options: { groups: ['external', 'relative'] } },
    ],
  },
  {
    name: 'padding that asks for blank lines',
    code: REQUIRES,
    rules: padding(AFTER_CONST),
    advice: [
      { options: { blankLines: 'at-least' } },
      { rules: padding(AFTER_CONST, { blankLine: 'any', prev: 'cjs-import', next: 'cjs-import' }) },
    ],
  },
  {
    name: 'prefer-top-level',
    code: TYPES,
    rules: specifierStyle('prefer-top-level'),
    advice: [{ options: { typeImports: 'separate' } }, { options: { typeImports: 'keep' } }],
  },
  {
    name: 'prefer-inline',
    code: TYPES,
    rules: specifierStyle('prefer-inline'),
    options: { typeImports: 'separate' },
    advice: [{ options: { typeImports: 'inline' } }, { options: { typeImports: 'keep' } }],
  },
  {
    name: 'no-duplicate-imports',
    code: TYPES,
    rules: rule('no-duplicate-imports'),
    options: { typeImports: 'keep' },
    advice: [{ rules: rule('no-duplicate-imports', { allowSeparateTypeImports: true }) }],
  },
  {
    name: 'absolute-first',
    code: lines(OWN, A),
    rules: rule('import-x/first', 'absolute-first'),
    options: { groups: ['relative', 'external'] },
    advice: [{ rules: rule('import-x/first') }],
  },
  {
    name: 'sort-imports',
    code: lines("import z from 'a';", "import a from 'z';"),
    rules: rule('sort-imports'),
    advice: [{ rules: {} }],
  },
])('$name', ({ code, rules, options = {}, advice }) => {
  expect(fix(code, rules, options).settles).toBe(false);
  for (const it of advice)
    expect(fix(code, it.rules ?? rules, it.options ?? options).settles).toBe(true);
});

it.each([
  ['size', false],
  ['length', true],
])('sorting by %s survives Prettier: %s', async (by, survives) => {
  const options = { sort: { by } };
  const { output } = fix(
    lines("import {a,b,c,d} from 'a';", "import longerName from 'z';"),
    {},
    options,
  );
  const formatted = await format(output, { parser: 'typescript', singleQuote: true });
  expect(fix(formatted, {}, options).output === formatted).toBe(survives);
});
