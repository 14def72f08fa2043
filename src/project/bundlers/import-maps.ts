// Deno's import maps, as aliases.
import { dirname, resolve } from 'node:path';

import { fieldsOf, stringsOf, type JsonObject } from '../../base/json.js';
import { isRelative } from '../../base/module-names.js';
import { readableJson } from '../json-file.js';
import { denoConfigIn } from '../workspaces.js';
import type { Alias, AliasTable } from './alias.js';

export function importMapsIn(root: string): AliasTable[] {
  const config = denoConfigIn(root);
  const linked = stringsOf(config.importMap).map((it) => resolve(root, it));
  return [
    ...tablesOf(config, root),
    ...linked.flatMap((path) => tablesOf(readableJson(path), dirname(path))),
  ];
}

/** What a scope says counts beside the rest, as another build's choice does. */
function tablesOf({ imports, scopes }: JsonObject, root: string): AliasTable[] {
  return [imports, ...Object.values(fieldsOf(scopes))].map((map) => ({
    root,
    aliases: Object.entries(fieldsOf(map))
      .sort(([a], [b]) => b.length - a.length)
      .map(([find, target]): Alias => {
        const targets = stringsOf(target).map((it) => (isRelative(it) ? resolve(root, it) : it));
        // A package's name stands for its subpaths too.
        const isName = find.endsWith('/') || targets.some((it) => it.startsWith('jsr:'));
        return { kind: isName ? 'name' : 'exact', find, targets };
      }),
  }));
}
