// The rule's own options, or else those of .lineuprc.json.
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { pathFrom } from '../base/path-from.js';
import { printable } from '../base/text.js';
import { BrokenSettings, settingsFor } from '../settings/settings.js';
import { configFor, type Config } from '../utils/options/config.js';
import { DEFAULT_OPTIONS } from '../utils/options/defaults.js';
import type { Options } from '../utils/options/types.js';
import type { Problem } from '../utils/write/messages.js';

type Refusal = Pick<Problem, 'messageId' | 'data'>;

/** Gives nothing for a file that is ignored. */
export function configOf(
  own: Options | undefined,
  path: string,
  cwd: string,
): Config | Refusal | undefined {
  const config = configFor(own);
  try {
    const settings = settingsFor(resolve(cwd, path));
    if (!settings) return config;
    if (settings.isIgnored) return undefined;
    const shared = configFor(settings.options);
    if (shared === config || Object.keys(own ?? {}).length === 0) return shared;
    // With other options, the rule would undo what the command or Prettier has sorted.
    if (isDeepStrictEqual(withDefaults(own), withDefaults(settings.options))) return config;
    const file = printable(pathFrom(cwd, settings.path));
    return { messageId: 'conflictingOptions', data: { file } };
  } catch (error) {
    if (!(error instanceof BrokenSettings)) throw error;
    return { messageId: 'brokenSettings', data: { reason: error.message } };
  }
}

const withDefaults = (options: Options | undefined): unknown => ({
  ...DEFAULT_OPTIONS,
  ...(JSON.parse(JSON.stringify(options)) as Options),
});
