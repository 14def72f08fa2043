// An ESLint that is too old would fail somewhere inside the rule, with no word on why.
import type { Rule } from 'eslint';

export const OLDEST_ESLINT = '8.57';

export function needingRecentHost(rule: Rule.RuleModule): Rule.RuleModule {
  return {
    ...rule,
    create(context) {
      // ESLint does not tell a rule its version. These fields came with 8.40.
      if (!context.sourceCode || context.physicalFilename === undefined) {
        throw new Error(
          `eslint-plugin-lineup needs ESLint ${OLDEST_ESLINT} or later, and this one is older. Install eslint@${OLDEST_ESLINT}, which reads the same .eslintrc.`,
        );
      }
      return rule.create(context);
    },
  };
}
