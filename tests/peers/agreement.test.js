// A slice of `npm run agreement`. It fetches its packages from the registry.

import { beforeAll, describe, expect, it } from 'vitest';

import { filesOf, packageNamed } from '../corpus/packages.js';
import { measureAgreement } from './agreement.js';
import { CONFIGS } from './configs.js';
import { isPlainScript, madeUpSamples, sampleOf } from './samples.js';

let samples;
beforeAll(() => {
  samples = ['ra-ui-materialui', '@wordpress/block-editor', 'webpack', 'reka-ui']
    .flatMap((name) => filesOf(packageNamed(name)).filter(isPlainScript))
    .filter((_, index) => index % 190 === 7)
    .flatMap((file) => sampleOf(file) ?? [])
    .concat(madeUpSamples(10));
});

describe.each(Object.keys(CONFIGS))('%s', (tool) => {
  it.each(Object.keys(CONFIGS[tool]))('%s', async (name) => {
    const { sorted, reported, defined, differs } = await measureAgreement(
      tool,
      CONFIGS[tool][name],
      samples,
    );
    expect([...reported, ...differs]).toEqual([]);
    expect(Math.min(sorted, defined)).toBeGreaterThan(5);
  });
});
