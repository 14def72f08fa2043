// The tree of a file's opening imports, where they are all plainly spelt and no other follows.
// To load the native parser and call it for each file would take as long as all the checking does.
import type { TSESTree } from '@typescript-eslint/utils';

import type { Source } from '../model/model.js';
import { countLineBreaks, skipSpace } from '../text.js';
import { readPlainStatement, type PlainNode } from './plain-statements.js';
import { mayHoldMore, type Wanted } from './tail.js';

const COMMENT = /\/\/.*|\/\*[^]*?\*\/|^#!.*/y;
/** After a statement without a semicolon, only such a word is sure to start a new one. */
const NEW_STATEMENT = /$|@|(?!(?:with|assert|from|as|in|instanceof|satisfies)\b)[\w$]/y;

/** Gives the whole text with the tree of its head, or nothing where the text leaves any doubt. */
export function parseHead(text: string, wanted: Wanted): Source | undefined {
  const body: PlainNode[] = [];
  const comments: PlainNode[] = [];
  let at = 0;
  for (let end = 0; ;) {
    let breaksLine = false;
    for (let comment; ; at = comment.range[1]) {
      const start = skipSpace(text, at);
      breaksLine ||= countLineBreaks(text, at, start) > 0;
      at = start;
      comment = readComment(text, at);
      if (!comment) break;
      comments.push(comment);
    }
    if (
      end > 0 &&
      at < text.length &&
      !(breaksLine && (text[end - 1] === ';' || startsAnew(text, at)))
    )
      return undefined;

    const statement = readPlainStatement(text, at);
    if (!statement) break;
    body.push(statement);
    at = end = statement.range[1];
  }
  if (mayHoldMore(text, at, wanted)) return undefined;
  const ast = { type: 'Program', body } as unknown as TSESTree.Program;
  return { text, ast, getAllComments: () => comments as unknown as TSESTree.Comment[] };
}

function startsAnew(text: string, at: number): boolean {
  NEW_STATEMENT.lastIndex = at;
  return NEW_STATEMENT.test(text);
}

function readComment(text: string, start: number): PlainNode | undefined {
  COMMENT.lastIndex = start;
  if (!COMMENT.test(text)) return undefined;
  const end = COMMENT.lastIndex;
  const isBlock = text[start + 1] === '*';
  return {
    type: isBlock ? 'Block' : 'Line',
    value: text.slice(start + 2, isBlock ? end - 2 : end),
    range: [start, end],
  };
}
