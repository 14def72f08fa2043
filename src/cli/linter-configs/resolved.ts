// What a linter's config comes to for one file.
import { fieldsOf, type JsonObject } from '../../base/json.js';
import type { Options } from '../../index.js';
import { isEnabled } from '../../migrate/eslint-rules.js';

export const PACKAGE = 'eslint-plugin-lineup';
export const RULE = 'lineup/import-order';

export interface Resolved {
  rules: JsonObject;
  settings: JsonObject;
  /** By the prefix that the config gives a plugin: its package, where that can be told. */
  plugins: Record<string, string | undefined>;
}

/** Takes an absolute path. Gives nothing for a file that the linter passes over. */
export type Resolver = (file: string) => Promise<Resolved | undefined>;

export const emptyConfig = (): Resolved => ({ rules: {}, settings: {}, plugins: {} });

/** Lays one config object over what came before. A severity alone keeps the options that it inherits. */
export function applyTo(resolved: Resolved, { rules, settings }: JsonObject): void {
  Object.assign(resolved.settings, settings);
  for (const [name, entry] of Object.entries(fieldsOf(rules))) {
    const [severity, ...options] = [entry].flat();
    const inherited = [resolved.rules[name]].flat().slice(1);
    resolved.rules[name] = [severity, ...(options.length > 0 ? options : inherited)];
  }
}

/** From a flat config's object of plugins, or from an older one's list of names. */
export function pluginsOf(plugins: unknown): Resolved['plugins'] {
  if (Array.isArray(plugins)) {
    const prefixes = plugins.map((name) => String(name).replace(/^eslint-plugin-/, ''));
    return Object.fromEntries(prefixes.map((it) => [it, `eslint-plugin-${it}`]));
  }
  return Object.fromEntries(
    Object.entries(fieldsOf(plugins)).map(([prefix, plugin]) => [
      prefix,
      (plugin as { meta?: { name?: string } } | undefined)?.meta?.name,
    ]),
  );
}

export const isOn = (entry: unknown): boolean => isEnabled(entry) && [entry].flat()[0] !== 'allow';

export const onlyWarns = (entry: unknown): boolean =>
  [1, 'warn'].includes([entry].flat()[0] as string);

export interface OwnRule {
  ruleId: string;
  options: Options;
  warns: boolean;
}

/** Our rule, under whatever prefix, if it is on. */
export function ownRuleIn({ rules, plugins }: Resolved): OwnRule | undefined {
  const prefixes = Object.keys(plugins).filter((prefix) => plugins[prefix] === PACKAGE);
  const ruleId = [...prefixes.map((it) => `${it}/import-order`), RULE].find((id) =>
    isOn(rules[id]),
  );
  if (!ruleId) return undefined;
  const [, options = {}] = [rules[ruleId]].flat();
  return { ruleId, options: options as Options, warns: onlyWarns(rules[ruleId]) };
}
