// The files that an import leads to can be anything. No program that runs the sorter may die of
// them, and no hold may be lost.
import { existsSync, rmSync } from 'node:fs';

import { describe, expect, it, onTestFinished, vi } from 'vitest';

import { HELD } from '../support/command.js';
import { fixUnder, projectForEveryWay, WAYS } from '../support/every-way.js';
import { importsOf } from '../support/expect-fix.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';

const SORTED = "import { a } from './a.js';\nimport { z } from './z.js';\n";
const range = (count) => Array.from({ length: count }, (_, index) => index);
const times = (count, file) => Object.fromEntries(range(count).map(file));

/** Each is `HELD` with other files. */
const HARD = {
  conditions: { 'z.js': `${HELD['z.js']}x = ${'a ? b : // c\n'.repeat(12_000)}d;` },
  branches: { 'z.js': `if (a) b;\n${'else if (a) b; // c\n'.repeat(12_000)}${HELD['z.js']}` },
  'barrel-circle': {
    ...times(5, (own) => [
      `b${own}.js`,
      [...range(5).map((it) => `./b${it}.js`), `p${own}`]
        .map((it) => `export * from '${it}';`)
        .join(''),
    ]),
    'z.js': `import { make } from './b0.js';\n${HELD['z.js']}make();`,
  },
  'barrel-chain': {
    ...times(300, (it) => [`b${it}.js`, `export * from './b${it + 1}.js';`]),
    'b300.js': 'export const open = () => { globalThis.zoo = {}; };',
    'z.js': "import { open } from './b0.js';\nexport const z = open();",
  },
};

/** Each is `HELD` with a fault at this path, which is named with this cause. */
const UNREADABLE = {
  denied: ['z.js', 'EACCES: permission denied'],
  exhausted: ['z.js', 'EMFILE: too many open files'],
  ...(process.platform !== 'win32' && { pipe: ['z.js', 'it is not a regular file'] }),
  'failing-folder': ['deep', 'EIO: i/o error'],
};

/** Permissions do not stop root, and some faults cannot be made at will, so the calls are failed. */
const FAULTS = `const fs = require('node:fs');
  const fail = (owner, name, pattern, code, count = Infinity) => {
    const call = owner[name];
    owner[name] = Object.assign((path, ...rest) => {
      if (pattern.test(path) && count-- > 0) throw Object.assign(new Error(code), { code });
      return call(path, ...rest);
    }, call);
  };
  fail(fs, 'openSync', /denied.z\\.js$/, 'EACCES');
  fail(fs, 'openSync', /exhausted.z\\.js$/, 'EMFILE');
  fail(fs, 'readdirSync', /failing-folder.deep$/, 'EIO');
  fail(fs, 'openSync', /busy.z\\.js$/, 'EPERM', 3);
  fail(fs.realpathSync, 'native', /ram-disk/, 'EISDIR');
  require('node:module').syncBuiltinESMExports();`;

const OTHERS = {
  'failing-folder': { 'z.js': "export * from './deep/z.js';", 'deep/z.js': HELD['z.js'] },
  pipe: { 'z.js': undefined },
  busy: {},
  'ram-disk': {},
  free: { 'z.js': 'export const z = 1;' },
};

function projectWith(names) {
  const files = names.flatMap((name) =>
    Object.entries({ ...HELD, ...HARD[name], ...OTHERS[name] })
      .filter(([, text]) => text !== undefined)
      .map(([path, text]) => [`${name}/${path}`, text]),
  );
  return projectForEveryWay({ ...Object.fromEntries(files), 'faults.cjs': FAULTS });
}

const mainOf = (name) => `${name}/main.js`;

describe.each(WAYS)('under %s', (way) => {
  it('holds survive bad neighbours, and each that cannot be read is named once', () => {
    const held = [...Object.keys({ ...HARD, ...UNREADABLE }), 'busy', 'ram-disk'];
    const project = projectWith([...held, 'free']);
    if (UNREADABLE.pipe) project.run('mkfifo', ['pipe/z.js']);

    const output = fixUnder(way, project, [...held, 'free'].map(mainOf), { preload: 'faults.cjs' });

    expect(held.filter((name) => project.read(mainOf(name)) !== HELD['main.js'])).toEqual([]);
    expect(project.read(mainOf('free'))).toBe(SORTED);
    expect(output.match(/\S+ cannot be read \(.*?\)/g).sort()).toEqual(
      Object.entries(UNREADABLE)
        .map(([name, [path, cause]]) => `${name}/${path} cannot be read (${cause})`)
        .sort(),
    );
  });
});

it.each([
  [
    'package.json',
    'cannot be parsed: it nests too deeply',
    `{"imports":{"#z":${'{"node":'.repeat(5_000)}"./z.js"${'}'.repeat(5_002)}`,
  ],
  ...(UNREADABLE.pipe ? [['tsconfig.json', 'cannot be read: it is not a regular file']] : []),
])('names a %s that %s', (name, cause, text) => {
  const project = createProject(text ? { [name]: text } : {});
  if (!text) project.run('mkfifo', [name]);
  const { messages } = lint(importsOf('#z', '#a'), { cwd: project.folder, file: 'main.js' });
  expect(messages.map((it) => it.message)).toEqual([expect.stringContaining(`${name} ${cause}`)]);
});

it('keeps nothing in the cache of a neighbour that could not be read', () => {
  const project = projectWith(['denied', 'free']);
  const files = ['denied', 'free'].map(mainOf);
  fixUnder('the command', project, files, { preload: 'faults.cjs' });
  expect(existsSync(project.path('node_modules/.cache/eslint-plugin-lineup/facts'))).toBe(true);
  expect(fixUnder('the command', project, files)).toContain('is held');
  expect(project.read(files[0])).toBe(HELD['main.js']);
});

it.runIf(UNREADABLE.pipe)(
  'in an editor, a file that turns unreadable concerns only its importers',
  () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const project = projectWith(['busy', 'free']);
    const later = () => {
      vi.advanceTimersByTime(2_100);
      return ['free', 'busy'].map((name) =>
        lint(HELD['main.js'], { cwd: project.folder, file: mainOf(name) })
          .messages.map((it) => it.messageId)
          .join(),
      );
    };
    expect(later()).toEqual(['misplaced', '']);

    rmSync(project.path('busy/z.js'));
    project.run('mkfifo', ['busy/z.js']);
    project.write('free/z.js', HELD['z.js']);
    expect(later()).toEqual(['', 'loadOrderUnknown']);

    rmSync(project.path('busy/z.js'));
    project.write('busy/z.js', 'export const z = 1;');
    expect(later()).toEqual(['', 'misplaced']);
  },
);

it.runIf(process.platform !== 'win32')('reads on when ESLint has taken all descriptors', () => {
  const project = projectWith(['busy', 'free']);
  project.write(
    'greedy.config.mjs',
    `import { openSync } from 'node:fs';
    import config from './eslint.config.mjs';
    const create = () => { try { for (;;) openSync('/dev/null'); } catch { return {}; } };
    export default [{ plugins: { greedy: { rules: { all: { create } } } }, rules: { 'greedy/all': 2 } }, ...config];`,
  );
  project.write(
    'lint.mjs',
    `import { Linter } from 'eslint';
    import config from './greedy.config.mjs';
    const text = ${JSON.stringify(HELD['main.js'])};
    const [linter, out] = [new Linter(), process.stdout];
    for (const name of ['busy', 'free'])
      out.write(linter.verify(text, config, process.cwd() + '/' + name + '/main.js').map((it) => it.messageId) + ';');`,
  );
  const { stdout } = project.run('sh', [
    '-c',
    'ulimit -n 100 && exec "$0" lint.mjs',
    process.execPath,
  ]);
  expect(stdout).toBe(';misplaced;');
});
