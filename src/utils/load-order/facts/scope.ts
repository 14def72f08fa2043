// The names that a function or a block declares, which hide the module's own.
import type { Node } from 'oxc-parser';

import type { Code, Demand } from './facts.js';
import { declaredBy, isClass, isFunction, unwrap } from './nodes.js';

export interface Local {
  isParameter: boolean;
  /** A function or a class, whose code runs only if the name is used so. */
  value: Node | undefined;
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
    for (const name of parameters.flatMap(declaredBy)) this.add(name, undefined, true);
    return this;
  }

  /** A `var` counts for its block alone. Outside it, the name is taken for the module's own. */
  addDeclarations(statements: readonly (Node | null)[]): this {
    for (const statement of statements) {
      const node = statement?.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') {
        if (node.id) this.add(node.id.name, node);
      } else if (node?.type === 'VariableDeclaration') {
        for (const { id, init } of node.declarations)
          for (const name of declaredBy(id)) this.add(name, isCode(init) ? init : undefined);
      }
    }
    return this;
  }

  private add(name: string, value: Node | undefined, isParameter = false): void {
    this.locals.set(name, { isParameter, value, scope: this, used: undefined });
  }
}

export function isCode(node: Node | null): node is Node {
  return node !== null && (isFunction(unwrap(node)) || isClass(unwrap(node)));
}
