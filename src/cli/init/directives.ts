// The comments that address a linter, or Biome's sorter.
import { parse } from '../../base/parse/parse.js';
import { ruleNames } from '../../utils/read/vocabulary/directives.js';
import { RULE } from '../linter-configs/resolved.js';
import { readText } from './find/read-source.js';

const DISABLING =
  /^(\s*(?:es|ox)lint-(?:disable(?:-next-line|-line)?|enable)\s+)([^]*?)(\s*(?:\s-{2,}\s[^]*)?)$/;
const CONFIGURING = /^\s*eslint\s/;
const BIOME = /^\s*biome-ignore(-all|-start|-end)?\s+\S*organizeImports\s*(?::\s*([^]*?))?\s*$/;
const LOOKS_LIKE_COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

interface Comment {
  start: number;
  end: number;
  value: string;
  isLine: boolean;
}

function commentsIn(text: string, path: string): Comment[] {
  const parsed = parse(text, path);
  if (parsed?.errors.length === 0)
    return parsed.comments.map(({ start, end, value, type }) => ({
      start,
      end,
      value,
      isLine: type === 'Line',
    }));
  return [...text.matchAll(LOOKS_LIKE_COMMENT)].map(({ 0: comment, index }) => {
    const isLine = comment.startsWith('//');
    return {
      start: index,
      end: index + comment.length,
      value: comment.slice(2, isLine ? undefined : -2),
      isLine,
    };
  });
}

const settingOf = (id: string): RegExp =>
  new RegExp(
    `(?<=[\\s,]["']?)${id.replace(/[^\w/-]/g, '\\$&')}(["']?\\s*:\\s*)\\[?\\s*["']?(?:off|0)\\b["']?\\s*\\]?`,
  );

/** Whether a comment turns our rule off for the whole file, or will once it is renamed. */
export function isSwitchedOff(path: string, oldRules: string[]): boolean {
  const text = readText(path);
  if (!/\/\*\s*eslint\s|biome-ignore-(?:all|start)/.test(text)) return false;
  return commentsIn(text, path).some(
    ({ value, isLine }) =>
      /^-(?:all|start)$/.test(BIOME.exec(value)?.[1] ?? '') ||
      (!isLine &&
        CONFIGURING.test(value) &&
        [RULE, ...oldRules].some((id) => settingOf(id).test(value))),
  );
}

export function rulesDisabledIn(path: string): string[] {
  const text = readText(path);
  return commentsIn(text, path).flatMap(({ value }) => ruleNames(DISABLING.exec(value)?.[2] ?? ''));
}

/** The text, with our rule's name in the comments that named the old sorter. */
export function withRenamedDirectives(
  text: string,
  path: string,
  oldRules: string[],
  hadBiome: boolean,
): string {
  if (!oldRules.some((id) => text.includes(id)) && !(hadBiome && text.includes('organizeImports')))
    return text;
  let result = text;
  for (const { start, end, value, isLine } of commentsIn(text, path).reverse()) {
    const renamed = renamedIn(value, isLine, oldRules);
    const comment = (hadBiome && fromBiome(value)) || (isLine ? `//${renamed}` : `/*${renamed}*/`);
    if (renamed !== value || (hadBiome && BIOME.test(value)))
      result = result.slice(0, start) + comment + result.slice(end);
  }
  return result;
}

function renamedIn(value: string, isLine: boolean, oldRules: string[]): string {
  if (!isLine && CONFIGURING.test(value))
    return oldRules.reduce(
      (text, id) => text.replace(settingOf(id), (setting) => RULE + setting.slice(id.length)),
      value,
    );
  const [, head, list = '', tail = ''] = DISABLING.exec(value) ?? [];
  if (!head) return value;
  let isNamed = ruleNames(list).includes(RULE);
  const items = list.split(',').flatMap((item) => {
    const [name = ''] = ruleNames(item);
    if (!oldRules.includes(name)) return item;
    const renamed = isNamed ? [] : item.replace(name, RULE);
    isNamed = true;
    return renamed;
  });
  return head + items.join(',').trimStart() + tail;
}

function fromBiome(value: string): string | undefined {
  const [comment, reach, reason] = BIOME.exec(value) ?? [];
  if (comment === undefined) return undefined;
  const words = `${RULE}${reason ? ` -- ${reason.replaceAll('*/', '* /')}` : ''}`;
  if (reach) return `/* eslint-${reach === '-end' ? 'enable' : 'disable'} ${words} */`;
  return `/* eslint-disable-next-line ${words} */`;
}
