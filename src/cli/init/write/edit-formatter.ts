// Turns off the sorting in a formatter's config.
import { loadToml } from '../../linter-configs/files.js';
import type { Sorter } from '../model.js';
import { PACKAGES } from '../sorters.js';
import { namesFrom, removeUnusedImport } from './bindings.js';
import type { Document } from './document.js';
import { Unsafe } from './script.js';

const PRETTIER_KEY = /^(?:importOrder|organizeImports)\w*$/;

const DPRINT_KEYS = [
  'module.sortImportDeclarations',
  'module.sortExportDeclarations',
  'importDeclaration.sortNamedImports',
  'exportDeclaration.sortNamedExports',
];

export function turnOff(document: Document, { carrier, tool, major = 2 }: Sorter): void {
  if (carrier === 'prettier') {
    (document.path.endsWith('.toml') ? inToml : inPrettier)(document, PACKAGES[tool] ?? '');
  } else if (carrier === 'biome' && major < 2) {
    document.set(['organizeImports', 'enabled'], false);
    document.replace(
      ({ key, holder }) => key === 'enabled' && holder.owner?.key === 'organizeImports',
      false,
    );
  } else if (carrier === 'biome') {
    document.set(['assist', 'actions', 'source', 'organizeImports'], 'off');
    document.replace(
      ({ key, holder }) => key === 'organizeImports' && holder.owner?.key === 'source',
      'off',
    );
  } else if (carrier === 'dprint') {
    for (const key of DPRINT_KEYS) document.set(['typescript', key], 'maintain');
  } else {
    document.remove(({ key }) => key === 'sortImports' || key === 'experimentalSortImports');
  }
}

function inPrettier(document: Document, name: string): void {
  const isScript = document.language === 'script';
  const bindings = isScript ? namesFrom(document, name) : [];
  document.remove((item) => {
    if (item.key !== undefined)
      return PRETTIER_KEY.test(item.key) || (item.key === 'plugins' && item.scalar === name);
    if (item.holder.owner?.key !== 'plugins' || item.isSpread) return false;
    const text = document.textOf(item);
    return text.includes(name) || bindings.includes(text.split('.')[0] ?? '');
  });
  if (!isScript) return;
  removeUnusedImport(document, name);
  // The type of a config often names the plugin's own, which goes with the package.
  const module = `import\\((['"])${name}\\1\\)`;
  document.text = document.text
    .replace(new RegExp(`${module}\\.PrettierConfig`, 'g'), 'import($1prettier$1).Config')
    .replace(new RegExp(` *[&|] *${module}\\.\\w+`, 'g'), '')
    .replace(new RegExp(`(?<=@typedef\\s*\\{)\\s*${module}\\.\\w+\\s*(?=\\})`, 'g'), 'object');
}

function inToml(document: Document, name: string): void {
  const string = `"(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*'`;
  const list = `\\[(?:${string}|#.*\\r?\\n|[^\\]"'#])*\\]`;
  const setting = `^[ \\t]*(?:importOrder|organizeImports)\\w*[ \\t]*=[ \\t]*(?:${list}|${string}|\\w+)[ \\t]*(?:\\r?\\n)?`;
  document.text = document.text
    .replace(new RegExp(setting, 'gm'), '')
    .replace(new RegExp(`(["'])${name}\\1[ \\t]*,?[ \\t]*`, 'g'), '');
  try {
    loadToml().parse(document.text);
  } catch {
    throw new Unsafe('its TOML is too intricate');
  }
}
