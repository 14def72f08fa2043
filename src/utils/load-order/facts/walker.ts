// Follows code as it would run, and notes all that it may touch. Where unsure, more runs.
import type { Node } from 'oxc-parser';

import { assign, noteWrites } from './assignments.js';
import { runFunction, walkCall } from './calls.js';
import { noteOperator, readName, walkChain, walkDeclarator } from './chains.js';
import { walkClass } from './classes.js';
import {
  atLeast,
  CALL,
  DEEP,
  emptyCode,
  forWhole,
  GET,
  READ,
  type Code,
  type Demand,
} from './facts.js';
import { childrenOf, isImplicit, isTypeOnly, unwrap } from './nodes.js';
import { Recorder } from './recorder.js';
import { Scope } from './scope.js';
import type { TopLevel } from './top-level.js';

/** Where a node stands. */
export interface Frame {
  recorder: Recorder;
  scope: Scope | undefined;
  /** The unit that `this` stands for. */
  self: string | undefined;
  /** What is asked of the values that the function returns, or keeps on `this`. */
  result: Demand;
  /** Every argument runs, whatever it is passed to. */
  runsAll: boolean;
}

const OPERATORS = /^(?:Binary|Unary|Update)Expression$|^TemplateLiteral$/;

const forGetter = (demand: Demand): Demand => (demand >= CALL ? DEEP : CALL);

export class Walker {
  /** Told of each `require` that runs while the top level does. */
  onRequire: ((source: string, node: Node) => void) | undefined;

  /** Ends the recursion of a function that passes the global object to itself. */
  isHandingOver = false;

  constructor(readonly top: TopLevel) {}

  codeOf(nodes: readonly Node[], demand: Demand, self?: string): Code {
    const code = emptyCode();
    const recorder = new Recorder(code, this.top);
    const frame: Frame = {
      recorder,
      scope: undefined,
      self,
      result: GET,
      runsAll: demand === DEEP,
    };
    for (const node of nodes) this.walk(node, demand, frame);
    return code;
  }

  walk(wrapped: Node | null | undefined, demand: Demand, frame: Frame): void {
    if (!wrapped || isTypeOnly(wrapped)) return;
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'Literal':
      case 'ImportDeclaration':
      case 'ExportAllDeclaration':
        return;
      case 'Identifier':
      case 'ThisExpression':
      case 'Super':
      case 'MemberExpression':
        return walkChain(this, node, demand, frame);
      case 'JSXIdentifier':
        // A component runs when it is rendered, and an attribute is no name.
        return;
      case 'JSXOpeningElement':
        readName(this, node.name, frame);
        return this.walkAll(node.attributes, atLeast(demand, GET), frame);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return demand >= CALL ? runFunction(this, node, demand, frame) : undefined;
      case 'ClassDeclaration':
      case 'ClassExpression':
        return walkClass(this, node, demand, frame);
      case 'Property':
        if (node.computed) this.walk(node.key, GET, frame);
        return this.walk(
          node.value,
          (node.kind === 'init' && !isImplicit(node)) || demand === READ
            ? demand
            : forGetter(demand),
          frame,
        );
      case 'CallExpression':
      case 'NewExpression':
        return walkCall(this, node, demand, frame);
      case 'AssignmentExpression':
        if (node.operator !== '=') this.walk(node.left, GET, frame);
        return assign(this, node.left, node.right, demand, frame);
      case 'VariableDeclaration':
        // The value of a local `var` is not followed to its uses, so all of it is taken to run.
        for (const { id, init } of node.declarations)
          walkDeclarator(this, id, init, frame.scope && node.kind === 'var' ? DEEP : READ, frame);
        return;
      case 'CatchClause':
        return this.walk(node.body, READ, {
          ...frame,
          scope: new Scope(frame.scope).addNames(node.param),
        });
      case 'BlockStatement':
      case 'StaticBlock':
      case 'TSModuleBlock':
        return this.walkAll(
          node.body,
          demand === DEEP && node.type === 'TSModuleBlock' ? DEEP : READ,
          this.within(node.body, frame),
        );
      case 'SwitchCase':
        return this.walkAll(
          [node.test, ...node.consequent],
          READ,
          this.within(node.consequent, frame),
        );
      case 'ForStatement':
        return this.walkAll(childrenOf(node), READ, this.within([node.init], frame));
      case 'ForInStatement':
      case 'ForOfStatement':
        this.walk(node.right, DEEP, frame);
        noteWrites(this, node.left, frame);
        return this.walk(node.body, READ, this.within([node.left], frame));
      case 'ReturnStatement':
        return this.walk(node.argument, frame.result, frame);
      case 'ExportNamedDeclaration':
        return this.walk(node.declaration, demand, frame);
      case 'TSModuleDeclaration':
        return this.walk(node.body, demand, frame);
      case 'TSEnumDeclaration':
        return this.walkAll(
          node.body.members.map((it) => it.initializer),
          GET,
          frame,
        );
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type !== 'TSExternalModuleReference')
          return this.walk(node.moduleReference, GET, frame);
        return node.importKind === 'type'
          ? undefined
          : this.onRequire?.(node.moduleReference.expression.value, node);
      case 'TSQualifiedName':
        return this.walk(node.left, forWhole(demand), frame);
      case 'TSExportAssignment':
        this.top.replacedAt = node.start;
        this.top.addValue(this.top.addCommonJsExport(undefined), node.expression);
        return this.walk(node.expression, READ, frame);
      case 'SpreadElement':
        return this.walk(node.argument, forWhole(demand), frame);
      case 'TaggedTemplateExpression':
      case 'YieldExpression':
      case 'AssignmentPattern':
        return this.walkAll(
          node.type === 'TaggedTemplateExpression'
            ? [node.tag, ...node.quasi.expressions]
            : childrenOf(node),
          DEEP,
          frame,
        );
      default:
        noteOperator(this, node, frame);
        return this.walkAll(childrenOf(node), OPERATORS.test(node.type) ? GET : demand, frame);
    }
  }

  walkAll(nodes: readonly (Node | null | undefined)[], demand: Demand, frame: Frame): void {
    for (const node of nodes) this.walk(node, demand, frame);
  }

  private within(statements: readonly (Node | null)[], frame: Frame): Frame {
    return { ...frame, scope: new Scope(frame.scope).addDeclarations(statements) };
  }
}
