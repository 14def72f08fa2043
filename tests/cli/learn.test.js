import { translate } from 'eslint-plugin-lineup/migrate';
import { describe, expect, it } from 'vitest';

import { measureLearning } from '../learning/measure.js';
import { CONFIGS } from '../peers/configs.js';
import { madeUpSamples } from '../peers/samples.js';
import { TOOLS } from '../peers/tools.js';
import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';
import { randomFrom } from '../support/shuffle.js';
import { reportOf } from './support.js';

const SAMPLES = madeUpSamples(160);

const sortedWith = (code, options) => applyFixes(code, lint(code, { options }).messages);

/** Files in the order of the options, or in none. */
const filesIn = (folder, options, samples = SAMPLES.slice(0, 60)) =>
  Object.fromEntries(
    samples.map(({ shipped }, index) => [
      `${folder}/${index}.ts`,
      options ? sortedWith(shipped, options) : shipped,
    ]),
  );

const learnFrom = (files) => reportOf(createProject(files), ['--from', 'code']);

describe('from half of what a real sorter has sorted', () => {
  it.each([
    ['simple-import-sort', 'defaults'],
    ['perfectionist', 'defaults'],
    ['import-x', 'groups only'],
  ])('%s, %s', async (tool, name) => {
    const sort = (code, setup) => TOOLS[tool](CONFIGS[tool][name], code, setup);
    const files = [];
    for (const [index, { shipped, setup }] of SAMPLES.entries())
      files.push({ name: `${index}.ts`, shuffled: shipped, sorted: await sort(shipped, setup) });
    const { held, changed, shuffled, caught } = await measureLearning(
      files,
      (it) => it.sorted !== it.shuffled,
    );
    expect(changed.length, changed.join('\n')).toBeLessThanOrEqual(0.03 * held);
    expect(caught).toBe(shuffled);
  });
});

it('gives no options for our own order', () => {
  expect(learnFrom(filesIn('src', {}))).toMatchObject({ entries: [{ options: {} }], changed: [] });
});

it('finds groups as a person would write them, and lists strays rather than loosening', () => {
  const groups = [
    { glob: 'react' },
    'external',
    'builtin',
    '',
    'internal',
    '',
    'relative',
    '',
    'type',
  ];
  const options = { groups, sort: { caseSensitive: true } };
  const files = { ...filesIn('src', options), ...filesIn('strays', undefined, SAMPLES.slice(-3)) };
  const { entries, changed } = learnFrom(files);
  expect(entries).toEqual([{ options }]);
  expect(changed).toEqual(['strays/0.ts', 'strays/1.ts', 'strays/2.ts']);
});

it('says so where the code follows no order, and keeps only a habit that it shares', () => {
  const { entries, notes } = learnFrom(filesIn('src'));
  expect(notes.join()).toContain('follow no order');
  expect(entries).toEqual([
    { options: { groups: ['builtin', 'external', 'internal', 'relative', 'style'] } },
  ]);
});

/** Files of a React application, each with some of the sources, in the order that `arrange` gives. */
function application(count, arrange = (lists) => lists.flat()) {
  const lists = [
    ['react', 'clsx', 'lucide-react', 'swr'],
    ['@/components/button', '@/hooks/use-user', '@/lib/utils'],
    ['./card', './dialog', './menu'],
  ];
  const random = randomFrom(`application ${count}`);
  const file = () =>
    arrange(
      lists.map((list) => list.filter((it) => it === 'react' || random() < 0.7)),
      random,
    );
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`src/${index}.js`, textOf(file())]),
  );
}

const textOf = (sources) =>
  sources.map((it) => `import ${it.replace(/\W/g, '_')} from '${it}';\n`).join('');

const shuffled = (list, random) =>
  list
    .map((it) => [random(), it])
    .sort(([a], [b]) => a - b)
    .map(([, it]) => it);

it.each([12, 120])(
  'learns "the framework first" from %i files, and restores them by it',
  (count) => {
    const files = application(count);
    const { entries, changed } = learnFrom(files);
    const [{ options }] = entries;
    expect(options).toEqual({
      groups: ['builtin', { glob: 'react' }, 'external', 'internal', 'relative'],
    });
    expect(changed).toEqual([]);
    for (const text of Object.values(files).slice(0, 12))
      expect(sortedWith(`${text.trim().split('\n').reverse().join('\n')}\n`, options)).toBe(text);
  },
);

it('finds no order in small projects that have none', () => {
  const packages = [8, 9, 10, 12, 16, 24].flatMap((count) =>
    Object.entries(
      application(count, (lists, random) =>
        shuffled(lists.flat(), random).slice(0, 2 + (count % 3)),
      ),
    ).map(([name, text]) => [`p${count}/${name}`, text]),
  );
  const project = createProject(Object.fromEntries(packages));
  for (const count of [8, 9, 10, 12, 16, 24]) {
    const { entries, notes } = reportOf(project, [], { cwd: project.path(`p${count}`) });
    expect(notes.join()).toContain('follow no order');
    expect(entries).toEqual([
      { options: { groups: ['builtin', 'external', 'internal', 'relative', 'style'] } },
    ]);
  }
});

const isAlias = (source) => source.startsWith('@/');
const withShared = (lists) =>
  lists.with(
    1,
    lists[1].map((it) => it.replace('@/lib', '~')),
  );

it.each([
  [
    'the framework',
    ([[react, ...packages], ...rest], random) => [
      react,
      ...shuffled([...packages, ...rest.flat()], random),
    ],
    ['builtin', { glob: 'react' }, 'external', 'internal', 'relative', 'style'],
  ],
  [
    'an alias',
    (lists, random) => {
      const all = shuffled(withShared(lists).flat(), random);
      return [...all.filter((it) => !isAlias(it)), ...all.filter(isAlias)];
    },
    ['builtin', 'external', { glob: '~/**' }, 'internal', 'relative', 'style'],
  ],
])('keeps %s first where that is the one habit', (_, arrange, groups) => {
  const { entries, notes } = learnFrom(application(30, arrange));
  expect(notes.join()).toContain('follow no order');
  expect(entries).toEqual([{ options: { groups } }]);
});

it('offers to check the groups alone where habit keeps them, and says what that costs', () => {
  const files = application(14, (lists, random) => lists.flatMap((it) => shuffled(it, random)));
  const { changed, notes } = learnFrom(files);
  expect(changed.length).toBeGreaterThan(10);
  const options = JSON.parse(/change no file: (.*)/.exec(notes.join('\n'))[1]);
  for (const text of Object.values(files)) expect(sortedWith(text, options)).toBe(text);
  expect(sortedWith(textOf(['./card', 'swr']), options)).toBe(textOf(['swr', './card']));
});

it.each([
  [['node:fs', 'zod', './a'], 'builtin'],
  [['astro:content', 'node:fs', 'zod', './a'], { regex: '^(astro|node):' }],
])("says Biome's order briefly for as little as %j and a local export", (sources, first) => {
  const project = createProject({
    'biome.json': {},
    'a.js': `${textOf(sources)}\nexport { zod };\n`,
  });
  const { entries, changed } = reportOf(project);
  expect(entries[0].options.groups).toEqual([first, 'external', 'internal', 'relative']);
  expect(changed).toEqual([]);
});

it('learns a rarer order where it clearly wins', () => {
  const byLength = (list) => list.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const { entries, changed } = learnFrom(application(30, (lists) => byLength(lists.flat())));
  expect(entries[0].options.sort).toMatchObject({ by: 'length' });
  expect(changed).toEqual([]);
});

it('gives no group to a file that many examples import in the same odd way', () => {
  const copies = Array.from({ length: 8 }, (_, index) => [
    `src/main-${index}.js`,
    textOf(['react', './menu', './App.vue']),
  ]);
  const { entries, changed } = learnFrom({ ...application(60), ...Object.fromEntries(copies) });
  expect(JSON.stringify(entries)).not.toContain('vue');
  expect(changed).toHaveLength(8);
});

it('goes by requires where they are the most, and does not leave them unchecked', () => {
  const scripts = application(30, (lists, random) => shuffled(lists.flat(), random));
  const required = Object.entries(scripts).map(([name, text]) => [
    `lib/${name}`,
    text.replace(/import (\w+) from (.*);/g, 'const $1 = require($2);'),
  ]);
  const { entries } = learnFrom({ ...application(10), ...Object.fromEntries(required) });
  expect(entries.map(({ options }) => options.requires)).not.toContain(false);
});

it.each([
  [
    'biome',
    { 'biome.json': {} },
    {
      groups: ['builtin', 'external', 'internal', 'relative'],
      sort: { collation: 'paired', types: 'first' },
      specifiers: { types: 'mixed' },
      typeImports: 'keep',
      blankLines: 'ignore',
      requires: false,
      exports: true,
    },
  ],
  [
    'oxfmt',
    { '.oxfmtrc.json': { sortImports: true } },
    {
      groups: ['builtin', '', 'external', '', 'internal', '', 'relative', '', 'style'],
      sort: { types: 'keep' },
      specifiers: false,
      merge: false,
      requires: false,
    },
  ],
])("says %s's default order in a few plain words", (tool, config, options) => {
  const exact = translate(tool, Object.values(config)[0]).options;
  const more = `import type { A } from 'swr';\nimport { UseThis, useThat, type Ant } from 'swr';\nimport 'setup';\n`;
  const files = Object.entries(application(20)).map(([name, text]) => [
    name.replace('.js', '.ts'),
    sortedWith(`${more}import fs from 'node:fs';\n${text}`, exact),
  ]);
  const report = reportOf(createProject({ ...config, ...Object.fromEntries(files) }));
  expect(report).toMatchObject({ sorter: tool, changed: [] });
  expect(report.entries).toEqual([{ options }]);
});

it('splits where two folders differ', () => {
  const other = { groups: ['relative', '', 'unknown'], sort: { order: 'desc' } };
  const files = { ...filesIn('src/new', {}), ...filesIn('src/old', other, SAMPLES.slice(60, 100)) };
  expect(learnFrom(files)).toMatchObject({
    entries: [{ options: {} }, { files: ['src/old/**'], options: { sort: { order: 'desc' } } }],
    changed: [],
  });
});

it('shortens a translation, but not one that is asked for', () => {
  const project = createProject({
    '.eslintrc.json': { rules: { 'simple-import-sort/imports': 'error' } },
    'a.js':
      "import fs from 'node:fs';\n\nimport a from 'a';\nimport { b, c } from 'b';\n\nimport d from './d';\n",
  });
  const [short, exact] = [[], ['--from', 'simple-import-sort']].map((words) =>
    reportOf(project, words),
  );
  expect(exact.entries[0].options.sort).toHaveProperty('alphabet');
  expect(short).toMatchObject({ sorter: 'simple-import-sort', changed: [] });
  expect(JSON.stringify(short.entries)).not.toMatch(/alphabet|regex/);
});

it('keeps written groups that no file matches yet', () => {
  const names = Array.from({ length: 20 }, (_, index) => `@acme/area-${index}`);
  const groups = [['^react'], ['^@?\\w'], ...names.map((it) => [`^${it}`]), ['^[./]']];
  const { entries } = reportOf(
    createProject({
      '.eslintrc.json': { rules: { 'simple-import-sort/imports': ['error', { groups }] } },
      'a.js': textOf(['a', 'b']),
    }),
  );
  const sources = ['react', 'zod', ...names, './a'];
  const sorted = sortedWith(textOf(sources.toReversed()), entries[0].options);
  expect(sorted.match(/(?<=')[^'\n;]+(?=')/g)).toEqual(sources);
});

it('checks no more than the old rule did, although the files would allow it', () => {
  const config = { '.eslintrc.json': { rules: { 'import/order': 'error' } } };
  const { entries } = reportOf(createProject({ ...config, 'a.js': textOf(['a', 'b', './c']) }));
  const loose = `import { z, y } from 'z';\n\nimport a from 'a';\nimport { b } from 'a';\n\n\nimport c from './c';\n`;
  expect(lint(loose, { options: entries[0].options }).messages).toEqual([]);
});

it('goes by the code where the config has drifted from it', () => {
  const config = { '.eslintrc.json': { rules: { 'sort-imports': 'error' } } };
  expect(reportOf(createProject({ ...filesIn('src', {}), ...config }))).toMatchObject({
    entries: [{ options: {} }],
    changed: [],
  });
});

it('learns a group for imports of several lines', () => {
  const options = { groups: ['unknown', '', { form: 'multiline' }] };
  const files = Object.fromEntries(
    Array.from({ length: 40 }, (_, file) => {
      const lines = [...'abcdef'].map((name, index) =>
        (file + index * index) % 3 === 0
          ? `import {\n  ${name}1,\n  ${name}2,\n} from '${name}';\n`
          : `import { ${name}1, ${name}2 } from '${name}';\n`,
      );
      return [`src/${file}.ts`, sortedWith(lines.join(''), options)];
    }),
  );
  const { entries, changed } = learnFrom(files);
  expect(entries[0].options.groups).toContainEqual({ form: 'multiline' });
  expect(changed).toEqual([]);
});
