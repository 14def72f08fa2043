// How closely a translation follows the real tool.
import { translate } from 'eslint-plugin-lineup/migrate';
import { format } from 'prettier';

import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { breaksIn, outlineOf } from '../support/outline.js';
import { TOOLS } from './tools.js';

/** Statements, names and, where they are enforced, blank lines; not quotes or wrapping. */
function orderOf(source, { blankLines = 'exact', partitionByNewLine }) {
  const { text, imports } = outlineOf(source);
  const lines = imports.map(({ module, bindings, start, node }, index) => {
    const above = imports[index - 1];
    const isImport = node.type === 'ImportDeclaration';
    const isSpaced =
      ['exact', 'only-between'].includes(blankLines) &&
      !partitionByNewLine &&
      isImport &&
      above &&
      breaksIn(text.slice(above.end, start)) > 1;
    return `${isSpaced ? '\n' : ''}${module}: ${bindings.map(({ local, kind }) => `${kind} ${local}`).join(', ')}`;
  });
  return lines.join('\n');
}

/** Makes beforehand those changes of a tool that are not about order, but that its order depends on. */
function asToolWrites(tool, config, code, { file }) {
  if (tool === 'format-imports') return code.replace(/(from ['"](?:\.\.\/)*\.\.?)(?=['"])/g, '$1/');
  return config.importOrderSortByLength ? format(code, { filepath: file }) : code;
}

export async function measureAgreement(tool, config, samples) {
  const { options } = translate(tool, config);
  const result = { sorted: 0, reported: [], defined: 0, open: 0, differs: [] };
  const sortWithTool = (code, setup) => TOOLS[tool](config, code, setup).catch(() => undefined);

  for (const { name, setup, shipped, shuffled: unformatted } of samples) {
    const shuffled = unformatted && (await asToolWrites(tool, config, unformatted, setup));
    const sorted = await sortWithTool(shipped, setup);
    const checked = sorted && lint(sorted, { ...setup, options });
    if (checked && !checked.fatal) {
      result.sorted++;
      if (checked.messages.length > 0)
        result.reported.push({
          name,
          theirs: sorted,
          ours: applyFixes(sorted, checked.messages),
          message: checked.messages[0].message,
        });
    }

    const theirs = shuffled && (await sortWithTool(shuffled, setup));
    if (!theirs) continue;
    const ours = applyFixes(shuffled, lint(shuffled, { ...setup, options }).messages);
    const order = (code) => orderOf(lint(code, setup).source, options);
    if (ours === theirs || order(ours) === order(theirs)) {
      result.defined++;
      continue;
    }
    // Where the tool is as content with our order as with its own, it defines none.
    const again = await sortWithTool(ours, setup);
    if (again && order(again) === order(ours)) {
      result.open++;
    } else {
      result.defined++;
      result.differs.push({
        name,
        theirs: order(theirs),
        ours: order(ours),
        message: 'another order',
      });
    }
  }
  return result;
}
