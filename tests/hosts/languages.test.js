import { describe, expect, it } from 'vitest';

import { expectFix, lines } from '../support/expect-fix.js';
import { configWith, createProject } from '../support/project.js';

const BEFORE = [
  "import c from './c'",
  '// small',
  "import { b, a } from 'a' // why",
  "import z from 'a'",
  '// below',
];
const AFTER = [
  '// small',
  "import z, { a, b } from 'a' // why",
  '',
  "import c from './c'",
  '// below',
];

describe.each([9, 10])('on ESLint %i', (eslint) => {
  it.each(
    [
      ['a.jsx', '§use(<a />)'],
      ['a.tsx', '§<a /> as A'],
      [
        'a.component.ts',
        "§@Component({ selector: 'a' })\nexport class A { constructor(@Inject(B) private b: B) {} }",
      ],
      ['a.d.ts', "declare module 'm' {\n§}", '  '],
      ['a.js.flow', '// @flow\n§type A = {| a: 1 |}'],
      [
        'a.vue',
        '<script setup lang="ts">\n// Top.\n§</script>\n<template><a /></template>\n<script lang="ts">\nimport y from \'a\'\n</script>',
      ],
      [
        'a.svelte',
        '<script module>\n\timport y from \'z\'\n</script>\n<script lang="ts">\n§</script>\n<a />',
        '\t',
      ],
      ['a.astro', '---\n§---\n<a>é😀</a>'],
      ['a.gts', '§<template><a>{{! note }}</a></template>'],
    ].map(([file, frame, indent = '']) => ({ file, frame, indent })),
  )('$file', ({ file, frame, indent }) => {
    const fill = (body) => frame.replace('§', lines(...body.map((line) => line && indent + line)));
    expectFix(fill(BEFORE), fill(AFTER), { file, eslint });
  });
});

it.each(['flow', 'babel'])('keeps the kinds of Flow apart under %s', (language) => {
  expectFix(
    lines(
      "import typeof { B } from 'z';",
      "import type { C } from 'z';",
      "import typeof { A } from 'z';",
      "import { typeof e, d } from 'z';",
    ),
    lines("import { d, type C, typeof e } from 'z';", "import typeof { A, B } from 'z';"),
    { file: 'a.js', language },
  );
});

it("leaves Babel's proposals whole", () => {
  const rest = [
    "import source a from 'z';",
    "import defer * as b from 'z';",
    "export z, { y, x } from 'z';",
  ];
  expectFix(lines(...rest), undefined, {
    file: 'a.js',
    language: 'babel',
    options: { exports: true },
  });
});

it('keeps a script on the line of its tags', () => {
  expectFix(
    "<script>import z from 'z'; import a from 'a'</script>",
    "<script>import a from 'a'\nimport z from 'z';</script>",
    { file: 'a.vue' },
  );
});

function markdownProject(text) {
  const config = `import markdown from '@eslint/markdown';\n${configWith({}, "{ files: ['**/*.md'], processor: markdown.processors.markdown }")}`;
  return createProject({ 'eslint.config.mjs': config, 'a.md': text }, [
    'eslint',
    'eslint-plugin-lineup',
    '@eslint/markdown',
  ]);
}

it('fixes Markdown code blocks, also in a list', () => {
  const page = (body) =>
    lines(
      '# Title',
      '',
      '```js',
      ...body,
      '```',
      '',
      '- Item',
      '',
      ...['```js', ...body, '```'].map((line) => line && `  ${line}`),
    );
  const project = markdownProject(page(BEFORE));
  expect(project.eslint(['--fix', 'a.md']).status).toBe(0);
  // The processor indents every line that a fix adds, blank ones too.
  expect(project.read('a.md').replace(/^ +$/gm, '')).toBe(page(AFTER));
});

it.each(['  ', '> '])(
  'keeps the prefix %j of a Markdown block where a blank line goes',
  (prefix) => {
    const page = (...body) =>
      lines('- Item', '', ...['```js', ...body, '```'].map((line) => (prefix + line).trimEnd()));
    const [a, z] = ["import a from 'a';", "import z from 'z';"];
    const project = markdownProject(page(a, '', '', z));
    expect(project.eslint(['--fix', 'a.md']).status).toBe(0);
    expect(project.read('a.md')).toBe(page(a, z));
  },
);
