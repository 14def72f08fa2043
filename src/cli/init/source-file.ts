// A source file as every room of `init` sees it, and the rule's verdict on it.
import type { Source } from '../../base/model/model.js';
import type { Options } from '../../index.js';
import { checkFile } from '../../pipeline/check.js';
import { BrokenFile } from '../../project/json-file.js';
import { NO_PROJECT, projectOf, type Project } from '../../project/project.js';
import { configFor, type Config } from '../../utils/options/config.js';
import { RULE } from '../linter-configs/resolved.js';

export interface SourceFile {
  /** Absolute. */
  path: string;
  /** Its imports and exports, without the bodies of other statements. */
  code: Source;
  /** Globs for the aliases that only a bundler knows. All files have the same. */
  internal?: string[];
}

export const aliasesOf = ([file]: SourceFile[]): Options =>
  file?.internal?.length ? { internal: file.internal } : {};

export function projectFor({ path }: SourceFile): Project {
  const found = projectOf(path);
  return found instanceof BrokenFile ? NO_PROJECT : found;
}

function verdictsOn({ path, code }: SourceFile, config: Config): ReturnType<typeof checkFile> {
  const names = { filename: path, physicalFilename: path, cwd: process.cwd() };
  return checkFile({ code, ruleId: RULE, ...names }, config);
}

/** The text after one pass of the rule's fix. */
export function fixedText(file: SourceFile, options: Options): string {
  const verdicts = verdictsOn(file, configFor(options));
  return [...new Set(verdicts.flatMap(({ fix }) => fix ?? []))]
    .sort((a, b) => b.start - a.start)
    .reduce((all, fix) => all.slice(0, fix.start) + fix.text + all.slice(fix.end), file.code.text);
}

type Judge<Answer> = (options: Options) => (file: SourceFile) => Answer;

/** Keeps each answer, since the learner asks about the same options many times. */
export function remembered<Answer>(judge: Judge<Answer>): Judge<Answer> {
  const known = new Map<string, ReturnType<Judge<Answer>>>();
  return (options) => {
    const key = JSON.stringify(options);
    if (!known.has(key)) {
      const [answers, ask] = [new Map<SourceFile, Answer>(), judge(options)];
      known.set(
        key,
        (file) => answers.get(file) ?? (answers.set(file, ask(file)).get(file) as Answer),
      );
    }
    return known.get(key) as ReturnType<Judge<Answer>>;
  };
}

/** Whether the options would change a file, if no other file holds an import back. */
export const changesUnder = remembered((options) => {
  const config = configFor({ ...options, loadOrder: 'ignore' });
  return (file) => verdictsOn(file, config).some(({ fix }) => fix);
});

/** Stops counting once past `limit`. */
export function countChanged(files: SourceFile[], options: Options, limit = Infinity): number {
  const changes = changesUnder(options);
  let count = 0;
  for (const file of files) if (changes(file) && ++count > limit) break;
  return count;
}
