/** Under a linter, the config may give the plugin another name. */
export const RULE_ID = 'lineup/import-order';
