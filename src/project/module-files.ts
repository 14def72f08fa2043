// The files that a path names, where it may lack its extension or have that of the compiled file.
import { sep } from 'node:path';

import { withLinksFollowed } from './disk.js';
import { listingOf, type Listing } from './listing.js';
import { nameOf, parentOf, pathTo } from './paths.js';

export const TYPINGS = /\.d\.[cm]?ts$/;

/** What may be added to a name, the likeliest first. */
export interface Spelling {
  extensions: readonly string[];
  /** TypeScript has its files imported by the names of its output: `./a.js` for `./a.ts`. */
  insteadOf: ReadonlyMap<string, readonly string[]>;
  /** Before the extension, as in `a.ios.ts`. Each that is found is some build's choice. */
  suffixes: readonly string[];
}

const TYPED = ['.ts', '.tsx', '.mts', '.cts'];
const UNTYPED = ['.js', '.jsx', '.mjs', '.cjs'];
const COMPONENTS = ['.vue', '.svelte', '.astro', '.gts', '.gjs'];

/** An `a.js` beside `a.ts` is its output, and is passed over. */
export const TYPED_FIRST: Spelling = {
  extensions: [...TYPED, ...UNTYPED, ...COMPONENTS],
  insteadOf: new Map([
    ['.js', ['.ts', '.tsx', '.js', '.jsx']],
    ['.jsx', ['.tsx', '.ts', '.jsx', '.js']],
    ['.mjs', ['.mts', '.mjs']],
    ['.cjs', ['.cts', '.cjs']],
  ]),
  suffixes: [''],
};

export const UNTYPED_FIRST: Spelling = {
  extensions: [...UNTYPED, ...TYPED, ...COMPONENTS],
  insteadOf: new Map(
    Array.from(TYPED_FIRST.insteadOf, ([written, all]) => [written, [written, ...all]]),
  ),
  suffixes: [''],
};

/** Real paths, of any kind of file but typings. Gives nothing where none is found. */
export function filesAt(path: string, spelling: Spelling): string[] | undefined {
  const listing = listingOf(parentOf(path));
  if (listing.files.size === 0) return undefined;
  const name = nameOf(path);
  const dot = name.lastIndexOf('.');
  if (dot >= 0) {
    const extension = name.slice(dot);
    const extensions = spelling.insteadOf.get(extension) ?? [extension];
    const found = pick(listing, name.slice(0, dot), extensions, spelling.suffixes);
    if (found) return found;
  }
  return pick(listing, name, spelling.extensions, spelling.suffixes);
}

function pick(
  listing: Listing,
  stem: string,
  extensions: readonly string[],
  suffixes: readonly string[],
): string[] | undefined {
  let found: string[] | undefined;
  for (const suffix of suffixes) {
    for (const extension of extensions) {
      const name = stem + suffix + extension;
      if (!listing.files.has(name) || (name.includes('.d.') && TYPINGS.test(name))) continue;
      (found ??= []).push(realPathIn(listing, name));
      break;
    }
  }
  return found;
}

/** Whether a file, or a folder with an index, is at a path that may lack its extension. */
export function hasModuleAt(path: string): boolean {
  if (!TYPINGS.test(path) && listingOf(parentOf(path)).files.has(nameOf(path))) return true;
  return (filesAt(path, TYPED_FIRST) ?? filesAt(pathTo(path, 'index'), TYPED_FIRST)) !== undefined;
}

/** The name under which the graph knows a file. */
export function realPathOf(path: string): string {
  return realPathIn(listingOf(parentOf(path)), nameOf(path));
}

function realPathIn({ links, real }: Listing, name: string): string {
  const path = real.endsWith(sep) ? real + name : real + sep + name;
  return links.has(name) ? withLinksFollowed(path) : path;
}
