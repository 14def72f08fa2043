// Every way of running the sorter gives the same bytes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { sortImports } from 'eslint-plugin-lineup/api';
import * as plugin from 'eslint-plugin-lineup/prettier';
import fc from 'fast-check';
import { format } from 'prettier';

import { lint } from '../support/lint.js';
import { files } from './files.js';
import { options } from './options.js';

const here = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const NEIGHBOURS = ['prettier-plugin-svelte', 'prettier-plugin-astro'];
const COMPONENTS = {
  vue: (script) => `<script lang="ts">\n${script}\n</script>\n\n<template><p /></template>\n`,
  svelte: (script) => `<script lang="ts">\n${script}\n</script>\n\n<p></p>\n`,
  astro: (script) => `<p></p>\n\n<script>\n${script}\n</script>\n`,
};

const samples = fc.record({
  file: files.filter(({ language }) => language === 'typescript' || language === 'espree'),
  // It alone differs by design.
  chosen: fc.oneof(fc.constant({}), options).map((it) => ({ ...it, removeUnused: false })),
  component: fc.constantFrom('', '', '', '', 'vue', 'svelte', 'astro'),
});

function fixedByEslint(text, path) {
  const { fatal, messages } = lint(text, { file: path });
  if (fatal) return undefined;
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  let [fixed, done] = [text.slice(0, mark), -1];
  for (const { range, text: piece } of messages
    .flatMap((it) => it.fix ?? [])
    .sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] <= done) continue;
    fixed += text.slice(mark + Math.max(done, 0), mark + range[0]) + piece;
    done = range[1];
  }
  return fixed + text.slice(mark + Math.max(done, 0));
}

/** Writes generated files into `folder`, each under its own .lineuprc.json. Gives the counts, and each difference. */
export async function compareWays(folder, { seed, numRuns }) {
  const cases = fc
    .sample(samples, { seed, numRuns })
    .flatMap(({ file, chosen, component }, index) => {
      // These mean something else in markup, and Svelte counts lines by LF alone.
      const isPlain = !component || /^\uFEFF|#!|\r(?!\n)|\u2028/.test(file.code);
      const extension = isPlain ? (file.language === 'typescript' ? 'ts' : 'js') : component;
      const text = isPlain ? file.code : COMPONENTS[component](file.code);
      const name = `${index}/a.${extension}`;
      const path = join(folder, 'fix', name);
      mkdirSync(join(path, '..'), { recursive: true });
      writeFileSync(join(path, '../.lineuprc.json'), JSON.stringify(chosen));
      writeFileSync(path, text);
      const { text: expected, problems } = sortImports(text, { path });
      return problems[0]?.messageId === 'syntaxError'
        ? []
        : { name, path, text, chosen, expected, isPlain };
    });

  cpSync(join(folder, 'fix'), join(folder, 'oxlint'), { recursive: true });
  const config = {
    categories: { correctness: 'off' },
    jsPlugins: [here('dist/index.js')],
    rules: { 'lineup/import-order': 'error' },
  };
  writeFileSync(join(folder, 'oxlint/.oxlintrc.json'), JSON.stringify(config));
  const run = (cwd, ...words) =>
    spawnSync(process.execPath, words, {
      cwd: join(folder, cwd),
      encoding: 'utf8',
      maxBuffer: Infinity,
    }).stdout;
  run('fix', here('dist/cli/main.js'), 'fix');
  const { diagnostics } = JSON.parse(
    run('oxlint', here('node_modules/oxlint/bin/oxlint'), '--fix', '--format', 'json'),
  );
  // oxlint runs no rule on a file with a mere complaint, such as a name that is declared twice.
  const refused = new Set(
    diagnostics.filter((it) => !it.code?.includes('lineup')).map((it) => it.filename),
  );

  const counts = { changed: 0, fix: 0, oxlint: 0, eslint: 0, prettier: 0 };
  const differences = [];
  for (const { name, path, text, chosen, expected, isPlain } of cases) {
    const compare = (way, actual, wanted = expected) => {
      if (actual === undefined || wanted === undefined) return;
      counts[way]++;
      if (actual !== wanted) differences.push({ way, name, chosen, text, actual, wanted });
    };
    const read = (way) => readFileSync(join(folder, way, name), 'utf8');
    const pretty = (given, plugins) =>
      format(given, { filepath: path, plugins: [...NEIGHBOURS, ...plugins] }).catch(
        () => undefined,
      );
    counts.changed += Number(expected !== text);
    compare('fix', read('fix'));
    // To oxlint, a disable comment among lone CRs covers the whole file.
    if (!refused.has(name) && !(/\r(?!\n)/.test(text) && text.includes('-disable')))
      compare('oxlint', read('oxlint'));
    // ESLint sees the script tags of an Astro page only through a processor.
    if (!name.endsWith('.astro')) compare('eslint', fixedByEslint(text, path));
    // Svelte's plugin prints the errors of a script that Prettier cannot parse.
    const parses =
      isPlain ||
      (await format(/<script.*>\n([^]*)<\/script/.exec(text)[1], { parser: 'typescript' }).catch(
        () => false,
      ));
    if (parses) compare('prettier', await pretty(text, [plugin]), await pretty(expected, []));
  }
  return { counts, differences };
}
