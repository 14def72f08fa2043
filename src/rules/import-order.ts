import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

import type { Fix } from '../base/model/model.js';
import { checkFile, type Input } from '../pipeline/check.js';
import { isSurelyClean } from '../pipeline/quick-check.js';
import { configFor } from '../utils/options/config.js';
import { schemaForEslint } from '../utils/options/schema.js';
import type { Options } from '../utils/options/types.js';
import { findUnused } from '../utils/read/unused.js';
import { messages, type MessageId } from '../utils/write/messages.js';
import { isOxlint, tooOldHost } from './host.js';

function fixer({ start, end, text }: Fix): TSESLint.ReportFixFunction {
  return () => ({ range: [start, end], text });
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
    const config = configFor(context.options[0]);
    const input: Input = {
      code: sourceCode,
      ruleId: context.id,
      filename: context.filename,
      physicalFilename,
      cwd: context.cwd,
      findUnused: (runs, jsxFactories) => findUnused(runs, context, jsxFactories),
    };
    // ESLint has parsed the file before any rule is asked, so there a second parse would only cost.
    if (isOxlint(context) && isSurelyClean(input, config)) return {};

    return {
      // The only visitor. On exit, every node knows its parent, on every host.
      'Program:exit'() {
        for (const { problems, fix } of checkFile(input, config)) {
          for (const { start, end, messageId, data, suggestion } of problems) {
            const loc = {
              start: sourceCode.getLocFromIndex(start),
              end: sourceCode.getLocFromIndex(end),
            };
            const suggest = suggestion && [
              { messageId: 'removeName' as const, data, fix: fixer(suggestion) },
            ];
            context.report({ loc, messageId, data, fix: fix && fixer(fix), suggest });
          }
        }
      },
    };
  },
};

export default importOrder;
