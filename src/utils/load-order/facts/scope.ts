// The names that a function or a block declares, which hide the module's own.
import type { Node } from 'oxc-parser';

import type { Code, Demand } from './facts.js';
import { childrenOf, declaredBy, isClass } from './nodes.js';
import type { Path } from './shared-state.js';

export interface Local {
  isParameter: boolean;
  /** Its code runs only as far as the name is used. */
  value: Node | undefined;
  /** It holds a part of that value. */
  isPart: boolean;
  /** Where it leads in the global object, if it is a parameter that is given that. */
  path: Path | undefined;
  scope: Scope;
  /** How far each piece of code has used it already. This ends recursion. */
  used: Map<Code, Demand> | undefined;
}

export class Scope {
  private readonly locals = new Map<string, Local>();

  constructor(private readonly outer: Scope | undefined) {}

  find(name: string): Local | undefined {
    return this.locals.get(name) ?? this.outer?.find(name);
  }

  addParameters(parameters: readonly Node[]): this {
    for (const name of parameters.flatMap(declaredBy)) this.add(name, { isParameter: true });
    return this;
  }

  addNames(pattern: Node | null): this {
    for (const name of declaredBy(pattern)) this.add(name);
    return this;
  }

  /** A `var` can be declared many times, so it has no one value. */
  addVariables(body: Node | null): this {
    for (const name of variablesIn(body)) if (!this.locals.has(name)) this.add(name);
    return this;
  }

  addDeclarations(statements: readonly (Node | null)[]): this {
    for (const statement of statements) {
      const node = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') {
        if (node.id) this.add(node.id.name, { value: node, isPart: isClass(node) });
      } else if (node?.type === 'VariableDeclaration' && node.kind !== 'var') {
        for (const { id, init } of node.declarations) {
          const isPart = id.type !== 'Identifier' || (init !== null && isClass(init));
          for (const name of declaredBy(id)) this.add(name, { value: init ?? undefined, isPart });
        }
      }
    }
    return this;
  }

  private add(name: string, facts?: Partial<Local>): void {
    this.locals.set(name, {
      isParameter: false,
      value: undefined,
      isPart: false,
      path: undefined,
      scope: this,
      used: undefined,
      ...facts,
    });
  }
}

/** The names that a `var` declares for the function around the statement. */
export function variablesIn(statement: Node | null): string[] {
  if (statement?.type === 'VariableDeclaration')
    return statement.kind === 'var'
      ? statement.declarations.flatMap(({ id }) => declaredBy(id))
      : [];
  const holdsStatements =
    /(?<!Expression|Return|Throw)Statement$|^(?:SwitchCase|CatchClause)$/.test(
      statement?.type ?? '',
    );
  return statement && holdsStatements ? childrenOf(statement).flatMap(variablesIn) : [];
}
