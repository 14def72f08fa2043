// Biome sorts imports unless its config says otherwise.
import { dirname, resolve } from 'node:path';

import { treeTest, type FileTest } from '../../../base/globs.js';
import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../../base/json.js';
import { pathFrom } from '../../../base/path-from.js';
import {
  fileIn,
  isInside,
  locateShared,
  nearest,
  readConfigFile,
  versionOf,
} from '../../linter-configs/files.js';
import type { Sorter } from '../model.js';
import { mentions } from './shared-configs.js';
import { exclusionsIn, hasFlag, sorterWith, type Layout, type Tool } from './tool.js';

const configFor = nearest((folder) =>
  fileIn(folder, ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc']),
);

export const biome: Tool = {
  name: 'biome',
  configFor,

  async read(place, cwd) {
    const folder = dirname(place);
    const chain: string[] = [];
    const config = await withBases(place, chain);
    // The config that speaks of sorting, or else the one that all the others extend.
    const own = chain.filter(
      (it) => it === place || (isInside(cwd, it) && !pathFrom(cwd, it).includes('node_modules')),
    );
    const speaker = chain.find((it) => mentions(it, ['organizeImports']));
    const home = speaker ? (own.find((it) => it === speaker) ?? place) : own.at(-1);
    const major =
      versionOf('@biomejs/biome', folder)?.[0] ??
      Number(
        /schemas\/(\d+)/.exec(stringsOf(config.$schema).join())?.[1] ??
          (config.organizeImports ? 1 : 2),
      );
    const scopes = [config.files, config.assist, config.organizeImports].map((it) =>
      scopeOf(fieldsOf(it), folder),
    );
    const exclusions = [config.files, config.assist, config.organizeImports].flatMap((it) =>
      exclusionsIn(folder, excludedBy(fieldsOf(it))),
    );
    const facts = { tool: 'biome', carrier: 'biome', place, home, major, exclusions };

    const sortersUnder = ({ assist, organizeImports }: JsonObject): Sorter[] => {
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
    const settingsOf = withOverrides(config, folder);
    return (file) => {
      const settings = settingsOf(file);
      const sorters = scopes.every((covers) => covers(file)) ? sortersUnder(settings) : [];
      return { sorters, layout: layoutUnder(settings) };
    };
  },

  retire(document, { major = 2 }) {
    const [keys, off] =
      major < 2
        ? [['organizeImports', 'enabled'], false]
        : [['assist', 'actions', 'source', 'organizeImports'], 'off'];
    document.set(keys, off);
    // Overrides may turn it on again.
    document.replace(
      ({ key, holder }) => key === keys.at(-1) && holder.owner?.key === keys.at(-2),
      off,
    );
  },

  formats: (path) => ['@biomejs/biome', 'format', `--stdin-file-path=${path}`],

  /** `biome lint` and `biome format` do not sort. Ultracite is a preset with a command of its own. */
  runOf(program, args) {
    const [action = ''] = args;
    if (program === 'ultracite' && /^(?:check|lint|fix|format)$/.test(action))
      return { writes: action.startsWith('f') };
    if (program !== 'biome' || !/^(?:check|ci)$/.test(action)) return undefined;
    const writes = hasFlag(args, /^--(?:write|fix|apply|apply-unsafe)$/);
    const isOff =
      hasFlag(args, /^--(?:assist|organize-imports)-enabled=false$/) ||
      (!writes && args.includes('--enforce-assist=false'));
    return isOff ? undefined : { writes, takesPath: /^--(?:config-path|log-file)$/ };
  },
  inAction: /\bid:\s*biome-(?:ci|check)\b|\buses:.*reviewdog-action-biome/,
  onSave:
    /source\.(?:organizeImports|fixAll|action\.organizeImports)\.biome|"source\.organizeImports"/,
};

function layoutUnder({ formatter, javascript }: JsonObject): Layout | undefined {
  const { enabled, lineWidth, trailingCommas, trailingComma } = {
    ...fieldsOf(formatter),
    ...fieldsOf(fieldsOf(javascript).formatter),
  };
  if (enabled === false) return undefined;
  return {
    width: lineWidth,
    commas: trailingCommas ?? trailingComma,
    usualWidth: 80,
    readsEditorConfig: true,
  };
}

function withOverrides(config: JsonObject, folder: string): (file: string) => JsonObject {
  const overrides = [config.overrides ?? []]
    .flat()
    .map(fieldsOf)
    .map((override) => ({ override, covers: scopeOf(override, folder) }));
  return (file) =>
    overrides
      .filter(({ covers }) => covers(file))
      .reduce((all, { override }) => merged(all, override), config);
}

const anywhere = (globs: unknown): string[] =>
  stringsOf(globs).map((glob) => (glob.startsWith('./') ? glob : `**/${glob}`));

const excludedBy = ({ includes, ignore }: JsonObject): string[] => [
  ...stringsOf(includes).flatMap((it) =>
    it.startsWith('!') ? it.replace(/^!+(?:\.\/)?/, '/') : [],
  ),
  ...anywhere(ignore).map((it) => it.replace('**/**/', '**/')),
];

/** Version 2 has `includes`. Version 1 has `include` and `ignore`, whose globs match at any depth. */
function scopeOf({ includes, include, ignore }: JsonObject, folder: string): FileTest {
  const listed = [...stringsOf(includes), ...anywhere(include)];
  const start = listed.every((glob) => glob.startsWith('!')) ? ['**'] : [];
  return treeTest(folder, [...start, ...listed, ...anywhere(ignore).map((glob) => `!${glob}`)]);
}

/** Adds each file that it reads to `chain`. */
async function withBases(path: string, chain: string[]): Promise<JsonObject> {
  chain.push(path);
  const config = fieldsOf(await readConfigFile(path));
  const folder = dirname(path);
  let result: JsonObject = {};
  for (const name of stringsOf(config.extends)) {
    const base =
      name === '//'
        ? configFor(dirname(folder))
        : (fileIn(resolve(folder), [name]) ?? locateShared(name, folder));
    // Without a shared config we know less, and the code still shows the order.
    if (base && !chain.includes(base)) result = merged(result, await withBases(base, chain));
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
