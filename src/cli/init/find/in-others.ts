// The sorters of oxfmt, dprint and editors.
import { basename, dirname, join } from 'node:path';

import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../../base/json.js';
import { readJsonFile } from '../../../project/json-file.js';
import {
  fileIn,
  manifestIn,
  manifestWith,
  nearest,
  rangeIn,
  readConfigFile,
} from '../../linter-configs/files.js';
import { overridesOf } from '../../linter-configs/layers.js';
import { globTest, ignoreTest } from '../../linter-configs/patterns.js';
import { prettierIgnores } from './in-prettier.js';
import { sorterWith, type Finder } from './sorter.js';

export const inOxfmt: Finder = {
  configFor: nearest((folder) =>
    fileIn(folder, ['.oxfmtrc.json', '.oxfmtrc.jsonc', 'oxfmt.config.ts', 'oxfmt.config.mts']),
  ),

  async read(place, cwd) {
    const config = fieldsOf(await readConfigFile(place));
    const overrides = overridesOf(config, dirname(place));
    const ignores = [
      ignoreTest(dirname(place), stringsOf(config.ignorePatterns)),
      prettierIgnores(place, cwd),
    ];
    const settingIn = (options: JsonObject): unknown =>
      options.sortImports ?? options.experimentalSortImports;
    return (file) => {
      let sortImports = settingIn(config);
      for (const { config: override, covers } of overrides) {
        const own = covers(file) ? settingIn(fieldsOf(override.options)) : undefined;
        sortImports = isObject(own) ? { ...fieldsOf(sortImports), ...own } : (own ?? sortImports);
      }
      if (!sortImports || ignores.some((isIgnored) => isIgnored(file))) return [];
      return [sorterWith({ tool: 'oxfmt', carrier: 'oxfmt', place }, { sortImports })];
    };
  },
};

export const formatsScripts = ({ plugins, typescript }: JsonObject): boolean =>
  typescript !== undefined || stringsOf(plugins).some((it) => it.includes('typescript'));

export const inDprint: Finder = {
  configFor: nearest((folder) =>
    fileIn(folder, ['dprint.json', 'dprint.jsonc', '.dprint.json', '.dprint.jsonc']),
  ),

  async read(place) {
    const config = fieldsOf(await readConfigFile(place));
    const { typescript, includes, excludes } = config;
    const isOn =
      formatsScripts(config) &&
      fieldsOf(typescript)['module.sortImportDeclarations'] !== 'maintain';
    const isIncluded = globTest(dirname(place), stringsOf(includes ?? '**'));
    const isExcluded = ignoreTest(dirname(place), stringsOf(excludes));
    return (file) =>
      isOn && isIncluded(file) && !isExcluded(file)
        ? [sorterWith({ tool: 'dprint', carrier: 'dprint', place }, { typescript })]
        : [];
  },
};

export const inFormatImports: Finder = {
  configFor: nearest(
    (folder) =>
      fileIn(folder, ['import-sorter.json']) ??
      manifestWith(folder, 'importSorter') ??
      (rangeIn(folder, 'format-imports') ? join(folder, 'package.json') : undefined),
  ),

  async read(place) {
    const own = basename(place) === 'package.json' ? {} : fieldsOf(await readConfigFile(place));
    const config = { ...fieldsOf(manifestIn(dirname(place)).importSorter), ...own };
    return () => [sorterWith({ tool: 'format-imports', carrier: 'editor', place }, config)];
  },
};

/** An editor's organizer may leave no trace in a project, so `--from` must ask for it. */
export function inEditor(tool: 'typescript' | 'format-imports', cwd: string): Finder {
  return {
    configFor: () => join(cwd, '.vscode/settings.json'),
    read(place) {
      const config = tool === 'typescript' ? organizerPreferences(readJsonFile(place) ?? {}) : {};
      return Promise.resolve(() => [sorterWith({ tool, carrier: 'editor', place }, config)]);
    },
  };
}

function organizerPreferences(settings: JsonObject): JsonObject {
  const given = ['javascript', 'typescript', 'js/ts'].map((language) =>
    fieldsOf(settings[`${language}.preferences.organizeImports`]),
  );
  const { caseSensitivity, unicodeCollation, ...rest } = Object.assign({}, ...given) as JsonObject;
  const config: JsonObject = {
    organizeImportsIgnoreCase: { caseInsensitive: true, caseSensitive: false }[
      String(caseSensitivity)
    ],
    organizeImportsCollation: unicodeCollation,
  };
  for (const [key, value] of Object.entries(rest)) {
    config[`organizeImports${key.charAt(0).toUpperCase()}${key.slice(1)}`] =
      value === 'default' ? undefined : value;
  }
  return config;
}
