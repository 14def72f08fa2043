import { describe, expect, it } from 'vitest';

import { expectFix, lines } from '../support/expect-fix.js';
import { lint, RULE } from '../support/lint.js';

const [A, B, M, Y, Z] = ['a', 'b', 'm', 'y', 'z'].map((name) => `import ${name} from '${name}';`);

it.each([
  "import 'setup';",
  "import {} from 'setup';",
  "import type {} from 'setup';",
  'run();',
  'import Cage = Zoo.Cage;',
  "export import cage = require('cage');",
  '\n// a heading\n',
  ...[
    '/* eslint-disable no-undef */',
    '/* eslint-enable */',
    '// oxlint-disable no-undef',
    '// #region x',
    '//#endregion',
  ],
  ...[
    '/* c8 ignore start */',
    '/* v8 ignore stop */',
    '// #ifdef H5',
    '// biome-ignore-start lint: x',
  ],
  ...[
    '// @ts-nocheck',
    '/** @flow strict */',
    '/** @jsxImportSource preact */',
    // In one piece, vitest would take it for this file's own.
    '// @vitest-' + 'environment jsdom',
  ],
  ...[
    '/// <reference types="node" />',
    '/**\n * @license MIT\n */',
    '/*! banner */',
    '/* global window */',
  ],
])('nothing crosses %j', (barrier) => {
  expectFix(lines(Z, Y, barrier, B, A), lines(Y, Z, barrier, A, B));
});

it.each([
  '// from @module-federation/runtime',
  '// global state',
  '// regional prices',
  '// eslint is picky here',
])('prose such as %j travels', (comment) => expectFix(lines(Z, comment, A), lines(comment, A, Z)));

describe('pins', () => {
  const pinned = "import { d,   c } from 'm';";
  it.each([
    ['// prettier-ignore', ''],
    ['', ' // prettier-ignore'],
    [`// eslint-disable-next-line no-undef, ${RULE} -- why`, ''],
    ['/* eslint-disable-next-line */', ''],
    ['', ` // eslint-disable-line ${RULE}`],
    ['// eslint-disable-next-line import/order', ''],
    ['', ' // eslint-disable-line simple-import-sort/imports'],
    [`// oxlint-disable-next-line ${RULE}`, ''],
    ['', ' // ts-import-sorter: disable'],
    ['// @ts-ignore\n', ''],
  ])('%j above and %j beside', (above, beside) => {
    const held = [above, pinned + beside].filter(Boolean);
    expectFix(lines(Z, Y, ...held, B, A), lines(Y, Z, ...held, A, B));
  });

  it("holds what another sorter's disabled range held", () => {
    const range = ['/* eslint-disable import/order */', Z, Y, '/* eslint-enable import/order */'];
    expectFix(lines(...range, B, A), lines(...range, A, B));
  });

  it('holds what a prettier-ignore range holds', () => {
    const range = ['// prettier-ignore-start', Z, Y, '// prettier-ignore-end'];
    expectFix(lines(...range, B, A), lines(...range, A, B));
  });

  it.each(['// sort-imports-ignore', '// ts-import-sorter: disable\n'])(
    '%j turns the rule off',
    (top) => {
      expectFix(lines(top, Z, Y, A));
    },
  );

  it('takes a touching ts-import-sorter comment for one import', () => {
    expectFix(
      lines('// ts-import-sorter: disable', Z, Y, A),
      lines('// ts-import-sorter: disable', Z, A, Y),
    );
  });

  it('holds both statements of a covered line', () => {
    expectFix(lines('// eslint-disable-next-line no-undef', `${Z} ${A}`));
  });
});

describe('a directive for this rule', () => {
  const directive = `// eslint-disable-next-line ${RULE}`;
  it.each([
    ['would move', lines(Z, directive, A)],
    ['would be crossed', lines(Z, directive, M, A)],
    ['would merge', lines(A, directive, "import { b } from 'a';")],
    [
      'is alone in its range',
      lines(`/* eslint-disable ${RULE} */`, Z, `/* eslint-enable ${RULE} */`, A),
    ],
    ['is in a range for all rules', lines(Z, '/* eslint-disable */', A)],
    ['has unsorted names', lines(directive, "import { b, a } from 'a';")],
    ['lacks a blank line', lines(A, directive, "import b from './b';")],
    [
      'ends on the covered line',
      lines(Z, 'import {', '  a,', `} from 'a'; // eslint-disable-line ${RULE}`),
    ],
  ])('has a report to suppress where the import %s', (_, code) => {
    const { messages, suppressed } = lint(code);
    expect(messages).toEqual([]);
    expect(suppressed).toMatchObject([{ messageId: 'pinned' }]);
    expect(suppressed[0].fix).toBeUndefined();
  });

  it('has one where nothing would change, too', () => {
    expect(lint(lines(A, directive, M, Z)).suppressed).toMatchObject([{ messageId: 'pinned' }]);
  });
});

it('sorts each declared module apart', () => {
  const module = (name, ...body) => [
    `declare module '${name}' {`,
    ...body.map((it) => `  ${it}`),
    '}',
  ];
  expectFix(
    lines(...module('one', Z, Y), ...module('two', A)),
    lines(...module('one', Y, Z), ...module('two', A)),
    { file: 'a.d.ts' },
  );
});
