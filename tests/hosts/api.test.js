// What codemods and generators do with sortImports.
import { sortImports } from 'eslint-plugin-lineup/api';
import { expect, it } from 'vitest';

import { HELD, SORTED, UNSORTED } from '../support/command.js';
import { createProject } from '../support/project.js';

it('sees the files that were written a moment ago', () => {
  const project = createProject();
  for (const folder of Array.from({ length: 20 }, (_, index) => `part${index}`)) {
    const isHeld = () =>
      sortImports(HELD['main.js'], { path: project.path(`${folder}/main.js`) }).text ===
      HELD['main.js'];
    project.write(`${folder}/a.js`, HELD['a.js']);
    expect(isHeld()).toBe(false);
    project.write(`${folder}/z.js`, HELD['z.js']);
    expect(isHeld()).toBe(true);
    project.write(`${folder}/z.js`, 'export const z = 1;');
    expect(isHeld()).toBe(false);
    project.write(`${folder}/.lineuprc.json`, { ignores: ['main.js'] });
    expect(isHeld()).toBe(true);
  }
});

it('sees a change to its options, and refuses a key that it does not know', () => {
  const options = { sort: { order: 'desc' } };
  expect(sortImports(UNSORTED, { path: 'a.js', options }).text).toBe(UNSORTED);
  options.sort.order = 'asc';
  expect(sortImports(UNSORTED, { path: 'a.js', options }).text).toBe(SORTED);
  expect(() => sortImports('', { path: 'a.js', option: {} })).toThrow(/does not know .option./);
});

it('does not put back a disable comment that its caller has removed', () => {
  const comment = '// eslint-disable-next-line import/order\n';
  const pinned = UNSORTED.replace('import a', `${comment}import a`);
  expect(sortImports(pinned, { path: 'a.js' }).text).toBe(pinned);
  expect(sortImports(pinned.replace(comment, ' \n'), { path: 'a.js' }).text).toBe(SORTED);
});

it('leaves a file alone whose comment gives ESLint other options', () => {
  const text = `/* eslint lineup/import-order: ["error", { sort: { order: "desc" } }] */\n${UNSORTED}`;
  expect(sortImports(text, { path: 'a.js' })).toEqual({ text, problems: [] });
});

it.each([
  ['a.vue', '<docs><script>\nTEXT</script></docs>\n<script>\nCODE</script>'],
  [
    'a.vue',
    '<template><template #a /><template #b></template><pre v-pre><script>\nTEXT</script></pre></template><script>\nCODE</script>',
  ],
  ['a.vue', '<template lang="pug">\ndiv a < b <script>\n</template>\n<script>\nCODE</script>'],
  [
    'a.vue',
    '<style src="a.css" />\n<template>{{ "<template>" }}</template>\n<script>\nCODE</script>',
  ],
  ['a.vue', '<script lang="coffee">\nTEXT</script>\n<script lang="tsx">\nCODE</script>'],
  ['a.astro', '<Code is:raw><script>\nTEXT</script></Code>\n<script>\nCODE</script>'],
])('tells the code from the text in %s: %j', (path, form) => {
  const filled = (code) => form.replace('TEXT', UNSORTED).replace('CODE', code);
  expect(sortImports(filled(UNSORTED), { path }).text).toBe(filled(SORTED));
});
