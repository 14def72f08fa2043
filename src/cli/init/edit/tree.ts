// The objects and lists of a config file with their places in the text, whatever its language.
import { extname } from 'node:path';

import type { TSESTree } from '@typescript-eslint/utils';
import type * as Yaml from 'yaml';

import { loadYaml } from '../../../base/dependencies.js';
import type { Span } from '../../../base/model/model.js';
import { SCRIPT } from '../../linter-configs/files.js';
import { exportOf, nodesIn, programOf, Unsafe, unwrapped, type Node } from './script.js';

export interface Item extends Span {
  key?: string;
  /** Its value, if that is a plain one. */
  scalar?: unknown;
  /** Its value, if that is an object or a list. */
  collection?: Collection;
  valueSpan: Span;
  isSpread?: boolean;
  holder: Collection;
}

export interface Collection extends Span {
  kind: 'object' | 'list';
  items: Item[];
  /** YAML without brackets. */
  isBlock: boolean;
  owner?: Item;
}

export type Language = 'script' | 'json' | 'yaml';

export interface Tree {
  /** The object that a data file holds, or that a script exports. */
  root?: Collection;
  collections: Collection[];
}

export function languageOf(path: string, text: string): Language {
  if (SCRIPT.test(path)) return 'script';
  if (extname(path) !== '') return /\.ya?ml$/.test(path) ? 'yaml' : 'json';
  return /^(?:\s|\/\/.*\n|\/\*[^]*?\*\/)*(?:\{|$)/.test(text) ? 'json' : 'yaml';
}

export function treeOf(text: string, path: string, language: Language): Tree {
  if (language === 'yaml') return yamlTree(text);
  // JSON, with comments or as JSON5, is a JavaScript expression.
  const prefix = language === 'json' ? 'export default ' : '';
  const program = programOf(prefix + text, language === 'json' ? 'config.js' : path);
  const spanOf = (node: TSESTree.Node): Span => ({
    start: (node as Node).start - prefix.length,
    end: (node as Node).end - prefix.length,
  });
  const byNode = new Map<TSESTree.Node, Collection>();
  for (const node of nodesIn(program)) {
    if (node.type !== 'ObjectExpression' && node.type !== 'ArrayExpression') continue;
    const kind = node.type === 'ObjectExpression' ? 'object' : 'list';
    byNode.set(node, { ...spanOf(node), kind, items: [], isBlock: false });
  }
  for (const [node, holder] of byNode) {
    const children =
      node.type === 'ObjectExpression'
        ? node.properties
        : (node as TSESTree.ArrayExpression).elements;
    for (const child of children) {
      if (!child) continue;
      const value = child.type === 'Property' ? child.value : child;
      const item: Item = {
        ...spanOf(child),
        key: child.type === 'Property' && !child.computed ? keyOf(child.key) : undefined,
        scalar: value.type === 'Literal' ? value.value : undefined,
        collection: byNode.get(value),
        valueSpan: spanOf(value),
        isSpread: child.type === 'SpreadElement',
        holder,
      };
      if (item.collection) item.collection.owner = item;
      holder.items.push(item);
    }
  }

  const exported = exportOf(program, prefix + text);
  let root = exported && unwrapped(exported, program);
  // A helper such as `defineConfig({ … })` only gives types.
  if (
    root?.type === 'CallExpression' &&
    text.slice(root.start, (root.callee as Node).end).endsWith('defineConfig')
  )
    root = root.arguments[0] as Node;
  return { root: root && byNode.get(root), collections: [...byNode.values()] };
}

function keyOf(key: TSESTree.Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  return key.type === 'Literal' ? String(key.value) : undefined;
}

function yamlTree(text: string): Tree {
  const { parseDocument, isMap, isSeq, isScalar, isPair } = loadYaml();
  const document = parseDocument(text);
  if (document.errors[0]) throw new Unsafe('it does not parse');
  const collections: Collection[] = [];
  const spanOf = (node: unknown): Span => {
    const [start = 0, end = 0] = (node as Yaml.Node | null)?.range ?? [];
    return { start, end: start + text.slice(start, end).trimEnd().length };
  };

  const visit = (node: unknown): Collection | undefined => {
    if (!isMap(node) && !isSeq(node)) return undefined;
    const holder: Collection = {
      ...spanOf(node),
      kind: isMap(node) ? 'object' : 'list',
      items: [],
      isBlock: !node.flow,
    };
    collections.push(holder);
    for (const child of node.items) {
      const [key, value] = isPair(child) ? [child.key, child.value] : [undefined, child];
      const collection = visit(value);
      const valueSpan = collection ?? spanOf(value);
      const dash = holder.isBlock ? text.lastIndexOf('-', valueSpan.start - 1) : valueSpan.start;
      const item: Item = {
        start: key ? spanOf(key).start : dash,
        end: Math.max(valueSpan.end, spanOf(key).end),
        key: isScalar(key) ? String(key.value) : undefined,
        scalar: isScalar(value) ? value.value : undefined,
        collection,
        valueSpan,
        isSpread: isScalar(key) && key.source === '<<',
        holder,
      };
      if (collection) collection.owner = item;
      holder.items.push(item);
    }
    // The parser counts the comments below a block as part of it.
    if (holder.isBlock) holder.end = holder.items.at(-1)?.end ?? holder.end;
    return holder;
  };
  return { root: visit(document.contents), collections };
}
