// Runs the docs' examples. The word after a code block's language gives its role:
// - `before` must fix to the `after` below it, and `incorrect` to the `correct` below it;
// - `sorted` must come back from a shuffle, and `clean` must get no report;
// - `transcript` must be what its commands print;
// - `options`, or a file's name, sets the scene for the next example.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

import lineup from 'eslint-plugin-lineup';
import { describe, expect, it } from 'vitest';

import { CLI } from './support/command.js';
import { expectFix, importsOf } from './support/expect-fix.js';
import { lint } from './support/lint.js';
import { createProject, ROOT } from './support/project.js';
import { shuffleImports } from './support/shuffle.js';

const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS];
const RULE_PAGE = 'docs/rules/import-order.md';
const [UNSORTED, SORTED] = [importsOf('z', 'a'), importsOf('a', 'z')];

const read = (page) => readFileSync(join(ROOT, page), 'utf8');
const blocksIn = (markdown) =>
  [...markdown.matchAll(/^```(\w+) (\S+)\n([^]*?)^```$/gm)].map(([, language, role, text]) => ({
    language,
    role,
    text,
  }));
const blockOf = (page, role) => blocksIn(read(page)).find((block) => block.role === role).text;

function examplesIn(section) {
  const examples = [];
  let scene = {};
  for (const { language, role, text } of blocksIn(section)) {
    scene[role] = text;
    if (!['after', 'sorted', 'clean', 'transcript'].includes(role)) continue;
    examples.push({ ...scene, file: `src/a.${language}`, title: text.split('\n')[0] });
    scene = {};
  }
  return examples;
}

function replay(transcript, files) {
  const project = createProject(files, ['eslint-plugin-lineup']);
  return [...transcript.matchAll(/^\$ (?:npx eslint-plugin-lineup|(node)) (.*)\n/gm)]
    .map(([line, node, words]) => {
      const { stdout, stderr } = project.run(process.execPath, [
        ...(node ? [] : [CLI]),
        ...words.split(' '),
      ]);
      return line + stderr + stdout;
    })
    .join('');
}

it.each(
  PAGES.flatMap((page) =>
    read(page)
      .split(/^## /m)
      .flatMap(examplesIn)
      .map((example) => [page, example.title, example]),
  ),
)('%s: %s', (_, __, { before, after, sorted, clean, transcript, options, file, ...files }) => {
  if (transcript) return expect(replay(transcript, files)).toBe(transcript);
  const setup = { file, cwd: createProject(files).folder, options: options && JSON.parse(options) };
  if (clean) return expectFix(clean, clean, setup);
  const shuffles =
    sorted && [1, 2, 3, 4].map((seed) => shuffleImports(lint(sorted, setup).source, seed));
  const inputs = (shuffles || [before]).filter((input) => input !== (sorted ?? after));
  expect(inputs).not.toEqual([]);
  for (const input of inputs) expectFix(input, sorted ?? after, setup);
});

describe('the messages', () => {
  const sections = read(RULE_PAGE)
    .split(/^### /m)
    .slice(1)
    .map((text) => ({
      id: /^`(\w+)`/.exec(text)[1],
      options: JSON.parse(/With `(\{.*?\})`/.exec(text)?.[1] ?? '{}'),
      quote: /^> (.*)/m.exec(text)?.[1],
      blocks: blocksIn(text),
    }));

  // A message's example may use the files that an earlier one shows.
  const files = Object.fromEntries(blocksIn(read(RULE_PAGE)).map(({ role, text }) => [role, text]));

  it.each(sections.filter(({ blocks }) => blocks.length > 0))(
    '$id',
    ({ id, options, quote, blocks }) => {
      const { incorrect, correct } = Object.fromEntries(
        blocks.map(({ role, text }) => [role, text]),
      );
      const setup = { options, cwd: createProject(files).folder };
      const reportsOf = (code) => {
        const { messages, suppressed } = lint(code, setup);
        return [...messages, ...suppressed];
      };
      const report = reportsOf(incorrect).find(({ messageId }) => messageId === id);
      expect(report).toBeDefined();
      if (quote) expect(report.message).toBe(quote);
      if (report.fix) expectFix(incorrect, correct, setup);
      expect(reportsOf(correct)).toEqual([]);
    },
  );
});

it.each([
  ['eslint.config.mjs', 'eslint/bin/eslint.js', '--fix'],
  ['.oxlintrc.json', 'oxlint/bin/oxlint', '--fix'],
  ['.prettierrc', 'prettier/bin/prettier.cjs', '--write'],
])("sorts with the README's %s", (name, program, flag) => {
  const files = { [name]: blockOf('README.md', name), 'a.js': UNSORTED };
  const project = createProject(files, ['eslint-plugin-lineup']);
  project.run(process.execPath, [join(ROOT, 'node_modules', program), flag, 'a.js']);
  expect(project.read('a.js').replaceAll('"', "'")).toBe(SORTED);
});

it('installs the file that `npm pack` writes', () => {
  const { name, version } = JSON.parse(read('package.json'));
  const files = PAGES.flatMap((page) => read(page).match(/[\w.-]+\.tgz/g) ?? []);
  expect(new Set(files)).toEqual(new Set([`${name}-${version}.tgz`]));
});

it('has three unsorted examples to try', () => {
  const { stdout } = createProject().run(process.execPath, [CLI, 'check', 'examples'], {
    cwd: ROOT,
  });
  expect(stdout).toMatch(/problems in 3 files/);
});

it('names only folders and files that exist in CONTRIBUTING', () => {
  const paths = read('CONTRIBUTING.md').match(/(?<=`)[a-z-]+\/[\w./-]*(?=`)/g);
  const exists = (path) => ['', 'src', 'tests'].some((top) => existsSync(join(ROOT, top, path)));
  expect(paths.filter((path) => !exists(path))).toEqual([]);
});

it('lists every long run', () => {
  const runs = Object.entries(JSON.parse(read('package.json')).scripts).filter(([, command]) =>
    / (tests|bench)\//.test(command),
  );
  for (const [name] of runs)
    expect(read('CONTRIBUTING.md').split('## Long runs')[1]).toContain(`\`${name}\``);
});

it('sets up the parsers', () => {
  const filesWith = (imports) => ({
    'a.jsx': `${imports}<a />;`,
    'a.ts': `${imports}let a: A;`,
    'a.vue': `<script lang="ts">\n${imports}let a: A;</script>`,
  });
  const config = blockOf('docs/integrations.md', 'eslint.config.mjs');
  const packages = ['eslint', 'eslint-plugin-lineup', 'typescript-eslint', 'vue-eslint-parser'];
  const project = createProject({ 'eslint.config.mjs': config, ...filesWith(UNSORTED) }, packages);
  expect(project.eslint(['--fix']).status).toBe(0);
  for (const [name, text] of Object.entries(filesWith(SORTED)))
    expect(project.read(name)).toBe(text);
});

it('documents every option and message', () => {
  const { schema, messages } = lineup.rules['import-order'].meta;
  const options = read('docs/options.md') + read('docs/matching.md');
  for (const name of Object.keys(schema[0].properties))
    expect(options).toMatch(new RegExp(`^(## .*|- )\`${name}\``, 'm'));
  for (const id of Object.keys(messages)) expect(read(RULE_PAGE)).toContain(`\`${id}\``);
});

it('has no broken link', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page} ${link}`),
  );
  expect(broken).toEqual([]);
});

it('links every page from the README, or from CONTRIBUTING if it is for contributors', () => {
  for (const page of DOCS) {
    const index = page.startsWith('docs/contributing/') ? 'CONTRIBUTING.md' : 'README.md';
    expect(read(index)).toContain(`](${page})`);
  }
});
