import { sortImports } from 'eslint-plugin-lineup/api';
import { expect } from 'vitest';

import { createProject } from '../support/project.js';

/** The sources of a file that imports them in this order, after one fix, which must finish. */
export function sorted(files, sources, { file = 'main.ts', sort = sortImports } = {}) {
  const path = createProject(files).path(file);
  const lines = sources.map((source, at) =>
    file.endsWith('.cjs')
      ? `const m${at} = require('${source}');`
      : `import m${at} from '${source}';`,
  );
  const { text } = sort(`${lines.join('\n')}\n`, { path, options: {} });
  expect(sort(text, { path, options: {} }).problems).toEqual([]);
  return [...text.matchAll(/'(.*?)'/g)].map(([, source]) => source);
}

/** Whether `z` stays above `a`. Both can use `s`, which is the module `shared`. */
export function holds(shared, z, a, settings) {
  const user = (code) => `import * as s from './s';\n${code}`;
  const files = { 's.ts': shared, 'z.ts': user(z), 'a.ts': user(a) };
  return sorted(files, ['./z', './a'], settings)[0] === './z';
}

/** `count` pieces of code, each made from its number. */
export const repeat = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
