// A class's decorators, and the types that `emitDecoratorMetadata` reads beside them -> code.
import type { Class, ClassElement, Decorator, Node } from 'oxc-parser';

import { forEachNode, namesIn } from '../../base/parse/nodes.js';
import { Calling, NOTHING, Op, PLAIN, type Expr } from './code.js';
import { readKey } from './expressions.js';
import type { Reader } from './reader.js';
import type { Scope, Slot } from './scope.js';

const NONE: readonly Decorator[] = [];
const decoratorsOf = (node: Node): readonly Decorator[] =>
  ('decorators' in node && node.decorators) || NONE;

export function decorate(
  reader: Reader,
  node: Class,
  scope: Scope,
  self: Slot,
  ownerOf: (member: ClassElement) => Expr,
): Expr[] {
  const apply = (decorator: Decorator, target: Expr, key: Expr): Expr => [
    Op.Decorate,
    reader.expression(decorator.expression, scope, Calling.Decorates),
    target,
    key,
    reader.site(decorator),
  ];
  const code: Expr[] = [];
  for (const member of node.body.body) {
    if (!('key' in member)) continue;
    const method = member.type === 'MethodDefinition' ? member : undefined;
    const parameters: readonly Node[] = method?.value.params ?? [];
    const decorators = [member, ...parameters].flatMap(decoratorsOf);
    const isConstructor = method?.kind === 'constructor';
    if (decorators.length === 0 && !(isConstructor && node.decorators.length > 0)) continue;

    const key = isConstructor ? PLAIN : readKey(reader, member.key, member.computed, scope);
    for (const it of decorators) code.push(apply(it, ownerOf(member), key));
    const lazy = lazyNamesIn(decorators);
    const types = [member, ...parameters].map(annotationOf);
    for (const type of [...types, method?.value.returnType?.typeAnnotation])
      for (const name of classNamesIn(type)) code.push(readMetadata(reader, name, scope, lazy));
  }
  for (const it of node.decorators)
    code.push(scope.write(self, apply(it, scope.read(self), NOTHING)));
  return code;
}

/** `@ManyToOne(() => Herd)` and `@Inject(forwardRef(() => Herd))` name a class that may come later. */
function lazyNamesIn(decorators: readonly Decorator[]): Set<string> {
  const names = new Set<string>();
  for (const decorator of decorators)
    forEachNode(decorator, (it) => it.type === 'ArrowFunctionExpression' && namesIn(it, names));
  return names;
}

function annotationOf(node: Node): Node | undefined {
  if (node.type === 'TSParameterProperty') return annotationOf(node.parameter);
  if (node.type === 'AssignmentPattern') return annotationOf(node.left);
  const type = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  const written = type?.type === 'TSTypeAnnotation' ? type.typeAnnotation : undefined;
  if (node.type !== 'RestElement') return written;
  // Of `...animals: Animal[]`, it is the items' type that is recorded.
  if (written?.type === 'TSArrayType') return written.elementType;
  return written?.type === 'TSTypeReference' ? written.typeArguments?.params[0] : written;
}

function classNamesIn(type: Node | undefined): Node[] {
  if (type?.type === 'TSTypeReference') return [type.typeName];
  const isCompound = type?.type === 'TSUnionType' || type?.type === 'TSIntersectionType';
  return isCompound ? type.types.flatMap(classNamesIn) : [];
}

function readMetadata(reader: Reader, type: Node, scope: Scope, lazy: ReadonlySet<string>): Expr {
  let root = type;
  while (root.type === 'TSQualifiedName') root = root.left;
  const name = root.type === 'Identifier' ? root.name : '';
  if (!reader.topNames.has(name)) return NOTHING;
  const isValue = reader.valueNames.has(name);
  const value = reader.expression(type, scope);
  if (!isValue) reader.valueNames.delete(name);
  reader.metadataNames.add(name);
  return [Op.Metadata, value, lazy.has(name)];
}
