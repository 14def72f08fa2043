// Asks what the project's configs say about each file.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

import { environmentIn } from '../environment.js';
import type { Survey } from '../model.js';

export interface Request {
  cwd: string;
  files: string[];
  /** Files that are not source. No config is loaded for their sake. */
  generated: string[];
  from?: string;
  host?: string;
  /** Let configs load that import a sorter which is not installed. */
  standsIn: boolean;
}

/** In milliseconds. */
const PATIENCE = 300_000;

/** Never fails: where the configs cannot be run, the survey is empty and says why. */
export function survey(request: Request, signal?: AbortSignal): Promise<Survey> {
  const child = fork(fileURLToPath(new URL('surveyor.js', import.meta.url)), {
    cwd: request.cwd,
    env: environmentIn(request.cwd),
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    timeout: PATIENCE,
    signal,
  });
  return new Promise((resolve) => {
    const fail = (reason: string): void =>
      resolve({
        setups: new Map(),
        linters: [],
        unloaded: [],
        notes: [`Cannot read the project's configs: ${reason}`],
      });
    child.on('message', (reply: Survey | string) =>
      typeof reply === 'string' ? fail(reply) : resolve(reply),
    );
    child.on('error', ({ message }) => fail(message));
    child.on('close', () => fail('one of them never finishes, or ends its process.'));
    child.send(request);
  });
}
