// Puts our rule into a linter's config, and takes the old sorter out.
import { basename } from 'node:path';

import { PACKAGE, RULE } from '../../../linter-configs/resolved.js';
import { isFlatXo } from '../../../linter-configs/xo.js';
import { addImport, namesFrom, removeUnusedImport } from '../../edit/bindings.js';
import { Document } from '../../edit/document.js';
import type { Entry, Linter, Sorter } from '../../model.js';
import { PACKAGES, prefixOf } from '../packages.js';
import { addFlatBlock, spellOutExport } from './add-flat.js';
import { flatBlocks, layeredBlocks } from './blocks.js';

export interface Wishes {
  entries: Entry[];
  off: string[];
  isNamedElsewhere: boolean;
  /** The first entry stands where the old rule stood. */
  isPlaced?: boolean;
}

export const isFlat = ({ format, path }: Linter): boolean =>
  format === 'flat' || (format === 'xo' && isFlatXo(path));

export function addEntries(
  document: Document,
  linter: Linter,
  { entries, off, isNamedElsewhere, isPlaced }: Wishes,
): void {
  if (entries.length + off.length === 0) return;
  const isOn = entries.some((it) => !it.isOff);
  if (isFlat(linter)) {
    spellOutExport(document);
    const name = isOn ? addImport(document, PACKAGE, 'lineup') : '';
    const blocks = flatBlocks(entries, {
      name,
      off,
      isNamedElsewhere: isNamedElsewhere && isOn,
      skipsMarkdown: linter.lintsMarkdown,
    });
    for (const block of blocks) addFlatBlock(document, block, linter);
    return;
  }
  const root =
    basename(document.path) === 'package.json'
      ? [linter.format === 'xo' ? 'xo' : 'eslintConfig']
      : [];
  const { rules, overrides } = layeredBlocks(entries, off);
  if (isOn && linter.format === 'oxlint') document.push(['jsPlugins'], PACKAGE);
  else if (isOn) document.push([...root, 'plugins'], 'lineup');
  for (const [id, setting] of Object.entries(rules))
    if (!isPlaced || id !== RULE) document.set([...root, 'rules', id], setting);
  for (const override of overrides) document.push([...root, 'overrides'], override);
}

/** For when they have moved to .lineuprc.json. */
export function removeOurOptions(document: Document): void {
  document.remove((item) => item.holder.owner?.key === RULE && item.holder.items[1] === item);
}

/** Gives the rules that it found on. */
export function removeRules(document: Document, ids: string[]): string[] {
  const found = ids.filter((id) =>
    document.find((item) => item.key === id && !document.isOff(item)),
  );
  document.remove(({ key }) => key !== undefined && found.includes(key));
  return found;
}

/** Where nothing but the sorter's rules needs its plugin, so that the package can be uninstalled. */
export function removePlugin(
  document: Document,
  { tool, ruleIds }: Sorter,
  busyPlugins: string[],
): void {
  const name = PACKAGES[tool];
  const prefixes = ruleIds.map(prefixOf).filter(Boolean);
  if (!name || prefixes.some((prefix) => busyPlugins.includes(prefix))) return;
  // A rule that is on for files which the project does not have yet needs the plugin too.
  if (
    document.find(
      (it) =>
        prefixes.includes(prefixOf(it.key ?? '')) &&
        it.holder.owner?.key === 'rules' &&
        !/off|^0/.test(document.textOf(it)),
    )
  )
    return;
  const isScript = document.language === 'script';
  const bindings = isScript ? namesFrom(document, name) : [];
  document.remove((item) => {
    const list = item.holder.owner?.key;
    if (list !== 'plugins' && list !== 'jsPlugins') return false;
    const words = document.textOf(item).split(/[^\w@/$-]+/);
    const isNamed = words.some((word) => word === name || bindings.includes(word));
    return isNamed || (list === 'plugins' && prefixes.includes(String(item.scalar)));
  });
  if (isScript) removeUnusedImport(document, name);
}
