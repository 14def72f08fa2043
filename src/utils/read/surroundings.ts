// The code on both sides of an entry.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Entry } from '../../base/model/model.js';
import type { Comments } from './comments.js';
import { isString } from './entry-parts.js';

/** Statements that end at their brace, whatever follows. */
const CLOSED = /^(?:Function|Class|TSInterface|TSEnum)Declaration$|^ImportDeclaration$/;

/** `previous` is the file's entry before this one, which stands at `index` in `body`. */
export function readSurroundings(
  entry: Entry,
  previous: Entry | undefined,
  body: readonly TSESTree.Node[],
  index: number,
  comments: Comments,
): void {
  const { text } = comments;
  entry.previousCode = comments.codeBefore(entry.start);
  entry.nextCode = comments.codeAfter(entry.end);
  const lacksSemicolon = text[entry.previousCode - 1] !== ';';
  if (previous?.end === entry.previousCode) {
    entry.follows = 'entry';
    // Any of the neighbours can go, or sort last, and leave this line open:
    //
    //     const zoo = require('zoo')
    entry.isOpenAbove = previous.isOpenAbove || (previous.syntax === 'require' && lacksSemicolon);
    return;
  }
  const above = body[index - 1];
  // Vue lists the statements of both script tags together; the tags between them start a block.
  if (!above || entry.previousCode > above.range[1]) {
    entry.follows = 'nothing';
    return;
  }
  entry.isOpenAbove = lacksSemicolon && !CLOSED.test(above.type);
  if (isPrologue(above) && body.slice(0, index).every(isPrologue)) entry.follows = 'prologue';
}

function isPrologue(node: TSESTree.Node): boolean {
  return node.type === 'ExpressionStatement' && isString(node.expression);
}
