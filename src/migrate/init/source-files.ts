import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/;
const NOT_SOURCE = /^(?:\..*|node_modules|dist|build|out|coverage)$/;

/** The project's source files, relative to its folder: what git does not ignore, if there is git. */
export function sourceFiles(cwd: string): string[] {
  const tracked = gitFiles(cwd).filter(
    (file) => !/(?:^|\/)node_modules\//.test(file) && existsSync(join(cwd, file)),
  );
  return (tracked.length > 0 ? tracked : walk(cwd, '')).filter((file) => SOURCE.test(file)).sort();
}

function gitFiles(cwd: string): string[] {
  try {
    const words = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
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

function walk(cwd: string, folder: string): string[] {
  return readdirSync(join(cwd, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.test(entry.name) ? [] : walk(cwd, path);
    return entry.isFile() ? [path] : [];
  });
}
