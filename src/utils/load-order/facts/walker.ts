// Follows code as it would run, and notes all that it may touch. Where unsure, more runs.
import type { CallExpression, Class, NewExpression, Node } from 'oxc-parser';

import { assign, assignByCall, noteStub } from './assignments.js';
import { defers, isComponent } from './deferred.js';
import { CALL, DEEP, emptyCode, GET, READ, type Code, type Demand } from './facts.js';
import { isContainer } from './global-paths.js';
import {
  isFunction,
  isImplicit,
  calleeName,
  childrenOf,
  forEachNode,
  isTypeOnly,
  requiredBy,
  stringOf,
  unwrap,
} from './nodes.js';
import { chainOf, globalPathOf, ownerOf, Recorder } from './recorder.js';
import { Scope } from './scope.js';
import { GLOBAL_OBJECT, type Path } from './shared-state.js';
import { keysOf, type TopLevel } from './top-level.js';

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

const atLeast = (demand: Demand, least: Demand): Demand => (demand > least ? demand : least);
/** To call a member, or the result of a call, may run any code in the whole. */
export const forWhole = (demand: Demand): Demand => (demand >= CALL ? DEEP : GET);

const forGetter = (demand: Demand): Demand => (demand >= CALL ? DEEP : CALL);

export class Walker {
  /** Told of each `require` that runs while the top level does. */
  onRequire: ((source: string, node: Node) => void) | undefined;

  /** Ends the recursion of a function that passes the global object to itself. */
  private isHandingOver = false;

  constructor(readonly top: TopLevel) {}

  codeOf(nodes: readonly Node[], demand: Demand, self?: string, code = emptyCode()): Code {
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
        return this.walkChain(node, demand, frame);
      case 'JSXIdentifier':
        // A component runs when it is rendered, and an attribute is no name.
        return;
      case 'JSXOpeningElement':
        this.readName(node.name, frame);
        return this.walkAll(node.attributes, atLeast(demand, GET), frame);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return demand >= CALL ? this.runFunction(node, demand, frame) : undefined;
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.walkClass(node, demand, frame);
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
        return this.walkCall(node, demand, frame);
      case 'AssignmentExpression':
        if (node.operator !== '=') this.walk(node.left, GET, frame);
        return assign(this, node.left, node.right, demand, frame);
      case 'VariableDeclaration':
        // The value of a local `var` is not followed to its uses, so all of it is taken to run.
        for (const { id, init } of node.declarations)
          this.walkDeclarator(id, init, frame.scope && node.kind === 'var' ? DEEP : READ, frame);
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
        this.noteOperator(node, frame);
        return this.walkAll(childrenOf(node), OPERATORS.test(node.type) ? GET : demand, frame);
    }
  }

  walkAll(nodes: readonly (Node | null | undefined)[], demand: Demand, frame: Frame): void {
    for (const node of nodes) this.walk(node, demand, frame);
  }

  private within(statements: readonly (Node | null)[], frame: Frame): Frame {
    return { ...frame, scope: new Scope(frame.scope).addDeclarations(statements) };
  }

  /** `delete process.env.A`, `window.count++` and `'a' in window`. */
  private noteOperator(node: Node, { recorder, scope }: Frame): void {
    const isWrite =
      node.type === 'UpdateExpression' ||
      (node.type === 'UnaryExpression' && node.operator === 'delete');
    if (isWrite && node.argument.type !== 'Identifier') {
      const path = globalPathOf(chainOf(node.argument), scope, this.top);
      if (path) recorder.write(path, node.start);
    } else if (node.type === 'BinaryExpression' && node.operator === 'in') {
      const [path, name] = [
        globalPathOf(chainOf(node.right), scope, this.top),
        stringOf(node.left),
      ];
      if (path && name) recorder.read([...path, name], node.start);
      if (name) recorder.readMember(name, node.start);
    }
  }

  /** Reads the module's own names in a JSX tag or in a type. */
  private readName(root: Node, { recorder, scope }: Frame): void {
    forEachNode(root, (node) => {
      if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
      if (this.top.has(node.name) && !scope?.find(node.name))
        recorder.use({ name: node.name, member: undefined }, GET, node.start);
    });
  }

  private walkChain(node: Node, demand: Demand, frame: Frame): void {
    const { recorder, scope, self } = frame;
    const chain = chainOf(node);
    const { root, names, links } = chain;
    for (const [index, name] of names.entries()) {
      if (name === undefined) this.walk(links[index]?.property, GET, frame);
      else recorder.readMember(name, node.start);
    }
    const path = globalPathOf(chain, scope, this.top);
    if (path) recorder.read(path, node.start);
    // `window` is itself a global that a shim can set.
    if (path && root.type === 'Identifier' && GLOBAL_OBJECT.test(root.name))
      recorder.read([root.name], node.start);

    const owner = ownerOf(chain, scope, this.top);
    const whole = names.length > 0 ? forWhole(demand) : demand;
    if (owner) {
      const [member, ...more] = owner.rest;
      const isExact = owner.rest.length === 0 || (member !== undefined && more.length === 0);
      recorder.use({ name: owner.name, member }, isExact ? demand : whole, node.start);
      const source = requiredBy(root);
      if (source !== undefined) this.onRequire?.(source, root);
    } else if (root.type === 'ThisExpression' || root.type === 'Super') {
      if (self !== undefined && whole >= CALL)
        recorder.use({ name: self, member: undefined }, DEEP, node.start);
    } else if (root.type === 'Identifier') {
      this.useLocal(root.name, whole, frame);
    } else {
      this.walk(root, whole, frame);
    }
  }

  private useLocal(name: string, demand: Demand, frame: Frame): void {
    const { code } = frame.recorder;
    const local = frame.scope?.find(name);
    if (demand >= CALL && (local?.isParameter ?? name === 'arguments')) code.runsParameter = true;
    if (!local?.value || (local.used?.get(code) ?? READ) >= demand) return;
    (local.used ??= new Map()).set(code, demand);
    // A local class counts as a part too: it has no unit for `this` to stand for.
    this.walk(local.value, local.isPart ? forWhole(demand) : demand, {
      ...frame,
      scope: local.scope,
    });
  }

  private runFunction(
    node: Extract<Node, { params: unknown; body: unknown; async: boolean }>,
    demand: Demand,
    outer: Frame,
    given: readonly (Path | undefined)[] = [],
  ): void {
    if (isComponent(node.body)) return;
    const scope = new Scope(outer.scope).addParameters(node.params).addVariables(node.body);
    for (const [index, parameter] of node.params.entries()) {
      const [name, fallback] =
        parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter];
      const local = name.type === 'Identifier' ? scope.find(name.name) : undefined;
      if (local) local.path = given[index] ?? (fallback && this.containerOf(fallback, outer));
    }
    const frame: Frame = { ...outer, scope, result: demand === DEEP ? DEEP : GET };
    for (const parameter of node.params) this.walkDefaults(parameter, frame);
    this.walk(node.body, node.body?.type === 'BlockStatement' ? READ : frame.result, frame);
  }

  private containerOf(root: Node, { scope }: Frame): Path | undefined {
    const path = globalPathOf({ root, names: [] }, scope, this.top);
    return isContainer(path) ? path : undefined;
  }

  /** `install(globalThis)`: one of the module's own functions is run with it, and an imported one may write anything. */
  private handOverGlobals(
    { callee, arguments: values, start }: CallExpression,
    frame: Frame,
  ): void {
    const given = values.map((value) => this.containerOf(value, frame));
    if (this.isHandingOver || !given.some(Boolean)) return;
    const target = unwrap(callee);
    const name = target.type === 'Identifier' && !frame.scope?.find(target.name) ? target.name : '';
    const code = unwrap(this.top.values.get(name)?.[0] ?? target);
    if (isFunction(code) && 'params' in code && 'async' in code) {
      this.isHandingOver = true;
      this.runFunction(code, CALL, code === target ? frame : { ...frame, scope: undefined }, given);
      this.isHandingOver = false;
    } else if (/^[.#~]|^@\//.test(this.top.imports.get(name)?.source ?? '')) {
      for (const path of given) if (path) frame.recorder.write([...path, '*'], start);
    }
  }

  private walkDefaults(pattern: Node, frame: Frame): void {
    if (pattern.type === 'AssignmentPattern') this.walk(pattern.right, DEEP, frame);
    else if (pattern.type === 'Property' && pattern.computed) this.walk(pattern.key, GET, frame);
    if (pattern.type === 'Identifier' || pattern.type === 'Decorator') return;
    const inner = pattern.type === 'AssignmentPattern' ? [pattern.left] : childrenOf(pattern);
    for (const child of inner) this.walkDefaults(child, frame);
  }

  private walkDeclarator(id: Node, init: Node | null, demand: Demand, frame: Frame): void {
    this.walkDefaults(id, frame);
    if (!init) return;
    const chain = chainOf(init);
    const path = globalPathOf(chain, frame.scope, this.top);
    if (id.type === 'Identifier') {
      // `const env = process.env` reads no variable yet.
      if (frame.scope || !path || !isContainer(path)) this.walk(init, demand, frame);
      return;
    }

    const owner = ownerOf(chain, frame.scope, this.top);
    const keys = [...keysOf(id).values()];
    const isPlain = keys.length > 0 && !keys.includes(undefined);
    if (!isPlain || !(path ?? owner?.rest.length === 0))
      return this.walk(init, forWhole(demand), frame);
    for (const member of keys) {
      if (path) frame.recorder.read([...path, member ?? '*'], id.start);
      else if (owner) frame.recorder.use({ name: owner.name, member }, demand, id.start);
    }
    if (!path) this.walk(init, READ, frame);
  }

  private walkClass(node: Class, demand: Demand, outer: Frame): void {
    const isLocal = outer.scope !== undefined && node.id !== null;
    const name = node.id && this.top.has(node.id.name) && !isLocal ? node.id.name : outer.self;
    const frame = { ...outer, self: name };
    // The constructor of a base class can call any method.
    const inner = demand === CALL && node.superClass ? DEEP : demand;
    this.walk(node.superClass, atLeast(inner, GET), frame);
    this.walkDecorators(node, frame);
    for (const member of node.body.body) {
      if (member.type === 'StaticBlock') this.walk(member, READ, frame);
      if (!('key' in member)) continue;
      if (member.computed) this.walk(member.key, GET, frame);
      const kind = 'kind' in member ? member.kind : 'field';
      const exists = member.static || inner >= CALL;
      if (inner === DEEP) this.walk(member.value, DEEP, frame);
      else if (kind === 'field')
        this.walk(exists ? member.value : undefined, inner === READ ? READ : GET, frame);
      else if ((kind !== 'method' || isImplicit(member)) && exists && inner !== READ)
        this.walk(member.value, CALL, frame);
    }
  }

  /** Under `emitDecoratorMetadata`, the types beside a decorator are read as values. */
  private walkDecorators(node: Class, frame: Frame): void {
    for (const member of node.body.body) {
      const parameters = member.type === 'MethodDefinition' ? member.value.params : [];
      const parts = [member, ...parameters];
      const decorators = parts.flatMap((part) => ('decorators' in part && part.decorators) || []);
      this.walkAll(
        decorators.map((it) => it.expression),
        DEEP,
        frame,
      );
      const isConstructor = member.type === 'MethodDefinition' && member.kind === 'constructor';
      if (decorators.length === 0 && !(isConstructor && node.decorators.length > 0)) continue;
      const returned = member.type === 'MethodDefinition' ? member.value.returnType : undefined;
      for (const part of [
        ...parts,
        ...(returned ? [{ type: 'Return', typeAnnotation: returned } as const] : []),
      ]) {
        const typed = part.type === 'TSParameterProperty' ? part.parameter : part;
        const type = 'typeAnnotation' in typed ? typed.typeAnnotation?.typeAnnotation : undefined;
        for (const it of type?.type === 'TSUnionType' ? type.types : [type])
          if (it?.type === 'TSTypeReference') this.readName(it.typeName, frame);
      }
    }
    this.walkAll(
      node.decorators.map((it) => it.expression),
      DEEP,
      frame,
    );
  }

  private walkCall(node: CallExpression | NewExpression, demand: Demand, frame: Frame): void {
    if (requiredBy(node) !== undefined) return this.walkChain(node, demand, frame);
    if (node.type === 'CallExpression') {
      if (assignByCall(this, node, demand, frame)) return;
      noteStub(node, frame);
      this.handOverGlobals(node, frame);
    }
    const chain = chainOf(node.callee);
    const isKept = demand < CALL;
    this.walk(node.callee, isKept ? CALL : DEEP, frame);
    if (!isKept || frame.runsAll) return this.walkAll(node.arguments, DEEP, frame);

    const owner = ownerOf(chain, frame.scope, this.top);
    const imported = owner && this.top.imports.get(owner.name);
    const path = globalPathOf(chain, frame.scope, this.top);
    const isForeign =
      path !== undefined || (imported !== undefined && /^(?:@?\w|node:)/.test(imported.source));
    if (isForeign && defers(calleeName(node), path))
      return this.walkAll(node.arguments, path?.[0] === 'Object' ? GET : demand, frame);
    if (!owner || owner.rest.length > 1 || owner.rest.includes(undefined))
      return this.walkAll(node.arguments, DEEP, frame);

    this.walkAll(node.arguments, GET, frame);
    const values = node.arguments.filter(({ type }) => type !== 'Literal');
    if (values.length === 0) return;
    const recorder = new Recorder(emptyCode(), this.top);
    frame.recorder.code.callbacks.push({
      callee: { name: owner.name, member: owner.rest[0] },
      code: recorder.code,
    });
    this.walkAll(values, DEEP, { ...frame, recorder, runsAll: true });
  }
}
