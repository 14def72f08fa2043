// The parsers that a complete config needs for the project's files.

import { packageFolder } from '../../../linter-configs/files.js';
import { readText } from '../../find/read-source.js';

/** A package that is a parser, or whose `member` is. `name` is what to import it as. */
export interface Parser {
  package: string;
  name: string;
  member?: string;
}

export interface Language {
  files: string[];
  /** None for ESLint's own. */
  parser?: Parser;
  /** The parser to which it hands its scripts. */
  inner?: Parser;
}

const FRAMEWORKS = [
  { extensions: ['vue'], package: 'vue-eslint-parser', name: 'vueParser' },
  { extensions: ['svelte'], package: 'svelte-eslint-parser', name: 'svelteParser' },
  { extensions: ['astro'], package: 'astro-eslint-parser', name: 'astroParser' },
  { extensions: ['gjs', 'gts'], package: 'ember-eslint-parser', name: 'emberParser' },
];
const TYPESCRIPT = [
  { package: 'typescript-eslint', name: 'tseslint', member: 'parser' },
  { package: '@typescript-eslint/parser', name: 'tsParser' },
];

export function languagesFor(
  files: string[],
  cwd: string,
): { available: Language[]; missing: { files: string[]; advice: string }[] } {
  const present = new Set(files.map((file) => file.split('.').at(-1)));
  const has = (extensions: string[]): boolean => extensions.some((it) => present.has(it));
  const globs = (extensions: string[]): string[] => extensions.map((it) => `**/*.${it}`);
  const hasJsx = (file: string): boolean =>
    file.endsWith('.jsx') || (file.endsWith('.js') && /<\/\w*>|\s\/>/.test(readText(file)));
  const available: Language[] = files.some(hasJsx) ? [{ files: globs(['js', 'jsx']) }] : [];
  const missing: { files: string[]; advice: string }[] = [];

  const typescript = TYPESCRIPT.find((it) => packageFolder(it.package, cwd));
  const typed = ['ts', 'tsx', 'mts', 'cts'];
  if (has(typed) && typescript) available.push({ files: globs(typed), parser: typescript });
  else if (has(typed)) missing.push({ files: globs(typed), advice: 'typescript-eslint' });
  for (const { extensions, ...parser } of FRAMEWORKS.filter((it) => has(it.extensions))) {
    if (packageFolder(parser.package, cwd))
      available.push({ files: globs(extensions), parser, inner: typescript });
    else missing.push({ files: globs(extensions), advice: parser.package });
  }
  return { available, missing };
}

export function blockFor(
  { files, parser, inner }: Language,
  load: (parser: Parser) => unknown,
): object {
  if (!parser)
    return { files, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } };
  return {
    files,
    languageOptions: {
      parser: load(parser),
      ...(inner && { parserOptions: { parser: load(inner) } }),
    },
  };
}
