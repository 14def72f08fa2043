// Fails each look at a project in turn. No failure may cost a hold, then or once it has passed.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative } from 'node:path';

import { expect, it, onTestFinished, vi } from 'vitest';

import { importsOf } from '../support/expect-fix.js';
import { lint } from '../support/lint.js';
import { createProject } from '../support/project.js';

/** The way from `@/z` to the write takes every kind of config. */
const FILES = {
  '.lineuprc.json': {},
  '.gitignore': 'lib',
  'package.json': { imports: { '#b': './src/b.ts' } },
  'pnpm-workspace.yaml': 'packages: [libs/*]',
  'tsconfig.json': { extends: './base.json' },
  'base.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  'vite.config.js': "import { alias } from './aliases.js'; export default { resolve: { alias } };",
  'aliases.js': "export const alias = { zoo: '/src/zoo' };",
  'deno.json': { imports: { 'pens/': './src/pens/' } },
  'src/a.ts': 'export default globalThis.zoo.open;',
  'src/z.ts': "export * from '#b';",
  'src/b.ts': "import 'zoo/c';",
  'src/zoo/c.ts': "import 'pens/D.ts';",
  'src/pens/d.ts': "import 'park/lib/e.js';",
  'libs/park/package.json': { name: 'park' },
  'libs/park/src/e.ts': "import.meta.glob('./all/*.ts', { eager: true });",
  'libs/park/src/all/f.ts': 'globalThis.zoo = {};',
};

it('loses no hold, and remembers no failure', () => {
  const looks = new Set();
  let [project, failing] = [];
  for (const name of ['openSync', 'statSync', 'readdirSync']) {
    const call = fs[name];
    vi.spyOn(fs, name).mockImplementation((path, ...rest) => {
      if (project && String(path).startsWith(project.folder)) {
        const look = `${name} ${relative(project.folder, String(path))}`;
        looks.add(look);
        if (look === failing) throw Object.assign(new Error('EIO'), { code: 'EIO' });
      }
      return call(path, ...rest);
    });
  }
  syncBuiltinESMExports();
  onTestFinished(() => (vi.restoreAllMocks(), syncBuiltinESMExports()));
  const messagesWith = (look) => {
    failing = look;
    return lint(importsOf('@/z', '@/a'), { cwd: project.folder, file: 'src/main.ts' }).messages;
  };

  project = createProject(FILES);
  expect(messagesWith()).toEqual([]);
  expect([...looks]).toContain('openSync libs/park/src/all/f.ts');
  for (const look of [...looks]) {
    project = createProject(FILES);
    for (const { message } of messagesWith(look)) expect.soft(message, look).toContain('EIO');
    expect.soft(messagesWith(), look).toEqual([]);
  }
});
