// Our lines in a config must pass the project's own checks of style.
import { existsSync } from 'node:fs';

import { parseSource } from '../../../base/parse/parse.js';
import { SCRIPT } from '../../linter-configs/files.js';
import type { LinterConfig } from '../../linter-configs/linter-config.js';
import { PACKAGE } from '../../linter-configs/resolved.js';
import { showProgress } from '../../progress.js';
import { spliced } from '../edit/splice.js';
import { readText } from '../find/read-source.js';
import { commonest } from '../lists.js';
import type { Project } from '../project.js';
import { fixedText } from '../source-file.js';
import { biome } from '../tools/biome.js';
import { toolNamed } from '../tools/index.js';
import { prettier } from '../tools/prettier.js';
import type { Draft } from './draft.js';
import { formatWith, lint, type Message } from './programs.js';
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

/** A file that the formatter had nothing to say about must give it nothing now. */
export async function formatEdits(
  { texts, renamed, project }: Draft,
  transaction: Transaction,
): Promise<void> {
  const { cwd, survey } = project;
  const usual = commonest([...survey.setups.values()].map(({ formatting }) => formatting?.program));
  const tools = [toolNamed(usual) ?? [], prettier, biome].flat();
  const paths = [...texts.keys()].filter(
    (it) => !renamed.includes(it) && /\.(?:[cm]?[jt]s|json[c5]?|ya?ml)$|rc$/.test(it),
  );
  for (const [index, path] of paths.entries()) {
    showProgress(`Formatting the edited files (${index + 1} of ${paths.length})`);
    const format = (text: string): Promise<string | undefined> =>
      formatWith(tools, text, path, cwd, transaction.signal);
    const [old, now] = [transaction.original(path), readText(path)];
    const text = await format(now);
    if (text && text !== now && (old === '' || (await format(old)) === old))
      transaction.write(path, text);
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
