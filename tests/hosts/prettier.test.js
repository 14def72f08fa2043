import { join } from 'node:path';

import { sortImports } from 'eslint-plugin-lineup/api';
import * as lineup from 'eslint-plugin-lineup/prettier';
import { format, formatWithCursor } from 'prettier';
import { describe, expect, it, vi } from 'vitest';

import { HELD, SORTED, UNSORTED } from '../support/command.js';
import { createProject, ROOT } from '../support/project.js';

const [TAILWIND, SVELTE, ASTRO] = ['tailwindcss', 'svelte', 'astro'].map(
  (it) => `prettier-plugin-${it}`,
);
/** `@prettier/plugin-oxc`, under a name that no other plugin asks for a version of. */
const OXC = 'prettier-oxc';

const pretty = (text, options, neighbours = []) =>
  format(text, { singleQuote: true, plugins: [...neighbours, lineup], ...options });

it.each([
  'babel',
  'babel-flow',
  'babel-ts',
  'flow',
  'typescript',
  'acorn',
  'espree',
  'meriyah',
  'oxc',
  'oxc-ts',
])('sorts a text with no path under the parser %s, and still formats it', async (parser) => {
  expect(await pretty(`${UNSORTED}// Last.\na( b )`, { parser }, [OXC])).toBe(
    `${SORTED}// Last.\na(b);\n`,
  );
});

describe.each([
  ['a.tsx', [TAILWIND], (it) => `${it}<p className="p-4  flex"/>`],
  [
    'a.vue',
    [TAILWIND],
    (it) =>
      `<script setup lang="ts">${it}</script><template><p v-for="a in  b" class="p-4  flex"/></template>`,
  ],
  [
    'a.svelte',
    [SVELTE, TAILWIND],
    (it) => `<script lang="ts">${it}</script><p class="p-4  flex">{ a }</p>`,
  ],
  [
    'a.astro',
    [ASTRO, TAILWIND],
    (it) => `---\n${it}---\n<p class="p-4  flex"/><script>${it}</script>`,
  ],
])('%s beside %j', (filepath, neighbours, form) => {
  it('gives what they give for the sorted text, and settles', async () => {
    const result = await pretty(form(UNSORTED), { filepath }, neighbours);
    expect(result).toBe(await pretty(form(SORTED), { filepath, plugins: neighbours }));
    expect(result).toContain('"flex p-4"');
    expect(await pretty(result, { filepath }, neighbours)).toBe(result);
  });

  it('throws for a wrong option', async () => {
    const path = createProject({ '.lineuprc.json': { merg: true } }).path(filepath);
    await expect(pretty(form(SORTED), { filepath: path }, neighbours)).rejects.toThrow('"merge"');
  });
});

it('keeps holds, pins and ignored files, and removes nothing from a component', async () => {
  const project = createProject({
    ...HELD,
    'x/.lineuprc.json': { removeUnused: true, ignores: 'gen.js' },
  });
  for (const [name, text] of [
    ['main.js', HELD['main.js']],
    ['main.vue', `<script>\n${HELD['main.js']}</script>\n`],
    ['pin.js', `// prettier-ignore\n${UNSORTED}`],
    ['x/gen.js', UNSORTED],
    ['x/a.vue', `<script setup>\n${SORTED}</script>\n`],
  ])
    expect(await pretty(text, { filepath: project.path(name) })).toBe(text);
  expect(await pretty(`${SORTED}b();\n`, { filepath: project.path('x/a.js') })).not.toContain(
    "'a'",
  );
});

it.each([
  ['a.md', `\`\`\`ts\n${UNSORTED}\`\`\`\n\n\`\`\`vue\n<script>\n${UNSORTED}</script>\n\`\`\`\n`],
  ['a.mdx', `${UNSORTED}\n# Title\n`],
  ['a.html', `<script type="module">\n${UNSORTED}</script>\n`],
])('leaves the imports of %s alone', async (filepath, text) => {
  expect(await pretty(text, { filepath })).toBe(await pretty(text, { filepath, plugins: [] }));
});

it('leaves a range alone, and keeps the cursor on its code', async () => {
  const text = `import b from 'b';\nimport { c } from 'b';\nimport a from 'a';\nfoo( 1 );\n`;
  const options = { filepath: 'a.js', singleQuote: true, plugins: [lineup] };
  const range = { ...options, rangeEnd: 40 };
  expect(await format(text, range)).toBe(await format(text, { ...range, plugins: [] }));
  const result = await formatWithCursor(text, { ...options, cursorOffset: text.indexOf('1') });
  expect(result.formatted.slice(result.cursorOffset)).toBe('1);\n');
  expect(result.formatted).toContain('import b, { c }');
});

it.each([
  ['a.js', (it) => it, '/** @format */\n\n'],
  ['a.vue', (it) => `<script>\n${it}</script>\n`, '<!-- @format -->\n\n'],
  ['a.svelte', (it) => `<script>\n${it}</script>\n`, '<!-- @format -->\n'],
])('asks for the pragma in %s', async (filepath, form, pragma) => {
  const run = (text) => pretty(text, { filepath, requirePragma: true }, [SVELTE]);
  expect(await run(form(UNSORTED))).toBe(form(UNSORTED));
  expect(await run(pragma + form(UNSORTED))).toMatch(/'a'[^]*'b'/);
});

it('warns of what it cannot sort, and leaves a syntax error to Prettier', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const filepath = createProject({ 'tsconfig.json': '{ ] ' }).path('a.ts');
  expect(await pretty(UNSORTED, { filepath })).toBe(UNSORTED);
  expect(warn).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining('tsconfig.json cannot be parsed'),
  );
  warn.mockRestore();
  await expect(pretty(`${UNSORTED}a b`, { filepath: 'a.js' })).rejects.toThrow('(3:2)');
});

it("runs under Prettier's command, from a config", () => {
  const config = { singleQuote: true, plugins: ['eslint-plugin-lineup/prettier'] };
  const project = createProject({ '.prettierrc': config, 'a.ts': UNSORTED }, [
    'eslint-plugin-lineup',
  ]);
  const run = (flag) =>
    project.run(process.execPath, [
      join(ROOT, 'node_modules/prettier/bin/prettier.cjs'),
      flag,
      'a.ts',
    ]).status;
  expect([run('--check'), run('--write'), run('--check')]).toEqual([1, 0, 0]);
  expect(project.read('a.ts')).toBe(SORTED);
});

it.each([
  ['a.vue', '<script>', '</script>'],
  ['a.svelte', '<script>', '</script>'],
  ['a.astro', '<script>', '</script>'],
  ['a.astro', '---', '---'],
])('takes the same comment for a header as sortImports does, in %s after %s', async (...row) => {
  const [filepath, open, close] = row;
  const neighbours = ['prettier-plugin-svelte', 'prettier-plugin-astro'];
  const imports = "// it is needed here.\nimport b from 'b';\nimport a from 'a';\n";
  for (const [gap, first] of [
    ['\n', '// it is'],
    ['\n\n', 'import a'],
  ]) {
    const text = `${open}${gap}${imports}${close}\n`;
    const sorted = sortImports(text, { path: filepath }).text;
    expect(sorted).toContain(`${open}${gap}${first}`);
    expect(await format(text, { filepath, plugins: [...neighbours, lineup] })).toBe(
      await format(sorted, { filepath, plugins: neighbours }),
    );
  }
});

it("heeds a pin in a component's other script, and sorts no custom block", async () => {
  const options = { filepath: 'a.vue', singleQuote: true, plugins: [lineup] };
  for (const text of [
    `<script>\n/* eslint-disable lineup/import-order */\n</script>\n\n<script setup>\n${UNSORTED}</script>\n`,
    `<custom lang="js">\n${UNSORTED}</custom>\n`,
  ])
    expect(await format(text, options)).toBe(text);
});

it('sorts in the run that inserts the pragma', async () => {
  const options = { filepath: 'a.js', singleQuote: true, insertPragma: true, plugins: [lineup] };
  expect(await format(UNSORTED, options)).toBe(`/** @format */\n\n${SORTED}`);
});
