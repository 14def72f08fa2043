// Each file's options: from .lineuprc.json, else from a linter's config that turns the rule on, else the defaults.

import { RULE_ID } from '../../pipeline/rule-id.js';
import { settingsFor } from '../../settings/settings.js';
import type { Options } from '../../utils/options/types.js';

export interface FileOptions {
  options: Options;
  ruleId: string;
  /** The config that they come from. The defaults come from none. */
  origin: string | undefined;
  /** That config ignores the file, or leaves the rule off for it. */
  isIgnored: boolean;
}

/** Hears of a linter's config that cannot be loaded. Unless it throws, the config counts for nothing. */
export type OnBroken = (error: Error) => void;

const DEFAULTS: FileOptions = { options: {}, ruleId: RULE_ID, origin: undefined, isIgnored: false };

/** Takes absolute paths, and keeps their order. Throws for a .lineuprc.json that is wrong. */
export async function optionsOfFiles(
  paths: readonly string[],
  onBroken: OnBroken,
): Promise<Map<string, FileOptions>> {
  const found = new Map<string, FileOptions>();
  const others: string[] = [];
  for (const path of paths) {
    const settings = settingsFor(path);
    if (!settings) others.push(path);
    found.set(path, settings ? { ...DEFAULTS, ...settings, origin: settings.path } : DEFAULTS);
  }
  if (others.length === 0) return found;
  const { LinterOptions } = await import('./linter-options.js');
  const linters = new LinterOptions(onBroken);
  await runningConfigs(async () => {
    for (const path of others) found.set(path, (await linters.of(path)) ?? DEFAULTS);
  });
  return found;
}

/** A config is code. What it prints would land in the sorted text or the JSON, and its exit would pass for ours. */
async function runningConfigs(work: () => Promise<void>): Promise<void> {
  const failEarly = (): void => {
    process.stderr.write("Error: A linter's config has ended the process. Nothing was checked.\n");
    process.exitCode = 2;
  };
  process.once('exit', failEarly);
  // This one stays, for a timer of the config's. We print nothing through it.
  globalThis.console = new console.Console(process.stderr);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  try {
    await work();
  } finally {
    Reflect.deleteProperty(process.stdout, 'write');
    process.off('exit', failEarly);
  }
}
