// What a module's text says of its imports: where each is used, and which of them an export needs.
import type { Node } from 'oxc-parser';

import type { Span } from '../../../base/model/model.js';
import { append } from '../../../base/multi-map.js';
import {
  childrenOf,
  declaredBy,
  memberName,
  nameOf,
  targetsOf,
  unwrap,
} from '../../../base/parse/nodes.js';
import { parse } from '../../../base/parse/parse.js';
import { instanceScriptOf } from '../../../base/parse/scripts.js';
import { countLineBreaks } from '../../../base/text.js';
import { linksOf } from '../../../load-order/facts/links.js';
import { lexicalNames, variablesIn } from '../../../load-order/facts/scope.js';
import { MOST_BYTES } from '../../../load-order/limits.js';
import { readTextFile } from '../../../project/text-file.js';
import { importStatementsIn, type ImportStatement } from './import-statements.js';

/** All of a module's statements that load one source. */
export interface Imported {
  /** Where each of them starts, and what it takes. */
  statements: { line: number; locals: string[] }[];
  isRequire: boolean;
  /** What they take, as the module calls it. Nothing for an import that is there for its effects. */
  locals: string[];
  /** The same as the other module calls it, unless that is taken whole. */
  names: string[] | undefined;
  /** The statement itself exports it, for other modules. */
  isPassedOn: boolean;
  /** It is exported or extended, which cannot wait. */
  isFixed: boolean;
  isInDecorator: boolean;
  uses: number;
  /** The first line that uses it outside of a function. */
  eagerLine: number | undefined;
}

/** An export, with all of the module's top level that would have to move with it. */
export interface Declaration {
  /** The other names that it declares. */
  companions: string[];
  /** The imports that it uses. */
  sources: string[];
}

export interface ModuleText {
  imports: Map<string, Imported>;
  declarationOf: (exported: string) => Declaration | undefined;
  /** Whether the statement on a line gives the module a value. */
  declaresOn: (line: number) => boolean;
}

interface Mention {
  name: string;
  start: number;
  /** `b`, for `a.b`. */
  member: string | undefined;
  role: 'fixed' | 'decorator' | 'eager' | 'lazy';
}

/** One statement of the top level. Scopes are not told apart, which can only make it use more. */
interface Part {
  span: Span;
  declares: string[];
  mentions: Mention[];
  /** The variables that it assigns to, or that it is there to change. */
  changes: string[];
  /** A decorator may read the types beside it as values. */
  isDecorated: boolean;
}

const NOTHING: ModuleText = {
  imports: new Map(),
  declarationOf: () => undefined,
  declaresOn: () => false,
};

export function readModuleText(path: string): ModuleText {
  const { text, isCut } = readTextFile(path, MOST_BYTES);
  const program = isCut ? undefined : parse(text, path)?.program;
  if (!program) return NOTHING;
  const statements = importStatementsIn(program, text);
  const loading = new Set(statements.map(({ node }) => node));
  const [from, to] = instanceScriptOf(text, path) ?? [0, 0];
  const exports = new Map<string, unknown>(linksOf(program.body).exports);
  const parts = program.body
    .flatMap((it): Node[] =>
      it.type === 'VariableDeclaration' && !loading.has(it) ? it.declarations : [it],
    )
    .filter((it) => !loading.has(it) && it.type !== 'ImportDeclaration')
    .map((it) => partOf(it, it.start >= from && it.start < to, exports));

  const mentions = new Map<string, Mention[]>();
  for (const part of parts) for (const it of part.mentions) append(mentions, it.name, it);
  const bySource = new Map<string, ImportStatement[]>();
  for (const it of statements) append(bySource, it.source, it);
  const imports = new Map(
    [...bySource].map(([source, own]) => [source, importedBy(own, mentions, text)]),
  );
  const declaresOn = (line: number): boolean =>
    parts.some(
      ({ declares, span }) =>
        declares.length > 0 && lineAt(text, span.start) <= line && line <= lineAt(text, span.end),
    );
  return { imports, declarationOf: declarationsIn(parts, exports, imports, path), declaresOn };
}

const lineAt = (text: string, offset: number): number => countLineBreaks(text, 0, offset) + 1;

const localsOf = (names: ImportStatement['names']): string[] =>
  names.flatMap(({ local }) => local ?? []);

function importedBy(
  statements: ImportStatement[],
  mentions: ReadonlyMap<string, Mention[]>,
  text: string,
): Imported {
  const taken = statements.flatMap(({ names }) => names);
  const usesOf = (local = ''): Mention[] => mentions.get(local) ?? [];
  const uses = taken.flatMap(({ local }) => usesOf(local));
  const names = taken.flatMap(
    ({ local, imported }) => imported ?? usesOf(local).map(({ member }) => member),
  );
  const eager = uses.filter(({ role }) => role !== 'lazy').sort((a, b) => a.start - b.start)[0];
  return {
    statements: statements.map(({ node, names }) => ({
      line: lineAt(text, node.start),
      locals: localsOf(names),
    })),
    isRequire: statements.every(({ isRequire }) => isRequire),
    locals: localsOf(taken),
    names: names.every((it) => it !== undefined) ? [...new Set(names)] : undefined,
    isPassedOn: taken.some(({ local }) => !local),
    isFixed: uses.some(({ role }) => role === 'fixed'),
    isInDecorator: uses.some(({ role }) => role === 'decorator'),
    uses: uses.length,
    eagerLine: eager && lineAt(text, eager.start),
  };
}

/** `isLazy` is for a component's code that runs for each instance. */
function partOf(statement: Node, isLazy: boolean, exports: Map<string, unknown>): Part {
  const declares =
    statement.type === 'VariableDeclarator'
      ? declaredBy(statement.id)
      : [...lexicalNames(statement), ...variablesIn(statement)];
  if (statement.type === 'ExportDefaultDeclaration') declares.push('default');
  declares.push(...scriptExportsIn(statement, exports));
  const part: Part = {
    span: { start: statement.start, end: statement.end },
    declares,
    mentions: [],
    changes: [],
    isDecorated: false,
  };
  if (statement.type === 'ExpressionStatement') part.changes.push(rootOf(statement.expression));

  const pending: [Node, Mention['role'], member?: string][] = [
    [statement, isLazy ? 'lazy' : 'eager'],
  ];
  for (const [node, role, member] of pending) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
      part.mentions.push({ name: node.name, start: node.start, member, role });
    else if (node.type === 'Decorator') part.isDecorated = true;
    else if (node.type === 'UpdateExpression') part.changes.push(nameOf(node.argument) ?? '');
    else if (node.type === 'AssignmentExpression')
      part.changes.push(...targetsOf(node.left).flatMap((it) => nameOf(it) ?? []));
    const key = node.type === 'MemberExpression' ? memberName(node) : undefined;
    for (const child of childrenOf(node)) pending.push([child, roleOf(child, node, role), key]);
  }
  return part;
}

function roleOf(child: Node, parent: Node, role: Mention['role']): Mention['role'] {
  if (role === 'decorator' || child.type === 'Decorator') return 'decorator';
  const isField = parent.type === 'PropertyDefinition' && !parent.static && child === parent.value;
  if (role === 'lazy' || isField || parent.type.includes('Function')) return 'lazy';
  const isBase = 'superClass' in parent && child === parent.superClass;
  return isBase || parent.type === 'ExportSpecifier' ? 'fixed' : role;
}

/** `a`, for `a.b().c = d`. */
function rootOf(expression: Node): string {
  for (let node = unwrap(expression); ;) {
    if (node.type === 'MemberExpression') node = unwrap(node.object);
    else if (node.type === 'CallExpression') node = unwrap(node.callee);
    else if (node.type === 'AssignmentExpression') node = unwrap(node.left);
    else return node.type === 'Identifier' ? node.name : '';
  }
}

/** Notes CommonJS's `exports.a = …` and `module.exports = { a }`. Gives the names that stand for values there. */
function scriptExportsIn(statement: Node, exports: Map<string, unknown>): string[] {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  const isExports = (it: Node): boolean =>
    it.type === 'MemberExpression'
      ? nameOf(it.object) === 'module' && memberName(it) === 'exports'
      : nameOf(it) === 'exports';
  const name = memberName(node.left);
  if (name !== undefined && isExports(node.left.object)) {
    exports.set(name, `exports.${name}`);
    return [`exports.${name}`];
  }
  if (isExports(node.left) && node.right.type === 'ObjectExpression')
    for (const it of node.right.properties)
      if (it.type === 'Property' && it.value.type === 'Identifier')
        exports.set(nameOf(it.key, it.computed) ?? '', it.value.name);
  return [];
}

function declarationsIn(
  parts: readonly Part[],
  exports: ReadonlyMap<string, unknown>,
  imports: ReadonlyMap<string, Imported>,
  path: string,
): ModuleText['declarationOf'] {
  const declared = new Set(parts.flatMap(({ declares }) => declares));
  const byName = new Map<string, Part[]>();
  for (const part of parts)
    for (const name of [...part.declares, ...part.changes])
      if (declared.has(name)) append(byName, name, part);
  const sourceOf = new Map(
    [...imports].flatMap(([source, { locals }]) => locals.map((it) => [it, source])),
  );
  const hasTemplate = /\.(?:vue|svelte|astro|g[jt]s)$/.test(path);

  return (exported) => {
    const local = exports.get(exported);
    if (typeof local !== 'string' || !declared.has(local)) return undefined;
    if (hasTemplate && (exported === 'default' || /\.g[jt]s$/.test(path))) return undefined;
    const [names, sources, seen] = [new Set([local]), new Set<string>(), new Set<Part>()];
    for (const name of names) {
      for (const part of byName.get(name) ?? []) {
        if (seen.size === seen.add(part).size) continue;
        if (part.isDecorated) return undefined;
        for (const it of part.declares) names.add(it);
        for (const { name: used, member } of part.mentions) {
          const source = sourceOf.get(used);
          if (source !== undefined) sources.add(source);
          for (const it of [used, `${used}.${member ?? ''}`]) if (declared.has(it)) names.add(it);
        }
      }
    }
    const companions = [...names].filter((it) => it !== local && it !== 'default');
    return { companions, sources: [...sources] };
  };
}
