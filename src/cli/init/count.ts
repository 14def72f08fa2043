// Which files the rule would change, exactly as a linter would run it.
import { bindingsOf } from '../../base/model/clause.js';
import type { Run } from '../../base/model/model.js';
import { parseSource } from '../../base/parse/parse.js';
import type { Options } from '../../index.js';
import { showProgress } from '../progress.js';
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
  const free: Options = { ...options, loadOrder: 'ignore' };
  const suspects = options.removeUnused ? files : files.filter(changesUnder(options));
  return suspects.flatMap(({ path, code: head }, index) => {
    if (index % 64 === 0) showProgress(`Confirming ${index + 1} of ${suspects.length} changes`);
    // The rest of a file, and the files that it loads, can hold an import back.
    const text = readText(path);
    const whole = parseSource(text, path);
    if (whole instanceof SyntaxError && !isFlow(text)) return [];
    const code = whole instanceof SyntaxError ? head : whole;
    const [after, unheld] = [options, free].map((it) =>
      fixedText({ path, code }, it, (runs) => neverMentioned(runs, text)),
    ) as [string, string];
    return { path, before: code.text, after, isHeld: after !== unheld };
  });
}

/** Stands in for a linter's scope analysis: a name that occurs only once is unused. */
function neverMentioned(runs: readonly Run[], text: string): Set<number> {
  const entries = runs.flatMap((run) => run.entries).filter(({ syntax }) => syntax === 'import');
  let rest = text;
  for (const { start, end } of entries.toReversed()) rest = rest.slice(0, start) + rest.slice(end);
  const words = new Set(rest.match(/[\p{ID_Continue}$]+/gu));
  const isUsed = (name: string): boolean =>
    words.has(name) || (/^(?:React|h|Fragment)$/.test(name) && /<\/|\/>/.test(rest));
  return new Set(
    entries
      .flatMap(bindingsOf)
      .filter(({ alias }) => !isUsed(alias))
      .map(({ end }) => end),
  );
}
