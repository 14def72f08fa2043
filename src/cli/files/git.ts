// What git knows of files, and what .gitignore files say where git cannot be asked.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

import { loadIgnore } from '../../base/dependencies.js';
import { pathFrom } from '../../base/path-from.js';
import { readDecoded } from '../../project/text-file.js';

/** Gives nothing where git is missing or fails, as outside a repository. */
function git(cwd: string, words: string[], input?: string): string[] | undefined {
  const options = { cwd, input, encoding: 'utf8', maxBuffer: Infinity } as const;
  // In a linked work tree a hook sets this alone, and git then takes any folder for the top.
  const env = process.env.GIT_WORK_TREE ? process.env : { ...process.env, GIT_DIR: undefined };
  const { status, stdout } = spawnSync('git', words, { ...options, env });
  return status === 0 || status === 1 ? stdout.split('\0').filter(Boolean) : undefined;
}

export const gitFiles = (cwd: string, ...flags: string[]): string[] =>
  git(cwd, ['ls-files', '-z', '--others', '--exclude-standard', ...flags]) ?? [];

/** Those that the next commit adds or changes, in and below the folder. */
export function stagedFiles(cwd: string): string[] {
  const flags = ['--cached', '--name-only', '--diff-filter=d', '--relative', '-z'];
  const names = git(cwd, ['rev-parse']) && git(cwd, ['diff', ...flags]);
  if (!names) throw new Error('--staged needs git, and a folder in a repository.');
  return names.map((name) => join(cwd, name));
}

/** Takes absolute paths. A project that is ignored as a whole, such as a scratch copy, counts as its own. */
export function ignoredAmong(paths: string[], cwd: string): Set<string> {
  if (paths.length === 0) return new Set();
  const answer = git(cwd, ['check-ignore', '-z', '--stdin'], [cwd, ...paths].join('\0'));
  if (answer && !answer.includes(cwd)) return new Set(answer);
  const { ignores } = new IgnoreFiles(cwd);
  return new Set(paths.filter((path) => ignores(path, existsSync(`${path}/.`))));
}

interface Rules {
  folder: string;
  test: (name: string) => { ignored: boolean; unignored: boolean };
}

export class IgnoreFiles {
  private readonly byFolder = new Map<string, Rules[]>();

  /** No file that ignores `root` itself counts. */
  constructor(private readonly root: string) {}

  /** The nearest file that has a word on the path decides. */
  readonly ignores = (path: string, isFolder: boolean): boolean => {
    for (const { folder, test } of this.over(dirname(path))) {
      const { ignored, unignored } = test(pathFrom(folder, path) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  };

  /** Nearest first. */
  over(folder: string): Rules[] {
    let rules = this.byFolder.get(folder);
    if (!rules) {
      const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
      rules = [...this.in(folder), ...(isTop ? [] : this.over(dirname(folder)))];
      this.byFolder.set(folder, rules);
    }
    return rules;
  }

  private in(folder: string): Rules[] {
    const path = join(folder, '.gitignore');
    if (!existsSync(path)) return [];
    const rules = loadIgnore()({ ignorecase: false, allowRelativePaths: true });
    rules.add(readDecoded(path));
    const root = pathFrom(folder, this.root);
    const hidesRoot = root !== '' && !root.startsWith('..') && rules.ignores(`${root}/`);
    return hidesRoot ? [] : [{ folder, test: (name) => rules.test(name) }];
  }
}
