// The options that the project's own configs give our rule. Each config is loaded once.
import { dirname } from 'node:path';

import { pathFrom } from '../../base/path-from.js';
import type { Options } from '../../index.js';
import { unreadable } from '../linter-configs/files.js';
import {
  isObsolete,
  linterConfigsFor,
  resolverFor,
  type LinterConfig,
} from '../linter-configs/linter-config.js';
import { ownRuleIn, type Resolver } from '../linter-configs/resolved.js';

export interface RuleOptions {
  options: Options;
  ruleId: string;
  /** A config turns the rule on for the file, or may: one cannot be loaded. */
  isOn: boolean;
  /** Where the options come from, to follow "with". */
  origin: string;
}

const DEFAULTS = { options: {}, ruleId: 'lineup/import-order' };

/** `warn` hears once of each config that cannot be loaded. */
export function ruleOptionsIn(
  cwd: string,
  warn: (text: string) => void,
): (path: string) => Promise<RuleOptions> {
  const resolvers = new Map<string, Promise<Resolver>>();
  const configsByFolder = new Map<string, LinterConfig[]>();
  const broken = new Set<string>();
  const fail = ({ path }: LinterConfig, error: unknown): void => {
    if (broken.size === broken.add(path).size) return;
    warn(
      `${unreadable(path, error, cwd).message.replace(/\.?$/, '.')} Going on with the default options.`,
    );
  };

  return async (path) => {
    const folder = dirname(path);
    const configs =
      configsByFolder.get(folder) ?? linterConfigsFor(folder).filter((it) => !isObsolete(it));
    configsByFolder.set(folder, configs);
    for (const config of configs) {
      try {
        const resolver =
          resolvers.get(config.path) ?? resolverFor(config, (reason) => fail(config, reason));
        resolvers.set(config.path, resolver);
        const resolved = await (await resolver)(path);
        const rule = resolved && ownRuleIn(resolved);
        const origin = `the options from ${pathFrom(cwd, config.path)}`;
        if (rule) return { options: rule.options, ruleId: rule.ruleId, isOn: true, origin };
      } catch (error) {
        fail(config, error);
        resolvers.set(
          config.path,
          Promise.resolve(() => Promise.resolve(undefined)),
        );
      }
    }
    const unread = configs.find((it) => broken.has(it.path));
    const why = unread
      ? `${pathFrom(cwd, unread.path)} cannot be loaded`
      : 'no config turns the rule on for it';
    return { ...DEFAULTS, isOn: unread !== undefined, origin: `the default options: ${why}` };
  };
}
