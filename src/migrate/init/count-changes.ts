import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import type { Linter } from 'eslint';

import lineup from '../../index.js';
import { fieldsOf } from '../../utils/json.js';
import type { Options } from '../../utils/options/types.js';
import type { ConfigOf, EslintModule } from './find-eslint.js';
import { blockFor, type Language } from './languages.js';

interface Counts {
  checked: number;
  changed: string[];
  /** Each with the reason. */
  skipped: string[];
}

/** Runs the rule alone over the files, with the project's own parsers where it has a config. */
export async function countChanges(
  eslint: EslintModule,
  cwd: string,
  files: string[],
  options: Options | undefined,
  configOf: ConfigOf | undefined,
  languages: Language[],
): Promise<Counts> {
  const require = createRequire(join(cwd, 'package.json'));
  const blocks = languages.map((language) =>
    blockFor(language, ({ package: name, member }): unknown =>
      member ? (require(name) as Record<string, unknown>)[member] : require(name),
    ),
  );
  const rule: Linter.Config = {
    ...lineup.configs.recommended,
    rules: { 'lineup/import-order': ['error', options ?? {}] },
  };
  const linter = new eslint.Linter({ cwd, configType: 'flat' });
  const counts: Counts = { checked: 0, changed: [], skipped: [] };

  for (const [index, file] of files.entries()) {
    showProgress(`Checking ${index + 1} of ${files.length} files`);
    const own = await configOf?.(file);
    if (configOf && !own) continue;
    const config = [...(own ? [parsingOnly(own)] : blocks), rule];
    const messages = linter.verify(readFileSync(join(cwd, file), 'utf8'), config, join(cwd, file));
    const ours = messages.filter(({ ruleId }) => ruleId === 'lineup/import-order');
    const obstacle =
      messages.find(
        ({ fatal, message }) => fatal ?? message.startsWith('No matching configuration'),
      ) ?? ours.find(({ fix }) => !fix);
    if (obstacle) {
      const reason =
        obstacle.fatal || obstacle.ruleId
          ? obstacle.message.split('\n')[0]
          : 'no parser is installed for it.';
      counts.skipped.push(`${file}: ${reason ?? ''}`);
      continue;
    }
    counts.checked++;
    if (ours.length > 0) counts.changed.push(file);
  }
  showProgress('');
  return counts;
}

/** Without type information, which is slow and which the rule does not use. */
function parsingOnly({ languageOptions }: Linter.Config): Linter.Config {
  const parserOptions = {
    ...fieldsOf(languageOptions?.parserOptions),
    project: false,
    projectService: false,
  };
  return { files: ['**/*.*'], languageOptions: { ...languageOptions, parserOptions } };
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
}
