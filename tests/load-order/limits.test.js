// Each limit is set low here, so that a small project passes it.
import { expect, it, onTestFinished, vi } from 'vitest';

import { sortImports } from '../../src/api/index.ts';
import { createProject } from '../support/project.js';
import { holds, repeat, sorted } from './support.js';

const current = vi.hoisted(() => ({}));
vi.mock('../../src/load-order/limits.ts', async (load) => Object.assign(current, await load()));

/** `sortImports` from the source, with other limits until the test ends. */
function sorterWith(limits) {
  const usual = { ...current };
  onTestFinished(() => void Object.assign(current, usual));
  Object.assign(current, limits);
  return sortImports;
}

const CALLS = `${repeat(9, (n) => `const f${n} = () => f${n + 1}();`)}\nconst f9 = () => {};\nf0();`;

it.each([
  [{ MOST_BYTES: 100 }, '', CALLS, 'too large to read whole'],
  [{ MOST_SALVAGED: 5 }, '', `${CALLS}\nclass A { +flow: ?number }`, 'too large to read whole'],
  [{ MOST_STEPS: 20 }, '', CALLS, 'runs too much code'],
  [{ DEEPEST_CALL: 5 }, '', CALLS, 'calls inside each other'],
  [
    { MOST_NEIGHBOUR_STEPS: 20 },
    `${CALLS}\nexport const f = () => {};`,
    's.f();',
    'comes through too much code',
  ],
  [
    { MOST_NEIGHBOUR_STATEMENTS: 2 },
    'a(); b(); c();\nexport const f = () => {};',
    's.f();',
    'comes through too much code',
  ],
  [{ MOST_NESTED_MODULES: 0 }, 'export const f = () => {};', 's.f();', 'too many modules'],
])('past %j a module is given up on, and a report says why', (limits, shared, z, reason) => {
  const a = 'process.env.GATE;';
  expect(holds(shared, z, a)).toBe(false);
  const sort = sorterWith(limits);
  expect(holds(shared, z, a, { sort })).toBe(true);

  const project = createProject({
    's.ts': shared,
    'z.ts': `import * as s from './s';\n${z}`,
    'a.ts': a,
  });
  const text = "import z from './z';\nimport a from './a';\n";
  const { problems } = sort(text, {
    path: project.path('main.ts'),
    options: { loadOrder: 'report' },
  });
  expect(problems).toMatchObject([{ message: expect.stringContaining(reason) }]);
});

it('a module that is given up on needs all that it imports', () => {
  const files = { 'z.js': `import './a';\n${CALLS}`, 'a.js': "import './z';" };
  expect(sorted(files, ['./z', './a'])).toEqual(['./a', './z']);
  const sort = sorterWith({ DEEPEST_CALL: 5 });
  expect(sorted(files, ['./z', './a'], { sort })).toEqual(['./z', './a']);
});

it('only a guess is dropped in silence', () => {
  const sort = sorterWith({ DEEPEST_CALL: 5 });
  const z = `import { run } from 'p';\n${CALLS.replace(/f0\(\);$/, 'export default run(f0);')}`;
  expect(holds('', z, 'process.env.GATE;', { sort })).toBe(false);
});

it.each([
  ['(f) => { f(); }', '() => { process.env.GATE = 1; }', 'process.env.GATE;'],
  ['(it) => { it.a = 1; }', 's.o', 's.o.a;'],
])('a function %s that is followed only once may still use %s', (use, value, a) => {
  const sort = sorterWith({ MOST_EXACT_STEPS: 0 });
  const z = `(() => { s.use(() => {}); s.use(${value}); })();`;
  expect(holds(`export const o = {}, use = ${use};`, z, a, { sort })).toBe(true);
});

it('gives one report and no fix for too many modules', () => {
  const sort = sorterWith({ MOST_MODULES: 2 });
  const project = createProject({ 'z.js': "import './y';", 'y.js': '', 'a.js': '' });
  const text = "import z from './z';\nimport a from './a';\n";
  expect(sort(text, { path: project.path('main.js'), options: {} })).toMatchObject({
    text,
    problems: [{ message: expect.stringMatching(/over 2 modules.*loadOrder/), fixable: false }],
  });
});
