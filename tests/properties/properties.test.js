import fc from 'fast-check';
import { expect, it } from 'vitest';

import { pathKeyOf } from '../../src/utils/classify/kinds.ts';
import { createCollator } from '../../src/utils/options/collation.ts';
import { compileSpecifierOrder, compileStatementOrder } from '../../src/utils/options/orders.ts';
import { findMisplaced } from '../../src/utils/write/misplaced.ts';
import { sortOptions, specifierOptions, textOptions } from './options.js';
import { checkGeneratedFiles } from './promises.js';

const SEEDED = { seed: 1, numRuns: 1_000 };

it('keeps its promises on generated files under generated options', () => {
  expect(checkGeneratedFiles({ seed: 1, numRuns: 800 }).fixed).toBeGreaterThan(400);
});

const PIECES = [
  'a',
  'A',
  'b',
  '0',
  '00',
  '1',
  '9',
  '10',
  '9'.repeat(25),
  '.',
  '../',
  './',
  '/',
  '-',
  '_',
  '$',
  'é',
  'É',
  'e',
  'ß',
  'İ',
  '😀',
  '\n',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 4 })
  .map((pieces) => pieces.join(''));
const several = (item) => fc.array(item, { minLength: 6, maxLength: 6 });
const kind = fc.constantFrom('value', 'type', 'typeof');
const specifier = fc.record({ name: text, alias: text, kind, section: fc.nat(1) });
const binding = fc.option(fc.record({ alias: text }), { nil: undefined, freq: 2 });
const statement = fc
  .record({
    source: text,
    kind,
    defaultBinding: binding,
    namespaceBinding: binding,
    specifiers: fc.array(specifier, { maxLength: 2 }),
  })
  .map((it) => ({
    ...it,
    syntax: 'import',
    entry: { variant: '' },
    placement: { pathKey: pathKeyOf(it.source) },
  }));

function isTotalOrder(items, compare) {
  return items.every((a) =>
    items.every(
      (b) =>
        Math.sign(compare(a, b)) + Math.sign(compare(b, a)) === 0 &&
        items.every((c) => compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0),
    ),
  );
}

it('compares text in a total order', () => {
  const options = fc.record(textOptions, { requiredKeys: [] });
  fc.assert(
    fc.property(options, several(text), (chosen, items) =>
      isTotalOrder(items, createCollator(chosen)),
    ),
    SEEDED,
  );
});

it('compares statements in a total order', () => {
  const measurer = { measure: ({ source }) => source.length };
  const holds = (chosen, items) => {
    const { compare } = compileStatementOrder(chosen);
    return isTotalOrder(items, (a, b) => compare(a, b, measurer));
  };
  fc.assert(fc.property(sortOptions, several(statement), holds), SEEDED);
});

it('compares specifiers in a total order', () => {
  const holds = (chosen, items) => isTotalOrder(items, compileSpecifierOrder(chosen, {}).compare);
  fc.assert(fc.property(specifierOptions, several(specifier), holds), SEEDED);
});

it('blames the fewest items, each against one that it must pass', () => {
  const sorted = [0, 1, 2, 3, 4, 5, 6, 7];
  const longestRise = ([first, ...rest], floor = -1) =>
    first === undefined
      ? 0
      : Math.max(longestRise(rest, floor), first > floor ? 1 + longestRise(rest, first) : 0);
  const holds = (written) => {
    const misplaced = findMisplaced(written, sorted);
    expect(misplaced).toHaveLength(written.length - longestRise(written));
    for (const { item, side, other } of misplaced) {
      expect([item < other, written.indexOf(item) > written.indexOf(other)]).toEqual([
        side === 'before',
        side === 'before',
      ]);
    }
  };
  fc.assert(fc.property(fc.shuffledSubarray(sorted, { minLength: 8 }), holds), SEEDED);
});
