// The names that a module declares, imports and exports.
import type { Node, Program, VariableDeclarator } from 'oxc-parser';

import { OWN_EXPORTS, type ImportBinding, type Load } from './facts.js';
import { isContainer, pathOf } from './global-paths.js';
import { declaredBy, isTypeOnly, memberName, nameOf, unwrap } from './nodes.js';
import type { Requires } from './requires.js';
import { variablesIn } from './scope.js';
import { GLOBAL_OBJECT, type Path } from './shared-state.js';

/** A static import or re-export. */
export interface StaticLoad extends Omit<Load, 'need'> {
  /** The local names of its values. A `type` in its braces gives none. */
  names: string[];
  kind: 'import' | 'named-export' | 'whole-module';
}

export class TopLevel {
  readonly imports = new Map<string, ImportBinding>();
  /** For each unit, the nodes that its value may come from. */
  readonly values = new Map<string, Node[]>();
  readonly exports = new Map<string, string>();
  readonly stars: string[] = [];
  /** Names that stand for the global object, or for a part of it: `const env = process.env`. */
  readonly globals = new Map<string, Path>();
  readonly staticLoads: StaticLoad[] = [];
  isCommonJs = false;
  /** Where `module.exports` is last assigned. */
  replacedAt = -1;

  constructor(
    program: Program,
    readonly requires: Requires,
  ) {
    for (const statement of program.body) this.declare(statement);
  }

  has(name: string): boolean {
    return this.imports.has(name) || this.values.has(name);
  }

  addValue(name: string, node?: Node | null): void {
    const nodes = this.values.get(name) ?? [];
    if (node) nodes.push(node);
    this.values.set(name, nodes);
  }

  /** The name under which a `require` that no variable holds is known. */
  requireName(source: string): string {
    return this.addImport(`require ${source}`, { source, isRequire: true, name: undefined });
  }

  /** Returns the name of its unit. */
  addCommonJsExport(name: string | undefined): string {
    this.isCommonJs = true;
    const unit = name === undefined ? OWN_EXPORTS : `exports.${name}`;
    if (name !== undefined) this.exports.set(name, unit);
    this.addValue(unit);
    return unit;
  }

  private addImport(local: string, binding: ImportBinding): string {
    this.imports.set(local, binding);
    if (/^(?:node:)?process$/.test(binding.source)) {
      const { name = 'default' } = binding;
      this.globals.set(local, name === 'default' ? ['process'] : ['process', name]);
    }
    return local;
  }

  /** Returns the names that it declares. */
  private declare(node: Node): string[] {
    if (isTypeOnly(node)) return [];
    switch (node.type) {
      case 'ImportDeclaration':
      case 'ExportNamedDeclaration':
      case 'ExportAllDeclaration':
        this.link(node);
        return [];
      case 'ExportDefaultDeclaration': {
        const [name = 'default'] = this.declare(node.declaration);
        if (name === 'default') this.addValue(name, node.declaration);
        this.exports.set('default', name);
        return [];
      }
      case 'VariableDeclaration':
        return node.declarations.flatMap((declarator) => this.declareVariable(declarator));
      case 'TSImportEqualsDeclaration': {
        const { id, moduleReference: reference } = node;
        if (reference.type !== 'TSExternalModuleReference') this.addValue(id.name, reference);
        else
          this.addImport(id.name, {
            source: reference.expression.value,
            isRequire: true,
            name: undefined,
          });
        return [id.name];
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration': {
        const names = declaredBy(node.id);
        for (const name of names) this.addValue(name, node);
        return names;
      }
      default:
        for (const name of variablesIn(node)) this.addValue(name);
        return [];
    }
  }

  private declareVariable({ id, init }: VariableDeclarator): string[] {
    const names = declaredBy(id);
    const value = init && unwrap(init);
    const member = value?.type === 'MemberExpression' ? value : undefined;
    const source = value && this.requires.sourceOf(member?.object ?? value);
    const path = value && pathOf(value, (name) => this.pathOfName(name));
    const keys = keysOf(id);
    for (const name of names) {
      const key = keys.get(name);
      if (source)
        this.addImport(name, { source, isRequire: true, name: member ? memberName(member) : key });
      else this.addValue(name, init);
      const whole = path && (id.type === 'Identifier' ? path : key && [...path, key]);
      if (whole && isContainer(whole)) this.globals.set(name, whole);
    }
    return names;
  }

  /** Where a name that no function declares leads in the global object, if it does. */
  pathOfName(name: string): Path | undefined {
    if (this.has(name)) return this.globals.get(name);
    return GLOBAL_OBJECT.test(name) ? [] : [name];
  }

  private link(
    node: Extract<
      Node,
      { type: 'ImportDeclaration' | 'ExportNamedDeclaration' | 'ExportAllDeclaration' }
    >,
  ): void {
    if ((node.type === 'ImportDeclaration' ? node.importKind : node.exportKind) === 'type') return;
    const source = node.source?.value;
    const names: string[] = [];
    const bind = (local: string, name: string | undefined): string => {
      names.push(local);
      return source === undefined
        ? local
        : this.addImport(local, { source, isRequire: false, name });
    };
    let kind: StaticLoad['kind'] = 'whole-module';

    if (node.type === 'ExportAllDeclaration') {
      const local = bind(`* ${source ?? ''}`, undefined);
      if (node.exported) this.exports.set(nameOf(node.exported) ?? '', local);
      else this.stars.push(local);
    } else if (node.type === 'ExportNamedDeclaration') {
      kind = 'named-export';
      for (const name of node.declaration ? this.declare(node.declaration) : [])
        this.exports.set(name, name);
      for (const { local, exported, exportKind } of node.specifiers) {
        const [inner = '', outer = ''] = [nameOf(local), nameOf(exported)];
        if (exportKind !== 'type')
          this.exports.set(outer, source === undefined ? inner : bind(`export ${outer}`, inner));
      }
    } else {
      if (node.specifiers.length > 0) kind = 'import';
      for (const it of node.specifiers) {
        if (it.type !== 'ImportSpecifier')
          bind(it.local.name, it.type === 'ImportDefaultSpecifier' ? 'default' : undefined);
        else if (it.importKind !== 'type') bind(it.local.name, nameOf(it.imported));
      }
    }
    if (source !== undefined) this.staticLoads.push({ source, isRequire: false, names, kind });
  }
}

/** For `{ a: b }`, the key `a` under the name `b`. */
export function keysOf(pattern: Node): Map<string, string | undefined> {
  const keys = new Map<string, string | undefined>();
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    const key = property.type === 'Property' ? nameOf(property.key, property.computed) : undefined;
    for (const name of declaredBy(property)) keys.set(name, key);
  }
  return keys;
}
