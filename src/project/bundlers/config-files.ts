// Which files hold a bundler's aliases. They are read when an import is resolved, and never run.
import { join } from 'node:path';

import { MissingParser } from '../../base/dependencies.js';
import { fieldsOf, stringsOf } from '../../base/json.js';
import { INTO_PACKAGES } from '../../base/module-names.js';
import { unlessDenied, UnreadableFile } from '../disk.js';
import { readableJson } from '../json-file.js';
import { filesLike } from '../listing.js';
import { diskMemo } from '../watch.js';
import { DENO_CONFIG } from '../workspaces.js';
import type { AliasTable } from './alias.js';
import { ConfigReader, readConfigText } from './config-reader.js';
import { aliasTablesOf, OTHER_CONFIG } from './find-aliases.js';
import { importMapsIn } from './import-maps.js';

const TOOLS = 'vite|vitest|webpack|rspack|jest|metro';
/** Their configs pass aliases on to one of the tools above. */
const WRAPPERS =
  'electron\\.vite|rsbuild|vue|craco|next|nuxt|astro|svelte|babel|rollup|rolldown|tsdown|wxt|nitro|quasar';
const EXTENSION = String.raw`\.(?:[cm]?[jt]s|json)`;

const PURPOSE = 'conf|config|base|common|shared|workspace|e2e';

/** Such as `vite.config.ts`, `webpack.prod.js` and `jest-e2e.json`, but not `jest.setup.js`. */
export const BUNDLER_CONFIG = new RegExp(
  `^(?:${[
    String.raw`(?:${TOOLS})[.-](?:[\w-]+\.)?(?:${PURPOSE})(?:\.[\w-]+)?${EXTENSION}`,
    String.raw`(?:webpack|rspack)\..+${EXTENSION}`,
    String.raw`(?:(?:${WRAPPERS})\.config|\.jestconfig)${EXTENSION}`,
    String.raw`\.babelrc(?:${EXTENSION})?`,
  ].join('|')})$`,
);

/** `webpack --config tools/client.js` */
const CONFIG_IN_SCRIPT = new RegExp(
  String.raw`\b(?:${TOOLS})\b[^&|;]*?\s(?:--config|-c)[\s=]+["']?([^\s"']+${EXTENSION})\b`,
  'g',
);
/** Where a package keeps configs that a script of its own may load. */
const CONFIG_FOLDERS = ['build', 'config', 'configs', 'webpack'];
/** A config without these, and that builds on no other, is not worth loading the parser. */
const ALIAS_SETTING =
  /[aA]lias|[nN]odeModules|module(?:NameMapper|Paths|Directories|-resolver)|\bmodules\W+\[|\b(?:root|srcDir|files)\b/;

const byFolder = diskMemo<string, AliasTable[]>();

/** `names` are those of the folder's files that hold any settings. */
export function aliasTablesIn(folder: string, names: readonly string[]): AliasTable[] {
  let tables = byFolder.get(folder);
  if (!tables) byFolder.set(folder, (tables = readTables(folder, names)));
  return tables;
}

function readTables(root: string, names: readonly string[]): AliasTable[] {
  const paths = names.filter((it) => BUNDLER_CONFIG.test(it)).map((it) => join(root, it));
  const texts = new Map<string, string>();
  if (names.includes('package.json')) {
    const { jest, babel, alias, scripts } = readableJson(join(root, 'package.json'));
    texts.set(join(root, 'package.json'), JSON.stringify({ jest, babel, alias }));
    for (const script of stringsOf(Object.values(fieldsOf(scripts)))) {
      for (const [, path = ''] of script.matchAll(CONFIG_IN_SCRIPT))
        if (!INTO_PACKAGES.test(path)) paths.push(join(root, path));
    }
    for (const folder of CONFIG_FOLDERS.map((name) => join(root, name)))
      for (const name of unlessDenied(() => filesLike(folder, BUNDLER_CONFIG)) ?? [])
        paths.push(join(folder, name));
  }
  for (const path of paths) texts.set(path, readConfigText(path));
  const tables = [...texts].flatMap(([path, text]) =>
    ALIAS_SETTING.test(text) || OTHER_CONFIG.test(text) ? tablesOf(path, text, root) : [],
  );
  if (names.some((it) => DENO_CONFIG.test(it))) tables.push(...importMapsIn(root));
  const keyOf = ({ aliases }: AliasTable): string =>
    JSON.stringify(aliases.map(({ kind, find, targets }) => [kind, String(find), targets]));
  return [...new Map(tables.map((table) => [keyOf(table), table])).values()];
}

function tablesOf(path: string, text: string, root: string): AliasTable[] {
  try {
    const reader = new ConfigReader(root);
    return aliasTablesOf(reader.moduleOf(path, text), reader);
  } catch (error) {
    if (error instanceof MissingParser || error instanceof UnreadableFile) throw error;
    // A config that is beyond reading is its own tool's to report.
    return [];
  }
}
