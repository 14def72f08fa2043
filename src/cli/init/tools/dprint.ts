// dprint sorts unless its config says otherwise. `deno fmt` is built on it, and sorts names alone.
import { dirname } from 'node:path';

import { globTest } from '../../../base/globs.js';
import { fieldsOf, stringsOf, type JsonObject } from '../../../base/json.js';
import { translate } from '../../../migrate/index.js';
import { fileIn, foldersUp, nearest, readConfigFile } from '../../linter-configs/files.js';
import { ignoreTest } from '../../linter-configs/patterns.js';
import { exclusionsIn, sorterWith, type Layout, type Tool } from './tool.js';

const SORTING_KEYS = [
  'module.sortImportDeclarations',
  'module.sortExportDeclarations',
  'importDeclaration.sortNamedImports',
  'exportDeclaration.sortNamedExports',
];

function namesUnder(typescript: JsonObject, tool: string, place: string): Layout['names'] {
  const { specifiers } = translate('dprint', { typescript }).options;
  // Two names that only `then` tells apart stay as the formatter has put them.
  return specifiers === false
    ? undefined
    : { tool, place, order: { ...specifiers, then: undefined } };
}

export const dprint: Tool = {
  name: 'dprint',
  configFor: nearest((folder) =>
    fileIn(folder, ['dprint.json', 'dprint.jsonc', '.dprint.json', '.dprint.jsonc']),
  ),

  async read(place) {
    const folder = dirname(place);
    const { typescript, plugins, includes, excludes, lineWidth } = fieldsOf(
      await readConfigFile(place),
    );
    if (typescript === undefined && !stringsOf(plugins).some((it) => it.includes('typescript')))
      return () => ({ sorters: [] });
    const own = fieldsOf(typescript);
    const layout = {
      width: own.lineWidth ?? lineWidth ?? (own.deno ? 80 : undefined),
      names: namesUnder(own, 'dprint', place),
      usualWidth: 120,
      readsEditorConfig: false,
    };
    const isOn = own['module.sortImportDeclarations'] !== 'maintain';
    const isIncluded = globTest(folder, stringsOf(includes ?? '**'));
    const isExcluded = ignoreTest(folder, stringsOf(excludes));
    const facts = {
      tool: 'dprint',
      carrier: 'dprint',
      place,
      exclusions: exclusionsIn(folder, stringsOf(excludes)),
    };
    return (file) => ({
      sorters:
        isOn && isIncluded(file) && !isExcluded(file) ? [sorterWith(facts, { typescript })] : [],
      layout,
    });
  },

  retire(document) {
    for (const key of SORTING_KEYS) document.set(['typescript', key], 'maintain');
  },

  formats: (path) => ['dprint', 'fmt', '--stdin', path],

  runOf: (program, [action]) =>
    program === 'dprint' && (action === 'fmt' || action === 'check')
      ? {
          writes: action === 'fmt',
          takesPath: /^(?:-c|--config|--plugins|--excludes(?:-override)?)$/,
        }
      : undefined,
  inAction: /\buses:\s*dprint\/check\b/,
  onSave: /"dprint\.dprint"/,
};

const DENO_CONFIGS = ['deno.json', 'deno.jsonc'];

export const deno: Tool = {
  name: 'deno',
  configFor: nearest((folder) => fileIn(folder, DENO_CONFIGS)),

  async read(place) {
    // The members of a workspace take the settings of its root.
    const places = foldersUp(dirname(place)).flatMap((it) => fileIn(it, DENO_CONFIGS) ?? []);
    const configs = await Promise.all(places.reverse().map(readConfigFile));
    const width = configs
      .map((it) => fieldsOf(fieldsOf(it).fmt))
      .map((it) => it.lineWidth ?? fieldsOf(it.options).lineWidth)
      .findLast(Boolean);
    const layout = {
      width: width ?? (configs.some((it) => fieldsOf(it).fmt) ? 80 : undefined),
      names: namesUnder({ deno: true }, 'deno fmt', place),
      usualWidth: 80,
      readsEditorConfig: false,
    };
    return () => ({ sorters: [], layout });
  },
};
