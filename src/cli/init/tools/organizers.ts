// The sorters that run in an editor, where `init` can turn nothing off.
import { basename, dirname, join } from 'node:path';

import { fieldsOf, type JsonObject } from '../../../base/json.js';
import { pathFrom } from '../../../base/path-from.js';
import { readJsonFile } from '../../../project/json-file.js';
import {
  fileIn,
  manifestIn,
  manifestWith,
  nearest,
  rangeIn,
  readConfigFile,
} from '../../linter-configs/files.js';
import type { Sorter } from '../model.js';
import { sorterWith, type Tool } from './tool.js';

export const formatImports: Tool = {
  name: 'editor',
  configFor: nearest(
    (folder) =>
      fileIn(folder, ['import-sorter.json']) ??
      manifestWith(folder, 'importSorter') ??
      (rangeIn(folder, 'format-imports') ? join(folder, 'package.json') : undefined),
  ),

  async read(place) {
    const own = basename(place) === 'package.json' ? {} : fieldsOf(await readConfigFile(place));
    const config = { ...fieldsOf(manifestIn(dirname(place)).importSorter), ...own };
    return () => ({
      sorters: [sorterWith({ tool: 'format-imports', carrier: 'editor', place }, config)],
    });
  },
};

/** An editor's organizer may leave no trace in a project, so `--from` must ask for it. */
export function inEditor(tool: 'typescript' | 'format-imports', cwd: string): Tool {
  return {
    name: 'editor',
    configFor: () => join(cwd, '.vscode/settings.json'),
    read(place) {
      const config = tool === 'typescript' ? organizerPreferences(readJsonFile(place) ?? {}) : {};
      return Promise.resolve(() => ({
        sorters: [sorterWith({ tool, carrier: 'editor', place }, config)],
      }));
    },
  };
}

export function editorStep({ tool, place }: Sorter, cwd: string): string {
  if (tool === 'typescript') return 'Remove source.organizeImports from editor.codeActionsOnSave.';
  const what =
    basename(place) === 'import-sorter.json'
      ? pathFrom(cwd, place)
      : '"importSorter" from package.json';
  return `Remove ${what}, and turn off the editor extension.`;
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
