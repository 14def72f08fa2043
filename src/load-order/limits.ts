// Every bound on the analysis, with its reason. They are of three kinds, by what lies past them.

// 1. Code that surely runs is not followed. The module is given up on: it counts as needing all that
//    it imports, and as setting up anything. `Budget.giveUp` is the one way there.

/** Parsing a larger file would stall an editor. */
export const MOST_BYTES = 2_000_000;
/** The statements of a file with a syntax error, each of which is parsed alone. */
export const MOST_SALVAGED = 2_000;
/** The steps of one module's evaluation, which take about a fifth of a second. */
export const MOST_STEPS = 1_000_000;
/** Of those, the steps spent on finding other modules' values. Each importer pays them anew. */
export const MOST_NEIGHBOUR_STEPS = 200_000;
/** The statements of another module that are run to find its values, for the same reason. */
export const MOST_NEIGHBOUR_STATEMENTS = 1_000;
/** Calls inside each other. Each takes a dozen frames of our own stack. */
export const DEEPEST_CALL = 120;
/** Modules that run inside each other to find one value. This keeps a long chain of them linear. */
export const MOST_NESTED_MODULES = 24;

/** Why a module was given up on, as `explain` says it. */
export const LIMITS = {
  size: 'the file is too large to read whole',
  nesting: 'its code is nested too deeply to follow',
  steps: 'it runs too much code to follow',
  neighbours: 'it uses a value that comes through too much code, or too many modules, to follow',
  calls: `it makes over ${DEEPEST_CALL} calls inside each other`,
};
export type Limit = keyof typeof LIMITS;

/** From this many members on, another module's table is filled only under the keys that are wanted. */
export const LARGE_TABLE = 50;

// 2. Less is told apart, so more is held and nothing is missed.

/** Different calls of one function. Further ones share a frame. */
export const MOST_EXACT_CALLS = 16;
/**
 * The steps for one statement of the top level. Then each function is followed once, and may do with
 * further arguments what a package may. Generic stores and models take a million steps without this.
 */
export const MOST_EXACT_STEPS = 8_000;
/** Objects from one place in a function. The last stands for all that follow. */
export const MOST_ALIKE = 12;
/** The texts that a value may be, those that joining gives, and the length of one. Then it is any text. */
export const MOST_TEXTS = 24;
export const MOST_JOINED = 4;
export const LONGEST_KEY = 80;
/** The names in `a.b.c.d`, on the host or a package. A longer path says no more than its start. */
export const LONGEST_PATH = 4;
/** Re-exports on the way to a name. Then TypeScript may or may not keep its import. */
export const MOST_HOPS = 50;
/** The `export *` of a barrel that is imported whole. Then one need stands for them all. */
export const MOST_STARS = 50;
/** In a larger cycle, a member's fix never mends a need. That keeps each door's outcome known. */
export const MOST_MENDED_MEMBERS = 24;
/** The steps for all of a cycle's doors, or for all of its needs. Then any order may matter. */
export const MOST_CYCLE_STEPS = 100_000_000;
/** The outcomes behind a cycle. Then each of its members is taken to lead to all of them. */
export const MOST_ROUTED = 16;
/** Fragile cycles behind one import, and pairs of imports in one chunk. Then the imports keep their order. */
export const MOST_CYCLES = 200;
export const MOST_PAIRS = 50_000;
/** The modules under one file, which must fit in memory. Then there is a report, and no fix. */
export const MOST_MODULES = 50_000;

// 3. A guess is dropped in silence.

/** The steps in code that a package only may run. Without this, a tenth more files are held. */
export const MOST_GUESSED_STEPS = 3_000;
/** As `MOST_EXACT_CALLS`, in such code. */
export const MOST_GUESSED_CALLS = 2;
