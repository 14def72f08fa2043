import { expect, it } from 'vitest';

import { findViolations } from './support/checker.js';
import { lines } from './support/expect-fix.js';
import { lint } from './support/lint.js';
import { outlineOf } from './support/outline.js';

const [A, Z] = ['a', 'z'].map((name) => `import ${name} from '${name}';`);
const [RESET, CARD] = ['reset', 'card'].map((name) => `import ${name} from './${name}.css';`);

function violations(before, after, options) {
  const outline = (text) => outlineOf(lint(lines(...text)).source, options);
  return findViolations(outline(before), outline(after), options);
}

it('passes a sound fix', () => {
  expect(
    violations(
      ['// Top.', Z, '// small', A, "import { b } from 'a';"],
      ['// Top.', '// small', "import a, { b } from 'a';", Z],
    ),
  ).toEqual([]);
});

it.each(
  [
    ['other code changed', [A, 'run(1);'], [A, 'run(2);']],
    [
      'other code changed',
      ["const z = require('z')", "const a = require('a');", '[1]'],
      ["const a = require('a');", "const z = require('z')", '[1]'],
    ],
    [
      'other code changed',
      ["export * from 'z';", "export * from 'a';"],
      ["export * from 'a';", "export * from 'z';"],
    ],
    ['bindings changed or crossed a barrier', [Z, "import 'x';", A], [A, "import 'x';", Z]],
    [
      'bindings changed or crossed a barrier',
      ["import { a, b } from 'a';"],
      ["import { a } from 'a';"],
    ],
    [
      'bindings changed or crossed a barrier',
      ["import { a, type B } from 'a';"],
      ["import { a, B } from 'a';"],
    ],
    [
      'bindings changed or crossed a barrier',
      ["const { a, b } = require('a');"],
      ["const { a: b, b: a } = require('a');"],
    ],
    [
      'bindings changed or crossed a barrier',
      ["export { a as b } from 'a';"],
      ["export { a } from 'a';"],
      { exports: true },
    ],
    ['a used binding was removed', [A, 'a();'], ['a();'], { removeUnused: true }],
    ['other modules load', ["import type { A } from 'a';"], ["import { type A } from 'a';"]],
    ['stylesheets changed order', [RESET, CARD], [CARD, RESET]],
    [
      'declarations changed order',
      ["var a = require('z');", "var a = require('a');"],
      ["var a = require('a');", "var a = require('z');"],
    ],
    ['comments were lost, doubled or altered', [`${A} // why`], [A]],
    ['comments were lost, doubled or altered', [`${A} // why`], ['// why', `${A} // why`]],
    ['a directive covers other code', ['// @ts-ignore', Z, A], ['// @ts-ignore', A, Z]],
    [
      'an import crossed a header, pragma or fence',
      ['// @ts-nocheck', Z, A],
      [A, '// @ts-nocheck', Z],
    ],
    ['an import crossed a header, pragma or fence', ['// Top.', Z, A], [A, '// Top.', Z]],
    [
      'an import crossed a header, pragma or fence',
      [Z, '// #endregion', A],
      [A, '// #endregion', Z],
    ],
    ['a comment was stranded', [Z, '// small', A], [A, '// small', Z]],
    ['a comment was stranded', [`${Z} // big`, A], [`${A} // big`, Z]],
    ['an import crossed a header, pragma or fence', [Z, '// dev:start', A], ['// dev:start', A, Z]],
    [
      'an import crossed a header, pragma or fence',
      [Z, '', '// Packages', A],
      ['// Packages', A, Z],
    ],
    [
      'an import crossed a header, pragma or fence',
      [Z, '// must be first', A],
      ['// must be first', A, Z],
    ],
    [
      'a comment was stranded',
      [Z, '', '// needed for dates', A],
      [A, '', '// needed for dates', Z],
    ],
    [
      'a tagged statement was merged, split or left by its tag',
      [A, '/** @internal */', "import { b } from 'a';"],
      ['/** @internal */', "import a, { b } from 'a';"],
    ],
    ['a heading was doubled', ['// All', A, Z], ['// All', A, '// All', Z], { groups: ['// All'] }],
    ['line endings changed', [Z, A], [`${A}\r`, Z]],
  ].map(([name, before, after, options]) => ({ name, before, after, options })),
)('catches $name in $after', ({ name, before, after, options }) => {
  expect(violations(before, after, options)).toContain(name);
});
