// Which imported names are unused, under a linter. Its scope analysis proposes them.
import type { TSESLint } from '@typescript-eslint/utils';

import type { Run } from '../../base/model/model.js';
import { namesInDoubt } from './mentions.js';
import { findRemovable } from './removable.js';
import { seesTemplate } from './templates.js';

type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

/** Returns the offsets at which they end. */
export function findUnused(
  runs: readonly Run[],
  context: Context,
  jsxFactories: readonly string[],
): Set<number> {
  const { sourceCode: code } = context;
  if (isScriptOfTemplate(context)) return new Set();
  return findRemovable(runs, code, context.filename, {
    unusedAmong(bindings, imports) {
      const unreferenced = unreferencedDeclarations(code);
      const candidates = bindings.filter(({ end }) => unreferenced.has(end));
      if (candidates.length === 0) return [];
      const doubted = namesInDoubt(new Set(candidates.map(({ alias }) => alias)), imports, code);
      return candidates.filter(({ alias }) => !doubted.has(alias));
    },
    hasJsx: () =>
      code.ast.tokens.some(({ type }) => type.startsWith('JSX')) || /<>/.test(code.text),
    jsxFactories: [...jsxFactories, ...configuredFactories(context)],
  });
}

/** oxlint and some processors hand over a component's script without the template that uses it. */
function isScriptOfTemplate({ physicalFilename, sourceCode }: Context): boolean {
  if (!/\.(?:vue|svelte|astro|mdx)$/.test(physicalFilename)) return false;
  return !seesTemplate(sourceCode);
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
