import { printable } from '../base/text.js';
import type { Options } from '../index.js';
import { configFor } from '../utils/options/config.js';
import { Settings } from './settings.js';
import { shorten } from './shorten.js';
import { translateBiome } from './tools/biome.js';
import { translateDprint } from './tools/dprint.js';
import { translateFormatImports } from './tools/format-imports.js';
import { translateIanvs } from './tools/ianvs.js';
import { translateImport } from './tools/import.js';
import { translateOxfmt } from './tools/oxfmt.js';
import { translatePerfectionist } from './tools/perfectionist.js';
import { translateSimpleImportSort } from './tools/simple-import-sort.js';
import { translateSort } from './tools/sort.js';
import { translateSortImports } from './tools/sort-imports.js';
import { translateTrivago } from './tools/trivago.js';
import { translateTypescript } from './tools/typescript.js';
import type { Tool, TranslateOptions, Translation } from './types.js';

export type * from './types.js';

const TRANSLATORS: Record<Tool, (config: Settings, major: number | undefined) => Options> = {
  ianvs: translateIanvs,
  trivago: translateTrivago,
  import: (config) => translateImport(config, 'import'),
  'import-x': (config, major) => translateImport(config, 'import-x', major),
  'simple-import-sort': translateSimpleImportSort,
  perfectionist: translatePerfectionist,
  sort: translateSort,
  'sort-imports': translateSortImports,
  'format-imports': translateFormatImports,
  typescript: translateTypescript,
  biome: translateBiome,
  oxfmt: translateOxfmt,
  dprint: translateDprint,
};

export const tools = Object.keys(TRANSLATORS) as readonly Tool[];

/** Turns another sorter's config into options that keep its order. Throws for a config that is wrong. */
export function translate(
  tool: Tool,
  config: unknown = {},
  { major }: TranslateOptions = {},
): Translation {
  if (!tools.includes(tool)) {
    throw new Error(
      printable(`There is no translator for "${tool}". Write one of ${tools.join(', ')}.`),
    );
  }
  if (major !== undefined && !(Number.isInteger(major) && major >= 0))
    throw new Error(printable(`major must be a whole number, not ${JSON.stringify(major)}.`));
  const settings = Settings.of(config, tool);
  const options = shorten(TRANSLATORS[tool](settings, major));
  if (tool === 'ianvs' || tool === 'trivago') settings.dropUnread('the plugin ignores it');
  // Throws now rather than in the user's next lint run.
  configFor(options);

  if (options.removeUnused)
    settings.note(
      '"removeUnused" is on, as in the old set-up: a module whose names are all unused stops loading.',
    );
  const safety = options.movable
    ? 'Side-effect imports that match "movable" are sorted, as the config allows; other barriers stay, and comments travel with their imports.'
    : 'Side-effect imports and code are barriers that no import crosses, and comments travel with their imports; "movable" lets side effects be sorted.';
  return { options, notes: [...settings.notes(), safety].map(printable) };
}
