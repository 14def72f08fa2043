// Which files `fix` would change.
import { readFileSync } from 'node:fs';

import { configFor } from '../../utils/options/config.js';
import type { Options } from '../../utils/options/types.js';
import { showProgress } from '../progress.js';
import { resultOf, type Result } from '../sort/result.js';
import { isFlow, readText } from './find/read-source.js';
import { changesUnder, fixedText, type SourceFile } from './source-file.js';

/** A file that is out of order, as it is and as the fix leaves it. */
export interface Change {
  path: string;
  before: string;
  after: string;
  /** The fix leaves some of its imports out of order, for the sake of the program. */
  isHeld: boolean;
}

export function changesAmong(files: SourceFile[], options: Options): Change[] {
  const mayChange = changesUnder(options);
  // Only the head of a script has been read, and not every script of a component.
  const suspects = files.filter(
    (it) => options.removeUnused || !/\.[cm]?[jt]sx?$/.test(it.path) || mayChange(it),
  );
  return suspects.flatMap((file, index) => {
    if (index % 64 === 0) showProgress(`Confirming ${index + 1} of ${suspects.length} changes`);
    const change = changeOf(file.path, options);
    if (change || !isFlow(readText(file.path))) return change ?? [];
    // A linter's parser reads the rest of it.
    return {
      path: file.path,
      before: file.code.text,
      after: fixedText(file, options),
      isHeld: false,
    };
  });
}

/** Gives nothing for a file that cannot be parsed. */
export function changeOf(path: string, options: Options): Change | undefined {
  const bytes = readFileSync(path);
  const fix = (given: Options): Result => resultOf(bytes, { path, config: configFor(given) });
  const textOf = ({ change }: Result): string => (change?.after ?? bytes).toString();
  const result = fix(options);
  if (result.error) return undefined;
  const after = textOf(result);
  const isHeld = result.isHeld && after !== textOf(fix({ ...options, loadOrder: 'ignore' }));
  return { path, before: bytes.toString(), after, isHeld };
}
