// AST and comments -> runs of entries.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { bindingsOf, isExport } from '../clause.js';
import type { Entry, Run } from '../model.js';
import type { Config } from '../options/config.js';
import { countLineBreaks } from '../text.js';
import { attachComments, type Neighbours } from './attach.js';
import { Comments } from './comments.js';
import { applyDirectives, isSwitchedOff } from './directives.js';
import { readEntry } from './entry.js';
import { readInnerComments } from './inner-comments.js';

type Source = Readonly<TSESLint.SourceCode>;

interface Found extends Neighbours {
  entry: Entry;
}

/** Nodes of any parser that hold a list of statements, directly or through their own body. */
interface Container {
  type: string;
  body?: TSESTree.Node[] | Container | null;
}

export function readRuns(code: Source, ruleId: string, config: Config): Run[] {
  const found: Found[] = [];
  findEntries(code.ast, code, config, found);
  if (found.length === 0) return [];

  const entries = found.map(({ entry }) => entry);
  const comments = new Comments(
    code.text,
    code.getAllComments(),
    (entries.at(-1) as Entry).end,
    ruleId,
  );
  if (isSwitchedOff(entries[0] as Entry, comments)) return [];

  const runs = joinRuns(found, comments, config);
  applyDirectives(entries, comments);
  pinOrderedDeclarations(entries, code.text);
  return runs;
}

/** Walks statement lists only, never the code inside a statement. */
function findEntries({ body }: Container, code: Source, config: Config, found: Found[]): void {
  if (!body) return;
  if (!Array.isArray(body)) return findEntries(body, code, config, found);
  for (let index = 0; index < body.length; index++) {
    const node = body[index] as TSESTree.Node;
    const entry = readEntry(node, code, config);
    if (entry) {
      const previousEnd = index > 0 ? body[index - 1]?.range[1] : undefined;
      found.push({ entry, previousEnd, nextStart: body[index + 1]?.range[0] });
    } else if (isBlock(node.type)) {
      findEntries(node, code, config, found);
    }
  }
}

function isBlock(type: string): boolean {
  return (
    type === 'TSModuleDeclaration' || type === 'DeclareModule' || type === 'SvelteScriptElement'
  );
}

function joinRuns(found: Found[], comments: Comments, config: Config): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  let previous: Entry | undefined;
  for (const item of found) {
    const { entry } = item;
    const partition =
      isExport(entry) && config.exports ? config.exports.partition : config.partition;
    const { isFenced, opensBlock, headerEnd } = attachComments(entry, item, comments, partition);
    readInnerComments(entry, comments);

    let continues = false;
    if (previous?.end === entry.previousCode && !isFenced && canShareRun(previous, entry)) {
      entry.blankLinesAbove = Math.max(
        0,
        countLineBreaks(comments.text, previous.to, entry.from) - 1,
      );
      continues = !partition.byNewLine || entry.blankLinesAbove === 0;
    }
    if (run && continues) run.entries.push(entry);
    else runs.push((run = { entries: [entry], opensBlock, headerEnd }));
    previous = entry;
  }
  return runs;
}

function canShareRun(a: Entry, b: Entry): boolean {
  return isExport(a) || isExport(b) ? a.syntax === 're-export' && b.syntax === 're-export' : true;
}

/** Order matters to a binding named `require`, which its neighbours read, and to a redeclaration. */
function pinOrderedDeclarations(entries: readonly Entry[], text: string): void {
  if (!entries.some(({ syntax }) => syntax === 'require')) return;
  // Only `var` can declare a name twice.
  const hasVar = entries.some(({ start }) => text.startsWith('var', start));
  const declaredBy = new Map<string, Entry>();
  for (const entry of entries) {
    if (isExport(entry)) continue;
    for (const { alias } of bindingsOf(entry)) {
      if (alias === 'require') entry.pinned = true;
      if (!hasVar) continue;
      const earlier = declaredBy.get(alias);
      if (earlier) earlier.pinned = entry.pinned = true;
      declaredBy.set(alias, entry);
    }
  }
}
