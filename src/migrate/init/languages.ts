// The parsers that a complete config needs for the project's files.
import { locate } from './project.js';

export interface Language {
  files: string[];
  /** The package whose default export, or the named one, is the parser. None for ESLint's own. */
  parser?: { package: string; name: string; member?: string };
  /** It hands its scripts to the TypeScript parser. */
  inner?: Language['parser'];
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
  const available: Language[] = [{ files: globs(['js', 'jsx']) }];
  const missing: { files: string[]; advice: string }[] = [];

  const typescript = TYPESCRIPT.find((it) => locate(it.package, cwd));
  const typed = ['ts', 'tsx', 'mts', 'cts'];
  if (has(typed) && typescript) available.push({ files: globs(typed), parser: typescript });
  else if (has(typed)) missing.push({ files: globs(typed), advice: 'typescript-eslint' });
  for (const { extensions, ...parser } of FRAMEWORKS.filter((it) => has(it.extensions))) {
    if (locate(parser.package, cwd))
      available.push({ files: globs(extensions), parser, inner: typescript });
    else missing.push({ files: globs(extensions), advice: parser.package });
  }
  return { available, missing };
}

/** A language's config block. `load` gives a parser, or the code that names one. */
export function blockFor<Parser>(
  { files, parser, inner }: Language,
  load: (parser: NonNullable<Language['parser']>) => Parser,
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
