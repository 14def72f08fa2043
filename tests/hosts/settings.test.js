// .lineuprc.json, as the rule and the function read it.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

import { sortImports } from 'eslint-plugin-lineup/api';
import { afterEach, describe, expect, it, vi } from 'vitest';

import { HELD, SORTED, UNSORTED } from '../support/command.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';

const DESCENDING = { sort: { order: 'desc' } };

const sortIn = (project, name, text, options) =>
  sortImports(text, { path: project.path(name), options });
const reportsIn = (project, text, options, file = 'a.js') =>
  lint(text, { cwd: project.folder, file, options }).messages;

afterEach(() => vi.useRealTimers());

it('takes the nearest file alone, with its ignores and overrides', () => {
  const project = createProject({
    '.lineuprc.json': `// Ours.
      { "$schema": "x", "sort": { "order": "desc" }, "ignores": ["gen", "!gen/kept.js", "*.cjs"],
        "overrides": [{ "files": ["up/**"], "sort": {} }, { "files": "up/off.js", "sort": { "by": "none" } }], }`,
    'own/.lineuprc.json': {},
  });
  const orderIn = (name) =>
    [SORTED, UNSORTED].map((text) => sortIn(project, name, text).text[7]).join('');
  const orders = {
    'a.js': 'bb',
    'own/a.js': 'aa',
    'up/a.js': 'aa',
    'up/off.js': 'ab',
    'gen/a.js': 'ab',
    'gen/kept.js': 'bb',
    'a.cjs': 'ab',
    'lib/a.cjs': 'bb',
  };
  for (const [name, order] of Object.entries(orders)) expect(orderIn(name), name).toBe(order);
});

it.each([
  [{ grups: [] }, /\.lineuprc\.json: Wrong option grups: .*Write "groups" instead/],
  [{ ignore: [] }, /Write "ignores" instead/],
  [{ overrides: [{ merge: false }] }, /overrides\[0\]: "files" is missing/],
  [{ overrides: [{ files: 'z', typeImports: 'inlin' }] }, /overrides\[0\].typeImports: .*"inline"/],
  ['{\n"a" 1}', /\.lineuprc\.json cannot be read: .* on line 2/],
  ['[]', /does not hold a JSON object/],
])('names the fault in %j', (content, message) => {
  const project = createProject({ '.lineuprc.json': content });
  expect(() => sortIn(project, 'a.js', UNSORTED)).toThrow(message);
  const [report, ...others] = reportsIn(project, UNSORTED);
  expect([report.message, report.fix, others]).toEqual([
    expect.stringMatching(message),
    undefined,
    [],
  ]);
});

it('has a schema with every option', () => {
  const keysIn = (name) =>
    Object.keys(
      JSON.parse(
        readFileSync(createRequire(import.meta.url).resolve(`eslint-plugin-lineup/${name}`)),
      ).properties,
    );
  const own = ['ignores', 'overrides', '$schema'];
  expect(keysIn('lineuprc.schema.json')).toEqual([...keysIn('schema.json'), ...own]);
});

describe('the rule', () => {
  const prepare = () => createProject({ '.lineuprc.json': { ...DESCENDING, ignores: ['gen.js'] } });

  it.each([undefined, {}, DESCENDING, { merge: true, ...DESCENDING }])(
    'agrees under %j',
    (options) => {
      const project = prepare();
      expect(reportsIn(project, UNSORTED, options)).toEqual([]);
      expect(reportsIn(project, SORTED, options)).toMatchObject([{ messageId: 'misplaced' }]);
      expect(reportsIn(project, SORTED, options, 'gen.js')).toEqual([]);
    },
  );

  it('gives one report and no fix where its own options differ', () => {
    const reports = reportsIn(prepare(), UNSORTED, { merge: false });
    expect(reports).toMatchObject([{ messageId: 'conflictingOptions' }]);
    expect(reports[0].message).toContain('.lineuprc.json');
    expect(reports[0].fix).toBeUndefined();
  });

  it('sees the file come and change in a running editor', () => {
    const project = createProject();
    const later = () => {
      vi.setSystemTime(Date.now() + 100_000);
      return reportsIn(project, SORTED).length;
    };
    expect(later()).toBe(0);
    project.write('.lineuprc.json', DESCENDING);
    expect(later()).toBe(1);
    project.write('.lineuprc.json', {});
    expect(later()).toBe(0);
  });
});

describe('the function', () => {
  it('gives the text and the problems, and takes its argument over the file', () => {
    const project = createProject({ '.lineuprc.json': DESCENDING, 'a.js': UNSORTED });
    const message = "'a' (external) should come before 'b' (external).";
    const place = { line: 2, column: 1, endLine: 2, endColumn: 19 };
    expect(sortIn(project, 'a.js', `\uFEFF${UNSORTED}`, {})).toEqual({
      text: `\uFEFF${SORTED}`,
      problems: [{ ...place, messageId: 'misplaced', message, fixable: true }],
    });
    expect(project.read('a.js')).toBe(UNSORTED);
  });

  it('keeps holds in a text that is not saved', () => {
    const text = HELD['main.js'];
    expect(sortIn(createProject(HELD), 'new.js', text)).toEqual({ text, problems: [] });
  });

  it('gives back a text that does not parse', () => {
    expect(sortImports(`${UNSORTED}a b`, { path: 'a.ts' })).toMatchObject({
      text: `${UNSORTED}a b`,
      problems: [{ messageId: 'syntaxError', line: 3, fixable: false }],
    });
  });

  it.each([
    [[Buffer.from(''), { path: 'a.js' }], 'as a string'],
    [[''], "needs the text's path"],
    [['', { path: 'a.md' }], "'a.md' is not the path of"],
    [['', { path: 'a.js', options: { merg: true } }], 'Write "merge" instead'],
  ])('refuses %j', (words, message) => expect(() => sortImports(...words)).toThrow(message));

  it.each([
    ['a.js', "import gone from 'gone';\nimport { a, b } from 'a';\nb();\n", ['b']],
    [
      'a.js',
      "import { a, b, c, d } from 'a';\n/** @type {a} */ eval('\\nb'); \\u0063;\n",
      ['a', 'b', 'c'],
    ],
    ['a.jsx', "import { React, b } from 'a';\nexport default <p />;\n", ['React']],
    [
      'a.vue',
      "<script setup>\nimport { MyCard, b, vTip } from 'a';\n</script>\n<template><my-card v-tip /></template>",
      ['MyCard', 'vTip'],
    ],
    [
      'a.vue',
      "<script setup>\nimport { b } from 'a';\n</script>\n<template src='x.html' />",
      ['b'],
    ],
    ['a.svelte', "<script>\nimport { b, count } from 'a';\n</script>\n{$count}", ['count']],
    ['a.d.ts', "import { b } from 'a';\ndeclare const c: 1;\n", ['b']],
  ])('removes from %s only what nothing spells or implies: %j', (path, text, kept) => {
    const result = sortImports(text, { path, options: { removeUnused: true } }).text;
    expect(/import \{ (.*) \}/.exec(result)[1].split(', ')).toEqual(kept);
    expect(result).not.toContain('gone');
  });

  it.each([
    '/* eslint-disable */\n',
    '/* eslint lineup/import-order: "off" */\n',
    '/* oxlint-disable lineup/import-order */\n',
    '// eslint-disable-next-line lineup/import-order\n',
  ])('honours %j', (comment) => {
    const text = comment + UNSORTED;
    expect(sortImports(text, { path: 'a.js' })).toEqual({ text, problems: [] });
  });
});
