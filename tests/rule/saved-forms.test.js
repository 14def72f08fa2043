import { readFileSync } from 'node:fs';

import { expect, it } from 'vitest';

import { expectFix, lines } from '../support/expect-fix.js';
import { createProject, RECOMMENDED } from '../support/project.js';

const BEFORE = lines(
  '// Top.',
  "import c from './c'; // one",
  '// two',
  'import {',
  '  y,',
  "} from 'z';",
  "import { x } from 'z';",
  "import a from 'a';",
);
const AFTER = lines(
  '// Top.',
  "import a from 'a';",
  '// two',
  'import {',
  '  x,',
  '  y,',
  "} from 'z';",
  '',
  "import c from './c'; // one",
);

it.each([
  ['a BOM', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['lone CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replaceAll('  ', '\t')],
  ['no final newline', (text) => text.trimEnd()],
  [
    'names in other scripts',
    (text) => text.replace(/\bx\b/, 'άλφα').replace(/\by\b/, '𠮷').replaceAll('z', 'я😀'),
  ],
])('a file with %s keeps its form', (_, save) => {
  for (const file of ['a.js', 'a.ts']) expectFix(save(BEFORE), save(AFTER), { file });
});

it('mixed line endings stay where they are', () => {
  expectFix(
    "import c from 'c';\r\nimport b from 'b';\nimport a from 'a';\r",
    "import a from 'a';\r\nimport b from 'b';\nimport c from 'c';\r",
  );
});

it('a file that is not UTF-8 gets one report and keeps its bytes; a written U+FFFD is no obstacle', () => {
  const legacy = Buffer.from(`${BEFORE}// café\n`, 'latin1');
  const files = {
    'eslint.config.mjs': RECOMMENDED,
    'legacy.js': legacy,
    'fine.js': `${BEFORE}// \uFFFD\n`,
  };
  const project = createProject(files, ['eslint', 'eslint-plugin-lineup']);
  const results = JSON.parse(
    project.eslint(['--fix', '--format', 'json', 'legacy.js', 'fine.js']).stdout,
  );
  expect(results.flatMap(({ messages }) => messages)).toMatchObject([
    { messageId: 'invalidEncoding', message: expect.stringContaining('not valid UTF-8') },
  ]);
  expect(readFileSync(project.path('legacy.js'))).toEqual(legacy);
  expect(project.read('fine.js')).toBe(`${AFTER}// \uFFFD\n`);
});
