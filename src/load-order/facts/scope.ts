// The names that a function or a block declares, each with its slot in that function.
import type { Node } from 'oxc-parser';

import { flatMap } from '../../base/flat-map.js';
import { childrenOf, declaredBy } from '../../base/parse/nodes.js';
import { FIRST_PARAMETER, Op, type Expr } from './code.js';

/** One function, while its code is being read. */
export class Frame {
  slots = FIRST_PARAMETER;
  traits = 0;
  readonly sharedSlots: number[] = [];
  callsHook = false;
  hasJsx = false;
  /** A derived class's fields, which get their values once `super()` returns. */
  afterSuper: Expr | undefined;

  constructor(readonly depth: number) {}
}

export interface Slot {
  frame: Frame;
  index: number;
}

export class Scope {
  private slots: Map<string, Slot> | undefined;

  constructor(
    private readonly outer: Scope | undefined,
    readonly frame: Frame,
  ) {}

  find(name: string): Slot | undefined {
    return this.slots?.get(name) ?? this.outer?.find(name);
  }

  /** `this` and `super` are names like any other. */
  bind(name: string, slot: Slot): Slot {
    (this.slots ??= new Map()).set(name, slot);
    return slot;
  }

  declare(name: string): Slot {
    return this.slots?.get(name) ?? this.bind(name, this.spare());
  }

  spare(): Slot {
    return { frame: this.frame, index: this.frame.slots++ };
  }

  read({ frame, index }: Slot): Expr {
    return [Op.Local, this.frame.depth - frame.depth, index];
  }

  write({ frame, index }: Slot, value: Expr): Expr {
    if (frame !== this.frame && !frame.sharedSlots.includes(index)) frame.sharedSlots.push(index);
    return [Op.SetLocal, this.frame.depth - frame.depth, index, value];
  }

  inner(): Scope {
    return new Scope(this, this.frame);
  }
}

/** The values that a statement declares for its block, other than by `var`. */
export function lexicalNames(statement: Node | null): string[] {
  switch (statement?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return lexicalNames(statement.declaration);
    case 'VariableDeclaration':
      return statement.kind === 'var' || statement.declare
        ? []
        : flatMap(statement.declarations, ({ id }) => declaredBy(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return statement.declare ? [] : declaredBy(statement.id);
    case 'TSImportEqualsDeclaration':
      return statement.importKind === 'type' ? [] : [statement.id.name];
    default:
      return [];
  }
}

/** The names that a `var` declares for the function around the statement. */
export function variablesIn(statement: Node | null): string[] {
  switch (statement?.type) {
    case 'VariableDeclaration':
      return statement.kind === 'var' && !statement.declare
        ? flatMap(statement.declarations, ({ id }) => declaredBy(id))
        : [];
    case 'ExportNamedDeclaration':
      return variablesIn(statement.declaration);
    case 'BlockStatement':
      return flatMap(statement.body, variablesIn);
    case 'IfStatement':
      return flatMap([statement.consequent, statement.alternate], variablesIn);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'LabeledStatement':
    case 'WithStatement':
    case 'TryStatement':
    case 'CatchClause':
    case 'SwitchStatement':
    case 'SwitchCase':
      return flatMap(childrenOf(statement), variablesIn);
    default:
      return [];
  }
}
