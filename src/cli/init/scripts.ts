// Which files the scripts of a package run a linter on.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

import { fieldsOf } from '../../base/json.js';
import { manifestIn } from '../linter-configs/files.js';

export interface LintRun {
  /** The files and folders that it names. Absolute. */
  targets: string[];
  /** The config that it names. Absolute. */
  config?: string;
}

/** Programs that run ESLint without naming it. */
const RUNS_ESLINT =
  /\b(?:next|nuxt|expo|ng|nx|vue-cli-service|gts|kcd-scripts)\b.*\blint|\b(?:neo|semi)?standard\b(?!-)/;

/** Flags whose value can be a path that is not linted. */
const TAKES_PATH = /^(?:-[co]|--(?:ts)?config|--ignore-\w+|--cache-location|--rulesdir|--.*-to)$/;

export function lintRunsIn(folder: string, program: string): LintRun[] {
  const scripts = Object.values(fieldsOf(manifestIn(folder).scripts)).map(String);
  return scripts
    .flatMap((script) => script.split(/[&|;]+/))
    .flatMap((command) => {
      const words = command.replace(/(--config)=/, '$1 ').match(/[^\s"'\\]+/g) ?? [];
      const at = words.findIndex(
        (word, index) =>
          word.replace(/^.*bin\/|(?:\.js|_d)$/g, '') === program && words[index - 1] !== 'run',
      );
      if (at >= 0) return runWith(words.slice(at + 1), folder);
      return program === 'eslint' && RUNS_ESLINT.test(command) ? { targets: [folder] } : [];
    });
}

function runWith(words: string[], folder: string): LintRun {
  const targets = words
    .filter((word, at) => !word.startsWith('-') && !TAKES_PATH.test(words[at - 1] ?? ''))
    // A glob counts for the whole folder that it starts from.
    .map((word) => resolve(folder, word.replace(/[^/]*[*?{[$].*/, '')))
    .filter((path) => existsSync(path));
  const config = words.find((_, at) => /^(?:-c|--config)$/.test(words[at - 1] ?? ''));
  return {
    targets: targets.length > 0 ? targets : [folder],
    config: config && resolve(folder, config),
  };
}
