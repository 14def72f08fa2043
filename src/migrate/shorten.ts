// Leaves out what a person would leave out: values that are the default or that change nothing.
import type { Matcher, MatcherObject, Options, SortOptions, SpecifierOptions } from '../index.js';
import * as defaults from '../utils/options/defaults.js';

const {
  DEFAULT_EXPORTS,
  DEFAULT_OPTIONS,
  DEFAULT_REQUIRES,
  DEFAULT_SORT,
  DEFAULT_SPECIFIERS,
  DEFAULT_TEXT,
} = defaults;

const SORT: SortOptions = { ...DEFAULT_TEXT, ...DEFAULT_SORT };

/** The fields of `value` that `base` does not already give. */
export function difference<Fields extends object>(value: Fields, base: object): Fields {
  const inherited = new Map(Object.entries(base));
  const own = Object.entries(value).filter(
    ([key, field]) =>
      field !== undefined && JSON.stringify(field) !== JSON.stringify(inherited.get(key)),
  );
  return Object.fromEntries(own) as Fields;
}

const comparesText = ({ by, then }: SortOptions | SpecifierOptions): boolean =>
  [by, then?.by ?? 'none'].some((key) => key !== 'none' && key !== 'length' && key !== 'size');

/** Spells out a sort, so that it inherits nothing, as far as its fields have any effect. */
export function complete(sort: SortOptions): SortOptions {
  if (!comparesText(sort))
    return { by: sort.by, order: sort.order ?? DEFAULT_SORT.order, then: sort.then };
  const whole = { ...SORT, ...difference(sort, {}) };
  const bySource = whole.by === 'source' || whole.then?.by === 'source';
  return bySource ? whole : { ...whole, types: undefined, parents: undefined, forms: undefined };
}

/** What a group's or the exports' own sort must say to differ from the shared one. */
export function override(sort: SortOptions, shared: SortOptions): SortOptions {
  const base = { ...SORT, ...difference(complete(shared), {}) };
  const then = sort.then ?? (shared.then && { by: 'none' });
  return difference({ ...complete(sort), then }, base);
}

function completeSpecifiers(specifiers: SpecifierOptions): SpecifierOptions {
  const whole = { ...DEFAULT_TEXT, ...DEFAULT_SPECIFIERS, ...difference(specifiers, {}) };
  const { by, order, types, attributes } = whole;
  return comparesText(whole) || attributes ? whole : { by, order, types, attributes };
}

/** Translators give each order in full, as if it inherited nothing. */
export function shorten(options: Options): Options {
  const { sort: shared = {}, specifiers, exports, requires } = options;
  const sort = difference(complete(shared), SORT);
  const short: Options = { ...options, sort };
  const inherited = { ...SORT, ...sort, ...DEFAULT_SPECIFIERS, then: undefined };
  if (specifiers) short.specifiers = difference(completeSpecifiers(specifiers), inherited);

  if (typeof exports === 'object') {
    const sharedWithExports =
      (sort.by ?? DEFAULT_SORT.by) === 'source'
        ? shared
        : { ...sort, by: undefined, order: undefined, then: undefined };
    const ownSort = override(exports.sort ?? {}, sharedWithExports);
    const base = {
      ...inherited,
      ...ownSort,
      ...DEFAULT_SPECIFIERS,
      then: undefined,
      ...(short.specifiers || {}),
    };
    const own = exports.specifiers && difference(completeSpecifiers(exports.specifiers), base);
    const usual = {
      ...DEFAULT_EXPORTS,
      sort: {},
      specifiers: specifiers ? {} : false,
      partitionByNewLine: (exports.blankLines ?? DEFAULT_EXPORTS.blankLines) === 'ignore',
      partitionByComment: options.partitionByComment ?? DEFAULT_OPTIONS.partitionByComment,
    };
    short.exports = orTrue(difference({ ...exports, sort: ownSort, specifiers: own }, usual));
  }
  if (typeof requires === 'object') {
    short.requires = orTrue(
      difference(requires, {
        ...DEFAULT_REQUIRES,
        ...(!specifiers && { specifiers: requires.specifiers }),
      }),
    );
  }
  if (options.merge === false && options.typeImports === 'keep') short.typeImports = undefined;
  if (options.merge === false && options.typeImports !== 'unmixed') short.lineWidth = undefined;
  if (options.partitionByNewLine) short.blankLines = undefined;
  return JSON.parse(JSON.stringify(difference(short, DEFAULT_OPTIONS))) as Options;
}

function orTrue<Fields extends object>(fields: Fields): Fields | true {
  return Object.keys(fields).length > 0 ? fields : true;
}

/** `"builtin"` for `{ kind: "builtin" }`. */
export function shortForm(matcher: MatcherObject): Matcher {
  if (Object.keys(matcher).length > 1) return matcher;
  return matcher.kind ?? (matcher.type ? 'type' : matcher);
}
