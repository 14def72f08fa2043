// Writes files so that all of them can be put back, also when the command is interrupted.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';

import { reasonOf } from '../../hosts/files.js';
import { Unsafe } from './script.js';

const SIGNALS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
const BOM = '\uFEFF';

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
    writeFileSync(path, (hasBom ? BOM : '') + text);
  }

  changed(): string[] {
    return [...this.touched].filter((path) => this.differs(path)).sort();
  }

  restore(): void {
    for (const path of this.changed()) {
      const bytes = this.originals.get(path);
      try {
        if (bytes) writeFileSync(path, bytes);
        else rmSync(path, { force: true });
      } catch (error) {
        process.stderr.write(`Could not restore ${JSON.stringify(path)}: ${reasonOf(error)}\n`);
      }
    }
  }

  /** Restores every file unless `work` succeeds. */
  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    const undo = (): void => {
      this.controller.abort();
      this.restore();
    };
    const interrupt = (signal: keyof typeof SIGNALS): void => {
      undo();
      process.stderr.write('\nInterrupted. Every file is as it was.\n');
      process.exit(SIGNALS[signal]);
    };
    for (const signal of Object.keys(SIGNALS)) process.on(signal, interrupt);
    process.on('exit', undo);
    try {
      return await work();
    } catch (error) {
      undo();
      throw new Error(`${reasonOf(error)}\nEvery file is restored as it was.`, { cause: error });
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
