// Writes the fixes, after all files are checked: so no check reads a neighbour that is being written.
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';

import { removeDrafts, replaceFile, targetOf } from '../files/whole-file.js';
import { failure, type Result } from './result.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Gives each file that could not be written, with the reason. */
export async function writeChanges(results: Result[]): Promise<Map<Result, Result>> {
  const failures = new Map<Result, Result>();
  const folders = new Set<string>();
  // A signal that has a listener waits until we are between two files.
  const stop = (signal: NodeJS.Signals): void => void process.kill(process.pid, signal);
  for (const signal of SIGNALS) process.once(signal, stop);
  for (const result of results) {
    const { path, change } = result;
    if (!change) continue;
    try {
      const target = targetOf(path);
      if (folders.size < folders.add(dirname(target)).size) removeDrafts(dirname(target));
      if (!replaceFile(target, change.before, change.after))
        throw new Error('it has changed since it was read');
    } catch (error) {
      failures.set(result, failure(path, 'written', error));
    }
    await setImmediate();
  }
  for (const signal of SIGNALS) process.off(signal, stop);
  return failures;
}
