// Works out an expression of a config from its text: constants, paths, and small helper functions.
import type { TSESTree } from '@typescript-eslint/utils';

import {
  callOutside,
  memberOf,
  mergedFields,
  Outside,
  regExpOf,
  textsOf,
  type Value,
} from './values.js';

type Node = TSESTree.Node;
type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration;

/** What all the files of one config share. */
export interface Run {
  root: string;
  /** Counts down, so that a helper which calls itself comes to an end. */
  steps: number;
}

/** The names of a block. Each is worked out when it is first asked for. */
export class Names {
  private readonly values = new Map<string, () => Value>();

  constructor(
    readonly run: Run,
    private readonly outer?: Names,
  ) {}

  get(name: string): Value {
    const find = this.values.get(name);
    if (!find) return this.outer ? this.outer.get(name) : new Outside(name);
    // A name that is defined by itself is unknown.
    this.values.set(name, () => undefined);
    const value = find();
    this.values.set(name, () => value);
    return value;
  }

  set(name: string, find: () => Value): void {
    this.values.set(name, find);
  }

  /** The names inside a block. */
  within(statements: readonly Node[]): Names {
    const names = new Names(this.run, this);
    for (const statement of statements) {
      const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (node?.type === 'FunctionDeclaration' && node.id)
        names.set(node.id.name, () => evaluate(node, names));
      if (node?.type !== 'VariableDeclaration') continue;
      for (const { id, init } of node.declarations) names.bind(id, () => evaluate(init, names));
    }
    return names;
  }

  /** The names inside a function that is called with these values. */
  called({ params }: FunctionNode, values: Value[]): Names {
    const names = new Names(this.run, this);
    params.forEach((param, index) =>
      names.bind(param, () => (param.type === 'RestElement' ? values.slice(index) : values[index])),
    );
    return names;
  }

  private bind(pattern: Node | null, find: () => Value): void {
    if (pattern?.type === 'Identifier') this.set(pattern.name, find);
    else if (pattern?.type === 'RestElement') this.bind(pattern.argument, find);
    else if (pattern?.type === 'AssignmentPattern')
      this.bind(pattern.left, () => find() ?? evaluate(pattern.right, this));
    else if (pattern?.type === 'ArrayPattern')
      pattern.elements.forEach((it, index) => this.bind(it, () => memberOf(find(), `${index}`)));
    else if (pattern?.type === 'ObjectPattern') {
      for (const it of pattern.properties)
        if (it.type === 'Property') this.bind(it.value, () => memberOf(find(), keyOf(it, this)));
    }
  }
}

/** Empty where the text does not show it. */
export function keyOf(node: TSESTree.Property | TSESTree.MemberExpression, names: Names): string {
  const key = node.type === 'Property' ? node.key : node.property;
  if (!node.computed && key.type === 'Identifier') return key.name;
  const value = evaluate(key, names);
  return typeof value === 'string' ? value : '';
}

export function evaluate(node: Node | null | undefined, names: Names): Value {
  if (!node || names.run.steps-- <= 0) return undefined;
  switch (node.type) {
    case 'Literal':
      if ('regex' in node) return regExpOf(node.regex.pattern, node.regex.flags);
      return typeof node.value === 'string' ? node.value : undefined;
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value, tail }, index) => [
          value.cooked ?? undefined,
          tail ? '' : evaluate(node.expressions[index], names),
        ]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? joined(listOf([node.left, node.right], names)) : undefined;
    case 'Identifier':
      return node.name === 'undefined' ? undefined : names.get(node.name);
    case 'MetaProperty':
      return names.get('import.meta');
    case 'MemberExpression':
      return memberOf(evaluate(node.object, names), keyOf(node, names));
    case 'ArrayExpression':
      return listOf(node.elements, names);
    case 'ObjectExpression':
      return mergedFields(
        node.properties.map((it) =>
          it.type === 'Property'
            ? new Map([[keyOf(it, names), evaluate(it.value, names)]])
            : evaluate(it.argument, names),
        ),
      );
    case 'ConditionalExpression':
      return either(evaluate(node.consequent, names), evaluate(node.alternate, names));
    case 'LogicalExpression': {
      const right = evaluate(node.right, names);
      return node.operator === '&&' ? right : either(evaluate(node.left, names), right);
    }
    case 'CallExpression':
    case 'NewExpression': {
      const callee = evaluate(node.callee, names);
      if (typeof callee === 'function') return callee(listOf(node.arguments, names));
      if (!(callee instanceof Outside)) return undefined;
      if (callee.fullName === 'module.createRequire') return names.get('require of this file');
      return callOutside(callee, listOf(node.arguments, names), names.run.root);
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return (values) => resultOf(node.body, names.called(node, values));
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return evaluate(node.expression, names);
    default:
      return undefined;
  }
}

function listOf(nodes: readonly (Node | null)[], names: Names): Value[] {
  return nodes.flatMap((node): Value[] => {
    if (node?.type !== 'SpreadElement') return [evaluate(node, names)];
    const items = evaluate(node.argument, names);
    names.run.steps -= Array.isArray(items) ? items.length : 0;
    return Array.isArray(items) ? items : [undefined];
  });
}

const LONGEST_PATH = 4_096;

function joined(parts: Value[]): string | undefined {
  const texts = textsOf(parts);
  const text = texts.join('');
  return texts.length === parts.length && text.length <= LONGEST_PATH ? text : undefined;
}

/** Tables keep the aliases of both branches. Of two paths, the first that is known counts. */
function either(first: Value, second: Value): Value {
  if (first instanceof Map && second instanceof Map) return mergedFields([second, first]);
  if (Array.isArray(first) && Array.isArray(second)) return [...first, ...second];
  return first instanceof Outside ? (second ?? first) : (first ?? second);
}

function resultOf(body: Node, outer: Names): Value {
  if (body.type !== 'BlockStatement') return evaluate(body, outer);
  const last = body.body.find((it) => it.type === 'ReturnStatement');
  return evaluate(last?.argument, outer.within(body.body));
}
