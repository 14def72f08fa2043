// What one module's text says about loading, as plain data. It names no other file, and depends on
// no setting. Sorting its imports changes nothing here but the order of `loads`.
import type { Routine } from './code.js';

import type { Glob } from '../../project/glob-files.js';

export interface Request {
  source: string;
  isRequire: boolean;
}

export const enum Use {
  /** It loads for certain. */
  Always,
  /** It lies in a branch, or its names may yet become values. */
  Maybe,
  /** TypeScript keeps it if one of `names` turns out to be a value. */
  ByNames,
  /** TypeScript may drop it. */
  AsTypes,
}

export const enum Form {
  Named,
  /** `import 'a'` */
  Bare,
  /** `import * as a` */
  Whole,
  /** `export *` */
  Star,
  /** `export { a } from` */
  PassedOn,
}

export interface Load extends Request {
  use: Use;
  form: Form;
  /** For `Use.ByNames`. */
  names?: string[];
}

/** What a name leads to in another module. Without `name`, to the whole of it. */
export type Link = [source: string, name?: string];

export const enum Kind {
  Value,
  /** A function declaration. */
  Hoisted,
  /** It is gone from compiled code, or may be: a `const enum`. */
  Inlined,
}

export interface Variable {
  kind: Kind;
  /** For a function declaration. */
  routine?: number;
  /** The statements of the top level that declare it. */
  statements?: number[];
  /** In CommonJS: how many loads are done when it gets its value, or the one that gives it. */
  after?: number | string;
  /** A function assigns to it, so another module's call can change it. */
  isShared?: boolean;
}

/** What the graph needs of every module. It stays in memory, so a list that is mostly empty is left out. */
export interface Outline {
  /** In the order in which they run. */
  loads: Load[];
  /** What only a function of the module loads. */
  later?: (Request & { isDeferred?: true })[];
  globs?: Glob[];
  /** What it exports, if anything, it does as CommonJS. */
  isScript: boolean;
  /** It assigns `module.exports` below a require, so an importer in a cycle may hold the old one. */
  replacesExports: boolean;
  /** Some of it could not be read. */
  isPartial: boolean;
  /** That is for a limit of ours, and not for its syntax. */
  limit?: 'size' | 'nesting';
}

/** Each list is sorted by name. */
export interface Names {
  imports: [local: string, Link][];
  variables: [local: string, Variable][];
  exports: [exported: string, local: string | Link][];
  /** Its top level awaits, so that what it schedules can run while it loads. */
  awaits: boolean;
  /** The statements of the top level that declare nothing, and so are there for what they do. */
  effectStatements: number[];
}

export interface Facts {
  outline: Outline;
  names: Names;
  /** The first is the top level. */
  routines: Routine[];
}
