// What runs when a class is defined, read or constructed.
import type { Class } from 'oxc-parser';

import { readName } from './chains.js';
import { atLeast, CALL, DEEP, GET, READ, type Demand } from './facts.js';
import { isImplicit } from './nodes.js';
import type { Frame, Walker } from './walker.js';

export function walkClass(walker: Walker, node: Class, demand: Demand, outer: Frame): void {
  const isLocal = outer.scope !== undefined && node.id !== null;
  const name = node.id && walker.top.has(node.id.name) && !isLocal ? node.id.name : outer.self;
  const frame = { ...outer, self: name };
  // The constructor of a base class can call any method.
  const inner = demand === CALL && node.superClass ? DEEP : demand;
  walker.walk(node.superClass, atLeast(inner, GET), frame);
  walkDecorators(walker, node, frame);
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') walker.walk(member, READ, frame);
    if (!('key' in member)) continue;
    if (member.computed) walker.walk(member.key, GET, frame);
    const kind = 'kind' in member ? member.kind : 'field';
    const exists = member.static || inner >= CALL;
    if (inner === DEEP) walker.walk(member.value, DEEP, frame);
    else if (kind === 'field')
      walker.walk(exists ? member.value : undefined, inner === READ ? READ : GET, frame);
    else if ((kind !== 'method' || isImplicit(member)) && exists && inner !== READ)
      walker.walk(member.value, CALL, frame);
  }
}

/** Under `emitDecoratorMetadata`, the types beside a decorator are read as values. */
function walkDecorators(walker: Walker, node: Class, frame: Frame): void {
  for (const member of node.body.body) {
    const parameters = member.type === 'MethodDefinition' ? member.value.params : [];
    const parts = [member, ...parameters];
    const decorators = parts.flatMap((part) => ('decorators' in part && part.decorators) || []);
    walker.walkAll(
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
        if (it?.type === 'TSTypeReference') readName(walker, it.typeName, frame);
    }
  }
  walker.walkAll(
    node.decorators.map((it) => it.expression),
    DEEP,
    frame,
  );
}
