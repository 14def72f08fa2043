// A module's `import` and `export` statements.
import type { ImportExpression, Node } from 'oxc-parser';

import { isDataType } from '../../base/module-names.js';
import { isTypeOnly, nameOf, stringOf } from '../../base/parse/nodes.js';
import { Form, type Link } from './facts.js';
import { lexicalNames, variablesIn } from './scope.js';

export interface Statement {
  source: string;
  form: Form;
  /** Each value that it takes, by its name here and there. A `type` in its braces is none. */
  names: { local: string | undefined; imported: string | undefined }[];
  /** It is deferred and passed on, so whether it runs is up to other modules. */
  isUnsure?: boolean;
}

export interface Links {
  statements: Statement[];
  imports: Map<string, Link>;
  exports: Map<string, string | Link>;
  hasExports: boolean;
  /** The source of each `import defer * as name`. Its module runs when the name is first used. */
  deferred: Map<string, string>;
}

/** The variable behind `export default a + b`. */
export const DEFAULT = 'default';

export function linksOf(body: readonly Node[]): Links {
  const links: Links = {
    statements: [],
    imports: new Map(),
    exports: new Map(),
    hasExports: false,
    deferred: new Map(),
  };
  for (const node of body) {
    links.hasExports ||= node.type.startsWith('Export');
    if (node.type === 'ImportDeclaration' && node.importKind !== 'type') addImport(node, links);
    else if (node.type === 'ExportDefaultDeclaration' && !isTypeOnly(node.declaration))
      links.exports.set('default', lexicalNames(node)[0] ?? DEFAULT);
    else if (!('exportKind' in node && node.exportKind === 'type')) addExport(node, links);
  }
  for (const [name, local] of links.exports) {
    const link = typeof local === 'string' && links.imports.get(local);
    if (!link) continue;
    links.exports.set(name, link);
    if (links.deferred.has(local))
      links.statements.push({ source: link[0], form: Form.Whole, names: [], isUnsure: true });
  }
  return links;
}

/** A module that is taken as data does not run, as under a bundler's `?raw`. */
const asData = (source: string): string => `${source}?raw`;

/** Takes an import's attributes, or the properties of the `with` that `import()` is given. */
const saysData = (attributes: readonly Node[]): boolean =>
  attributes.some(
    (it) =>
      (it.type === 'ImportAttribute' || it.type === 'Property') &&
      nameOf(it.key) === 'type' &&
      isDataType(stringOf(it.value)),
  );

function sourceOf(node: { attributes: readonly Node[]; phase?: unknown }, source: string): string {
  return node.phase === 'source' || saysData(node.attributes) ? asData(source) : source;
}

/** What `import()` loads, where its text shows that. */
export function dynamicSourceOf({ source, options, phase }: ImportExpression): string | undefined {
  const attributes = (options?.type === 'ObjectExpression' ? options.properties : []).flatMap(
    (it) =>
      it.type === 'Property' && it.value.type === 'ObjectExpression' ? it.value.properties : [],
  );
  const written = stringOf(source);
  return written && sourceOf({ attributes, phase }, written);
}

const linkTo = (source: string, name: string | undefined): Link =>
  name === undefined ? [source] : [source, name];

function addImport(node: Extract<Node, { type: 'ImportDeclaration' }>, links: Links): void {
  const source = sourceOf(node, node.source.value);
  const names: Statement['names'] = [];
  let form = node.specifiers.length > 0 ? Form.Named : Form.Bare;
  for (const it of node.specifiers) {
    if (it.type === 'ImportSpecifier' && it.importKind === 'type') continue;
    if (it.type === 'ImportNamespaceSpecifier') form = Form.Whole;
    const imported =
      it.type === 'ImportSpecifier'
        ? nameOf(it.imported)
        : it.type === 'ImportDefaultSpecifier'
          ? 'default'
          : undefined;
    links.imports.set(it.local.name, linkTo(source, imported));
    names.push({ local: it.local.name, imported });
  }
  if (node.phase === 'defer')
    for (const { local } of node.specifiers) links.deferred.set(local.name, source);
  else links.statements.push({ source, form, names });
}

function addExport(node: Node, { statements, exports }: Links): void {
  if (node.type === 'ExportAllDeclaration') {
    const source = sourceOf(node, node.source.value);
    if (node.exported) exports.set(nameOf(node.exported) ?? '', [source]);
    const names = [{ local: undefined, imported: undefined }];
    statements.push({ source, form: node.exported ? Form.Whole : Form.Star, names });
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const name of [...lexicalNames(node), ...variablesIn(node)]) exports.set(name, name);
    const source = node.source ? sourceOf(node, node.source.value) : undefined;
    const names: Statement['names'] = [];
    for (const { local, exported, exportKind } of node.specifiers) {
      if (exportKind === 'type') continue;
      const imported = nameOf(local) ?? '';
      exports.set(nameOf(exported) ?? '', source === undefined ? imported : [source, imported]);
      names.push({ local: undefined, imported });
    }
    if (source !== undefined) statements.push({ source, form: Form.PassedOn, names });
  }
}
