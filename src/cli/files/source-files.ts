import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { ignoreTest, linesOf, type FileTest } from '../linter-configs/patterns.js';

const NEVER_LINTED = /(?:^|\/)(?:node_modules|\.git)(?:\/|$)/;
/** Often committed, and never the project's own code. */
const VENDORED = /(?:^|\/)(?:\.yarn\/|\.pnp\.[\w.]+$)|\.min\.js$/;
const USUAL_OUTPUT = /^(?:\..*|dist|build|out|coverage)$/;
const MOST_EXAMPLES = 4;

export interface SourceFiles {
  /** Absolute. */
  files: string[];
  /** Files that a linter could meet but that are not source. Of a whole such folder, a few examples. */
  generated: string[];
}

/** What git does not ignore; without git, also not what is in a folder with a usual name for output. */
export function sourceFiles(cwd: string): SourceFiles {
  const known = gitFiles(cwd, '--cached');
  const found: SourceFiles = { files: [], generated: [] };
  if (known.length === 0) walk(cwd, [], found);
  const ignored = known.length > 0 ? gitFiles(cwd, '--ignored', '--directory') : [];
  const submodules = linesOf(cwd, '.gitmodules').flatMap(
    (line) => /^\s*path\s*=\s*(.*\S)/.exec(line)?.[1] ?? [],
  );

  for (const [names, isSource] of [
    [known, true],
    [[...ignored, ...submodules.map((it) => `${it}/`)], false],
  ] as const) {
    for (const name of new Set(names)) {
      if (NEVER_LINTED.test(name) || !(SOURCE_FILE.test(name) || name.endsWith('/'))) continue;
      const path = join(cwd, name);
      // A submodule is listed like a file, and so is one that has been deleted.
      const stats = statOf(path);
      if (stats?.isDirectory()) found.generated.push(...examplesIn(path));
      else if (stats?.isFile())
        found[isSource && !VENDORED.test(name) ? 'files' : 'generated'].push(path);
    }
  }
  return { files: found.files.sort(), generated: [...new Set(found.generated)].sort() };
}

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function gitFiles(cwd: string, ...flags: string[]): string[] {
  try {
    const words = ['ls-files', '-z', '--others', '--exclude-standard', ...flags];
    const output = execFileSync('git', words, {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    return output.split('\0').filter(Boolean);
  } catch {
    return [];
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !NEVER_LINTED.test(name));
  } catch {
    return [];
  }
}

function walk(folder: string, above: FileTest[], found: SourceFiles): void {
  const tests = [...above, ignoreTest(folder, linesOf(folder, '.gitignore'))];
  for (const entry of entriesIn(folder)) {
    const path = join(folder, entry.name);
    const isIgnored = (file: string): boolean => tests.some((test) => test(file));
    if (entry.isDirectory()) {
      if (USUAL_OUTPUT.test(entry.name) || isIgnored(path))
        found.generated.push(...examplesIn(path));
      else walk(path, tests, found);
    } else if (entry.isFile() && SOURCE_FILE.test(entry.name)) {
      found[isIgnored(path) || VENDORED.test(entry.name) ? 'generated' : 'files'].push(path);
    }
  }
}

/** One source file of each extension, from near the top of the folder. */
function examplesIn(top: string): string[] {
  const examples = new Map<string | undefined, string>();
  const folders = [top];
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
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
