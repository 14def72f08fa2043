// What changed between majors. `npm run agreement -- --older` checks the same against the tools.
import { translate } from 'eslint-plugin-lineup/migrate';
import { describe, expect, it } from 'vitest';

import { OLDER_CONFIGS } from '../peers/older-configs.js';
import { expectFix, expectOrder, lines } from '../support/expect-fix.js';
import { notesOf, on, setupFor } from './configs.js';

describe('simple-import-sort', () => {
  const at = (major) => setupFor('simple-import-sort', on('simple-import-sort/imports'), { major });

  it('has a group for node: from version 8', () => {
    expectOrder(['a', 'node:fs'], at(7));
    expectOrder(['node:fs', '', 'a'], at(8));
  });

  it('mixes inline types with values from version 10', () => {
    const typesFirst = lines("import { type b, a } from 'a';");
    expectFix(typesFirst, undefined, at(9));
    expectFix(typesFirst, lines("import { a, type b } from 'a';"), at(10));
  });

  it('orders imports of one source by form from version 13', () => {
    const [named, namespace] = ["import { b } from 'a';", "import * as a from 'a';"];
    expectFix(lines(named, namespace), undefined, at(12));
    expectFix(lines(named, namespace), lines(namespace, named), at(13));
  });
});

it('import-x puts siblings before parents in a shared group until version 4', () => {
  const config = on('import-x/order', {
    groups: [['parent', 'sibling']],
    alphabetize: { order: 'asc' },
  });
  expectOrder(['./b', '../a'], setupFor('import-x', config, { major: 3 }));
  expectOrder(['../a', './b'], setupFor('import-x', config, { major: 4 }));
});

describe('perfectionist', () => {
  it.each([
    ['2.11.0', 2],
    ['3.9.1', 3],
    ['4.15.1', 4],
  ])('tells version %s by its spelling', (version, major) => {
    const config = OLDER_CONFIGS.perfectionist[version]['natural, custom groups'];
    expect(translate('perfectionist', config)).toEqual(
      translate('perfectionist', config, { major }),
    );
    expect(notesOf('perfectionist', config)).toEqual([
      expect.stringContaining('side-effect'),
      expect.stringContaining('object'),
    ]);
  });

  it('has no groups by default in version 2', () => {
    expectOrder(
      ['./a', 'b'],
      setupFor('perfectionist', on('perfectionist/sort-imports'), { major: 2 }),
    );
  });

  it('keeps every line of a heading a comment', () => {
    const groups = [{ group: 'unknown', commentAbove: 'All\nrun() */' }];
    const { options } = translate('perfectionist', on('perfectionist/sort-imports', { groups }));
    expect(options.groups).toEqual(['// All\n// run() */', 'unknown']);
  });
});

it('rejects a major that is no whole number', () => {
  expect(() => translate('biome', {}, { major: '1' })).toThrow('major must be a whole number');
});
