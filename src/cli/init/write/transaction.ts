// Writes files so that all of them can be put back, also when the command is interrupted.
import { readFileSync } from 'node:fs';

import { pathFrom } from '../../../base/path-from.js';
import { targetOf, WholeFile } from '../../files/whole-file.js';
import { reasonOf } from '../../linter-configs/files.js';
import { Unsafe } from './script.js';

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
const BOM = '\uFEFF';

const nameOf = (path: string): string => pathFrom(process.cwd(), path);

function bytesOf(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

export class Transaction {
  /** No bytes for a file that was not there. */
  private readonly originals = new Map<string, Buffer | undefined>();
  /** By their real paths, since two configs may be links to one file. */
  private readonly files = new Map<string, WholeFile>();
  private readonly touched = new Set<string>();
  private readonly controller = new AbortController();

  /** Ends the programs that were started for the transaction. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** The text from before any write, without a byte-order mark. */
  original(path: string): string {
    const bytes = this.remember(path) ?? Buffer.alloc(0);
    const text = bytes.toString();
    if (!Buffer.from(text).equals(bytes) || text.includes('\0'))
      throw new Unsafe('it is not UTF-8');
    return text.startsWith(BOM) ? text.slice(1) : text;
  }

  write(path: string, text: string): void {
    const hasBom = this.remember(path)?.toString().startsWith(BOM);
    this.touched.add(path);
    try {
      const target = targetOf(path);
      const file = this.files.get(target) ?? new WholeFile(target);
      this.files.set(target, file);
      file.write(Buffer.from((hasBom ? BOM : '') + text));
    } catch (error) {
      throw new Error(`Cannot write ${nameOf(path)}: ${reasonOf(error)}`, { cause: error });
    }
  }

  changed(): string[] {
    return [...this.touched].filter((path) => this.differs(path)).sort();
  }

  /** Throws, after it has tried them all, if a file cannot be put back. */
  restore(): void {
    const failures = [...this.files].flatMap(([path, file]) => {
      try {
        file.restore();
        return [];
      } catch (error) {
        return `${nameOf(path)} could not be put back: ${reasonOf(error)}.`;
      }
    });
    if (failures.length > 0) throw new Error(failures.join('\n'));
  }

  /** Restores every file unless `work` succeeds. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const undo = (): string => {
      this.controller.abort();
      try {
        this.restore();
        return 'Every file is restored as it was.';
      } catch (error) {
        return (error as Error).message;
      }
    };
    const interrupt = (signal: keyof typeof SIGNALS): void => {
      process.stderr.write(`\nInterrupted. ${undo()}\n`);
      process.exit(SIGNALS[signal]);
    };
    for (const signal of Object.keys(SIGNALS)) process.on(signal, interrupt);
    process.on('exit', undo);
    try {
      const result = await work();
      for (const file of this.files.values()) file.tidy();
      return result;
    } catch (error) {
      throw new Error(`${reasonOf(error)}\n${undo()}`, { cause: error });
    } finally {
      for (const signal of Object.keys(SIGNALS)) process.off(signal, interrupt);
      process.off('exit', undo);
    }
  }

  private remember(path: string): Buffer | undefined {
    if (!this.originals.has(path)) this.originals.set(path, bytesOf(path));
    return this.originals.get(path);
  }

  private differs(path: string): boolean {
    const [now, before] = [bytesOf(path), this.originals.get(path)];
    return now && before ? !now.equals(before) : now !== before;
  }
}
