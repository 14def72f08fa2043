// The package's own command, in a throwaway project.
import { join } from 'node:path';

import { ROOT } from './project.js';

export const CLI = join(ROOT, 'dist/cli/main.js');

export const lineup = (project, words, options) =>
  project.run(process.execPath, [CLI, ...words], options);

export const UNSORTED = "import b from 'b';\nimport a from 'a';\n";
export const SORTED = "import a from 'a';\nimport b from 'b';\n";

/** `main.js` must keep `z` above `a`, as long as `z` sets what `a` reads. */
export const HELD = {
  'main.js': "import { z } from './z.js';\nimport { a } from './a.js';\n",
  'z.js': 'globalThis.zoo = { open: true };\nexport const z = 1;\n',
  'a.js': 'export const a = globalThis.zoo.open;\n',
};

export function commitAll(project) {
  const git = (...words) => project.run('git', words);
  git('init', '--quiet');
  git('config', 'user.name', 'Test');
  git('config', 'user.email', 'test@example.com');
  git('add', '--all');
  git('commit', '--quiet', '--allow-empty', '--message', 'Start');
  return git;
}
