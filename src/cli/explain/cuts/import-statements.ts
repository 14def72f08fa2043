// The statements of a module's top level that do nothing but load another, and so can be taken out.
import type { Node, Program } from 'oxc-parser';

import { declaredBy, memberName, nameOf, unwrap } from '../../../base/parse/nodes.js';
import { linksOf } from '../../../load-order/facts/links.js';
import { Requires } from '../../../load-order/facts/requires.js';

export interface ImportStatement {
  node: Node;
  source: string;
  isRequire: boolean;
  /** Without `imported`, the whole module. Without `local`, it is exported at once. */
  names: { local: string | undefined; imported: string | undefined }[];
}

export function importStatementsIn(program: Program, text: string): ImportStatement[] {
  const requires = new Requires(program, text);
  const required = (node: Node, value: Node, pattern: Node | null): ImportStatement[] => {
    const inner = unwrap(value);
    const member = inner.type === 'MemberExpression' && pattern ? inner : undefined;
    const source = requires.sourceOf(member?.object ?? inner);
    if (source === undefined) return [];
    return [
      { node, source, isRequire: true, names: namesOf(pattern, member && memberName(member)) },
    ];
  };
  return program.body.flatMap((node: Node): ImportStatement[] => {
    if (node.type === 'ExpressionStatement') return required(node, node.expression, null);
    if (node.type === 'VariableDeclaration') {
      const isAlone = node.declarations.length === 1;
      return node.declarations.flatMap((it) =>
        it.init ? required(isAlone ? node : it, it.init, it.id) : [],
      );
    }
    if (node.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: reference, importKind, id } = node;
      if (reference.type !== 'TSExternalModuleReference' || importKind === 'type') return [];
      return [{ node, source: reference.expression.value, isRequire: true, names: namesOf(id) }];
    }
    if (!('source' in node) || !node.source) return [];
    // A tree from `parseHead` leaves out the attributes that it does not have.
    return linksOf([{ attributes: [], ...(node as object) } as unknown as Node]).statements.map(
      (it) => ({ ...it, node, isRequire: false }),
    );
  });
}

function namesOf(pattern: Node | null, member?: string): ImportStatement['names'] {
  if (pattern?.type !== 'ObjectPattern' || member !== undefined)
    return declaredBy(pattern).map((local) => ({ local, imported: member }));
  return pattern.properties.flatMap((it) => {
    const imported = it.type === 'Property' ? nameOf(it.key, it.computed) : undefined;
    return declaredBy(it).map((local) => ({ local, imported }));
  });
}
