// To build a file's tree for JavaScript takes most of the time of a check, under oxlint as in the command.
// So the pipeline first runs on the head alone. Anything but a clean result is left to the full check.
import type { Config } from '../utils/options/config.js';
import { parseHead } from '../base/parse/head.js';
import { checkFile, type Input } from './check.js';

/** It reads only the text of `file.code`. */
export function isSurelyClean(file: Input, config: Config): boolean {
  const { text } = file.code;
  // Uses of a name and directives for this rule can be anywhere in the file.
  if (config.keepUnused || text.includes(file.ruleId)) return false;
  const code = parseHead(text, { requires: !!config.requires, exports: !!config.exports });
  // The head shows no mock, but a further hold never makes a clean file unclean.
  return code !== undefined && checkFile({ ...file, code }, config).length === 0;
}
