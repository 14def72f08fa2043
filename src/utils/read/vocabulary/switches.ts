// Comments that turn a sorter off for a range or for the file.
import { eslintDirective, isOtherSorter, ruleNames } from './directives.js';

const LINT_RANGE = /^\s*(es|ox)lint-(disable|enable)(?=\s|$)/;
const TSLINT_RANGE = /^\s*tslint:(disable|enable)(?:\s*$|:.*\bordered-imports\b)/;
const FORMAT_RANGE = /^\s*(prettier|oxfmt|dprint|deno-fmt)-ignore-(start|end)\b/;
/** The organizer itself, or a group of actions that holds it. */
const BIOME_ORGANIZER = String.raw`\s(?:[^:]*\s)?(?:\S*organizeImports|assist(?:\/source)?)(?![\w/])`;
const BIOME_RANGE = new RegExp(
  String.raw`^\s*biome-ignore-(start|end)(?:${BIOME_ORGANIZER}|\s+format\b)`,
);

export interface RangeSwitch {
  disables: boolean;
  /** Of the rules and tools that it names, those that sort imports. */
  rules: string[] | 'all';
  /** ESLint obeys it. */
  isEslint: boolean;
}

/** What a comment switches off, or on again, for the imports below it. */
export function rangeSwitch(
  value: string,
  isLine: boolean,
  ruleId: string,
): RangeSwitch | undefined {
  const ofTool = (tool: string, word: string | undefined): RangeSwitch | undefined =>
    word === undefined
      ? undefined
      : { disables: word === 'start' || word === 'disable', rules: [tool], isEslint: false };
  const [, formatter = '', edge] = FORMAT_RANGE.exec(value) ?? [];
  const match = LINT_RANGE.exec(value);
  if (!match)
    return (
      ofTool(formatter, edge) ??
      ofTool('tslint', TSLINT_RANGE.exec(value)?.[1]) ??
      ofTool('biome', BIOME_RANGE.exec(value)?.[1])
    );
  if (isLine && match[1] === 'es') return undefined;
  const names = ruleNames(value.slice(match[0].length));
  const rules =
    names.length === 0 ? 'all' : names.filter((rule) => rule === ruleId || isOtherSorter(rule));
  return {
    disables: match[2] === 'disable',
    rules,
    isEslint: eslintDirective(value, isLine) !== undefined,
  };
}

const FILE_SWITCH = new RegExp(
  String.raw`^[\s*]*(?:(?:sort-imports-ignore|organize-imports-ignore|(?:dprint|deno-fmt)-ignore-file)(?![\w-])|biome-ignore(?:-all)?${BIOME_ORGANIZER})`,
);

export function isSwitch(value: string): boolean {
  const patterns = [LINT_RANGE, TSLINT_RANGE, FORMAT_RANGE, BIOME_RANGE];
  return (
    /disable|enable|ignore/.test(value) &&
    (patterns.some((it) => it.test(value)) || fileSwitch(value) !== undefined)
  );
}

/** Whether a comment above the first import turns sorting off: always, or only with a blank line below it. */
export function fileSwitch(value: string): 'always' | 'if-detached' | undefined {
  if (FILE_SWITCH.test(value)) return 'always';
  return /^[\s*]*ts-import-sorter:\s*disable(?![\w-])/.test(value) ? 'if-detached' : undefined;
}

/** prettier-plugin-organize-imports looks for its comment anywhere in the file. */
export function hasSwitchAnywhere(text: string): boolean {
  return (
    text.includes('// organize-imports-ignore') &&
    /(?:^|[\s;])\/\/ organize-imports-ignore\b/.test(text)
  );
}
