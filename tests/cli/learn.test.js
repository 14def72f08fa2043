import { describe, expect, it } from 'vitest';

import { measureLearning } from '../learning/measure.js';
import { CONFIGS } from '../peers/configs.js';
import { madeUpSamples } from '../peers/samples.js';
import { TOOLS } from '../peers/tools.js';
import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';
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
