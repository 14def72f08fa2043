import { parse, resolve } from 'node:path';

import { Linter } from 'eslint';
import lineup from 'eslint-plugin-lineup';

import { languageOf, languageOptionsFor, requireForEslint9 } from './languages.js';

export const RULE = 'lineup/import-order';

/**
 * Lints with real ESLint. Returns the messages, and ESLint's view of the text unless it does not parse.
 * `config` replaces parts of the config: to run other rules, say.
 */
export function lint(
  code,
  { file = 'a.ts', language = languageOf(file), options, eslint, config, cwd } = {},
) {
  const Engine = eslint === 9 || language === 'babel' ? requireForEslint9('eslint').Linter : Linter;
  const path = resolve(cwd ?? '', file);
  const linter = new Engine({ cwd: cwd ?? parse(path).root });
  const all = linter.verify(
    code,
    {
      files: ['**/*.*'],
      languageOptions: languageOptionsFor(language),
      linterOptions: { reportUnusedDisableDirectives: 'off' },
      plugins: { lineup },
      rules: { [RULE]: options ? ['error', options] : 'error' },
      ...config,
    },
    path,
  );
  const fatal = all.find((message) => message.fatal);
  // Files name rules in their comments that are not loaded here.
  const messages = all.filter(({ message }) => !message.startsWith('Definition for rule'));
  return {
    fatal,
    messages: config ? messages : messages.filter(({ ruleId }) => ruleId === RULE),
    suppressed: linter.getSuppressedMessages(),
    source: fatal ? undefined : linter.getSourceCode(),
  };
}

/** One pass of `--fix`: a fix that touches an earlier one is left for the next. */
export function applyFixes(code, messages) {
  const offset = code.startsWith('\uFEFF') ? 1 : 0;
  const fixes = messages.flatMap(({ fix }) => fix ?? []);
  fixes.sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  let output = '';
  let copied = 0;
  let lastEnd = -1;
  for (const { range, text } of fixes) {
    if (range[0] <= lastEnd) continue;
    output += code.slice(copied, range[0] + offset) + text;
    lastEnd = range[1];
    copied = lastEnd + offset;
  }
  return output + code.slice(copied);
}
