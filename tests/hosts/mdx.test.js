import lineup from 'eslint-plugin-lineup';
import * as mdx from 'eslint-plugin-mdx';
import { expect, it } from 'vitest';

import { lines } from '../support/expect-fix.js';
import { requireForEslint9 } from '../support/languages.js';

const [A, Y, Z] = ['a', 'y', 'z'].map((name) => `import ${name} from '${name}'`);
const OWN = "import own from './own'";
const PAGE = ['', '# Title', '', '<Own>{a}</Own>'];

function fix(input, options = {}) {
  const linter = new (requireForEslint9('eslint').Linter)();
  const config = [
    mdx.flat,
    {
      plugins: { lineup },
      rules: { 'lineup/import-order': ['error', options], 'no-unused-expressions': 'off' },
    },
  ];
  const { output, messages } = linter.verifyAndFix(input, config, 'a.mdx');
  expect(messages).toEqual([]);
  // An import that has turned into prose is no longer in the tree.
  const imports = linter
    .getSourceCode()
    .ast.body.filter(({ type }) => type === 'ImportDeclaration');
  expect(imports).toHaveLength(output.match(/from '/g).length);
  return output;
}

it.each([
  [
    [OWN, Z, A],
    [A, Z, '', OWN],
  ],
  [
    [Z, Y, '// tiny', A],
    [Y, Z, '// tiny', A],
  ],
  [[Z, '/* ours */ ' + OWN]],
  [[Z, `  ${OWN}`]],
  [["import { b } from 'a' // one", "import { c } from 'a' // two"]],
  [[Z, '', 'Some prose.', '', A]],
])('starts every paragraph of %j with an import', (input, output = input) => {
  expect(fix(lines(...input, ...PAGE))).toBe(lines(...output, ...PAGE));
});

it('writes no heading, and removes nothing', () => {
  const options = { groups: ['// Packages', 'external'], removeUnused: true };
  expect(fix(lines(Z, A, ...PAGE), options)).toBe(lines(A, Z, ...PAGE));
});
