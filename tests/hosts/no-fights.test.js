import { Linter } from 'eslint';
import importX from 'eslint-plugin-import-x';
import lineup from 'eslint-plugin-lineup';
import fc from 'fast-check';
import { format } from 'prettier';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';

import { files } from '../properties/files.js';
import { audit } from '../support/audit.js';
import { lines } from '../support/expect-fix.js';
import { lint } from '../support/lint.js';

const MESSY = lines(
  "import { Cage, open } from './zoo'",
  "import { type Gate } from './gate'",
  '// for the long names',
  "import { shutEveryGateInTheWholePark, feedEveryAnimalInTheWholePark } from 'park'",
  "import { Keeper } from 'park'",
  "import { Stats } from 'node:fs'",
  'const early = 1',
  "import { countEveryAnimalInTheWholePark } from 'park'",
  "import { shut } from './zoo'",
  "const legacy = require('legacy')",
  'export const all: [Cage, Gate, Keeper, Stats] = [open, shut, early, legacy, shutEveryGateInTheWholePark, feedEveryAnimalInTheWholePark, countEveryAnimalInTheWholePark]',
);

it.each([
  ['separate-type-imports', {}],
  ['inline-type-imports', {}],
  [
    'separate-type-imports',
    { typeImports: 'separate', groups: ['external', '', 'unknown', '', 'type'] },
  ],
  ['inline-type-imports', { typeImports: 'separate' }],
  ['inline-type-imports', { typeImports: 'keep', sort: { by: 'length' } }],
])('settles with Prettier and the other import rules: %s and %j', async (fixStyle, options) => {
  const config = {
    files: ['a.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { lineup, ts: tseslint.plugin, 'import-x': importX },
    rules: {
      'lineup/import-order': ['error', options],
      'ts/consistent-type-imports': ['error', { fixStyle }],
      'ts/no-import-type-side-effects': 'error',
      'no-duplicate-imports': ['error', { allowSeparateTypeImports: 'typeImports' in options }],
      'import-x/first': 'error',
      'import-x/newline-after-import': 'error',
    },
  };
  const formatted = await format(new Linter().verifyAndFix(MESSY, config, 'a.ts').output, {
    parser: 'typescript',
  });
  expect(new Linter().verify(formatted, config, 'a.ts')).toEqual([]);
});

it('stays clean when Prettier formats what it fixed', async () => {
  const prettify = (code) =>
    format(code, { parser: 'typescript', printWidth: 40 }).catch(() => undefined);
  let fixed = 0;
  for (const { code } of fc.sample(
    files.filter(({ language }) => language === 'typescript'),
    { seed: 1, numRuns: 300 },
  )) {
    // Prettier moves comments out of odd gaps, which is a change of its own. So start from its output.
    const once = await prettify(code);
    const input = once && (await prettify(once));
    if (!input || input !== once) continue;
    const { output } = audit(input);
    fixed += Number(output !== input);
    expect(lint(await prettify(output)).messages, input).toEqual([]);
  }
  expect(fixed).toBeGreaterThan(100);
});
