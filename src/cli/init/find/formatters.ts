// What the rule must know of the formatter that runs after it.
import { dirname, join } from 'node:path';
import { fieldsOf, type JsonObject } from '../../../base/json.js';
import { translate } from '../../../migrate/index.js';
import { fileIn, foldersUp, nearest, readConfigFile } from '../../linter-configs/files.js';
import { overridesOf } from '../../linter-configs/layers.js';
import { globTest, linesOf } from '../../linter-configs/patterns.js';
import type { Formatting } from '../model.js';
import { biomeSettings, inBiome } from './in-biome.js';
import { formatsScripts, inDprint, inOxfmt } from './in-others.js';
import { followPrettier, inPrettier } from './in-prettier.js';

interface Settings extends Pick<Formatting, 'names'> {
  width?: unknown;
  commas?: unknown;
}

interface Formatter {
  configFor: (folder: string) => string | undefined;
  /** Gives nothing for a file that it does not format. */
  read: (place: string) => Promise<(file: string) => Settings | undefined>;
  usualWidth: number;
  readsEditorConfig: boolean;
}

/** Prettier's form, which oxfmt has too. */
function settingsIn(config: JsonObject, place: string): (file: string) => Settings {
  const overrides = overridesOf(config, dirname(place));
  return (file) => {
    const own = overrides
      .filter(({ covers }) => covers(file))
      .map((it) => fieldsOf(it.config.options));
    const last = (key: string): unknown => [config, ...own].findLast((it) => it[key])?.[key];
    return { width: last('printWidth'), commas: last('trailingComma') };
  };
}

function namesUnder(typescript: JsonObject, tool: string, place: string): Settings['names'] {
  const { specifiers } = translate('dprint', { typescript }).options;
  // Two names that only `then` tells apart stay as the formatter has put them.
  return specifiers === false
    ? undefined
    : { tool, place, order: { ...specifiers, then: undefined } };
}

/** Many packages have a deno.json only for publishing, so it comes last. */
const FORMATTERS: Formatter[] = [
  {
    configFor: inOxfmt.configFor,
    read: async (place) => settingsIn(fieldsOf(await readConfigFile(place)), place),
    usualWidth: 100,
    readsEditorConfig: true,
  },
  {
    configFor: inDprint.configFor,
    async read(place) {
      const config = fieldsOf(await readConfigFile(place));
      const own = fieldsOf(config.typescript);
      const width = own.lineWidth ?? config.lineWidth ?? (own.deno ? 80 : undefined);
      const names = namesUnder(own, 'dprint', place);
      return () => (formatsScripts(config) ? { width, names } : undefined);
    },
    usualWidth: 120,
    readsEditorConfig: false,
  },
  {
    configFor: inBiome.configFor,
    async read(place) {
      const settingsFor = await biomeSettings(place);
      return (file) => {
        const { formatter, javascript } = settingsFor(file);
        const { enabled, lineWidth, trailingCommas, trailingComma } = {
          ...fieldsOf(formatter),
          ...fieldsOf(fieldsOf(javascript).formatter),
        };
        return enabled === false
          ? undefined
          : { width: lineWidth, commas: trailingCommas ?? trailingComma };
      };
    },
    usualWidth: 80,
    readsEditorConfig: true,
  },
  {
    configFor: inPrettier.configFor,
    read: async (place) => settingsIn((await followPrettier(place)).config, place),
    usualWidth: 80,
    readsEditorConfig: true,
  },
  {
    configFor: nearest((folder) => fileIn(folder, ['deno.json', 'deno.jsonc'])),
    async read(place) {
      // The members of a workspace take the settings of its root.
      const places = foldersUp(dirname(place)).flatMap(
        (it) => fileIn(it, ['deno.json', 'deno.jsonc']) ?? [],
      );
      const configs = await Promise.all(places.reverse().map(readConfigFile));
      const layers = configs.map((it) => fieldsOf(fieldsOf(it).fmt));
      const width = layers
        .map((it) => it.lineWidth ?? fieldsOf(it.options).lineWidth)
        .findLast(Boolean);
      const names = namesUnder({ deno: true }, 'deno fmt', place);
      const isSetUp = configs.some((it) => fieldsOf(it).fmt);
      return () => ({ width: width ?? (isSetUp ? 80 : undefined), names });
    },
    usualWidth: 80,
    readsEditorConfig: false,
  },
];

const asWidth = (value: unknown): number | undefined =>
  Number.isInteger(value) && Number(value) > 0 ? Number(value) : undefined;

/** The sections that set a width, the nearest file's last. */
const sectionsFor = nearest(function sectionsIn(folder):
  [(file: string) => boolean, number][] | undefined {
  const text = linesOf(folder, '.editorconfig').join('\n');
  if (!text) return undefined;
  const [head = '', ...parts] = text.split(/^\s*\[(.*)\]\s*$/m);
  const [, above] = foldersUp(folder);
  const sections =
    above && !/^\s*root\s*=\s*true/im.test(head) ? [...(sectionsFor(above) ?? [])] : [];
  for (let at = 0; at < parts.length; at += 2) {
    const width = /^\s*max_line_length\s*=\s*(\w+)/im.exec(parts[at + 1] ?? '')?.[1];
    // Here `**.js` crosses folders, and a slash at the start is the config's own folder.
    const glob = (parts[at] ?? '').replace(/\*\*(?=[^/])/g, '**/*').replace(/^\//, './');
    if (width) sections.push([globTest(folder, [glob]), Number(width)]);
  }
  return sections;
});

/** A config that cannot be read counts as none here. The search for sorters names its fault. */
export function formattingFinder(): (file: string) => Promise<Formatting> {
  const readers = new Map<string, ReturnType<Formatter['read']>>();
  return async (file) => {
    const found: (Formatter & Settings)[] = [];
    for (const [index, formatter] of FORMATTERS.entries()) {
      const place = formatter.configFor(dirname(file));
      if (!place) continue;
      const key = join(place, String(index));
      if (!readers.has(key))
        readers.set(
          key,
          formatter.read(place).catch(() => () => undefined),
        );
      const settings = (await readers.get(key))?.(file);
      if (settings) found.push({ ...formatter, ...settings });
    }
    // Of several, the one that somebody has set up is the one in use.
    const {
      width,
      commas,
      names,
      usualWidth,
      readsEditorConfig = true,
    } = found.find((it) => it.width) ?? found[0] ?? {};
    const shared = sectionsFor(dirname(file))?.findLast(([covers]) => covers(file))?.[1];
    return {
      lineWidth: asWidth(width) ?? asWidth(readsEditorConfig && shared) ?? usualWidth,
      // The rule reads any other setting from the file, where this one can look like "none".
      trailingComma: commas === 'es5' || undefined,
      names,
    };
  };
}
