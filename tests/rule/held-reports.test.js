// `loadOrder: "report"`
import { sortImports } from 'eslint-plugin-lineup/api';
import fc from 'fast-check';
import { expect, it } from 'vitest';

import { CLI } from '../support/command.js';
import { importsOf } from '../support/expect-fix.js';
import { lint, RULE } from '../support/lint.js';
import { createProject } from '../support/project.js';

const REPORT = { loadOrder: 'report' };
const FILES = {
  'animal.js': "import { herd } from './herd.js';\nexport class Animal { herd = () => herd }",
  'herd.js': "import { Animal } from './animal.js';\n\nexport const herd = [new Animal()];",
  'env.js': "// Settings.\nprocess.env.URL = 'a';",
  'db.js': 'export default process.env.URL;',
  'plain.js': '',
};
const HELD = importsOf('./herd.js', './animal.js');
const MESSAGE =
  "'./animal.js' stays below './herd.js', out of its sorted place, because herd.js:3 uses Animal while loading, which needs animal.js, and both are in one import cycle.";

const lintIn = ({ folder }, text, options = REPORT) =>
  lint(text, { file: 'main.js', cwd: folder, options }).messages;
const applied = (text, { range, text: put }) =>
  text.slice(0, range[0]) + put + text.slice(range[1]);

it('reports each held import once, with its cause and a suggestion that sorts it alone', () => {
  const project = createProject(FILES);
  const text = importsOf('./env.js', './db.js') + HELD;
  const messages = lintIn(project, text);
  expect(messages).toMatchObject([
    {
      line: 2,
      messageId: 'held',
      message: expect.stringContaining('env.js:2 writes process.env.URL, and db.js:1 reads'),
    },
    { line: 4, messageId: 'held', message: MESSAGE },
  ]);
  expect(messages.filter(({ fix }) => fix)).toEqual([]);
  const after = applied(text, messages[1].suggestions[0].fix);
  expect(after).toBe(importsOf('./animal.js', './env.js', './db.js', './herd.js'));
  expect(lintIn(project, after)).toMatchObject([{ line: 3, messageId: 'held' }]);
  expect(lintIn(project, text, {})).toEqual([]);
});

it.each([
  `// must be first\n${HELD}`,
  HELD.replace('\n', `\n// eslint-disable-next-line ${RULE}\n`),
  HELD.replace(/\n$/, ` // eslint-disable-line ${RULE}\n`),
  `/* eslint-disable ${RULE} */\n${HELD}`,
  "import z from './plain.js';\nimport a from './db.js';\nvi.mock('b', () => z);\n",
])('has nothing to report for %j', (text) => {
  const project = createProject(FILES);
  expect(lintIn(project, text)).toEqual([]);
  expect(sortImports(text, { path: project.path('main.js'), options: REPORT }).problems).toEqual(
    [],
  );
});

it('fixes as "keep" does, and reports just where "ignore" would change more', () => {
  const path = createProject(FILES).path('main.js');
  const sources = [...Object.keys(FILES).map((it) => `./${it}`), 'newrelic', 'express', 'node:fs'];
  const line = fc.tuple(fc.constantFrom(...sources), fc.nat(9));
  const textOf = ([source, form], index) =>
    [`import '${source}';\n`, `import { n${index} } from '${source}';\n`][form] ??
    `import d${index} from '${source}';\n`;
  const counts = [0, 0];
  fc.assert(
    fc.property(fc.array(line, { minLength: 2, maxLength: 7 }), (imports) => {
      const sort = (text, loadOrder) => sortImports(text, { path, options: { loadOrder } });
      const written = imports.map(textOf).join('');
      const { text } = sort(written, 'keep');
      expect(sort(written, 'report').text).toBe(text);
      const isHeld = sort(text, 'ignore').text !== text;
      counts[Number(isHeld)]++;
      for (const it of [written, text])
        expect(sort(it, 'report').problems.some(({ messageId }) => messageId === 'held')).toBe(
          isHeld,
        );
    }),
    { numRuns: 300, seed: 1 },
  );
  expect(Math.min(...counts)).toBeGreaterThan(30);
});

it('gives the same report under oxlint and check, where a fix leaves the order', () => {
  const project = createProject(
    {
      ...FILES,
      'main.js': HELD,
      '.lineuprc.json': REPORT,
      '.oxlintrc.json': {
        categories: { correctness: 'off' },
        jsPlugins: ['eslint-plugin-lineup'],
        rules: { [RULE]: 'error' },
      },
    },
    ['oxlint', 'eslint-plugin-lineup'],
  );
  const run = (...words) => project.run(process.execPath, [...words, 'main.js']);
  const oxlint = (flag) => run('node_modules/oxlint/bin/oxlint', '--format', 'json', flag);
  expect(JSON.parse(oxlint('--fix').stdout).diagnostics).toMatchObject([{ message: MESSAGE }]);
  for (const command of ['check', 'fix'])
    expect(run(CLI, command)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`main.js:2:1: ${MESSAGE}`),
    });
  expect(project.read('main.js')).toBe(HELD);

  oxlint('--fix-suggestions');
  expect(project.read('main.js')).toBe(importsOf('./animal.js', './herd.js'));
});
