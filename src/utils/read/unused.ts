// Which imported names are surely unused. Scope analysis proposes them; any doubt keeps them.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { bindingsOf, hasBindings } from '../../base/model/clause.js';
import type { Entry, Run } from '../../base/model/model.js';
import { namesInDoubt } from './mentions.js';
import { seesTemplate } from './templates.js';

type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

/** Names that JSX calls without mentioning them. */
const JSX_FACTORIES = [
  ...['React', 'Preact', 'preact', 'h', 'jsx', 'createElement', 'Fragment', 'm', 'Inferno'],
  ...['createVNode', 'createComponentVNode', 'createTextVNode', 'createFragment', 'normalizeProps'],
];
/** Whatever name these are given as a whole, it is likely to be the factory. */
const JSX_LIBRARIES = /^(?:mithril|inferno)(?:$|[/-])/;

/** Returns the offsets at which they end. */
export function findUnused(
  runs: readonly Run[],
  context: Context,
  jsxFactories: readonly string[],
): Set<number> {
  const { sourceCode: code } = context;
  if (isScriptOfTemplate(context)) return new Set();
  const all = runs.flatMap((run) => run.entries);
  const entries = all.filter(isImport);
  const unreferenced = unreferencedDeclarations(code);
  const separators = betweenReExports(all);
  const augmented = augmentedSources(code.ast);
  const candidates = entries
    .filter(
      (entry) => !separators.has(entry) && !entry.keepsSection && !augmented.has(entry.source),
    )
    .flatMap(bindingsOf)
    .filter(({ end }) => unreferenced.has(end));
  if (candidates.length === 0) return new Set();

  const doubted = namesInDoubt(new Set(candidates.map(({ alias }) => alias)), entries, code);
  if (code.ast.tokens.some(({ type }) => type.startsWith('JSX')) || /<>/.test(code.text)) {
    for (const factory of [...JSX_FACTORIES, ...jsxFactories, ...configuredFactories(context)]) {
      doubted.add(factory.split('.')[0] ?? '');
    }
    for (const { source, defaultBinding, namespaceBinding } of entries)
      if (JSX_LIBRARIES.test(source))
        doubted.add((defaultBinding ?? namespaceBinding)?.alias ?? '');
  }
  const unused = new Set(
    candidates.filter(({ alias }) => !doubted.has(alias)).map(({ end }) => end),
  );

  if (mustStayModule(code.ast, context.filename)) {
    const outer = entries.filter(({ start }) =>
      code.ast.body.some(({ range }) => range[0] === start),
    );
    const bindings = outer.flatMap(bindingsOf);
    const allGo = outer.every(hasBindings) && bindings.every((it) => unused.has(it.end));
    if (allGo) for (const binding of bindings) unused.delete(binding.end);
  }
  return unused;
}

/** oxlint and some processors hand over a component's script without the template that uses it. */
function isScriptOfTemplate({ physicalFilename, sourceCode }: Context): boolean {
  if (!/\.(?:vue|svelte|astro|mdx)$/.test(physicalFilename)) return false;
  return !seesTemplate(sourceCode);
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

/** The offsets at which the names of unreferenced imports end. */
function unreferencedDeclarations(code: Readonly<TSESLint.SourceCode>): Set<number> {
  const ends = new Set<number>();
  for (const scope of code.scopeManager?.scopes ?? []) {
    for (const { defs, references, identifiers } of scope.variables) {
      if (references.length > 0 || !defs.every(({ type }) => type === 'ImportBinding')) continue;
      for (const { range } of identifiers) ends.add(range[1]);
    }
  }
  return ends;
}

function configuredFactories({ languageOptions, settings }: Context): string[] {
  const { jsxPragma, jsxFragmentName } = languageOptions.parserOptions ?? {};
  const react = settings.react as { pragma?: unknown; fragment?: unknown } | undefined;
  return [jsxPragma, jsxFragmentName, react?.pragma, react?.fragment].filter(
    (it) => typeof it === 'string',
  );
}

/** Declarations that would silently merge with global ones. */
const MERGING: string[] = ['TSInterfaceDeclaration', 'TSModuleDeclaration'];

/** Without its last import, a file is a script: its declarations turn global, and `await` illegal. */
function mustStayModule({ body, tokens }: TSESTree.Program, filename: string): boolean {
  if (body.some(({ type }) => type.startsWith('Export') || type === 'TSExportAssignment'))
    return false;
  return (
    /\.d\.[cm]?ts$/.test(filename) ||
    body.some((node) => ('declare' in node && node.declare) || MERGING.includes(node.type)) ||
    (/\.tsx?$/.test(filename) && !!tokens?.some(({ value }) => value === 'await'))
  );
}
