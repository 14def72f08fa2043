// A file's text -> its facts, as far as it can be read.
import type { Program } from 'oxc-parser';

import { isStackOverflow } from '../../base/parse/nesting.js';
import { parse } from '../../base/parse/parse.js';
import { scriptOf, withLinkedScript } from '../../base/parse/scripts.js';
import type { TextFile } from '../../project/text-file.js';
import { MOST_SALVAGED } from '../limits.js';
import { asCompiled } from './components.js';
import { Form, Use, type Load, type Outline } from './facts.js';
import { readFacts, type Reading } from './read-facts.js';

/** `const a = require('a')` and its like, at the start of a line. */
const PLAIN_REQUIRE =
  /^(?:(?:const|let|var|import)\s+(?:[\w$]+|\{[^{}()]*\})\s*=\s*)?require\((['"])([^'"\n\\]+)\1\)/gm;
const PLAIN_IMPORT =
  /^[ \t]*(?:(?:import|export)\s+(?!type(?:of)?\s+(?!from\b))[\w$\s{},*]{1,5000}?\bfrom|import)\s*(['"])([^'"\n]+)\1/gm;
/** `component` and `hook` are Flow's. */
const DECLARED =
  /^(?:(?:export|default|async) +)*(?:const|let|var|class|function\*?|component|hook) +([\w$]+)/;

const STATEMENT_START = /(?<=\n)(?=[a-zA-Z_$@])/;
const EMPTY_PROGRAM = { body: [] } as unknown as Program;

export function readSource({ text, isCut }: TextFile, path: string): Reading {
  const code = withLinkedScript(text, path);
  const isTyped = /\.[cm]?tsx?$/.test(path);
  try {
    const result = isCut ? undefined : parse(code, path);
    // After a small error, such as a `return` at the top level, the parser goes on.
    if (result && (result.errors.length === 0 || result.program.body.length > 0))
      return readFacts(asCompiled(result.program, code, path), code, isTyped);
    const isLarge = isCut || code.split(STATEMENT_START).length > MOST_SALVAGED;
    const limit = isLarge ? 'size' : result || text === '' ? undefined : 'nesting';
    return withPlainLoads(readFacts(salvage(code, path), code, isTyped), code, path, limit);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return withPlainLoads(readFacts(EMPTY_PROGRAM, '', isTyped), code, path, 'nesting');
  }
}

/** The statements that parse on their own. Each is taken to start at the start of a line. */
function salvage(code: string, file: string): Program {
  const { text, languages } = scriptOf(code, file);
  const path = `part.${languages.includes('tsx') ? 'tsx' : 'ts'}`;
  const parts = text.split(STATEMENT_START).slice(0, MOST_SALVAGED);
  const kept = parts.map((part) => (parse(part, path)?.errors.length === 0 ? part : blanked(part)));
  return parse(kept.join(''), path)?.program ?? EMPTY_PROGRAM;
}

/** Keeps the places of what follows, and the declared name, which would otherwise pass for a global. */
function blanked(part: string): string {
  const name = DECLARED.exec(part)?.[1];
  const start = name ? `var ${name}` : '';
  return start + part.slice(start.length).replace(/[^\r\n]/g, ' ');
}

function withPlainLoads(
  reading: Reading,
  code: string,
  path: string,
  limit: Outline['limit'],
): Reading {
  const { outline } = reading.facts;
  const { text } = scriptOf(code, path);
  const known = new Set(outline.loads.map(({ source }) => source));
  const plain = [...loadsBy(PLAIN_IMPORT, text, false), ...loadsBy(PLAIN_REQUIRE, text, true)];
  outline.loads = [...outline.loads, ...plain.filter(({ source }) => !known.has(source))].map(
    (it) => ({ ...it, use: Use.Maybe }),
  );
  outline.isPartial = true;
  if (limit) outline.limit = limit;
  return reading;
}

function loadsBy(pattern: RegExp, text: string, isRequire: boolean): Load[] {
  return [...text.matchAll(pattern)].map(([, , source = '']) => ({
    source,
    isRequire,
    form: Form.Named,
    use: Use.Maybe,
  }));
}
