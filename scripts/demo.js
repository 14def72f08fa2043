// Runs ESLint with the plugin on the given paths, or on examples/, and writes nothing.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

import { createTwoFilesPatch } from 'diff';
import { ESLint } from 'eslint';
import lineup from 'eslint-plugin-lineup';

import { languageOf, languageOptionsFor } from '../tests/support/languages.js';

// npm runs scripts in the project's root, and says here where the user was.
const userFolder = process.env.INIT_CWD ?? process.cwd();
const given = process.argv.slice(2);
const paths =
  given.length > 0 ? given.map((path) => resolve(userFolder, path)) : [resolve('examples')];

const missing = paths.find((path) => !existsSync(path));
if (missing) {
  console.error(`There is no file or folder ${missing}.`);
  process.exit(2);
}

const EXTENSIONS = [
  'js',
  'jsx',
  'mjs',
  'cjs',
  'ts',
  'tsx',
  'mts',
  'cts',
  'vue',
  'svelte',
  'astro',
  'gjs',
  'gts',
];
const config = [
  ...EXTENSIONS.map((extension) => ({
    files: [`**/*.${extension}`],
    languageOptions: languageOptionsFor(languageOf(extension)),
  })),
  { linterOptions: { reportUnusedDisableDirectives: 'off' } },
  lineup.configs.recommended,
];

let checked = 0;
let changed = 0;
for (const path of paths) {
  // ESLint ignores what lies outside its folder.
  const cwd = statSync(path).isDirectory() ? path : dirname(path);
  const run = (fix) =>
    new ESLint({
      cwd,
      fix,
      overrideConfigFile: true,
      overrideConfig: config,
      errorOnUnmatchedPattern: false,
    }).lintFiles([path]);
  const reports = await run(false);
  const fixed = new Map((await run(true)).map(({ filePath, output }) => [filePath, output]));

  for (const { filePath, messages } of reports) {
    const name = relative(userFolder, filePath);
    // Other projects' comments name rules that are not loaded here.
    for (const { line = 0, column = 0, message } of messages.filter(
      (it) => !it.message.startsWith('Definition for rule'),
    )) {
      console.log(`${name}:${line}:${column}  ${message}`);
    }
    checked++;
    const output = fixed.get(filePath);
    if (output === undefined) continue;
    changed++;
    console.log(
      createTwoFilesPatch(name, `${name} (fixed)`, readFileSync(filePath, 'utf8'), output).replace(
        /^=+/,
        '',
      ),
    );
  }
}
console.log(`${changed} of ${checked} files would change. Nothing was written.`);
