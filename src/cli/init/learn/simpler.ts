// Each way to write options one step more simply. Whether a step is harmless is for the caller to find.
import { isObject, type JsonObject } from '../../../base/json.js';
import type { GroupItem, Kind, MatcherObject, Options } from '../../../index.js';
import { shortForm } from '../../../migrate/shorten.js';
import { DEFAULT_OPTIONS } from '../../../utils/options/defaults.js';
import { isHeading } from '../../../utils/options/groups.js';
import { compileMatcher, type Subject } from '../../../utils/options/matchers.js';
import { toList } from '../../../utils/options/patterns.js';
import { withoutUndefined } from '../lists.js';

/** Settings that say what the user wants, whether or not today's files show it. */
const WISHES =
  /^(?:(?:groups|movable|internal|builtins|lineWidth|loadOrder|exports),|order,desc|by,(?:length|size|depth)|typeImports,(?:separate|unmixed))/;

/** `imports` holds those of the project, and one of each kind. */
export function simpler(options: Options, imports: Subject[]): Options[] {
  const { groups = [], exports, merge } = options;
  return withoutUndefined([
    ...(merge === false ? [{ ...options, merge: undefined }] : []),
    ...(merge === false ? [{ typeImports: 'keep' as const, ...options, merge: undefined }] : []),
    ...(isObject(exports) ? [{ ...options, exports: true }] : []),
    ...withFewerFields({ ...options }),
    ...simplerGroups(groups, imports).map((it) => ({ ...options, groups: it })),
    ...[undefined, ...withOnePathGroup(DEFAULT_OPTIONS.groups)].map((it) => ({
      ...options,
      groups: it,
      match: undefined,
    })),
    ...withOnePathGroup(groups).map((it) => ({ ...options, groups: it })),
  ]);
}

function* withFewerFields(fields: JsonObject): Generator<JsonObject> {
  if (fields.alphabet ?? fields.collation) {
    const plain = { ...fields, alphabet: undefined, collation: undefined };
    yield { ...plain, numeric: undefined, caseFirst: undefined, caseSensitive: undefined };
    for (const collation of [undefined, 'ascii', 'unicode']) yield { ...plain, collation };
    for (const alphabet of ['/', './_-']) yield { ...fields, alphabet };
  }
  for (const [key, value] of Object.entries(fields)) {
    // What `length` leaves tied is common, even where no sample shows it.
    const isWish = WISHES.test(key === 'then' ? `by,${String(fields.by)}` : [key, value].join());
    if (!isWish) yield { ...fields, [key]: undefined };
    if (isObject(value)) for (const it of withFewerFields(value)) yield { ...fields, [key]: it };
  }
}

function simplerGroups(groups: GroupItem[], imports: Subject[]): GroupItem[][] {
  const text = JSON.stringify(groups);
  return groups.flatMap((item, index) => {
    if (item === '' || isHeading(item)) return [];
    const members = toList(item).map((it) => (typeof it === 'string' ? { kind: it } : it));
    return members.flatMap((member, at) => {
      // What `unknown` has goes last without it, and that is little where packages are listed.
      const mayGo = members.some(({ kind }) => kind === 'unknown') && text.includes('"external"');
      return [...respellings(member, imports, text), ...(mayGo ? [[]] : [])].map((matchers) => {
        const row = withoutUndefined(members.toSpliced(at, 1, ...matchers)).map(shortForm);
        const result = groups.toSpliced(index, 1, ...(row.length > 1 ? [row] : row));
        // A removed group can leave blank lines doubled, or at an edge.
        return result.filter(
          (it, place) => it !== '' || (result[place + 1] && (place > 0 || groups[0] === '')),
        );
      });
    });
  });
}

const KINDS: Kind[][] = [
  ['external'],
  ['builtin', 'external'],
  ...(['relative', 'builtin', 'internal', 'scoped'] as const).map((kind) => [kind]),
  ['index', 'sibling'],
  ...(['parent', 'sibling', 'index', 'private', 'style'] as const).map((kind) => [kind]),
];

/** What could stand in a matcher's place. */
function* respellings(
  member: MatcherObject,
  imports: Subject[],
  allGroups: string,
): Generator<MatcherObject[]> {
  const { regex, glob, kind, type, form, priority, sort } = member;
  const matchesOf = (matcher: MatcherObject): Subject[] => {
    const { matchLength } = compileMatcher(matcher, '');
    return imports.filter((subject) => matchLength(subject) >= 0);
  };
  // A regex for whole classes of sources wins over a kind, and so would hide what the kind does.
  const hasClasses = allGroups.includes('[a-z');
  if (priority !== undefined) yield [{ ...member, priority: undefined }];
  if (type === false) yield [{ ...member, type: undefined }];
  if (sort) yield [{ ...member, sort: undefined }];
  if (kind === 'unknown' && (type || form)) yield [{ ...member, kind: undefined }];
  else if (kind === 'unknown' && !hasClasses) yield [{ ...member, kind: 'external' }];
  if ((regex ?? glob) === undefined) return;

  const own = new Set(matchesOf({ regex, glob }));
  const takes = (name: string): boolean => [...own].some(({ source }) => source === name);
  const regexes = toList(regex);
  const bare = { ...member, regex: undefined };
  if (regex && kind) yield [bare];
  // A regex for every protocol becomes one for those in use, since `builtin` lacks `astro:`.
  const protocols = new Set([...own].map(({ source }) => /^\w+(?=:)/.exec(source)?.[0]));
  const isAllBuiltin = [...own].every(({ kinds }) => kinds.includes('builtin'));
  if (regex && takes('node:zlib') && !isAllBuiltin && !protocols.has(undefined)) {
    yield [{ ...member, regex: `^(${[...protocols].sort().join('|')}):` }];
    return;
  }
  for (const kinds of regex && !kind ? KINDS : []) {
    const covered = matchesOf({ kind: kinds.at(-1) });
    // The files may have a single stylesheet or `#name`, so nothing else may match those.
    const isAll = !/style|private/.test(kinds.join()) || covered.length === own.size;
    // Other tools tell a package from an odd name, such as `astro:content`, in ways of their own.
    const isWithin = kinds.includes('external')
      ? takes('zz') && takes('@zz/zz')
      : covered.length > 0 && covered.every((it) => own.has(it));
    if (isAll && isWithin) yield kinds.map((it) => ({ kind: it, ...bare }));
  }
  if (regex && takes('node:zlib'))
    yield [hasClasses ? { ...member, regex: '^node:' } : { ...bare, kind: 'builtin' }];
  const globs = regexes.flatMap(alternativesOf).map(asGlob);
  if (regex && globs.every((it) => it !== undefined))
    yield [{ glob: globs.length > 1 ? globs : globs[0], ...bare }];
  // `(?!)` never matches, so a lookahead that refuses it refuses nothing.
  const plain = regexes.map((it) => it.replace(/\(\?![^()|]*\(\?!\)\)|(?:\(\.\*\)|\.\*)\$?$/g, ''));
  if (regex) yield [{ ...member, regex: plain.length > 1 ? plain : plain[0] }];
  // A pattern that names a package or a folder may be there for code that is yet to be written.
  const words = regexes
    .join()
    .replace(/\\\w|[a-z]-[a-z]\b|\b(?:node|bun|npm|https|index)\b|\(css.*\)/gi, '');
  const isNameless = !glob && (!/[a-z]{2}/i.test(words) || words.includes('(?!)'));
  if (isNameless || (type !== undefined && own.size > 0)) yield [];
}

/** `parent`, `sibling` and `index` as one `relative`, where they follow each other. */
function withOnePathGroup(groups: GroupItem[]): GroupItem[][] {
  const isPath = (item: GroupItem): boolean =>
    toList(item).every((it) => it === 'parent' || it === 'sibling' || it === 'index');
  const [first, last] = [groups.findIndex(isPath), groups.findLastIndex(isPath)];
  const run = groups.slice(first, last + 1);
  const count = (items: GroupItem[]): number => items.flat().filter(isPath).length;
  const isWhole = run.every(isPath) && count(run) >= Math.max(2, count(groups));
  return isWhole ? [groups.toSpliced(first, run.length, 'relative')] : [];
}

/** `^(a/.*$)|^(a$)` -> `^a/.*$` and `^a$`. What has more structure comes out as no glob can match it. */
const alternativesOf = (regex: string): string[] =>
  regex.split('|').map((it) => it.replace(/^\^\((.*\$)\)$/, '^$1'));

/** `^@acme/(.*)$` -> `@acme/**`, and `^react$` -> `react`. */
function asGlob(regex: string): string | undefined {
  const [, name, end] =
    /^\^((?:[\w@~#-]|\\[$./]|\/)+?)(\$|\\?\/(?:\(?\.[*+]\)?\$?)?)$/.exec(regex) ?? [];
  return name && name.replaceAll('\\', '') + (end === '$' ? '' : '/**');
}
