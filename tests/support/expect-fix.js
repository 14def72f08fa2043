import { expect } from 'vitest';

import { audit } from './audit.js';

/** Lines of a file, each ended. */
export const lines = (...all) => all.map((line) => `${line}\n`).join('');

/** One default import a source, named by a hash of it. `''` is a blank line. */
export const importsOf = (...sources) =>
  lines(
    ...sources.map(
      (source) => source && `import _${Buffer.from(source).toString('hex')} from '${source}';`,
    ),
  );

/** Expects the output after one pass, and every promise kept. Without an output: no change. */
export function expectFix(input, output = input, setup = {}) {
  const result = audit(input, setup);
  expect(result.rejected).toBeUndefined();
  expect(result.output).toBe(output);
  expect(result.violations).toEqual([]);
}

/** Expects the sources in this order, starting from the reverse one. */
export function expectOrder(sources, setup) {
  expectFix(importsOf(...sources.filter(Boolean).reverse()), importsOf(...sources), setup);
}
