// What one module's text says about loading, as plain data. It names no other file.

/**
 * How much of a value is used. Each level includes those before it.
 *
 *     const b = a;   // read
 *     a.size;        // get: its getters may run
 *     a();           // call: its body runs, but not a function that it returns
 *     use(a);        // deep: all code in it may run
 */
export const READ = 0;
export const GET = 1;
export const CALL = 2;
export const DEEP = 3;
export type Demand = typeof READ | typeof GET | typeof CALL | typeof DEEP;

export const atLeast = (demand: Demand, least: Demand): Demand => (demand > least ? demand : least);
/** To call a member, or the result of a call, may run any code in the whole. */
export const forWhole = (demand: Demand): Demand => (demand >= CALL ? DEEP : GET);

/** A top-level name, or one of its members: `ns.feed`. */
export interface Reference {
  name: string;
  member: string | undefined;
}

export interface Use extends Reference {
  demand: Demand;
  offset: number;
  /** It lies in a method that the code only puts on a prototype. */
  isInMethod: boolean;
}

/** What a piece of code does when it runs. */
export interface Code {
  uses: Use[];
  /** The arguments of calls. They run only if that function runs its arguments. */
  callbacks: { callee: Reference; code: Code }[];
  runsParameter: boolean;
  /** Shared state by its key, with an offset at which it is touched. */
  reads: Map<string, number>;
  writes: Map<string, number>;
}

/** A top-level name, or a CommonJS export. */
export interface Unit {
  /** It has its value before the module loads any other. */
  isHoisted: boolean;
  /** How many of the module's loads are done when it first has a value. */
  loadsBefore: number;
  isFunction: boolean;
  /** The name that it is only another name for. */
  alias: Reference | undefined;
  /** By demand. */
  code: Record<Demand, Code>;
}

export interface Request {
  source: string;
  isRequire: boolean;
}

export interface Load extends Request {
  /** TypeScript may drop an import of types. An `uncertain` one may not run for another reason. */
  need: 'certain' | 'uncertain' | 'types';
}

export interface ImportBinding extends Request {
  /** Nothing for the whole module. */
  name: string | undefined;
}

/** Top-level code that runs once this many of the module's loads are done. */
export interface Step {
  loadsBefore: number;
  code: Code;
}

/** A bundler's call that loads many files at once. */
export interface Glob {
  /** One that starts with `!` takes files out again. */
  patterns: string[];
  /** A regular expression that a file's path must match, from `./` on. */
  filter: { pattern: string; flags: string } | undefined;
}

export interface Facts {
  /** In the order in which they run. */
  loads: Load[];
  steps: Step[];
  imports: Map<string, ImportBinding>;
  units: Map<string, Unit>;
  /** The import or unit behind each exported name. */
  exports: Map<string, string>;
  /** The imports behind its `export *`. */
  stars: string[];
  globs: Glob[];
  isCommonJs: boolean;
  /** It assigns `module.exports` below a require, so an importer in a cycle may hold the old one. */
  replacesExports: boolean;
  /** Some of it could not be read. */
  isPartial: boolean;
}

/** The name for a module's own `exports` and `module.exports`, and the unit assigned to the latter. */
export const OWN_EXPORTS = 'module.exports';

/** Whether an import holds the whole module, as the default import of a CommonJS one does. */
export function takesWhole({ name }: ImportBinding, { isCommonJs, exports }: Facts): boolean {
  return name === undefined || (name === 'default' && isCommonJs && !exports.has('default'));
}

export function emptyCode(): Code {
  return { uses: [], callbacks: [], runsParameter: false, reads: new Map(), writes: new Map() };
}
