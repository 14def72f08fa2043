// What shortening may not take from a translation, although no file shows it yet.
import { isObject } from '../../../base/json.js';
import type { Source } from '../../../base/model/model.js';
import { parseSource } from '../../../base/parse/parse.js';
import type { Options } from '../../../index.js';
import { DEFAULT_OPTIONS } from '../../../utils/options/defaults.js';
import { withoutUndefined } from '../lists.js';
import { fixedText } from '../source-file.js';

/** These compare or match, so `false` there leaves nothing unchecked. */
const NO_SWITCH = /^(?:groups|caseSensitive|numeric|project|attributes|trailingComma)$/;

/** The settings that leave something unchecked, each as its path and value. */
function leniencies(fields: object, path = ''): string[] {
  return Object.entries(fields).flatMap(([key, value]: [string, unknown]) => {
    if (NO_SWITCH.test(key)) return [];
    if (isObject(value)) return leniencies(value, `${path}${key}.`);
    const isLenient = /^(?:partitionBy|barriers|blankLines$)/.test(key)
      ? !!value
      : value === false || value === 'keep' || value === 'any' || value === 'none';
    return isLenient && key !== 'caseFirst' ? `${path}${key}=${JSON.stringify(value)}` : [];
  });
}

/** How many groups there are, and where a source for each pattern goes. A pattern may be spelt another way. */
function outliner(start: Options, path: string): (options: Options) => string {
  const patterns = (start.groups ?? [])
    .flat()
    .flatMap((it) => (typeof it === 'string' ? [] : [it.regex ?? [], it.glob ?? []].flat()));
  const names =
    patterns
      .join(' ')
      .replace(/\\(?=\W)|\\\w/g, '')
      .match(/[@~#]?\/?[a-z][\w/-]+/gi) ?? [];
  const sources = new Set(['zz', './zz', ...names.map((it) => it.replace(/\/$/, '/zz'))]);
  const text = [...sources].map((it, at) => `import z${at} from '${it}';\n`).join('');
  const file = { path, code: parseSource(text, path) as Source };
  const known = new Map<string, string>();
  return ({ groups = DEFAULT_OPTIONS.groups, match }) => {
    const key = JSON.stringify([groups, match]);
    const listed = groups.filter((it) => it !== '');
    const count = listed.length - Number(listed.at(-1) === 'unknown');
    const options = withoutUndefined<Options>({
      groups,
      match,
      project: false,
      loadOrder: 'ignore',
    });
    if (!known.has(key)) known.set(key, `${count} ${fixedText(file, options)}`);
    return known.get(key) ?? '';
  };
}

/** A translation checks no more than the old tool did. `hasOwnGroups`: the team wrote its groups, so all stay. */
export function faithfulTo(
  start: Options,
  hasOwnGroups: boolean,
  path: string,
): (trial: Options) => boolean {
  const unchecked = leniencies(start);
  const outline = outliner(start, path);
  return (trial) => {
    const left = leniencies(trial);
    if (!unchecked.every((it) => left.includes(it))) return false;
    if (hasOwnGroups) return outline(trial) === outline(start);
    // A tool's regexes for whole kinds can become those kinds only while `project` is off.
    return (
      trial.project === start.project || !JSON.stringify(trial.groups ?? []).includes('"regex"')
    );
  };
}
