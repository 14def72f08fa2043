// Fixes a file under each program that can run the sorter, with little memory and time.
import { join } from 'node:path';

import { CLI } from './command.js';
import { createProject, RECOMMENDED, ROOT } from './project.js';

export const CONFIGS = {
  'eslint.config.mjs': RECOMMENDED,
  '.oxlintrc.json': {
    categories: { correctness: 'off' },
    jsPlugins: ['eslint-plugin-lineup'],
    rules: { 'lineup/import-order': 'error' },
  },
  '.prettierrc': { singleQuote: true, plugins: ['eslint-plugin-lineup/prettier'] },
  'codemod.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
    import { sortImports } from 'eslint-plugin-lineup/api';
    for (const path of process.argv.slice(2)) {
      const { text, problems } = sortImports(readFileSync(path, 'utf8'), { path });
      writeFileSync(path, text);
      for (const it of problems) if (!it.fixable) console.log(it.message);
    }`,
};

const bin = (path) => join(ROOT, 'node_modules', path);

const COMMANDS = {
  ESLint: [bin('eslint/bin/eslint.js'), '--fix'],
  oxlint: [bin('oxlint/bin/oxlint'), '--fix', '--format=unix'],
  'the command': [CLI, 'fix'],
  Prettier: [bin('prettier/bin/prettier.cjs'), '--write'],
  'the function': ['codemod.mjs'],
};

export const WAYS = Object.keys(COMMANDS);

export const projectForEveryWay = (files) =>
  createProject({ ...CONFIGS, ...files }, ['eslint-plugin-lineup', 'eslint']);

/** Gives all that the program printed. Throws if it was killed, ran out of time or printed a stack. */
export function fixUnder(way, project, files, { preload, ...options } = {}) {
  const flags = [
    '--max-old-space-size=512',
    ...(preload ? ['--require', project.path(preload)] : []),
  ];
  const { stdout, stderr, signal, error } = project.run(
    process.execPath,
    [...flags, ...COMMANDS[way], ...files],
    { timeout: 20_000, killSignal: 'SIGKILL', ...options },
  );
  const output = `${stdout}${stderr}`;
  if (error || signal || /\n\s+at .*:\d+/.test(output))
    throw new Error(`${way} ended with ${error ?? signal ?? 'a stack trace'}\n${output}`);
  return output;
}
