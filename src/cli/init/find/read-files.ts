// Reads every source file once.
import { setImmediate } from 'node:timers/promises';

import { MissingParser } from '../../../base/dependencies.js';
import { reasonOf } from '../../linter-configs/files.js';
import { showProgress } from '../../progress.js';
import type { SourceFile } from '../source-file.js';
import { readSource, readText } from './read-source.js';

/** A bigger file is most often a bundle, so it waits until the linter is known to check it. */
const MOST_CHARACTERS_UNASKED = 200_000;

/** With more files, looking for syntax errors below the imports would take longer than all else. */
const MOST_READ_THOROUGHLY = 1000;

export class Reader {
  /** The files that have comments for a linter or for Biome. */
  readonly withDirectives = new Set<string>();
  private readonly results = new Map<string, SourceFile | string>();

  constructor(private readonly paths: string[]) {}

  /** Lets other work go on between files. */
  async readAhead(): Promise<void> {
    const { paths } = this;
    for (const [index, path] of paths.entries()) {
      if (index % 64 === 0) {
        showProgress(`Checking ${index + 1} of ${paths.length} files`);
        await setImmediate();
      }
      const result = this.load(path, MOST_CHARACTERS_UNASKED);
      if (result) this.results.set(path, result);
    }
  }

  /** Gives the reason for a file that cannot be read. */
  read(path: string): SourceFile | string {
    const result = this.results.get(path) ?? this.load(path, Infinity) ?? '';
    this.results.set(path, result);
    return result;
  }

  private load(path: string, mostCharacters: number): SourceFile | string | undefined {
    try {
      const text = readText(path);
      if (text.length > mostCharacters) return undefined;
      if (/(?:es|ox)lint[\s-]|biome-ignore/.test(text)) this.withDirectives.add(path);
      const code = readSource(text, path, this.paths.length <= MOST_READ_THOROUGHLY);
      return code instanceof SyntaxError ? code.message : { path, code };
    } catch (error) {
      if (error instanceof MissingParser) throw error;
      return reasonOf(error);
    }
  }
}
