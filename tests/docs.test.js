// A `before` block must fix to the `after` block below it, and a `sorted` block must come back from
// a shuffle. Blocks named `options` or like a file set the scene for the next example.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import lineup from 'eslint-plugin-lineup';
import { describe, expect, it } from 'vitest';

import { expectFix, importsOf } from './support/expect-fix.js';
import { lint } from './support/lint.js';
import { createProject, ROOT } from './support/project.js';
import { shuffleImports } from './support/shuffle.js';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+) (\S+)\n([^]*?)^```$/gm)].map(([, language, role, text]) => ({
    language,
    role,
    text,
  }));

function examplesOf(page) {
  const examples = [];
  let scene = {};
  for (const { language, role, text } of blocksOf(page)) {
    if (role !== 'after' && role !== 'sorted') scene[role] = text;
    else {
      examples.push({
        ...scene,
        [role]: text,
        file: `src/a.${language}`,
        title: text.split('\n')[0],
      });
      scene = {};
    }
  }
  return examples;
}

describe.each([
  'README.md',
  ...['rules/import-order', 'options', 'comments', 'load-order', 'recipes'].map(
    (name) => `docs/${name}.md`,
  ),
])('%s', (page) => {
  it.each(examplesOf(page))('$title', ({ before, after, sorted, options, file, ...files }) => {
    const setup = {
      file,
      cwd: createProject(files).folder,
      options: options && JSON.parse(options),
    };
    const shuffles =
      sorted && [1, 2, 3].map((seed) => shuffleImports(lint(sorted, setup).source, seed));
    const inputs = (shuffles || [before]).filter((input) => input !== (sorted ?? after));
    expect(inputs).not.toEqual([]);
    for (const input of inputs) expectFix(input, sorted ?? after, setup);
  });
});

const configIn = (page) => blocksOf(page).find(({ role }) => role === 'eslint.config.mjs').text;
const [UNSORTED, SORTED] = [importsOf('z', 'a'), importsOf('a', 'z')];

it('adopts one folder at a time', () => {
  const files = {
    'eslint.config.mjs': configIn('docs/recipes.md'),
    'src/billing/a.js': UNSORTED,
    'src/a.js': UNSORTED,
  };
  const project = createProject(files, ['eslint', 'eslint-plugin-lineup']);
  expect(project.eslint(['--fix', 'src']).status).toBe(0);
  expect([project.read('src/billing/a.js'), project.read('src/a.js')]).toEqual([SORTED, UNSORTED]);
});

it('sets up the parsers', () => {
  const filesWith = (imports) => ({
    'a.jsx': `${imports}<a />;`,
    'a.ts': `${imports}let a: A;`,
    'a.vue': `<script lang="ts">\n${imports}let a: A;</script>`,
  });
  const packages = ['eslint', 'eslint-plugin-lineup', 'typescript-eslint', 'vue-eslint-parser'];
  const project = createProject(
    { 'eslint.config.mjs': configIn('docs/integrations.md'), ...filesWith(UNSORTED) },
    packages,
  );
  expect(project.eslint(['--fix']).status).toBe(0);
  for (const [name, text] of Object.entries(filesWith(SORTED)))
    expect(project.read(name)).toBe(text);
});

it('documents every option and message', () => {
  const { schema, messages } = lineup.rules['import-order'].meta;
  const reference = ['rules/import-order', 'options', 'matching']
    .map((name) => read(`docs/${name}.md`))
    .join('');
  for (const name of [...Object.keys(schema[0].properties), ...Object.keys(messages)]) {
    expect(reference).toMatch(new RegExp(`^\\| \\[?\`${name}\``, 'm'));
  }
});

it('has no broken link, and links every page from the README', () => {
  const pages = readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name));
  for (const page of pages) expect(read('README.md')).toContain(`](${page})`);
  for (const page of [...pages, 'README.md', 'CONTRIBUTING.md']) {
    for (const [link, path, anchor] of read(page).matchAll(
      /\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g,
    )) {
      const target = path ? join(dirname(page), path) : page;
      expect(existsSync(join(ROOT, target)), link).toBe(true);
      const anchors = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      if (anchor) expect(anchors, `${page} ${link}`).toContain(anchor);
    }
  }
});

it('has a demo that shows reports and a diff, and writes nothing', () => {
  const project = createProject({ 'a.ts': UNSORTED });
  const demo = (...paths) =>
    project.run(process.execPath, ['scripts/demo.js', ...paths], { cwd: ROOT }).stdout;
  expect(demo()).toContain('3 of 3 files would change');
  expect(demo(project.folder)).toMatch(/should come before[^]*^\+import/m);
  expect(project.read('a.ts')).toBe(UNSORTED);
});
