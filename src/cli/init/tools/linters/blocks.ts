// Entries, as each format of config spells them.
import type { JsonObject } from '../../../../base/json.js';
import { RULE } from '../../../linter-configs/resolved.js';
import { Code } from '../../edit/print.js';
import type { Entry } from '../../model.js';

const offs = (ids: string[]): JsonObject => Object.fromEntries(ids.map((id) => [id, 'off']));

/** A later entry must give even empty options, or it would inherit the earlier one's. */
export function settingOf({ options, warns, files, isOff }: Entry): unknown {
  if (isOff) return 'off';
  const severity = warns ? 'warn' : 'error';
  return !files && Object.keys(options).length === 0 ? severity : [severity, options];
}

export interface FlatWishes {
  /** The name under which the plugin is imported. */
  name: string;
  off: string[];
  /** `init` does not read the code blocks in Markdown, so it cannot tell what would change there. */
  skipsMarkdown?: boolean;
  /** A comment names our rule in a file that no entry covers. */
  isNamedElsewhere?: boolean;
}

export function flatBlocks(
  entries: Entry[],
  { name, off, skipsMarkdown, isNamedElsewhere }: FlatWishes,
): unknown[] {
  const plugins = { lineup: new Code(name) };
  if (entries.length === 0) return off.length > 0 ? [{ rules: offs(off) }] : [];
  const blocks = entries.map((entry, index) => {
    const ignores = [
      ...(entry.ignores ?? []),
      ...(skipsMarkdown && !entry.isOff ? ['**/*.md/**'] : []),
    ];
    return {
      ...(entry.files && { files: entry.files }),
      ...(ignores.length > 0 && { ignores }),
      ...(!isNamedElsewhere && !entry.isOff && { plugins }),
      rules: { ...(index === 0 && offs(off)), [RULE]: settingOf(entry) },
    };
  });
  const isRecommended =
    JSON.stringify(blocks) === JSON.stringify([{ plugins, rules: { [RULE]: 'error' } }]);
  if (isRecommended) return [new Code(`${name}.configs.recommended`)];
  return isNamedElsewhere ? [{ plugins }, ...blocks] : blocks;
}

/** For .eslintrc and .oxlintrc.json. */
export function layeredBlocks(
  entries: Entry[],
  off: string[],
): { rules: JsonObject; overrides: JsonObject[] } {
  const [main] = entries;
  const rules = main?.files ? {} : { ...offs(off), ...(main && { [RULE]: settingOf(main) }) };
  const overrides = entries.flatMap((entry, index) => {
    const own = { ...(index === 0 && offs(off)), [RULE]: settingOf(entry) };
    return entry.files ? [{ files: anchored(entry.files), rules: own }] : [];
  });
  const ignores = [...new Set(entries.flatMap((entry) => entry.ignores ?? []))];
  const ignoring = ignores.length > 0 ? [{ files: anchored(ignores), rules: offs([RULE]) }] : [];
  return { rules, overrides: [...overrides, ...ignoring] };
}

/** Here a glob without a slash would match at any depth. */
const anchored = (globs: string[]): string[] =>
  globs.map((glob) => (glob.includes('/') ? glob : `./${glob}`));
