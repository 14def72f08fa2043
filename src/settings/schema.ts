import { optionsSchema, type Schema } from '../utils/options/schema.js';

const globs = (description: string): Schema => ({
  description,
  anyOf: [{ type: 'array', items: { type: 'string' } }, { type: 'string' }],
});

const override: Schema = {
  ...optionsSchema,
  properties: {
    files: globs("The files that these options are for: globs, from this file's folder."),
    ...optionsSchema.properties,
  },
  required: ['files'],
};

/** Of .lineuprc.json. */
export const settingsSchema: Schema = {
  ...optionsSchema,
  properties: {
    ...optionsSchema.properties,
    ignores: globs("Files to leave alone: globs, from this file's folder."),
    overrides: {
      description: 'Other options for some files. A later entry wins over an earlier one.',
      type: 'array',
      items: override,
    },
    $schema: { type: 'string' },
  },
};
