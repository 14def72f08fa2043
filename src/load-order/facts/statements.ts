// A statement -> code.
import type { Node, TSEnumDeclaration, TSModuleDeclaration } from 'oxc-parser';

import { declaredBy, isTypeOnly } from '../../base/parse/nodes.js';
import {
  branch,
  Calling,
  inTurn,
  isInert,
  Member,
  NOTHING,
  Op,
  PLAIN,
  test,
  type Expr,
  type Property,
} from './code.js';
import { readKey } from './expressions.js';
import { inBranch, type Reader } from './reader.js';
import { lexicalNames, variablesIn, type Scope } from './scope.js';

export const declarationIn = (node: Node): Node =>
  ((node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration') &&
    node.declaration) ||
  node;

/** Declares the statements' names in the scope that it is given. */
export function readBlock(reader: Reader, statements: readonly Node[], scope: Scope): Expr {
  for (const it of statements) for (const name of lexicalNames(it)) scope.declare(name);
  const code: Expr[] = [];
  for (const statement of statements) {
    const node = declarationIn(statement);
    if (node.type === 'FunctionDeclaration' && node.id)
      code.push(reader.assign(node.id, [Op.Function, reader.routine(node, scope)], scope));
  }
  for (const it of statements) code.push(readStatement(reader, it, scope));
  return inTurn(code);
}

export function readStatement(reader: Reader, node: Node | null, scope: Scope): Expr {
  if (!node) return NOTHING;
  switch (node.type) {
    case 'ExpressionStatement':
      return reader.expression(node.expression, scope, Calling.Discards);
    case 'VariableDeclaration':
      if (node.kind === 'await using') reader.awaits ||= scope.frame.depth === 0;
      return inTurn(
        node.declarations.map(({ id, init }): Expr => {
          const value = init ? reader.assign(id, reader.expression(init, scope), scope) : NOTHING;
          const site = node.kind === 'using' && reader.site(id);
          return site ? [Op.Call, [Op.Get, value, 'Symbol.dispose', site], [], 0, site] : value;
        }),
      );
    case 'ReturnStatement':
      return [Op.Return, reader.expression(node.argument, scope, Calling.Returned)];
    case 'BlockStatement':
      return readBlock(reader, node.body, scope.inner());
    case 'IfStatement':
      return inTurn([
        test(reader.expression(node.test, scope)),
        readBranch(reader, node.consequent, scope),
        readBranch(reader, node.alternate, scope),
      ]);
    case 'ThrowStatement':
      return [Op.Throw, reader.expression(node.argument, scope)];
    case 'TryStatement': {
      const body = inBranch(reader, () => readStatement(reader, node.block, scope));
      const inner = scope.inner();
      const caught = node.handler?.param;
      for (const name of declaredBy(caught ?? null)) inner.declare(name);
      return inTurn([
        isInert(body) ? NOTHING : [Op.Try, body],
        caught ? reader.assign(caught, [Op.Caught], inner) : NOTHING,
        readBranch(reader, node.handler?.body ?? null, inner),
        readStatement(reader, node.finalizer, scope),
      ]);
    }
    case 'SwitchStatement': {
      const inner = scope.inner();
      const statements = node.cases.flatMap(({ consequent }) => consequent);
      for (const name of statements.flatMap(lexicalNames)) inner.declare(name);
      const subject = test(reader.expression(node.discriminant, scope));
      const cases = inBranch(reader, () =>
        node.cases.map(({ test: value, consequent }) => {
          const body = consequent.map((it) =>
            it.type === 'FunctionDeclaration'
              ? readBlock(reader, [it], inner)
              : readStatement(reader, it, inner),
          );
          return branch(inTurn([reader.expression(value, inner), ...body]));
        }),
      );
      return inTurn([subject, ...cases]);
    }
    case 'ForStatement': {
      const inner = scope.inner();
      const start =
        node.init?.type === 'VariableDeclaration'
          ? readBlock(reader, [node.init], inner)
          : reader.expression(node.init, inner);
      return readLoop(start, reader.expression(node.test, inner), [
        readBranch(reader, node.body, inner),
        branch(reader.expression(node.update, inner)),
      ]);
    }
    case 'WhileStatement':
    case 'DoWhileStatement':
      return readLoop(NOTHING, reader.expression(node.test, scope), [
        readBranch(reader, node.body, scope),
      ]);
    case 'ForInStatement':
    case 'ForOfStatement': {
      const { left } = node;
      const op = node.type === 'ForInStatement' ? Op.Keys : Op.Items;
      const values: Expr = [op, reader.expression(node.right, scope)];
      const inner = scope.inner();
      for (const name of lexicalNames(left)) inner.declare(name);
      const target = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left;
      const isUsing = left.type === 'VariableDeclaration' && left.kind === 'await using';
      if (node.type === 'ForOfStatement' && (node.await || isUsing))
        reader.awaits ||= scope.frame.depth === 0;
      const start = target ? reader.assign(target, values, inner) : values;
      return inTurn([start, readBranch(reader, node.body, inner)]);
    }
    case 'LabeledStatement':
      return readBranch(reader, node.body, scope);
    case 'WithStatement':
      return inTurn([
        reader.expression(node.object, scope),
        readStatement(reader, node.body, scope),
      ]);
    case 'ExportNamedDeclaration':
      return readStatement(reader, node.declaration, scope);
    case 'ClassDeclaration':
      return isTypeOnly(node) ? NOTHING : reader.class(node, scope);
    case 'TSEnumDeclaration':
      return isTypeOnly(node) ? NOTHING : readEnum(reader, node, scope);
    case 'TSModuleDeclaration':
      return isTypeOnly(node) || node.global ? NOTHING : readNamespace(reader, node, scope);
    case 'TSImportEqualsDeclaration': {
      const { id, importKind, moduleReference: reference } = node;
      if (importKind === 'type') return NOTHING;
      if (reference.type !== 'TSExternalModuleReference')
        return reader.assign(id, branch(reader.expression(reference, scope)), scope);
      const source = reference.expression.value;
      inBranch(reader, () => reader.loads({ source, isRequire: true }, node, scope));
      return reader.assign(id, [Op.Require, source, reader.site(node)], scope);
    }
    case 'TSExportAssignment': {
      reader.replacesExports(node);
      const site = reader.site(node);
      const value = reader.expression(node.expression, scope);
      return [Op.Set, [Op.Global, 'module', site], 'exports', value, site];
    }
    default:
      return NOTHING;
  }
}

const readBranch = (reader: Reader, node: Node | null, scope: Scope): Expr =>
  branch(inBranch(reader, () => readStatement(reader, node, scope)));

/** Such a loop often walks a chain, as in `node = node.next`, so it goes round until nothing is new. */
function readLoop(start: Expr, condition: Expr, body: Expr[]): Expr {
  return inTurn([start, [Op.Repeat, inTurn([test(condition), ...body])]]);
}

function readEnum(reader: Reader, node: TSEnumDeclaration, outer: Scope): Expr {
  const scope = outer.inner();
  const keys = node.body.members.map(({ id }) => readKey(reader, id, false, outer));
  for (const key of keys) if (typeof key === 'string') scope.declare(key);
  const members = node.body.members.map(({ initializer }, index): Property => {
    const value = initializer ? reader.expression(initializer, scope) : PLAIN;
    const isKnown = typeof value === 'string';
    return [Member.Value, keys[index] ?? PLAIN, isKnown ? value : inTurn([value, PLAIN])];
  });
  return reader.assign(node.id, [Op.Object, members, reader.site(node)], outer);
}

function readNamespace(reader: Reader, node: TSModuleDeclaration, outer: Scope): Expr {
  const statements: readonly Node[] = node.body?.body ?? [];
  const scope = outer.inner();
  for (const name of statements.flatMap(variablesIn)) scope.declare(name);
  const body = readBlock(reader, statements, scope);
  const members = statements
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap((it) => [...lexicalNames(it), ...variablesIn(it)])
    .map((name): Property => [Member.Value, name, scope.read(scope.declare(name))]);
  let value: Expr = [Op.Object, members, reader.site(node)];
  let id: Node = node.id;
  for (; id.type === 'TSQualifiedName'; id = id.left)
    value = [Op.Object, [[Member.Value, id.right.name, value]], reader.site(id)];
  return inTurn([body, reader.assign(id, value, outer)]);
}
