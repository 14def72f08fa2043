import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** In a process of its own, since Node never frees a module that it has compiled. */
export function runBatch(first, count, loadOrder = 'keep') {
  const script = fileURLToPath(new URL('batch.js', import.meta.url));
  const words = ['--experimental-vm-modules', '--no-warnings', script, first, count, loadOrder];
  return JSON.parse(execFileSync(process.execPath, words.map(String), { encoding: 'utf8' }));
}
