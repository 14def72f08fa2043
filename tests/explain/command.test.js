import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { importsOf, lines } from '../support/expect-fix.js';
import { BLOCK_PARSER, configWith, createProject, ROOT } from '../support/project.js';

const explain = (project, ...words) =>
  project.run(process.execPath, [join(ROOT, 'dist/cli/main.js'), 'explain', ...words]);

const FILES = {
  'animal.js':
    "import { herd } from './herd.js';\nexport class Animal { static count() { return herd; } }",
  'herd.js': "import { Animal } from './animal.js';\n\nexport const herd = [new Animal()];",
  'env.js': "process.env.URL = 'a';",
  'db.js': 'export default process.env.URL;',
  'main.js':
    lines('// must be first') +
    importsOf('z') +
    lines("import 'setup';") +
    importsOf('./herd.js', './animal.js', './env.js', './db.js', 'fs'),
};

it("lists kinds, groups, pins and holds under the project's options", () => {
  const config = configWith({ groups: ['relative', 'builtin'] });
  const project = createProject({ ...FILES, 'eslint.config.mjs': config }, [
    'eslint',
    'eslint-plugin-lineup',
  ]);
  expect(explain(project, 'main.js')).toMatchObject({
    status: 0,
    stdout: lines(
      'main.js, with the options from eslint.config.mjs',
      "    2  'z'            external; group 3 (any other)",
      '         pinned by a comment about its order',
      "    3  'setup'        external; group 3 (any other)",
      '         a barrier: it is imported for its side effects',
      "    4  './herd.js'    sibling, relative; group 1 (relative)",
      "    5  './animal.js'  sibling, relative; group 1 (relative)",
      "         held below './herd.js': the order decides how a fragile cycle loads",
      '           cycle: herd.js -> animal.js -> herd.js',
      '           herd.js:3 uses Animal while loading, which needs animal.js',
      '           entered by herd.js, that is ready in time',
      '           entered by animal.js, that is not ready in time',
      "    6  './env.js'     sibling, relative; group 1 (relative)",
      "    7  './db.js'      sibling, relative; group 1 (relative)",
      "         held below './env.js': one sets up what the other uses while loading",
      '           env.js:1 writes process.env.URL',
      '           db.js:1 reads process.env.URL',
      "    8  'fs'           builtin; group 2 (builtin)",
      '  A fix would give, from line 4:',
      ...importsOf('./env.js', './db.js', './herd.js', './animal.js')
        .trim()
        .split('\n')
        .map((it) => `    ${it}`),
    ),
  });
});

it('serves an oxlint project, with its overrides', () => {
  const rules = { 'lineup/import-order': ['error', { loadOrder: 'ignore' }] };
  const config = {
    jsPlugins: ['eslint-plugin-lineup'],
    overrides: [{ files: ['main.js'], rules }],
  };
  const { stdout } = explain(
    createProject({ ...FILES, '.oxlintrc.json': config }),
    'main.js',
    'herd.js',
  );
  expect(stdout).toContain('main.js, with the options from .oxlintrc.json');
  expect(stdout).toContain('herd.js, with the default options');
  expect(stdout).not.toContain('held');
});

it('names what is wrong with one file, and goes on to the next', () => {
  const project = createProject({
    ...FILES,
    'half.js': 'import {',
    'odd.js': "import a from '\\x1b[2J';",
  });
  const { status, stdout, stderr } = explain(project, 'gone.js', 'half.js', 'odd.js');
  expect(status).toBe(2);
  expect(stderr).toMatch(/gone.js: There is no such file[^]*half.js: The file cannot be parsed/);
  expect(stdout).toContain("'\\u001b[2J'");
});

it('names the option that leaves a file out', () => {
  const files = {
    'a.cjs': "const a = require('a');",
    'eslint.config.mjs': configWith({ requires: false }),
  };
  const { stdout } = explain(createProject(files, ['eslint', 'eslint-plugin-lineup']), 'a.cjs');
  expect(stdout).toContain('only requires, which the option "requires": false leaves alone');
});

it('says once that a config cannot be loaded, and goes on with the defaults', () => {
  const project = createProject({ ...FILES, 'eslint.config.mjs': "import 'gone';" });
  const { status, stdout, stderr } = explain(project, 'main.js', 'herd.js');
  expect(status).toBe(0);
  expect(stderr).toMatch(/^Warning: Cannot read eslint.config.mjs: .*gone.* default options.\n$/);
  expect(stdout).toContain('herd.js, with the default options');
});

describe('for a project', () => {
  const ODD = 'odd "]; x-->y <b>.js';
  const PROJECT = {
    ...FILES,
    'main.js': importsOf('./herd.js', './animal.js', './env.js', './db.js'),
    'zoo.js': importsOf('./herd.js', './animal.js'),
    'park.js': importsOf('./herd.js', './animal.js'),
    'herd.js': `${FILES['herd.js']}\nexport const size = Animal.length;`,
    [ODD]: 'if (a) process.env.URL = 1;',
    'sub/b.js': `import a from '../${ODD}';\nimport b from '../db.js';`,
  };
  const summaryOf = (project, ...paths) =>
    JSON.parse(explain(project, '--format', 'json', ...paths).stdout);

  it('gives one page, with each cycle and its cuts first', () => {
    const { status, stdout } = explain(createProject(PROJECT));
    expect(status).toBe(0);
    expect(stdout.split('\n').slice(0, 14)).toEqual([
      '9 files checked, 4 held.',
      'A held file keeps an import out of its sorted place, since the load order may matter.',
      '1 cut would free 2 of the held files. A cut takes imports out of a cycle.',
      '',
      'A cycle of animal.js and herd.js holds 3 files.',
      'Its order matters because herd.js:3 uses Animal while loading, which needs animal.js.',
      '',
      '  Cut 1: take out 1 import, and 2 files would sort.',
      expect.stringContaining('so pass them in'),
      '      animal.js:1 takes herd from herd.js',
      '',
      'Outside of cycles, after the cuts:',
      '',
      '  env.js:1 still holds main.js.',
    ]);
    expect(stdout).toContain('The order may matter. Not certain: it lies in a branch');
  });

  it('frees the files that it names once the cause is mended', () => {
    const project = createProject(PROJECT);
    const { held, causes } = summaryOf(project);
    expect(causes).toMatchObject([
      {
        kind: 'cycle',
        file: 'herd.js',
        line: 3,
        held: ['main.js', 'park.js', 'zoo.js'],
        freed: ['park.js', 'zoo.js'],
      },
      { kind: 'set-up', file: 'env.js', line: 1, held: ['main.js'], certain: true },
      { kind: 'set-up', file: ODD, line: 1, held: ['sub/b.js'], certain: false },
    ]);
    project.write(
      'herd.js',
      "import { Animal } from './animal.js';\nexport const herd = () => new Animal();",
    );
    expect(summaryOf(project).held).toBe(held - 2);
    expect(summaryOf(project, 'sub')).toMatchObject({ checked: 1, held: 1 });
  });

  it.each([
    ["kinds.set('ant', 1);", "kinds.set('ant', 2);", true],
    ["kinds.set('ant', 1);", 'kinds.set(name, 2);', false],
    ['kinds.set(name, 1);', "kinds.get('ant');", false],
    ["kinds.set('ant', 1);", 'kinds.size;', true],
    ["kinds.set(name ? 'ant' : 'bee', 1);", "kinds.get('ant');", false],
    ['list.push(1);', 'list.push(2);', true],
    ["require('dayjs').extend(1);", "require('dayjs')();", false],
  ])('is certain of %j above %j: %s', (above, below, certain) => {
    const head = "import { kinds, list } from './shared.js';\n";
    const project = createProject({
      'shared.js': 'export const kinds = new Map(), list = [];',
      'z.js': head + above,
      'a.js': head + below,
      'main.js': importsOf('./z.js', './a.js'),
    });
    expect(summaryOf(project).causes).toMatchObject([{ certain }]);
  });

  it('says once why it skips many files', () => {
    const flow = "// @flow\nimport typeof Z from './z.js';\nimport typeof A from './a.js';";
    const { status, stderr } = explain(createProject({ ...FILES, 'f.js': flow, 'g.js': flow }));
    expect(status).toBe(0);
    expect(stderr.match(/^Skipped.*/gm)).toEqual([
      expect.stringContaining('f.js and 1 more: The file cannot be parsed'),
    ]);
  });

  it('points at the import that writes, in a script that returns early too', () => {
    const { checked, causes } = summaryOf(
      createProject({
        'z.js': "// Settings.\nimport 'dotenv/config';",
        'a.js': 'process.env.PORT;',
        'main.js':
          "const z = require('./z.js');\nconst a = require('./a.js');\nif (a) return;\nrequire('b');",
      }),
    );
    expect(checked).toBe(3);
    expect(causes).toMatchObject([{ file: 'z.js', line: 2 }]);
  });

  it("gives one cause for a file's writes to one package", () => {
    const { causes } = summaryOf(
      createProject({
        'z.js': "import 'editor/modes/lua';\nimport 'editor/modes/xml';",
        'a.js': "import editor from 'editor';\nexport default editor.modes;",
        'main.js': importsOf('./z.js', './a.js'),
      }),
    );
    expect(causes).toMatchObject([{ file: 'z.js', line: 1, alsoLines: [2], freed: ['main.js'] }]);
  });

  it('points at the call that leads to a write, past a callback that has returned', () => {
    const { causes } = summaryOf(
      createProject({
        'lib.js': 'export function start(ready) { ready(); globalThis.on = 1; }',
        'z.js': "import { start } from './lib.js';\nconst ready = () => String(1);\nstart(ready);",
        'a.js': 'export default globalThis.on;',
        'main.js': importsOf('./z.js', './a.js'),
      }),
    );
    expect(causes).toMatchObject([{ file: 'z.js', line: 3 }]);
  });

  it('gives one cause for a line that many modules write through', () => {
    const member = (name) => `import { add } from './all.js';\nexport default add('${name}');`;
    const project = createProject({
      'all.js': 'export const all = [];\nexport const add = (it) => all.push(it);',
      ...Object.fromEntries(['ant', 'bee', 'cat', 'dog'].map((it) => [`${it}.js`, member(it)])),
      'main.js': importsOf('./dog.js', './cat.js', './bee.js', './ant.js'),
    });
    const [cause, ...others] = summaryOf(project).causes;
    expect(others).toEqual([]);
    expect(cause).toMatchObject({ file: 'all.js', line: 2, freed: ['main.js'] });
    expect(cause.callers).toEqual(expect.arrayContaining(['bee.js:2', 'cat.js:2', 'dog.js:2']));
  });

  it('draws the cuts and the top causes, with file names as text', () => {
    const { stdout } = explain(createProject(PROJECT), '--format', 'mermaid');
    expect(stdout).toContain('subgraph cut0["Cut 1. Without 1 import, 2 files would sort"]');
    expect(stdout).toContain('cut0n0["animal.js, line 1"] --x|"cut herd"| cut0t0["herd.js"]');
    expect(stdout).toContain('c0n0 ==>|uses while loading| c0n1["animal.js"]');
    expect(stdout).toContain('c2n0[["odd #34;#93;#59; x--#62;y #60;b#62;.js, line 1"]]');
  });
});

it('says why a folder has nothing to check', () => {
  const { stderr } = explain(createProject({ 'docs/a.md': '' }), 'docs');
  expect(stderr).toContain('There is no source file here');
});

it('takes the options and the files of .lineuprc.json, and counts the files that fix does', () => {
  const held = importsOf('./herd.js', './animal.js');
  const project = createProject({
    ...FILES,
    '.lineuprc.json': {
      ignores: ['ignored.js'],
      overrides: [{ files: ['free.js'], loadOrder: 'ignore' }],
    },
    ...{ 'ignored.js': held, 'free.js': held },
    'Two.vue': `<script>\nexport default {}\n</script>\n<script setup>\n${held}</script>\n`,
    'page.astro': `---\n---\n<script>\n${held}</script>\n`,
  });
  const { causes } = JSON.parse(explain(project, '--format', 'json').stdout);
  expect(causes[0].held).toEqual(['Two.vue', 'main.js', 'page.astro']);
  expect(explain(project, 'free.js').stdout).toContain('with the options from .lineuprc.json');
  const { stdout } = project.run(process.execPath, [join(ROOT, 'dist/cli/main.js'), 'fix']);
  expect(stdout).toContain('In 3 files, an import is held');
});

it('lists the sources that lead nowhere, and warns of a Prettier plugin behind ours', () => {
  const project = createProject({
    '.prettierrc': { plugins: ['eslint-plugin-lineup/prettier', 'prettier-plugin-tailwindcss'] },
    'a.js': importsOf('react', '@/gone', './b.js', './logo.svg'),
    'b.js': "import gone from '@/gone';\nexport * from './lost.js';",
  });
  const { stdout, stderr } = explain(project);
  expect(stdout).toMatch(
    /lead to no file.*\n {2}'@\/gone' in a.js and b.js\n {2}'.\/lost.js' in b.js\n$/,
  );
  expect(stderr).toMatch(
    /^Warning: Move "eslint-plugin-lineup\/prettier" to the end .* in .prettierrc/,
  );
  expect(explain(project, 'a.js').stdout).toMatch(/'@\/gone'.*\n +leads to no file/);
});

describe('the command', () => {
  const run = (words, options) =>
    createProject({ 'block.cjs': BLOCK_PARSER }).run(
      process.execPath,
      [join(ROOT, 'dist/cli/main.js'), ...words],
      options,
    );

  it('prints its version', () => expect(run(['--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/));

  it.each([
    [['explain', '--fix'], 'explain has no flag "--fix". It has --format, --help.'],
    [['explain', '--format'], '--format needs a value.'],
    [['explain', '--format', 'xml'], '--format does not know "xml".'],
    [['init', 'src'], 'init takes no path, and was given "src".'],
    [['init', '--write=yes'], '--write takes no value.'],
  ])('answers %j in its own words', (words, message) => {
    expect(run(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("says what to install without the parser's binary", () => {
    const { stderr } = run(['explain'], {
      env: { ...process.env, NODE_OPTIONS: '--require ./block.cjs' },
    });
    expect(stderr).toMatch(/@oxc-parser\/binding-.*npm install --include=optional/);
  });
});
