// The sorters among a linter's rules.
import { dirname } from 'node:path';

import { importNames } from '../../../../migrate/eslint-rules.js';
import { versionOf } from '../../../linter-configs/files.js';
import { LINTERS, type LinterConfig } from '../../../linter-configs/linter-config.js';
import { isOn, onlyWarns, type Resolved } from '../../../linter-configs/resolved.js';
import { readText } from '../../find/read-source.js';
import type { Sorter } from '../../model.js';
import { CORE_RULE, prefixOf, SORTER_RULES } from '../packages.js';
import { sorterWith } from '../tool.js';

const COMPANIONS = ['sort-imports', 'no-duplicate-imports', ...importNames('no-duplicates')];

interface Rule {
  /** As the config names it. */
  id: string;
  /** As the plugin's own documentation names it. */
  usualId: string;
  entry: unknown;
}

export function sortersIn(
  resolved: Resolved,
  { path: place, format }: LinterConfig,
  problem?: string,
): Sorter[] {
  const rules = importRulesOf(resolved);
  const find = (tool: string, pattern: RegExp): Sorter[] => {
    const own = rules.filter(({ usualId }) => pattern.test(usualId));
    if (own.length === 0) return [];
    const all = rules.filter((rule) => own.includes(rule) || COMPANIONS.includes(rule.usualId));
    const sorter = sorterWith(
      {
        tool: tool === 'import' && hasForkOnly(place) ? 'import-x' : tool,
        carrier: LINTERS[format],
        place,
        problem,
        // The rules against duplicates never disagree with ours, and may stay.
        ruleIds: all.filter((it) => own.includes(it) || CORE_RULE.test(it.id)).map(({ id }) => id),
        warns: own.every(({ entry }) => onlyWarns(entry)),
      },
      {
        rules: Object.fromEntries(all.map(({ usualId, entry }) => [usualId, entry])),
        settings: importSettingsOf(resolved),
      },
    );
    return [sorter];
  };
  const sorters = Object.entries(SORTER_RULES).flatMap(([tool, pattern]) => find(tool, pattern));
  return sorters.length > 0 ? sorters : find('sort-imports', CORE_RULE);
}

const forks = new Map<string, boolean>();

function hasForkOnly(place: string): boolean {
  const has = (name: string): boolean => versionOf(name, dirname(place)) !== undefined;
  if (!forks.has(place))
    forks.set(place, has('eslint-plugin-import-x') && !has('eslint-plugin-import'));
  return forks.get(place) === true;
}

/** Other settings can hold whole programs, with cycles. */
function importSettingsOf({ settings }: Resolved): object {
  const isOurs = ([key]: [string, unknown]): boolean => /^(?:import|i\/|perfectionist)/.test(key);
  return Object.fromEntries(Object.entries(settings).filter(isOurs));
}

/** A plugin can be registered under any name, but says its own. */
function importRulesOf({ rules, plugins }: Resolved): Rule[] {
  return Object.entries(rules).flatMap(([id, entry]) => {
    if (!isOn(entry)) return [];
    const prefix = prefixOf(id);
    const tool = /^eslint-plugin-(.+)/.exec(plugins[prefix] ?? '')?.[1];
    const usualId =
      tool && tool in SORTER_RULES ? tool + id.slice(prefix.length) : id.replace(/^eslint\//, '');
    return /(?:im|ex)port|^i\//.test(usualId) ? { id, usualId, entry } : [];
  });
}

/** The rules that a config plainly turns on, for one that cannot be run. */
export function rulesNamedIn(path: string): Resolved {
  const named = readText(path).matchAll(
    /^(?!\s*(?:\/\/|#)).*?([\w/-]+)['"]?\s*:\s*\[?\s*-?\s*['"]?(error|warn|[12])\b/gm,
  );
  const rules = Object.fromEntries(
    [...named].map(([, id = '', severity]) => [id, Number(severity) || severity]),
  );
  return { rules, settings: {}, plugins: {} };
}
