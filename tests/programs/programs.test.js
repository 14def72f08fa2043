// A slice of `npm run programs`.
import { expect, it } from 'vitest';

import { runBatch } from './run-batch.js';

it('leaves every generated program that ran with the same values', () => {
  const { faults, ran, fixedFiles } = runBatch(1, 50);
  expect(faults).toEqual([]);
  expect(ran).toBeGreaterThan(500);
  expect(fixedFiles).toBeGreaterThan(150);
});

it('breaks some of them under loadOrder: "ignore"', () => {
  const { faults } = runBatch(1, 40, 'ignore');
  expect(new Set(faults.map(({ fault }) => fault))).toEqual(
    new Set(['no longer runs', 'gives other values']),
  );
});
