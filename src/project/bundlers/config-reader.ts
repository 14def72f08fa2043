// A config as a module: its statements, and the names that it imports from the files beside it.
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

import type { TSESTree } from '@typescript-eslint/utils';

import { INTO_PACKAGES, isRelative } from '../../base/module-names.js';
import { parse } from '../../base/parse/parse.js';
import { filesAt, UNTYPED_FIRST } from '../module-files.js';
import { readTextFile } from '../text-file.js';
import { isFile } from '../watch.js';
import { evaluate, keyOf, Names, type Run } from './evaluate.js';
import { memberOf, mergedFields, packageValue, type Value } from './values.js';

export interface ConfigModule {
  path: string;
  statements: readonly TSESTree.Node[];
  names: Names;
}

const MOST_BYTES = 500_000;
const MOST_STEPS = 20_000;

export function readConfigText(path: string): string {
  return isFile(path) ? readTextFile(path, MOST_BYTES).text : '';
}

export class ConfigReader implements Run {
  steps = MOST_STEPS;
  private readonly modules = new Map<string, ConfigModule>();
  private readonly exported = new Map<ConfigModule, Value>();

  constructor(readonly root: string) {}

  moduleOf(path: string, text: string): ConfigModule {
    const isData = /\.(?:json|babelrc)$/.test(path);
    const result = isData ? parse(`module.exports = ${text}`, 'data.js') : parse(text, path);
    // Both follow ESTree, with the extensions of typescript-eslint.
    const statements = (result?.program.body ?? []) as unknown as TSESTree.Node[];
    const module = {
      path,
      statements,
      names: this.outerNames(path, statements).within(statements),
    };
    this.modules.set(path, module);
    return module;
  }

  /** Gives nothing for a package. */
  imported(source: string, importer: string): ConfigModule | undefined {
    if (!isRelative(source) || INTO_PACKAGES.test(source)) return undefined;
    const base = resolve(dirname(importer), source);
    const [path] =
      filesAt(base, UNTYPED_FIRST) ?? filesAt(resolve(base, 'index'), UNTYPED_FIRST) ?? [];
    if (path === undefined) return undefined;
    return this.modules.get(path) ?? this.moduleOf(path, readConfigText(path));
  }

  private outerNames(path: string, statements: readonly TSESTree.Node[]): Names {
    const names = new Names(this);
    const meta = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
    const load = (source: Value): Value => {
      if (typeof source !== 'string') return undefined;
      if (!isRelative(source)) return packageValue(source);
      const module = this.imported(source, path);
      return module && this.exportsOf(module);
    };
    const locate = ([source]: Value[]): Value =>
      typeof source === 'string' && isRelative(source) ? resolve(meta.dirname, source) : source;
    const require = Object.assign(([source]: Value[]) => load(source), { resolve: locate });
    names.set('import.meta', () => new Map(Object.entries(meta)));
    names.set('__dirname', () => meta.dirname);
    names.set('__filename', () => path);
    names.set('require', () => require);
    names.set('require of this file', () => require);
    for (const node of statements) {
      if (node.type !== 'ImportDeclaration') continue;
      for (const specifier of node.specifiers) {
        names.set(specifier.local.name, () => {
          const all = load(node.source.value);
          if (specifier.type === 'ImportSpecifier')
            return memberOf(all, nameOf(specifier.imported));
          return specifier.type === 'ImportDefaultSpecifier'
            ? (memberOf(all, 'default') ?? all)
            : all;
        });
      }
    }
    return names;
  }

  private exportsOf(module: ConfigModule): Value {
    const { statements, names } = module;
    if (!this.exported.has(module)) {
      // Files that import each other find nothing the second time round.
      this.exported.set(module, undefined);
      const parts = statements.map((node) => exportedBy(node, names));
      const whole = parts.findLast((it) => it !== undefined && !(it instanceof Map));
      this.exported.set(module, whole ?? mergedFields(parts));
    }
    return this.exported.get(module);
  }
}

function nameOf(node: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** The exports that a statement adds, or what it puts in the place of `module.exports`. */
function exportedBy(node: TSESTree.Node, names: Names): Value {
  if (node.type === 'ExportDefaultDeclaration')
    return new Map([['default', evaluate(node.declaration, names)]]);
  if (node.type === 'ExportNamedDeclaration') {
    const { declaration, specifiers } = node;
    const declared =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    return new Map([
      ...declared.flatMap((it): [string, Value][] =>
        it && 'id' in it && it.id?.type === 'Identifier'
          ? [[it.id.name, names.get(it.id.name)]]
          : [],
      ),
      ...specifiers.map((it): [string, Value] => [
        nameOf(it.exported),
        names.get(nameOf(it.local)),
      ]),
    ]);
  }
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const { left, right } = node.expression;
  if (left.type !== 'MemberExpression') return undefined;
  const { object } = left;
  const owner =
    object.type === 'MemberExpression' ? keyOf(object, names) : 'name' in object && object.name;
  if (owner === 'exports') return new Map([[keyOf(left, names), evaluate(right, names)]]);
  return owner === 'module' && keyOf(left, names) === 'exports'
    ? evaluate(right, names)
    : undefined;
}
