// Checks one file as the rule would, and keeps its holds.
import { statSync } from 'node:fs';

import type { Source, Span } from '../../base/model/model.js';
import { parseHead } from '../../base/parse/head.js';
import { parseSource } from '../../base/parse/parse.js';
import { SOURCE_FILE } from '../../base/parse/scripts.js';
import { pathFrom } from '../../base/path-from.js';
import type { CausedHold } from '../../load-order/holds.js';
import { checkFile } from '../../pipeline/check.js';
import { BrokenFile } from '../../project/json-file.js';
import { NO_PROJECT, projectOf, type Project } from '../../project/project.js';
import { readDecoded } from '../../project/text-file.js';
import { configFor, type Config } from '../../utils/options/config.js';
import type { RuleOptions } from './rule-options.js';

export interface Checked extends RuleOptions {
  path: string;
  code: Source;
  config: Config;
  project: Project;
  /** Those that keep an import from its place. */
  holds: CausedHold[];
  /** In the order of the text. */
  fixes: (Span & { text: string })[];
}

/** Throws for a file that cannot be checked. With `isQuick`, only its imports need parse. */
export function check(path: string, found: RuleOptions, cwd: string, isQuick = false): Checked {
  const text = readSource(path);
  const config = configFor(found.options);
  const wanted = { requires: !!config.requires, exports: !!config.exports };
  const isPlain = isQuick && /\.[cm]?[jt]sx?$/.test(path) && !/\.\s*\w*[mM]ock/.test(text);
  const code = (isPlain && parseHead(text, wanted)) || parseSource(text, path);
  if (code instanceof SyntaxError) throw new Error(`it cannot be parsed: ${code.message}`);
  const project = config.project ? projectOf(path) : NO_PROJECT;
  if (project instanceof BrokenFile)
    throw new Error(`${pathFrom(cwd, project.path)} cannot be parsed: ${project.message}`);

  const holds: CausedHold[] = [];
  const onHeld = (more: readonly CausedHold[]): void => more.forEach((it) => holds.push(it));
  const input = {
    code,
    ruleId: found.ruleId,
    filename: path,
    physicalFilename: path,
    cwd,
    onHeld,
    wantsCauses: true,
  };
  const verdicts = checkFile(input, config);
  const refusal = verdicts
    .flatMap(({ problems }) => problems)
    .find((it) => it.messageId === 'loadOrderUnknown');
  if (refusal)
    throw new Error(`the order of its imports cannot be checked: ${refusal.data.reason ?? ''}`);
  const fixes = [...new Set(verdicts.flatMap(({ fix }) => fix ?? []))].sort(
    (a, b) => a.start - b.start,
  );
  return { ...found, path, code, config, project, holds, fixes };
}

function readSource(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false }))
    throw new Error('there is no such file or folder.');
  if (!SOURCE_FILE.test(path))
    throw new Error('this is no JavaScript, TypeScript, Vue, Svelte, Astro or Ember file.');
  return readDecoded(path);
}
