// Runs the rule as oxlint would, with a tree that cannot be had, to see whether the text alone satisfies it.
import { resolve } from 'node:path';

import lineup from 'eslint-plugin-lineup';

export function isVouchedFor(code, { file = 'a.ts', options, cwd = '' } = {}) {
  const path = resolve(cwd, file);
  const visitors = lineup.rules['import-order'].create({
    id: 'lineup/import-order',
    options: options ? [options] : [],
    filename: path,
    physicalFilename: path,
    cwd,
    languageOptions: { parser: { name: 'oxlint' } },
    sourceCode: { text: code.replace(/^\uFEFF/, '') },
  });
  return Object.keys(visitors).length === 0;
}
