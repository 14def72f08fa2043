// oxfmt, which sorts where its config asks for that.
import { dirname } from 'node:path';

import { fieldsOf, isObject, stringsOf, type JsonObject } from '../../../base/json.js';
import { fileIn, nearest, readConfigFile } from '../../linter-configs/files.js';
import { overridesOf } from '../../linter-configs/layers.js';
import { ignoreTest } from '../../linter-configs/patterns.js';
import { optionsUnder } from '../../prettier-config.js';
import { withItem } from '../edit/splice.js';
import { prettierIgnores } from './prettier.js';
import { exclusionsIn, hasFlag, sorterWith, type Tool } from './tool.js';

const settingIn = (options: JsonObject): unknown =>
  options.sortImports ?? options.experimentalSortImports;

export const oxfmt: Tool = {
  name: 'oxfmt',
  configFor: nearest((folder) =>
    fileIn(folder, ['.oxfmtrc.json', '.oxfmtrc.jsonc', 'oxfmt.config.ts', 'oxfmt.config.mts']),
  ),

  async read(place, cwd) {
    const folder = dirname(place);
    const config = fieldsOf(await readConfigFile(place));
    const overrides = overridesOf(config, folder);
    const optionsFor = optionsUnder(config, place);
    const patterns = stringsOf(config.ignorePatterns);
    const shared = prettierIgnores(place, cwd);
    const ignores = [ignoreTest(folder, patterns), shared.isIgnored];
    const exclusions = [...exclusionsIn(folder, patterns), ...shared.exclusions];
    const setting = 'experimentalSortImports' in config ? 'experimentalSortImports' : 'sortImports';
    return (file) => {
      let sortImports = settingIn(config);
      for (const { config: override, covers } of overrides) {
        const own = covers(file) ? settingIn(fieldsOf(override.options)) : undefined;
        sortImports = isObject(own) ? { ...fieldsOf(sortImports), ...own } : (own ?? sortImports);
      }
      const isOn = sortImports && !ignores.some((isIgnored) => isIgnored(file));
      const { printWidth: width, trailingComma: commas } = optionsFor(file);
      return {
        sorters: isOn
          ? [
              sorterWith(
                { tool: 'oxfmt', carrier: 'oxfmt', place, exclusions, setting },
                { sortImports },
              ),
            ]
          : [],
        layout: { width, commas, usualWidth: 100, readsEditorConfig: true },
      };
    };
  },

  retire(document, { setting }) {
    document.remove(({ key }) => key === 'sortImports' || key === 'experimentalSortImports');
    const { root } = document.tree();
    // What a shared config brings must be overruled.
    if (root?.items.some(({ isSpread }) => isSpread))
      document.text = withItem(document.text, root, setting, false, document.style);
  },

  formats: (path) => ['oxfmt', `--stdin-filepath=${path}`],

  runOf: (program, args) =>
    program === 'oxfmt' && !hasFlag(args, /^--(?:init|migrate|lsp)/)
      ? {
          writes: !hasFlag(args, /^--(?:check|list-different)$/),
          takesPath: /^(?:-c|--config|--ignore-path)$/,
        }
      : undefined,
  onSave: /"oxc\.oxc-vscode"|source\.format\.oxc/,
};
