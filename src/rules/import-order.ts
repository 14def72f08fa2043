import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

import { checkFile, type Input } from '../utils/check.js';
import { configFor } from '../utils/options/config.js';
import { schemaForEslint } from '../utils/options/schema.js';
import type { Options } from '../utils/options/types.js';
import { findUnused } from '../utils/read/unused.js';
import { messages, type MessageId } from '../utils/write/messages.js';

const importOrder: TSESLint.RuleModule<MessageId, [Options?]> = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce sorted, grouped and merged imports' },
    fixable: 'code',
    schema: [schemaForEslint as JSONSchema.JSONSchema4],
    // No `defaultOptions`: ESLint would merge them into a fresh object for every file.
    messages,
  },

  create(context) {
    const config = configFor(context.options[0]);

    return {
      // The only visitor. On exit, every node knows its parent, on every host.
      'Program:exit'() {
        const { sourceCode } = context;
        const input: Input = {
          code: sourceCode,
          ruleId: context.id,
          filename: context.filename,
          physicalFilename: context.physicalFilename,
          cwd: context.cwd,
          findUnused: (runs, jsxFactories) => findUnused(runs, context, jsxFactories),
        };
        for (const { problems, fix } of checkFile(input, config)) {
          const edit = fix && { range: [fix.start, fix.end] as const, text: fix.text };
          for (const { start, end, messageId, data } of problems) {
            const loc = {
              start: sourceCode.getLocFromIndex(start),
              end: sourceCode.getLocFromIndex(end),
            };
            context.report({ loc, messageId, data, fix: edit && (() => edit) });
          }
        }
      },
    };
  },
};

export default importOrder;
