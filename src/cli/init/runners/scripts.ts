// Package scripts, and the git hooks that are a command line or a shell script.
import { basename, dirname, join, resolve } from 'node:path';

import type { Item } from '../edit/tree.js';
import {
  filesNamed,
  filesUnder,
  itemsOf,
  keysOf,
  siteAt,
  type Runner,
  type Site,
} from './runner.js';

/** simple-git-hooks copies its commands into git's hooks. */
const simpleHook = (item: Item, text: string): Site[] =>
  siteAt(item, text, 'shell').map((it) => ({ ...it, installer: 'simple-git-hooks' }));

export const packageScripts: Runner = {
  filesIn: filesNamed('package.json'),
  sitesIn: (path, text) =>
    itemsOf(path, text).flatMap((item) => {
      const place = keysOf(item).slice(0, -1).join();
      // Husky 4 and yorkie kept their hooks here too.
      if (/^(?:scripts|husky,hooks|gitHooks)$/.test(place)) return siteAt(item, text, 'script');
      return place === 'simple-git-hooks' ? simpleHook(item, text) : [];
    }),
};

export const simpleGitHooks: Runner = {
  filesIn: filesNamed(
    ...['json', 'js', 'cjs', 'mjs'].flatMap((it) => [
      `.simple-git-hooks.${it}`,
      `simple-git-hooks.${it}`,
    ]),
  ),
  sitesIn: (path, text) => itemsOf(path, text).flatMap((item) => simpleHook(item, text)),
};

export const lefthook: Runner = {
  filesIn: filesNamed(
    ...['yml', 'yaml', 'json', 'jsonc'].flatMap((it) =>
      ['', '.', '.config/'].map((lead) => `${lead}lefthook.${it}`),
    ),
  ),
  sitesIn: (path, text) =>
    itemsOf(path, text).flatMap((item) => {
      const root = item.holder.items.find(({ key }) => key === 'root')?.scalar;
      const folder = typeof root === 'string' ? resolve(dirname(path), root) : undefined;
      return item.key === 'run' ? siteAt(item, text, 'shell').map((it) => ({ ...it, folder })) : [];
    }),
};

export const hookScripts: Runner = {
  filesIn: (folder) =>
    ['.husky', '.githooks', '.git-hooks', '.hooks'].flatMap((it) => filesUnder(join(folder, it))),
  sitesIn(path, text) {
    if (/^#!(?!.*sh\b)/.test(text)) return [];
    // Husky runs its scripts with `sh -e`.
    const isStrict = basename(dirname(path)) === '.husky' || /^set -\w*e/m.test(text);
    return [
      {
        start: 0,
        end: text.length,
        command: text,
        kind: isStrict ? 'strict' : 'shell',
        replace: (it) => it,
      },
    ];
  },
};
