// A slice of `npm run agreement`. It fetches its packages and older tools from the registry.

import { beforeAll, describe, expect, it } from 'vitest';

import { filesOf, packageNamed } from '../corpus/packages.js';
import { measureAgreement } from './agreement.js';
import { CONFIGS } from './configs.js';
import { OLDER_CONFIGS } from './older-configs.js';
import { measureRandomConfig, RANDOM_TOOLS } from './random-agreement.js';
import { ATTRIBUTES, isPlainScript, madeUpSamples, RE_EXPORTS, sampleOf } from './samples.js';

function expectAgreement({ sorted, reported, defined, differs }, atLeast) {
  expect([...reported, ...differs]).toEqual([]);
  expect(Math.min(sorted, defined)).toBeGreaterThanOrEqual(atLeast);
}

let samples;
beforeAll(() => {
  samples = ['ra-ui-materialui', '@wordpress/block-editor', 'webpack', 'reka-ui']
    .flatMap((name) => filesOf(packageNamed(name)).filter(isPlainScript))
    .filter((_, index) => index % 380 === 7)
    .flatMap((file) => sampleOf(file) ?? [])
    .concat(madeUpSamples(7));
});

describe.each(Object.keys(CONFIGS))('%s', (tool) => {
  it.each(Object.keys(CONFIGS[tool]).slice(-2))('%s', async (name) => {
    expectAgreement(await measureAgreement(tool, CONFIGS[tool][name], samples), 6);
  });
});

it.each([
  ['biome', 'predefined', [RE_EXPORTS, ATTRIBUTES]],
  ['dprint', 'defaults', [RE_EXPORTS, ATTRIBUTES]],
  ['perfectionist', 'multiline, attributes', [ATTRIBUTES]],
  ['typescript', 'defaults', [RE_EXPORTS]],
  ['format-imports', 'defaults', [RE_EXPORTS]],
])('%s, %s: re-exports and attributes', async (tool, name, own) => {
  expectAgreement(await measureAgreement(tool, CONFIGS[tool][name], own), own.length);
});

describe.each(RANDOM_TOOLS)('%s with a random config', (tool) => {
  it('agrees', async () => {
    expectAgreement(await measureRandomConfig(tool, 0), 1);
  });
});

// Those that differ most from the latest.
describe.each([
  ['simple-import-sort', '7.0.0'],
  ['perfectionist', '2.11.0'],
  ['perfectionist', '3.9.1'],
  ['biome', '1.9.4'],
])('%s %s', (tool, version) => {
  it.each(Object.entries(OLDER_CONFIGS[tool][version]).slice(-1))('%s', async (_, config) => {
    expectAgreement(await measureAgreement(tool, config, madeUpSamples(6), version), 4);
  });
});
