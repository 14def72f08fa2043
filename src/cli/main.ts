#!/usr/bin/env node
import manifest from '../../package.json' with { type: 'json' };
import { MissingParser } from '../base/dependencies.js';
import { printable } from '../base/text.js';
import { UnreadableFile } from '../project/disk.js';

const HELP = `Usage: eslint-plugin-lineup <command>

  check [path...]    Report the imports that are out of order
  fix [path...]      Sort them
  init [--write]     Fit the rule's options to the project in the current folder
  explain [folder]   Show the lines of code that hold the project's imports back
  explain <file...>  Say where each import goes, and what holds or pins it
  --version          Print the version

Add --help to a command for its options.
`;

/** Each loads only its own code. */
const COMMANDS = new Map<string, (args: string[]) => Promise<void>>([
  ['check', async (args) => (await import('./sort/command.js')).runSort('check', args)],
  ['fix', async (args) => (await import('./sort/command.js')).runSort('fix', args)],
  ['init', async (args) => (await import('./init/command.js')).runInit(args)],
  ['explain', async (args) => (await import('./explain/command.js')).runExplain(args)],
]);

async function main(args: string[]): Promise<void> {
  const [first] = args;
  if (first === '--help' || first === '-h' || first === 'help')
    return void process.stdout.write(HELP);
  if (args.includes('--version') || first === '-v' || first === '-V')
    return void process.stdout.write(`${manifest.version}\n`);
  // Flags may also come before the command.
  const at = first?.startsWith('-') ? args.findIndex((it) => COMMANDS.has(it)) : 0;
  const run = COMMANDS.get(args[at] ?? '');
  if (run) return run(args.toSpliced(at, 1));
  const problem =
    first === undefined || at < 0 ? 'The command is missing' : `There is no command "${first}"`;
  throw new Error(`${problem}. Write check, fix, init or explain, or see --help.`);
}

/** The parser's binary is a package for each platform, which an install can leave out. */
function adviceOnParser(): string {
  const { platform, arch } = process;
  const flavour = platform === 'win32' ? '-msvc' : platform === 'linux' ? '-gnu' : '';
  const name = `@oxc-parser/binding-${platform}-${arch}${flavour}`;
  const musl = platform === 'linux' ? ' (-musl on Alpine)' : '';
  return `Its binary is the package ${name}${musl}. Install the dependencies again with optional ones included, as by "npm install --include=optional".`;
}

function fail(error: unknown): void {
  if (error instanceof UnreadableFile) return fail(`${error.sentence(process.cwd())}.`);
  const reason = error instanceof Error ? error.message : String(error);
  const message = error instanceof MissingParser ? `${reason}. ${adviceOnParser()}` : reason;
  process.stderr.write(`Error: ${message.split('\n').map(printable).join('\n')}\n`);
  process.exitCode = 2;
}

// A pipe is closed as under `| head`, when whoever reads has seen enough.
for (const stream of [process.stdout, process.stderr])
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) fail(`The output cannot be written: ${error.message}.`);
    // The command may still set a code of its own.
    process.once('exit', () => void (process.exitCode = 2));
  });

/** A linter's config may have left a timer or a socket open. */
function exitOnceWritten(): void {
  if (process.stdout.writableLength + process.stderr.writableLength === 0) process.exit();
}

// Or it may end the process while a slow reader still waits for our output.
process.once('exit', () => {
  if (process.stdout.writable && process.stdout.writableLength > 0)
    fail('The process was ended before all its output was written.');
});

void main(process.argv.slice(2))
  .catch(fail)
  .then(() => setInterval(exitOnceWritten, 100).unref());
