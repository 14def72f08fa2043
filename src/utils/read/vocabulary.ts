// The comments that mean something to a tool.

/**
 * - `own-line`: the line that it stands on.
 * - `next-line`: the line below, whatever is on it.
 * - `next-code`: the next line with code.
 * - `nearest`: its own line if code precedes it there, otherwise the next line with code.
 */
export type Reach = 'own-line' | 'next-line' | 'next-code' | 'nearest';

export interface DirectiveMeaning {
  reach: Reach;
  lineCount: number;
  pins: boolean;
  suppressesRule: boolean;
}

const OTHER_SORTERS =
  /^(?:(?:import|import-x|i)\/order|simple-import-sort\/\w+|perfectionist\/sort-(?:named-)?(?:im|ex)ports|sort\/(?:im|ex)port(?:s|-members)|sort-imports)$/;

const LINT_LINE = /(es|ox)lint-disable-(next-)?line(?=\s|$)/;
const PIN =
  /(?:prettier|oxfmt|dprint|deno-fmt)-ignore(?![\w-])|ts-import-sorter:\s*disable|biome-ignore\s+(?:format|\S*organizeImports)/;
const NEXT_CODE =
  /@ts-(?:expect-error|ignore|types)|@deno-types|\$Flow[A-Z]|@(?:vue|glint)-(?:ignore|expect-error)|(?:biome|deno-lint|svelte)-ignore(?![\w-])|noinspection\s|(?:istanbul|[cv]8|node:coverage) ignore (?:next|if|else)(?: (\d+))?/;
const NEXT_LINE = /[\w:-]{1,24}[-:]\s?(?:disable|ignore)-next(?:-line)?\b|flowlint-next-line/;
const OWN_LINE = /[\w:-]{1,24}[-:]\s?(?:disable|ignore)-line\b|flowlint-line/;
const NEAREST = /NOSONAR|nosemgrep|skipcq|(?:lgtm|codeql) ?\[/;

const FAMILIES = [LINT_LINE, PIN, NEXT_CODE, NEXT_LINE, OWN_LINE, NEAREST];
const ANY_DIRECTIVE = new RegExp(`^[\\s*/]*(${FAMILIES.map(({ source }) => source).join('|')})`);
// TypeScript reads the last line of a block comment.
const TS_ON_LAST_LINE = /^[ \t*/]*@ts-(?:expect-error|ignore)/m;

// Every directive and switch here starts with such a word; prose and licences do not.
const TOOL_WORD =
  /^[\s*/]*(?:[\w-]{1,24}[-:]\s?(?:disable|enable|ignore)|\$Flow|@(?:deno|vue|glint)|flowlint|noinspection|istanbul|[cv]8|node:|NOSONAR|nosemgrep|skipcq|lgtm|codeql)/;

export function mayAddressTool(value: string): boolean {
  return TOOL_WORD.test(value) || value.includes('@ts-');
}

export function directiveMeaning(value: string, ruleId: string): DirectiveMeaning | undefined {
  const match = ANY_DIRECTIVE.exec(value);
  if (!match)
    return value.includes('@ts-') && TS_ON_LAST_LINE.test(value) ? meaning('next-code') : undefined;

  const word = match[1] ?? '';
  const lint = LINT_LINE.exec(word);
  if (lint) {
    const rules = ruleNames(value.slice(match[0].length));
    const coversRule = rules.length === 0 || rules.includes(ruleId);
    const isRecognised = value.trimStart().startsWith('eslint');
    return {
      ...meaning(lint[2] ? 'next-line' : 'own-line'),
      pins: coversRule || rules.some((rule) => OTHER_SORTERS.test(rule)),
      suppressesRule: coversRule && isRecognised,
    };
  }
  if (PIN.test(word)) return { ...meaning('nearest'), pins: true };
  const nextCode = NEXT_CODE.exec(word);
  if (nextCode) return { ...meaning('next-code'), lineCount: Number(nextCode[1] ?? 1) };
  if (NEXT_LINE.test(word)) return meaning('next-line');
  return meaning(OWN_LINE.test(word) ? 'own-line' : 'nearest');
}

function meaning(reach: Reach): DirectiveMeaning {
  return { reach, lineCount: 1, pins: false, suppressesRule: false };
}

function ruleNames(list: string): string[] {
  const [names = ''] = list.split(/\s-{2,}(?:\s|$)/);
  return names.split(/[\s,'"]+/).filter(Boolean);
}

const LINT_RANGE = /^\s*(es|ox)lint-(disable|enable)(?=\s|$)/;
const FORMAT_RANGE = /^\s*prettier-ignore-(start|end)\b/;

export interface RangeSwitch {
  disables: boolean;
  /** Of the rules that it names, those that sort imports. */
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
  const format = FORMAT_RANGE.exec(value);
  if (format) return { disables: format[1] === 'start', rules: ['prettier'], isEslint: false };
  const match = LINT_RANGE.exec(value);
  if (!match || (isLine && match[1] === 'es')) return undefined;
  const names = ruleNames(value.slice(match[0].length));
  const rules =
    names.length === 0
      ? 'all'
      : names.filter((rule) => rule === ruleId || OTHER_SORTERS.test(rule));
  return { disables: match[2] === 'disable', rules, isEslint: match[1] === 'es' };
}

const RANGE_MARKER =
  /^[\s*/]*(?:[\w-]{1,24}[-:]\s?(?:disable|enable)(?![\w-])(?<!ts-import-sorter:\s?disable)|[\w-]{1,24}-ignore-(?:start|end|all|file)\b|#\s?(?:(?:end)?region|ifn?def|if|elif|else|endif)\b|(?:end)?region(?:\s|$)|<\/?editor-fold|@formatter:o(?:n|ff)|(?:istanbul|[cv]8) ignore (?:start|stop|end|file)|node:coverage (?:disable|enable)|flowlint\s)/;
const OPENING_PRAGMA =
  /^(?:\*?!|\/\s*<(?:reference|amd-)|\s*(?:eslint(?:-env)?\s+[\w@"'/-]+\s*(?:[:,]|$)|sort-imports-ignore)|[\s*]*(?:Copyright\b|SPDX-))/;
const BLOCK_PRAGMA = /^\s*(?:globals?|exported|jshint|jslint)\s/;
const TAG_PRAGMA =
  /(?:^|[\s*/])@(?:ts-(?:no)?check|ts-self-types|(?:no)?flow|jsx\w*|(?:jest|vitest)-environment(?:-options)?|licen[cs]e|preserve|copyright|(?:no)?format|(?:no)?prettier|generated|file(?:overview)?|module|packageDocumentation|refresh)(?![\w/-])/;

/** Whether a comment speaks of a range or of the whole file, so that its place has meaning. */
export function isMarker(value: string, isLine: boolean): boolean {
  return (
    RANGE_MARKER.test(value) ||
    OPENING_PRAGMA.test(value) ||
    (!isLine && BLOCK_PRAGMA.test(value)) ||
    (value.includes('@') && TAG_PRAGMA.test(value))
  );
}

const FILE_SWITCH = /^[\s*]*(?:(sort-imports-ignore)|ts-import-sorter:\s*disable)(?![\w-])/;

/** Whether a comment at the top turns sorting off: always, or only with a blank line below it. */
export function fileSwitch(value: string): 'always' | 'if-detached' | undefined {
  const match = FILE_SWITCH.exec(value);
  if (!match) return undefined;
  return match[1] ? 'always' : 'if-detached';
}
