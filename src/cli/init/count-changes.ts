import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import type * as Eslint from 'eslint';

import lineup from '../../index.js';
import { fieldsOf } from '../../utils/json.js';
import type { ConfigOf, EslintModule } from './find-eslint.js';
import { blocksOf, type Plan } from './plan.js';

interface Counts {
  checked: number;
  changed: string[];
  /** Each with the reason. */
  skipped: string[];
}

/** Runs the rule alone over the files, with the project's own parsers where it has a config. */
export async function countChanges(
  { ESLint, Linter }: EslintModule,
  cwd: string,
  files: string[],
  plan: Plan,
  configOf: ConfigOf | undefined,
): Promise<Counts> {
  const require = createRequire(join(cwd, 'package.json'));
  const blocks = blocksOf(plan, {
    plugin: lineup,
    recommended: lineup.configs.recommended,
    parser: ({ package: name, member }): unknown =>
      member ? (require(name) as Record<string, unknown>)[member] : require(name),
  });
  const ruleBlock = blocks.at(-1) ?? {};
  const planned = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: blocks });
  const linter = new Linter({ cwd, configType: 'flat' });
  const counts: Counts = { checked: 0, changed: [], skipped: [] };

  for (const [index, file] of files.entries()) {
    showProgress(`Checking ${index + 1} of ${files.length} files`);
    const path = join(cwd, file);
    const own = await configOf?.(file);
    if (configOf ? !own : await planned.isPathIgnored(path)) continue;
    const messages = linter.verify(
      readFileSync(path, 'utf8'),
      own ? [parsingOnly(own), ruleBlock] : blocks,
      path,
    );
    const ours = messages.filter(({ ruleId }) => ruleId === 'lineup/import-order');
    const obstacle = messages.find(({ fatal }) => fatal) ?? ours.find(({ fix }) => !fix);
    if (obstacle) counts.skipped.push(`${file}: ${obstacle.message.split('\n')[0] ?? ''}`);
    else counts.checked++;
    if (!obstacle && ours.length > 0) counts.changed.push(file);
  }
  showProgress('');
  return counts;
}

/** Without type information, which is slow and which the rule does not use. */
function parsingOnly({ languageOptions }: Eslint.Linter.Config): Eslint.Linter.Config {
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
