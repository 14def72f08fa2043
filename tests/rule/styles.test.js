import { format } from 'prettier';
import { describe, expect, it } from 'vitest';

import { audit } from '../support/audit.js';
import { expectFix, lines } from '../support/expect-fix.js';
import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';

const [A, Z] = ['a', 'z'].map((name) => `import ${name} from '${name}';`);
const [CAGE, UP] = ["import cage from './cage';", "import up from '../up';"];

describe('headings in groups', () => {
  const options = { groups: ['// Packages', 'external', '', '// Ours', 'relative'] };

  it.each([
    ['are written', [CAGE, A], ['// Packages', A, '', '// Ours', CAGE]],
    ['stay on top', ['// Packages', Z, A], ['// Packages', A, Z]],
    ['go below the header', ['// Top.', A], ['// Top.', '// Packages', A]],
    ['are not the header', ['// Ours', A], ['// Packages', A]],
    ['are not doubled', ['// Packages', A, '// Packages', Z], ['// Packages', A, Z]],
    ['go above a remark', [Z, '// tiny', A], ['// Packages', '// tiny', A, Z]],
    ['go above a directive', ['// @ts-ignore', A], ['// Packages', '// @ts-ignore', A]],
    [
      'take the imports that belong under them',
      ['// Packages', CAGE, '', '// Ours', '', A],
      ['// Packages', A, '', '// Ours', CAGE],
    ],
    [
      'go when over nothing',
      ['// Packages', A, '', '// Ours', '', 'a();'],
      ['// Packages', A, '', 'a();'],
    ],
    ['stay on other code', ['// Packages', A, '', '// Ours', 'a();']],
    ['go at the end of a file', ['// Packages', A, '', '// Ours'], ['// Packages', A]],
    ['reach past a barrier', ['// Packages', Z, "import 'm';", A]],
    ['count above a barrier', ['// Packages', "import 'm';", A]],
    [
      'are not repeated above a barrier',
      [A, '// Packages', "import 'm';"],
      ['// Packages', A, "import 'm';"],
    ],
    ['count above a fence', ['// Packages', '// #region', A]],
    ['leave other text alone', ['// Packages', A, '// packages!', Z, 'z(); // Ours']],
  ])('%s', (_, input, output = input) => expectFix(lines(...input), lines(...output), { options }));

  it('keep the indentation and the line endings of their block', () => {
    const groups = ['/**\n * Packages\n */', 'external'];
    const script = (...body) => `<script>\r\n${body.map((it) => `\t${it}\r\n`).join('')}</script>`;
    expectFix(script(Z, A), script('/**', ' * Packages', ' */', A, Z), {
      file: 'a.svelte',
      options: { groups },
    });
  });

  it('are written once for neighbouring groups that share one', () => {
    const groups = ['// Ours', 'parent', '// Ours', 'sibling'];
    expectFix(lines(CAGE, UP), lines('// Ours', UP, CAGE), { options: { groups } });
    expectFix(lines(CAGE), lines('// Ours', CAGE), { options: { groups } });
  });

  it('go with the last unused import under them', () => {
    expectFix(
      lines('// Packages', A, '', '// Ours', CAGE, '', 'a();'),
      lines('// Packages', A, '', 'a();'),
      { options: { ...options, removeUnused: true } },
    );
  });

  it('are named in the messages', () => {
    const { messages } = lint(lines('// Ours', A, '// Ours', Z), { options });
    expect(messages.map(({ message }) => message)).toEqual([
      "The heading '// Packages' should stand above 'a'.",
      "The heading '// Ours' does not belong here.",
    ]);
  });
});

describe('form: "multiline"', () => {
  const groups = ['external', '', { form: 'multiline' }];
  const long = (name) => name.repeat(30);

  it.each([
    [
      'a merge that grows too wide',
      [`import { ${long('a')} } from 'a';`, `import { ${long('b')} } from 'a';`, Z],
      {},
    ],
    [
      'a merge with a wide statement',
      [`import { ${long('a')}, ${long('b')} } from 'a';`, "import { c } from 'a';", Z],
      {},
    ],
    [
      'a split',
      [`import { ${long('a')}, type ${long('B')} } from 'a';`, Z],
      { typeImports: 'separate' },
    ],
    [
      'a split of one wide name',
      [`import { a, type ${long('BBB')} } from 'a';`, Z],
      { typeImports: 'separate' },
    ],
    [
      'a removal',
      [`import { ${long('a')}, ${long('b')} } from 'a';`, Z, `z(${long('a')});`],
      { removeUnused: true },
    ],
  ])('leaves Prettier nothing to do after %s', async (_, input, more) => {
    const prettify = (code) => format(code, { parser: 'typescript', singleQuote: true });
    const before = await prettify(lines(...input));
    const { output, violations } = audit(before, { options: { groups, ...more } });
    expect(violations).toEqual([]);
    expect(output.match(/import \{[^}]*\} from 'a'/g)).toHaveLength(1);
    expect(await prettify(output)).toBe(output);
  });

  it('takes a statement as it is written', () => {
    const tall = ['import {', '  leg,', "} from 'a';"];
    expectFix(lines(...tall, Z), lines(Z, '', ...tall), { options: { groups } });
  });
});

describe('re-exports', () => {
  const merge = { exports: { merge: true } };
  it.each([
    [
      merge,
      ["export { b } from 'a';", "export { a as default } from 'a';"],
      ["export { a as default, b } from 'a';"],
    ],
    [
      merge,
      ["export { b } from 'a';", "export type { A } from 'a';"],
      ["export { b, type A } from 'a';"],
    ],
    [{ ...merge, typeImports: 'keep' }, ["export { b } from 'a';", "export type { A } from 'a';"]],
    [merge, ["export * from 'a';", "export * as a from 'a';", "export { b } from 'a';"]],
    [merge, ["export { a } from 'a' with { type: 'json' };", "export { b } from 'a';"]],
    [{ exports: true }, ["export { b } from 'a';", "export { a } from 'a';"]],
    [
      { exports: { grouped: true, blankLines: 'exact' } },
      ["export * from './a';", '', "export * from './b';", "export * from 'z';"],
      ["export * from 'z';", '', "export * from './a';", "export * from './b';"],
    ],
    [
      { exports: { blankLines: 'exact' } },
      ["export * from 'z';", '', "export * from './a';"],
      ["export * from './a';", "export * from 'z';"],
    ],
  ])('%j on %j', (options, input, output = input) =>
    expectFix(lines(...input), lines(...output), { options }),
  );
});

describe('attribute keys', () => {
  const options = { specifiers: { attributes: true }, exports: true };
  it.each([
    [
      "import { b, a } from 'a' with { z: '1', 'm': '2' };",
      "import { a, b } from 'a' with { 'm': '2', z: '1' };",
    ],
    [
      "export * from 'a' with {\n  z: '1',\n  m: '2',\n}",
      "export * from 'a' with {\n  m: '2',\n  z: '1',\n}",
    ],
    [
      "import { a } from 'a' with { z: '1', m: '2' };\nimport { b } from 'a' with { m: '2', z: '1' };",
      "import { a, b } from 'a' with { m: '2', z: '1' };",
    ],
    ["import a from 'a' with { z: '1' /* why */, m: '2' };"],
  ])('%j', (input, output) => expectFix(input, output, { options }));

  it('stay unless asked for', () => expectFix("import a from 'a' with { z: '1', m: '2' };"));
});

describe('removeUnused without a fix', () => {
  const options = { removeUnused: { fix: false } };

  it('sorts, and deletes nothing', () => {
    const input = lines(Z, A);
    expect(applyFixes(input, lint(input, { options }).messages)).toBe(lines(A, Z));
  });

  it('suggests the removal of each name', () => {
    const input = lines("import { a, b } from 'a';", Z, 'b();');
    const { messages } = lint(input, { options });
    expect(messages.map(({ messageId, fix }) => [messageId, fix])).toEqual([
      ['unused', undefined],
      ['unused', undefined],
    ]);
    expect(
      messages.map(({ suggestions }) => [suggestions[0].desc, applyFixes(input, suggestions)]),
    ).toEqual([
      ["Remove 'a'.", lines("import { b } from 'a';", Z, 'b();')],
      ["Remove 'z'.", lines("import { a, b } from 'a';", 'b();')],
    ]);
  });
});
