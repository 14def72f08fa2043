// Code that runs a function, or hands one over.
import type { CallExpression, NewExpression, Node } from 'oxc-parser';

import { assignByCall, noteStub } from './assignments.js';
import { walkChain } from './chains.js';
import { defers, isComponent } from './deferred.js';
import { CALL, DEEP, emptyCode, GET, READ, type Demand } from './facts.js';
import { isContainer } from './global-paths.js';
import { calleeName, childrenOf, isFunction, unwrap } from './nodes.js';
import { chainOf, globalPathOf, ownerOf, Recorder } from './recorder.js';
import { Scope } from './scope.js';
import type { Path } from './shared-state.js';
import type { Frame, Walker } from './walker.js';

export function runFunction(
  walker: Walker,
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
    if (local) local.path = given[index] ?? (fallback && containerOf(walker, fallback, outer));
  }
  const frame: Frame = { ...outer, scope, result: demand === DEEP ? DEEP : GET };
  for (const parameter of node.params) walkDefaults(walker, parameter, frame);
  walker.walk(node.body, node.body?.type === 'BlockStatement' ? READ : frame.result, frame);
}

function containerOf(walker: Walker, root: Node, { scope }: Frame): Path | undefined {
  const path = globalPathOf({ root, names: [] }, scope, walker.top);
  return isContainer(path) ? path : undefined;
}

/** `install(globalThis)`: one of the module's own functions is run with it, and an imported one may write anything. */
function handOverGlobals(
  walker: Walker,
  { callee, arguments: values, start }: CallExpression,
  frame: Frame,
): void {
  const given = values.map((value) => containerOf(walker, value, frame));
  if (walker.isHandingOver || !given.some(Boolean)) return;
  const target = unwrap(callee);
  const name = target.type === 'Identifier' && !frame.scope?.find(target.name) ? target.name : '';
  const code = unwrap(walker.top.values.get(name)?.[0] ?? target);
  if (isFunction(code) && 'params' in code && 'async' in code) {
    walker.isHandingOver = true;
    runFunction(
      walker,
      code,
      CALL,
      code === target ? frame : { ...frame, scope: undefined },
      given,
    );
    walker.isHandingOver = false;
  } else if (/^[.#~]|^@\//.test(walker.top.imports.get(name)?.source ?? '')) {
    for (const path of given) if (path) frame.recorder.write([...path, '*'], start);
  }
}

export function walkDefaults(walker: Walker, pattern: Node, frame: Frame): void {
  if (pattern.type === 'AssignmentPattern') walker.walk(pattern.right, DEEP, frame);
  else if (pattern.type === 'Property' && pattern.computed) walker.walk(pattern.key, GET, frame);
  if (pattern.type === 'Identifier' || pattern.type === 'Decorator') return;
  const inner = pattern.type === 'AssignmentPattern' ? [pattern.left] : childrenOf(pattern);
  for (const child of inner) walkDefaults(walker, child, frame);
}

export function walkCall(
  walker: Walker,
  node: CallExpression | NewExpression,
  demand: Demand,
  frame: Frame,
): void {
  if (walker.top.requires.sourceOf(node) !== undefined)
    return walkChain(walker, node, demand, frame);
  if (node.type === 'CallExpression') {
    if (assignByCall(walker, node, demand, frame)) return;
    noteStub(node, frame);
    handOverGlobals(walker, node, frame);
  }
  const chain = chainOf(node.callee);
  const isKept = demand < CALL;
  walker.walk(node.callee, isKept ? CALL : DEEP, frame);
  if (!isKept || frame.runsAll) return walker.walkAll(node.arguments, DEEP, frame);

  const owner = ownerOf(chain, frame.scope, walker.top);
  const imported = owner && walker.top.imports.get(owner.name);
  const path = globalPathOf(chain, frame.scope, walker.top);
  const isForeign =
    path !== undefined || (imported !== undefined && /^(?:@?\w|node:)/.test(imported.source));
  if (isForeign && defers(calleeName(node), path))
    return walker.walkAll(node.arguments, path?.[0] === 'Object' ? GET : demand, frame);
  if (!owner || owner.rest.length > 1 || owner.rest.includes(undefined))
    return walker.walkAll(node.arguments, DEEP, frame);

  walker.walkAll(node.arguments, GET, frame);
  const values = node.arguments.filter(({ type }) => type !== 'Literal');
  if (values.length === 0) return;
  const recorder = new Recorder(emptyCode(), walker.top);
  frame.recorder.code.callbacks.push({
    callee: { name: owner.name, member: owner.rest[0] },
    code: recorder.code,
  });
  walker.walkAll(values, DEEP, { ...frame, recorder, runsAll: true });
}
