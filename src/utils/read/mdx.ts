// In MDX, a paragraph is code only if it starts with `import ` or `export `. Any other is prose.
import type { Entry } from '../../base/model/model.js';
import { lineStart } from '../../base/text.js';

export function isMdx(filename: string): boolean {
  return filename.endsWith('.mdx');
}

/** Any import that moves can come to start a paragraph. */
export function pinForMdx(entries: readonly Entry[], text: string): void {
  for (const entry of entries) {
    const { from, start } = entry;
    const canOpen =
      from === start && lineStart(text, start) === start && text[start + 'import'.length] === ' ';
    if (!canOpen) entry.pinned ??= 'mdx';
    // A merge puts a second trailing comment above the statement.
    if (entry.to > entry.end) entry.sealed = true;
  }
}
