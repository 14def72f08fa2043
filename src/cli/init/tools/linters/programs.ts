// The command lines that run a linter.
import { hasFlag, type Program } from '../tool.js';

/** Programs that run ESLint under a name of their own. */
const LINTS_BY_ACTION = /^(?:next|nuxt|expo|ng|nx|vue-cli-service|gts|kcd-scripts)$/;

const linter = (
  name: string,
  isWrapper?: (program: string, args: string[]) => boolean,
): Program => ({
  name,
  runOf: (program, args) =>
    program.replace(/_d$/, '') === name || isWrapper?.(program, args)
      ? {
          writes: args.includes('--fix'),
          takesPath: /^(?:-[co]|--(?:ts)?config|--ignore-\w+|--cache-location|--rulesdir|--.*-to)$/,
        }
      : undefined,
});

export const LINTER_PROGRAMS = [
  linter(
    'eslint',
    (program, args) =>
      (LINTS_BY_ACTION.test(program) && hasFlag(args, /\blint\b/)) ||
      /^(?:neo|semi)?standard$/.test(program),
  ),
  linter('oxlint'),
  linter('xo'),
];
