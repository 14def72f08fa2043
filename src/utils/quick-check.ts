// oxlint builds a file's tree for JavaScript only if a rule asks for it, and that is most of its time.
// So the pipeline first runs on the head alone. Anything but a clean result is left to the full check.
import { checkFile, type Input } from './check.js';
import { MissingParser } from './dependencies.js';
import type { Config } from './options/config.js';
import { parseHead } from './parse/head.js';

const withoutHolds = new WeakMap<Config, Config>();

export function isSurelyClean(text: string, file: Omit<Input, 'code'>, config: Config): boolean {
  // Uses of a name and directives for this rule can be anywhere in the file.
  if (config.keepUnused || text.includes(file.ruleId)) return false;
  try {
    const code = parseHead(text, file.filename, {
      requires: !!config.requires,
      exports: !!config.exports,
    });
    if (code === undefined || code === 'none') return code === 'none';
    // Holds can depend on the rest of the file, so one that needs them is not vouched for.
    const plain = withoutHolds.get(config) ?? { ...config, keepsLoadOrder: false };
    withoutHolds.set(config, plain);
    return checkFile({ ...file, code }, plain).length === 0;
  } catch (error) {
    if (error instanceof MissingParser) return false;
    throw error;
  }
}
