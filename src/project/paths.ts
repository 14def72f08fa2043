// Absolute paths by slicing. `node:path` walks each character, which a whole graph cannot afford.
import { basename, dirname, join, normalize, sep } from 'node:path';

/** As `dirname`, but of `a/b/` it gives `a/b`. */
export function parentOf(path: string): string {
  const cut = path.lastIndexOf(sep);
  if (cut > 0 && sep === '/') return path.slice(0, cut);
  return dirname(path.endsWith(sep) ? `${path}_` : path);
}

export function nameOf(path: string): string {
  return sep === '/' ? path.slice(path.lastIndexOf(sep) + 1) : basename(path);
}

/** As `join`, for a folder that is in normal form. */
export function pathTo(start: string, relative: string): string {
  let folder = start;
  let at = relative.startsWith('./') ? 2 : 0;
  for (; relative.startsWith('../', at); at += 3) folder = parentOf(folder);
  const path = folder + sep + relative.slice(at);
  return isNormal(path) ? path : join(folder, relative.slice(at));
}

export function normalized(path: string): string {
  return isNormal(path) ? path : normalize(path);
}

function isNormal(path: string): boolean {
  return sep === '/' && !path.includes('/.') && !path.includes('//');
}

/** Whether a path is the folder, or lies in it. */
export function isWithin(folder: string, path: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === sep);
}
