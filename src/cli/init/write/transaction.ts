// Writes files so that all of them can be put back, also when the command is interrupted.

import { pathFrom } from '../../../base/path-from.js';
import { targetOf, WholeFile } from '../../files/whole-file.js';
import { reasonOf } from '../../linter-configs/files.js';
import { Unsafe } from '../edit/script.js';
import { bytesOf } from '../find/read-source.js';
import { Journal } from './journal.js';

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
const BOM = '\uFEFF';

const nameOf = (path: string): string => pathFrom(process.cwd(), path);

export class Transaction {
  /** No bytes for a file that was not there. */
  private readonly originals = new Map<string, Buffer | undefined>();
  /** By their real paths, since two configs may be links to one file. */
  private readonly files = new Map<string, WholeFile>();
  readonly journal: Journal;
  private readonly controller = new AbortController();

  constructor(folder: string) {
    this.journal = new Journal(folder);
  }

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
    try {
      const old = this.remember(path);
      const bytes = Buffer.from((old?.toString().startsWith(BOM) ? BOM : '') + text);
      const target = targetOf(path);
      const file = this.files.get(target) ?? new WholeFile(target);
      this.files.set(target, file);
      this.journal.add(path, old, bytes);
      file.write(bytes);
    } catch (error) {
      throw new Error(`Cannot write ${nameOf(path)}: ${reasonOf(error)}`, { cause: error });
    }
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
    this.journal.close();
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
      this.journal.close();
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
}
