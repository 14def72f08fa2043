// What the rule needs to know of the linter that runs it.
import type { TSESLint } from '@typescript-eslint/utils';

type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

export const OLDEST_ESLINT = '8.57';

/** One that is too old would fail somewhere inside the rule, with no word on why. */
export function tooOldHost(): Error {
  return new Error(
    `eslint-plugin-lineup needs ESLint ${OLDEST_ESLINT} or later, and this one is older. Install eslint@${OLDEST_ESLINT}, which reads the same .eslintrc.`,
  );
}

export function isOxlint(context: Context): boolean {
  // Under .eslintrc, ESLint 8 has no language options.
  const language = context.languageOptions as { parser?: { name?: string } } | undefined;
  return language?.parser?.name === 'oxlint';
}

/** oxlint does not tell a rule, but runs it in the process that has its flags. */
export function isOxlintFixing(context: Context): boolean {
  return (
    isOxlint(context) && process.argv.some((it) => /^--fix(?:-dangerously|-suggestions)?$/.test(it))
  );
}
