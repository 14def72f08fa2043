import { join } from 'node:path';

import { expect, it } from 'vitest';

import { createProject, ROOT } from './support/project.js';

it('has a lint check that finds a circle of imports, even one of types', () => {
  const files = { 'src/a.ts': "import './b.js';", 'src/b.ts': "export type { A } from './a.js';" };
  expect(
    createProject(files).run(process.execPath, [join(ROOT, 'scripts/check-circles.js')]),
  ).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`${join('src', 'a.ts')} -> ${join('src', 'b.ts')}`),
  });
});

it('has a lint check that finds an import which points up the layers', () => {
  const files = { 'src/base/a.ts': "import '../pipeline/b.js';", 'src/pipeline/b.ts': '' };
  expect(
    createProject(files).run(process.execPath, [join(ROOT, 'scripts/check-circles.js')]),
  ).toMatchObject({ status: 1, stderr: expect.stringContaining('points up the layers') });
});
