// Compiles the options once into the matchers and comparators that the stages use.
import { BoundedMap } from '../bounded-map.js';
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
import type { ExportOptions, Options } from './types.js';
import { validate } from './validate.js';

/** What ends a run, besides code and the comments that are always fences. */
export interface Partition {
  byNewLine: boolean;
  byComment: ((value: string) => boolean) | undefined;
}

export interface ExportConfig {
  grouped: boolean;
  order: StatementOrder;
  specifiers: SpecifierOrder | undefined;
  partition: Partition;
}

export interface Config extends Groups {
  longestMatchWins: boolean;
  specifiers: SpecifierOrder | undefined;
  merge: boolean;
  typeImports: NonNullable<Options['typeImports']>;
  blankLines: NonNullable<Options['blankLines']>;
  partition: Partition;
  barriers: CompiledMatcher[];
  movable: CompiledMatcher[];
  isInternal: SourceTest;
  isBuiltin: SourceTest;
  project: boolean;
  keepsLoadOrder: boolean;
  requires: { members: boolean; specifiers: boolean; last: boolean } | undefined;
  exports: ExportConfig | undefined;
  /** Present if unused imports are removed: the matchers for those to keep. */
  keepUnused: CompiledMatcher[] | undefined;
  lineWidth: number;
}

const NO_OPTIONS = {};
const byIdentity = new WeakMap<object, Config>();
// Some hosts hand over a fresh copy of the options for every file.
const byContent = new BoundedMap<Config>(64);

export function configFor(given: object = NO_OPTIONS): Config {
  let config = byIdentity.get(given);
  if (!config) {
    validate(given, optionsSchema);
    // The round trip drops fields that are `undefined`, which would hide what they inherit.
    const json = JSON.stringify(given);
    config = byContent.get(json) ?? byContent.set(json, compile(JSON.parse(json) as Options));
    byIdentity.set(given, config);
  }
  return config;
}

function compile(options: Options): Config {
  const { sort = {}, specifiers = {}, requires = true, exports, removeUnused } = options;
  const groups = compileGroups(options);
  const blankLines = options.partitionByNewLine ? 'ignore' : (options.blankLines ?? 'exact');
  return {
    ...groups,
    blankUnderHeader: groups.blankUnderHeader && blankLines !== 'ignore',
    longestMatchWins: options.match === 'longest',
    specifiers: specifiers ? compileSpecifierOrder(specifiers, sort) : undefined,
    merge: options.merge ?? true,
    typeImports: options.typeImports ?? 'inline',
    blankLines,
    partition: compilePartition(options),
    barriers: compileMatchers(options.barriers ?? [], 'barriers'),
    movable: compileMatchers(options.movable ?? [], 'movable'),
    isInternal: compileGlobs(options.internal ?? []),
    isBuiltin: compileGlobs(options.builtins ?? []),
    project: options.project ?? true,
    keepsLoadOrder: options.loadOrder !== 'ignore',
    requires: requires
      ? { members: true, specifiers: true, last: true, ...detailsOf(requires) }
      : undefined,
    exports: exports ? compileExports(detailsOf(exports), options) : undefined,
    keepUnused: removeUnused
      ? compileMatchers(detailsOf(removeUnused).keep ?? [], 'removeUnused.keep')
      : undefined,
    lineWidth: options.lineWidth ?? 80,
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

function compileExports(own: ExportOptions, options: Options): ExportConfig {
  const { by = 'source', order, then, ...shared } = options.sort ?? {};
  const sort = { ...shared, ...(by === 'source' && { order, then }), ...own.sort };
  const inherited = options.specifiers ?? {};
  const specifiers = own.specifiers
    ? { ...(inherited || {}), ...own.specifiers }
    : (own.specifiers ?? inherited);
  return {
    grouped: own.grouped ?? false,
    order: compileStatementOrder(sort),
    specifiers: specifiers ? compileSpecifierOrder(specifiers, sort) : undefined,
    partition: compilePartition({
      partitionByNewLine: true,
      partitionByComment: options.partitionByComment,
      ...own,
    }),
  };
}
