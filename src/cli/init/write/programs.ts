// Runs the project's own linter and formatter.
import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';

import { fieldsOf, stringsOf, type JsonObject } from '../../../base/json.js';
import type { Span } from '../../../base/model/model.js';
import { pathFrom } from '../../../base/path-from.js';
import { workingFolderOf } from '../../linter-configs/eslintrc.js';
import { manifestIn, packageFolder } from '../../linter-configs/files.js';
import { LINTERS, type LinterConfig } from '../../linter-configs/linter-config.js';
import { environmentIn } from '../environment.js';
import type { Tool } from '../tools/tool.js';

interface Run {
  status: number;
  stdout: string;
  stderr: string;
}

export interface Message {
  path: string;
  ruleId: string;
  text: string;
  fix?: Span & { text: string };
}

/** A config may log before it. */
const REPORT_START = /^(?:\[\{"filePath|\[\]$|\{\s*"diagnostics)/m;
const NOISE = /^(?:Oops!|ESLint: |\s+at |\(node:|\(Use `node).*/gm;

/** Gives nothing where the package is not installed. */
function run(
  name: string,
  words: string[],
  cwd: string,
  signal: AbortSignal,
  { input = '', env = {} } = {},
): Promise<Run | undefined> {
  const root = packageFolder(name, cwd);
  const { bin } = root ? manifestIn(root) : {};
  const [script] = stringsOf(fieldsOf(bin)[name.split('/').at(-1) ?? ''] ?? bin);
  if (!root || !script) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const options = {
      cwd,
      signal,
      maxBuffer: Infinity,
      env: { ...environmentIn(cwd), ...env },
    };
    const child = execFile(
      process.execPath,
      [join(root, script), ...words],
      options,
      (error, stdout, stderr) =>
        resolve({ status: error ? Number(error.code) || 2 : 0, stdout, stderr }),
    );
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** Throws what the linter says if it cannot do its work. Gives nothing where it is not installed. */
export async function lint(
  { format, path }: LinterConfig,
  files: string[],
  signal: AbortSignal,
): Promise<Message[] | undefined> {
  const name = LINTERS[format];
  const cwd = format === 'eslintrc' ? workingFolderOf(path) : dirname(path);
  const words = [
    name === 'xo' ? '--reporter=json' : '--format=json',
    ...files.map((it) => `./${pathFrom(cwd, it)}`),
  ];
  const env = name === 'eslint' ? { ESLINT_USE_FLAT_CONFIG: String(format === 'flat') } : {};
  const result = await run(name, words, cwd, signal, { env });
  if (!result) return undefined;
  const { status, stdout, stderr } = result;
  const report = jsonIn(stdout.slice(Math.max(0, stdout.search(REPORT_START))));
  if (status > 1 || (report === undefined && status > 0)) {
    const said = `${stderr}\n${stdout}`.replace(NOISE, '').replace(/\s+/g, ' ').trim();
    throw new Error(said.slice(0, 600) || `it ended with code ${status}.`);
  }

  const objectsIn = (list: unknown): JsonObject[] => [list ?? []].flat().map(fieldsOf);
  const textOf = (value: unknown): string => stringsOf(value).join();
  if (name === 'oxlint') {
    return objectsIn(fieldsOf(report).diagnostics).map(({ filename, code, message }) => ({
      path: join(cwd, textOf(filename)),
      ruleId: textOf(code).replace(/\((.*)\)/, '/$1'),
      text: textOf(message),
    }));
  }
  return objectsIn(report).flatMap(({ filePath, messages }) =>
    objectsIn(messages).map(({ ruleId, message, fix: edit }) => ({
      path: textOf(filePath),
      ruleId: textOf(ruleId),
      text: textOf(message),
      fix: edit === undefined ? undefined : fixFrom(fieldsOf(edit)),
    })),
  );
}

function fixFrom({ range, text }: JsonObject): Message['fix'] {
  const [start, end] = range as [number, number];
  return { start, end, text: String(text) };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** By the first of the tools that is installed. Gives nothing where none is, or it cannot format the text. */
export async function formatWith(
  tools: Tool[],
  text: string,
  path: string,
  cwd: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  for (const [name, ...words] of tools.flatMap(({ formats }) => (formats ? [formats(path)] : []))) {
    // Prettier reads the ignore file of the folder that it runs in, and the others their config.
    const folder = name === 'prettier' && packageFolder(name, cwd) ? cwd : dirname(path);
    const result = await run(name, words, folder, signal, { input: text });
    if (result) return result.status === 0 && result.stdout ? result.stdout : undefined;
  }
  return undefined;
}
