// Finds aliases by the names under which the tools take them, wherever these stand in a config.
// So it does not matter what wraps, merges or exports them.
import { resolve } from 'node:path';

import type { TSESTree } from '@typescript-eslint/utils';

import { INTO_PACKAGES } from '../../base/module-names.js';
import { plainStartOf, type Alias, type AliasTable } from './alias.js';
import type { ConfigModule, ConfigReader } from './config-reader.js';
import { evaluate, keyOf, type Names } from './evaluate.js';
import { memberOf, mergedFields, regExpOf, textsOf, type Value } from './values.js';

type Node = TSESTree.Node;

/** An import of another config, which this one builds on. */
export const OTHER_CONFIG =
  /\.\/[\w./-]*?(?:vite|webpack|rspack|jest|babel|\b(?:base|common|shared|resolve)\b(?![\w.-]*\/))/;

/** Most tools' name for their table, Turbopack's and Metro's. */
const TABLE_NAMES = ['alias', 'resolveAlias', 'extraNodeModules'];

export function aliasTablesOf(config: ConfigModule, reader: ConfigReader): AliasTable[] {
  const { root } = reader;
  const lists: Alias[][] = [];
  const modules = new Set([config]);
  for (const { path, statements, names } of modules) {
    // Those that statements add one by one make one table.
    const added: Alias[] = [];
    const visit = (node: Node, scope: Names): void => {
      const source = importedBy(node);
      const other = OTHER_CONFIG.test(source) && reader.imported(source, path);
      if (other) modules.add(other);
      if (node.type === 'ObjectExpression') lists.push(...listsInObject(node, scope));
      if (node.type === 'ArrayExpression') lists.push(babelRoots(node, scope));
      const inner = namesInside(node, scope);
      for (const child of childrenOf(node)) visit(child, inner);
      added.push(...aliasesIn(addedBy(node, scope)));
    };
    for (const statement of statements) visit(statement, names);
    lists.push(added);
  }
  return lists.filter((it) => it.length > 0).map((aliases) => ({ root, aliases }));
}

function childrenOf(node: Node): Node[] {
  return (Object.values(node).flat() as unknown[]).filter(
    (it): it is Node => typeof it === 'object' && it !== null && 'type' in it,
  );
}

function namesInside(node: Node, names: Names): Names {
  switch (node.type) {
    case 'BlockStatement':
      return names.within(node.body);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return names.called(node, []);
    default:
      return names;
  }
}

function importedBy(node: Node): string {
  if (node.type === 'ImportDeclaration') return node.source.value;
  const isRequire = node.type === 'CallExpression' && lastNameOf(node.callee) === 'require';
  const [first] = isRequire ? node.arguments : [];
  return first?.type === 'Literal' ? String(first.value) : '';
}

/** `c` for `c` and for `a.b.c`. */
function lastNameOf(node: Node | undefined): string | undefined {
  if (node?.type === 'TSNonNullExpression' || node?.type === 'TSAsExpression')
    return lastNameOf(node.expression);
  const last = node?.type === 'MemberExpression' ? node.property : node;
  return last?.type === 'Identifier' ? last.name : undefined;
}

function listsInObject(object: TSESTree.ObjectExpression, names: Names): Alias[][] {
  const nodes = propertiesOf(object, names);
  const field = (key: string): Value => evaluate(nodes.get(key), names);
  const [rootDir = '.'] = textsOf(field('rootDir'));
  const fromJest = (value: Value): string[] =>
    textsOf(value).map((it) => it.replace('<rootDir>', () => resolve(names.run.root, rootDir)));
  const resolving = nodes.get('resolve');
  const modules =
    resolving?.type === 'ObjectExpression' && propertiesOf(resolving, names).get('modules');
  return [
    ...TABLE_NAMES.map((key) => aliasesIn(field(key))),
    // These move a framework's own aliases: Vite's, Nuxt's and SvelteKit's.
    aliasesIn(
      new Map(
        Object.entries({
          '/': field('root'),
          '~': field('srcDir'),
          '@': field('srcDir'),
          $lib:
            memberOf(field('files'), 'lib') ??
            textsOf(memberOf(field('files'), 'src')).map((it) => `${it}/lib`)[0],
        }).filter(([, folder]) => typeof folder === 'string'),
      ),
    ),
    [...mergedFields([field('moduleNameMapper')])].flatMap(([pattern, targets]) =>
      patternAlias('whole', regExpOf(pattern), fromJest(targets)),
    ),
    searchedFolders([
      ...fromJest(field('modulePaths')),
      ...fromJest(field('moduleDirectories')),
      ...textsOf(field('nodeModulesPaths')),
      ...(modules ? textsOf(evaluate(modules, names)) : []),
    ]),
  ];
}

function propertiesOf(object: TSESTree.ObjectExpression, names: Names): Map<string, Node> {
  return new Map(
    object.properties.flatMap((it) =>
      it.type === 'Property' ? [[keyOf(it, names), it.value]] : [],
    ),
  );
}

/** `['module-resolver', { root: ['./src'] }]` */
function babelRoots({ elements }: TSESTree.ArrayExpression, names: Names): Alias[] {
  const [first, options] = elements;
  const plugin = first?.type === 'CallExpression' ? first.arguments[0] : first;
  if (plugin?.type !== 'Literal' || !String(plugin.value).endsWith('module-resolver')) return [];
  return searchedFolders(textsOf(memberOf(evaluate(options, names), 'root')));
}

function searchedFolders(folders: string[]): Alias[] {
  const targets = folders.filter((it) => !INTO_PACKAGES.test(it));
  return targets.length > 0 ? [{ kind: 'folder', find: '', targets }] : [];
}

/** What an assignment or a call adds to something named `alias`. */
function addedBy(node: Node, names: Names): Value {
  const one = (key: Value, target: Node | undefined): Value =>
    typeof key === 'string' ? new Map([[key, evaluate(target, names)]]) : undefined;
  if (node.type === 'AssignmentExpression') {
    const { left, right } = node;
    if (isAliases(left)) return evaluate(right, names);
    const isEntry = left.type === 'MemberExpression' && isAliases(left.object);
    return isEntry ? one(keyOf(left, names), right) : undefined;
  }
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: all } = node;
  const values = (from: number): Value[] => all.slice(from).map((it) => evaluate(it, names));
  const method = lastNameOf(callee);
  // Rollup's plugin takes `entries`, and Laravel Mix the table itself.
  if (method === 'alias') return values(0).map((it) => memberOf(it, 'entries') ?? it)[0];
  if (method === 'assign' && isAliases(all[0])) return mergedFields(values(1));
  if (callee.type !== 'MemberExpression' || !isAliases(callee.object)) return undefined;
  if (method === 'set') return one(evaluate(all[0], names), all[1]);
  return method === 'push' || method === 'unshift' ? values(0) : undefined;
}

/** webpack-chain's `alias.set(…)` gives the aliases again. */
function isAliases(node: Node | undefined): boolean {
  if (node?.type !== 'CallExpression') return TABLE_NAMES.includes(lastNameOf(node) ?? '');
  return node.callee.type === 'MemberExpression' && isAliases(node.callee.object);
}

/** A table by name, or a list of Vite's `{ find, replacement }` or webpack's `{ name, alias }`. */
function aliasesIn(value: Value): Alias[] {
  // Turbopack takes a target for each condition.
  const targetsIn = (to: Value): string[] => textsOf(to instanceof Map ? [...to.values()] : to);
  if (value instanceof Map)
    return [...value].flatMap(([key, to]) => namedAlias(key, targetsIn(to)));
  return (Array.isArray(value) ? value : []).flatMap((item) => {
    const find = memberOf(item, 'find') ?? memberOf(item, 'name');
    const targets = textsOf(memberOf(item, 'replacement') ?? memberOf(item, 'alias'));
    if (find instanceof RegExp) return patternAlias('part', find, targets);
    return typeof find === 'string' ? namedAlias(find, targets) : [];
  });
}

function namedAlias(key: string, targets: string[]): Alias[] {
  if (key === '') return [];
  // Babel's pattern, in whose targets `\1` is the first group.
  if (key.startsWith('^')) {
    const numbered = targets.map((it) => it.replace(/\\(\d)(?![\w.-]*\\)/g, '$$$1'));
    return patternAlias('whole', regExpOf(key), numbered);
  }
  if (key.includes('*')) {
    const pattern = key.replace(/[^\w*]/g, '\\$&').replace('*', '(.*)');
    return patternAlias(
      'whole',
      regExpOf(`^${pattern}$`),
      targets.map((it) => it.replace('*', '$$1')),
    );
  }
  const isExact = key.length > 1 && key.endsWith('$');
  return [{ kind: isExact ? 'exact' : 'name', find: isExact ? key.slice(0, -1) : key, targets }];
}

/** One stub for every stylesheet or image, as `\.css$` gives, leads to no code of the project. */
function patternAlias(
  kind: 'whole' | 'part',
  find: RegExp | undefined,
  targets: string[],
): Alias[] {
  if (!find) return [];
  const isForExtension = /^\.|^$/.test(plainStartOf(find).text) && find.source.includes('\\.');
  const isStub = isForExtension && !targets.some((it) => /\$\d/.test(it));
  return [{ kind, find, targets: isStub ? [] : targets }];
}
