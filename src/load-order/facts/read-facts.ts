// AST -> a module's facts.
import type { Class, Node, Program } from 'oxc-parser';

import { isTypeOnly, nameOf, unwrap } from '../../base/parse/nodes.js';
import { readClass } from './classes.js';
import { NOTHING, Op, THIS_SLOT, type Expr, type Routine, type Site } from './code.js';
import { readExpression } from './expressions.js';
import { Form, Kind, Use, type Facts, type Load, type Request, type Variable } from './facts.js';
import { readRoutine } from './functions.js';
import { globsIn } from './globs.js';
import { DEFAULT, linksOf, type Statement } from './links.js';
import { assign } from './patterns.js';
import type { AnyFunction, Reader } from './reader.js';
import { Requires } from './requires.js';
import { Frame, lexicalNames, Scope, variablesIn } from './scope.js';
import { declarationIn, readBlock, readStatement } from './statements.js';

export interface Reading {
  facts: Facts;
  /** The offset of each site, for whoever points at the code. */
  offsets: number[];
}

const byName = (a: [string, unknown], b: [string, unknown]): number => (a[0] < b[0] ? -1 : 1);

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined =>
  items.length > 0 ? items : undefined;

export function readFacts(program: Program, text: string, isTyped: boolean): Reading {
  const { statements, imports, exports, hasExports, deferred } = linksOf(program.body);
  const variables = variablesOf(program.body, exports.get('default') === DEFAULT);
  const names = new Set([...imports.keys(), ...variables.keys()]);
  const reader = new ModuleReader(
    new Requires(program, text),
    names,
    deferred,
    text.includes('var'),
  );
  reader.readTopLevel(program.body, variables, statements.length);
  for (const node of program.body)
    if (node.type === 'ExportNamedDeclaration' && !node.source && node.exportKind !== 'type')
      for (const { local } of node.specifiers) reader.valueNames.add(nameOf(local) ?? '');
  for (const [name, variable] of variables)
    if (reader.sharedNames.has(name)) variable.isShared = true;

  const required = reader.required.toSorted((a, b) => a.start - b.start);
  const loads = [
    ...statements.map((it) => loadOf(it, reader, text, isTyped)),
    ...required.map(({ load }) => load),
  ];
  const firstLoad = statements.length > 0 ? -1 : (required[0]?.start ?? Infinity);
  const facts: Facts = {
    outline: {
      loads,
      later: unlessEmpty([
        ...reader.later.values(),
        ...[...deferred.values()]
          .sort()
          .map((source) => ({ source, isRequire: false, isDeferred: true as const })),
      ]),
      globs: unlessEmpty(globsIn(program, text)),
      isScript:
        !hasExports &&
        (statements.length === 0 || reader.replacedAt >= 0 || /\bexports\b/.test(text)),
      replacesExports: reader.replacedAt > Math.max(firstLoad, 0),
      isPartial: false,
    },
    names: {
      imports: [...imports].sort(byName),
      variables: [...variables].sort(byName),
      exports: [...exports].sort(byName),
      awaits: reader.awaits,
      effectStatements: reader.effectStatements,
    },
    routines: reader.routines,
  };
  return { facts, offsets: reader.offsets };
}

function variablesOf(body: readonly Node[], hasDefault: boolean): Map<string, Variable> {
  const variables = new Map<string, Variable>(hasDefault ? [[DEFAULT, { kind: Kind.Value }]] : []);
  for (const statement of body) {
    const node = declarationIn(statement);
    const isInlined =
      (node.type === 'TSEnumDeclaration' && node.const) || node.type === 'TSModuleDeclaration';
    for (const name of [...lexicalNames(statement), ...variablesIn(statement)])
      if (!isInlined || !variables.has(name))
        variables.set(name, { kind: isInlined ? Kind.Inlined : Kind.Value });
  }
  return variables;
}

/** TypeScript drops an import none of whose names is a value that is used. */
function loadOf(
  { source, form, names, isUnsure }: Statement,
  reader: Reader,
  text: string,
  isTyped: boolean,
): Load {
  const load: Load = { source, isRequire: false, form, use: isUnsure ? Use.Maybe : Use.Always };
  if (isUnsure || !isTyped || form === Form.Bare || form === Form.Star) return load;
  const used = names.filter(({ local }) => local === undefined || reader.valueNames.has(local));
  if (used.some(({ imported }) => imported === undefined)) return load;
  // A name that is not used yet may become a value.
  const isOpen = ({ local = '' }: Statement['names'][number]): boolean =>
    reader.metadataNames.has(local) || !text.includes(local, text.indexOf(local) + 1);
  load.use = used.length > 0 ? Use.ByNames : names.some(isOpen) ? Use.Maybe : Use.AsTypes;
  if (used.length > 0) load.names = used.map(({ imported = '' }) => imported).sort();
  return load;
}

class ModuleReader implements Reader {
  readonly valueNames = new Set<string>();
  readonly metadataNames = new Set<string>();
  readonly sharedNames = new Set<string>();
  readonly routines: Routine[] = [[NOTHING, 0, 0, []]];
  readonly offsets: number[] = [0];
  readonly required: { load: Load; start: number }[] = [];
  readonly later = new Map<string, Request>();
  readonly effectStatements: number[] = [];
  branches = 0;
  awaits = false;
  /** Where `module.exports` is last assigned. */
  replacedAt = -1;
  private statement: Node | undefined;

  constructor(
    readonly requires: Requires,
    readonly topNames: ReadonlySet<string>,
    readonly deferred: ReadonlyMap<string, string>,
    readonly hasVar: boolean,
  ) {}

  readTopLevel(body: readonly Node[], variables: Map<string, Variable>, imported: number): void {
    const scope = new Scope(undefined, new Frame(0));
    scope.bind('this', { frame: scope.frame, index: THIS_SLOT });
    const code: [Op.Last, ...Expr[]] = [Op.Last];
    for (const statement of this.withRequiresSorted(body)) {
      this.statement = statement;
      const node = declarationIn(statement);
      const isDefault = statement.type === 'ExportDefaultDeclaration';
      if (node.type === 'ImportDeclaration' || isTypeOnly(node)) continue;
      if (node.type === 'FunctionDeclaration') {
        const routine = this.routine(node, scope);
        const name = node.id?.name ?? DEFAULT;
        variables.set(name, { ...variables.get(name), kind: Kind.Hoisted, routine });
        continue;
      }
      const isNameless = isDefault && lexicalNames(statement).length === 0;
      const value =
        isNameless && node.type !== 'ClassDeclaration'
          ? this.expression(node, scope)
          : readStatement(this, node, scope);
      if (value === NOTHING && !isNameless) continue;
      const number =
        code.push(isNameless ? [Op.SetTop, DEFAULT, value, this.site(node)] : value) - 1;
      const isDeclaration = node.type.endsWith('Declaration');
      if (!isDeclaration && !isNameless) this.effectStatements.push(number);

      const after = this.sourceOf(statement) ?? imported + this.required.length;
      // What a `let` or a `var` holds can change to the very end.
      const isFixed = node.type !== 'VariableDeclaration' || node.kind === 'const';
      for (const name of isNameless
        ? [DEFAULT]
        : [...lexicalNames(statement), ...variablesIn(statement)]) {
        const variable = variables.get(name);
        if (!variable) continue;
        (variable.statements ??= []).push(number);
        if (imported === 0 && (isFixed || typeof after === 'string')) variable.after = after;
      }
    }
    this.routines[0] = [code, 0, 0, scope.frame.sharedSlots];
  }

  /** So that the code is the same however a fix orders them. */
  private withRequiresSorted(body: readonly Node[]): Node[] {
    const sorted: Node[] = [];
    let run: [source: string, Node][] = [];
    for (const statement of [...body, undefined]) {
      const source = statement && this.sourceOf(statement);
      if (statement && source !== undefined) {
        run.push([source, statement]);
        continue;
      }
      for (const [, it] of run.sort(byName)) sorted.push(it);
      run = [];
      if (statement) sorted.push(statement);
    }
    return sorted;
  }

  /** The source of `const a = require('a').b`. */
  private sourceOf(statement: Node): string | undefined {
    if (statement.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: it } = statement;
      return it.type === 'TSExternalModuleReference' ? it.expression.value : undefined;
    }
    if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1)
      return undefined;
    let value: Node | null | undefined = statement.declarations[0]?.init;
    while (value && (value = unwrap(value)).type === 'MemberExpression') value = value.object;
    return value ? this.requires.sourceOf(value) : undefined;
  }

  site({ start }: { start: number }): Site {
    return this.offsets.push(start) - 1;
  }

  loads(request: Request, node: { start: number }, { frame }: Scope): void {
    if (frame.depth > 0 || !request.isRequire) {
      this.later.set(`${Number(request.isRequire)}${request.source}`, request);
      return;
    }
    const isBare =
      this.statement?.type === 'ExpressionStatement' && this.statement.expression === node;
    const use = this.branches > 0 ? Use.Maybe : Use.Always;
    const load = { ...request, form: isBare ? Form.Bare : Form.Named, use };
    this.required.push({ load, start: node.start });
  }

  replacesExports(node: Node): void {
    this.replacedAt = Math.max(this.replacedAt, this.statement?.end ?? node.end);
  }

  expression(node: Node | null | undefined, scope: Scope, flags?: number): Expr {
    return readExpression(this, node, scope, flags);
  }

  assign(target: Node, value: Expr, scope: Scope): Expr {
    return assign(this, target, value, scope);
  }

  block(statements: readonly Node[], scope: Scope): Expr {
    return readBlock(this, statements, scope);
  }

  routine(node: AnyFunction, scope: Scope): number {
    return readRoutine(this, node, scope);
  }

  class(node: Class, scope: Scope): Expr {
    return readClass(this, node, scope);
  }
}
