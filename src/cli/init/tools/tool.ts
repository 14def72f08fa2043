// What `init` knows of an outside tool. Each has one file here, and a line in `index.ts`.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';

import { fieldsOf } from '../../../base/json.js';
import { translate } from '../../../migrate/index.js';
import type { Tool as Translator } from '../../../migrate/types.js';
import { reasonOf, versionOf } from '../../linter-configs/files.js';
import { Document } from '../edit/document.js';
import type { Exclusion, Formatting, Setup, Sorter } from '../model.js';
import { PACKAGES } from './packages.js';

/** A program that a script, a hook or CI may run. */
export interface Program {
  name: string;
  /** Says how a command line sorts, if it is one of this tool's and if it sorts at all. */
  runOf?: (program: string, args: string[]) => Run | undefined;
  /** Matches a line of CI that runs it without a command, as an action does. */
  inAction?: RegExp;
  /** Matches an editor's setting by which it sorts on save. */
  onSave?: RegExp;
}

export interface Run {
  writes: boolean;
  /** Matches its flags whose value is a path that it does not work on. */
  takesPath?: RegExp;
}

export interface Tool extends Program {
  /** Finds it. */
  configFor: (folder: string) => string | undefined;
  /** Reads its order and its style, for each file. */
  read: (place: string, cwd: string) => Promise<(file: string) => Reading>;
  /** Turns its sorting off. */
  retire?: (document: Document, sorter: Sorter) => void;
  /** Puts ours in the place of its sorter. Without this, our command runs beside it. */
  replace?: (document: Document, sorter: Sorter) => void;
  /** The files to edit, where they are not the sorter's `home` alone. */
  homesOf?: (sorter: Sorter, cwd: string) => string[];
  /** Its package, and the arguments with which it formats standard input as this file. */
  formats?: (path: string) => [name: string, ...args: string[]];
}

export interface Reading extends Pick<Setup, 'plugin'> {
  sorters: Sorter[];
  /** None for a file that it does not format. */
  layout?: Layout;
}

/** How a formatter prints. Values from its config are not checked yet. */
export interface Layout extends Pick<Formatting, 'names'> {
  width?: unknown;
  commas?: unknown;
  usualWidth: number;
  readsEditorConfig: boolean;
}

export const hasFlag = (args: string[], flag: RegExp): boolean => args.some((it) => flag.test(it));

/** Lines in the style of .gitignore, as globs. A list that takes something back gives none. */
export function exclusionsIn(folder: string, lines: string[]): Exclusion[] {
  if (lines.some((it) => it.startsWith('!'))) return [];
  return lines
    .map((it) => it.trim())
    .filter((it) => it && !it.startsWith('#'))
    .map((line) => {
      const glob = (/\/./.test(line) ? line : `**/${line}`).replace(/^\.?\/|\/$/g, '');
      return { folder, glob: /[^/]\.\w+$|[}*]$/.test(glob) ? glob : `${glob}/**` };
    });
}

type Facts = Pick<Sorter, 'tool' | 'carrier' | 'place'> & Partial<Sorter>;

const known = new Map<string, Sorter>();

/** The same object for the same settings, which are translated once. */
export function sorterWith(facts: Facts, config: unknown): Sorter {
  const key = JSON.stringify([facts, config], (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  let sorter = known.get(key);
  if (sorter) return sorter;
  const name = PACKAGES[facts.tool];
  const major = name ? versionOf(name, dirname(facts.home ?? facts.place))?.[0] : undefined;
  sorter = { ruleIds: [], warns: false, major, ...facts };
  try {
    if (!sorter.problem) Object.assign(sorter, translated(sorter, config));
  } catch (error) {
    sorter.problem = reasonOf(error);
  }
  known.set(key, sorter);
  return sorter;
}

function translated({ tool, major }: Sorter, config: unknown): Partial<Sorter> {
  const { rules } = fieldsOf(config);
  const switchedOn = Object.keys(fieldsOf(rules)).map((id) => [id, 'error'] as const);
  const bare = rules ? { rules: Object.fromEntries(switchedOn) } : {};
  const [translation, usual] = [config, bare].map((it) =>
    translate(tool as Translator, it, { major }),
  );
  const hasOwnGroups = !isDeepStrictEqual(translation?.options.groups, usual?.options.groups);
  return { translation, hasOwnGroups };
}

export const allWarn = (sorters: Sorter[]): boolean =>
  sorters.length > 0 && sorters.every((it) => it.warns);
