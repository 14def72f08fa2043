// Which sorters are on in resolved ESLint configs, and for which files.
import { importNames, isEnabled } from '../../migrate/eslint-rules.js';
import type { Tool } from '../../migrate/types.js';
import { fieldsOf, type JsonObject } from '../../utils/json.js';
import { globsFor } from './ignores.js';
import { declaredRange, PACKAGES, type Finding } from './project.js';

const SORTER_RULES: Partial<Record<Tool, RegExp>> = {
  import: /^(?:import|i)\/order$/,
  'import-x': /^import-x\/order$/,
  'simple-import-sort': /^simple-import-sort\//,
  perfectionist: /^perfectionist\/sort-(?:named-)?(?:im|ex)ports$/,
  sort: /^sort\/(?:im|ex)port(?:s|-members)$/,
};
const COMPANIONS = ['sort-imports', 'no-duplicate-imports', ...importNames('no-duplicates')];

interface Rule {
  /** As the config names it. */
  id: string;
  /** As the plugin's own documentation names it. */
  usualId: string;
  entry: unknown;
}

/** Takes the config of each linted file. */
export function sortersIn(
  configs: Map<string, JsonObject>,
  place: string,
  manifest: JsonObject,
): Finding[] {
  const byFile = [...configs].map(([file, config]) => ({
    file,
    settings: config.settings,
    rules: importRulesOf(config),
  }));

  const find = (tool: Tool, pattern: RegExp): Finding[] => {
    const isOwn = ({ usualId }: Rule): boolean => pattern.test(usualId);
    const sorted = byFile
      .filter(({ rules }) => rules.some(isOwn))
      .map((it) => ({
        ...it,
        rules: it.rules.filter((rule) => isOwn(rule) || COMPANIONS.includes(rule.usualId)),
      }))
      .map((it) => ({ ...it, key: JSON.stringify(it.rules) }));
    const counts = new Map<string, number>();
    for (const { key } of sorted) counts.set(key, (counts.get(key) ?? 0) + 1);
    const [usual] = sorted.toSorted((a, b) => (counts.get(b.key) ?? 0) - (counts.get(a.key) ?? 0));
    if (!usual) return [];

    const differing = sorted.filter(({ key }) => key !== usual.key).map(({ file }) => file);
    const unsorted = byFile.filter(({ rules }) => !rules.some(isOwn)).map(({ file }) => file);
    const more = differing.length > 1 ? ` and ${differing.length - 1} more` : '';
    const ids = usual.rules.map(({ id }) => id).join(', ');
    return [
      {
        tool,
        config: {
          rules: Object.fromEntries(usual.rules.map(({ usualId, entry }) => [usualId, entry])),
          settings: usual.settings,
        },
        place,
        removal: `${ids} (set to "off" what a preset turns on), and name lineup/import-order in the disable comments instead`,
        notes: differing
          .slice(0, 1)
          .map(
            (file) => `The settings for most files are translated, not those for ${file}${more}.`,
          ),
        warns: usual.rules
          .filter(isOwn)
          .every(({ entry }) => [1, 'warn'].includes([entry].flat()[0] as string)),
        ignores: globsFor(
          unsorted,
          sorted.map(({ file }) => file),
        ),
      },
    ];
  };

  const isForkOnly =
    !declaredRange(manifest, PACKAGES.import) && declaredRange(manifest, PACKAGES['import-x']);
  const findings = Object.entries(SORTER_RULES).flatMap(([tool, pattern]) =>
    find(tool === 'import' && isForkOnly ? 'import-x' : (tool as Tool), pattern),
  );
  return findings.length > 0 ? findings : find('sort-imports', /^sort-imports$/);
}

/** A plugin can be registered under any name, but says its own. */
function importRulesOf({ rules, plugins }: JsonObject): Rule[] {
  return Object.entries(fieldsOf(rules)).flatMap(([id, entry]) => {
    if (!isEnabled(entry)) return [];
    const slash = id.lastIndexOf('/');
    const plugin = fieldsOf(plugins)[id.slice(0, Math.max(0, slash))] as
      { meta?: { name?: string } } | undefined;
    const prefix = /^eslint-plugin-(.+)/.exec(plugin?.meta?.name ?? '')?.[1];
    const usualId = prefix && prefix in SORTER_RULES ? prefix + id.slice(slash) : id;
    return /(?:im|ex)port|^i\//.test(usualId) ? { id, usualId, entry } : [];
  });
}
