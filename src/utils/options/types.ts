/** A class of import that a matcher can name. */
export type Kind =
  | 'builtin'
  | 'external'
  | 'scoped'
  | 'workspace'
  | 'internal'
  | 'private'
  | 'relative'
  | 'parent'
  | 'sibling'
  | 'index'
  | 'style'
  | 'side-effect'
  | 'type'
  | 'unknown';

/** How a statement binds its names, or is laid out. One statement can have several forms. */
export type Form =
  'default' | 'namespace' | 'named' | 'single' | 'multiple' | 'require' | 'multiline';

/** How two pieces of text compare. */
export interface TextOptions {
  /** `"either"` follows the way that the written order is nearer to. Default: `false`. */
  caseSensitive?: boolean | 'either';
  /** Compare runs of digits by value. Default: `true`. */
  numeric?: boolean;
  /** The order of characters. `"paired"` is `A a B b`, and always tells case. Default: `"natural"`. */
  collation?: 'natural' | 'ascii' | 'unicode' | 'paired';
  /** Characters that go before all others, in this order. `"\n"` stands for the end of the text. */
  alphabet?: string;
  /** Which of two texts that differ only in case goes first. Default: `"keep"`. */
  caseFirst?: 'upper' | 'lower' | 'keep';
}

export type SortKey = 'source' | 'name' | 'names' | 'length' | 'size' | 'depth' | 'none';

export interface SortOptions extends TextOptions {
  /** Default: `"source"`. */
  by?: SortKey;
  /** Default: `"asc"`. */
  order?: 'asc' | 'desc';
  /** Decides what `by` leaves tied. */
  then?: { by: SortKey; order?: 'asc' | 'desc' };
  /** Places `import type` beside a value import of the same source. Default: `"last"`. */
  types?: 'first' | 'last' | 'keep';
  /** Orders imports of the same source and kind by their first binding. */
  forms?: ('default' | 'namespace' | 'named')[];
  /** How `../` compares with `./`. Default: `"first"`, the farthest parent first. */
  parents?: 'first' | 'text' | 'before-siblings' | 'interleaved';
}

export interface SpecifierOptions extends TextOptions {
  /** `"name"` is left of `as` and `"alias"` right of it. Default: `"name"`. */
  by?: 'name' | 'alias' | 'length' | 'none';
  /** Default: `"asc"`. */
  order?: 'asc' | 'desc';
  /** Decides what `by` leaves tied. */
  then?: { by: 'name' | 'alias' | 'length' | 'none'; order?: 'asc' | 'desc' };
  /** `"any"` follows the way that the written order is nearest to. Default: `"last"`. */
  types?: 'first' | 'last' | 'mixed' | 'any';
  /** Names, on either side of `as`, that go before the others. */
  first?: string[];
  /** Sort the keys in `with { }` too. Default: `false`. */
  attributes?: boolean;
}

/** Every condition given must hold. */
export interface MatcherObject {
  kind?: Kind;
  regex?: string | string[];
  glob?: string | string[];
  /** Whether the statement is an `import type`. */
  type?: boolean;
  /** The statement has one of these forms. */
  form?: Form | Form[];
  /** The higher one wins where several matchers take an import. Default: `0`. */
  priority?: number;
  /** Overrides `sort` inside this group. */
  sort?: SortOptions;
}

export type Matcher = Kind | MatcherObject;

/** A comment that the fix writes above the next group. */
export type Heading = `//${string}` | `/*${string}`;

/** A matcher, a list of matchers that sort as one group, a heading, or `""` for a blank line. */
export type GroupItem = Matcher | Matcher[] | Heading | '';

export type BlankLines = 'exact' | 'only-between' | 'at-least' | 'ignore';

export interface KeepMatcher extends MatcherObject {
  /** Keep only these names of a matching import. */
  names?: string[];
}

export interface RequireOptions {
  /** Sort `require('x').member` too; otherwise it is code. Default: `true`. */
  members?: boolean;
  /** Sort destructured names. Default: `true`. */
  specifiers?: boolean;
  /** Put them after the chunk's imports; otherwise among them. Default: `true`. */
  last?: boolean;
}

/** Overrides for exports. */
export interface ExportOptions {
  /** Order re-exports by `groups` too. Default: `false`. */
  grouped?: boolean;
  sort?: SortOptions;
  specifiers?: false | SpecifierOptions;
  /** Merge re-exports of the same module. Default: `false`. */
  merge?: boolean;
  /** Blank lines between re-exports. Default: `"ignore"`. */
  blankLines?: BlankLines;
  /** Default: `true`, unless `blankLines` enforces any. */
  partitionByNewLine?: boolean;
  partitionByComment?: boolean | string | string[];
}

export interface RemoveUnusedOptions {
  keep?: (Kind | KeepMatcher)[];
  /** `false` makes the removal a suggestion, which `--fix` does not apply. Default: `true`. */
  fix?: boolean;
}

/** The options of `lineup/import-order`. */
export interface Options {
  /** The order of groups. */
  groups?: GroupItem[];
  /** Which item of `groups` wins where several match. Default: `"specific"`. */
  match?: 'specific' | 'first' | 'longest';
  /** The order inside a group. */
  sort?: SortOptions;
  /** The order inside braces. */
  specifiers?: false | SpecifierOptions;
  /** Merge imports of the same module. Default: `true`. */
  merge?: boolean;
  /** `"separate"` can stop a module from loading. Default: `"inline"`. */
  typeImports?: 'inline' | 'separate' | 'unmixed' | 'keep';
  /** Default: `"exact"`. */
  blankLines?: BlankLines;
  /** Blank lines between the last import and the code. Default: `"ignore"`. */
  blankLinesAfter?: number | 'ignore';
  /** Blank lines are barriers, and none is added. Default: `false`. */
  partitionByNewLine?: boolean;
  /** Own-line comments, or those that match these regexes, are fences. Default: `false`. */
  partitionByComment?: boolean | string | string[];
  /** Imports with bindings that must stay. */
  barriers?: Matcher[];
  /** Side-effect imports that may be sorted, which changes when they run. */
  movable?: Matcher[];
  /** Globs for more internal sources. */
  internal?: string[];
  /** Globs for more builtin sources. */
  builtins?: string[];
  /** Read aliases from tsconfig, jsconfig and package.json. Default: `true`. */
  project?: boolean;
  /**
   * `"keep"`, the default, leaves an import out of place where moving it may break the program.
   * `"report"` does the same, and says why. `"ignore"` reads no other source file, and moves it.
   */
  loadOrder?: 'keep' | 'report' | 'ignore';
  /** Sort `const x = require('x')`. Default: `true`. */
  requires?: boolean | RequireOptions;
  /** Sort `export … from` and the names in `export { }`. Default: `false`. */
  exports?: boolean | ExportOptions;
  /** Remove unused imports, and with them the loading of their modules. Default: `false`. */
  removeUnused?: boolean | RemoveUnusedOptions;
  /** For merged and split statements. Default: `80`. */
  lineWidth?: number;
  /** Whether those end in a comma when wrapped. Default: `'auto'`, as the file's other lists do. */
  trailingComma?: boolean | 'auto';
}
