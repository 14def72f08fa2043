// Which of the imported names that look unused may go. Any doubt keeps a name.
import type { TSESTree } from '@typescript-eslint/utils';

import { bindingsOf, hasBindings } from '../../base/model/clause.js';
import type { Binding, Entry, Run, Source } from '../../base/model/model.js';

/** Names that JSX calls without mentioning them. */
const JSX_FACTORIES = [
  ...['React', 'Preact', 'preact', 'h', 'jsx', 'createElement', 'Fragment', 'm', 'Inferno'],
  ...['createVNode', 'createComponentVNode', 'createTextVNode', 'createFragment', 'normalizeProps'],
];
/** Whatever name these are given as a whole, it is likely to be the factory. */
const JSX_LIBRARIES = /^(?:mithril|inferno)(?:$|[/-])/;

/** What a linter's scopes, or the text alone, show of a file. */
export interface Uses {
  unusedAmong: (bindings: Binding[], imports: Entry[]) => Binding[];
  hasJsx: () => boolean;
  jsxFactories: readonly string[];
}

/** Returns the offsets at which they end. */
export function findRemovable(
  runs: readonly Run[],
  code: Source,
  filename: string,
  uses: Uses,
): Set<number> {
  const all = runs.flatMap((run) => run.entries);
  const entries = all.filter(isImport);
  const separators = betweenReExports(all);
  const augmented = augmentedSources(code.ast);
  const candidates = uses.unusedAmong(
    entries
      .filter((it) => !separators.has(it) && !it.keepsSection && !augmented.has(it.source))
      .flatMap(bindingsOf),
    entries,
  );
  if (candidates.length === 0) return new Set();

  const implied = new Set<string | undefined>();
  if (uses.hasJsx()) {
    for (const factory of [...JSX_FACTORIES, ...uses.jsxFactories])
      implied.add(factory.split('.')[0]);
    for (const { source, defaultBinding, namespaceBinding } of entries)
      if (JSX_LIBRARIES.test(source)) implied.add((defaultBinding ?? namespaceBinding)?.alias);
  }
  const unused = new Set(
    candidates.filter(({ alias }) => !implied.has(alias)).map(({ end }) => end),
  );

  if (mustStayModule(code, filename)) {
    const outer = entries.filter(({ start }) =>
      code.ast.body.some(({ range }) => range[0] === start),
    );
    const bindings = outer.flatMap(bindingsOf);
    const allGo = outer.every(hasBindings) && bindings.every((it) => unused.has(it.end));
    if (allGo) for (const binding of bindings) unused.delete(binding.end);
  }
  return unused;
}

/** A `require` is a call, and may be there for what it does. */
function isImport({ syntax }: Entry): boolean {
  return syntax === 'import' || syntax === 'import-equals';
}

/** `declare module 'a'` adds to a module only if the program has it, which the import sees to. */
function augmentedSources({ body }: TSESTree.Program): Set<unknown> {
  return new Set(
    body.map(
      (node) => node.type === 'TSModuleDeclaration' && node.id.type === 'Literal' && node.id.value,
    ),
  );
}

/**
 * Removing these would join two runs of re-exports, which would then need sorting again.
 *
 *     export * from 'zoo'; import unused from 'm';
 *     export * from 'ant';
 */
function betweenReExports(entries: readonly Entry[]): Set<Entry> {
  const between = new Set<Entry>();
  let pending: Entry[] | undefined;
  for (const [index, entry] of entries.entries()) {
    if (entries[index - 1]?.end !== entry.previousCode) pending = undefined;
    if (entry.syntax !== 're-export') {
      pending?.push(entry);
      continue;
    }
    for (const separator of pending ?? []) between.add(separator);
    pending = [];
  }
  return between;
}

/** Declarations that would silently merge with global ones. */
const MERGING: string[] = ['TSInterfaceDeclaration', 'TSModuleDeclaration'];

/** Without its last import, a file is a script: its declarations turn global, and `await` illegal. */
function mustStayModule({ ast: { body, tokens }, text }: Source, filename: string): boolean {
  if (body.some(({ type }) => type.startsWith('Export') || type === 'TSExportAssignment'))
    return false;
  return (
    /\.d\.[cm]?ts$/.test(filename) ||
    body.some((node) => ('declare' in node && node.declare) || MERGING.includes(node.type)) ||
    (/\.tsx?$/.test(filename) &&
      (tokens?.some(({ value }) => value === 'await') ?? /\bawait\b/.test(text)))
  );
}
