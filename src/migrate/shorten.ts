// Leaves out what a person would leave out: values that are the default or that change nothing.
import type { Options, SortOptions, SpecifierOptions } from '../utils/options/types.js';

const TEXT = {
  caseSensitive: false,
  numeric: true,
  collation: 'natural',
  alphabet: '',
  caseFirst: 'keep',
} as const;
const SORT: SortOptions = { ...TEXT, by: 'source', order: 'asc', types: 'last', parents: 'first' };
const SPECIFIERS: SpecifierOptions = { by: 'name', order: 'asc', types: 'last' };
const TOP: Options = {
  ...{ match: 'specific', merge: true, typeImports: 'inline', blankLines: 'exact' },
  ...{
    partitionByNewLine: false,
    partitionByComment: false,
    project: true,
    requires: true,
    exports: false,
  },
  ...{
    removeUnused: false,
    lineWidth: 80,
    movable: [],
    internal: [],
    builtins: [],
    sort: {},
    specifiers: {},
  },
};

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
  if (!comparesText(sort)) return { by: sort.by, order: sort.order ?? 'asc', then: sort.then };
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
  const given = difference(specifiers, {});
  if (comparesText(given)) return { ...TEXT, ...SPECIFIERS, ...given };
  return { by: given.by, order: given.order ?? 'asc', types: given.types ?? 'last' };
}

/** Translators give each order in full, as if it inherited nothing. */
export function shorten(options: Options): Options {
  const { sort: shared = {}, specifiers, exports, requires } = options;
  const sort = difference(complete(shared), SORT);
  const short: Options = { ...options, sort };
  const inherited = { ...SORT, ...sort, ...SPECIFIERS, then: undefined };
  if (specifiers) short.specifiers = difference(completeSpecifiers(specifiers), inherited);

  if (typeof exports === 'object') {
    const sharedWithExports =
      (sort.by ?? 'source') === 'source'
        ? shared
        : { ...sort, by: undefined, order: undefined, then: undefined };
    const ownSort = override(exports.sort ?? {}, sharedWithExports);
    const base = {
      ...inherited,
      ...ownSort,
      ...SPECIFIERS,
      then: undefined,
      ...(short.specifiers || {}),
    };
    const own = exports.specifiers && difference(completeSpecifiers(exports.specifiers), base);
    const defaults = {
      sort: {},
      specifiers: specifiers ? {} : false,
      partitionByNewLine: true,
      partitionByComment: options.partitionByComment ?? false,
    };
    short.exports = orTrue(difference({ ...exports, sort: ownSort, specifiers: own }, defaults));
  }
  if (typeof requires === 'object') {
    short.requires = orTrue(
      difference(requires, {
        members: true,
        last: true,
        specifiers: specifiers ? true : requires.specifiers,
      }),
    );
  }
  if (options.merge === false && options.typeImports === 'keep') short.typeImports = undefined;
  if (options.merge === false && options.typeImports !== 'unmixed') short.lineWidth = undefined;
  if (options.partitionByNewLine) short.blankLines = undefined;
  return JSON.parse(JSON.stringify(difference(short, TOP))) as Options;
}

function orTrue<Fields extends object>(fields: Fields): Fields | true {
  return Object.keys(fields).length > 0 ? fields : true;
}
