// Biome sorts imports unless its config says otherwise.
import { dirname, resolve } from 'node:path';

import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../../base/json.js';
import {
  fileIn,
  locateShared,
  nearest,
  readConfigFile,
  versionOf,
} from '../../linter-configs/files.js';
import { treeTest, type FileTest } from '../../linter-configs/patterns.js';
import { sorterWith, type Finder } from './sorter.js';

const configFor = nearest((folder) =>
  fileIn(folder, ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc']),
);

export const inBiome: Finder = {
  configFor,

  async read(place) {
    const folder = dirname(place);
    const config = await withBases(place, []);
    const major =
      versionOf('@biomejs/biome', folder)?.[0] ??
      Number(
        /schemas\/(\d+)/.exec(stringsOf(config.$schema).join())?.[1] ??
          (config.organizeImports ? 1 : 2),
      );
    const scopes = [config.files, config.assist, config.organizeImports].map((it) =>
      scopeOf(fieldsOf(it), folder),
    );
    const settingsFor = await biomeSettings(place);

    return (file) => {
      if (!scopes.every((covers) => covers(file))) return [];
      const { assist, organizeImports } = settingsFor(file);
      const facts = { tool: 'biome', carrier: 'biome', place, major } as const;
      if (major < 2)
        return fieldsOf(organizeImports).enabled === false ? [] : [sorterWith(facts, {})];

      const actions = fieldsOf(fieldsOf(assist).actions);
      const { organizeImports: action, recommended = actions.recommended } = fieldsOf(
        actions.source,
      );
      const level = isObject(action) ? action.level : action;
      const isOff = level === 'off' || (action === undefined && recommended === false);
      if (isOff || fieldsOf(assist).enabled === false) return [];
      return [sorterWith(facts, { assist: { actions: { source: { organizeImports: action } } } })];
    };
  },
};

/** The config, with the overrides for a file. */
export async function biomeSettings(place: string): Promise<(file: string) => JsonObject> {
  const config = await withBases(place, []);
  const overrides = [config.overrides ?? []]
    .flat()
    .map(fieldsOf)
    .map((override) => ({ override, covers: scopeOf(override, dirname(place)) }));
  return (file) =>
    overrides
      .filter(({ covers }) => covers(file))
      .reduce((all, { override }) => merged(all, override), config);
}

/** Version 2 has `includes`. Version 1 has `include` and `ignore`, whose globs match at any depth. */
function scopeOf({ includes, include, ignore }: JsonObject, folder: string): FileTest {
  const anywhere = (globs: unknown): string[] =>
    stringsOf(globs).map((glob) => (glob.startsWith('./') ? glob : `**/${glob}`));
  const listed = [...stringsOf(includes), ...anywhere(include)];
  const start = listed.every((glob) => glob.startsWith('!')) ? ['**'] : [];
  return treeTest(folder, [...start, ...listed, ...anywhere(ignore).map((glob) => `!${glob}`)]);
}

async function withBases(path: string, chain: string[]): Promise<JsonObject> {
  const config = fieldsOf(await readConfigFile(path));
  const folder = dirname(path);
  let result: JsonObject = {};
  for (const name of stringsOf(config.extends)) {
    const base =
      name === '//'
        ? configFor(dirname(folder))
        : (fileIn(resolve(folder), [name]) ?? locateShared(name, folder));
    // Without a shared config we know less, and the code still shows the order.
    if (base && !chain.includes(base))
      result = merged(result, await withBases(base, [...chain, path]));
  }
  return merged(result, config);
}

/** New `options` replace the old whole. */
function merged(base: JsonObject, own: JsonObject): JsonObject {
  const result = { ...base };
  for (const [key, value] of Object.entries(own)) {
    const inherited = base[key];
    // A bare `"on"` keeps the options that it inherits.
    if (key === 'organizeImports' && isObject(inherited) && typeof value === 'string') {
      result[key] = { ...inherited, level: value };
      continue;
    }
    result[key] =
      isObject(inherited) && isObject(value) && key !== 'options'
        ? merged(inherited, value)
        : value;
  }
  return result;
}
