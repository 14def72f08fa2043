// The source files in a folder.
import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { stampOf } from '../../project/disk.js';
import { gitFiles, IgnoreFiles } from './git.js';

const NEVER_LINTED = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;
/** Often committed, and never the project's own code. */
const VENDORED = /(?:^|\/)(?:\.yarn\/|\.pnp\.[\w.]+$)|\.min\.js$/;
const USUAL_OUTPUT = /^(?:\..*|dist|build|out|coverage)$/;
const MOST_EXAMPLES = 4;

/** Takes a path from the working folder, with forward slashes. */
export const isOwnSource = (name: string): boolean =>
  SOURCE_FILE.test(name) && !NEVER_LINTED.test(name) && !VENDORED.test(name);

export interface SourceFiles {
  /** Absolute. One that cannot be looked at is among them, so that it gets named. */
  files: string[];
  /** Folders that could not be listed. */
  closed: string[];
  /** Files that a linter could meet but that are not source. Of a whole such folder, a few examples. */
  readonly generated: string[];
}

/** What git does not ignore. With no word from git or a .gitignore, not what is in a folder with a usual name for output. */
export function sourceFiles(root: string): SourceFiles {
  const listed = gitFiles(root, '--cached');
  const { files, closed, others } = listed.length > 0 ? fromGit(root, listed) : fromDisk(root);
  return {
    files: files.sort(),
    closed,
    get generated() {
      return [...new Set(others().flatMap(examplesAt))].sort();
    },
  };
}

type Found = Pick<SourceFiles, 'files' | 'closed'> & { others: () => string[] };

function fromGit(root: string, listed: string[]): Found {
  const names = [...new Set(listed)];
  // A file that has been deleted is still listed.
  const isThere = (path: string): boolean => /^(?:file|failed)/.test(stampOf(path) ?? '');
  const pathsOf = (some: string[]): string[] =>
    some.filter((it) => !NEVER_LINTED.test(it)).map((it) => join(root, it));
  const files = pathsOf(names.filter(isOwnSource)).filter(isThere);
  // A submodule is listed like a file.
  const others = (): string[] => {
    const own = new Set(files);
    const ignored = gitFiles(root, '--ignored', '--directory');
    return pathsOf([...names, ...ignored]).filter((it) => !own.has(it));
  };
  return { files, closed: [], others };
}

function fromDisk(root: string): Found {
  const [files, closed, others]: [string[], string[], string[]] = [[], [], []];
  const ignoreFiles = new IgnoreFiles(root);
  const folders = [root];
  for (const folder of folders) {
    const entries = entriesIn(folder);
    if (!entries) closed.push(folder);
    const guesses = !!entries && ignoreFiles.over(folder).length === 0;
    for (const entry of entries ?? []) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) {
        const isOutput = guesses ? USUAL_OUTPUT.test(entry.name) : entry.name === '.yarn';
        (isOutput || ignoreFiles.ignores(path, true) ? others : folders).push(path);
      } else if (
        SOURCE_FILE.test(entry.name) &&
        (entry.isFile() || stampOf(path)?.startsWith('file'))
      ) {
        (!isOwnSource(entry.name) || ignoreFiles.ignores(path, false) ? others : files).push(path);
      }
    }
  }
  return { files, closed, others: () => others };
}

export function entriesIn(folder: string): Dirent[] | undefined {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !NEVER_LINTED.test(name));
  } catch {
    return undefined;
  }
}

/** A source file itself, or one of each extension from near the top of a folder. */
function examplesAt(top: string): string[] {
  const stamp = stampOf(top) ?? '';
  if (!stamp.startsWith('folder'))
    return stamp.startsWith('file') && SOURCE_FILE.test(top) ? [top] : [];
  const examples = new Map<string | undefined, string>();
  const folders = [top];
  for (const folder of folders) {
    for (const entry of entriesIn(folder) ?? []) {
      const path = join(folder, entry.name);
      const extension = SOURCE_FILE.exec(entry.name)?.[0];
      if (entry.isDirectory() && folders.length < 200) folders.push(path);
      else if (entry.isFile() && extension && !examples.has(extension))
        examples.set(extension, path);
    }
    if (examples.size >= MOST_EXAMPLES) break;
  }
  return [...examples.values()];
}
