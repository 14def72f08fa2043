// How closely a translation follows the real tool.
import { translate } from 'eslint-plugin-lineup/migrate';
import { format } from 'prettier';

import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { breaksIn, outlineOf } from '../support/outline.js';
import { parse } from './samples.js';
import { COMMANDS, olderTool, TOOLS } from './tools.js';

/** Statements, names, attribute keys, headings and, where they are enforced, blank lines; not quotes or wrapping. */
function orderOf(source, { blankLines = 'exact', partitionByNewLine, exports }) {
  const { text, imports } = outlineOf(source, { exports: true });
  const countsGaps = (mode) => ['exact', 'only-between'].includes(mode);
  const lines = imports.map(({ module, bindings, start, node }, index) => {
    const above = imports[index - 1];
    const isEnforced = node.type.startsWith('Export')
      ? countsGaps(exports?.blankLines)
      : node.type === 'ImportDeclaration' && countsGaps(blankLines) && !partitionByNewLine;
    const headings = source.getCommentsBefore(node).map(({ value }) => `//${value}\n`);
    const isSpaced =
      isEnforced && above && breaksIn(text.slice(above.end, start)) > 1 + headings.length;
    const names = bindings.map(({ local, kind }) => `${kind} ${local}`);
    const keys = (node.attributes ?? []).map(({ key }) => `with ${key.name ?? key.value}`);
    return `${isSpaced ? '\n' : ''}${headings.join('')}${module}: ${[...names, ...keys].join(', ')}`;
  });
  return lines.join('\n');
}

/** Where this is equal, so is the order, and neither text need be parsed. Blank lines stay. */
const withoutLayout = (code) =>
  code
    .replace(/\s*^use\([^]*/m, '')
    .replace(/\r?\n\s*\n/g, '¶')
    .replace(/,\s*(?=\})|[\s;]/g, '')
    .replaceAll('"', "'");

/** Makes beforehand those changes of a tool that are not about order, but that its order depends on. */
function asToolWrites(tool, config, code, { file }) {
  if (tool === 'format-imports') return code.replace(/(from ['"](?:\.\.\/)*\.\.?)(?=['"])/g, '$1/');
  return config.importOrderSortByLength ? format(code, { filepath: file }) : code;
}

/** `version` picks an older version of the tool. */
export async function measureAgreement(tool, config, samples, version) {
  const translation = translate(tool, config, version && { major: Number.parseInt(version) });
  // A hold is meant to differ from the tool's order, and the samples are cut off from their projects.
  const options = { ...translation.options, loadOrder: 'ignore' };
  const runTool = version ? olderTool(tool, version) : TOOLS[tool];
  const result = { sorted: 0, reported: [], defined: 0, open: 0, differs: [], failure: undefined };
  const sortWithTool = (code, setup) =>
    runTool(config, code, setup).catch((error) => void (result.failure ??= error));

  async function checkSorted({ name, setup, shipped }) {
    const sorted = await sortWithTool(shipped, setup);
    const checked = sorted && lint(sorted, { ...setup, options });
    if (!checked || checked.fatal) return;
    result.sorted++;
    const [first] = checked.messages;
    if (first) {
      const ours = applyFixes(sorted, checked.messages);
      result.reported.push({ name, theirs: sorted, ours, message: first.message });
    }
  }

  async function checkShuffled({ name, setup, shuffled: unformatted }) {
    const shuffled = unformatted && (await asToolWrites(tool, config, unformatted, setup));
    const theirs = shuffled && (await sortWithTool(shuffled, setup));
    if (!theirs) return;
    const ours = applyFixes(shuffled, lint(shuffled, { ...setup, options }).messages);
    const order = (code) => orderOf(parse(code, setup), options);
    if (withoutLayout(ours) === withoutLayout(theirs) || order(ours) === order(theirs)) {
      result.defined++;
      return;
    }
    // Where the tool is as content with our order as with its own, it defines none.
    const again = await sortWithTool(ours, setup);
    if (again && order(again) === order(ours)) {
      result.open++;
      return;
    }
    result.defined++;
    result.differs.push({
      name,
      theirs: order(theirs),
      ours: order(ours),
      message: 'another order',
    });
  }

  const batchSize = COMMANDS.includes(tool) ? 1000 : 1;
  for (let start = 0; start < samples.length; start += batchSize) {
    const batch = samples.slice(start, start + batchSize);
    await Promise.all(batch.flatMap((sample) => [checkSorted(sample), checkShuffled(sample)]));
  }
  return result;
}
