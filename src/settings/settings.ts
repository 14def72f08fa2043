// .lineuprc.json, where options stand once for every way of running the sorter.
import { dirname, join } from 'node:path';

import { treeTest } from '../base/globs.js';
import { stringsOf, type JsonObject } from '../base/json.js';
import { pathFrom } from '../base/path-from.js';
import { printable } from '../base/text.js';
import { UnreadableFile } from '../project/disk.js';
import { readJsonFile } from '../project/json-file.js';
import { lookAtDisk } from '../project/project.js';
import { diskMemo } from '../project/watch.js';
import { configFor } from '../utils/options/config.js';
import { OptionError } from '../utils/options/option-error.js';
import type { Options } from '../utils/options/types.js';
import { validate } from '../utils/options/validate.js';
import { settingsSchema } from './schema.js';

export const SETTINGS_FILE = '.lineuprc.json';

/** What the nearest settings file says of one source file. */
export interface Settings {
  path: string;
  options: Options;
  isIgnored: boolean;
}

export class BrokenSettings extends Error {
  constructor(path: string, cause: Error) {
    const name = pathFrom(process.cwd(), path);
    super(
      printable(
        cause instanceof OptionError
          ? `${name}: ${cause.message}`
          : `${name} cannot be read: ${cause.message}.`,
      ),
    );
    // Prettier prints the stack, which would bury the advice.
    this.stack = this.message;
  }
}

type Reader = (file: string) => Settings;

const readers = diskMemo<string, Reader | BrokenSettings | undefined>();

/** Takes an absolute path. Gives nothing where no settings file applies, and throws `BrokenSettings`. */
export function settingsFor(file: string): Settings | undefined {
  lookAtDisk();
  let reader;
  try {
    reader = nearestReader(dirname(file));
  } catch (error) {
    throw error instanceof UnreadableFile ? new BrokenSettings(error.path, error) : error;
  }
  if (reader instanceof BrokenSettings) throw reader;
  return reader?.(file);
}

function nearestReader(folder: string): Reader | BrokenSettings | undefined {
  if (!readers.has(folder)) {
    const parent = dirname(folder);
    readers.set(
      folder,
      readerIn(folder) ?? (parent === folder ? undefined : nearestReader(parent)),
    );
  }
  return readers.get(folder);
}

function readerIn(folder: string): Reader | BrokenSettings | undefined {
  const path = join(folder, SETTINGS_FILE);
  try {
    const content = readJsonFile(path);
    return content && compile(content, path);
  } catch (error) {
    // It may pass, so nothing remembers it.
    if (error instanceof UnreadableFile) throw error;
    return new BrokenSettings(path, error as Error);
  }
}

function compile(content: JsonObject, path: string): Reader {
  validate(content, settingsSchema);
  const testOf = (globs: unknown): ReturnType<typeof treeTest> =>
    treeTest(dirname(path), stringsOf(globs));
  const base = optionsIn(content);
  const isIgnored = testOf(content.ignores);
  const overrides = ((content.overrides ?? []) as JsonObject[]).map((it) => ({
    covers: testOf(it.files),
    options: optionsIn(it),
  }));
  // Some faults show only when options are compiled, and must not wait for a file that has them.
  for (const { options } of [{ options: {} }, ...overrides]) configFor({ ...base, ...options });

  return (file) => ({
    path,
    isIgnored: isIgnored(file),
    options: overrides.reduce(
      (options, it) => (it.covers(file) ? { ...options, ...it.options } : options),
      base,
    ),
  });
}

const OWN_KEYS = ['$schema', 'ignores', 'overrides', 'files'];

const optionsIn = (fields: JsonObject): Options =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !OWN_KEYS.includes(key)));
