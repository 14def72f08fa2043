// Whole configs: for printing, and for a project that has none.
import { fstatSync, statSync } from 'node:fs';
import { join } from 'node:path';

import { SETTINGS_FILE } from '../../../../settings/settings.js';
import { FLAT_CONFIGS } from '../../../linter-configs/eslint.js';
import { manifestIn } from '../../../linter-configs/files.js';
import { OXLINT_CONFIGS } from '../../../linter-configs/oxlint.js';
import { PACKAGE, RULE } from '../../../linter-configs/resolved.js';
import { rulesDisabledIn } from '../../directives.js';
import { Code, JSON_STYLE, print, SCRIPT_STYLE, type TextStyle } from '../../edit/print.js';
import { entriesOf, folderGlobsFor } from '../../entries.js';
import type { Entry } from '../../model.js';
import type { Project } from '../../project.js';
import { Draft } from '../../write/draft.js';
import { prefixOf } from '../packages.js';
import { flatBlocks, layeredBlocks } from './blocks.js';
import { blockFor, languagesFor } from './languages.js';

/** What is generated is ignored once, for the whole linter. */
function scopeOf(project: Project, draft?: Draft): { ignores: string[]; entries: Entry[] } {
  const { cwd, files } = project;
  const generated = new Set(project.linters.length > 0 ? [] : project.generated);
  const leftAlone = project.leftAlone.filter((path) => !generated.has(path));
  return {
    ignores: folderGlobsFor(
      cwd,
      [...generated],
      files.filter((path) => !generated.has(path)),
    ),
    entries:
      draft?.entriesFor(cwd, { ...project, leftAlone }) ??
      entriesOf({ ...project, leftAlone }, cwd, cwd),
  };
}

/** `renamed` holds the rules that comments will no longer name. */
export function flatConfig(
  project: Project,
  isCommonJs: boolean,
  renamed: string[] = [],
  draft?: Draft,
): string {
  const { ignores, entries } = scopeOf(project, draft);
  const imports = new Map([[PACKAGE, 'lineup']]);
  const languages = languagesFor(project.files, project.cwd).available.map((language) =>
    blockFor(language, ({ package: from, name, member }) => {
      // Parsers of frameworks export their functions by name.
      imports.set(from, member || isCommonJs ? name : `* as ${name}`);
      return new Code(member ? `${name}.${member}` : name);
    }),
  );
  const isAlone = !project.linters.some(({ format }) => format === 'flat');
  const plugins = isAlone ? standInPlugins(project, renamed) : {};
  const isNamedElsewhere = renamed.length > 0 && entries.some((it) => it.ignores);
  const blocks = [
    ...(ignores.length > 0 ? [{ ignores }] : []),
    // Or `--fix` would delete the comments that disable rules which this config does not have.
    { linterOptions: { reportUnusedDisableDirectives: 'off' } },
    ...(Object.keys(plugins).length > 0
      ? [{ name: 'rules that only comments name', plugins }]
      : []),
    ...languages,
    ...flatBlocks(entries, { name: 'lineup', off: [], isNamedElsewhere }),
  ];
  return moduleOf(imports, blocks, isCommonJs, SCRIPT_STYLE);
}

export function moduleOf(
  imports: Map<string, string>,
  blocks: unknown[],
  isCommonJs: boolean,
  style: TextStyle,
): string {
  const head = [...imports]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([from, name]) =>
      isCommonJs ? `const ${name} = require('${from}');` : `import ${name} from '${from}';`,
    );
  const { indent } = style;
  const body = blocks
    .map((block) => `${indent}${print(block, style, indent, indent.length)},\n`)
    .join('');
  return `${head.join('\n')}\n\n${isCommonJs ? 'module.exports =' : 'export default'} [\n${body}];\n`;
}

/** ESLint reports a comment that names a rule which it does not know. */
function standInPlugins({ withDirectives, generated }: Project, renamed: string[]): object {
  const plugins = new Map<string, Map<string, Code>>();
  const ids = withDirectives.filter((path) => !generated.includes(path)).flatMap(rulesDisabledIn);
  for (const id of ids.sort()) {
    const prefix = id.startsWith('@') ? prefixOf(id) : id.slice(0, Math.max(0, id.indexOf('/')));
    if (!prefix || prefix === prefixOf(RULE) || renamed.includes(id)) continue;
    const rules = plugins.get(prefix) ?? new Map<string, Code>();
    plugins.set(prefix, rules.set(id.slice(prefix.length + 1), new Code('{ create: () => ({}) }')));
  }
  return Object.fromEntries(
    [...plugins].map(([prefix, rules]) => [prefix, { rules: Object.fromEntries(rules) }]),
  );
}

export function layeredConfig(
  entries: Entry[],
  isOxlint: boolean,
  { off = [] as string[], ignorePatterns = [] as string[], isAlone = false } = {},
): string {
  const { rules, overrides } = layeredBlocks(entries, off);
  const config = {
    ...(isOxlint ? { jsPlugins: [PACKAGE] } : { plugins: ['lineup'] }),
    ...(isAlone && { categories: { correctness: 'off' } }),
    ...(ignorePatterns.length > 0 && { ignorePatterns }),
    rules,
    ...(overrides.length > 0 && { overrides }),
  };
  return `${print(config, JSON_STYLE, '', JSON_STYLE.width)}\n`;
}

/** `isAlone`: without the rules that oxlint has on by default. */
export function oxlintConfig(project: Project, isAlone = false, draft?: Draft): string {
  const { ignores, entries } = scopeOf(project, draft);
  return layeredConfig(entries, true, {
    isAlone,
    ignorePatterns: ignores.map((glob) => (glob.includes('/') ? glob : `/${glob}`)),
  });
}

/** The config file in the current folder that standard output goes to, if any. */
export function outputFile(cwd: string): string | undefined {
  const output = fstatSync(process.stdout.fd);
  return [...FLAT_CONFIGS, ...OXLINT_CONFIGS, '.eslintrc.json', SETTINGS_FILE].find((name) => {
    const stats = statSync(join(cwd, name), { throwIfNoEntry: false });
    return output.isFile() && stats?.ino === output.ino && stats.dev === output.dev;
  });
}

/** Whether the printed config will be loaded as CommonJS: by the file that it goes to, or else by the package. */
export function isCommonJsTarget(cwd: string, target: string | undefined): boolean {
  const { type } = manifestIn(cwd);
  if (target === undefined) return type === 'commonjs';
  return /\.c[jt]s$/.test(target) || (target.endsWith('.js') && type !== 'module');
}
