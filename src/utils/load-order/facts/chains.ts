// Code that names something: `a`, `a.b.c`, `const { b } = a`.
import type { Node } from 'oxc-parser';

import { noteWrites } from './assignments.js';
import { walkDefaults } from './calls.js';
import { CALL, DEEP, forWhole, GET, READ, type Demand } from './facts.js';
import { isContainer } from './global-paths.js';
import { forEachNode, stringOf } from './nodes.js';
import { chainOf, globalPathOf, ownerOf } from './recorder.js';
import { GLOBAL_OBJECT } from './shared-state.js';
import { keysOf } from './top-level.js';
import type { Frame, Walker } from './walker.js';

/** Reads the module's own names in a JSX tag or in a type. */
export function readName(walker: Walker, root: Node, { recorder, scope }: Frame): void {
  forEachNode(root, (node) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    if (walker.top.has(node.name) && !scope?.find(node.name))
      recorder.use({ name: node.name, member: undefined }, GET, node.start);
  });
}

export function walkChain(walker: Walker, node: Node, demand: Demand, frame: Frame): void {
  const { recorder, scope, self } = frame;
  const chain = chainOf(node);
  const { root, names, links } = chain;
  for (const [index, name] of names.entries()) {
    if (name === undefined) walker.walk(links[index]?.property, GET, frame);
    else recorder.readMember(name, node.start);
  }
  const path = globalPathOf(chain, scope, walker.top);
  if (path) recorder.read(path, node.start);
  // `window` is itself a global that a shim can set.
  if (path && root.type === 'Identifier' && GLOBAL_OBJECT.test(root.name))
    recorder.read([root.name], node.start);

  const owner = ownerOf(chain, scope, walker.top);
  const whole = names.length > 0 ? forWhole(demand) : demand;
  if (owner) {
    const [member, ...more] = owner.rest;
    const isExact = owner.rest.length === 0 || (member !== undefined && more.length === 0);
    recorder.use({ name: owner.name, member }, isExact ? demand : whole, node.start);
    const source = walker.top.requires.sourceOf(root);
    if (source !== undefined) walker.onRequire?.(source, root);
  } else if (root.type === 'ThisExpression' || root.type === 'Super') {
    if (self !== undefined && whole >= CALL)
      recorder.use({ name: self, member: undefined }, DEEP, node.start);
  } else if (root.type === 'Identifier') {
    useLocal(walker, root.name, whole, frame);
  } else {
    walker.walk(root, whole, frame);
  }
}

function useLocal(walker: Walker, name: string, demand: Demand, frame: Frame): void {
  const { code } = frame.recorder;
  const local = frame.scope?.find(name);
  if (demand >= CALL && (local?.isParameter ?? name === 'arguments')) code.runsParameter = true;
  if (!local?.value || (local.used?.get(code) ?? READ) >= demand) return;
  (local.used ??= new Map()).set(code, demand);
  // A local class counts as a part too: it has no unit for `this` to stand for.
  walker.walk(local.value, local.isPart ? forWhole(demand) : demand, {
    ...frame,
    scope: local.scope,
  });
}

export function walkDeclarator(
  walker: Walker,
  id: Node,
  init: Node | null,
  demand: Demand,
  frame: Frame,
): void {
  walkDefaults(walker, id, frame);
  if (!init) return;
  const chain = chainOf(init);
  const path = globalPathOf(chain, frame.scope, walker.top);
  if (id.type === 'Identifier') {
    // `const env = process.env` reads `process`, but no variable yet.
    const isRenaming = !frame.scope && isContainer(path);
    walker.walk(isRenaming ? chain.root : init, isRenaming ? READ : demand, frame);
    return;
  }

  const owner = ownerOf(chain, frame.scope, walker.top);
  const keys = [...keysOf(id).values()];
  for (const key of keys) if (key) frame.recorder.readMember(key, id.start);
  const isPlain = keys.length > 0 && !keys.includes(undefined);
  if (!isPlain || !(path ?? owner?.rest.length === 0))
    return walker.walk(init, forWhole(demand), frame);
  for (const member of keys) {
    if (path) frame.recorder.read([...path, member ?? '*'], id.start);
    else if (owner) frame.recorder.use({ name: owner.name, member }, demand, id.start);
  }
  if (!path) walker.walk(init, READ, frame);
}

/** `delete process.env.A`, `window.count++` and `'a' in window`. */
export function noteOperator(walker: Walker, node: Node, frame: Frame): void {
  const { recorder, scope } = frame;
  if (
    node.type === 'UpdateExpression' ||
    (node.type === 'UnaryExpression' && node.operator === 'delete')
  ) {
    noteWrites(walker, node.argument, frame);
  } else if (node.type === 'BinaryExpression' && node.operator === 'in') {
    const [path, name] = [
      globalPathOf(chainOf(node.right), scope, walker.top),
      stringOf(node.left),
    ];
    if (path && name) recorder.read([...path, name], node.start);
    if (name) recorder.readMember(name, node.start);
  }
}
