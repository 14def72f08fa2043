// Our lines in a config must pass the project's own checks of style.
import { existsSync } from 'node:fs';

import { parseSource } from '../../../base/parse/parse.js';
import { SCRIPT } from '../../linter-configs/files.js';
import type { LinterConfig } from '../../linter-configs/linter-config.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { readText } from '../find/read-source.js';
import type { Project } from '../project.js';
import { fixedText } from '../source-file.js';
import type { Draft } from './draft.js';
import { lint, prettify, type Message } from './programs.js';
import { spliced } from './splice.js';
import type { Transaction } from './transaction.js';

const MOST_PASSES = 5;

/** A config is a source file too, and our import must stand where the new rule wants it. */
export function withImportsInOrder(
  path: string,
  text: string,
  { styles, changed }: Project,
): string {
  const code =
    SCRIPT.test(path) &&
    text.includes(PACKAGE) &&
    !changed.includes(path) &&
    parseSource(text, path);
  if (!code || code instanceof SyntaxError) return text;
  const style =
    styles.find(({ paths }) => paths.includes(path)) ?? (existsSync(path) ? undefined : styles[0]);
  return style ? fixedText({ path, code }, style.options) : text;
}

/** The configs that the formatter has nothing to say about today, and so must not tomorrow. */
export async function formattedAmong(
  { texts, renamed, project }: Draft,
  transaction: Transaction,
): Promise<string[]> {
  const formatted: string[] = [];
  for (const path of texts.keys()) {
    if (renamed.includes(path)) continue;
    const text = transaction.original(path);
    if (text === '' || (await prettify(text, path, project.cwd, transaction.signal)) === text)
      formatted.push(path);
  }
  return formatted;
}

export async function format(
  paths: string[],
  cwd: string,
  transaction: Transaction,
): Promise<void> {
  for (const path of paths) {
    const text = await prettify(readText(path), path, cwd, transaction.signal);
    if (text) transaction.write(path, text);
  }
}

/**
 * Applies the linter's fixes to its own config, as far as they change none of the author's lines.
 * Its own `--fix` would write in place, and so could cut the file off.
 */
export async function fixOurLines(
  config: LinterConfig,
  first: Message[],
  transaction: Transaction,
): Promise<void> {
  const { path } = config;
  const old = new Set(transaction.original(path).split('\n'));
  for (let pass = 1, messages = first; ; pass++) {
    const before = readText(path);
    const authors = before.split('\n').filter((line) => old.has(line));
    const fixes = messages.flatMap((it) => (it.path === path && it.fix) || []);
    let text = before;
    let free = Infinity;
    for (const fix of fixes.sort((a, b) => b.start - a.start)) {
      const fixed = spliced(text, fix, fix.text);
      const lines = new Set(fixed.split('\n'));
      if (fix.end < free && authors.every((it) => lines.has(it))) [text, free] = [fixed, fix.start];
    }
    if (text === before) return;
    transaction.write(path, text);
    if (pass === MOST_PASSES) return;
    messages = (await lint(config, [path], transaction.signal)) ?? [];
  }
}
