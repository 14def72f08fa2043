// The sorters that keep their settings outside ESLint and Prettier.
import { join, relative } from 'node:path';

import type { Tool } from '../../migrate/types.js';
import { fieldsOf, isObject, type JsonObject } from '../../utils/json.js';
import {
  declaredRange,
  firstFile,
  foldersUp,
  PACKAGES,
  readJson,
  type Finding,
} from './project.js';

export function findInOtherFiles(
  cwd: string,
  manifest: JsonObject,
  from: Tool | undefined,
): Finding[] {
  // An editor's organizer leaves no trace in a project, so it must be asked for.
  return [
    ...findFormatImports(cwd, manifest, from === 'format-imports'),
    ...(from === 'typescript' ? [organizer(cwd)] : []),
  ];
}

function findFormatImports(cwd: string, manifest: JsonObject, isAskedFor: boolean): Finding[] {
  const file = firstFile(foldersUp(cwd), ['import-sorter.json']);
  const isUsed =
    file ??
    (isObject(manifest.importSorter) || declaredRange(manifest, PACKAGES['format-imports']));
  if (!isUsed && !isAskedFor) return [];
  const config = { ...fieldsOf(manifest.importSorter), ...(file && readJson(file)) };
  const place = file ? relative(cwd, file) : 'package.json';
  const removal = `${file ? place : '"importSorter" from package.json'}, and turn off the editor extension`;
  return [{ tool: 'format-imports', config, place, removal, notes: [] }];
}

function organizer(cwd: string): Finding {
  const place = '.vscode/settings.json';
  const settings = readJson(join(cwd, place)) ?? {};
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
  return {
    tool: 'typescript',
    config,
    place,
    removal: 'source.organizeImports from editor.codeActionsOnSave',
    notes: [],
  };
}
