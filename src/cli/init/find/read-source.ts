// Reads what the rule looks at in a file. Building the tree of all its code would take most of the time.
import { readFileSync } from 'node:fs';

import type { TSESTree } from '@typescript-eslint/utils';

import type { Source } from '../../../base/model/model.js';
import { parse, parseSource } from '../../../base/parse/parse.js';
import { withFile } from '../../../project/disk.js';

const STATEMENT =
  /(?:^|[;}]|\*\/)[ \t]*(?:import\b(?!\s*[(.])|export\s*(?:type\s*)?[{*]|export import)|^\S.*\brequire\s*\(|=\s*\n\s*require\s*\(/gm;
const CODE =
  /^(?:export (?:default|const|let|async|function|class|abstract|interface|enum|type \w)|(?:async|function|class|interface|type|enum|describe|it|test)\b|(?:const|let|var) |module\.exports)/gm;
/** Below this many characters, a second parse costs more than it saves. */
const WORTH_CUTTING = 400;

/** Gives nothing for a file that is not there. Throws for a pipe, rather than wait for its writer. */
export const bytesOf = (path: string): Buffer | undefined =>
  withFile(path, (file) => readFileSync(file));

/** As a linter reads it, which knows no UTF-16. */
export const readText = (path: string): string =>
  (bytesOf(path) ?? readFileSync(path)).toString().replace(/^\uFEFF/, '');

/** Unless `isThorough`, a syntax error below the imports goes unseen. */
export function readSource(text: string, path: string, isThorough: boolean): Source | SyntaxError {
  const head = /\.[cm]?[jt]sx?$/.test(path) ? headOf(text) : text;
  const trustsRest = !isThorough || isFlow(text);
  if (head !== text && (trustsRest || text.length - head.length > WORTH_CUTTING)) {
    const code = parseSource(head, path);
    // The parser builds no tree until one is asked for.
    if (!(code instanceof SyntaxError) && (trustsRest || parse(text, path)?.errors.length === 0))
      return hollowed(code);
  }
  const code = parseSource(text, path);
  return code instanceof SyntaxError ? code : hollowed(code);
}

/** Our parser reads the imports of Flow, but little else of it. */
export const isFlow = (text: string): boolean => /@flow\b/.test(text.slice(0, 2000));

/** The text with a stand-in for each stretch of code that plainly holds no import. */
function headOf(text: string): string {
  const next = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  let head = '';
  let kept = 0;
  for (let start = next(CODE, 0); start < text.length;) {
    const end = next(STATEMENT, start);
    const code = text.slice(start, end);
    // What looks like a statement may be inside a template or a comment.
    const isOutside =
      end === text.length ||
      (/^(?:import|export)/.test(text.slice(end, end + 6)) &&
        code.endsWith('\n') &&
        code.split('`').length % 2 === 1 &&
        code.lastIndexOf('/*') <= code.lastIndexOf('*/'));
    if (isOutside) {
      head += `${text.slice(kept, start)}void 0;\n`;
      kept = end;
    }
    start = next(CODE, end + 1);
  }
  return head + text.slice(kept);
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
