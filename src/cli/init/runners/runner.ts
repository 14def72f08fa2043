// What `init` knows of a place that runs commands: package scripts, a kind of git hook, CI.
import { readdirSync, statSync } from 'node:fs';

import type { Span } from '../../../base/model/model.js';
import { fileIn } from '../../linter-configs/files.js';
import { Document } from '../edit/document.js';
import type { Item } from '../edit/tree.js';

export interface Runner {
  /** Its files in the folder of a package or of the repository. */
  filesIn: (folder: string) => string[];
  sitesIn: (path: string, text: string) => Site[];
}

/** A command line, or a whole script. Its span is its place in the file. */
export interface Site extends Span {
  command: string;
  /**
   * `script`: a shell runs it, with the project's programs on its path. `shell`: without them.
   * `strict`: that, and it stops at the first line that fails. `list`: no shell, and the staged files are appended.
   */
  kind: 'script' | 'shell' | 'strict' | 'list';
  /** Where it runs, if not in the folder that it was found in. */
  folder?: string;
  /** The program that must be run for an edit to take effect. */
  installer?: string;
  /** The text for the span, with another command in it. Without this, the site cannot be edited. */
  replace?: (command: string) => string;
  /** The file's text, with a command of its own before this one. */
  precede?: (command: string) => string | undefined;
}

export const filesNamed =
  (...names: string[]) =>
  (folder: string): string[] =>
    names.flatMap((name) => fileIn(folder, [name]) ?? []);

export const filesUnder = (folder: string): string[] =>
  statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? filesNamed(...readdirSync(folder))(folder)
    : [];

export const itemsOf = (path: string, text: string): Item[] =>
  new Document(path, text).tree().collections.flatMap(({ items }) => items);

/** The keys on the way to an item, the outermost first. */
export const keysOf = ({ key = '', holder }: Item): string[] => [
  ...(holder.owner ? keysOf(holder.owner) : []),
  key,
];

/** For a string in JSON, YAML or a script. It keeps the way in which that is written, where it can. */
export function siteAt({ scalar, valueSpan }: Item, text: string, kind: Site['kind']): Site[] {
  if (typeof scalar !== 'string') return [];
  const written = text.slice(valueSpan.start, valueSpan.end);
  const [header] = /^[|>].*\n/.exec(written) ?? [];
  if (header) {
    const start = valueSpan.start + header.length;
    // In a folded block a line break is a space. Another kind of white space stands in for it.
    const command = written
      .slice(header.length)
      .replaceAll('\n', header.startsWith('>') ? '\v' : '\n');
    return [{ ...valueSpan, start, command, kind, replace: (it) => it.replaceAll('\v', '\n') }];
  }
  const isLiteral = written === scalar || written.slice(1, -1) === scalar;
  const mark = written === scalar ? '' : written.charAt(0);
  const replace = (command: string): string =>
    isLiteral && !(mark && command.includes(mark))
      ? mark + command + mark
      : JSON.stringify(command);
  return [{ ...valueSpan, command: scalar, kind, replace }];
}
