// Cuts a shell script into pipelines, commands and words, each with its place in the text.
import type { Span } from '../../../base/model/model.js';

export interface Word extends Span {
  /** As it is written. */
  text: string;
  /** Without its quotes. */
  value: string;
}

export interface Pipeline extends Span {
  commands: Word[][];
  /** The operators or keywords on either side. A line break stands for the ends of the text. */
  before: string;
  after: string;
}

const WORD_PARTS = [
  /\$\((?:[^()]|\([^()]*\))*\)/,
  /\$\{(?:[^{}]|\{[^{}]*\})*\}/,
  /`[^`]*`|"(?:[^"\\]|\\[^])*"|'[^']*'/,
  /\\.|>&|&>|[^\s;&|()\\]/,
].map((it) => it.source);
const TOKEN = new RegExp(
  `#.*|\\\\\\r?\\n|((?:${WORD_PARTS.join('|')})+)|(&&|\\|\\||[;&|()\\n])`,
  'g',
);
const KEYWORD = /^(?:if|elif|then|else|while|until|do|[!{])$/;

export function pipelinesIn(text: string): Pipeline[] {
  const pipelines: Pipeline[] = [];
  let open: Pipeline | undefined;
  let before = '\n';
  for (const { 1: word, 2: operator, index: start } of text.matchAll(TOKEN)) {
    if (word && !open && KEYWORD.test(word)) before = word;
    else if (word) {
      if (!open)
        pipelines.push((open = { start, end: start, commands: [[]], before, after: '\n' }));
      open.end = start + word.length;
      const value = word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2');
      open.commands.at(-1)?.push({ start, end: open.end, text: word, value });
    } else if (operator === '|') open?.commands.push([]);
    else if (operator === '\n' && !open && /^(?:&&|\|\|)$/.test(before)) continue;
    else if (operator) {
      if (open) open.after = operator;
      [open, before] = [undefined, operator];
    }
  }
  return pipelines;
}
