// Puts our plugin into a Prettier config, and takes the old sorter out.
import { basename } from 'node:path';

import { stringsOf } from '../../../base/json.js';
import { loadToml } from '../../linter-configs/files.js';
import { isOurPlugin, PRETTIER_PLUGIN } from '../../prettier-config.js';
import { namesFrom, removeUnusedImport } from '../edit/bindings.js';
import { Document } from '../edit/document.js';
import { Code, JSON_STYLE, print } from '../edit/print.js';
import { Unsafe } from '../edit/script.js';
import { withItem } from '../edit/splice.js';
import type { Item } from '../edit/tree.js';
import type { Sorter } from '../model.js';
import { PACKAGES } from './packages.js';

const SORTER_KEY = /^(?:importOrder|organizeImports)\w*$/;

export function removeSorter(document: Document, { tool }: Sorter): void {
  const name = PACKAGES[tool] ?? '';
  if (isToml(document)) return retireInToml(document, name);
  const isOld = listingTest(document, name);
  document.remove((item) => SORTER_KEY.test(item.key ?? '') || isOld(item));
  const isEmpty = ({ collection }: Item): boolean => collection?.items.length === 0;
  document.remove(
    ({ holder, collection }) =>
      holder.owner?.key === 'overrides' &&
      !!collection?.items.some((it) => it.key === 'options' && isEmpty(it)),
  );
  // After a spread, an empty list still hides one.
  document.remove(
    (it) =>
      /^(?:overrides|plugins)$/.test(it.key ?? '') &&
      isEmpty(it) &&
      !it.holder.items.some(({ isSpread }) => isSpread),
  );
  if (document.language !== 'script') return;
  removeUnusedImport(document, name);
  removeTypes(document, name);
}

export function replaceSorter(document: Document, sorter: Sorter): void {
  const isFollowed = (item: Item): boolean =>
    !!item.isSpread && item.holder.owner?.key === 'plugins' && item !== item.holder.items.at(-1);
  const isListed = listOurPlugin(document, PACKAGES[sorter.tool]);
  if (!isListed && (sorter.isImplied || (!isToml(document) && document.find(isFollowed))))
    addOurPlugin(document);
  removeSorter(document, sorter);
}

/**
 * Puts our plugin last in each list that has it or the old sorter's `name`, and tells whether there was one.
 * Call it before `removeSorter`.
 */
function listOurPlugin(document: Document, name = PRETTIER_PLUGIN): boolean {
  if (isToml(document)) return listInToml(document, name);
  const [isOld, isOurs] = [listingTest(document, name), listingTest(document, PRETTIER_PLUGIN)];
  const found = !!document.find(isOld);
  const isDue = (item: Item): boolean =>
    isOld(item) && (!!item.key || !isOurs(item.holder.items.at(-1) ?? item));
  for (let item = document.find(isDue); item; item = document.find(isDue)) {
    const [text, { holder }] = [document.textOf(item), item];
    // A shared config may have to find its plugins from its own folder.
    const keepsForm = isOurs(item) || /^(?:require|import\.meta)\.resolve\(/.test(text);
    const ours =
      keepsForm && !item.scalar ? new Code(text.replace(name, PRETTIER_PLUGIN)) : PRETTIER_PLUGIN;
    if (item.key) document.assign(item, [ours]);
    else document.text = withItem(document.text, holder, undefined, ours, document.style);
  }
  document.remove((item) => isOurs(item) && item !== item.holder.items.at(-1));
  return found;
}

/** For a config that names no sorter. */
export function addOurPlugin(document: Document): void {
  if (document.text === '') document.text = '{\n}\n';
  if (listOurPlugin(document)) return;
  const root = basename(document.path) === 'package.json' ? ['prettier'] : [];
  if (!isToml(document)) document.push([...root, 'plugins'], PRETTIER_PLUGIN);
  else if (!listInToml(document, ''))
    document.text = `plugins = ["${PRETTIER_PLUGIN}"]\n${document.text}`;
}

/** Whether an item lists the plugin of this package. */
function listingTest(document: Document, name: string): (item: Item) => boolean {
  const bindings = document.language === 'script' ? namesFrom(document, name) : [];
  return (item) => {
    if (item.key !== undefined) return item.key === 'plugins' && item.scalar === name;
    if (item.holder.owner?.key !== 'plugins' || item.isSpread) return false;
    const text = document.textOf(item);
    return text.includes(name) || bindings.includes(text.split('.')[0] ?? '');
  };
}

/** The type of a config often names the plugin's own, which goes with the package. */
function removeTypes(document: Document, name: string): void {
  const module = `import\\(['"]${name}['"]\\)`;
  let text = document.text.replace(new RegExp(`${module}\\.PrettierConfig`, 'g'), (it) =>
    it.replace(name, 'prettier').replace('PrettierConfig', 'Config'),
  );
  const typedef = new RegExp(
    `^/\\*\\*\\s*@typedef\\s*\\{\\s*${module}\\.\\w+\\s*\\}\\s*(\\w+)\\s*\\*/\\r?\\n`,
    'm',
  );
  const [line = '', alias] = typedef.exec(text) ?? [];
  const types = alias ? `(?:${module}\\.\\w+|\\b${alias}\\b)` : `${module}\\.\\w+`;
  text = text.replace(line, '').replace(new RegExp(` *[&|] *${types}|${types} *[&|] *`, 'g'), '');
  document.text = text.replace(
    new RegExp(`(?<=@type(?:def)?\\s*\\{\\s*)${types}`, 'g'),
    "import('prettier').Config",
  );
}

const isToml = ({ path }: Document): boolean => path.endsWith('.toml');
const TOML_STRING = `"(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*'`;
const TOML_LIST = `\\[(?:${TOML_STRING}|#.*\\r?\\n|[^\\]"'#])*\\]`;

function listInToml(document: Document, name: string): boolean {
  let found = false;
  document.text = document.text.replace(
    new RegExp(`(?<=^\\s*plugins\\s*=\\s*)${TOML_LIST}`, 'gm'),
    (list) => {
      if (!list.includes(name)) return list;
      found = true;
      const others = stringsOf(loadToml().parse(`a = ${list}`).a).filter((it) => !isOurPlugin(it));
      return print([...others, PRETTIER_PLUGIN], { ...JSON_STYLE, width: Infinity });
    },
  );
  return found;
}

function retireInToml(document: Document, name: string): void {
  const setting = `^[ \\t]*(?:importOrder|organizeImports)\\w*[ \\t]*=[ \\t]*(?:${TOML_LIST}|${TOML_STRING}|\\w+)[ \\t]*(?:\\r?\\n)?`;
  document.text = document.text
    .replace(new RegExp(setting, 'gm'), '')
    .replace(new RegExp(`(["'])${name}\\1[ \\t]*,?[ \\t]*`, 'g'), '');
  try {
    loadToml().parse(document.text);
  } catch {
    throw new Unsafe('its TOML is too intricate');
  }
}
