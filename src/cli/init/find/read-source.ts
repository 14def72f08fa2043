// Reads what the rule looks at in a file. Building the tree of all its code would take most of the time.
import { readFileSync } from 'node:fs';

import type { TSESTree } from '@typescript-eslint/utils';

import type { Source } from '../../../utils/model.js';
import { parse, parseSource } from '../../../utils/parse/parse.js';

const STATEMENT = /\bimport\b(?!\s*[(.])|\brequire\s*\(|\bexport\s*(?:type\s*)?[{*]/g;
const CODE =
  /^(?:export (?:default|const|let|async|function|class|abstract|interface|enum|type \w)|(?:async|function|class|interface|type|enum|describe|it|test)\b|(?:const|let|var) |module\.exports)/gm;
/** Below this many characters, a second parse costs more than it saves. */
const WORTH_CUTTING = 400;

export const readText = (path: string): string => readFileSync(path, 'utf8').replace(/^\uFEFF/, '');

export function readSource(text: string, path: string): Source | SyntaxError {
  const head = /\.[cm]?[jt]sx?$/.test(path) ? headOf(text) : text;
  if (head !== text && (text.length - head.length > WORTH_CUTTING || isFlow(text))) {
    const code = parseSource(head, path);
    // The parser builds no tree until one is asked for.
    if (!(code instanceof SyntaxError) && (isFlow(text) || parse(text, path)?.errors.length === 0))
      return hollowed(code);
  }
  const code = parseSource(text, path);
  return code instanceof SyntaxError ? code : hollowed(code);
}

/** Our parser reads the imports of Flow, but little else of it. */
const isFlow = (text: string): boolean => /@flow\b/.test(text.slice(0, 2000));

/** The text up to the first code after the last import, with a stand-in for that code. */
function headOf(text: string): string {
  let last = 0;
  for (const { index } of text.matchAll(STATEMENT)) last = index;
  CODE.lastIndex = last + 1;
  const end = CODE.exec(text)?.index;
  return end === undefined ? text : `${text.slice(0, end)}void 0;\n`;
}

/** Frees the trees of long statements that hold no import. */
function hollowed(code: Source): Source {
  const { body } = code.ast;
  for (const [index, node] of body.entries()) {
    const isCode =
      /^(?:Function|Class|ExportDefault|TSInterface|TSTypeAlias)Declaration$/.test(node.type) ||
      (node.type === 'ExportNamedDeclaration' &&
        node.declaration &&
        node.declaration.type !== 'TSImportEqualsDeclaration' &&
        node.declaration.type !== 'TSModuleDeclaration');
    if (isCode)
      body[index] = { type: 'DebuggerStatement', range: node.range } as TSESTree.DebuggerStatement;
  }
  return code;
}
