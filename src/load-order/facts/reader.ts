// What the readers of expressions, statements and classes share while they turn one module into code.
import type { ArrowFunctionExpression, Class, Function as FunctionNode, Node } from 'oxc-parser';

import type { Expr, Routine, Site } from './code.js';
import type { Request } from './facts.js';
import type { Requires } from './requires.js';
import type { Scope } from './scope.js';

export type AnyFunction = FunctionNode | ArrowFunctionExpression;

export interface Reader {
  readonly requires: Requires;
  /** The module's variables and imports. */
  readonly topNames: ReadonlySet<string>;
  /** The source of each that is an `import defer`. */
  readonly deferred: ReadonlyMap<string, string>;
  /** Those of them that the code uses as values, and those that only metadata may. */
  readonly valueNames: Set<string>;
  readonly metadataNames: Set<string>;
  /** Those that a function assigns to. */
  readonly sharedNames: Set<string>;
  readonly routines: Routine[];
  /** The text has the word `var`. Most has none, and is spared the search. */
  readonly hasVar: boolean;
  /** How many branches lie around the code being read. */
  branches: number;
  awaits: boolean;

  site(node: { start: number }): Site;
  /** Told of each `require` and `import()`. */
  loads(request: Request, node: { start: number }, scope: Scope): void;
  replacesExports(node: Node): void;

  expression(node: Node | null | undefined, scope: Scope, flags?: number): Expr;
  /** Gives a value to a name, a member or a pattern. */
  assign(target: Node, value: Expr, scope: Scope): Expr;
  block(statements: readonly Node[], scope: Scope): Expr;
  /** Returns its number. */
  routine(node: AnyFunction, scope: Scope): number;
  class(node: Class, scope: Scope): Expr;
}

/** Reads code that may not run. */
export function inBranch<Result>(reader: Reader, read: () => Result): Result {
  reader.branches++;
  const result = read();
  reader.branches--;
  return result;
}
