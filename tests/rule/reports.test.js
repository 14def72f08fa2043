import { resolve } from 'node:path';

import { RuleTester } from '@typescript-eslint/rule-tester';
import lineup from 'eslint-plugin-lineup';
import { afterAll, describe, expect, it } from 'vitest';

import { parseHead } from '../../src/base/parse/head.ts';
import { checkFile } from '../../src/pipeline/check.ts';
import { configFor } from '../../src/utils/options/config.ts';
import { importsOf, lines } from '../support/expect-fix.js';
import { lint, RULE } from '../support/lint.js';

Object.assign(RuleTester, { afterAll, describe, it });

new RuleTester().run('import-order', lineup.rules['import-order'], {
  valid: [
    '',
    importsOf('node:fs', '', 'a', 'b', '', './c'),
    "import a from 'a'; import b from 'b';",
  ],
  invalid: [
    {
      name: 'only the one import that is out of place',
      code: importsOf('b', 'c', 'd', 'a'),
      output: importsOf('a', 'b', 'c', 'd'),
      errors: [{ messageId: 'misplaced', line: 4 }],
    },
    {
      name: 'the first misplaced name',
      code: "import { b, c, a } from 'x';",
      output: "import { a, b, c } from 'x';",
      errors: [{ messageId: 'unsortedSpecifiers', column: 16, endColumn: 17 }],
    },
    {
      name: 'a duplicate',
      code: lines("import { a } from 'x';", "import { b } from 'x';"),
      output: lines("import { a, b } from 'x';"),
      errors: [{ messageId: 'duplicate', line: 2 }],
    },
    {
      name: 'a type import that should join',
      code: lines("import type { A } from 'x';", "import { b } from 'x';"),
      output: lines("import { b, type A } from 'x';"),
      errors: [{ messageId: 'unmergedType', line: 1 }],
    },
    {
      name: 'an inline type',
      code: "import { a, type B } from 'x';",
      options: [{ typeImports: 'separate' }],
      output: "import { a } from 'x';\nimport type { B } from 'x';",
      errors: [{ messageId: 'inlineType', column: 13, endColumn: 19 }],
    },
    {
      name: 'blank lines',
      code: importsOf('fs', 'a', '', 'b', '', '', './c'),
      output: importsOf('fs', '', 'a', 'b', '', './c'),
      errors: [
        { messageId: 'missingBlankLine', line: 2 },
        { messageId: 'extraBlankLine', line: 3, endLine: 4 },
        { messageId: 'extraBlankLine', line: 6, endLine: 7 },
      ],
    },
    {
      name: 'an unused name',
      code: "import { a, b } from 'x';\na();",
      options: [{ removeUnused: true }],
      output: "import { a } from 'x';\na();",
      errors: [{ messageId: 'unused', column: 13, endColumn: 14 }],
    },
  ],
});

const messagesOf = (code, setup) => lint(code, setup).messages.map(({ message }) => message);

describe('messages', () => {
  it('give the reason', () => {
    expect(messagesOf(importsOf('zod', 'node:fs'))).toEqual([
      "'node:fs' (builtin) should come before 'zod' (external).",
    ]);
    expect(messagesOf(importsOf('./z', 'a', 'b'))).toEqual([
      "'./z' (sibling) should come after 'b' (external).",
    ]);
  });

  it.each([
    [
      [{ regex: '^react$' }],
      ['a', 'react'],
      "'react' (external, group 1) should come before 'a' (external, group 2).",
    ],
    [
      ['external', { regex: '^\\./(?=.*/)(?!/?$)' }],
      ['./a/b', 'z'],
      "'z' (external, group 1) should come before './a/b' (sibling, group 2).",
    ],
    [['builtin'], ['z', 'a'], "'a' (external) should come before 'z' (external)."],
  ])('name the import and its group, and no pattern: %j', (groups, sources, message) => {
    expect(messagesOf(importsOf(...sources), { options: { groups } })).toEqual([message]);
  });

  it('keep a source as text', () => {
    expect(messagesOf(lines("import a from '{{other}}';", "import b from '\\x1b[2J\\n';"))).toEqual(
      ["'\\u001b[2J\\u000a' (external) should come before '{{other}}' (external)."],
    );
  });

  it('stop at 25 a chunk, and say how many more there are', () => {
    const { messages } = lint(
      importsOf(...Array.from({ length: 40 }, (_, index) => `m${40 - index}`)),
    );
    expect(messages).toHaveLength(25);
    expect(messages.filter(({ message }) => message.includes('more'))).toEqual([messages[24]]);
    expect(messages[24].message).toMatch(/There are 14 more problems/);
    expect(new Set(messages.map(({ fix }) => JSON.stringify(fix))).size).toBe(1);
  });
});

it('trims the fix to what changes', () => {
  const [{ fix }] = lint(
    lines("import a from 'a';", "import { y, x } from 'b';", "import c from 'c';"),
  ).messages;
  expect(fix).toEqual({ range: [28, 32], text: 'x, y' });
});

it('refuses a chunk of over 50,000 imports, and takes one of 50,000', () => {
  // Any full parser would take most of the time.
  const check = (count) => {
    const text = Array.from({ length: count }, (_, n) => `import a${n} from 'm${count - n}';\n`);
    const filename = resolve('a.js');
    const code = parseHead(text.join(''), {});
    const input = { code, ruleId: RULE, filename, physicalFilename: filename, cwd: '' };
    return checkFile(input, configFor());
  };
  const [refused] = check(50_001);
  expect(refused.problems).toMatchObject([
    { messageId: 'tooManyImports', data: { count: '50,001', limit: '50,000' } },
  ]);
  expect(refused.fix).toBeUndefined();
  expect(check(50_000)[0].fix).toBeDefined();
});

it('describes itself', () => {
  expect(lineup.meta).toMatchObject({
    name: 'eslint-plugin-lineup',
    version: expect.stringMatching(/^\d+\.\d+\.\d+/),
  });
  expect(lineup.rules['import-order'].meta).toMatchObject({ type: 'suggestion', fixable: 'code' });
});
