import type { JSONSchema, TSESLint } from '@typescript-eslint/utils';

import { checkFile, fieldOf } from '../utils/check.js';
import { configFor } from '../utils/options/config.js';
import { schemaForEslint } from '../utils/options/schema.js';
import type { Options } from '../utils/options/types.js';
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
    const config = configFor(fieldOf(context, 'options')[0]);

    return {
      // The only visitor. On exit, every node knows its parent, on every host.
      'Program:exit'() {
        for (const { problems, fix } of checkFile(context, config)) {
          const sourceCode = fieldOf(context, 'sourceCode');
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
