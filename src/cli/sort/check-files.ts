// Runs the pipeline over files on the disk.
import { readFileSync } from 'node:fs';

import { pathFrom } from '../../base/path-from.js';
import { withCommas } from '../../base/text.js';
import type { Job } from '../../pipeline/sort-text.js';
import { cacheRootFor } from '../../project/cache-folder.js';
import { UnreadableFile, withFile } from '../../project/disk.js';
import { configFor } from '../../utils/options/config.js';
import type { Options } from '../../utils/options/types.js';
import { showProgress } from '../progress.js';
import { optionsOfFiles, type FileOptions } from './file-options.js';
import { afterFix, failure, resultOf, type Result } from './result.js';
import { ResultCache } from './result-cache.js';
import { writeChanges } from './write-changes.js';

export type FileJob = Job & { options: Options };

/** For the files that no config ignores. Throws for a config that is wrong, before anything is written. */
export async function jobsFor(paths: string[]): Promise<FileJob[]> {
  const found = await optionsOfFiles(paths, (error) => {
    throw error;
  });
  return [...found].flatMap(([path, options]) => (options.isIgnored ? [] : jobOf(path, options)));
}

export function jobOf(path: string, { options, ruleId, origin = '' }: FileOptions): FileJob {
  try {
    return { path, ruleId, options, config: configFor(options) };
  } catch (cause) {
    throw new Error(`${pathFrom(process.cwd(), origin)}: ${(cause as Error).message}`, { cause });
  }
}

/** `isForeign` costs a look at the disk, so it is asked only of a file that has a problem. */
export async function checkFiles(
  paths: string[],
  fixes: boolean,
  isForeign: (path: string) => boolean,
): Promise<Result[]> {
  const root = cacheRootFor(process.cwd());
  const cache = root === undefined ? undefined : new ResultCache(root);
  const jobs = await jobsFor(paths);
  const results = jobs.map((job, index) => {
    if (index % 50 === 49)
      showProgress(`Checking: ${withCommas(index)} of ${withCommas(jobs.length)} files`);
    const result = cache ? cache.resultOf(job, checkOne) : checkOne(job);
    const { path, reports, error } = result;
    return (error ?? reports[0]) && isForeign(path) ? { path, reports: [], isHeld: false } : result;
  });
  cache?.save();
  showProgress('');
  if (!fixes) return results;
  const failures = await writeChanges(results);
  return results.map(
    (it, index) => failures.get(it) ?? (it.change ? afterFix(it, jobs[index] as Job) : it),
  );
}

function checkOne(job: Job): Result {
  let bytes: Buffer | undefined;
  try {
    bytes = withFile(job.path, (file) => readFileSync(file), false);
    if (!bytes) throw new UnreadableFile(job.path, 'ENOENT');
    return resultOf(bytes, job);
  } catch (error) {
    return failure(job.path, bytes ? 'checked' : 'read', error);
  }
}
