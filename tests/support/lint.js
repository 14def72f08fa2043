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
