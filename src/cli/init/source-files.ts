import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';

const SOURCE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|g[jt]s)$/;
const GENERATED = /^(?:\..*|dist|build|out|coverage)$/;
const NEVER_LINTED = /(?:^|\/)(?:node_modules|\.git)\//;

export interface SourceFiles {
  /** Relative to the project's folder. */
  files: string[];
  /** Files, and folders with a slash at the end, that ESLint would lint but that are not source. */
  generated: string[];
}

/** What git does not ignore; without git, what is not in a folder with a usual name for output. */
export function sourceFiles(cwd: string): SourceFiles {
  const known = gitFiles(cwd, '--cached').filter((file) => existsSync(join(cwd, file)));
  const paths =
    known.length > 0 ? [...known, ...gitFiles(cwd, '--ignored', '--directory')] : walk(cwd, '');
  const isSource = new Set(known.length > 0 ? known : paths.filter((path) => !path.endsWith('/')));
  const relevant = paths
    .filter((path) => (SOURCE.test(path) || path.endsWith('/')) && !NEVER_LINTED.test(path))
    .sort();
  return {
    files: relevant.filter((path) => isSource.has(path) && !path.endsWith('/')),
    generated: relevant.filter((path) => !isSource.has(path)),
  };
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

function walk(cwd: string, folder: string): string[] {
  return readdirSync(join(cwd, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    return GENERATED.test(entry.name) || entry.name === 'node_modules'
      ? [`${path}/`]
      : walk(cwd, path);
  });
}
