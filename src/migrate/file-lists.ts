// What the configs of formatters say besides the order: which files they cover, and what they inherit.
import type { Settings } from './settings.js';

export function dropFileLists(settings: Settings, ...keys: string[]): void {
  for (const key of keys)
    settings.drop(key, 'choose files with "files" and "ignores" in the ESLint config', [], ['**']);
}

export function dropExtends(config: Settings): void {
  config.drop('extends', 'other files are not read, so merge them into the config first', []);
}

/** Notes each override whose text has one of the keys. */
export function dropOverrides(config: Settings, keys: RegExp): void {
  for (const [index, override] of (config.list('overrides') ?? []).entries()) {
    if (keys.test(JSON.stringify(override)))
      config.note(
        `overrides[${index}] is not carried over: translate it by itself, for an ESLint config block with those files.`,
      );
  }
}
