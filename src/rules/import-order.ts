import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

import type { Fix } from '../base/model/model.js';
import { checkFile, type Input, type Verdict } from '../pipeline/check.js';
import { isSurelyClean } from '../pipeline/quick-check.js';
import { schemaForEslint } from '../utils/options/schema.js';
import type { Options } from '../utils/options/types.js';
import { findUnused } from '../utils/read/unused.js';
import { messages, suggestionIds, type MessageId } from '../utils/write/messages.js';
import { isOxlint, isOxlintFixing, tooOldHost } from './host.js';
import { configOf } from './options.js';

function fixer({ start, end, text }: Fix): TSESLint.ReportFixFunction {
  return () => ({ range: [start, end], text });
}

/** oxlint applies a shared fix once, and would count the other reports as left and exit with 1. */
function oneReportAFix(verdicts: Verdict[]): Verdict[] {
  const seen = new Set<Fix>();
  return verdicts.map(({ problems, fix }) =>
    fix
      ? { fix, problems: seen.size < seen.add(fix).size ? problems.slice(0, 1) : [] }
      : { problems },
  );
}

const importOrder: TSESLint.RuleModule<MessageId, [Options?]> = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce sorted, grouped and merged imports' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [schemaForEslint as JSONSchema.JSONSchema4],
    // No `defaultOptions`: ESLint would merge them into a fresh object for every file.
    messages,
  },

  create(context) {
    const { sourceCode, physicalFilename } = context;
    // ESLint does not tell a rule its version. These fields came with 8.40.
    if (!sourceCode || physicalFilename === undefined) throw tooOldHost();
    const config = configOf(context.options[0], physicalFilename, context.cwd);
    if (!config) return {};
    if ('messageId' in config)
      return { Program: ({ body: [node] }) => node && context.report({ node, ...config }) };
    const input: Input = {
      code: sourceCode,
      ruleId: context.id,
      filename: context.filename,
      physicalFilename,
      cwd: context.cwd,
      followsOtherFixes: true,
      findUnused: (runs, jsxFactories) => findUnused(runs, context, jsxFactories),
    };
    // ESLint has parsed the file before any rule is asked, so there a second parse would only cost.
    if (isOxlint(context) && isSurelyClean(input, config)) return {};

    return {
      // The only visitor. On exit, every node knows its parent, on every host.
      'Program:exit'() {
        const verdicts = checkFile(input, config);
        for (const { problems, fix } of isOxlintFixing(context)
          ? oneReportAFix(verdicts)
          : verdicts) {
          for (const { start, end, messageId, data, suggestion } of problems) {
            const loc = {
              start: sourceCode.getLocFromIndex(start),
              end: sourceCode.getLocFromIndex(end),
            };
            const suggest = suggestion && [
              { messageId: suggestionIds[messageId] ?? 'removeName', data, fix: fixer(suggestion) },
            ];
            context.report({ loc, messageId, data, fix: fix && fixer(fix), suggest });
          }
        }
      },
    };
  },
};

export default importOrder;
