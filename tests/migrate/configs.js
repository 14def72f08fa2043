import { translate } from 'eslint-plugin-lineup/migrate';

export const on = (name, options = {}, settings = {}) => ({
  rules: { [name]: ['error', options] },
  settings,
});
export const setupFor = (tool, config, more) => ({
  options: translate(tool, config, more).options,
});

/** Without the last, which every translation has. */
export const notesOf = (tool, config, more) => translate(tool, config, more).notes.slice(0, -1);
