// Lets another process parse a text first, so that whatever ends the parser ends only that one.
//
//     this thread  ->  a worker, which can wait for a child  ->  the child  ->  its worker, which parses
//
// The last is there to give the stack the same size everywhere. All three start with the first
// text, serve the later ones too, and end with this process.
import type * as ChildProcess from 'node:child_process';
import { createRequire } from 'node:module';
import type * as V8 from 'node:v8';
import type * as Threads from 'node:worker_threads';

import type * as Oxc from 'oxc-parser';

import { MissingParser } from '../dependencies.js';
import { codeOf, hasFreeDescriptors, retrying } from '../retry.js';
import { STACK } from './nesting.js';

type Job = [path: string, text: string, options: Oxc.ParserOptions];

const enum Answer {
  None,
  Survived,
  Died,
  NotStarted,
}

/** In milliseconds of the processor, so that a busy machine gives the same answer. */
const LONGEST_PARSE = 4_000;
const LONGEST_WAIT = 15_000;
/** For a worker's event loop, and the pipes to a child. */
const DESCRIPTORS = 10;

// These three functions run as text, and so can use nothing around them.

function parseJobs(load: NodeJS.Require, parser: string): void {
  const { parentPort } = load('node:worker_threads') as typeof Threads;
  const { parseSync } = load(parser) as typeof Oxc;
  parentPort?.on('message', (job: Job) => {
    try {
      parseSync(...job);
    } finally {
      parentPort.postMessage('survived');
    }
  });
  parentPort?.postMessage('ready');
}

function serveInChild(
  load: NodeJS.Require,
  script: string,
  stackSizeMb: number,
  mostBytes: number,
  longest: number,
): void {
  const { Worker } = load('node:worker_threads') as typeof Threads;
  const worker = new Worker(script, { eval: true, resourceLimits: { stackSizeMb } });
  // An orderly exit would wait for the parser.
  const die = (): boolean => process.kill(process.pid, 'SIGKILL');
  let timer: NodeJS.Timeout | undefined;
  process.on('disconnect', die).on('message', (job) => {
    const [bytes, time] = [process.memoryUsage.rss(), process.cpuUsage()];
    const isTooMuch = (): boolean =>
      process.memoryUsage.rss() - bytes > mostBytes ||
      process.cpuUsage(time).user > longest * 1_000;
    timer = setInterval(() => isTooMuch() && die(), 20);
    worker.postMessage(job);
  });
  worker.on('message', (word: string) => {
    if (word !== 'ready') clearInterval(timer);
    process.send?.(word);
  });
}

function relay(load: NodeJS.Require, script: string): void {
  const threads = load('node:worker_threads') as typeof Threads;
  const answers = threads.workerData as Int32Array;
  const { spawn } = load('node:child_process') as typeof ChildProcess;
  let child: ChildProcess.ChildProcess | undefined;
  let isReady = false;
  const answer = (value: Answer): void => {
    if (value !== Answer.Survived) [child, isReady] = [undefined, false];
    Atomics.store(answers, 0, value);
    Atomics.notify(answers, 0);
  };
  const start = (job: Job): ChildProcess.ChildProcess => {
    const own = spawn(process.execPath, ['-e', script], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // In an editor, the program that runs us may be Electron.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      windowsHide: true,
    });
    const end = (): void => {
      if (own === child) answer(isReady ? Answer.Died : Answer.NotStarted);
    };
    own.on('message', (word) => {
      if (word !== 'ready') return answer(Answer.Survived);
      // Sent earlier, the text could end the child before it has said that it runs.
      isReady = true;
      own.send(job);
    });
    return own.on('error', end).on('close', end);
  };
  threads.parentPort?.on('message', (job: Job) => {
    try {
      if (child) child.send(job);
      else child = start(job);
    } catch {
      answer(Answer.NotStarted);
    }
  });
}

const scriptFor = <Values extends unknown[]>(
  run: (load: NodeJS.Require, ...values: Values) => void,
  ...values: Values
): string =>
  // The user's NODE_OPTIONS decide whether this runs as a script or as a module.
  `import('node:module').then((it) => (${run.toString()})(it.createRequire(process.execPath), ...${JSON.stringify(values)}))`;

let helper: { worker: Threads.Worker; answers: Int32Array } | undefined;

function startHelper(): NonNullable<typeof helper> {
  // A worker that lacks them fails only later, when this thread is waiting and cannot hear of it.
  if (!hasFreeDescriptors(DESCRIPTORS)) throw Object.assign(new Error(), { code: 'EMFILE' });
  const load = createRequire(import.meta.url);
  const { Worker } = load('node:worker_threads') as typeof Threads;
  const parsing = scriptFor(parseJobs, load.resolve('oxc-parser'));
  // A tree takes more room here than there.
  const heap = (load('node:v8') as typeof V8).getHeapStatistics().heap_size_limit;
  const serving = scriptFor(
    serveInChild,
    parsing,
    STACK / 2 ** 20,
    Math.min(heap, 2 ** 32) / 2,
    LONGEST_PARSE,
  );
  const script = scriptFor(relay, serving);
  const answers = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(script, { eval: true, execArgv: [], workerData: answers });
  // A failure shows as an answer that does not come.
  worker.on('error', () => undefined).unref();
  return { worker, answers };
}

const cannotStart = (cause: string): MissingParser =>
  new MissingParser(`the process that tries out large files cannot start${cause}`);

/** Whether the parser comes to an end of the text. Throws `MissingParser` where that cannot be tried. */
export function survivesParsing(...job: Job): boolean {
  try {
    helper ??= retrying(startHelper);
  } catch (error) {
    throw cannotStart(` (${codeOf(error)})`);
  }
  const { worker, answers } = helper;
  Atomics.store(answers, 0, Answer.None);
  worker.postMessage(job);
  Atomics.wait(answers, 0, Answer.None, LONGEST_WAIT);
  const answer: Answer = Atomics.load(answers, 0);
  if (answer === Answer.Survived || answer === Answer.Died) return answer === Answer.Survived;
  helper = undefined;
  void worker.terminate();
  throw cannotStart(answer === Answer.None ? ', or does not answer' : '');
}
