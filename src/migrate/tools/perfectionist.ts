// eslint-plugin-perfectionist, with the older names of its versions 3 and 4.
import { fieldsOf, isObject, stringsOf } from '../../utils/json.js';
import type { ExportOptions, Options, SpecifierOptions } from '../../utils/options/types.js';
import { NOTHING, Rules } from '../eslint-rules.js';
import type { Settings } from '../settings.js';
import { perfectionistGroups } from './perfectionist-groups.js';
import { regexesOf, sortOf } from './perfectionist-sort.js';

export function translatePerfectionist(config: Settings, major: number | undefined): Options {
  const rules = new Rules(config);
  const shared = fieldsOf(rules.settings.raw('perfectionist'));
  const find = (name: string): Settings | undefined => rules.find(`perfectionist/${name}`, shared);
  const [imports, names] = [find('sort-imports'), find('sort-named-imports')];
  const [exports, exportNames] = [find('sort-exports'), find('sort-named-exports')];

  const options: Options = { ...NOTHING };
  if (imports) {
    imports.drop('maxLineLength', 'long imports sort by their whole length');
    imports.pass((key) => key === 'useExperimentalDependencyDetection');
    const sort = sortOf(imports);
    const movesSideEffects = imports.boolean('sortSideEffects') ?? false;
    const partition = partitionOf(imports);
    Object.assign(
      options,
      perfectionistGroups(imports, sort, movesSideEffects, major),
      { sort },
      partition,
      {
        movable: movesSideEffects ? ['side-effect'] : [],
        builtins:
          imports.choice('environment', 'node', 'bun') === 'bun'
            ? ['bun', 'detect-libc', 'undici', 'ws']
            : [],
        requires: { members: false, specifiers: false, last: false },
      },
    );
  }
  if (names) options.specifiers = specifiersOf(names);
  if (exports || exportNames) {
    options.exports = {
      ...exportOrder(exports),
      specifiers: exportNames ? specifiersOf(exportNames) : false,
    };
  }
  return rules.withCompanions(options, imports !== undefined);
}

function partitionOf(rule: Settings): Pick<Options, 'partitionByNewLine' | 'partitionByComment'> {
  const given = rule.raw('partitionByComment') ?? false;
  const byKind = isObject(given) && !('pattern' in given);
  if (byKind)
    rule.note(`${rule.path}.partitionByComment now applies to line and block comments alike.`);
  const all = (byKind ? [given.block, given.line] : [given]).flat().filter(Boolean);
  return {
    partitionByNewLine: rule.boolean('partitionByNewLine') ?? false,
    partitionByComment:
      all.includes(true) || (all.length > 0 && regexesOf(all, rule, 'partitionByComment')),
  };
}

function exportOrder(rule: Settings | undefined): ExportOptions {
  if (!rule) return { sort: { by: 'none' } };
  const sort = sortOf(rule);
  const isGrouped =
    Boolean(rule.list('groups')?.length) || (rule.string('groupKind') ?? 'mixed') !== 'mixed';
  if (isGrouped)
    rule.note(
      `The groups of ${rule.path} are not carried over: re-exports keep their written order.`,
    );
  rule.drop('customGroups', 're-exports have no groups of their own', []);
  dropNewlines(rule);
  return { sort: isGrouped ? { by: 'none' } : sort, ...partitionOf(rule) };
}

function dropNewlines(rule: Settings): void {
  for (const key of ['newlinesBetween', 'newlinesInside'])
    rule.drop(key, 'those blank lines stay as written', 'ignore', 'newlinesBetween');
}

function specifiersOf(rule: Settings): SpecifierOptions | false {
  const { by, order, then, caseSensitive, numeric, collation, alphabet, caseFirst } = sortOf(rule);
  const name = rule.boolean('ignoreAlias') ? 'name' : 'alias';
  const keyOf = (key: string | undefined): SpecifierOptions['by'] & string =>
    key === 'size' ? 'length' : key === 'none' ? 'none' : name;
  dropNewlines(rule);
  for (const key of ['partitionByNewLine', 'partitionByComment']) {
    rule.drop(
      key,
      'inside braces, only a comment followed by a blank line divides the names',
      false,
    );
  }
  rule.drop('useConfigurationIf', 'one order serves all names', {});
  const types = typePlacing(rule);
  const text = { caseSensitive, numeric, collation, alphabet, caseFirst };
  return (
    types !== undefined && {
      ...text,
      by: keyOf(by),
      order,
      then: then && { ...then, by: keyOf(then.by) },
      types,
    }
  );
}

/** Gives nothing for groups that say more than where the types go. */
function typePlacing(rule: Settings): SpecifierOptions['types'] {
  const kind = rule.choice('groupKind', 'mixed', 'values-first', 'types-first');
  const groups = (rule.list('groups') ?? [])
    .map((group) => stringsOf(fieldsOf(group).group ?? group))
    .filter((it) => it.length > 0);
  const isCustom = groups
    .flat()
    .some((name) => !/^(?:(?:type-|value-)?(?:im|ex)port|unknown)$/.test(name));
  rule.pass((key) => key === 'customGroups');
  if (isCustom) {
    rule.note(
      `${rule.path} is not carried over: names have no custom groups, so they keep their written order.`,
    );
    return undefined;
  }
  if (kind === 'values-first' || kind === 'types-first')
    return kind === 'types-first' ? 'first' : 'last';
  const placeOf = (prefix: string): number =>
    [new RegExp(`^${prefix}-`), /^(?:im|ex)port$/, /^unknown$/]
      .map((pattern) => groups.findIndex((group) => group.some((it) => pattern.test(it))))
      .find((index) => index >= 0) ?? groups.length;
  const difference = placeOf('type') - placeOf('value');
  return difference === 0 ? 'mixed' : difference < 0 ? 'first' : 'last';
}
