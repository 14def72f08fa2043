// AST and comments -> runs of entries.
import type { TSESTree } from '@typescript-eslint/utils';

import { bindingsOf, isExport } from '../../base/model/clause.js';
import type { Entry, Run, Source } from '../../base/model/model.js';
import { countLineBreaks } from '../../base/text.js';
import type { Config } from '../options/config.js';
import { attachComments } from './attach.js';
import { Comments } from './comments.js';
import { findFirstDescription } from './descriptions.js';
import { applyDirectives, spreadBlockPins } from './directives.js';
import { readEntry } from './entry.js';
import { divideAtBlankLines } from './inner-comments.js';
import { isMdx, pinForMdx } from './mdx.js';
import { findRemarks } from './remarks.js';
import { findHeadedEntries } from './sections.js';
import { findStrayHeadings } from './stray-headings.js';
import { readSurroundings } from './surroundings.js';
import { isSwitchedOff, pinDisabledRanges } from './switches.js';
import { applyTags, wishesOnDemand } from './wishes.js';

/** Nodes of any parser that hold a list of statements, directly or through their own body. */
interface Container {
  type: string;
  body?: TSESTree.Node[] | Container | null;
}

/** An entry, and its place in its list of statements. */
interface Found {
  entry: Entry;
  body: readonly TSESTree.Node[];
  index: number;
}

export function readRuns(code: Source, ruleId: string, config: Config, filename = ''): Run[] {
  const found: Found[] = [];
  findEntries(code.ast, code, config, found);
  if (found.length === 0) return [];
  const entries = found.map(({ entry }) => entry);
  const { text } = code;
  const comments = new Comments(
    text,
    code.getAllComments(),
    (entries.at(-1) as Entry).end,
    ruleId,
    config.headings,
  );
  if (isSwitchedOff(entries[0] as Entry, comments)) return [];

  let previous: Entry | undefined;
  for (const { entry, body, index } of found) {
    readSurroundings(entry, previous, body, index, comments);
    previous = entry;
  }
  const addressesTools = comments.forTools.length > 0;
  if (addressesTools) pinDisabledRanges(entries, comments, ruleId);
  findRemarks(entries, comments);
  const runs = joinRuns(found, entries, comments, config);
  if (addressesTools) {
    applyDirectives(entries, comments);
    spreadBlockPins(entries, comments);
  }
  applyTags(entries, comments);
  if (entries.some(({ syntax }) => syntax === 'require')) pinOrderedDeclarations(entries, text);
  if (isMdx(filename)) pinForMdx(entries, text);
  if (config.headings.size > 0) findStrayHeadings(runs, comments);
  return runs;
}

/** Walks statement lists only, never the code inside a statement. */
function findEntries({ body }: Container, code: Source, config: Config, found: Found[]): void {
  if (!body) return;
  if (!Array.isArray(body)) return findEntries(body, code, config, found);
  for (const [index, node] of body.entries()) {
    const entry = readEntry(node, code, config);
    if (entry) found.push({ entry, body, index });
    else if (isBlock(node.type)) findEntries(node, code, config, found);
  }
}

function isBlock(type: string): boolean {
  return (
    type === 'TSModuleDeclaration' || type === 'DeclareModule' || type === 'SvelteScriptElement'
  );
}

function joinRuns(
  found: readonly Found[],
  entries: readonly Entry[],
  comments: Comments,
  config: Config,
): Run[] {
  const runs: Run[] = [];
  const applyWishes = wishesOnDemand(entries, comments);
  let previous: Entry | undefined;
  // The headings of `groups` would hide the sign.
  const looksForSections = comments.all.length > 1 && config.headings.size === 0;
  const headed = looksForSections ? findHeadedEntries(entries, comments) : undefined;
  for (const [place, { entry, body, index }] of found.entries()) {
    const partition =
      config.exports && isExport(entry) ? config.exports.partition : config.partition;
    if (config.askedForms.has('multiline'))
      entry.isMultiline = countLineBreaks(comments.text, entry.start, entry.end) > 0;
    const above = attachComments(entry, comments, {
      partition,
      isHeaded: headed?.has(entry) ?? false,
      descriptionStart: findFirstDescription(entries, place, comments),
      nextStart: body[index + 1]?.range[0],
    });
    if (partition.byNewLine) divideAtBlankLines(entry, comments);

    let continues = false;
    // The ends of a disabled range do not end the run: the imports in it are pinned anyway, and
    // only in one run with their neighbours can it be seen whether they would otherwise move.
    const isFenced =
      above.isFenced && entry.suppressedAt.length === 0 && !previous?.suppressedAt.length;
    const neighbour = previous?.end === entry.previousCode ? previous : undefined;
    if (neighbour && !isFenced && canShareRun(neighbour, entry)) {
      const breaks = countLineBreaks(comments.text, neighbour.to, entry.from);
      if (breaks > 1) entry.blankLinesAbove = breaks - 1;
      continues = !partition.byNewLine || breaks < 2;
    }
    const { opensBlock, headerEnd } = above;
    if (continues) runs.at(-1)?.entries.push(entry);
    else runs.push({ entries: [entry], opensBlock, headerEnd, strayHeadings: [], applyWishes });
    previous = entry;
  }
  return runs;
}

function canShareRun(a: Entry, b: Entry): boolean {
  return a.syntax === b.syntax ? a.syntax !== 'local-export' : !isExport(a) && !isExport(b);
}

/**
 * Order matters to a binding named `require`, which its neighbours read, and to a redeclaration.
 *
 *     var log = require('zoo');
 *     var log = require('ant');
 */
function pinOrderedDeclarations(entries: readonly Entry[], text: string): void {
  // Only `var` can declare a name twice.
  const hasVar = entries.some(({ start }) => text.startsWith('var', start));
  const declaredBy = new Map<string, Entry>();
  for (const entry of entries) {
    if (isExport(entry)) continue;
    for (const { alias } of bindingsOf(entry)) {
      if (alias === 'require') entry.pinned ??= 'declaration-order';
      if (!hasVar) continue;
      const earlier = declaredBy.get(alias);
      if (earlier) earlier.pinned = entry.pinned = 'declaration-order';
      declaredBy.set(alias, entry);
    }
  }
}
