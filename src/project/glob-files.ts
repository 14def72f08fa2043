// A bundler's glob -> the project's source files that it matches.
import { dirname, join, resolve } from 'node:path';

import { loadMinimatch } from '../base/dependencies.js';
import { isRelative } from '../base/module-names.js';
import { SOURCE_FILE } from '../base/parse/scripts.js';
import { pathFrom } from '../base/path-from.js';
import { regExpOf } from './bundlers/values.js';
import { listingOf } from './listing.js';
import { aliasTargets } from './project.js';
import { realPathOf, TYPINGS } from './resolve.js';

/** A bundler's call that loads many files at once. */
export interface Glob {
  /** One that starts with `!` takes files out again. */
  patterns: string[];
  /** A regular expression that a file's path must match, from `./` on. */
  filter: { pattern: string; flags: string } | undefined;
}

/** A pattern, with its plain start made a folder. */
interface Search {
  folder: string;
  rest: string;
}

export function filesMatching({ patterns, filter }: Glob, importer: string): string[] {
  const searches = (isNegated: boolean): Search[] =>
    patterns
      .filter((it) => it.startsWith('!') === isNegated)
      .flatMap((it) => searchesFor(it.replace(/^!/, ''), importer));
  const excluded = searches(true);
  // A filter that this Node cannot compile lets every file through.
  const wanted = regExpOf(filter?.pattern ?? '', filter?.flags) ?? /(?:)/;
  return searches(false)
    .flatMap((search) =>
      filesUnder(
        search.folder,
        search.rest.includes('**') ? Infinity : search.rest.split('/').length,
      ).filter(
        (file) => matches(search, file) && wanted.test(`./${pathFrom(search.folder, file)}`),
      ),
    )
    .filter((file) => file !== importer && !excluded.some((it) => matches(it, file)))
    .map(realPathOf)
    .sort();
}

function searchesFor(pattern: string, importer: string): Search[] {
  const [, start = '', rest = ''] = /^((?:[^*?[{(!/]*\/)*)([^]*)/.exec(pattern) ?? [];
  const folders = isRelative(start)
    ? [resolve(dirname(importer), start)]
    : /^(?:\/|$)/.test(start)
      ? [join(rootOf(dirname(importer)), start)]
      : aliasTargets(`${start}index`, importer, false).map(dirname);
  return folders.map((folder) => ({ folder, rest }));
}

/** Vite starts `/src/*` and `**` at the project's root. */
function rootOf(start: string): string {
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder))
    if (listingOf(folder).files.has('package.json')) return folder;
  return start;
}

function filesUnder(folder: string, depth: number): string[] {
  const { files, folders, links } = listingOf(folder);
  const inner = [...folders].filter(
    (name) => depth > 1 && !links.has(name) && !/^(?:\.|node_modules$)/.test(name),
  );
  return [
    ...[...files]
      .filter((it) => SOURCE_FILE.test(it) && !TYPINGS.test(it))
      .map((it) => join(folder, it)),
    ...inner.flatMap((name) => filesUnder(join(folder, name), depth - 1)),
  ];
}

function matches({ folder, rest }: Search, file: string): boolean {
  // Vite takes `*.(js|ts)` for `*.@(js|ts)`.
  return loadMinimatch().minimatch(pathFrom(folder, file), rest.replace(/(?<![@!?+*\\])\(/g, '@('));
}
