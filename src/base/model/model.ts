// The plain data that the stages hand on: read -> classify -> arrange -> write.
import type { TSESTree } from '@typescript-eslint/utils';

/** A parsed text, from a linter or from our own parser. */
export interface Source {
  readonly text: string;
  readonly ast: TSESTree.Program;
  getAllComments(): TSESTree.Comment[];
}

/** Offsets into the file's text, which excludes a byte-order mark. */
export interface Span {
  start: number;
  end: number;
}

export type ImportKind = 'value' | 'type' | 'typeof';

export interface Comment extends Span {
  isLine: boolean;
  /** Without the comment's delimiters. */
  value: string;
  traits: Traits;
  directive: Directive | undefined;
  /** Its text, if it is one of the headings in `groups`. */
  heading: string | undefined;
}

/** What a comment's text says of it, wherever it stands. */
export interface Traits {
  /** It may be a directive, or switch a sorter off. */
  addressesTool: boolean;
  /** It speaks of a range or of the file, to a known tool. */
  isPragma: boolean;
  /** It has the shape of a block's start or end. */
  isMarker: boolean;
  /** `Packages`, but not `Too slow on phones`. */
  isLabel: boolean;
  /** A label such as `hooks` or `Shared components`. */
  namesSection: boolean;
  /** It is a heading even with no blank line above it. */
  isAlwaysHeading: boolean;
  /** It has a tag that applies to the next statement, such as `@type`. */
  describesDeclaration: boolean;
}

/** What a comment such as `eslint-disable-next-line` or `@ts-ignore` does to the code near it. */
export interface Directive {
  /** The whole lines that it applies to. */
  covers: Span;
  aimsBelow: boolean;
  pins: boolean;
  /** It names no rule, so ESLint hides this one's reports on those lines too. */
  silencesAll: boolean;
}

/** The comments that travel with an import or a specifier. */
export interface Attached {
  above: readonly Comment[];
  /** On its line, to the left. */
  before: readonly Comment[];
  /** On its line, to the right. */
  after: readonly Comment[];
}

export interface Binding extends Span {
  /** The local name; in an export, the exported one. */
  alias: string;
}

export interface Specifier extends Binding {
  /** Left of `as`. */
  name: string;
  /** Where `name` begins, past an inline `type`. */
  nameStart: number;
  /** As marked inside the braces, so `value` for the names of an `import type`. */
  kind: ImportKind;
  /** Fence comments, and blank lines that are barriers, cut a list into sections, which sort apart. */
  section: number;
  comments: SpecifierComments | undefined;
}

export interface SpecifierComments extends Attached {
  /** Between the name and its comma; `after` follows the comma. */
  beforeComma: readonly Comment[];
}

/** Comments inside braces that belong to no specifier. */
export interface BraceComments {
  opening: readonly Comment[];
  closing: readonly Comment[];
}

export type Syntax = 'import' | 'import-equals' | 'require' | 're-export' | 'local-export';

/** What a statement brings in. */
export interface Clause {
  syntax: Syntax;
  source: string;
  kind: ImportKind;
  /** Also the name of an `import x = require()` or a `const x = require()`. */
  defaultBinding: Binding | undefined;
  namespaceBinding: Binding | undefined;
  specifiers: readonly Specifier[];
  /** Known only where a matcher asks for it. */
  isMultiline: boolean;
}

export type Pin =
  | 'directive'
  | 'range'
  | 'marker'
  | 'order-comment'
  | 'declaration-tag'
  | 'declaration-order'
  | 'unused-with-comment'
  | 'mdx';

/** An import whose directive ESLint has deleted, and the reason that the directive gave. */
export interface LostPin {
  entry: Entry;
  reason: string;
  /** The comment that ends its range, which ESLint deletes only a pass later. */
  closing: string | undefined;
}

/** One statement as it is written. Its span leaves out a semicolon on a later line. */
export interface Entry extends Clause, Span {
  sourceStart: number;
  /** Its phase, attributes or `.member` path. Only equal variants merge. */
  variant: string;
  /** Its module does not run at its place: it is deferred, or is taken as text or the like. */
  isInert: boolean;
  /** Its attributes, if they can change places. Their keys stand for the names. */
  attributes: readonly Specifier[];
  /** The span with the attached comments and headings. */
  from: number;
  to: number;
  /** Where the code before it ends, and where the code after it starts. */
  previousCode: number;
  nextCode: number;
  /** What precedes it in its block. A prologue is `'use strict'` and its like. */
  follows: 'nothing' | 'prologue' | 'code' | 'entry';
  /** Without it and the imports above it, a statement with no semicolon could end there. */
  isOpenAbove: boolean;
  /** Its section is known by its blank lines, so those stay, and so do all its imports. */
  keepsSection: boolean;
  comments: Attached;
  /** The headings of `groups` above it. They do not travel: a fix writes them anew. */
  headings: readonly Comment[];
  /** The last such heading that a fence keeps above it. */
  fencedHeading: string | undefined;
  braceComments: BraceComments | undefined;
  blankLinesAbove: number;
  /** It may move, but is never merged, split or removed. */
  sealed: boolean;
  /** A directive in it or beside it covers the line below it. */
  aimsBelow: boolean;
  /** Its specifiers keep their order. */
  frozen: boolean;
  /** Why it stays where and as it is, if it does. */
  pinned: Pin | undefined;
  /** The ESLint directive for another sorter that pins it. */
  foreignPin: Comment | undefined;
  /** Where a report is needed, so that ESLint keeps a directive for all rules that pins it. */
  suppressedAt: readonly Span[];
}

/** Neighbouring entries with no code and no fence between them. */
export interface Run {
  entries: Entry[];
  /** Nothing but a header, touching the first entry or not there at all, precedes the run. */
  opensBlock: boolean;
  /** Where the header ends, if the run opens its block under one. */
  headerEnd: number | undefined;
  /** Headings of `groups` below it, with no import under them. */
  strayHeadings: readonly Comment[];
  /**
   * Pins what the file's comments ask to keep, once, and says whether they ask for anything.
   * Prose is slow to read, so this waits until the pins are needed.
   */
  applyWishes: () => boolean;
}

/** Where the options put an import. */
export interface Placement {
  group: number;
  /** The item of `groups` that takes it, for `explain`: `builtin`, `type`, a pattern. */
  label: string;
  /** For messages: the label, or what the import is where the label would not say. */
  words: string;
  /** A stylesheet or side effect in a group of that kind, where written order has meaning. */
  keepsOrder: boolean;
  isBarrier: boolean;
  /** The source, spelt so that the farthest parent sorts first. */
  pathKey: string;
  /** The names that `removeUnused` must keep. */
  kept: 'all' | readonly string[];
}

/** One statement as it should be. */
export interface Statement extends Clause {
  /** The entry whose place it takes. */
  entry: Entry;
  /** The entries that it is printed anew from, or none while the author's text serves. */
  parts: readonly Entry[] | undefined;
  /** Those of its first part in a new order, if they need one. */
  attributes: readonly Specifier[] | undefined;
  /** Split out of `entry`, so it has no written place of its own. */
  isSplitOff: boolean;
  comments: Attached;
  braceComments: BraceComments | undefined;
  placement: Placement;
}

/** The statements between two barriers, as written. */
export interface Chunk extends Pick<Run, 'opensBlock' | 'headerEnd'> {
  statements: readonly Statement[];
}

/** `above` stays above `below`, whatever the options say. */
export interface Hold {
  above: Entry;
  below: Entry;
}

export type Change =
  | { type: 'unused'; entry: Entry; binding: Binding }
  | { type: 'split'; entry: Entry; specifier: Specifier }
  | { type: 'duplicate' | 'joined'; entry: Entry }
  | {
      type: 'specifiers';
      entry: Entry;
      written: readonly Specifier[];
      sorted: readonly Specifier[];
    };

export interface Arrangement {
  changes: readonly Change[];
  /** The statements after those changes, in written order. */
  written: readonly Statement[];
  /** The same array, where that order is right. */
  sorted: readonly Statement[];
  /** Those that a hold keeps below their place. */
  held: ReadonlySet<Statement>;
  /** The headings to write above each statement that needs any. */
  headings: ReadonlyMap<Statement, readonly string[]>;
}

export interface Fix extends Span {
  text: string;
}
