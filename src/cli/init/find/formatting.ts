// What the rule must know of the formatter that runs after it.
import { nearest } from '../../linter-configs/files.js';
import { dirname } from 'node:path';

import { globTest } from '../../../base/globs.js';
import { foldersUp } from '../../linter-configs/files.js';
import { linesOf } from '../../linter-configs/patterns.js';
import type { Formatting } from '../model.js';
import type { Layout } from '../tools/tool.js';

const asWidth = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined;

/** The sections that set a width, the nearest file's last. */
const sectionsFor = nearest(function sectionsIn(folder):
  [(file: string) => boolean, number][] | undefined {
  const text = linesOf(folder, '.editorconfig').join('\n');
  if (!text) return undefined;
  const [head = '', ...parts] = text.split(/^\s*\[(.*)\]\s*$/m);
  const [, above] = foldersUp(folder);
  const sections =
    above && !/^\s*root\s*=\s*true/im.test(head) ? [...(sectionsFor(above) ?? [])] : [];
  for (let at = 0; at < parts.length; at += 2) {
    const width = /^\s*max_line_length\s*=\s*(\w+)/im.exec(parts[at + 1] ?? '')?.[1];
    // Here `**.js` crosses folders, and a slash at the start is the config's own folder.
    const glob = (parts[at] ?? '').replace(/\*\*(?=[^/])/g, '**/*').replace(/^\//, './');
    if (width) sections.push([globTest(folder, [glob]), Number(width)]);
  }
  return sections;
});

/** Takes each formatter's layout for the file, by its name. */
export function formattingOf(file: string, layouts: (Layout & { program: string })[]): Formatting {
  // Of several, the one that somebody has set up is the one in use.
  const {
    program,
    width,
    commas,
    names,
    usualWidth,
    readsEditorConfig = true,
  } = layouts.find((it) => it.width) ?? layouts[0] ?? {};
  const shared = sectionsFor(dirname(file))?.findLast(([covers]) => covers(file))?.[1];
  return {
    program,
    lineWidth: asWidth(width) ?? asWidth(readsEditorConfig && shared) ?? usualWidth,
    // The rule reads any other setting from the file, where this one can look like "none".
    trailingComma: commas === 'es5' || undefined,
    names,
  };
}
