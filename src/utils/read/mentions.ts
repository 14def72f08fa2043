// Scope analysis misses uses, and which ones depends on the parser and on the version of ESLint.
// So every mention of an unreferenced name must be shown to be something else.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import type { Span } from '../../base/model/model.js';
import { append } from '../../base/multi-map.js';
import { foldSpelling, hasTemplateElsewhere, templateTest, wordsIn } from './templates.js';

type Source = Readonly<TSESLint.SourceCode>;

export function namesInDoubt(
  names: ReadonlySet<string>,
  imports: readonly Span[],
  code: Source,
): Set<string> {
  if (hasTemplateElsewhere(code)) return new Set(names);
  const spelt = new Map<string, string[]>();
  for (const name of names) {
    const key = foldSpelling(name);
    append(spelt, key, name);
  }
  const doubted = new Set<string>();
  const otherVariables = offsetsOfOtherVariables(code);
  const isInTemplate = templateTest(code);
  const hasEval = /\beval\s*\(/.test(code.text);
  let next = 0;

  for (const [word, offset] of wordsIn(code.text)) {
    const meant = spelt.get(foldSpelling(word));
    if (!meant || meant.every((name) => doubted.has(name))) continue;
    while ((imports[next]?.end ?? Infinity) <= offset) next++;
    const isImport = (imports[next]?.start ?? Infinity) <= offset;
    if (isInTemplate(offset)) for (const name of meant) doubted.add(name);
    else if (
      !isImport &&
      names.has(word) &&
      !otherVariables.has(offset) &&
      (hasEval || !isHarmless(offset, code))
    )
      doubted.add(word);
  }
  return doubted;
}

/** Where variables that are not imports are declared and used. */
function offsetsOfOtherVariables(code: Source): Set<number> {
  const offsets = new Set<number>();
  for (const scope of code.scopeManager?.scopes ?? []) {
    for (const { defs, identifiers, references } of scope.variables) {
      if (defs.length === 0 || defs.some(({ type }) => type === 'ImportBinding')) continue;
      for (const { range } of identifiers) offsets.add(range[0]);
      for (const { identifier } of references) offsets.add(identifier.range[0]);
    }
  }
  return offsets;
}

/** Whether the word is prose, string content or the name of a property. */
function isHarmless(offset: number, code: Source): boolean {
  const comment = code
    .getAllComments()
    .find(({ range }) => range[0] <= offset && offset < range[1]);
  // JSDoc, a pragma, or Flow's types in a comment.
  if (comment) return !/^\s*[*:]|^\s*(?:flow-include|exported)|@/.test(comment.value);

  const node = code.getNodeByRangeIndex(offset);
  const parent = node?.parent;
  if (!node || !parent) return false;
  for (let outer: TSESTree.Node | undefined = parent; outer; outer = outer.parent) {
    if (outer.type === 'Decorator') return false;
  }
  if (node.type === 'TemplateElement') return parent.parent?.type !== 'TaggedTemplateExpression';
  if (node.type === 'Literal' || node.type === 'JSXText') return true;
  if (parent.type === 'JSXAttribute') return node.type === 'JSXIdentifier';
  if (parent.type === 'TSQualifiedName') return parent.right === node;
  if (parent.type === 'ExportSpecifier') return 'source' in parent.parent && !!parent.parent.source;
  if (('computed' in parent && parent.computed) || ('shorthand' in parent && parent.shorthand))
    return false;
  return (
    ('property' in parent && parent.property === node) || ('key' in parent && parent.key === node)
  );
}
