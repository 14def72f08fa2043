// The real sorters. Each gives the text as it would leave it, or nothing if it cannot get there.
import { createRequire } from 'node:module';

import { applyFixes } from '../support/fixes.js';
import { lint } from '../support/lint.js';
import { biome, dprint, oxfmt } from './native-tools.js';
import { requireForVersion } from './older.js';
import { loadPlugin } from './plugins.js';

const require = createRequire(import.meta.url);

// eslint-plugin-sort asks this, if it is there, what is installed. The corpus has nothing installed.
globalThis.resolver = (source) => /^(?:\w|@[^/]+\/)/.test(source);

const eslintPlugin = (name, older) => async (config, code, setup) => {
  const own = { ...config, plugins: { [name]: older ?? (await loadPlugin(name)) } };
  let text = code;
  for (let pass = 0; pass < 200; pass++) {
    const { messages, fatal } = lint(text, {
      ...setup,
      eslint: older || name === 'import' ? 9 : 10,
      config: own,
    });
    if (fatal) return undefined;
    const next = applyFixes(text, messages);
    if (next === text)
      return messages.some(({ ruleId }) => ruleId in config.rules) ? undefined : text;
    text = next;
  }
  return undefined;
};

/** Formatters run again on the next save, so their result is what no longer changes. */
const untilStable = (format) => async (config, code, setup) => {
  let text = code;
  for (let pass = 0; pass < 5; pass++) {
    const next = await format(config, text, setup);
    if (next === text || next === undefined) return next;
    text = next;
  }
  return undefined;
};

const prettierPlugin = (name) =>
  untilStable(async (config, code, { file }) => {
    const { format } = await import('prettier');
    const { default: plugin } = await import(name);
    return format(code, { ...config, filepath: file, plugins: [plugin] });
  });

const formatImports = untilStable(async (config, code, { file }) => {
  // Its variant without a file name opens a temporary file on every call and never closes it.
  const { formatSourceFromFile } = require('format-imports');
  const skipped = { skipTsConfig: true, skipEslintConfig: true };
  return (await formatSourceFromFile(code, file, config, skipped)) ?? code;
});

const organizeImports = untilStable((preferences, code) => {
  const ts = require('typescript');
  const fileName = '/a.ts';
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ noLib: true, noResolve: true, types: [] }),
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) =>
      name === fileName ? ts.ScriptSnapshot.fromString(code) : undefined,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => 'lib.d.ts',
    readFile: () => undefined,
    fileExists: (name) => name === fileName,
  });
  const request = { type: 'file', fileName, mode: ts.OrganizeImportsMode.SortAndCombine };
  const [changes] = service.organizeImports(
    request,
    ts.getDefaultFormatCodeSettings('\n'),
    preferences,
  );
  return (changes?.textChanges ?? [])
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce(
      (text, { span, newText }) =>
        text.slice(0, span.start) + newText + text.slice(span.start + span.length),
      code,
    );
});

export const TOOLS = {
  ianvs: prettierPlugin('@ianvs/prettier-plugin-sort-imports'),
  trivago: prettierPlugin('@trivago/prettier-plugin-sort-imports'),
  import: eslintPlugin('import'),
  'import-x': eslintPlugin('import-x'),
  'simple-import-sort': eslintPlugin('simple-import-sort'),
  perfectionist: eslintPlugin('perfectionist'),
  sort: eslintPlugin('sort'),
  'format-imports': formatImports,
  typescript: organizeImports,
  biome: untilStable(biome(require)),
  oxfmt: untilStable(oxfmt(require)),
  dprint: untilStable(dprint(require)),
};

/** These start a process, which calls share if they are made together. */
export const COMMANDS = ['biome', 'oxfmt'];

export function olderTool(tool, version) {
  const requireOlder = requireForVersion(tool, version);
  if (tool === 'biome') return untilStable(biome(requireOlder));
  if (tool === 'dprint') return untilStable(dprint(requireOlder, require));
  const plugin = requireOlder(`eslint-plugin-${tool}`);
  return eslintPlugin(tool, plugin.default ?? plugin);
}
