// AST and comments -> runs of entries.
import type { TSESTree } from '@typescript-eslint/utils';

import { bindingsOf, hasBindings, isExport } from '../clause.js';
import type { Entry, Run, Source } from '../model.js';
import type { Config } from '../options/config.js';
import { countLineBreaks } from '../text.js';
import { attachComments, type Neighbours } from './attach.js';
import { Comments } from './comments.js';
import { applyDirectives } from './directives.js';
import { readEntry } from './entry.js';
import { isSwitchedOff, pinDisabledRanges } from './switches.js';

/** Nodes of any parser that hold a list of statements, directly or through their own body. */
interface Container {
  type: string;
  body?: TSESTree.Node[] | Container | null;
}

/** The entries of a file, and beside each the statements around it. */
interface Found {
  entries: Entry[];
  neighbours: Neighbours[];
  hasRequire: boolean;
}

export function readRuns(code: Source, ruleId: string, config: Config): Run[] {
  const found: Found = { entries: [], neighbours: [], hasRequire: false };
  findEntries(code.ast, code, config, found);
  const { entries } = found;
  const last = entries[entries.length - 1];
  if (!last) return [];

  const comments = new Comments(
    code.text,
    code.getAllComments(),
    last.end,
    ruleId,
    config.headings,
  );
  const addressesTools = comments.forTools.length > 0;
  if (addressesTools && isSwitchedOff(entries[0] as Entry, comments)) return [];
  if (addressesTools) pinDisabledRanges(entries, comments, ruleId);
  const runs = joinRuns(found, comments, config);
  if (addressesTools) applyDirectives(entries, comments);
  if (config.headings.size > 0) findStrayHeadings(runs, comments);
  if (found.hasRequire) pinOrderedDeclarations(entries, code.text);
  return runs;
}

/** Walks statement lists only, never the code inside a statement. */
function findEntries({ body }: Container, code: Source, config: Config, found: Found): void {
  if (!body) return;
  if (!Array.isArray(body)) return findEntries(body, code, config, found);
  for (let index = 0; index < body.length; index++) {
    const node = body[index] as TSESTree.Node;
    const entry = readEntry(node, code, config);
    if (entry) {
      found.entries.push(entry);
      found.neighbours.push({
        previous: index > 0 ? body[index - 1] : undefined,
        next: body[index + 1],
      });
      found.hasRequire ||= entry.syntax === 'require';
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

function joinRuns({ entries, neighbours }: Found, comments: Comments, config: Config): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  let previous: Entry | undefined;
  for (let index = 0; index < entries.length; index++) {
    const entry = entries[index] as Entry;
    const partition =
      config.exports && isExport(entry) ? config.exports.partition : config.partition;
    if (config.askedForms.has('multiline'))
      entry.isMultiline = countLineBreaks(comments.text, entry.start, entry.end) > 0;
    const above = attachComments(entry, neighbours[index] as Neighbours, comments, partition);

    let continues = false;
    // The ends of a disabled range do not end the run: the imports in it are pinned anyway, and
    // only in one run with their neighbours can it be seen whether they would otherwise move.
    const isFenced =
      above.isFenced && entry.suppressedAt.length === 0 && !previous?.suppressedAt.length;
    const neighbour = previous?.end === entry.previousCode ? previous : undefined;
    if (neighbour && hasBindings(neighbour)) entry.follows = 'entry';
    if (neighbour && !isFenced && canShareRun(neighbour, entry)) {
      const breaks = countLineBreaks(comments.text, neighbour.to, entry.from);
      if (breaks > 1) entry.blankLinesAbove = breaks - 1;
      continues = !partition.byNewLine || breaks < 2;
    }
    if (run && continues) run.entries.push(entry);
    else
      runs.push(
        (run = {
          entries: [entry],
          opensBlock: above.opensBlock,
          headerEnd: above.headerEnd,
          strayHeadings: [],
        }),
      );
    previous = entry;
  }
  return runs;
}

/** They are left when the last import under them is deleted. */
function findStrayHeadings(runs: Run[], comments: Comments): void {
  for (const [index, run] of runs.entries()) {
    const last = run.entries.at(-1) as Entry;
    const next = runs[index + 1]?.entries[0];
    if (isExport(last) || (next?.start === last.nextCode && !isExport(next))) continue;
    const below = comments.within(
      last.to,
      next?.start === last.nextCode ? next.from : last.nextCode,
    );
    // Past another comment, it may be about the code below; past a directive, it is what that covers.
    const count = below.findIndex(({ heading }) => heading === undefined);
    if (!last.pinned) run.strayHeadings = count < 0 ? below : below.slice(0, count);
  }
}

function canShareRun(a: Entry, b: Entry): boolean {
  return a.syntax === b.syntax ? a.syntax !== 'local-export' : !isExport(a) && !isExport(b);
}

/** Order matters to a binding named `require`, which its neighbours read, and to a redeclaration. */
function pinOrderedDeclarations(entries: readonly Entry[], text: string): void {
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
