// lint-staged runs the commands of one list in turn, and different lists at once. So ours joins the formatter's list.
import { basename } from 'node:path';

import type { TSESTree } from '@typescript-eslint/utils';

import type { Span } from '../../../base/model/model.js';
import { indentAt, lineEndingAt, startsLine } from '../../../base/text.js';
import { scriptsNamed } from '../../linter-configs/files.js';
import { Document } from '../edit/document.js';
import { quoted } from '../edit/print.js';
import { nodesIn, programOf } from '../edit/script.js';
import { spliced } from '../edit/splice.js';
import type { Item } from '../edit/tree.js';
import { filesNamed, itemsOf, keysOf, siteAt, type Runner, type Site } from './runner.js';

const SOURCE_ENDING = /\b(?:[cm]?[jt]s|vue|svelte|astro)|\*$/;

export const lintStaged: Runner = {
  filesIn: filesNamed(
    'package.json',
    ...['', '.json', '.yaml', '.yml'].map((it) => `.lintstagedrc${it}`),
    ...scriptsNamed('.lintstagedrc'),
    ...scriptsNamed('lint-staged.config'),
  ),

  sitesIn(path, text) {
    const document = new Document(path, text);
    const items = itemsOf(path, text);
    const inManifest = basename(path) === 'package.json';
    const isForSource = (glob = '*'): boolean => SOURCE_ENDING.test(glob.replace(/json[c5]?/g, ''));
    if (document.language !== 'script')
      return items.flatMap((item) => {
        const keys = keysOf(item);
        if (inManifest && !/^(?:lint|nano)-staged$/.test(keys[0] ?? '')) return [];
        if (!isForSource(keys.findLast(Boolean))) return [];
        return siteAt(item, text, 'list').map((it) => ({
          ...it,
          precede: listing(item, document),
        }));
      });

    return commandsIn(programOf(text, path), text).filter(({ start }) => {
      const around = items.filter((it) => it.key && it.start <= start && start < it.end);
      return around.every(({ key }) => isForSource(key));
    });
  },
};

function listing(item: Item, { text, style }: Document): Site['precede'] {
  const { valueSpan, holder } = item;
  const written = text.slice(valueSpan.start, valueSpan.end);
  return (command) => {
    const isBare = holder.isBlock && holder.kind === 'list' && written === item.scalar;
    const ours = isBare
      ? command
      : quoted(command, { ...style, quote: written.startsWith("'") ? "'" : '"' });
    if (holder.kind === 'list')
      return withSibling(text, item, holder.isBlock ? `- ${ours}` : `${ours},`);
    const theirs = /^['"]/.test(written) ? written : JSON.stringify(item.scalar);
    return spliced(text, valueSpan, `[${ours}, ${theirs}]`);
  };
}

function withSibling(text: string, { start }: Span, sibling: string): string {
  const gap = startsLine(text, start) ? lineEndingAt(text, start) + indentAt(text, start) : ' ';
  return spliced(text, { start, end: start }, sibling + gap);
}

/** Each string and template of a script. A function may return one, or a list, and names the files itself. */
function commandsIn(program: TSESTree.Program, text: string): Site[] {
  const nodes = [...nodesIn(program)];
  const functions = nodes.filter(({ type }) => type.includes('Function'));
  const listed = new Set<unknown>(
    nodes.flatMap((it) => (it.type === 'ArrayExpression' ? it.elements : [])),
  );
  const alone = new Set<unknown>(
    nodes.flatMap((it): unknown[] => {
      if (it.type === 'Property') return [it.value];
      if (it.type === 'ReturnStatement') return [it.argument];
      if (it.type === 'ConditionalExpression') return [it.consequent, it.alternate];
      return it.type === 'ArrowFunctionExpression' ? [it.body] : [];
    }),
  );
  return nodes
    .filter(
      (it) =>
        it.type === 'TemplateLiteral' || (it.type === 'Literal' && typeof it.value === 'string'),
    )
    .map((node) => {
      const { start, end } = node;
      const written = text.slice(start, end);
      const replace = (command: string): string => written.charAt(0) + command + written.charAt(0);
      const precede = (command: string): string | undefined => {
        if (listed.has(node)) return withSibling(text, node, `${replace(command)},`);
        return alone.has(node)
          ? spliced(text, node, `[${replace(command)}, ${written}]`)
          : undefined;
      };
      const namesFiles = functions.some((it) => it.start < start && end <= it.end);
      return {
        start,
        end,
        command: written.slice(1, -1),
        kind: namesFiles ? 'script' : 'list',
        replace,
        precede,
      };
    });
}
