// A function -> its routine.
import type { Node } from 'oxc-parser';

import { declaredBy } from '../../base/parse/nodes.js';
import {
  ARGUMENTS_SLOT,
  Calling,
  FIRST_PARAMETER,
  inTurn,
  NOTHING,
  Op,
  THIS_SLOT,
  Trait,
  type Expr,
} from './code.js';
import type { AnyFunction, Reader } from './reader.js';
import { Frame, Scope, variablesIn } from './scope.js';

/** The scope of a function's own `this`, before its parameters hide any name. */
export function openFunction(outer: Scope, parameters: number, isArrow: boolean): Scope {
  const frame = new Frame(outer.frame.depth + 1);
  frame.slots += parameters;
  const scope = new Scope(outer, frame);
  if (!isArrow) {
    scope.bind('this', { frame, index: THIS_SLOT });
    scope.bind('arguments', { frame, index: ARGUMENTS_SLOT });
  }
  return scope;
}

/** `first` is run before the body, and is given the scope of the parameters. */
export function readBody(
  reader: Reader,
  node: AnyFunction,
  scope: Scope,
  first?: (scope: Scope) => Expr,
): Expr {
  const { frame } = scope;
  const patterns: [Node, number][] = [];
  for (let place = 0; place < node.params.length; place++) {
    const parameter = node.params[place] as Node;
    const index = FIRST_PARAMETER + place;
    if (parameter.type === 'Identifier') {
      scope.bind(parameter.name, { frame, index });
    } else {
      for (const name of declaredBy(parameter)) scope.declare(name);
      patterns.push([parameter, index]);
    }
  }
  const parts = patterns.map(([pattern, index]) => {
    if (pattern.type !== 'RestElement')
      return reader.assign(pattern, scope.read({ frame, index }), scope);
    frame.traits |= Trait.UsesArguments;
    return reader.assign(pattern.argument, scope.read({ frame, index: ARGUMENTS_SLOT }), scope);
  });
  if (first) parts.push(first(scope));

  const { body } = node;
  if (body?.type !== 'BlockStatement')
    return inTurn([...parts, [Op.Return, reader.expression(body, scope, Calling.Returned)]]);
  if (reader.hasVar) for (const name of variablesIn(body)) scope.declare(name);
  return inTurn([...parts, reader.block(body.body, scope)]);
}

export function addRoutine(
  reader: Reader,
  { frame }: Scope,
  parameters: number,
  read: () => Expr,
): number {
  const number = reader.routines.push([NOTHING, 0, 0, []]) - 1;
  const body = read();
  const traits = frame.traits | (frame.callsHook && frame.hasJsx ? Trait.Component : 0);
  reader.routines[number] = [body, parameters, traits, frame.sharedSlots];
  return number;
}

/** TypeScript's `this: Type` takes no argument. */
export function withoutThis(node: AnyFunction): AnyFunction {
  const [first] = node.params;
  return first?.type === 'Identifier' && first.name === 'this'
    ? { ...node, params: node.params.slice(1) }
    : node;
}

export function readRoutine(reader: Reader, written: AnyFunction, outer: Scope): number {
  const node = withoutThis(written);
  const scope = openFunction(outer, node.params.length, node.type === 'ArrowFunctionExpression');
  scope.frame.traits = (node.async ? Trait.Async : 0) | (node.generator ? Trait.Generator : 0);
  if ('isComponent' in node) scope.frame.traits |= Trait.Component;
  return addRoutine(reader, scope, node.params.length, () => readBody(reader, node, scope));
}
