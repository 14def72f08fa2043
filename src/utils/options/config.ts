// Compiles the options once into the matchers and comparators that the stages use.
import { BoundedMap } from '../../base/bounded-map.js';
import { DEFAULT_EXPORTS, DEFAULT_OPTIONS, DEFAULT_REQUIRES } from './defaults.js';
import { compileGroups, type Groups } from './groups.js';
import { compileMatchers, type CompiledMatcher } from './matchers.js';
import {
  compileSpecifierOrder,
  compileStatementOrder,
  type SpecifierOrder,
  type StatementOrder,
} from './orders.js';
import { compileGlobs, toList, toRegExp, type SourceTest } from './patterns.js';
import { optionsSchema } from './schema.js';
import type { BlankLines, ExportOptions, Form, Options } from './types.js';
import { validate } from './validate.js';

/** What ends a run, besides code and the comments that are always fences. */
export interface Partition {
  byNewLine: boolean;
  byComment: ((value: string) => boolean) | undefined;
}

export interface ExportConfig {
  grouped: boolean;
  merge: boolean;
  blankLines: BlankLines;
  order: StatementOrder;
  specifiers: SpecifierOrder | undefined;
  partition: Partition;
}

export interface Config extends Groups {
  longestMatchWins: boolean;
  /** The forms that any matcher asks about. */
  askedForms: ReadonlySet<Form>;
  specifiers: SpecifierOrder | undefined;
  merge: boolean;
  typeImports: NonNullable<Options['typeImports']>;
  blankLines: BlankLines;
  blankLinesAfter: number | undefined;
  partition: Partition;
  barriers: CompiledMatcher[];
  movable: CompiledMatcher[];
  isInternal: SourceTest;
  isBuiltin: SourceTest;
  project: boolean;
  keepsLoadOrder: boolean;
  reportsHolds: boolean;
  requires: { members: boolean; specifiers: boolean; last: boolean } | undefined;
  exports: ExportConfig | undefined;
  /** Present if unused imports are removed: the matchers for those to keep. */
  keepUnused: CompiledMatcher[] | undefined;
  /** Otherwise their removal is only suggested. */
  fixesUnused: boolean;
  lineWidth: number;
  /** Unless it is set, the file's own lists decide. */
  trailingComma: boolean | undefined;
}

const NO_OPTIONS = {};
const byIdentity = new WeakMap<object, Config>();
// Some hosts hand over a fresh copy of the options for every file.
const byContent = new BoundedMap<Config>(64);

export function configFor(given: object = NO_OPTIONS): Config {
  let config = byIdentity.get(given);
  if (!config) {
    // The round trip drops fields that are `undefined`, which would hide what they inherit.
    const json = JSON.stringify(given, (_, value: unknown) =>
      typeof value === 'function' ? null : value,
    );
    config = byContent.get(json);
    if (!config) {
      validate(given, optionsSchema);
      config = byContent.set(json, compile(JSON.parse(json) as Options));
    }
    byIdentity.set(given, config);
  }
  return config;
}

function compile(given: Options): Config {
  const options = { ...DEFAULT_OPTIONS, ...given };
  const { sort, specifiers, requires, exports, removeUnused } = options;
  const groups = compileGroups(options);
  const blankLines = options.partitionByNewLine ? 'ignore' : options.blankLines;
  const barriers = compileMatchers(options.barriers, 'barriers');
  const movable = compileMatchers(options.movable, 'movable');
  const { keep = [], fix = true } = removeUnused ? detailsOf(removeUnused) : {};
  const keepUnused = removeUnused ? compileMatchers(keep, 'removeUnused.keep') : undefined;
  const matchers = [groups.matchers, groups.fallbacks, barriers, movable, keepUnused ?? []].flat();
  return {
    ...groups,
    blankUnderHeader: groups.blankUnderHeader && blankLines !== 'ignore',
    longestMatchWins: options.match === 'longest',
    askedForms: new Set(matchers.flatMap(({ conditions }) => toList(conditions.form))),
    specifiers: specifiers ? compileSpecifierOrder(specifiers, sort) : undefined,
    merge: options.merge,
    typeImports: options.typeImports,
    blankLines,
    blankLinesAfter: options.blankLinesAfter === 'ignore' ? undefined : options.blankLinesAfter,
    partition: compilePartition(options),
    barriers,
    movable,
    isInternal: compileGlobs(options.internal),
    isBuiltin: compileGlobs(options.builtins),
    project: options.project,
    keepsLoadOrder: options.loadOrder !== 'ignore',
    reportsHolds: options.loadOrder === 'report',
    requires: requires ? { ...DEFAULT_REQUIRES, ...detailsOf(requires) } : undefined,
    exports: exports ? compileExports(detailsOf(exports), options) : undefined,
    keepUnused,
    fixesUnused: fix,
    lineWidth: options.lineWidth,
    trailingComma: options.trailingComma === 'auto' ? undefined : options.trailingComma,
  };
}

function detailsOf<Fields extends object>(option: true | Fields): Partial<Fields> {
  return option === true ? {} : option;
}

function compilePartition({ partitionByNewLine, partitionByComment }: ExportOptions): Partition {
  const byNewLine = partitionByNewLine ?? false;
  if (!partitionByComment) return { byNewLine, byComment: undefined };
  const regexes = partitionByComment === true ? [/^/] : toList(partitionByComment).map(toRegExp);
  const byComment = (value: string): boolean => {
    const spellings = [value, value.trim(), value.replace(/^[\s*]+/, '').trim()];
    return regexes.some((regex) => spellings.some((spelling) => regex.test(spelling)));
  };
  return { byNewLine, byComment };
}

function compileExports(own: ExportOptions, options: Required<Options>): ExportConfig {
  const { by = 'source', order, then, ...shared } = options.sort;
  const sort = { ...shared, ...(by === 'source' && { order, then }), ...own.sort };
  const specifiers = own.specifiers
    ? { ...(options.specifiers || {}), ...own.specifiers }
    : (own.specifiers ?? options.specifiers);
  const { grouped, merge, blankLines } = { ...DEFAULT_EXPORTS, ...own };
  const partition = compilePartition({
    partitionByNewLine: blankLines === 'ignore',
    partitionByComment: options.partitionByComment,
    ...own,
  });
  return {
    grouped,
    merge,
    blankLines: partition.byNewLine ? 'ignore' : blankLines,
    order: compileStatementOrder(sort),
    specifiers: specifiers ? compileSpecifierOrder(specifiers, sort) : undefined,
    partition,
  };
}
