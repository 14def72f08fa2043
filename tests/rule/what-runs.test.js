// Imports that do not run their module, and stylesheets that are scripts.
import { describe, expect, it } from 'vitest';

import { expectFix, importsOf } from '../support/expect-fix.js';
import { isHeld, orderAfterFix } from '../support/holds.js';
import { createProject } from '../support/project.js';

const GATE = {
  'fill.js': "process.env.GATE = 'open'; export const filled = 1;",
  'a.js': 'export default process.env.GATE;',
};

describe('a module that sets something up', () => {
  it.each([
    ["import it from './fill.js' with { type: 'text' };", false],
    ["export { default as it } from './fill.js' with { 'type': 'bytes' };", false],
    ["import { filled } from './fill.js' with { type: 'macro' };", false],
    ["import source it from './fill.js';", false],
    ["await import('./fill.js', { with: { type: 'text' } });", false],
    ["import defer * as it from './fill.js'; export const later = () => it.filled;", false],
    ["import defer * as it from './fill.js'; it.filled;", true],
    ["import defer * as it from './fill.js'; const get = () => it.filled; get();", true],
    ["import defer * as it from './fill.js'; export { it };", true],
    ["import it from './fill.js' with { mode: 'text' };", true],
    ["await import('./fill.js');", true],
  ])('behind %s holds: %s', (code, held) => {
    expect(isHeld({ ...GATE, 'z.js': `${code}\nexport default 1;` })).toBe(held);
  });

  it.each([
    "import it from './fill.js' with { type: 'text' };",
    "import defer * as it from './fill.js';",
  ])('is not held by %s in the file itself', (code) => {
    const order = orderAfterFix(createProject(GATE), `${code}\n${importsOf('./a')}`, 'main.ts');
    expect(order).toEqual(['./a', './fill.js']);
  });

  it.each(['slow.js', 'before-slow.js', 'using.js'])(
    'runs at once behind a deferred %s, which awaits',
    (name) => {
      const slow = {
        'slow.js': `${GATE['fill.js']} await 0;`,
        'using.js': `${GATE['fill.js']} await using it = null;`,
        'before-slow.js': "import './slow.js';",
      };
      const code = `import defer * as it from './z/${name}';`;
      const files = {
        ...GATE,
        ...Object.fromEntries(Object.entries(slow).map(([it, text]) => [`z/${it}`, text])),
      };
      expect(isHeld({ ...files, 'z.js': `${code}\nexport default 1;` })).toBe(true);
      expect(
        orderAfterFix(createProject(files), `${code}\n${importsOf('./a')}`, 'main.ts')[1],
      ).toBe('./a');
    },
  );

  it('has not run for one that defers it', () => {
    const z = "export { filled as default } from './fill.js';";
    const a = `import defer * as it from './fill.js';\n${GATE['a.js']}`;
    expect(isHeld({ ...GATE, 'z.js': z, 'a.js': a })).toBe(true);
  });
});

describe('stylesheets that are scripts', () => {
  it('keep their order, while the rest sorts', () => {
    expectFix(
      importsOf('./z.css.js', './y', './b.css.ts', './a'),
      importsOf('./a', './y', './z.css.js', './b.css.ts'),
    );
  });

  it('stay below a plain stylesheet', () => {
    const order = orderAfterFix(createProject(), importsOf('./z.module.css', './b.css.js', './a'));
    expect(order).toEqual(['./a', './z.module.css', './b.css.js']);
  });

  it('stay in their group', () => expectFix(importsOf('./a.css.js', './b', '', './c.css')));

  it('sort where the groups have no place for stylesheets', () => {
    const options = { groups: ['external', 'relative'] };
    expectFix(importsOf('./z.css.js', './a.css.js'), importsOf('./a.css.js', './z.css.js'), {
      options,
    });
  });
});
