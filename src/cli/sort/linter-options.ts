// The options that the project's linter gives our rule. Each config is loaded once.
import { dirname, join } from 'node:path';

import { sourceFiles } from '../files/source-files.js';
import { foldersUp, unreadable } from '../linter-configs/files.js';
import {
  isObsolete,
  linterConfigsFor,
  resolverFor,
  type LinterConfig,
} from '../linter-configs/linter-config.js';
import { ownRuleIn, RULE, type OwnRule, type Resolver } from '../linter-configs/resolved.js';

export interface LinterVerdict extends Pick<OwnRule, 'options' | 'ruleId'> {
  origin: string;
  isIgnored: boolean;
}

export class LinterOptions {
  private readonly configs = new Map<string, LinterConfig[]>();
  private readonly resolvers = new Map<string, Promise<Resolver | undefined>>();
  private readonly adopters = new Map<string, boolean>();

  constructor(private readonly onBroken: (error: Error) => void) {}

  /** Gives nothing where no config over the file turns the rule on, for it or for any other. */
  async of(path: string): Promise<LinterVerdict | undefined> {
    const configs = this.configsFor(dirname(path));
    for (const config of configs) {
      const rule = await this.ruleFor(path, config);
      if (rule) return { ...rule, origin: config.path, isIgnored: false };
    }
    // A nearer config without the rule leaves it off, too.
    for (const folder of configs.length > 0 ? foldersUp(dirname(path)) : [])
      for (const config of this.configsFor(folder))
        if (await this.adopts(config))
          return { options: {}, ruleId: RULE, origin: config.path, isIgnored: true };
    return undefined;
  }

  private configsFor(folder: string): LinterConfig[] {
    const configs =
      this.configs.get(folder) ?? linterConfigsFor(folder).filter((it) => !isObsolete(it));
    this.configs.set(folder, configs);
    return configs;
  }

  /** The answer must not depend on which files were asked about, as a hook asks about few. */
  private async adopts(config: LinterConfig): Promise<boolean> {
    const known = this.adopters.get(config.path);
    if (known !== undefined) return known;
    const folder = dirname(config.path);
    // A config may ignore all the files that are there today.
    const paths = [join(folder, 'unwritten.js'), ...sourceFiles(folder).files];
    for (const path of paths) if (await this.ruleFor(path, config)) return true;
    this.adopters.set(config.path, false);
    return false;
  }

  private async ruleFor(path: string, config: LinterConfig): Promise<OwnRule | undefined> {
    const fail = (error: unknown): void => this.onBroken(unreadable(config.path, error));
    let resolver = this.resolvers.get(config.path);
    if (!resolver) this.resolvers.set(config.path, (resolver = resolverFor(config, fail)));
    try {
      const resolved = await (await resolver)?.(path);
      const rule = resolved && ownRuleIn(resolved);
      if (rule) this.adopters.set(config.path, true);
      return rule;
    } catch (error) {
      this.resolvers.set(config.path, Promise.resolve(undefined));
      fail(error);
      return undefined;
    }
  }
}
