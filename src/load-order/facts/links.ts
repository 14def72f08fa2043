// A module's `import` and `export` statements.
import type { Node } from 'oxc-parser';

import { Form, type Link } from './facts.js';
import { isTypeOnly, nameOf } from './nodes.js';
import { lexicalNames, variablesIn } from './scope.js';

export interface Statement {
  source: string;
  form: Form;
  /** Each value that it takes, by its name here and there. A `type` in its braces is none. */
  names: { local: string | undefined; imported: string | undefined }[];
}

export interface Links {
  statements: Statement[];
  imports: Map<string, Link>;
  exports: Map<string, string | Link>;
  hasExports: boolean;
}

/** The variable behind `export default a + b`. */
export const DEFAULT = 'default';

export function linksOf(body: readonly Node[]): Links {
  const links: Links = {
    statements: [],
    imports: new Map(),
    exports: new Map(),
    hasExports: false,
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
    if (link) links.exports.set(name, link);
  }
  return links;
}

const linkTo = (source: string, name: string | undefined): Link =>
  name === undefined ? [source] : [source, name];

function addImport(node: Extract<Node, { type: 'ImportDeclaration' }>, links: Links): void {
  const source = node.source.value;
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
  links.statements.push({ source, form, names });
}

function addExport(node: Node, { statements, exports }: Links): void {
  if (node.type === 'ExportAllDeclaration') {
    const source = node.source.value;
    if (node.exported) exports.set(nameOf(node.exported) ?? '', [source]);
    const names = [{ local: undefined, imported: undefined }];
    statements.push({ source, form: node.exported ? Form.Whole : Form.Star, names });
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const name of [...lexicalNames(node), ...variablesIn(node)]) exports.set(name, name);
    const source = node.source?.value;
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
