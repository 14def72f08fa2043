// Which files the printed config should leave alone.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';

import { firstFile } from './project.js';

/** Lines in the style of .gitignore, as ESLint globs. */
export function ignoreGlobs(lines: string[]): string[] {
  return lines
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap((line) => {
      const [, not = '', pattern = ''] = /^(!?)(.*?)\/?$/.exec(line) ?? [];
      const glob = not + (pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`);
      if (line.endsWith('/')) return `${glob}/**`;
      return /\*$|[^/]\.\w+$/.test(pattern) ? glob : [glob, `${glob}/**`];
    });
}

export function readIgnoreFile(cwd: string, name: string): string[] {
  const file = firstFile([cwd], [name]);
  return file ? ignoreGlobs(readFileSync(file, 'utf8').split('\n')) : [];
}

/** The glob for one path: all of a folder where it ends in a slash. */
export function literalGlob(path: string): string {
  return path.replace(/[*?()[\]{}!]/g, '\\$&').replace(/\/$/, '/**');
}

/** The fewest folders and files that hold all of `outside` and none of `inside`. */
export function globsFor(outside: string[], inside: string[]): string[] {
  const foldersOf = (file: string): string[] =>
    dirname(file) === '.' ? [] : [...foldersOf(dirname(file)), `${dirname(file)}/`];
  const used = new Set(inside.flatMap(foldersOf));
  return [
    ...new Set(outside.map((file) => foldersOf(file).find((folder) => !used.has(folder)) ?? file)),
  ].map(literalGlob);
}
